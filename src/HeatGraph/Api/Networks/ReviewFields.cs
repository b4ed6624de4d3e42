using System.Text;
using HeatGraph.Api.Access;
using HeatGraph.Import.Export;
using HeatGraph.Operations.Due;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Review;
using HeatGraph.Storage;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Networks;

/// <summary>What staff look at before and after a price adjustment.</summary>
[ExtendObjectType<NetworkNode>]
internal static class ReviewFields
{
    /// <summary>Each clause, past ones too, with the figures that a lawyer would compare.</summary>
    [AllowStaff]
    public static IReadOnlyList<ClauseReview>? GetClauseReviews([Parent] NetworkNode network, Store store, Budget budget)
    {
        budget.Spend(24);
        return ClauseReview.All(store.Book.Network(network.Key));
    }

    /// <summary>Its next adjustment and its latest: the values that they lack, and whether sheet and notices have been issued.</summary>
    /// <param name="on">The day as of which to look; today by default.</param>
    [AllowStaff]
    public static async Task<DueWork?> GetDueAsync([Parent] NetworkNode network, DateOnly? on, Store store, Budget budget, IResolverContext context)
    {
        budget.Spend(24);
        return await context.Service<DueList>().OfAsync(store.Book.Network(network.Key), DayOf(on, context), context.RequestAborted);
    }

    /// <summary>Its row for the industry's price platform: one for each tariff in force.</summary>
    /// <param name="on">The day of the prices; today by default.</param>
    [AllowStaff]
    public static IReadOnlyList<PlatformRow>? GetPlatformRows([Parent] NetworkNode network, DateOnly? on, IResolverContext context)
    {
        RequestScope.Of(context).Budget.Spend(36);
        return PlatformRow.All(context.Service<Store>().Book.Network(network.Key), DayOf(on, context));
    }

    /// <summary>The platform's rows as CSV for German Excel. Save it as UTF-8; it starts with the byte order mark.</summary>
    /// <param name="on">The day of the prices; today by default.</param>
    [AllowStaff]
    public static string? GetPlatformCsv([Parent] NetworkNode network, DateOnly? on, IResolverContext context)
    {
        using var csv = new MemoryStream();
        PlatformCsv.Write(csv, GetPlatformRows(network, on, context)!);
        return Encoding.UTF8.GetString(csv.ToArray());
    }

    private static DateOnly DayOf(DateOnly? on, IResolverContext context) => context.Service<TimeProvider>().DayOr(on);
}
