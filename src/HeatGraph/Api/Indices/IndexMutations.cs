using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Indices;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Indices;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class IndexMutations
{
    /// <summary>Adds values to a series. A value for a period that has one is a revision: the old one is kept, with its time of entry.</summary>
    [Writes(Role.Clerk)]
    public static async Task<IndexPayload> RecordIndexValuesAsync(
        RecordIndexValuesInput input, IndexEditor editor, Store store, IResolverContext context)
    {
        var values = input.Values.Bounded("values")
            .Select(given => new IndexValue(given.Period, given.Value, given.IsProvisional ? ValueStatus.Provisional : ValueStatus.Final));
        var addition = new NewIndexValues(input.Index, input.BaseYear, [.. values], input.KnownUntil);
        var request = context.RequestFor(input) with { IsDryRun = input.DryRun };
        var (edit, warnings) = await editor.RecordAsync(addition, request, context.RequestAborted);
        return new() { Index = store.Book.Index(input.Index), ValueEdits = edit.Values, PriceMoves = edit.PriceMoves, Warnings = warnings };
    }
}

/// <summary>Values for one series. A new index or base year comes from a file.</summary>
/// <param name="Index">The key of the index.</param>
/// <param name="BaseYear">The base year of the series, if the index has several.</param>
/// <param name="Values">The values; all are stored or none. It may be empty, to move knownUntil alone.</param>
/// <param name="KnownUntil">For a daily or in-force series, the last day up to which no value is missing.</param>
/// <param name="DryRun">Only says which prices would move, and stores nothing.</param>
public sealed record RecordIndexValuesInput(
    string Index,
    int? BaseYear,
    IReadOnlyList<IndexValueInput> Values,
    DateOnly? KnownUntil,
    [property: DefaultValue(false)] bool DryRun) : WriteInput;

/// <summary>One value of an index.</summary>
/// <param name="Period">A period of the series' frequency, or the day from which the value is in force.</param>
/// <param name="Value">The figure, with the decimals that its publisher gives.</param>
/// <param name="IsProvisional">Whether it may still change. Prices that use it are then provisional.</param>
public sealed record IndexValueInput(IndexPeriod Period, decimal Value, [property: DefaultValue(false)] bool IsProvisional);

/// <summary>The outcome of recording index values.</summary>
public sealed record IndexPayload : Payload
{
    /// <summary>The index as it is stored now; after a dry run, unchanged.</summary>
    public PriceIndex? Index { get; init; }

    /// <summary>The values that were added or revised, or would be.</summary>
    public IReadOnlyList<ValueEdit>? ValueEdits { get; init; }

    /// <summary>The prices that moved, or would, in all networks.</summary>
    public IReadOnlyList<PriceMove>? PriceMoves { get; init; }
}
