using System.Runtime.CompilerServices;
using System.Threading.Channels;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using Microsoft.Extensions.Hosting;

namespace HeatGraph.Prices;

[ExtendObjectType(OperationTypeNames.Subscription)]
public static class PriceSubscriptions
{
    /// <summary>
    /// Reports the prices that a write has moved, whichever replica or command made it. Writes that come faster than they are read
    /// are reported as one. It does not report that a day has come on which an already known price starts.
    /// </summary>
    /// <param name="network">Only moves in this network, by key.</param>
    [Subscribe(With = nameof(FollowAsync))]
    public static IReadOnlyList<PriceMove> PricesChanged(string? network, [EventMessage] IReadOnlyList<PriceMove> moves) => moves;

    [GraphQLIgnore]
    public static IAsyncEnumerable<IReadOnlyList<PriceMove>> FollowAsync(
        string? network, Store store, IHostApplicationLifetime lifetime, CancellationToken cancellation) =>
        MovesSince(store.Book, network is null ? null : store.Book.Network(network).Network.Key, store, lifetime.ApplicationStopping, cancellation);

    private static async IAsyncEnumerable<IReadOnlyList<PriceMove>> MovesSince(
        PriceBook seen, string? network, Store store, CancellationToken stopping, [EnumeratorCancellation] CancellationToken cancellation)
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
