using HeatGraph.Import;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;

namespace HeatGraph.Imports;

/// <summary>What an import added, changed and skipped, or would.</summary>
/// <param name="IsDryRun">Whether nothing was stored.</param>
/// <param name="Networks">The networks in the files.</param>
/// <param name="Indices">The indices that the files define or have values for.</param>
/// <param name="ValueEdits">The index values that are new or revised.</param>
/// <param name="Weather">The degree days and climate factors.</param>
/// <param name="Contracts">The contracts that the files speak of. New readings and instalments alone do not count as a change.</param>
/// <param name="ReadingsAdded">How many readings are new.</param>
/// <param name="InstalmentsAdded">How many instalments are new.</param>
/// <param name="PriceMoves">The prices that move, in all networks.</param>
/// <param name="NewFindings">The warnings and errors that the networks did not have before. They do not stop an import.</param>
/// <param name="Skipped">What was passed over, and why.</param>
/// <param name="Values">Every value in the index and weather tables, whether or not it is for one of our indices.</param>
public sealed record ImportReport(
    bool IsDryRun,
    Tally Networks,
    Tally Indices,
    IReadOnlyList<ValueEdit> ValueEdits,
    Tally Weather,
    Tally Contracts,
    int ReadingsAdded,
    int InstalmentsAdded,
    IReadOnlyList<PriceMove> PriceMoves,
    IReadOnlyList<NetworkFindings> NewFindings,
    IReadOnlyList<Skipped> Skipped,
    IReadOnlyList<FoundValue> Values);

/// <summary>Loads files of any supported kind into the store, all or nothing.</summary>
public sealed record FileImport(IReadOnlyList<InputFile> Files)
{
    private const int Chunk = 500;

    public ImportOptions Options { get; init; } = new();

    public bool IsDryRun { get; init; }

    public Action<string>? Progress { get; init; }

    /// <summary>The examples that are built into the program.</summary>
    public static FileImport Examples => new([.. EmbeddedFiles.In("examples/").Select(file => new InputFile(file.Name, file.Content))]);

    /// <summary>Loads the examples unless this store has had them, so that what was changed since stays changed.</summary>
    public static Task LoadExamplesOnceAsync(Store store, CancellationToken cancellation) => store.WriteAsync(
        new(new("examples", IdempotencyKey: "examples"), "importFiles", "import", "the built-in examples"),
        async write => await Examples.ApplyAsync(write) is not null,
        cancellation);

    public Task<ImportReport> RunAsync(Store store, Writer by, CancellationToken cancellation)
    {
        var request = new { Files = Files.Select(file => new { file.Name, Sha256 = Hash.Of(file.Content.Span) }), Options };
        return store.WriteAsync(new(by, "importFiles", "import", request) { IsDryRun = IsDryRun }, ApplyAsync, cancellation);
    }

    private async Task<ImportReport> ApplyAsync(Write write)
    {
        var (before, today) = (write.Book, Disclosures.German.Today(write.Now));
        var content = Importer.Read(Files, before, Options with { Today = today }, Progress);
        var book = await write.SaveAsync(content.Networks, content.Indices);
        var contracts = await ApplyContractsAsync(write, content);
        var weather = await write.SaveAsync(content.DegreeDays, content.ClimateFactors);
        return new(
            IsDryRun,
            book.Networks,
            book.Indices,
            book.Values,
            weather,
            contracts.Contracts,
            contracts.Readings,
            contracts.Instalments,
            book.PriceMoves,
            [.. NetworkFindings.New(before, write.Book, today)],
            content.Skipped,
            content.Values);
    }

    private async Task<ContractEdit> ApplyContractsAsync(Write write, ImportContent content)
    {
        var (refusals, saved, done) = (new Refusals(), ContractEdit.None, 0);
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
                if (refusals.Try(() => rows.ApplyTo(before, named is null ? null : customers.GetValueOrDefault(named), write.Book)) is { } after)
                {
                    edits.Add((before, after));
                    customers[named ?? ""] = after.Customer;
                }
            }

            saved += refusals.Count == 0 ? await write.SaveAsync(edits) : ContractEdit.None;
            if ((done += chunk.Length) % (Chunk * 20) == 0)
            {
                Progress?.Invoke($"{done} of {content.Contracts.Count} contracts");
            }
        }

        refusals.ThrowIfAny();
        return saved;
    }
}
