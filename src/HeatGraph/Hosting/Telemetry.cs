using System.Diagnostics;
using System.Diagnostics.Metrics;
using HeatGraph.Disclosures;
using HotChocolate.Execution;
using HotChocolate.Execution.Instrumentation;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Exporter;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace HeatGraph.Hosting;

/// <summary>OpenTelemetry traces and metrics. Nothing is collected or sent unless an endpoint is set.</summary>
internal static class Telemetry
{
    private const string Name = "HeatGraph";

    private static readonly Meter Meter = new(Name);
    private static readonly Counter<long> Documents = Meter.CreateCounter<long>("heatgraph.documents", "{document}", "Documents archived.");

    public static ActivitySource Source { get; } = new(Name);

    public static void CountDocuments(DocumentKind kind, DocumentMode mode, int count) =>
        Documents.Add(count, new("kind", kind.ToString()), new("mode", mode.ToString()));

    public static IServiceCollection AddTelemetry(this IServiceCollection services, Settings settings)
    {
        if (settings.OtlpEndpoint is { } endpoint)
        {
            Action<OtlpExporterOptions> To(string signal) => exporter =>
                (exporter.Protocol, exporter.Endpoint) = (OtlpExportProtocol.HttpProtobuf, new($"{endpoint.AbsoluteUri.TrimEnd('/')}/v1/{signal}"));
            services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService("heatgraph"))
                .WithTracing(traces => traces.AddAspNetCoreInstrumentation().AddSource(Name).AddOtlpExporter(To("traces")))
                .WithMetrics(metrics =>
                    metrics.AddAspNetCoreInstrumentation().AddMeter(Name, "System.Runtime", "Npgsql").AddOtlpExporter(To("metrics")));
        }

        return services;
    }
}

/// <summary>A span for each GraphQL operation, with its name and never its text or variables.</summary>
internal sealed class OperationTracer : ExecutionDiagnosticEventListener
{
    public override IDisposable ExecuteRequest(RequestContext context) =>
        Telemetry.Source.StartActivity("graphql")?.SetTag("graphql.operation.name", context.Request.OperationName) ?? EmptyScope;
}
