using HeatGraph.Pricing;
using HeatGraph.Pricing.Effects;

namespace HeatGraph.Import.Export;

/// <summary>Writes the effect on each contract as CSV for German Excel. The stream stays open.</summary>
public sealed class EffectCsv(Stream stream) : IDisposable
{
    private static readonly Reader German = new(Language.German);

    private readonly ExcelCsv csv = new(
        stream,
        "Vertrag", "Kunde", "Tarif", "Von", "Bis", "Verbrauch (kWh)", "Verbrauch angenommen wie von", "Verbrauch angenommen wie bis",
        "Netto vorher", "Netto nachher", "Brutto vorher", "Brutto nachher", "Änderung brutto", "Änderung (%)", "Vorläufig",
        "Vorher nicht berechenbar", "Nachher nicht berechenbar");

    /// <summary>A cost that cannot be calculated has empty cells, and its reason.</summary>
    public void Add(ContractEffect row) => csv.Write(
        row.ContractNumber, row.CustomerNumber, row.TariffKey, row.Period.From, row.Period.To, row.ConsumptionKwh, row.AssumedFrom?.From,
        row.AssumedFrom?.To, row.Before?.Net, row.After?.Net, row.Before?.Gross, row.After?.Gross, row.Change?.Gross, row.ChangePercent,
        row.IsProvisional, Words(row.ErrorsBefore), Words(row.ErrorsAfter));

    public void Dispose() => csv.Dispose();

    private static string Words(IReadOnlyList<Problem> reasons) => string.Join(' ', reasons.Select(reason => reason.MessageFor(German)));
}
