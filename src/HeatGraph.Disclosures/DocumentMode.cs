namespace HeatGraph.Disclosures;

/// <summary>Whether a document is for checking or for issuing.</summary>
public enum DocumentMode
{
    /// <summary>Always possible. It says ENTWURF and marks each gap where it occurs.</summary>
    Draft,

    /// <summary>Fit to issue. It is refused while a blocking item of the compliance check is missing.</summary>
    Final,
}
