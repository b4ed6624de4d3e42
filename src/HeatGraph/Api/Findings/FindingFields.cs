using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Findings;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Findings;

internal static class FindingTypes
{
    public static IRequestExecutorBuilder AddFindingTypes(this IRequestExecutorBuilder schema) => schema
        .Expose<Finding>(type => type.Field(finding => finding.Id).Type<NonNullType<IdType>>(), nameof(Finding.Id))
        .Expose<FigureScope>(
            type =>
            {
                type.Field(scope => scope.Days).Name("period");
                type.Field(scope => scope.Tariff).Name("tariffKey");
                type.Field(scope => scope.Component).Name("componentKey");
            },
            nameof(FigureScope.Rows))
        .Expose<Acceptance>(nameof(Acceptance.Finding))
        .AddDataLoader<ContractFindingsLoader>();
}

[ExtendObjectType(OperationTypeNames.Query)]
internal static class FindingQueries
{
    /// <summary>The findings that nobody has accepted: a network's own, and then those of its contracts. Every contract is checked anew.</summary>
    /// <param name="network">The key of the network.</param>
    /// <param name="minSeverity">The least severity to list.</param>
    [AllowStaff, UsePaging(ConnectionName = "Finding")]
    public static Task<Connection<Finding>> GetOpenFindingsAsync(
        string network, IResolverContext context, Severity minSeverity = Severity.Warning) =>
        context.Service<FindingRegister>().ListOpenAsync(network, minSeverity, context.Keyset()).ToConnectionAsync(finding => finding);
}

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class FindingMutations
{
    /// <summary>Records that the figures of a finding are right, which ends its hold on final documents. It lapses when they change.</summary>
    [Writes(Role.Legal)]
    public static async Task<FindingPayload> AcceptFindingAsync(AcceptFindingInput input, IResolverContext context)
    {
        var register = context.Service<FindingRegister>();
        var warnings = await register.AcceptAsync(input.Finding, input.Reason, context.RequestFor(input), context.RequestAborted);
        return new() { Finding = await register.FindAsync(input.Finding, context.RequestAborted), Warnings = warnings };
    }
}

/// <summary>Which finding to accept, and why.</summary>
/// <param name="Finding">The finding's id.</param>
/// <param name="Reason">Why its figures are right. It is kept with the data of each document that they touch.</param>
public sealed record AcceptFindingInput([property: GraphQLType<NonNullType<IdType>>] string Finding, string Reason) : WriteInput;

/// <summary>The outcome of accepting a finding.</summary>
public sealed record FindingPayload : Payload
{
    /// <summary>The finding, with its acceptance.</summary>
    public Finding? Finding { get; init; }
}

public sealed class ContractFindingsLoader(IServiceProvider services, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<Contract, IReadOnlyList<Finding>>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<Contract, IReadOnlyList<Finding>>> LoadBatchAsync(
        IReadOnlyList<Contract> keys, CancellationToken cancellationToken)
    {
        var found = await services.GetRequiredService<FindingRegister>().OfAsync(keys, cancellationToken);
        return keys.ToDictionary(contract => contract, contract => found[contract.Number]);
    }
}
