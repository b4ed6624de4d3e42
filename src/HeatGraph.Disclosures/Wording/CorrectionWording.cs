using System.Text.RegularExpressions;

namespace HeatGraph.Disclosures.Wording;

/// <summary>What a correction says of the version that it replaces. It reads both sets of <see cref="Figures"/>, whose spelling is fixed.</summary>
internal static partial class CorrectionWording
{
    private const int MostChanges = 8;

    public static string? Of(Disclosure document)
    {
        if (document.Circumstances.Replaces is not { } earlier)
        {
            return null;
        }

        if (!document.IsCorrection)
        {
            return earlier.Correction;
        }

        var number = earlier.Number is null ? "" : $" (Nr.\u00A0{earlier.Number})";
        var opening = $"Berichtigte Fassung. Sie ersetzt die Fassung vom {German.Date(earlier.IssuedOn)}{number}.";
        if (earlier.Figures is not { } issued)
        {
            return opening;
        }

        var changes = document.ChangesSince(issued);
        var told = Lines(document, issued).Concat(changes.Select(change => Describe(document, change))).OfType<string>().Distinct().ToList();
        var listed = told.Count <= MostChanges ? told : [.. told.Take(MostChanges), "weitere Angaben"];
        var whatChanged = told.Count == 0 ? null : $"Geändert hat sich: {string.Join("; ", listed)}.";

        // Nothing is owed on monthly information, so its correction is to nobody's cost.
        return Prose.Join(" ", opening, whatChanged, document is MonthlyInformation ? null : Outcome(issued, document.Figures));
    }

    private static string? Describe(Disclosure document, FigureChange change) => change.Figure switch
    {
        "period" => "der Zeitraum",
        "consumption" => Instead("Verbrauch", change, "kWh") ?? "ob der Verbrauch geschätzt ist",
        "consumption a year earlier" => Instead("Verbrauch im Vorjahr", change, "kWh") ?? "der Vergleich mit dem Vorjahr",
        "consumption in the year so far" => Instead("Verbrauch im Jahr bisher", change, "kWh") ?? "die Angaben zum bisherigen Jahr",
        "gross in the year so far" => Instead("Kosten im Jahr bisher", change, "€") ?? "die Angaben zum bisherigen Jahr",
        "gross" => Instead("Gesamtbetrag brutto", change, "€"),
        "instalments paid" => Instead("gezahlte Abschläge", change, "€"),
        "CO2 cost" => Instead("CO₂-Kosten", change, "€") ?? "die CO₂-Angaben",
        var name => name.Split(' ')[0] switch
        {
            "line" => change.Issued?.Contains("provisional") != change.Current?.Contains("provisional")
                && change is { Issued: not null, Current: not null }
                ? "welche Preise vorläufig sind"
                : null,
            "price" => Price(document, change),
            "fuel" => "der Brennstoffanteil einer Preisänderung",
            "formula" => "eine Formel",
            "rules" => "eine Regel zur Abrechnung",
            "inputs" => "die Werte in einer Formel",
            _ => "die Angaben zur Energiequalität",
        },
    };

    /// <summary>The lines of a bill, added up by component.</summary>
    private static IEnumerable<string> Lines(Disclosure document, Figures issued)
    {
        static Dictionary<string, decimal> Amounts(Figures figures) => figures.Values
            .Where(figure => figure.Key.StartsWith("line ", StringComparison.Ordinal))
            .GroupBy(figure => figure.Key.Split(' ')[1], figure => LineAmount().Matches(figure.Value).Sum(amount => NumberIn(amount.Value)!.Value))
            .ToDictionary(component => component.Key, component => component.Sum());

        var (before, now) = (Amounts(issued), Amounts(document.Figures));
        return
            from key in now.Keys.Union(before.Keys)
            let amounts = (Before: before.GetValueOrDefault(key), Now: now.GetValueOrDefault(key))
            where amounts.Before != amounts.Now
            select $"{NameOf(document, key)} netto {German.Euros(amounts.Now)} statt {German.Euros(amounts.Before)}";
    }

    private static string Price(Disclosure document, FigureChange change)
    {
        var (path, day) = (change.Figure.Split(' ')[1].Split('/'), DateOnly.Parse(change.Figure.Split(' ')[^1]));
        var name = NameOf(document, path[1]);
        var unit = change.Current?.Split(' ').ElementAtOrDefault(4);

        // A notice lists the old price under the day before the change.
        var subject = day < document.Period.From ? $"{name} bisher" : $"{name} ab {German.Date(day)}";
        return Instead($"{subject} netto", change, German.Unit(unit)) ?? subject;
    }

    /// <summary>What the customer owes beyond the earlier version.</summary>
    private static string? Outcome(Figures issued, Figures now)
    {
        static decimal? Of(Figures figures, string name) => NumberIn(figures.Values.GetValueOrDefault(name));
        static string Told(decimal balance) => $"{(balance < 0 ? "ein Guthaben" : "eine Nachzahlung")} von {German.Euros(Math.Abs(balance))}";

        var (before, after) = (Of(issued, "gross") - (Of(issued, "instalments paid") ?? 0), Of(now, "gross") - (Of(now, "instalments paid") ?? 0));
        if (after - before is not { } difference || difference == 0)
        {
            return null;
        }

        var bothSettle = Of(issued, "instalments paid") > 0 && Of(now, "instalments paid") > 0;
        return (bothSettle ? $"Bisher ergab sich {Told(before!.Value)}, jetzt {Told(after!.Value)}. " : "")
            + $"Der Unterschied beträgt {German.Euros(Math.Abs(difference))} zu Ihren {(difference > 0 ? "Lasten" : "Gunsten")}.";
    }

    private static string? Instead(string subject, FigureChange change, string? unit) =>
        (NumberIn(change.Issued), NumberIn(change.Current)) is ({ } before, { } now) && before != now
            ? $"{subject} {German.Amount(now, unit)} statt {German.Amount(before, unit)}"
            : null;

    private static decimal? NumberIn(string? figure) => figure is null ? null : Exact.TryParse(figure.Split(' ')[0]);

    private static string NameOf(Disclosure document, string key) => document.Network.Tariffs
        .SelectMany(tariff => tariff.Components.Concat<INamed>(tariff.Surcharges))
        .FirstOrDefault(named => named.Key == key)?.Name ?? key;

    [GeneratedRegex("(?<== )-?[0-9.]+")]
    private static partial Regex LineAmount();
}
