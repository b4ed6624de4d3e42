namespace HeatGraph.Pricing.Networks;

/// <summary>What waermepreise.info lists about a network, and no law asks for. What is not known is null.</summary>
public sealed record PlatformFacts
{
    /// <summary>The federal state (Bundesland).</summary>
    public string? State { get; init; }

    /// <summary>How far the supplier's plant reaches (Lieferumfang), in German.</summary>
    public string? DeliveryScope { get; init; }

    /// <summary>The size of the network, in MW.</summary>
    public decimal? CapacityMw { get; init; }

    /// <summary>The share of renewable and climate-neutral heat, waste heat included, oldest first.</summary>
    public IReadOnlyList<YearlyShare> ClimateNeutralShares { get; init; } = [];

    /// <summary>The share of heat from combined heat and power (KWK), oldest first.</summary>
    public IReadOnlyList<YearlyShare> ChpShares { get; init; } = [];
}

/// <summary>A share of one calendar year's heat, in percent.</summary>
public sealed record YearlyShare(int Year, decimal Percent);
