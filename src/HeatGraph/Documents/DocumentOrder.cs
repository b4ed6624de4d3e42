using HeatGraph.Disclosures;

namespace HeatGraph.Documents;

/// <summary>Which document is wanted.</summary>
public abstract record DocumentOrder(DocumentKind Kind)
{
    public sealed record PriceSheet(string Network, DateRange Period) : DocumentOrder(DocumentKind.PriceSheet);

    public sealed record BillingInformation(string Contract, DateRange Period) : DocumentOrder(DocumentKind.BillingInformation);

    public sealed record TariffNotice(string Network, string Tariff, DateOnly On) : DocumentOrder(DocumentKind.PriceChangeNotice);

    public sealed record ContractNotice(string Contract, DateOnly On) : DocumentOrder(DocumentKind.PriceChangeNotice);
}
