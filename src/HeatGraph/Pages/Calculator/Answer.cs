using System.Globalization;
using System.Text.RegularExpressions;
using HeatGraph.Pricing.Billing;

namespace HeatGraph.Pages.Calculator;

/// <summary>What someone typed into a field, and what it means.</summary>
public sealed partial record Answer(Question Question, string Typed)
{
    private const int MaxFlats = 100_000;
    private static readonly string[] DayFormats = ["yyyy-MM-dd", "d.M.yyyy"];

    public decimal? Number => Question.Kind == AnswerKind.Choice ? Exact.TryParse(Typed.Replace(',', '.'))
        : GermanNumber().IsMatch(Typed) ? Exact.TryParse(Grouping().Replace(Typed, "").Replace(',', '.'))
        : null;

    public DateOnly? Day => DateOnly.TryParseExact(Typed, DayFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
        && day >= DateRange.FirstDay && day <= DateRange.LastDay ? day : null;

    /// <summary>What to do about it, in German; null if it can be used.</summary>
    public string? Mistake => Question.Kind switch
    {
        AnswerKind.Choice => Question.Choices.Any(choice => choice.Value == Typed) ? null : "Bitte wählen Sie einen Eintrag.",
        _ when Typed.Length == 0 => "Bitte füllen Sie dieses Feld aus.",
        AnswerKind.Day => Day is null ? "Bitte geben Sie ein Datum wie 31.12.2025 an." : null,
        _ when !GermanNumber().IsMatch(Typed) => "Bitte geben Sie eine Zahl wie 12.500 oder 7,5 an, mit Komma vor den Nachkommastellen.",
        _ when Number is not { } number || !Exact.IsWithinLimits(number) => "Diese Zahl hat zu viele Stellen.",
        AnswerKind.Amount when Number < 0 => "Bitte geben Sie 0 oder mehr an.",
        AnswerKind.Size when Number <= 0 => "Bitte geben Sie mehr als 0 an.",
        AnswerKind.Count when Number < 1 || Number > MaxCount || Number % 1 != 0 => $"Bitte geben Sie eine ganze Zahl von 1 bis {MaxCount} an.",
        _ => null,
    };

    private int MaxCount => Question.Name == Question.Meters ? Quote.MaxMeters : MaxFlats;

    // A point only groups thousands. "7.5" is refused rather than guessed at.
    [GeneratedRegex(@"^-?([0-9]+|[1-9][0-9]{0,2}([. \u00A0][0-9]{3})+)(,[0-9]+)?\z")]
    private static partial Regex GermanNumber();

    [GeneratedRegex(@"[. \u00A0]")]
    private static partial Regex Grouping();
}
