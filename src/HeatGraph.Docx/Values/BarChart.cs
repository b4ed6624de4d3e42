namespace HeatGraph.Docx;

/// <summary>A column chart that Word draws itself. One without bars prints nothing.</summary>
public sealed record BarChart(string Title, string AltText, string ValueUnit, IReadOnlyList<Bar> Bars)
{
    /// <summary>Whether it is 33 mm high instead of 50, for a letter that is to fit on one page.</summary>
    public bool IsCompact { get; init; }
}

/// <summary>A column as high as <paramref name="Value"/>, with <paramref name="ValueText"/> printed above it.</summary>
public sealed record Bar(string Label, decimal Value, string ValueText);
