using HeatGraph.Disclosures;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Operations.Documents;

/// <summary>Which document is wanted.</summary>
public abstract record DocumentOrder(DocumentKind Kind)
{
    /// <summary>Null for a document about a network or a tariff.</summary>
    public virtual string? ContractNumber() => null;

    /// <summary>What it is about, as the audit log names it.</summary>
    public abstract string Subject();

    /// <summary>The notice for a contract, or for a network's tariff; null unless exactly one of the two is named.</summary>
    public static DocumentOrder? Notice(DateOnly on, string? contract, string? network, string? tariff) => (contract, network, tariff) switch
    {
        (not null, null, null) => new ContractNotice(contract, DateRange.Checked(on)),
        (null, not null, not null) => new TariffNotice(network, tariff, DateRange.Checked(on)),
        _ => null,
    };

    /// <summary>The order that makes an archived document anew.</summary>
    public static DocumentOrder Of(DocumentRow row) => (row.Kind, row.ContractNumber) switch
    {
        (DocumentKind.PriceSheet, _) => new PriceSheet(row.NetworkKey, new(row.FirstDay, row.LastDay)),
        (DocumentKind.BillingInformation, var contract) => new BillingInformation(contract!, new(row.FirstDay, row.LastDay)),
        (DocumentKind.MonthlyInformation, var contract) => new MonthlyInformation(contract!, DateRange.MonthOf(row.FirstDay)),
        (_, { } contract) => new ContractNotice(contract, row.FirstDay),
        _ => new TariffNotice(row.NetworkKey, row.TariffKey!, row.FirstDay),
    };

    public sealed record PriceSheet(string Network, DateRange Period) : DocumentOrder(DocumentKind.PriceSheet)
    {
        public override string Subject() => $"network/{Network}";
    }

    public sealed record BillingInformation(string Contract, DateRange Period) : DocumentOrder(DocumentKind.BillingInformation)
    {
        public override string ContractNumber() => Contract;

        public override string Subject() => $"contract/{Contract}";
    }

    /// <param name="Period">A whole calendar month.</param>
    public sealed record MonthlyInformation(string Contract, DateRange Period) : DocumentOrder(DocumentKind.MonthlyInformation)
    {
        public override string ContractNumber() => Contract;

        public override string Subject() => $"contract/{Contract}";
    }

    public sealed record TariffNotice(string Network, string Tariff, DateOnly On) : DocumentOrder(DocumentKind.PriceChangeNotice)
    {
        public override string Subject() => $"network/{Network}";
    }

    public sealed record ContractNotice(string Contract, DateOnly On) : DocumentOrder(DocumentKind.PriceChangeNotice)
    {
        public override string ContractNumber() => Contract;

        public override string Subject() => $"contract/{Contract}";
    }
}
