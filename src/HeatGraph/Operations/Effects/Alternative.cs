using HeatGraph.Import;
using HeatGraph.Pricing.Indices;

namespace HeatGraph.Operations.Effects;

/// <summary>Today's price book, and another to hold against it. Nothing of the other is stored.</summary>
internal sealed record Alternative(PriceBook Today, PriceBook Other)
{
    /// <summary>What was given and has no part in the other book.</summary>
    public IReadOnlyList<Problem> Warnings { get; init; } = [];

    /// <summary>One that does not differ yet.</summary>
    public static Alternative To(PriceBook today) => new(today, today);

    /// <summary>With the networks and index values of some files, read as an import would read them.</summary>
    public Alternative WithFiles(IReadOnlyList<InputFile> files, ImportOptions options)
    {
        if (files.Count == 0)
        {
            return this;
        }

        var content = Importer.Read(files, Other, options);
        RefusalException.ThrowIfAny(content.Problems);

        List<Problem> warnings = [.. Warnings, .. content.Warnings];
        foreach (var skipped in content.Skipped)
        {
            var text = new Message("DRAFT_PART_SKIPPED", new { what = skipped.WhatText, reason = skipped.ReasonText });
            warnings.Add(new(ErrorCode.Invalid, text, new(skipped.File)));
        }

        if (content.Contracts.Count + content.Feed.Meters.Count > 0)
        {
            warnings.Add(new(ErrorCode.Invalid, new Message("DRAFT_CONTRACTS_LEFT_ASIDE")));
        }

        return this with { Other = Other.With(content.Networks, content.Indices), Warnings = warnings };
    }

    /// <summary>With assumed values of indices that a network follows. Where two overlap, the later one holds.</summary>
    public Alternative Assuming(string network, IReadOnlyList<Assumption> assumptions) =>
        assumptions.Count == 0 ? this : this with { Other = Other.With([], Other.Network(network).Assuming(assumptions).Indices) };
}
