using HeatGraph.Pricing;

namespace HeatGraph.Storage.Changes;

/// <summary>How the audit log names what is changed: one of these, and then its key.</summary>
public static class Subjects
{
    public const string Network = "network/";
    public const string Index = "index/";
    public const string Customer = "customer/";
    public const string Contract = "contract/";

    /// <summary>Those of one weather station.</summary>
    public const string DegreeDays = "degreeDays/";

    /// <summary>Those of all postcodes for one period.</summary>
    public const string ClimateFactors = "climateFactors/";

    /// <summary>The whole subject of an erasure or a purge, which names nobody.</summary>
    public const string Erasure = "erasure";

    internal static string KeyOf(string subject) => subject[(subject.IndexOf('/') + 1)..];

    internal static string OfFactors(DateRange period) => $"{ClimateFactors}{period.From:O}/{period.To:O}";
}
