using HeatGraph.Access;
using HeatGraph.Operations.Imports;
using HeatGraph.Operations.Proposals;
using HeatGraph.Storage.Rows;
using HotChocolate.CostAnalysis.Types;
using HotChocolate.Resolvers;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Proposals;

/// <summary>An import that is kept waiting. Nothing of it is in force, or public, until someone releases it.</summary>
[GraphQLName("Proposal")]
public sealed class ProposalNode(ProposalRow row)
{
    /// <summary>Its id, which the commands take too.</summary>
    [GraphQLType<NonNullType<IdType>>]
    public long Id => row.Id;

    /// <summary>Whether it is still waiting.</summary>
    public ProposalStatus Status => row.Status;

    /// <summary>Whether a fetch made it.</summary>
    public bool IsFetched => row.FetchedNews is not null;

    /// <summary>When it was proposed.</summary>
    public DateTimeOffset ProposedAt => row.ProposedAt;

    /// <summary>Who proposed it; "schedule" for a scheduled fetch.</summary>
    public string ProposedBy => row.ProposedBy;

    /// <summary>When it was released or discarded; null while it waits.</summary>
    public DateTimeOffset? DecidedAt => row.DecidedAt;

    /// <summary>Who released or discarded it; null while it waits.</summary>
    public string? DecidedBy => row.DecidedBy;

    /// <summary>The number of the audit entry of its release, which undoChange takes; else null.</summary>
    public int? ChangeNumber => (int?)row.ChangeId;

    /// <summary>Its files, and the raw replies of a fetch.</summary>
    public async Task<IReadOnlyList<ProposalFile>> GetFilesAsync(ProposalFilesLoader loader, Links links, CancellationToken cancellation)
    {
        var files = await loader.LoadRequiredAsync(Id, cancellation);
        string? UrlOf(ProposalFileRow file) => file.Content is null ? null : links.ProposalFile(Id, file.Position);
        return [.. files.Select(file => new ProposalFile(file.Name, file.Sha256, file.IsImported, UrlOf(file)))];
    }

    /// <summary>What a release would do to the data as it is now; null once it is decided, and with an error if it no longer fits.</summary>
    [Cost(1000)]
    public async Task<ProposalPreview?> GetPreviewAsync(Caller caller, IResolverContext context)
    {
        if (Status != ProposalStatus.Waiting)
        {
            return null;
        }

        var (outcome, _) = await context.Service<ProposalDesk>().ReleaseAsync(Id, isDryRun: true, caller.Writing(null), context.RequestAborted);
        return new(outcome.Result, outcome.Warnings);
    }

    internal static async Task<ProposalNode?> FindAsync(long? id, IResolverContext context) =>
        id is { } given && await context.Service<ProposalDesk>().FindAsync(given, context.RequestAborted) is { } found ? new(found) : null;
}

/// <summary>One file of a proposal.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Sha256">Its SHA-256, in lower-case hexadecimal.</param>
/// <param name="IsImported">False for a raw reply of which only an excerpt is imported.</param>
/// <param name="Url">GET it, with the caller's token, for the file. Null for an upload that has been decided on, which is not kept.</param>
public sealed record ProposalFile(string Name, string Sha256, bool IsImported, string? Url);

/// <summary>What releasing a proposal would do.</summary>
/// <param name="Report">What would be added and changed, and which prices would move.</param>
/// <param name="Warnings">The findings that it would bring, and the final documents that would go out of date.</param>
public sealed record ProposalPreview(ImportReport Report, IReadOnlyList<Problem> Warnings);

public sealed class ProposalFilesLoader(IServiceProvider services, IBatchScheduler scheduler, DataLoaderOptions options)
    : GroupedDataLoader<long, ProposalFileRow>(scheduler, options)
{
    protected override Task<ILookup<long, ProposalFileRow>> LoadGroupedBatchAsync(IReadOnlyList<long> keys, CancellationToken cancellationToken) =>
        services.GetRequiredService<ProposalDesk>().FilesOfAsync(keys, cancellationToken);
}
