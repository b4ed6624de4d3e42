using System.Text.RegularExpressions;

namespace HeatGraph.Import.Text;

/// <summary>
/// The apostrophe that keeps text in a CSV file as it is. In front it stops a spreadsheet from running the text as a formula, and the
/// import from mending it. At either end it keeps white space from being trimmed. Any other apostrophe, as in 't Hooft, is text.
/// </summary>
internal static partial class TextGuard
{
    public static string Add(string text) => $"{(NeedsFront().IsMatch(text) ? "'" : "")}{text}{(NeedsEnd().IsMatch(text) ? "'" : "")}";

    public static string Remove(string text)
    {
        var open = text is [.., '\''] && NeedsEnd().IsMatch(text) ? text[..^1] : text;
        return open is ['\'', ..] && NeedsFront().IsMatch(open) ? open[1..] : open;
    }

    /// <summary>Whether it is a long number that a spreadsheet has cut down to something like 1,23457E+11.</summary>
    public static bool IsShortenedNumber(string text) => text.Contains('+') && ShortenedNumber().IsMatch(text);

    [GeneratedRegex(@"^('*[-=+@–\s]|'+[0-9]|[0-9][0-9.,]*E\+)")]
    private static partial Regex NeedsFront();

    [GeneratedRegex(@"\s'*\z", RegexOptions.RightToLeft)]
    private static partial Regex NeedsEnd();

    [GeneratedRegex(@"^[0-9]([.,][0-9]+)?E\+[0-9]+\z")]
    private static partial Regex ShortenedNumber();
}
