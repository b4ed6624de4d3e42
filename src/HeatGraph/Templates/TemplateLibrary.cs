using HeatGraph.Disclosures;
using HeatGraph.Import;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Caching.Memory;

namespace HeatGraph.Templates;

/// <param name="Version">Null for the built-in template.</param>
public sealed record VersionedTemplate(int? Version, DocumentTemplate Template);

/// <summary>Legal's own templates, and which one is active for a kind of document and a network.</summary>
public sealed class TemplateLibrary(Store store) : IDisposable
{
    private const string AllNetworks = "";
    private const int MaxNameLength = 200;

    // By content and not by version, which a write that is rolled back gives out again.
    private readonly MemoryCache compiled = new(new MemoryCacheOptions { SizeLimit = 32 });

    /// <summary>The network's own activation, else the one for all networks, else the built-in template.</summary>
    public static async Task<int?> ActiveVersionAsync(Db db, DocumentKind kind, string? network, CancellationToken cancellation) =>
        await db.Activations.Where(row => row.Kind == kind && (row.NetworkKey == network || row.NetworkKey == AllNetworks))
            .OrderByDescending(row => row.NetworkKey).ThenByDescending(row => row.Position)
            .Select(row => row.TemplateVersion)
            .FirstOrDefaultAsync(cancellation);

    /// <summary>Checks and stores a template. A file that is already stored keeps its version.</summary>
    public static async Task<TemplateRow> AddAsync(Write write, DocumentKind kind, InputFile file)
    {
        var template = DocumentTemplate.Compile(kind, file.Content.ToArray());
        if (await write.Db.Templates.FirstOrDefaultAsync(row => row.Kind == kind && row.Sha256 == template.Sha256, write.Cancellation) is { } same)
        {
            return same;
        }

        var version = (await write.Db.Templates.MaxAsync(row => (int?)row.Version, write.Cancellation) ?? 0) + 1;
        var name = string.Concat(file.Name.Where(c => !char.IsControl(c)).Take(MaxNameLength));
        var added = new TemplateRow(version, kind, name, template.Sha256, write.Now, write.By.Name);
        await write.InsertAsync([added]);
        await write.InsertAsync([new TemplateFileRow(version, template.Bytes)]);
        return added;
    }

    public async Task<VersionedTemplate> ActiveAsync(Db db, DocumentKind kind, string network, CancellationToken cancellation) =>
        await LoadAsync(db, kind, await ActiveVersionAsync(db, kind, network, cancellation), cancellation);

    public async Task<VersionedTemplate> LoadAsync(Db db, DocumentKind kind, int? version, CancellationToken cancellation)
    {
        if (version is null)
        {
            return new(null, DocumentTemplate.BuiltIn(kind));
        }

        var row = await db.Templates.FirstOrDefaultAsync(row => row.Version == version && row.Kind == kind, cancellation)
            ?? throw new RefusalException(
                ErrorCode.NotFound, $"There is no template {version} for this kind of document. Check the version and the kind.");
        return new(version, (await compiled.GetOrCreateAsync((kind, row.Sha256), async entry =>
        {
            entry.Size = 1;
            return DocumentTemplate.Compile(kind, (await db.TemplateFiles.FirstAsync(file => file.Version == version, cancellation)).Docx);
        }))!);
    }

    public Task<TemplateRow> UploadAsync(DocumentKind kind, InputFile file, Writer by, CancellationToken cancellation) => store.WriteAsync(
        new(by, "uploadTemplate", SubjectOf(kind), new { file.Name, Sha256 = Hash.Of(file.Content.Span) }),
        write => AddAsync(write, kind, file),
        cancellation);

    /// <returns>The version that is then active there.</returns>
    public Task<int?> ActivateAsync(DocumentKind kind, int? version, string? network, Writer by, CancellationToken cancellation) =>
        store.WriteAsync(new(by, "activateTemplate", SubjectOf(kind), new { Version = version, Network = network }), async write =>
        {
            await LoadAsync(write.Db, kind, version, cancellation);
            var top = await TopAsync(write, kind, network);
            if (top is null || top.TemplateVersion != version)
            {
                await write.InsertAsync([new ActivationRow(kind, network ?? AllNetworks, (top?.Position ?? 0) + 1, version)]);
            }

            return version;
        }, cancellation);

    /// <returns>The version that is then active there.</returns>
    public Task<int?> RollBackAsync(DocumentKind kind, string? network, Writer by, CancellationToken cancellation) =>
        store.WriteAsync(new(by, "rollBackTemplate", SubjectOf(kind), new { Network = network }), async write =>
        {
            var top = await TopAsync(write, kind, network) ?? throw new RefusalException(
                ErrorCode.NotFound,
                $"No template was activated for {(network is null ? "all networks" : $"'{network}' alone")}, so there is none to roll back.");
            await write.ReplaceAsync([], [top]);
            return await ActiveVersionAsync(write.Db, kind, network, cancellation);
        }, cancellation);

    public void Dispose() => compiled.Dispose();

    private static Task<ActivationRow?> TopAsync(Write write, DocumentKind kind, string? network)
    {
        var scope = network is null ? AllNetworks : write.Book.Network(network).Network.Key;
        return write.Db.Activations.Where(row => row.Kind == kind && row.NetworkKey == scope)
            .OrderByDescending(row => row.Position).FirstOrDefaultAsync(write.Cancellation);
    }

    private static string SubjectOf(DocumentKind kind) => $"template/{Documents.FileNames.Of(kind)}";
}
