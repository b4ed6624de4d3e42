using HeatGraph.Operations;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Exporter;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace HeatGraph.Hosting;

/// <summary>Sends traces and metrics to an OpenTelemetry collector. Nothing is collected or sent unless an endpoint is set.</summary>
internal static class TelemetryExport
{
    public static IServiceCollection AddTelemetry(this IServiceCollection services, Settings settings)
    {
        if (settings.OtlpEndpoint is { } endpoint)
        {
            Action<OtlpExporterOptions> To(string signal) => exporter =>
                (exporter.Protocol, exporter.Endpoint) = (OtlpExportProtocol.HttpProtobuf, new($"{endpoint.AbsoluteUri.TrimEnd('/')}/v1/{signal}"));
            services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService("heatgraph"))
                .WithTracing(traces => traces.AddAspNetCoreInstrumentation().AddSource(Telemetry.Name).AddOtlpExporter(To("traces")))
                .WithMetrics(metrics =>
                    metrics.AddAspNetCoreInstrumentation().AddMeter(Telemetry.Name, "System.Runtime", "Npgsql").AddOtlpExporter(To("metrics")));
        }

        return services;
    }
}
