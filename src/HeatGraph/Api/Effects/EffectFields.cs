using System.Runtime.CompilerServices;
using System.Text;
using System.Threading.Channels;
using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Effects;
using HeatGraph.Pricing.Effects;
using HeatGraph.Storage;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Effects;

internal static class EffectTypes
{
    public static IRequestExecutorBuilder AddEffectTypes(this IRequestExecutorBuilder schema) => schema
        .AddTypeExtension(typeof(EffectQueries))
        .AddTypeExtension(typeof(EffectSubscriptions))
        .Expose<EffectTotals>(type => type.Description("The effect on all contracts together."));
}

[ExtendObjectType(OperationTypeNames.Query)]
internal static class EffectQueries
{
    /// <summary>It goes through every contract, so one request may ask for only a few.</summary>
    private const int MonthsCharged = Limits.Months / 6;

    /// <summary>What a network's contracts pay in a year under today's data and under other data. Nothing is stored.</summary>
    [AllowStaff]
    public static async Task<EffectAnswer?> GetCustomerEffectAsync(CustomerEffectInput input, IResolverContext context) =>
        await CalculateAsync(input, context, progress: null, context.RequestAborted);

    /// <summary>What two clauses give over the same past index values, also on days on which they did not hold. Nothing is stored.</summary>
    [AllowStaff]
    public static async Task<BackTest?> GetBackTestAsync(BackTestInput input, Store store, Budget budget, IResolverContext context)
    {
        var (first, second) = (input.First.ToChoice(), (input.Second ?? input.First).ToChoice());
        var order = new BackTestOrder(input.Network, first, second, budget.Spend(input.From, input.To))
        {
            Tier = input.Tier,
            YearlyKwh = input.YearlyConsumptionKwh,
        };
        return order.Run(input.Other is null ? Alternative.To(store.Book) : await input.Other.ReadAsync(input.Network, context));
    }

    internal static async Task<EffectAnswer> CalculateAsync(
        CustomerEffectInput input, IResolverContext context, Action<int, int>? progress, CancellationToken cancellation)
    {
        RequestScope.Of(context).Budget.Spend(MonthsCharged);
        var effects = context.Service<CustomerEffects>();
        var csv = new MemoryStream();
        var order = new EffectOrder(input.Network, input.Year, await input.Other.ReadAsync(input.Network, context))
        {
            HoldsLastPrices = input.HoldLastPrices,
            Csv = csv,
            Progress = progress,
        };

        // SQLite answers synchronously, and would keep a subscriber from hearing any progress.
        return new(await Task.Run(() => effects.CalculateAsync(order, cancellation), cancellation), csv);
    }
}

[ExtendObjectType(OperationTypeNames.Subscription)]
internal static class EffectSubscriptions
{
    /// <summary>Calculates what the query customerEffect does, and reports how far it is. The last event has the effect.</summary>
    [AllowStaff, Subscribe(With = nameof(FollowAsync))]
    public static EffectProgress CustomerEffectProgress(CustomerEffectInput input, [EventMessage] EffectProgress progress) => progress;

    /// <summary>The attribute guards only the events, so the caller is checked here too, before any work is done.</summary>
    [GraphQLIgnore]
    public static IAsyncEnumerable<EffectProgress> FollowAsync(CustomerEffectInput input, IResolverContext context, CancellationToken cancellation)
    {
        RequestScope.Of(context).Caller.Require([Role.Clerk, Role.Legal]);
        var events = Channel.CreateUnbounded<EffectProgress>();
        var answer = EffectQueries.CalculateAsync(input, context, (done, total) => events.Writer.TryWrite(new(done, total)), cancellation);
        _ = answer.ContinueWith(_ => events.Writer.Complete(), TaskScheduler.Default);
        return EventsAsync(events.Reader, answer, cancellation);
    }

    private static async IAsyncEnumerable<EffectProgress> EventsAsync(
        ChannelReader<EffectProgress> events, Task<EffectAnswer> answer, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var last = new EffectProgress(0, 0);
        await foreach (var progress in events.ReadAllAsync(cancellation))
        {
            yield return last = progress;
        }

        yield return last with { Answer = answer };
    }
}

/// <summary>How far the calculation of an effect has come.</summary>
/// <param name="Done">How many contracts have been priced.</param>
/// <param name="Total">How many there are.</param>
public sealed record EffectProgress(int Done, int Total)
{
    internal Task<EffectAnswer>? Answer { get; init; }

    /// <summary>The effect, in the last event; null before that. If the calculation was refused, the last event has the error here.</summary>
    public async Task<EffectAnswer?> GetEffectAsync() => Answer is null ? null : await Answer;
}

/// <summary>What a network's contracts pay in a year under today's data and under other data.</summary>
[GraphQLName("CustomerEffect")]
public sealed class EffectAnswer(CustomerEffect effect, MemoryStream csv)
{
    /// <summary>The revenues, the spread, the extremes, and the contracts that cannot be priced.</summary>
    public EffectTotals Totals => effect.Totals;

    /// <summary>Which consumption is priced, in words.</summary>
    public string Consumption => effect.Consumption;

    public Message ConsumptionText => effect.ConsumptionText;

    /// <summary>The prices that stand in under today's data, where that was asked for.</summary>
    public IReadOnlyList<HeldPrice> HeldBefore => effect.HeldBefore;

    /// <summary>The prices that stand in under the other data, where that was asked for.</summary>
    public IReadOnlyList<HeldPrice> HeldAfter => effect.HeldAfter;

    /// <summary>What was given and left aside, and the errors that the other data would bring.</summary>
    public IReadOnlyList<Problem> Warnings => effect.Warnings;

    /// <summary>A row for each contract, as CSV for German Excel. Save it as UTF-8; it starts with the byte order mark.</summary>
    public string Csv => Encoding.UTF8.GetString(csv.GetBuffer(), 0, (int)csv.Length);
}
