using System.Diagnostics.CodeAnalysis;
using HeatGraph.Import.Tables;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.Contracts;

/// <summary>Makes or updates a contract from its rows in contracts tables.</summary>
/// <param name="rows">At least one, oldest first.</param>
internal sealed class ContractDraft(string number, List<ContractRow> rows, PriceBook book)
{
    private Origin First => rows[0].Origin;

    public Contract ApplyTo(Contract? stored, Customer? known)
    {
        var network = NetworkOf(stored);
        var contract = stored?.WithMendedStart(rows, network) ?? Begin(network, known);
        if (rows.Where(row => row.Start is not null).MinBy(row => row.Start) is { } earliest
            && earliest.Start != contract.Validity.From
            && (earliest.TermsFrom is not null || contract.Terms.All(terms => terms.From != earliest.Start)))
        {
            var message = new Message("ROW_CHANGES_START", new { contract = number, start = contract.Validity.From });
            throw earliest.Origin.Refusal(Headings.Start, message, ErrorCode.Conflict);
        }

        contract = contract with
        {
            Customer = CustomerOf(stored, known),
            SupplyAddress = Agreed(row => row.SupplyAddress, Headings.Supply.Street) ?? contract.SupplyAddress,
            Category = Agreed(row => row.Category, Headings.Category) ?? contract.Category,
        };
        return WithEnd(contract).WithTerms(rows, network, isNew: stored is null);
    }

    private Contract Begin(Network network, Customer? known)
    {
        var start = Required(rows.Min(row => row.Start) ?? rows.Min(row => row.TermsFrom), Headings.Start).Value;

        // A row without a day, such as one with only an e-mail address, comes before the row that starts the contract.
        var named = rows.Where(row => row.From is null || row.From == start).Select(row => row.Tariff).FirstOrDefault(key => key is not null);
        var tariff = Required(rows[0].Tariff ?? named ?? (network.Tariffs is [var only] ? only.Key : null), Headings.Tariff);
        return new(number, CustomerOf(null, known), network.Key, DateRange.Since(start), [new(start, tariff, new Terms())]);
    }

    private Network NetworkOf(Contract? stored)
    {
        var networks = book.Networks.Select(prices => prices.Network);
        var onlyKey = networks.Take(2).ToList() is [var only] ? only.Key : null;
        var key = Required(Agreed(row => row.Network, Headings.Network) ?? stored?.Network ?? onlyKey, Headings.Network);
        var network = book.FindNetwork(key)?.Network ?? networks.OnlyOneCalled(key, each => [each.Key, each.Name])
            ?? First.Locating(() => book.Network(key).Network, Headings.Network);
        if (stored is not null && stored.Network != network.Key)
        {
            var own = Worded.Named(stored.Network, book.FindNetwork(stored.Network)?.Network.Name ?? stored.Network);
            throw First.Refusal(Headings.Network, new Message("ROW_CHANGES_NETWORK", new { contract = number, network = own }), ErrorCode.Conflict);
        }

        return network;
    }

    private Customer CustomerOf(Contract? stored, Customer? known)
    {
        var customerNumber = Required(Agreed(row => row.CustomerNumber, Headings.Customer) ?? stored?.Customer.Number, Headings.Customer);

        // Handing a contract on would show the new customer the old one's bills.
        if (stored is not null && stored.Customer.Number != customerNumber)
        {
            var message = new Message("ROW_CHANGES_CUSTOMER", new { contract = number, customer = stored.Customer.Number });
            throw First.Refusal(Headings.Customer, message, ErrorCode.Conflict);
        }

        known ??= stored?.Customer;
        var name = Required(Agreed(row => row.CustomerName, Headings.Name) ?? known?.Name, Headings.Name);
        return new(customerNumber, name, Agreed(row => row.BillingAddress, Headings.Billing.Street) ?? known?.Address)
        {
            Email = Agreed(row => row.Email, Headings.Email) is { } stated ? stated.Value : known?.Email,
            Channel = Agreed(row => row.Channel, Headings.Channel) ?? known?.Channel,
        };
    }

    /// <summary>A row that ends on the day before the next one starts ends its terms, not the contract.</summary>
    private Contract WithEnd(Contract contract)
    {
        var starts = rows.Select(row => row.From).ToHashSet();
        bool IsLast(ContractRow row) => row.End is { } end && !starts.Contains(end.AddDays(1));
        return Agreed(row => IsLast(row) ? row.End : null, Headings.End) is { } lastDay
            ? rows.FindLast(IsLast)!.Origin.Locating(() => contract.End(lastDay), Headings.End)
            : contract;
    }

    /// <summary>What the rows say about something that does not change over time. Those that say anything must say the same.</summary>
    private T? Agreed<T>(Func<ContractRow, T?> fact, Heading heading)
    {
        if (rows.Find(row => fact(row) is not null) is not { } first)
        {
            return default;
        }

        if (rows.Find(row => fact(row)?.Equals(fact(first)) == false) is { } other)
        {
            var message = new Message("ROWS_DISAGREE", new { contract = number, heading, other = first.Origin.At(heading) });
            throw other.Origin.Refusal(heading, message, ErrorCode.Conflict);
        }

        return fact(first);
    }

    /// <summary>Refuses a new contract that lacks this.</summary>
    [return: NotNull]
    private T Required<T>(T value, Heading heading)
    {
        if (value is null)
        {
            throw First.Refusal(heading, new Message("ROW_LACKS_DETAIL", new { contract = Spelling.Shorten(number), heading }));
        }

        return value;
    }
}
