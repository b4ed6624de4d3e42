using HeatGraph.Import;
using HeatGraph.Operations.Contracts;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;

namespace HeatGraph.Operations.Imports;

/// <summary>Keeps one import from mixing people up. A mistyped customer number would show a contract to a stranger.</summary>
internal sealed class IdentityGuard(Write write, ImportOptions options, Refusals refusals)
{
    private readonly OrderedDictionary<string, CustomerChange> changed = [];
    private NearTwins? contracts;
    private NearTwins? customers;

    public IReadOnlyList<CustomerChange> ChangedCustomers => [.. changed.Values];

    /// <param name="known">The customer that the rows name, as known so far.</param>
    public async Task CheckAsync(IContractRows rows, Contract? before, Customer? known, Contract after)
    {
        known ??= before?.Customer.Number == after.Customer.Number ? before.Customer : null;
        if (known is not null && known != after.Customer)
        {
            changed[known.Number] = new(known.Number, changed.GetValueOrDefault(known.Number)?.Before ?? LineOf(known), LineOf(after.Customer));
        }

        var isNewToCustomer = before?.Customer.Number != after.Customer.Number;
        if (isNewToCustomer && known is not null && known.Name != after.Customer.Name && !options.RenameCustomers)
        {
            var (contract, customer) = (after.Number, known.Number);
            Refuse(rows, new Message("ROW_RENAMES_CUSTOMER", new { contract, customer, name = known.Name, given = after.Customer.Name }));
        }

        if (isNewToCustomer && !options.AllowNearTwins)
        {
            await RefuseTwinsAsync(rows, isNewContract: before is null, newCustomer: known is null ? after.Customer.Number : null);
        }
    }

    private static string LineOf(Customer customer)
    {
        var address = customer.Address is { } at ? $"{at.Street}, {at.Postcode} {at.City}" : null;
        return string.Join(", ", new[] { customer.Name, address, customer.Email, customer.Channel?.ToString() }.OfType<string>());
    }

    private async Task RefuseTwinsAsync(IContractRows rows, bool isNewContract, string? newCustomer)
    {
        contracts ??= await NearTwins.AmongAsync(write.Db.Contracts.Select(row => row.Number), write.Cancellation);
        customers ??= await NearTwins.AmongAsync(write.Db.Customers.Select(row => row.Number), write.Cancellation);
        if (isNewContract && contracts.Add(rows.Number) is { } contract)
        {
            Refuse(rows, new Message("ROW_ADDS_TWIN_CONTRACT", new { number = rows.Number, twin = contract }));
        }

        if (newCustomer is not null && customers.Add(newCustomer) is { } customer)
        {
            Refuse(rows, new Message("ROW_ADDS_TWIN_CUSTOMER", new { number = newCustomer, twin = customer }));
        }
    }

    private void Refuse(IContractRows rows, Message text) => refusals.Add(new Problem(ErrorCode.Conflict, text, rows.Place));
}

/// <summary>A known customer whose name, address or channel an import changes.</summary>
/// <param name="Number">The customer's number.</param>
/// <param name="Before">Their name and address as they were stored.</param>
/// <param name="After">Their name and address as the files have them.</param>
public sealed record CustomerChange(string Number, string Before, string After);
