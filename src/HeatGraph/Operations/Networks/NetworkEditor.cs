using HeatGraph.Operations.Changes;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Books;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Networks;

/// <summary>Changes one stored network. A whole network comes from a file.</summary>
internal sealed class NetworkEditor(DataChanges changes)
{
    /// <summary>The network with a year's energy quality, in place of all that was known of that year.</summary>
    public static Network RecordQuality(Network network, EnergyQuality quality)
    {
        RequireNames(quality.Carriers, "carriers");
        RequireNames(quality.Technologies, "technologies");
        return network.Record(quality);
    }

    public Task<Outcome<BookEdit>> ChangeAsync(string key, Func<Network, Network> action, ChangeRequest request, CancellationToken cancellation) =>
        changes.ApplyAsync(
            request, $"network/{key}", write => write.SaveAsync(networks: [action(write.Book.Network(key).Network)], indices: []), cancellation);

    /// <summary>Takes away a network that has neither a contract nor a final document.</summary>
    public Task<Outcome<BookEdit>> WithdrawAsync(string key, ChangeRequest request, CancellationToken cancellation) =>
        changes.ApplyAsync(request, $"network/{key}", async write =>
        {
            var edit = await write.WithdrawNetworkAsync(key);
            if (await write.Db.CurrentDocuments().FirstOrDefaultAsync(row => row.NetworkKey == key, cancellation) is { } final)
            {
                throw new RefusalException(ErrorCode.Conflict, new Message("NETWORK_HAS_FINAL_DOCUMENT", new { network = key, title = final.Title }));
            }

            return edit;
        }, cancellation);

    private static void RequireNames(IReadOnlyList<Share> shares, string field)
    {
        var names = shares.Select(share => share.Name).Where(name => !string.IsNullOrWhiteSpace(name)).Distinct();
        if (names.Count() < shares.Count)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("SHARES_NEED_NAMES"), new(Field: field));
        }
    }
}
