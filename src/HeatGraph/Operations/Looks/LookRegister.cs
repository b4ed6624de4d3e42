using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Looks;

/// <summary>Whose look is changed, by whom and on what condition.</summary>
/// <param name="Network">Null for the look of all networks.</param>
/// <param name="ExpectedVersion">The version that must still hold there; null to change whichever does.</param>
internal sealed record LookRequest(string? Network, int? ExpectedVersion, bool IsDryRun, Writer By);

/// <summary>The supplier's look, for all networks and for those that have their own.</summary>
public sealed class LookRegister(Store store)
{
    private volatile Snapshot? known;

    /// <param name="network">Null for the look of all networks.</param>
    public Task<StoredLook> GetAsync(string? network, CancellationToken cancellation)
    {
        var key = network is null ? null : store.Book.Network(network).Network.Key;
        return store.ReadAsync(async db => await StoredLook.LoadAsync(db, await db.LookOfAsync(key, cancellation), cancellation));
    }

    /// <summary>One that the pages show is in memory, so they do not wait for the database.</summary>
    public async Task<LogoRow?> FindLogoAsync(string sha256, CancellationToken cancellation) =>
        known?.Looks.Values.Select(look => look.Logo).FirstOrDefault(logo => logo?.Sha256 == sha256)
        ?? await store.ReadAsync(db => db.Logos.FirstOrDefaultAsync(logo => logo.Sha256 == sha256, cancellation));

    /// <summary>The look as of the last refresh, so that a page touches no table for it.</summary>
    internal StoredLook Known(string? network) => known?.Looks.GetValueOrDefault(network ?? LookRow.AllNetworks)
        ?? known?.Looks.GetValueOrDefault(LookRow.AllNetworks)
        ?? StoredLook.BuiltIn;

    /// <summary>Picks up what this and other processes have set.</summary>
    internal async Task RefreshAsync(CancellationToken cancellation) => known = await store.ReadAsync(async db =>
    {
        // The whole row is compared, since a database that was restored gives out a version again.
        var latest = await db.Looks.OrderByDescending(row => row.Version).FirstOrDefaultAsync(cancellation);
        if (known is { } same && same.Latest == latest)
        {
            return same;
        }

        var rows = await db.CurrentLooks().ToListAsync(cancellation);
        var logos = await db.Logos.Where(logo => db.CurrentLooks().Any(row => row.LogoSha256 == logo.Sha256)).ToListAsync(cancellation);
        var looks = rows.Select(row => new StoredLook(row, logos.Find(logo => logo.Sha256 == row.LogoSha256)));
        return new Snapshot(latest, looks.ToDictionary(look => look.Row.NetworkKey));
    });

    /// <summary>A network's first look of its own starts as a copy of the one for all networks.</summary>
    /// <param name="logoFile">A PNG or JPEG; null to keep the logo.</param>
    internal Task<Outcome<StoredLook>> SetAsync(LookRequest request, LookChange change, byte[]? logoFile, CancellationToken cancellation)
    {
        // Before the write's turn, since a large picture takes a second.
        var refusals = new Refusals();
        var logo = logoFile is null ? null : refusals.Try(() => LogoFile.Read(logoFile));
        var details = new { Look = change, LogoFile = logoFile is null ? null : Hash.Of(logoFile), request.ExpectedVersion };
        return WriteAsync(request, "setLook", details, async (write, before) =>
        {
            var after = change.ApplyTo(before, logo, refusals) with { NetworkKey = request.Network ?? LookRow.AllNetworks };
            refusals.ThrowIfAny();
            if (logo is not null && !await write.Db.Logos.AnyAsync(stored => stored.Sha256 == logo.Sha256, cancellation))
            {
                await write.InsertAsync([logo]);
            }

            return after;
        }, cancellation);
    }

    /// <summary>A network then has the look of all networks, and that one is the built-in look.</summary>
    internal Task<Outcome<StoredLook>> ResetAsync(LookRequest request, CancellationToken cancellation) =>
        WriteAsync(request, "resetLook", new { request.ExpectedVersion }, (_, before) =>
        {
            var scope = request.Network ?? LookRow.AllNetworks;
            var hasOwn = before.Version > 0 && before.NetworkKey == scope;
            return Task.FromResult(hasOwn ? new LookRow { NetworkKey = scope, IsReset = true } : before);
        }, cancellation);

    private async Task<Outcome<StoredLook>> WriteAsync(
        LookRequest request, string action, object details, Func<Write, LookRow, Task<LookRow>> edit, CancellationToken cancellation)
    {
        var subject = request.Network is null ? "look" : $"look/{request.Network}";
        var change = new Change(request.By, action, subject, details) { IsDryRun = request.IsDryRun };
        StoredLook? look = null;
        var version = await store.WriteAsync(change, async write =>
        {
            var network = request.Network is null ? null : write.Book.Network(request.Network).Network.Key;
            var before = await write.Db.LookOfAsync(network, cancellation);
            if (request.ExpectedVersion is { } expected && expected != before.Version)
            {
                var overtaken = new Message("LOOK_CHANGED_MEANWHILE", new { expected, version = before.Version });
                throw new RefusalException(ErrorCode.Conflict, overtaken, new(Field: "expectedVersion"));
            }

            if (await edit(write, before) is var after && after != before)
            {
                var next = (await write.Db.Looks.MaxAsync(row => (int?)row.Version, cancellation) ?? 0) + 1;
                await write.InsertAsync([after with { Version = next, ChangedAt = write.Now, ChangedBy = write.By.Name }]);
            }

            look = await StoredLook.LoadAsync(write.Db, await write.Db.LookOfAsync(network, cancellation), cancellation);

            // After a dry run, the version to expect is still the one that holds.
            look = request.IsDryRun ? look with { Row = look.Row with { Version = before.Version } } : look;
            return look.Row.Version;
        }, cancellation);

        // A repeat under an idempotency key has only the version.
        look ??= await store.ReadAsync(db => StoredLook.LoadAsync(db, version, cancellation));
        await RefreshAsync(cancellation);
        return new(look, [.. look.Warnings()]);
    }

    private sealed record Snapshot(LookRow? Latest, Dictionary<string, StoredLook> Looks);
}
