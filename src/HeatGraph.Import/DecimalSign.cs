namespace HeatGraph.Import;

/// <summary>What separates the decimals of a number. The other sign then groups thousands.</summary>
public enum DecimalSign
{
    /// <summary>3.500 is three and a half.</summary>
    Point,

    /// <summary>3.500 is three and a half thousand, as in German.</summary>
    Comma,
}
