using Fractions;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>Works out the lines of a breakdown. Contracts, quotes and yearly costs all come through here.</summary>
/// <param name="pricesOf">Holds tariff, prices, terms and VAT at those of one day; null to follow them.</param>
internal sealed class BreakdownCalculator(Contract contract, NetworkPrices network, DateRange period, Metering metering, DateOnly? pricesOf = null)
{
    public Breakdown Calculate()
    {
        if (period.To >= period.From.AddYears(Breakdown.MaxYears))
        {
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("BREAKDOWN_TOO_LONG", new { years = Breakdown.MaxYears }));
        }

        var refusals = new Refusals();
        var heat = default(Usage);
        var isMetered = refusals.Try(() => { heat = metering.Use(period); });

        List<BreakdownLine> lines = [];
        List<Price> unavailable = [];
        foreach (var span in pricesOf is null ? contract.TariffSpans(period) : [period])
        {
            var tariff = network.Tariff(contract.TermsOn(pricesOf ?? span.From).Tariff);
            if (!tariff.Validity.Contains(pricesOf ?? span.From) || !tariff.Validity.Contains(pricesOf ?? span.To))
            {
                var text = new Message("TARIFF_NOT_IN_FORCE", new { tariff = tariff.Tariff, period = tariff.Validity });
                refusals.Add(ErrorCode.PriceUnavailable, text, null);
                continue;
            }

            var finder = new ChargeFinder(contract, tariff.Tariff, span, metering, pricesOf, unavailable);
            foreach (var prices in tariff.Components.Where(prices => prices.Component.Unit.Recurrence != Recurrence.Once))
            {
                // Without the period's own readings, those of each price change would be asked for too, though none is needed.
                if (refusals.Try(() => Stretches(finder, prices, span)) is { } stretches
                    && (isMetered || prices.Component.Unit.Quantity != Quantity.Heat))
                {
                    refusals.Try(() => lines.AddRange(Lines(prices.Component, stretches, tariff.Tariff.Billing)));
                }
            }
        }

        foreach (var cause in Price.WhyUnavailable(unavailable))
        {
            refusals.Add(ErrorCode.PriceUnavailable, cause, null);
        }

        refusals.ThrowIfAny();
        return new(contract, network, period, metering, heat, [.. lines, .. SurchargeLines(lines)]);
    }

    /// <summary>The unbroken runs of days with the same charge.</summary>
    private List<(DateRange Days, List<Charge> Charges)> Stretches(ChargeFinder finder, ComponentPrices prices, DateRange span)
    {
        List<(DateRange Days, List<Charge> Charges)> stretches = [];
        foreach (var days in span.SplitAt(finder.Changes(prices)))
        {
            if (finder.On(prices, days.From, period.To) is not { } charge)
            {
                continue;
            }

            if (stretches is [.., var last] && last.Days.To.AddDays(1) == days.From && last.Charges[0].IsSameAs(charge))
            {
                stretches[^1] = (new(last.Days.From, days.To), [.. last.Charges, charge]);
            }
            else
            {
                stretches.Add((days, [charge]));
            }
        }

        return stretches;
    }

    private IEnumerable<BreakdownLine> Lines(PriceComponent component, List<(DateRange Days, List<Charge> Charges)> stretches, BillingRules rules)
    {
        var zones = new ZoneLedger();
        foreach (var (days, charges) in stretches)
        {
            var charge = charges[0];
            var kind = component.Unit.Quantity == Quantity.HotWater ? MeterKind.HotWater : MeterKind.Heat;
            var use = component.Unit.Recurrence == Recurrence.PerUse ? metering.Use(days, kind) : (Usage?)null;
            var quantities = use is { } metered ? zones.Split(metered.Amount, charge.Rates) : [.. charge.Rates.Select(rate => rate.Quantity)];
            Fraction? duration = component.Unit.Recurrence switch
            {
                Recurrence.Yearly => rules.YearsIn(days),
                Recurrence.Monthly => days.InMonths(),
                _ => null,
            };
            foreach (var (i, rate) in charge.Rates.Index())
            {
                var amount = quantities[i].ToFraction() * rate.Net.ToFraction() * rate.Unit.InEuros * (duration ?? 1);
                yield return new()
                {
                    Name = component.Name,
                    Period = days,
                    Component = component,
                    Prices = [.. charges.Select(each => each.Rates[i].Price).OfType<Price>().Distinct()],
                    Quantity = quantities[i],
                    QuantitySource = use?.Source ?? QuantitySource.Agreed,
                    UnitPrice = rate.Net,
                    Unit = rate.Unit,
                    Proration = component.Unit.Recurrence == Recurrence.Yearly ? rules.Proration : null,
                    ExactDuration = duration,
                    MultiplierPercent = charge.MultiplierPercent,
                    Net = (charge.MultiplierPercent is { } percent ? amount * percent.Percent() : amount).ToCents(),
                    VatPercent = charge.VatPercent,
                    Surcharges = charge.Surcharges,
                };
            }
        }
    }

    private static IEnumerable<BreakdownLine> SurchargeLines(List<BreakdownLine> lines) =>
        from line in lines
        from surcharge in line.Surcharges
        group line by (Surcharge: surcharge, line.VatPercent) into takenOn
        let sum = takenOn.Sum(line => line.Net)
        select new BreakdownLine
        {
            Name = takenOn.Key.Surcharge.Name,
            Period = new(takenOn.Min(line => line.Period.From), takenOn.Max(line => line.Period.To)),
            Surcharge = takenOn.Key.Surcharge,
            Quantity = sum,
            QuantitySource = takenOn.Max(line => line.QuantitySource),
            Net = (sum.ToFraction() * takenOn.Key.Surcharge.Percent.Percent()).ToCents(),
            VatPercent = takenOn.Key.VatPercent,
            TakenOn = [.. takenOn],
        };
}
