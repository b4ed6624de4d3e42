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
        var contract = stored ?? Begin(network, known);
        if (rows.Where(row => row.Start is not null).MinBy(row => row.Start) is { } earliest
            && earliest.Start != contract.Validity.From
            && (earliest.TermsFrom is not null || contract.Terms.All(terms => terms.From != earliest.Start)))
        {
            var message = $"Contract {number} starts on {contract.Validity.From:O}. Keep that day, and date a change under {Headings.TermsFrom}.";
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
        var start = rows.Min(row => row.Start) ?? rows.Min(row => row.TermsFrom) ?? throw Lacks(Headings.Start);
        var tariff = rows[0].Tariff ?? (network.Tariffs is [var only] ? only.Key : throw Lacks(Headings.Tariff));
        return new(number, CustomerOf(null, known), network.Key, DateRange.Since(start), [new(start, tariff, new Terms())]);
    }

    private Network NetworkOf(Contract? stored)
    {
        var networks = book.Networks.Select(prices => prices.Network);
        var key = Agreed(row => row.Network, Headings.Network) ?? stored?.Network
            ?? (networks.Take(2).ToList() is [var only] ? only.Key : throw Lacks(Headings.Network));
        var network = book.FindNetwork(key)?.Network ?? networks.OnlyOneCalled(key, each => [each.Key, each.Name])
            ?? First.Blame(() => book.Network(key).Network, Headings.Network);
        return stored is null || stored.Network == network.Key ? network : throw First.Refusal(
            Headings.Network, $"Contract {number} is in the network '{stored.Network}'. Give the new contract its own number.", ErrorCode.Conflict);
    }

    private Customer CustomerOf(Contract? stored, Customer? known)
    {
        var customerNumber = Agreed(row => row.CustomerNumber, Headings.Customer) ?? stored?.Customer.Number ?? throw Lacks(Headings.Customer);

        // Handing a contract on would show the new customer the old one's bills.
        if (stored is not null && stored.Customer.Number != customerNumber)
        {
            var message = $"Contract {number} is that of customer {stored.Customer.Number}. End it, and give the new contract its own number.";
            throw First.Refusal(Headings.Customer, message, ErrorCode.Conflict);
        }

        known ??= stored?.Customer;
        return new(
            customerNumber,
            Agreed(row => row.CustomerName, Headings.Name) ?? known?.Name ?? throw Lacks(Headings.Name),
            Agreed(row => row.BillingAddress, Headings.Billing.Street) ?? known?.Address);
    }

    /// <summary>A row that ends on the day before the next one starts ends its terms, not the contract.</summary>
    private Contract WithEnd(Contract contract)
    {
        var starts = rows.Select(row => row.From).ToHashSet();
        bool IsLast(ContractRow row) => row.End is { } end && !starts.Contains(end.AddDays(1));
        return Agreed(row => IsLast(row) ? row.End : null, Headings.End) is { } lastDay
            ? rows.FindLast(IsLast)!.Origin.Blame(() => contract.End(lastDay), Headings.End)
            : contract;
    }

    /// <summary>What the rows say about something that does not change over time. Those that say anything must say the same.</summary>
    private T? Agreed<T>(Func<ContractRow, T?> fact, Heading heading)
    {
        if (rows.Find(row => fact(row) is not null) is not { } first)
        {
            return default;
        }

        return rows.Find(row => fact(row)?.Equals(fact(first)) == false) is { } other
            ? throw other.Origin.Refusal(
                heading, $"Contract {number} has another {heading} in {first.Origin.At(heading)}. Make them agree.", ErrorCode.Conflict)
            : fact(first);
    }

    private RefusalException Lacks(Heading heading) =>
        First.Refusal(heading, $"Contract {Spelling.Shorten(number)} is new, so it needs {heading}. Add that, or check the contract's number.");
}
