using System.Collections;
using System.Globalization;
using System.Text.Json;

namespace HeatGraph.Messages;

/// <summary>How ordinary values read in each language. Users' text is never translated or searched for placeholders.</summary>
public static class Parameter
{
    private static readonly NumberFormatInfo GermanNumbers = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    public static IParameter Of(object? value) => value switch
    {
        IParameter parameter => parameter,
        null => Plain(""),
        DateOnly day => new Worded($"{day:O}", $"{day:O}", $"{day:dd.MM.yyyy}"),
        decimal number => new Worded($"{number}", $"{number}", number.ToString($"N{number.Scale}", GermanNumbers)),
        Enum member => new EnumMember(member),
        IEnumerable items and not string => Joined(", ", items),
        // Whole numbers stay plain, because most are years or line numbers.
        _ => Plain($"{value}"),
    };

    /// <summary>A large count, with its thousands marked.</summary>
    public static IParameter Grouped(int count) => new Worded($"{count}", $"{count:N0}", count.ToString("N0", GermanNumbers));

    /// <summary>A list with another separator than the comma, such as a space between sentences.</summary>
    public static IParameter Joined(string separator, IEnumerable items) => new Series(separator, [.. items.Cast<object?>().Select(Of)]);

    internal static IReadOnlyDictionary<string, IParameter> AllOf(object? parameters) =>
        parameters?.GetType().GetProperties().ToDictionary(property => property.Name, property => Of(property.GetValue(parameters))) ?? [];

    private static Worded Plain(string text) => new(text, text, text);

    /// <summary>Worded by the entry "Type.Member".</summary>
    private sealed record EnumMember(Enum Member) : IParameter
    {
        public string Value => JsonNamingPolicy.SnakeCaseUpper.ConvertName(Member.ToString());

        public string For(Reader reader) => Catalogue.Word(Member, reader);
    }

    private sealed record Series(string Separator, IReadOnlyList<IParameter> Items) : IParameter
    {
        public string Value => string.Join(", ", Items.Select(item => item.Value));

        public string For(Reader reader) => string.Join(Separator, Items.Select(item => item.For(reader)));
    }
}
