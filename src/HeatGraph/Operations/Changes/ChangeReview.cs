using HeatGraph.Disclosures;
using HeatGraph.Operations.Networks;
using HeatGraph.Pricing.Findings;
using HeatGraph.Storage;

namespace HeatGraph.Operations.Changes;

/// <summary>Holds the data after a change against the data before it. It is made before the first save, and asked after the last.</summary>
internal sealed class ChangeReview(Write write)
{
    private readonly PriceBook before = write.Book;

    /// <summary>The warnings and errors that the networks did not have before.</summary>
    public IReadOnlyList<NetworkFindings> NewFindings =>
        field ??= write.Book == before ? [] : [.. NetworkFindings.New(before, write.Book, German.Today(write.Now))];

    public IReadOnlyList<Problem> Warnings() =>
        [.. NewFindings.SelectMany(network => network.Findings, (network, finding) => AsWarning(network.NetworkKey, finding))];

    private static Problem AsWarning(string network, Finding finding)
    {
        var code = finding.Code switch
        {
            FindingCode.PriceUnavailable => ErrorCode.PriceUnavailable,
            FindingCode.EnergyQualityMissing or FindingCode.IndexSourceIncomplete or FindingCode.ValuesNeeded => ErrorCode.MissingData,
            _ => ErrorCode.Invalid,
        };
        return new(code, finding.Message, new(Field: $"{network}, {finding.Place}"), finding.Citation) { Text = Explanations.TextOf(finding) };
    }
}
