namespace HeatGraph.Access;

/// <summary>What a token's holder may do, beyond reading what is public.</summary>
public enum Role
{
    /// <summary>Reads their own contracts, breakdowns and final documents.</summary>
    Customer,

    /// <summary>Reads those of every customer, and submits readings.</summary>
    Portal,

    /// <summary>Reads everything, accepts findings, manages templates and generates documents.</summary>
    Legal,

    /// <summary>Does everything, and alone may erase a customer.</summary>
    Admin,

    /// <summary>Reads everything, keeps tariffs, indices, contracts and readings, and generates documents.</summary>
    Clerk,
}
