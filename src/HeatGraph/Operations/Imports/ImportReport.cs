using HeatGraph.Import;
using HeatGraph.Operations.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage.Books;

namespace HeatGraph.Operations.Imports;

/// <summary>What an import added, changed and skipped, or would.</summary>
/// <param name="IsDryRun">Whether nothing was stored.</param>
/// <param name="Networks">The networks in the files.</param>
/// <param name="Indices">The indices that the files define or have values for.</param>
/// <param name="ValueEdits">The index values that are new or revised.</param>
/// <param name="Weather">The degree days and climate factors.</param>
/// <param name="Contracts">The contracts that the files speak of. New readings and instalments alone do not count as a change.</param>
/// <param name="ReadingsAdded">How many readings are new.</param>
/// <param name="InstalmentsAdded">How many instalments are new.</param>
/// <param name="PriceMoves">The prices that move, in all networks.</param>
/// <param name="NewFindings">The warnings and errors that the networks and their contracts did not have before. They do not stop an import.</param>
/// <param name="Skipped">What was passed over, and why.</param>
/// <param name="Values">Every value in the index and weather tables, whether or not it is for one of our indices.</param>
public sealed record ImportReport(
    bool IsDryRun,
    Tally Networks,
    Tally Indices,
    IReadOnlyList<ValueEdit> ValueEdits,
    Tally Weather,
    Tally Contracts,
    int ReadingsAdded,
    int InstalmentsAdded,
    IReadOnlyList<PriceMove> PriceMoves,
    IReadOnlyList<NetworkFindings> NewFindings,
    IReadOnlyList<Skipped> Skipped,
    IReadOnlyList<FoundValue> Values)
{
    /// <summary>The known customers whose name or address changes.</summary>
    public IReadOnlyList<CustomerChange> ChangedCustomers { get; init; } = [];

    /// <summary>How many of the new readings take the place of an earlier value of their day, as the next feed's do.</summary>
    public int ReadingsReplaced { get; init; }

    /// <summary>The rows turned away while the good ones were kept: one file for each layout. The warnings give the first reasons.</summary>
    public IReadOnlyList<FileToMend> FilesToMend { get; init; } = [];
}
