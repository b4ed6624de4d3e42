using System.Runtime.CompilerServices;
using System.Threading.Channels;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;

namespace HeatGraph.Operations.Networks;

/// <summary>The price book over time: as it once was, and as it changes.</summary>
public sealed class BookHistory(Store store)
{
    /// <summary>A tariff as it was stored at an earlier moment.</summary>
    public async Task<TariffPrices> KnownAtAsync(TariffPrices tariff, DateTimeOffset time, CancellationToken cancellation)
    {
        var network = await store.ReadAsync(db => db.NetworkKnownAtAsync(tariff.Network.Network.Key, time, cancellation));
        if (network?.Tariffs.FirstOrDefault(earlier => earlier.Tariff.Key == tariff.Tariff.Key) is not { } found)
        {
            var moment = new Worded($"{time:O}", $"{time:O}", $"{time:dd.MM.yyyy HH:mm zzz}");
            var name = Worded.Named(tariff.Tariff.Key, tariff.Tariff.Name);
            throw new RefusalException(ErrorCode.NotFound, new Message("TARIFF_NOT_YET_STORED", new { tariff = name, moment }));
        }

        return found;
    }

    /// <summary>The network of a document or run: as it is stored now, or as it was when it was withdrawn.</summary>
    public async ValueTask<NetworkPrices> LatestAsync(string network, CancellationToken cancellation) =>
        store.Book.FindNetwork(network)
        ?? await store.ReadAsync(db => db.WithdrawnNetworkAsync(network, cancellation))
        ?? store.Book.Network(network);

    public Task<ILookup<(string Index, int? BaseYear, string Period), ValueRevision>> RevisionsAsync(
        IReadOnlyList<string> indices, CancellationToken cancellation) => store.ReadAsync(db => db.ValueRevisionsAsync([.. indices], cancellation));

    /// <summary>The prices that each write moves from now on, in one network or in all.</summary>
    /// <param name="stopping">Ends the sequence without an error.</param>
    public IAsyncEnumerable<IReadOnlyList<PriceMove>> FollowAsync(string? network, CancellationToken stopping, CancellationToken cancellation) =>
        MovesSince(store.Book, network is null ? null : store.Book.Network(network).Network.Key, stopping, cancellation);

    private async IAsyncEnumerable<IReadOnlyList<PriceMove>> MovesSince(
        PriceBook seen, string? network, CancellationToken stopping, [EnumeratorCancellation] CancellationToken cancellation)
    {
        // One pending signal is enough, since each comparison is with the newest book. So a slow client holds no queue.
        var signals = Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });
        void Signal() => signals.Writer.TryWrite(true);
        using var shutdown = stopping.Register(() => signals.Writer.TryComplete());
        store.BookChanged += Signal;
        try
        {
            Signal();
            await foreach (var _ in signals.Reader.ReadAllAsync(cancellation))
            {
                var now = store.Book;
                var moves = PriceMove.Between(seen, now).Where(move => network is null || move.Network == network).ToList();
                seen = now;
                if (moves.Count > 0)
                {
                    yield return moves;
                }
            }
        }
        finally
        {
            store.BookChanged -= Signal;
        }
    }
}
