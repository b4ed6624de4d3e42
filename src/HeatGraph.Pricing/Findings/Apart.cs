namespace HeatGraph.Pricing.Findings;

/// <summary>Compares figures by their ratio, since a slip of the pen multiplies.</summary>
internal static class Apart
{
    /// <summary>Whether one is more than so many times the other. Zero and negative figures have no ratio, and are never apart.</summary>
    public static bool ByMoreThan(decimal times, decimal a, decimal b) => a > 0 && b > 0 && Math.Max(a, b) / times > Math.Min(a, b);
}
