using HeatGraph.Disclosures;
using HeatGraph.Import;
using HeatGraph.Operations.Changes;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Indices;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;

namespace HeatGraph.Operations.Imports;

/// <summary>Loads files of any supported kind into the store: all or nothing, unless the good rows are to be kept.</summary>
internal sealed record FileImport(IReadOnlyList<InputFile> Files)
{
    public const string ExamplesActor = "examples";

    private const string Action = "importFiles";
    private const string Subject = "import";
    private const int Chunk = 500;

    public ImportOptions Options { get; init; } = new();

    public bool IsDryRun { get; init; }

    public Action<string>? Progress { get; init; }

    /// <summary>Whom the progress and the files to mend are worded for.</summary>
    public Reader Reader { get; init; } = Reader.Default;

    /// <summary>What the audit log has of it.</summary>
    public object Details => new { Files = Files.Select(file => new { file.Name, Sha256 = Hash.Of(file.Content.Span) }), Options };

    /// <summary>The examples that are built into the program.</summary>
    public static FileImport Examples => new([.. EmbeddedFiles.In("examples/").Select(file => new InputFile(file.Name, file.Content))]);

    /// <summary>Loads the examples unless this store has had them, so that what was changed since stays changed.</summary>
    public static Task LoadExamplesOnceAsync(DataChanges changes, CancellationToken cancellation)
    {
        var request = new ChangeRequest(new Writer(ExamplesActor, IdempotencyKey: "examples"), Action, "the built-in examples")
        {
            NeedsNoRelease = true,
        };
        return changes.ApplyAsync(request, Subject, async (write, review) => await Examples.ApplyAsync(write, review) is not null, cancellation);
    }

    public Task<Outcome<ImportReport>> RunAsync(DataChanges changes, Writer by, CancellationToken cancellation) =>
        changes.ApplyAsync(new(by, Action, Details) { IsDryRun = IsDryRun, RunsAside = true }, Subject, ApplyAsync, cancellation);

    public async Task<ImportReport> ApplyAsync(Write write, ChangeReview review)
    {
        var content = Importer.Read(Files, write.Book, Options with { Today = German.Today(write.Now) }, Progress, Reader, write.Cancellation);
        var book = await write.SaveWholeAsync(content.Networks, content.Indices);
        MovedValues(content.Indices, review.Before).ForEach(review.Remark);
        var (contracts, replaced, customers) = await ApplyContractsAsync(write, content, review);
        var fed = await new FeedImport(write, review).RunAsync(content.Feed);
        content.Warnings.Concat(content.Rejected?.Problems.Take(ImportLimits.Problems) ?? []).ToList().ForEach(review.Remark);
        var weather = await write.SaveAsync(content.DegreeDays, content.ClimateFactors);
        return new(
            IsDryRun,
            Networks: book.Networks,
            Indices: book.Indices,
            ValueEdits: book.Values,
            Weather: weather,
            Contracts: contracts.Contracts,
            ReadingsAdded: contracts.Readings + fed.Added,
            InstalmentsAdded: contracts.Instalments,
            PriceMoves: book.PriceMoves,
            NewFindings: await review.ByNetworkAsync(),
            Skipped: content.Skipped,
            Values: content.Values)
        {
            ChangedCustomers = customers,
            ReadingsReplaced = replaced + fed.Replaced,
            FilesToMend = content.Rejected?.Files(Reader) ?? [],
        };
    }

    private static List<Message> MovedValues(IEnumerable<PriceIndex> indices, PriceBook before) =>
    [
        .. from index in indices
           from series in index.Series
           let stored = before.FindIndex(index.Key)?.SeriesOn(series.BaseYear)?.Values ?? []
           from gone in stored.ExceptBy(series.Values.Select(value => value.Period), value => value.Period)
           select new Message("FILE_MOVES_VALUE", new { index, value = gone.Value, period = gone.Period }),
    ];

    private async Task<(ContractEdit Saved, int Replaced, IReadOnlyList<CustomerChange> Customers)> ApplyContractsAsync(
        Write write, ImportContent content, ChangeReview review)
    {
        var (refusals, saved, replaced, done) = (new Refusals(), ContractEdit.None, 0, 0);
        var identities = new IdentityGuard(write, Options, refusals);
        foreach (var problem in content.Problems)
        {
            refusals.Add(problem);
        }

        foreach (var chunk in content.Contracts.Chunk(Chunk).TakeWhile(_ => refusals.Count < ImportLimits.Problems))
        {
            var stored = await write.Db.ContractsAsync([.. chunk.Select(rows => rows.Number)], write.Cancellation);
            var customers = await write.Db.CustomersAsync([.. chunk.Select(rows => rows.CustomerNumber).OfType<string>()], write.Cancellation);
            List<(Contract?, Contract)> edits = [];
            foreach (var rows in chunk)
            {
                var (before, named) = (stored.GetValueOrDefault(rows.Number), rows.CustomerNumber);
                var known = named is null ? null : customers.GetValueOrDefault(named);
                if (refusals.Try(() => UnlessRejected(() => rows.ApplyTo(before, known, write.Book), content.Rejected)) is { } after)
                {
                    replaced += FeedImport.Replaced(before, after);
                    await identities.CheckAsync(rows, before, known, after);
                    edits.Add((before, after));
                    if (before is not null && before.Validity.From != after.Validity.From)
                    {
                        var (old, now) = (before.Validity.From, after.Validity.From);
                        review.Remark(new Message("FILE_MOVES_START", new { contract = after.Number, before = old, after = now }));
                    }

                    customers[named ?? ""] = after.Customer;
                }
            }

            saved += refusals.Count == 0 ? await write.SaveAsync(edits) : ContractEdit.None;
            done += chunk.Length;
            if (done % (Chunk * 20) == 0)
            {
                Progress?.Invoke(new Message("CONTRACTS_DONE", new { done, total = content.Contracts.Count }).For(Reader));
            }
        }

        refusals.ThrowIfAny();
        return (saved, replaced, identities.ChangedCustomers);
    }

    /// <summary>Null where all its rows come back to be mended, as those of an unknown contract do.</summary>
    private static Contract? UnlessRejected(Func<Contract> apply, RejectedRows? rejected)
    {
        try
        {
            return apply();
        }
        catch (RefusalException refusal) when (rejected is not null && refusal.Problems.All(rejected.Has))
        {
            return null;
        }
    }
}
