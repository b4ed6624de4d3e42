namespace HeatGraph.Pricing.Tariffs;

/// <summary>Whom a row of a table is for. Rows are told apart across versions by this, since an inserted row renumbers the others.</summary>
/// <param name="Term">What chooses the row; null where there is no table.</param>
[method: System.Text.Json.Serialization.JsonConstructor]
public sealed record Coverage(string? Term, Band Band)
{
    public Coverage(ComponentVersion version, Tier tier)
        : this(version.Tiering?.By, tier.Band)
    {
    }

    /// <summary>Whether some customer can fall under both. Tables by different terms cut across each other.</summary>
    public bool Overlaps(Coverage other) => Term is null || Term != other.Term || Band.Overlaps(other.Band);
}
