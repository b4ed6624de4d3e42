using HeatGraph.Operations;
using HotChocolate.Execution;
using HotChocolate.Execution.Instrumentation;

namespace HeatGraph.Api;

/// <summary>A span for each GraphQL operation, with its name and never its text or variables.</summary>
internal sealed class OperationTracer : ExecutionDiagnosticEventListener
{
    public override IDisposable ExecuteRequest(RequestContext context) =>
        Telemetry.Source.StartActivity("graphql")?.SetTag("graphql.operation.name", context.Request.OperationName) ?? EmptyScope;
}
