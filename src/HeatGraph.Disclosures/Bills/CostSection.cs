using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Bills;

/// <summary>What stands around a bill's breakdown: balance, instalment, methods, taxes and price changes.</summary>
internal static class CostSection
{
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

    public static IEnumerable<string> Notes(Breakdown breakdown, IReadOnlyList<Tariff> tariffs)
    {
        var isSplit = breakdown.Lines.Any(line => line.QuantitySource == QuantitySource.Weighted);
        string?[] notes =
        [
            .. tariffs.Select(tariff => isSplit ? BillingWording.Weighting(tariff.Billing) : null),
            .. tariffs.Select(tariff => BillingWording.VatModel(tariff.Billing, breakdown.Period)),
            breakdown.IsProvisional ? "Vorläufige Preise können sich noch ändern. Wir rechnen dann neu." : null,
            breakdown.OmitsPriceBrake ? "Eine Entlastung aus der Wärmepreisbremse des Jahres 2023 ist hier nicht enthalten." : null,
        ];
        return notes.OfType<string>().Distinct();
    }

    public static string Taxes(Breakdown breakdown)
    {
        var levies = breakdown.Lines.Where(line => line.Component is { IsLevy: true }).GroupBy(line => line.Name, line => line.Net)
            .Select(levy => $"{German.Euros(levy.Sum())} {levy.Key} (netto)");
        return $"An Steuern und Abgaben sind im Gesamtbetrag ausgewiesen: {Prose.List([$"{German.Euros(breakdown.Vat)} Umsatzsteuer", .. levies])}.";
    }

    public static ChangeRow Change(PriceStep step, Gaps gaps) => new(
        German.Date(step.New.Price.Validity.From),
        step.Name,
        step.Old?.Net is { } before ? German.Number(before) : null,
        German.Amount(step.New.Price.Net!.Value, German.Unit(step.New.Price.Unit)),
        step.FuelShare(gaps),
        step.HasFuel ? step.FuelRemark() : null);
}
