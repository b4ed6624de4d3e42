using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Archive;

public static class LookTables
{
    /// <summary>The latest row of each network and of all networks, unless it is a reset.</summary>
    public static IQueryable<LookRow> CurrentLooks(this Db db) =>
        db.Looks.Where(row => !row.IsReset && !db.Looks.Any(later => later.NetworkKey == row.NetworkKey && later.Version > row.Version));

    /// <summary>The network's own look, else the one for all networks, else the built-in one.</summary>
    /// <param name="network">Null for the look of all networks.</param>
    public static async Task<LookRow> LookOfAsync(this Db db, string? network, CancellationToken cancellation) =>
        await db.CurrentLooks().Where(row => row.NetworkKey == network || row.NetworkKey == LookRow.AllNetworks)
            .OrderByDescending(row => row.NetworkKey).FirstOrDefaultAsync(cancellation) ?? new();
}
