namespace HeatGraph.Access;

/// <summary>What a token's holder may do, beyond reading what is public.</summary>
public enum Role
{
    /// <summary>Reads their own contracts, breakdowns and final documents.</summary>
    Customer,

    /// <summary>Reads those of every customer, and submits readings.</summary>
    Portal,

    /// <summary>Reads everything, manages templates and generates documents.</summary>
    Legal,

    /// <summary>Does everything, including changes to tariffs, indices and contracts.</summary>
    Admin,
}
