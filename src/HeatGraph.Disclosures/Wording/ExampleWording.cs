using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Clauses;

namespace HeatGraph.Disclosures.Wording;

/// <summary>One price, worked out so that a reader can follow it with a calculator.</summary>
internal static class ExampleWording
{
    public static WorkedExample Of(TariffPrice priced, bool namesTariff)
    {
        var (price, derivation) = (priced.Price, priced.Price.Derivation!);
        var (clauseUnit, unit) = (German.Unit(price.ClauseUnit), German.Unit(price.Unit));
        var steps = derivation.Roundings
            .Where(step => step.Stage is RoundingStage.Ratio or RoundingStage.Term or RoundingStage.Factor or RoundingStage.Function)
            .Select(step => $"{German.Number(step.Before)} auf {German.Number(step.After)}")
            .ToList();
        var isRoundedResult = derivation.Clause.StageRoundings.Any(stage => stage.Stage == RoundingStage.Result);
        var sign = derivation.Unrounded.Scale > 6 || isRoundedResult ? "≈" : "=";
        var result = $"Gerundet sind das {German.Amount(derivation.Result, clauseUnit)}{(derivation.Clause.GrossBasis is null ? "" : " brutto")}.";
        var charged = $"{German.Amount(price.Net!.Value, unit)} netto, "
            + $"mit {German.Percent(price.VatPercent)} Umsatzsteuer {German.Amount(price.Gross!.Value, unit)}.";
        var isPlain = price.Net == price.ClauseNet && price.Net == derivation.Result && clauseUnit == unit;
        return new(
            Prose.Join(", ", $"Preis ab {German.Date(price.Validity.From)}", namesTariff ? priced.Tariff.Tariff.Name : null, priced.Tier)!,
            $"{FormulaWording.WithValues(derivation)} {sign}\u00A0{German.Number(derivation.Unrounded)}",
            Prose.Join(
                " ",
                steps.Count > 0 ? $"Unterwegs gerundet: {string.Join("; ", steps)}." : null,
                isPlain ? $"Gerundet sind das {charged}" : result,
                derivation.BeforeLimits is { } free && free != derivation.Result
                    ? $"Ohne die Grenze wären es {German.Amount(free, clauseUnit)}; davon geht die nächste Anpassung aus."
                    : null,
                derivation.Threshold is { IsExceeded: false } ? "Die Schwelle ist nicht überschritten; der bisherige Preis bleibt." : null,
                isPlain ? null
                : price.Net == price.ClauseNet ? $"Der Preis beträgt {charged}"
                : $"Abweichend davon gilt der veröffentlichte Preis: {charged}")!);
    }
}
