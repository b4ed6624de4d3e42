using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace HeatGraph.Storage.Sqlite;

/// <summary>The driver writes the same text, but reads it with the general date parser, which is many times slower.</summary>
internal sealed class IsoDay() : ValueConverter<DateOnly, string>(day => day.ToString("O"), text => Read(text))
{
    public static DateOnly Read(ReadOnlySpan<char> text) => new(int.Parse(text[..4]), int.Parse(text[5..7]), int.Parse(text[8..]));

    // A converter is an expression tree, which cannot hold a span.
    private static DateOnly Read(string text) => Read(text.AsSpan());
}
