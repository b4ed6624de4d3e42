namespace HeatGraph.Import.Yaml;

/// <summary>A number that may have its unit beside it, such as 500 MWh.</summary>
internal sealed record Amount(decimal Value, string? Unit = null)
{
    public static Amount? Of(decimal? value) => value is { } number ? new(number) : null;

    /// <summary>The text up to its last digit before a unit, and the rest.</summary>
    public static (string Number, string? Unit) Split(string text)
    {
        var start = text.Index().FirstOrDefault(each => char.IsLetter(each.Item) || each.Item is '°' or '€' or '%').Index;
        return start == 0 ? (text, null) : (text[..start].TrimEnd(), text[start..]);
    }

    public override string ToString() => Unit is null ? $"{Value}" : $"{Value} {Unit}";
}
