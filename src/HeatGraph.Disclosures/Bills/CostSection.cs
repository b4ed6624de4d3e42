using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;

namespace HeatGraph.Disclosures.Bills;

/// <summary>What stands around a bill's breakdown: balance, instalment, methods, taxes and price changes.</summary>
internal static class CostSection
{
    public static string Disclaimer(bool isInterim) => "Dieses Dokument ist keine Rechnung im Sinne des Umsatzsteuergesetzes. " + (isInterim
        ? "Es dient nur Ihrer Information; Sie müssen daraufhin nichts zahlen."
        : "Ihre Rechnung erhalten Sie gesondert; erst mit ihr wird ein Betrag fällig oder erstattet.");

    /// <summary>Null where no instalment is on record, which need not mean that none was paid.</summary>
    public static SettlementContent? Settlement(Breakdown breakdown) => new Settlement(breakdown) is { Instalments.Count: > 0 } settlement
        ? new(
            German.Euros(settlement.Paid),
            // "Gutschrift" would mean self-billing (UStG § 14 Abs. 4 Nr. 10).
            settlement.Balance switch { > 0 => "Nachzahlung", < 0 => "Guthaben", _ => "Saldo" },
            German.Euros(Math.Abs(settlement.Balance)))
        : null;

    public static string? Instalment(Breakdown breakdown) => ProposedInstalment.After(breakdown) is { } next
        ? $"Als Abschlag schlagen wir {German.Euros(next.Monthly)} im Monat vor: ein Zwölftel dessen, was "
            + $"{German.Amount(next.YearlyConsumptionKwh, "kWh")} im Jahr zu den Preisen vom {German.Date(next.PricesOf)} kosten."
        : null;

    public static IEnumerable<string> Notes(Breakdown breakdown, BillFacts facts)
    {
        var isSplit = breakdown.Lines.Any(line => line.QuantitySource == QuantitySource.Weighted && line.Period != breakdown.Period);
        string?[] notes =
        [
            .. facts.Tariffs.Select(tariff => isSplit ? BillingWording.Weighting(tariff.Billing) : null),
            .. facts.Tariffs.Select(tariff => BillingWording.VatModel(tariff.Billing, breakdown.Period)),
            .. ChangeWording.OutsideClause(facts.Steps),
            breakdown.IsProvisional ? "Vorläufige Preise können sich noch ändern. Wir rechnen dann neu." : null,
            breakdown.OmitsPriceBrake ? "Eine Entlastung aus der Wärmepreisbremse des Jahres 2023 ist hier nicht enthalten." : null,

            // The built-in templates run their notes together, and these are calculations.
            Prose.Join("\n", [.. BreakdownNotes.Of(breakdown)]),
        ];
        return notes.OfType<string>().Distinct();
    }

    /// <summary>A price that passes on a levy or a CO2 price is the supplier's own, and no tax.</summary>
    public static string Taxes(Breakdown breakdown)
    {
        var passedOn = breakdown.Lines.Where(line => line.Component is { IsLevy: true }).GroupBy(line => line.Name, line => line.Net)
            .Select(levy => $"{levy.Key} {German.Euros(levy.Sum())} netto").ToList();
        return $"Der Gesamtbetrag enthält {German.Euros(breakdown.Vat)} Umsatzsteuer."
            + (passedOn.Count == 0 ? "" : $" Staatlich veranlasste Kosten geben wir als Teil unseres Preises weiter: {Prose.List(passedOn)}.");
    }

    public static ChangeRow Change(PriceStep step, Gaps gaps) => new(
        On: German.Date(step.New.Price.Validity.From),
        Name: step.Name,
        Before: step.Old?.Net is { } before ? German.Number(before) : null,
        After: German.Amount(step.New.Price.Net!.Value, German.Unit(step.New.Price.Unit)),
        FuelShare: ChangeWording.FuelShare(step, gaps),
        Remark: step.HasFuel || step.Change?.ConstantsWithoutRole.Any() == true ? ChangeWording.FuelRemark(step) : null);
}
