using System.Text.Json;
using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Findings;

namespace HeatGraph.Disclosures;

/// <summary>What other documents and contracts mean for a new document.</summary>
public sealed record Circumstances
{
    /// <summary>The final document that it takes the place of.</summary>
    public EarlierVersion? Replaces { get; init; }

    /// <summary>The periods of the contract's other final bills.</summary>
    public IReadOnlyList<DateRange> Settled { get; init; } = [];

    /// <summary>Where other contracts have one of the contract's meters.</summary>
    public IReadOnlyList<MeterUse> MeterUses { get; init; } = [];
}

/// <summary>A document that was issued before.</summary>
public sealed record EarlierVersion(DateOnly IssuedOn)
{
    /// <summary>What it stated; null if that is not known.</summary>
    internal Figures? Figures { get; private init; }

    internal string? Number { get; private init; }

    /// <summary>What it said of being a correction itself.</summary>
    internal string? Correction { get; private init; }

    /// <param name="dataJson">The data that was archived with it.</param>
    /// <param name="figures">The figures in that data, as this version names them.</param>
    public static EarlierVersion Read(DateOnly issuedOn, byte[] dataJson, Figures figures)
    {
        using var data = JsonDocument.Parse(dataJson, new() { MaxDepth = ContentJson.MaxDepth });
        var head = data.RootElement.GetProperty("content").GetProperty("head");
        string? Text(string tag) => head.TryGetProperty(tag, out var value) ? value.GetString() : null;
        return new(issuedOn) { Figures = figures, Number = Text("number"), Correction = Text("correction") };
    }
}
