using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Formulas;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Disclosures.Wording;

/// <summary>A clause in words, as AVBFernwärmeV § 24 Abs. 4 Satz 2 wants it generally understandable.</summary>
internal static class ClauseWording
{
    public static string Role(InputRole role) => role switch
    {
        InputRole.Fuel => "Brennstoffkosten",
        InputRole.Market => "Wärmemarkt",
        _ => "sonstige Kosten",
    };

    public static string Meaning(Constant constant) =>
        (constant.Name ?? (constant.YearsSince is { } year ? $"Kalenderjahre seit {year}" : "Festwert"))
        + (constant.Role is { } role ? $" ({Role(role)})" : "");

    public static string? Weights(ClauseWeights? weights)
    {
        if (weights is null)
        {
            return null;
        }

        (decimal Percent, string What)[] moving =
            [(weights.FuelPercent, "den Brennstoffkosten"), (weights.CostPercent, "sonstigen Kosten"), (weights.MarketPercent, "dem Wärmemarkt")];
        var parts = moving.Where(part => part.Percent != 0).Select(part => $"zu {Percent(part.Percent)} {part.What}").ToList();
        var opening = parts.Count == 1 && weights.FixedPercent == 0 ? "Der Preis folgt" : "Gemessen an den Basiswerten folgt der Preis";
        return parts.Count == 0 ? null : $"{opening} {Prose.List(parts)}" + weights.FixedPercent switch
        {
            > 0 => $"; {Percent(weights.FixedPercent)} sind fest.",
            < 0 => $"; ein fester Abzug macht {Percent(-weights.FixedPercent)} aus.",
            _ => ".",
        };

        static string Percent(decimal value) => German.Percent(value.WithoutTrailingZeros());
    }

    /// <summary>When the price moves, what limits it, and how it is rounded.</summary>
    public static string Rules(Price price)
    {
        var clause = price.Version.Clause!;
        var functions = clause.Formula.Root.SelfAndDescendants().OfType<FunctionCall>().Select(call => call.Function).Distinct();
        var stages = clause.StageRoundings.Where(stage => stage.Stage != RoundingStage.Mean)
            .Select(stage => $"{Subject(stage.Stage)} wird {Rounded(stage.Rounding)}.");
        return Prose.Join(
            " ",
            [
                clause.FirstAdjustment is { } first ? $"Bis zur ersten Anpassung am {German.Date(first)} gilt der Basispreis." : null,
                OtherBaseSymbols(clause),
                Dates(clause),
                clause.References.Count > 0
                    ? $"Der Preis ändert sich an jedem Tag, an dem sich {string.Join(" oder ", clause.References)} ändert."
                    : null,
                clause.AppliesToSum ? RuleWording.SumOfZones : null,
                clause.IsChained ? "Jede Anpassung geht vom letzten Preis und von den zuletzt verwendeten Indexwerten aus." : null,
                clause.ChainsBeforeLimits ? "Als letzter Preis zählt dabei das Ergebnis ohne Ober- und Untergrenze." : null,
                clause.ThresholdPercent is { } threshold
                    ? $"Der Preis ändert sich nur, wenn das Ergebnis um mehr als {German.Percent(threshold)} von ihm abweicht."
                    : null,
                .. functions.Select(Explain),
                .. stages,
                $"Der Preis in {German.Unit(price.Component.Unit)} wird {Rounded(clause.Rounding)}.",
                clause.GrossBasis is { } gross
                    ? $"Er enthält {German.Percent(gross.VatPercent)} Umsatzsteuer; der Nettopreis daraus wird {Rounded(gross.NetRounding)}."
                    : null,
            ])!;
    }

    public static string Rounded(Rounding rounding)
    {
        var places = rounding.Decimals switch { 0 => "ganze Zahlen", 1 => "eine Nachkommastelle", var many => $"{many}\u00A0Nachkommastellen" };
        return rounding.Mode switch
        {
            RoundingMode.Truncate => $"auf {places} abgerundet",
            RoundingMode.Up => $"auf {places} aufgerundet",
            RoundingMode.HalfToEven => $"auf {places} gerundet (bei genau der Hälfte zur geraden Ziffer)",
            _ => $"kaufmännisch auf {places} gerundet",
        };
    }

    /// <summary>The templates say that a base has a zero.</summary>
    private static string? OtherBaseSymbols(Clause clause)
    {
        var symbols = clause.Inputs.Select(input => input.OwnBaseSymbol).Prepend(clause.BasePriceSymbol).OfType<string>()
            .Where(symbol => !symbol.EndsWith('0')).ToList();
        return symbols.Count == 0 ? null : $"Zu den Ausgangswerten {(symbols.Count == 1 ? "gehört" : "gehören")} hier auch {Prose.List(symbols)}.";
    }

    private static string? Dates(Clause clause)
    {
        var schedules = clause.Inputs.GroupBy(input => When(input.Schedule), input => input.Symbol).ToList();
        var own = clause.AdjustsOn.Count > 0 ? When(new(clause.AdjustsOn)) : null;
        return schedules switch
        {
            [] => own is null ? null : $"Angepasst wird {own}.",
            [var only] => $"Angepasst wird {only.Key}.",
            _ => $"Angepasst wird {string.Join("; ", schedules.Select(same => $"für {Prose.List(same)} {same.Key}"))}.",
        };
    }

    private static string When(Schedule schedule) => Prose.Join(
        " sowie ",
        schedule.Dates.Count == 12 && schedule.Dates.All(date => date.Day == 1) ? "zum Ersten jedes Monats"
        : schedule.Dates.Count > 0 ? $"zum {Prose.List(schedule.Dates.Select(German.Date))}"
        : null,
        schedule.OnChange ? "an dem Tag, an dem sich der Indexwert ändert" : null) ?? "laufend";

    private static string Explain(Function function) => function switch
    {
        Function.Min => "„min“ wählt den kleinsten Wert und setzt so eine Obergrenze.",
        Function.Max => "„max“ wählt den größten Wert und setzt so eine Untergrenze.",
        Function.Round => "„round“ rundet kaufmännisch auf die genannte Zahl von Nachkommastellen.",
        _ => "„trunc“ schneidet nach der genannten Zahl von Nachkommastellen ab.",
    };

    private static string Subject(RoundingStage stage) => stage switch
    {
        RoundingStage.Ratio => "Jedes Verhältnis von Index- zu Basiswert",
        RoundingStage.Term => "Jeder gewichtete Summand",
        RoundingStage.Factor => "Der Änderungsfaktor",
        RoundingStage.Result => "Das Ergebnis der Formel",
        _ => "Jeder Zwischenwert",
    };
}
