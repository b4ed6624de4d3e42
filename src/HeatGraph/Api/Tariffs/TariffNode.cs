using HeatGraph.Api.Access;
using HeatGraph.Api.Networks;
using HeatGraph.Api.Prices;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Networks;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Storage;
using HotChocolate.CostAnalysis.Types;

namespace HeatGraph.Api.Tariffs;

/// <summary>The prices and rules that a group of a network's customers is billed by. Anyone may read it.</summary>
[GraphQLName("Tariff"), Node]
public sealed class TariffNode(TariffPrices prices) : PricedTariff(prices)
{
    private Tariff Tariff => Priced.Tariff;

    public string Id => $"{Priced.Network.Network.Key}/{Key}";

    /// <summary>Its name within the network, such as "standard".</summary>
    public string Key => Tariff.Key;

    /// <summary>Its German name, as documents print it.</summary>
    public string Name => Tariff.Name;

    /// <summary>The network that it belongs to.</summary>
    public NetworkNode Network => new(Priced.Network);

    /// <summary>The days from its start to its end.</summary>
    public DateRange Validity => Priced.Validity;

    /// <summary>Its price components, in the order of the sheet.</summary>
    public IReadOnlyList<PriceComponent> Components => Tariff.Components;

    /// <summary>Percentages that are added to the net amount or taken off it, and caps on it.</summary>
    public IReadOnlyList<Surcharge> Surcharges => Tariff.Surcharges;

    /// <summary>The further terms that its tables and surcharges ask of a contract or a quote.</summary>
    public IReadOnlyList<CustomTerm> Attributes => Tariff.Attributes;

    /// <summary>What a customer's terms must be to have it; empty if anyone may.</summary>
    public IReadOnlyList<Condition> Conditions => Tariff.Conditions;

    /// <summary>The other tariffs that each bill is worked out under too. The cheapest applies (Bestabrechnung).</summary>
    public IEnumerable<TariffNode> Alternatives => Tariff.Alternatives.Select(key => new TariffNode(Priced.Network.Tariff(key)));

    /// <summary>How it splits and prorates a period.</summary>
    public BillingRules Billing => Tariff.Billing;

    /// <summary>The share of renewable or waste heat promised to its customers, in percent; null if none is.</summary>
    public decimal? PromisedRenewablePercent => Tariff.PromisedRenewablePercent;

    [NodeResolver]
    public static TariffNode? Get(string id, Store store) =>
        id.Split('/') is [var network, var tariff] ? NetworkNode.Get(network, store)?.GetTariff(tariff) : null;

    /// <summary>Its prices and costs under assumed index values. Nothing is stored, and a price that uses one is PROVISIONAL.</summary>
    /// <param name="assumptions">The values to assume. Where two overlap, the later one holds.</param>
    [Cost(CalculationCosts.Network)]
    public Scenario? WhatIf(IReadOnlyList<AssumptionInput> assumptions, Budget budget)
    {
        var assumed = assumptions.Bounded("assumptions")
            .Select(each => new Assumption(each.Index, each.BaseYear, budget.Spend(each.From, each.To), each.Value));
        return new(assumptions.Count == 0 ? Priced : Priced.Network.Assuming(assumed).Tariff(Key));
    }

    /// <summary>Its prices and costs as they stood at an earlier moment, before any later revision of tariffs or index values.</summary>
    /// <param name="time">The moment, with its offset, such as 2026-01-15T12:00:00Z.</param>
    [Cost(CalculationCosts.Network)]
    public async Task<Scenario?> KnownAtAsync(DateTimeOffset time, BookHistory history, Budget budget, CancellationToken cancellation)
    {
        budget.Spend(60);
        return new(await history.KnownAtAsync(Priced, time, cancellation));
    }

    /// <summary>What the law in force today demands of a notice of this day's price change, and whether data and active template meet it.</summary>
    /// <param name="on">The first day of the new prices.</param>
    [AllowStaff]
    public async Task<ComplianceReport?> GetNoticeComplianceAsync(
        DateOnly on, DocumentIssuer documents, Budget budget, CancellationToken cancellation)
    {
        budget.Spend(72);
        return await documents.CheckAsync(new DocumentOrder.TariffNotice(Priced.Network.Network.Key, Key, DateRange.Checked(on)), cancellation);
    }
}

/// <summary>A tariff's prices and costs under other data than is stored now: assumed values, or those of an earlier moment.</summary>
public sealed class Scenario(TariffPrices prices) : PricedTariff(prices);

/// <summary>An index value to assume for some days, whatever was published for them.</summary>
/// <param name="Index">The key of the index.</param>
/// <param name="BaseYear">The base year of its series, if it has several.</param>
/// <param name="From">The first day. For a monthly, quarterly or yearly series it is the first of such a period.</param>
/// <param name="To">The last day, likewise the last of such a period.</param>
/// <param name="Value">The value of each period in between.</param>
public sealed record AssumptionInput(string Index, int? BaseYear, DateOnly From, DateOnly To, decimal Value);
