using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures.Wording;

/// <summary>Which values of an index count, where they come from, and how its base year moved.</summary>
internal static class IndexWording
{
    public static string Window(ClauseInput input) => Prose.Join(
        " ",
        $"Es zählt {Window(input.Window)}{(input.Rounding is { } rounding ? $", {ClauseWording.Rounded(rounding)}" : "")}.",
        input.BaseMonths is { } months ? $"Der Basiswert ist das Mittel für {German.PeriodName(months)}." : null,
        input.StandIn switch
        {
            StandIn.LatestWindow => "Solange Werte fehlen, gilt vorläufig der letzte vollständige Bezugszeitraum.",
            StandIn.LatestMonths => "Solange Werte fehlen, gelten vorläufig ebenso viele der zuletzt veröffentlichten Monate.",
            _ => null,
        })!;

    /// <summary>The period behind a value.</summary>
    public static string Reference(InputValue value)
    {
        var period = value.Values is not [var only] ? $"Mittel {German.PeriodName(value.Span)}"
            : only.Period.IsRun ? $"veröffentlichtes Mittel {German.PeriodName(value.Span)}"
            : value.Index.SeriesOn(value.BaseYear)?.Frequency == Frequency.InForce ? $"gültig seit {German.Date(only.Period.Start)}"
            : German.PeriodName(only.Period.Range);
        var chained = value.Rebasings.LastOrDefault(step => step.Rebasing.Method == RebasingMethod.ChainValues);
        return Prose.Join(
            ", ",
            period,
            chained is null ? null : $"umgerechnet aus {German.Number(chained.Before)}",
            value.IsStandIn ? "ersatzweise" : value.IsProvisional ? "vorläufig" : null)!;
    }

    public static Phrase? Source(PriceIndex index, IEnumerable<int?> baseYears, Gaps gaps)
    {
        var source = index.Source;
        var codes = baseYears.Select(year => index.SeriesOn(year)?.Code ?? source.Code).OfType<string>().Distinct().ToList();
        var wanting = Prose.Join(" und ", codes.Count == 0 ? "Code" : null, source.Url is null ? "Link" : null);
        return Prose.Phrases(
            " · ",
            Prose.Join(": ", source.Publisher, source.Title),
            source.Table,
            codes.Count > 0 ? $"Code {Prose.List(codes)}" : null,
            Prose.Link(source.Url),
            !source.IsIdentified ? gaps.Mark("Herausgeber und Titel") : wanting is null ? null : gaps.Mark(wanting));
    }

    /// <param name="step">Its figures; null where no price could be worked out with it.</param>
    public static string Rebasing(ClauseInput input, Rebasing rebasing, RebasingStep? step)
    {
        var factor = rebasing.Factor is { } value ? German.Number(value) : null;
        var rounded = rebasing.Rounding is { } rounding ? $", {ClauseWording.Rounded(rounding)}" : "";
        var result = step is null ? "" : $": {German.Number(step.After)} statt {German.Number(step.Before)}";
        return $"Umstellung auf {rebasing.BaseYear} = 100 am {German.Date(rebasing.From)}: " + rebasing.Method switch
        {
            RebasingMethod.ChainBase when step is not null =>
                $"Basiswert {German.Number(step.Before)} × Verkettungsfaktor {factor} ergibt {German.Number(step.After)}{rounded}.",
            RebasingMethod.ChainBase => $"Der Basiswert wird mit dem Verkettungsfaktor {factor} multipliziert{rounded}.",
            RebasingMethod.ChainValues => $"Der Basiswert bleibt; die neuen Werte werden mit dem Verkettungsfaktor {factor} multipliziert{rounded}.",
            RebasingMethod.RestateBase when input.BaseMonths is { } months =>
                $"Der Basiswert wird für {German.PeriodName(months)} aus der neuen Reihe gemittelt{result}.",
            RebasingMethod.RestateBase => $"Der Basiswert wird aus der neuen Reihe bestimmt{result}.",
            _ => $"Der neue Basiswert ist {German.Number(rebasing.BaseValue!.Value)}.",
        };
    }

    private static string Window(Window window) => window switch
    {
        MeanWindow mean => Mean(mean),
        ValueOfMonth { Month: 0 } => "der Wert, der den Monat der Anpassung umfasst",
        ValueOfMonth key => $"der Wert, der den {Math.Abs(key.Month)}.\u00A0Monat {Side(key.Month)} der Anpassung umfasst",
        ValueInForce { Month: not 0 and var month } =>
            $"der Wert, der {(Math.Abs(month) == 1 ? "einen Monat" : $"{Math.Abs(month)}\u00A0Monate")} {Side(month)} der Anpassung gilt",
        _ => "der Wert, der am Tag der Anpassung gilt",
    };

    private static string Mean(MeanWindow window)
    {
        var span = window switch
        {
            MeanOfYear { Year: 0 } => "des Lieferjahres",
            MeanOfYear { Year: -1 } => "des Vorjahres",
            MeanOfYear other => $"des {Math.Abs(other.Year)}.\u00A0Kalenderjahres {Side(other.Year)} der Anpassung",
            MeanOfMonths { Last: < 0 } months when months.First == months.Last => $"des {-months.First}.\u00A0Monats vor der Anpassung",
            MeanOfMonths { Last: < 0 } months => $"des {-months.First}. bis {-months.Last}.\u00A0Monats vor der Anpassung",
            MeanOfMonths months => $"vom {Month(months.First)} bis zum {Month(months.Last)}",
            _ => "des Bezugszeitraums",
        };
        return Prose.Join(
            ", ",
            $"das Mittel {span}",
            window.Weights.Count > 0 ? $"der Reihe nach gewichtet mit {string.Join("; ", window.Weights.Select(German.Number))}" : null,
            window.KeyDates.Count > 0 ? $"aus den Werten vom {Prose.List(window.KeyDates.Select(German.Date))}" : null,
            window.OrNextTradingDay ? "ersatzweise vom nächsten Handelstag" : null)!;

        static string Month(int offset) => offset == 0 ? "Monat der Anpassung" : $"{Math.Abs(offset)}.\u00A0Monat {Side(offset)} der Anpassung";
    }

    private static string Side(int offset) => offset < 0 ? "vor" : "nach";
}
