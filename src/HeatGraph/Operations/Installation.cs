using HeatGraph.Access;
using HeatGraph.Operations.Backups;
using HeatGraph.Operations.Changes;
using HeatGraph.Operations.Contracts;
using HeatGraph.Operations.Deliveries;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Exports;
using HeatGraph.Operations.Fetching;
using HeatGraph.Operations.Findings;
using HeatGraph.Operations.Looks;
using HeatGraph.Operations.Pdfs;
using HeatGraph.Operations.Privacy;
using HeatGraph.Operations.Proposals;
using HeatGraph.Operations.Runs;
using HeatGraph.Operations.Templates;
using HeatGraph.Storage;
using HeatGraph.Storage.Postgres;
using HeatGraph.Storage.Sqlite;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace HeatGraph.Operations;

/// <summary>One data folder with its settings, store and operations. Commands and the server both start here.</summary>
internal sealed class Installation : IDisposable
{
    private readonly Lazy<OwnTokens> tokens;

    public Installation(string dataFolder, Settings settings, TimeProvider clock, IInterceptor? statements = null)
    {
        (Folder, Settings, Clock) = (PrivateFile.CreateFolder(dataFolder).FullName, settings, clock);
        var timeout = TimeSpan.FromSeconds(settings.LockTimeoutSeconds);
        Database database = settings.Postgres is { } postgres
            ? new PostgresDatabase(postgres, timeout) { Interceptor = statements }
            : new SqliteDatabase(Path.Combine(Folder, SqliteDatabase.FileName), timeout) { Interceptor = statements };
        Store = new(database, clock);
        Health = new(Store);
        Changes = new(Store, new(new(Store, settings)), settings);
        Proposals = new(Store, Changes, settings);
        Fetcher = new(Store, Changes, settings, clock);
        AuditLog = new(Store);
        Findings = new(Store, Changes, clock);
        Contracts = new(Store, settings, clock);
        Exports = new(Store, settings);
        Backups = new(Store, Folder, clock);
        var converter = new PdfConverter(new(Folder, settings));
        Templates = new(Store, new(converter));
        Documents = new(Store, Templates, settings, clock);
        Archive = new(Store);
        Pdfs = new(Store, Templates, converter, settings, clock);
        Looks = new(Store);
        LookSamples = new(Store, Templates, Pdfs, settings, clock);
        Dossier = new(Store, Archive, Pdfs);
        Eraser = new(Store, settings);
        Runs = new(Store, Templates, Pdfs);
        Batches = new(Store, Templates, Pdfs, settings);
        RunResults = new(Store);
        RunArchive = new(Store, RunResults, Pdfs);
        var lastCheck = new LastCheck(Store, new(Store, settings));
        Outbox = new(Store, Runs, settings);
        Mails = new(Store, Archive, Pdfs, Looks, settings, clock);
        Courier = new(Store, lastCheck, Pdfs, Mails, settings, clock);
        PrintJobs = new(Store, lastCheck);
        PrintArchive = new(Store, lastCheck, Pdfs);
        tokens = new(() => new(settings.TokenKeyFile ?? Path.Combine(Folder, OwnTokens.KeyFileName), clock));
    }

    public static string DefaultFolder => Environment.GetEnvironmentVariable("HEATGRAPH_DATA") is { Length: > 0 } folder
        ? folder
        : Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "heatgraph");

    public string Folder { get; }

    public Settings Settings { get; }

    public TimeProvider Clock { get; }

    public Store Store { get; }

    public StoreHealth Health { get; }

    public DataChanges Changes { get; }

    public AuditLog AuditLog { get; }

    public ProposalDesk Proposals { get; }

    public Fetcher Fetcher { get; }

    public FindingRegister Findings { get; }

    public ContractRegister Contracts { get; }

    public DataExports Exports { get; }

    public StoreBackups Backups { get; }

    public TemplateLibrary Templates { get; }

    public LookRegister Looks { get; }

    public LookSamples LookSamples { get; }

    public DocumentIssuer Documents { get; }

    public DocumentArchive Archive { get; }

    public CustomerDossier Dossier { get; }

    public Eraser Eraser { get; }

    public PdfArchive Pdfs { get; }

    public DocumentRuns Runs { get; }

    public RunBatches Batches { get; }

    public RunResults RunResults { get; }

    public RunArchive RunArchive { get; }

    public Outbox Outbox { get; }

    public Mails Mails { get; }

    public Courier Courier { get; }

    public PrintJobs PrintJobs { get; }

    public PrintArchive PrintArchive { get; }

    public OwnTokens Tokens => tokens.Value;

    public static Installation At(string dataFolder) => new(dataFolder, Settings.Load(Path.GetFullPath(dataFolder)), TimeProvider.System);

    public void Dispose()
    {
        Batches.Dispose();
        Pdfs.Dispose();
        Templates.Dispose();
        Store.Dispose();
    }
}
