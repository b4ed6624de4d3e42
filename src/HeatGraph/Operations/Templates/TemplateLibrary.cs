using HeatGraph.Disclosures;
using HeatGraph.Import;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Lists;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Caching.Memory;

namespace HeatGraph.Operations.Templates;

/// <param name="Version">Null for the built-in template.</param>
internal sealed record VersionedTemplate(int? Version, DocumentTemplate Template);

/// <summary>Legal's own templates, and which one is active for a kind of document and a network.</summary>
public sealed class TemplateLibrary : IDisposable
{
    private const string AllNetworks = "";
    private const int MaxNameLength = 200;

    private static readonly Keyset.Order<TemplateRow, int> NewestFirst =
        new(row => row.Version, rows => rows.OrderByDescending(row => row.Version), last => row => row.Version < last);

    // Keyed by hash, because the version number of a write that was rolled back is given out again.
    private readonly MemoryCache compiled = new(new MemoryCacheOptions { SizeLimit = 32 });
    private readonly Store store;
    private readonly FontCheck fonts;

    internal TemplateLibrary(Store store, FontCheck fonts) => (this.store, this.fonts) = (store, fonts);

    /// <summary>The network's own activation, else the one for all networks, else the built-in template.</summary>
    internal static async Task<int?> ActiveVersionAsync(Db db, DocumentKind kind, string? network, CancellationToken cancellation) =>
        await db.Activations.Where(row => row.Kind == kind && (row.NetworkKey == network || row.NetworkKey == AllNetworks))
            .OrderByDescending(row => row.NetworkKey).ThenByDescending(row => row.Position)
            .Select(row => row.TemplateVersion)
            .FirstOrDefaultAsync(cancellation);

    /// <summary>Checks and stores a template. A file that is already stored keeps its version.</summary>
    internal static async Task<TemplateRow> AddAsync(Write write, DocumentKind kind, InputFile file)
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

    internal async Task<VersionedTemplate> ActiveAsync(Db db, DocumentKind kind, string network, CancellationToken cancellation) =>
        await LoadAsync(db, kind, await ActiveVersionAsync(db, kind, network, cancellation), cancellation);

    internal async Task<VersionedTemplate> LoadAsync(Db db, DocumentKind kind, int? version, CancellationToken cancellation)
    {
        if (version is null)
        {
            return new(null, DocumentTemplate.BuiltIn(kind));
        }

        if (await db.Templates.FirstOrDefaultAsync(row => row.Version == version && row.Kind == kind, cancellation) is not { } stored)
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("TEMPLATE_VERSION_NOT_FOUND", new { version }));
        }

        return new(version, (await compiled.GetOrCreateAsync((kind, stored.Sha256), async entry =>
        {
            entry.Size = 1;
            return DocumentTemplate.Compile(kind, (await db.TemplateFiles.FirstAsync(file => file.Version == version, cancellation)).Docx);
        }))!);
    }

    /// <param name="network">Null for the template of all networks.</param>
    public Task<int?> ActiveVersionAsync(DocumentKind kind, string? network, CancellationToken cancellation)
    {
        var key = network is null ? null : store.Book.Network(network).Network.Key;
        return store.ReadAsync(db => ActiveVersionAsync(db, kind, key, cancellation));
    }

    public Task<TemplateRow?> FindAsync(DocumentKind kind, int version, CancellationToken cancellation) =>
        store.ReadAsync(db => db.Templates.FirstOrDefaultAsync(row => row.Kind == kind && row.Version == version, cancellation));

    /// <param name="version">Null for the built-in template.</param>
    public async Task<DocumentTemplate> OpenAsync(DocumentKind kind, int? version, CancellationToken cancellation) =>
        (await store.ReadAsync(db => LoadAsync(db, kind, version, cancellation))).Template;

    /// <summary>What is doubtful in a template, and which of its fonts this server lacks.</summary>
    public async Task<IReadOnlyList<Problem>> WarningsAsync(DocumentKind kind, int? version, CancellationToken cancellation) =>
        [.. (await OpenAsync(kind, version, cancellation)).Warnings, .. await MissingFontsAsync(kind, version, cancellation)];

    internal async Task<IReadOnlyList<Problem>> MissingFontsAsync(DocumentKind kind, int? version, CancellationToken cancellation) =>
        version is null ? [] : await fonts.WarningsAsync(await OpenAsync(kind, version, cancellation), cancellation);

    internal Task<Page<TemplateRow>> ListAsync(DocumentKind? kind, Keyset keyset) =>
        store.ReadAsync(db => keyset.PageAsync(db.Templates.Where(row => kind == null || row.Kind == kind), NewestFirst));

    public Task<TemplateRow> UploadAsync(DocumentKind kind, InputFile file, Writer by, CancellationToken cancellation) => store.WriteAsync(
        new(by, "uploadTemplate", SubjectOf(kind), new { file.Name, Sha256 = Hash.Of(file.Content.Span) }),
        write => AddAsync(write, kind, file),
        cancellation);

    /// <returns>The version that is then active there.</returns>
    public Task<int?> ActivateAsync(DocumentKind kind, int? version, string? network, Writer by, CancellationToken cancellation) =>
        store.WriteAsync(new(by, "activateTemplate", SubjectOf(kind), new { Version = version, Network = network }), async write =>
        {
            await LoadAsync(write.Db, kind, version, cancellation);
            var latest = await LatestActivationAsync(write, kind, network);
            if (latest is null || latest.TemplateVersion != version)
            {
                await write.InsertAsync([new ActivationRow(kind, network ?? AllNetworks, (latest?.Position ?? 0) + 1, version)]);
            }

            return version;
        }, cancellation);

    /// <returns>The version that is then active there.</returns>
    public Task<int?> RollBackAsync(DocumentKind kind, string? network, Writer by, CancellationToken cancellation) =>
        store.WriteAsync(new(by, "rollBackTemplate", SubjectOf(kind), new { Network = network }), async write =>
        {
            if (await LatestActivationAsync(write, kind, network) is not { } latest)
            {
                var none = network is null
                    ? new Message("TEMPLATE_NONE_ACTIVATED")
                    : new Message("TEMPLATE_NONE_ACTIVATED_FOR_NETWORK", new { network });
                throw new RefusalException(ErrorCode.NotFound, none);
            }

            await write.ReplaceAsync([], [latest]);
            return await ActiveVersionAsync(write.Db, kind, network, cancellation);
        }, cancellation);

    public void Dispose()
    {
        compiled.Dispose();
        fonts.Dispose();
    }

    private static Task<ActivationRow?> LatestActivationAsync(Write write, DocumentKind kind, string? network)
    {
        var scope = network is null ? AllNetworks : write.Book.Network(network).Network.Key;
        return write.Db.Activations.Where(row => row.Kind == kind && row.NetworkKey == scope)
            .OrderByDescending(row => row.Position).FirstOrDefaultAsync(write.Cancellation);
    }

    private static string SubjectOf(DocumentKind kind) => $"template/{FileNames.Of(kind)}";
}
