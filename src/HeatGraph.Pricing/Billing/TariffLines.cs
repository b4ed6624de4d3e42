using Fractions;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>Turns the charges of one tariff, over a span of days, into the lines of its components.</summary>
internal sealed class TariffLines(ChargeFinder finder, CustomerFigures figures, Metering metering, BillingRules rules)
{
    /// <summary>The unbroken runs of days with the same charge.</summary>
    public List<(DateRange Days, List<Charge> Charges)> Stretches(ComponentPrices prices, DateRange span, DateOnly lastDayOfPeriod)
    {
        List<(DateRange Days, List<Charge> Charges)> stretches = [];
        foreach (var days in span.SplitAt(finder.Changes(prices)))
        {
            if (finder.On(prices, days.From, lastDayOfPeriod) is not { } charge)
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

    public IEnumerable<BreakdownLine> Of(PriceComponent component, List<(DateRange Days, List<Charge> Charges)> stretches)
    {
        var zones = new ZoneLedger();
        foreach (var (days, charges) in stretches)
        {
            var charge = charges[0];
            var (origin, source) = OriginOf(component, days, charge);
            var quantities = component.Unit.Recurrence switch
            {
                Recurrence.PerUse when origin.EarlierInYear is { } earlier => ZoneLedger.Fill(earlier, origin.Billed, charge.Rates),
                Recurrence.PerUse => zones.Split(origin.Billed, charge.Rates),
                _ => [.. charge.Rates.Select(rate => rate.Quantity)],
            };
            Fraction? duration = component.Unit.Recurrence switch
            {
                Recurrence.Yearly => rules.YearsIn(days),
                Recurrence.Monthly => days.InMonths(),
                _ => null,
            };
            foreach (var (i, rate) in charge.Rates.Index())
            {
                // Zones that earlier days filled, or that later ones reach, have no line. Days without any use keep one.
                if (origin.EarlierInYear is not null && quantities[i] == 0 && (origin.Billed > 0 || i > 0))
                {
                    continue;
                }

                var amount = quantities[i].ToFraction() * rate.Net.ToFraction() * rate.Unit.InEuros * (duration ?? 1);
                yield return new()
                {
                    Name = component.Name,
                    Period = days,
                    Component = component,
                    Prices = [.. charges.Select(each => each.Rates[i].Price).OfType<Price>().Distinct()],
                    Quantity = quantities[i],
                    QuantitySource = source,
                    Origin = origin.IsPlain && rate.SumOfZones is null ? null : origin,
                    HasAgreedBasePrice = rate.HasAgreedBase,
                    SumOfZones = rate.SumOfZones ?? [],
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

    private (QuantityOrigin Origin, QuantitySource Source) OriginOf(PriceComponent component, DateRange days, Charge charge)
    {
        if (component.Unit.Recurrence != Recurrence.PerUse)
        {
            var attribute = component.QuantityRule?.Attribute;
            var source = attribute is not null && figures.IsMeasured(attribute) ? QuantitySource.Read : QuantitySource.Agreed;
            return (new(charge.Whole.Actual, charge.Whole.Quantity) { Attribute = attribute }, source);
        }

        if (component.Unit.Quantity == Quantity.HotWater)
        {
            var water = metering.Use(days, MeterKind.HotWater);
            return (new(water.Amount, water.Amount), water.Source);
        }

        var heat = metering.Use(days);
        var origin = new QuantityOrigin(heat.Amount, figures.BilledHeat(component, days))
        {
            HotWaterKwh = figures.HeatInHotWater(days),
            EarlierInYear = charge.BillingYear is null ? null : figures.HeatBefore(days.From),
        };
        return (origin, heat.Source);
    }
}
