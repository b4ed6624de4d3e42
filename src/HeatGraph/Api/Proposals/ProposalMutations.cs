using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Fetching;
using HeatGraph.Operations.Imports;
using HeatGraph.Operations.Proposals;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Proposals;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class ProposalMutations
{
    /// <summary>
    /// Gets new index values from GENESIS and degree days from the DWD, as one proposal; without news there is none. What could not be
    /// got is among the warnings.
    /// </summary>
    [Writes(Role.Clerk)]
    public static async Task<ProposalPayload> FetchValuesAsync(FetchValuesInput input, Caller caller, IResolverContext context)
    {
        var outcome = await context.Service<Fetcher>().FetchAsync(caller.Writing(input.IdempotencyKey), context.RequestAborted);
        return new() { Proposal = await ProposalNode.FindAsync(outcome.Result.Proposal, context), Warnings = outcome.Warnings };
    }

    /// <summary>Imports a waiting proposal. A setting can demand that someone other than its proposer does so.</summary>
    [Writes(Role.Clerk)]
    public static async Task<ProposalPayload> ReleaseProposalAsync(ReleaseProposalInput input, Caller caller, IResolverContext context)
    {
        var (desk, by) = (context.Service<ProposalDesk>(), caller.Writing(input.IdempotencyKey));
        var (outcome, id) = await desk.ReleaseAsync(ProposalIds.Of(input.Proposal), isDryRun: false, by, context.RequestAborted);
        return new() { Proposal = await ProposalNode.FindAsync(id, context), Report = outcome.Result, Warnings = outcome.Warnings };
    }

    /// <summary>Turns a waiting proposal down.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<ProposalPayload> DiscardProposalAsync(DiscardProposalInput input, Caller caller, IResolverContext context)
    {
        var id = ProposalIds.Of(input.Proposal);
        await context.Service<ProposalDesk>().DiscardAsync(id, input.Reason, caller.Writing(input.IdempotencyKey), context.RequestAborted);
        return new() { Proposal = await ProposalNode.FindAsync(id, context) };
    }
}

internal static class ProposalIds
{
    public static long Of(string id)
    {
        if (!long.TryParse(id, out var number))
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("PROPOSAL_UNKNOWN", new { proposal = Spelling.Shorten(id) }));
        }

        return number;
    }
}

/// <summary>A request to fetch. The settings say from where.</summary>
public sealed record FetchValuesInput : WriteInput;

/// <summary>Which proposal to release.</summary>
/// <param name="Proposal">Its id.</param>
public sealed record ReleaseProposalInput([property: GraphQLType<NonNullType<IdType>>] string Proposal) : WriteInput;

/// <summary>Which proposal to discard.</summary>
/// <param name="Proposal">Its id.</param>
/// <param name="Reason">Why, for the audit log.</param>
public sealed record DiscardProposalInput([property: GraphQLType<NonNullType<IdType>>] string Proposal, string? Reason) : WriteInput;

/// <summary>The outcome of a fetch, or of a decision on a proposal.</summary>
public sealed record ProposalPayload : Payload
{
    /// <summary>The proposal as it is now; null if a fetch found nothing new.</summary>
    public ProposalNode? Proposal { get; init; }

    /// <summary>What a release added and changed; else null.</summary>
    public ImportReport? Report { get; init; }
}
