namespace HeatGraph.Import.Text;

/// <summary>A number in a message about its separators. Thousands are not marked, as that would repeat the doubt.</summary>
internal sealed record Ungrouped(decimal? Number) : IParameter
{
    public string Value => $"{Number}";

    public string For(Reader reader) => reader.ReadsGerman ? Value.Replace('.', ',') : Value;
}
