using System.Globalization;
using System.Text.RegularExpressions;
using HeatGraph.Import.Tables;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Files;

/// <summary>A cell of a workbook that holds something.</summary>
/// <param name="Line">From 1.</param>
/// <param name="Column">From 0.</param>
internal readonly record struct FilledCell(int Line, int Column, Cell Cell);

/// <summary>A sheet's cells, row by row. They must be read before the next sheet is asked for.</summary>
internal sealed record Sheet(string Name, IEnumerable<FilledCell> Cells);

/// <summary>Gives back what was typed into a workbook's cell, from its value and its number format.</summary>
internal static partial class SheetCells
{
    public static Cell Failed { get; } = new("#ERROR", CellKind.Error);

    public static bool IsDateFormat(string format) => Literals().Replace(format, "").Any("dmyhsDMYHS".Contains);

    /// <summary>Excel keeps 15 digits of what is typed; the rest of a double is noise. A format such as 00000 or 0.00 holds the zeros.</summary>
    public static Cell Of(double number, string format)
    {
        if (!(Math.Abs(number) < 1e15))
        {
            return new($"{number:G15}", CellKind.Number);
        }

        var typed = decimal.Parse($"{number:E14}", NumberStyles.Float, CultureInfo.InvariantCulture);
        typed = Math.Round(typed, Exact.MaxDecimals).WithoutTrailingZeros();
        if (typed.Scale == 0 && PaddingFormat().IsMatch(format))
        {
            return new(typed.ToString(format, CultureInfo.InvariantCulture), CellKind.Number);
        }

        var isPercent = format.Contains('%') && Literals().Replace(format, "").Contains('%');
        return new($"{typed.WithAtLeast(DecimalsShown().Match(format).Length)}", isPercent ? CellKind.Percent : CellKind.Number);
    }

    /// <summary>Midnight is a time only where the format shows one. A time without a day falls in 1899.</summary>
    public static Cell Of(DateTime time, string format)
    {
        var shown = Literals().Replace(format, "").ToLowerInvariant();
        var second = time.AddMilliseconds(500);
        if (time.Year < 1900 && shown.Contains('h'))
        {
            return new($"{second:HH:mm:ss}");
        }

        if (!shown.Contains('d') && !shown.Contains('h'))
        {
            return new($"{time:yyyy-MM-dd}", CellKind.Month);
        }

        return new(shown.Contains('h') || second.TimeOfDay.TotalSeconds >= 1 ? $"{second:yyyy-MM-dd HH:mm:ss}" : $"{second:yyyy-MM-dd}");
    }

    /// <summary>Zeros, perhaps with fixed text among them, as in "K-"0000.</summary>
    [GeneratedRegex("""^("[^"]*"|\\.|-)*00(0|\\.|-)*\z""")]
    private static partial Regex PaddingFormat();

    [GeneratedRegex(@"(?<=0\.)0{1,12}")]
    private static partial Regex DecimalsShown();

    [GeneratedRegex("""\[[^\]]*\]|"[^"]*"|[\\_*].|General|Standard""", RegexOptions.IgnoreCase)]
    private static partial Regex Literals();
}
