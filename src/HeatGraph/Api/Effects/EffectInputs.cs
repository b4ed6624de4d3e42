using System.Text;
using HeatGraph.Api.Imports;
using HeatGraph.Api.Proposals;
using HeatGraph.Api.Tariffs;
using HeatGraph.Import;
using HeatGraph.Operations.Effects;
using HeatGraph.Operations.Proposals;
using HeatGraph.Pricing.Indices;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Effects;

/// <summary>The data to hold against today's: a proposal first, then the files, and then the assumptions. Nothing of it is stored.</summary>
/// <param name="Drafts">Network files or index tables, as text.</param>
/// <param name="Files">Network files or index tables as uploads, in a multipart request with the header "GraphQL-Preflight: 1".</param>
/// <param name="Options">Settles what a table leaves open.</param>
/// <param name="Assumptions">Index values to assume. Where two overlap, the later one holds.</param>
public sealed record OtherDataInput(
    IReadOnlyList<DraftInput>? Drafts, IReadOnlyList<IFile>? Files, ImportOptionsInput? Options, IReadOnlyList<AssumptionInput>? Assumptions)
{
    /// <summary>The id of a waiting proposal.</summary>
    [GraphQLType<IdType>]
    public string? Proposal { get; init; }

    internal async Task<Alternative> ReadAsync(string network, IResolverContext context)
    {
        List<InputFile> files =
            [.. Drafts.Bounded("drafts").Select(draft => new InputFile(draft.FileName ?? "draft.yaml", Encoding.UTF8.GetBytes(draft.Text)))];
        foreach (var upload in Files.Bounded("files"))
        {
            files.Add(new(upload.Name, await upload.ReadAllAsync(context.RequestAborted)));
        }

        var budget = RequestScope.Of(context).Budget;
        var assumptions = Assumptions.Bounded("assumptions")
            .Select(each => new Assumption(each.Index, each.BaseYear, budget.Spend(each.From, each.To), each.Value));
        long? proposal = Proposal is null ? null : ProposalIds.Of(Proposal);
        var proposed = await context.Service<ProposalDesk>().AlternativeAsync(proposal, context.RequestAborted);
        return proposed.WithFiles(files, Options?.ToOptions() ?? new()).Assuming(network, [.. assumptions]);
    }
}

/// <summary>A file that is given as text.</summary>
/// <param name="Text">Its content.</param>
/// <param name="FileName">What errors call it.</param>
public sealed record DraftInput(string Text, string? FileName);

/// <summary>Whose year to price, and under which other data.</summary>
/// <param name="Network">The key of the network.</param>
/// <param name="Year">The calendar year. Until it has ended, each contract is taken to use what it did in the latest twelve months read.</param>
/// <param name="Other">The data to hold against today's.</param>
/// <param name="HoldLastPrices">Lets the last known price stand in, on both sides, where a price cannot be calculated yet.</param>
public sealed record CustomerEffectInput(string Network, int Year, OtherDataInput Other, [property: DefaultValue(false)] bool HoldLastPrices);

/// <summary>Two clauses, and the days to try them on.</summary>
/// <param name="Network">The key of the network.</param>
/// <param name="First">A clause in today's data.</param>
/// <param name="Second">A clause in the other data or, without any, in today's. By default it is chosen as the first is.</param>
/// <param name="Other">The data that has the second clause, usually a draft of the network file.</param>
/// <param name="Tier">The key of the row to follow in a table; the first by default.</param>
/// <param name="YearlyConsumptionKwh">For an energy price, a consumption whose cost is wanted for each year.</param>
public sealed record BackTestInput(
    string Network,
    DateOnly From,
    DateOnly To,
    ClauseChoiceInput First,
    ClauseChoiceInput? Second,
    OtherDataInput? Other,
    string? Tier,
    decimal? YearlyConsumptionKwh);

/// <summary>Which clause is meant.</summary>
/// <param name="Tariff">The key of the tariff.</param>
/// <param name="Component">The key of the component.</param>
/// <param name="On">A day on which the clause holds. By default it is the component's latest.</param>
public sealed record ClauseChoiceInput(string Tariff, string Component, DateOnly? On)
{
    internal ClauseChoice ToChoice() => new(Tariff, Component, On);
}
