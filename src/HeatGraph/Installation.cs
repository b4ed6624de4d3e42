using HeatGraph.Access;
using HeatGraph.Documents;
using HeatGraph.Runs;
using HeatGraph.Storage;
using HeatGraph.Storage.Postgres;
using HeatGraph.Storage.Sqlite;
using HeatGraph.Templates;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace HeatGraph;

/// <summary>One data folder with its settings, store and operations. Commands and the server both start here.</summary>
public sealed class Installation : IDisposable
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
        Templates = new(Store);
        Documents = new(Store, Templates, settings, clock);
        Review = new(Store, settings);
        Pdf = new(settings);
        Runs = new(Store, Templates, settings);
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

    public TemplateLibrary Templates { get; }

    public DocumentIssuer Documents { get; }

    public ArchiveReview Review { get; }

    public PdfConverter Pdf { get; }

    public DocumentRuns Runs { get; }

    public OwnTokens Tokens => tokens.Value;

    public static Installation At(string dataFolder) => new(dataFolder, Settings.Load(Path.GetFullPath(dataFolder)), TimeProvider.System);

    public void Dispose()
    {
        Pdf.Dispose();
        Templates.Dispose();
        Store.Dispose();
    }
}
