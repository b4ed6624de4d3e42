using System.Diagnostics;
using System.Diagnostics.Metrics;
using HeatGraph.Disclosures;

namespace HeatGraph.Operations;

/// <summary>What is traced and counted.</summary>
internal static class Telemetry
{
    public const string Name = "HeatGraph";

    private static readonly Meter Meter = new(Name);
    private static readonly Counter<long> Documents = Meter.CreateCounter<long>("heatgraph.documents", "{document}", "Documents archived.");

    public static ActivitySource Source { get; } = new(Name);

    public static void CountDocuments(DocumentKind kind, DocumentMode mode, int count) =>
        Documents.Add(count, new("kind", kind.ToString()), new("mode", mode.ToString()));
}
