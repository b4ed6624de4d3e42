using HeatGraph.Import.Contracts;
using HeatGraph.Import.Energy;
using HeatGraph.Import.Files;
using HeatGraph.Import.Indices;
using HeatGraph.Import.NetworkFiles;
using HeatGraph.Import.Readings;
using HeatGraph.Import.Tables;
using HeatGraph.Import.Weather;
using HeatGraph.Pricing;

namespace HeatGraph.Import;

/// <summary>One import. It sorts files by kind, and reads each kind after those it rests on, so the order of the files does not matter.</summary>
internal sealed class ImportRun
{
    private static readonly Message Kinds = new Message("HINT_KINDS_OF_FILE");

    private readonly Refusals refusals = new();
    private readonly List<ContractTable> contractTables = [];
    private readonly List<IIndexTable> indexTables = [];
    private readonly Unpacker unpacker;
    private readonly CancellationToken cancellation;
    private readonly PriceBook book;
    private readonly ImportOptions options;
    private readonly ImportLog log;
    private readonly ImportLog contractLog;
    private readonly IndexLedger ledger;
    private readonly NetworkFileSet networkFiles;
    private readonly WeatherSet weather;
    private readonly EnergySet energy;

    public ImportRun(PriceBook book, ImportOptions options, Action<Message> progress, CancellationToken cancellation)
    {
        this.book = book;
        this.options = options;
        this.cancellation = cancellation;
        unpacker = new(cancellation);
        log = new(progress);
        contractLog = new(progress);
        ledger = new(book, refusals);
        networkFiles = new(book, ledger, refusals);
        weather = new(options, log);
        energy = new(options, log);
    }

    public void Add(InputFile file) => Add(file, isInZip: false);

    public ImportContent Finish()
    {
        var indices = new IndexSet(ledger, options, log);
        indices.Read(indexTables);
        var networks = networkFiles.ReadNetworks().ConvertAll(read => read.Network);
        networks = refusals.Count == 0 ? energy.AddTo(networks, book) : networks;
        var known = (refusals.Count == 0 ? networks : []).UnionBy(book.Networks.Select(prices => prices.Network), network => network.Key);
        var contracts = new ContractSet(known, options, contractLog);
        contracts.Read(contractTables);
        log.Try(refusals.ThrowIfAny);
        if (log.Problems.Count > 0)
        {
            var all = log.Problems.Concat(contractLog.Problems);
            throw new RefusalException(ImportLog.Limit(all.OrderBy(problem => problem.Place?.File, StringComparer.Ordinal)));
        }

        return new()
        {
            Networks = networks,
            Indices = [.. ledger.Touched],
            DegreeDays = weather.DegreeDays,
            ClimateFactors = weather.ClimateFactors,
            Contracts = contracts.Contracts,
            Feed = contractLog.Problems.Count == 0 ? contracts.Feed : new(null),
            Rejected = contracts.Rejected,
            Warnings = [.. log.Warnings, .. contractLog.Warnings],
            Values = [.. indices.Values, .. weather.Values],
            Skipped = [.. log.Skipped, .. contractLog.Skipped],
            Problems = ImportLog.Limit(contractLog.Problems),
        };
    }

    private void Add(InputFile file, bool isInZip) => refusals.Try(() => Sort(file, isInZip), new(file.Name));

    private void Sort(InputFile file, bool isInZip)
    {
        if (file.Content.Length > ImportLimits.FileBytes)
        {
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("FILE_TOO_LARGE", new { megabytes = ImportLimits.FileBytes >> 20 }));
        }

        cancellation.ThrowIfCancellationRequested();
        if (Unpacker.IsWorkbook(file))
        {
            AddWorkbook(file);
        }
        else if (Unpacker.IsZip(file))
        {
            if (isInZip)
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("ZIP_NESTED"));
            }

            unpacker.Files(file).ForEach(inner => Add(inner, isInZip: true));
        }
        else
        {
            AddText(file);
        }
    }

    private void AddWorkbook(InputFile file)
    {
        var sheets = unpacker.Sheets(file).FindAll(sheet => sheet.Head.Count > 0);
        var report = StatisticalReport.Recognise(sheets);
        indexTables.AddRange(report is null ? [] : [report]);
        var unknown = sheets.FindAll(sheet => report?.Has(sheet) != true && !TryAdd(sheet));
        if (unknown.Count == sheets.Count)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("WORKBOOK_UNRECOGNISED", new { hint = Kinds }));
        }

        foreach (var sheet in unknown)
        {
            log.Skip(new(file.Name), new Message("PLACE_SHEET", new { sheet = sheet.Place.Sheet }), new Message("SKIP_SHEET_UNRECOGNISED"));
        }
    }

    private void AddText(InputFile file)
    {
        if (!FileKinds.IsNetworkFile(file))
        {
            if (FileKinds.ErrorReply(file) is { } reply)
            {
                throw new RefusalException(ErrorCode.Invalid, reply);
            }

            List<Table> tables = FileKinds.IsTelegramLog(file) ? [TelegramLog.Of(file, cancellation)] : [.. CsvFile.Candidates(file, cancellation)];
            if (tables.Exists(TryAdd))
            {
                return;
            }

            if (!FileKinds.MayBeNetworkFile(file))
            {
                throw Unrecognised(tables[0]);
            }
        }

        networkFiles.Add(file);
    }

    private static RefusalException Unrecognised(Table table)
    {
        if (table.Damage is { } damage)
        {
            return damage;
        }

        return table.Head.Count == 0
            ? new(ErrorCode.Invalid, new Message("FILE_EMPTY", new { hint = Kinds }))
            : new(ErrorCode.Invalid, new Message("FILE_UNRECOGNISED", new { hint = Kinds }));
    }

    private bool TryAdd(Table table)
    {
        if (ContractTable.Recognise(ElvacoReport.Recognise(table) ?? table) is { } found)
        {
            contractTables.Add(found);
            return true;
        }

        if (weather.TryAdd(table) || energy.TryAdd(table))
        {
            return true;
        }

        var indices = IndexTables.Recognise(table);
        indexTables.AddRange(indices);
        return indices.Count > 0;
    }
}
