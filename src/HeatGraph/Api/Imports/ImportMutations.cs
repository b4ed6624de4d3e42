using System.Text;
using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Api.Proposals;
using HeatGraph.Import;
using HeatGraph.Operations.Imports;
using HeatGraph.Operations.Proposals;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Imports;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class ImportMutations
{
    /// <summary>
    /// Loads uploaded files, all or nothing: network files, Destatis and DWD exports, index tables, energy figures, contracts, readings,
    /// gateways' feeds and instalments. Each is recognised by its content.
    /// </summary>
    [Writes(Role.Clerk)]
    public static async Task<ImportPayload> ImportFilesAsync(ImportFilesInput input, IResolverContext context)
    {
        List<InputFile> files = [];
        foreach (var upload in input.Files.Bounded("files"))
        {
            files.Add(new(upload.Name, await upload.ReadAllAsync(context.RequestAborted)));
        }

        var (options, reader) = (input.Options?.ToOptions() ?? new(), RequestScope.Of(context).Reader);
        return await SubmitAsync(new(files) { Options = options, IsDryRun = input.DryRun, Reader = reader }, input, context);
    }

    /// <summary>Loads one network file that is given as text, for clients that do not upload.</summary>
    [Writes(Role.Clerk)]
    public static async Task<ImportPayload> ImportNetworkAsync(ImportNetworkInput input, IResolverContext context)
    {
        var import = new FileImport([new(input.FileName ?? "network.yaml", Encoding.UTF8.GetBytes(input.Text))]) { IsDryRun = input.DryRun };
        return await SubmitAsync(import, input, context);
    }

    private static async Task<ImportPayload> SubmitAsync(FileImport import, ImportInput input, IResolverContext context)
    {
        var by = RequestScope.Of(context).Caller.Writing(input.IdempotencyKey);
        var (outcome, proposal) = await context.Service<ProposalDesk>().SubmitAsync(import, input.Propose, by, context.RequestAborted);
        return new() { Report = outcome.Result, Warnings = outcome.Warnings, Proposal = await ProposalNode.FindAsync(proposal, context) };
    }
}

public abstract record ImportInput : WriteInput
{
    /// <summary>Keeps it waiting as a proposal, until someone releases it. A setting can make every import wait.</summary>
    [DefaultValue(false)]
    public bool Propose { get; init; }
}

/// <summary>Files to import.</summary>
/// <param name="Files">The files, in a multipart request with the header "GraphQL-Preflight: 1".</param>
/// <param name="Options">Settles what a table leaves open. An error says when one is needed.</param>
/// <param name="DryRun">Only reports, and stores nothing.</param>
public sealed record ImportFilesInput(
    IReadOnlyList<IFile> Files, ImportOptionsInput? Options, [property: DefaultValue(false)] bool DryRun) : ImportInput;

/// <summary>Settles what a table leaves open.</summary>
/// <param name="DecimalSign">The decimal sign, for a column whose numbers all look like 3.500.</param>
/// <param name="ReadingUnit">The unit of readings, where neither heading nor row gives one.</param>
/// <param name="BaseYear">The base year, for a plain index table that does not name it.</param>
/// <param name="Matches">Series to put into one of our indices, whatever their codes.</param>
public sealed record ImportOptionsInput(DecimalSign? DecimalSign, EnergyUnit? ReadingUnit, int? BaseYear, IReadOnlyList<SeriesMatch>? Matches)
{
    /// <summary>Lets a new contract give a known customer another name.</summary>
    [DefaultValue(false)]
    public bool RenameCustomers { get; init; }

    /// <summary>Lets a contract's or customer's number be added beside one that differs only in leading zeros, case or punctuation.</summary>
    [DefaultValue(false)]
    public bool AllowNearTwins { get; init; }

    /// <summary>For readings whose times are all 00:00. Without it they count as plain dates, with a warning.</summary>
    public Midnight? Midnight { get; init; }

    /// <summary>Stores the good rows of readings and instalments, and hands back the others in the report's filesToMend.</summary>
    [DefaultValue(false)]
    public bool KeepGoodRows { get; init; }

    internal ImportOptions ToOptions() => new()
    {
        DecimalSign = DecimalSign,
        ReadingUnit = ReadingUnit,
        BaseYear = BaseYear,
        Matches = Matches.Bounded("matches"),
        RenameCustomers = RenameCustomers,
        AllowNearTwins = AllowNearTwins,
        Midnight = Midnight,
        KeepGoodRows = KeepGoodRows,
    };
}

/// <summary>A network file to import.</summary>
/// <param name="Text">Its content, as YAML or JSON.</param>
/// <param name="FileName">What errors call it.</param>
/// <param name="DryRun">Only reports, and stores nothing.</param>
public sealed record ImportNetworkInput(string Text, string? FileName, [property: DefaultValue(false)] bool DryRun) : ImportInput;

/// <summary>The outcome of an import.</summary>
public sealed record ImportPayload : Payload
{
    /// <summary>What was added, changed and skipped, or would be.</summary>
    public ImportReport? Report { get; init; }

    /// <summary>The proposal that it waits as; null if it was applied at once.</summary>
    public ProposalNode? Proposal { get; init; }
}
