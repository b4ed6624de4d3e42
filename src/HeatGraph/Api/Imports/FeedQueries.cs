using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Api.Contracts;
using HeatGraph.Operations;
using HeatGraph.Operations.Contracts;
using HeatGraph.Storage;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Imports;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class FeedQueries
{
    /// <summary>The meters that count on a month's last day and have no reading for it, in the order of their contracts.</summary>
    /// <param name="month">The month, such as "2026-11".</param>
    /// <param name="network">Only those in the network with this key.</param>
    /// <param name="isRemotelyReadable">Only those that can be read remotely, or only those that cannot.</param>
    [Allow(Role.Portal, Role.Clerk, Role.Legal), UsePaging(ConnectionName = "MissingReading")]
    public static Task<Connection<MissingReading>> GetMissingReadingsAsync(
        CalendarMonth month, string? network, bool? isRemotelyReadable, Store store, Caller caller, IResolverContext context)
    {
        var day = month.Days.To;
        var search = new UnreadMeters(store, caller, day)
        {
            Network = network is null ? null : store.Book.Network(network).Network.Key,
            IsRemotelyReadable = isRemotelyReadable,
        };
        return search.ListAsync(context.Keyset()).ToConnectionAsync(found => new MissingReading(
            new(found.Contract), new(found.Contract.Number, found.Meter), day, ReadingNode.LastBefore(day, found.Meter)));
    }
}

/// <summary>A meter that lacks a reading.</summary>
/// <param name="Contract">The contract that it counts for.</param>
/// <param name="Meter">The meter.</param>
/// <param name="On">The day for which it has none.</param>
/// <param name="LastReading">Its last reading before that day; null if it has none.</param>
public sealed record MissingReading(ContractNode Contract, MeterNode Meter, DateOnly On, ReadingNode? LastReading);
