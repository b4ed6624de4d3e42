using Fractions;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Billing;

/// <summary>A quantity as it is billed, beside what was agreed or measured.</summary>
internal readonly record struct Billed(decimal Quantity, decimal Actual);

/// <summary>What a tariff charges on and chooses by, for one contract over a span of days: terms, measured figures and heat.</summary>
/// <param name="pricesOf">Holds terms at those of one day; null to follow them.</param>
internal sealed class CustomerFigures(Contract contract, Tariff tariff, DateRange span, Metering metering, DateOnly? pricesOf)
{
    /// <summary>The first day of the billing year, where zones fill up over it. A year at one day's prices is a whole billing year.</summary>
    public MonthDay? YearStarts => pricesOf is null ? tariff.Billing.YearStarts : null;

    /// <summary>What limits on yearly consumption are multiplied by.</summary>
    public Fraction Years => tariff.Billing.YearsForLimits(span);

    /// <summary>The days under this tariff, also those before and after the span.</summary>
    private DateRange UnderTariff => contract.TariffSpans(contract.Validity).First(days => days.Contains(span.From));

    public bool IsMeasured(string term) => tariff.IsMeasured(term);

    /// <summary>Null for a term that is not given. A measured figure that is missing is refused, with the days that lack it.</summary>
    public string? ValueOf(string term, DateOnly day)
    {
        if (!tariff.IsMeasured(term))
        {
            return tariff.ValueOf(term, contract.TermsOn(day).Terms, () => Heat(span).ToFraction() / Years);
        }

        // Only a quote has the figure among its terms.
        if ((contract.MeasurementOn(day, term)?.Value.ToString() ?? contract.TermsOn(day).Terms.ValueOf(term)) is var value
            && (value is not null || contract.Number.Length == 0))
        {
            return value;
        }

        var edges = contract.Measurements.Where(figure => figure.Key == term).SelectMany(figure => figure.Period.Edges());
        var days = span.SplitAt(edges).Where(part => contract.MeasurementOn(part.From, term) is null);
        var figure = Worded.Named(term, tariff.Attributes.First(attribute => attribute.Key == term).Name);
        throw new RefusalException(ErrorCode.MissingReading, new Message("MEASUREMENT_MISSING", new { contract = contract.Number, figure, days }));
    }

    /// <param name="owner">What needs the term.</param>
    public decimal NumberOf(string term, DateOnly day, IParameter owner)
    {
        if (ValueOf(term, day) is not { } value)
        {
            throw TierChoice.MissingTerm(owner, term);
        }

        if (Exact.TryParse(value.Replace(',', '.')) is not (>= 0 and var number))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("TERM_NOT_A_NUMBER", new { owner, term, value = Spelling.Shorten(value) }));
        }

        return number;
    }

    public bool Meets(Condition condition, DateOnly day, IParameter owner) =>
        condition.Band.Contains(ValueOf(condition.Term, day) ?? throw TierChoice.MissingTerm(owner, condition.Term));

    /// <summary>What a price that does not go by use is charged on.</summary>
    public Billed QuantityOf(PriceComponent component, DateOnly day)
    {
        var actual = component.Unit.Quantity switch
        {
            Quantity.Connection or Quantity.Heat or Quantity.HotWater => 1,
            Quantity.Meters when component.QuantityRule?.Attribute is null =>
                contract.Meters.Count(meter => meter.Kind == MeterKind.Heat && meter.Service.Contains(day)),
            var agreed => NumberOf(component.QuantityRule?.Attribute ?? Terms.NameOf(agreed)!, day, component),
        };
        return new(component.Unit.Recurrence == Recurrence.PerUse ? actual : component.QuantityRule?.Apply(actual) ?? actual, actual);
    }

    /// <summary>The heat that is priced: what was metered, less that in hot water which is paid for by volume.</summary>
    public decimal Heat(DateRange days)
    {
        var (metered, deducted) = (metering.Use(days).Amount, HeatInHotWater(days));
        if (deducted > metered)
        {
            var text = new Message("HOT_WATER_EXCEEDS_HEAT", new { days, deducted, metered });
            throw new RefusalException(ErrorCode.Invalid, text);
        }

        return metered - deducted;
    }

    /// <summary>In whole kWh. The running sum is rounded, so that the parts of a bill, or of a billing year, add up.</summary>
    public decimal HeatInHotWater(DateRange days) => tariff.Billing.DeductedKwhPerM3 is not { } kwhPerM3
        ? 0
        : days.SplitAt(YearStarts?.Within(days) ?? []).Sum(part =>
        {
            var start = YearStarts is null ? span.From : StartOfYear(part.From);
            decimal UpTo(DateOnly day) => day < start ? 0 : (HotWater(start, day) * kwhPerM3.ToFraction()).Round(0);

            return UpTo(part.To) - UpTo(part.From.AddDays(-1));
        });

    /// <summary>The heat that a component bills for some days, with their part of what is short of a minimum take.</summary>
    public decimal BilledHeat(PriceComponent component, DateRange days) => Heat(days) + Shortfall(component, days);

    /// <summary>Where zones fill up over the billing year, the kWh of that year before a day.</summary>
    public decimal HeatBefore(DateOnly day)
    {
        var start = StartOfYear(day);
        return start < day ? Heat(new(start, day.AddDays(-1))) : 0;
    }

    private DateOnly StartOfYear(DateOnly day) => UnderTariff.Nearest(YearStarts!.Value.LatestOn(day));

    /// <summary>
    /// The m³ billed from one day to another. Between the days on which both kinds of meter were read they are spread as the heat is,
    /// since by days a summer would have more heat in its hot water than it has in all.
    /// </summary>
    private Fraction HotWater(DateOnly from, DateOnly to)
    {
        IEnumerable<DateOnly> ReadOn(MeterKind kind) =>
            contract.Meters.Where(meter => meter.Kind == kind).SelectMany(meter => meter.Readings).Select(reading => reading.On);

        var edges = ReadOn(MeterKind.Heat).Intersect(ReadOn(MeterKind.HotWater)).Select(day => day.AddDays(1))
            .Concat(tariff.HotWaterPrices.SelectMany(price => price.Versions).SelectMany(version => version.Validity.Edges()).Where(IsStartOrEnd))
            .Concat(YearStarts?.Within(span) ?? [])
            .Append(span.From);
        bool IsBilled(DateOnly day) => tariff.HotWaterPrices.Any(price => price.VersionOn(pricesOf ?? day) is not null);
        bool IsStartOrEnd(DateOnly day) => IsBilled(day) != IsBilled(day.AddDays(-1));

        return new DateRange(from, span.To).SplitAt(edges).Where(part => part.From <= to && IsBilled(part.From)).Total(part =>
        {
            var (water, heat) = (metering.Use(part, MeterKind.HotWater).Amount.ToFraction(), metering.Use(part).Amount);
            return part.To <= to || heat == 0 ? water : water * metering.Use(new DateRange(part.From, to)).Amount.ToFraction() / heat.ToFraction();
        });
    }

    private decimal Shortfall(PriceComponent component, DateRange days)
    {
        if (component.QuantityRule?.Minimum is not { } minimum)
        {
            return 0;
        }

        decimal ShortOver(DateRange whole) =>
            Math.Max(0, (minimum.ToFraction() * tariff.Billing.YearsForLimits(whole)).Round(0) - Heat(whole));

        var charged = pricesOf is null ? DateRange.Joined(component.Versions.Select(version => version.Validity)) : [span];
        if (YearStarts is { } start)
        {
            var years = charged.Select(UnderTariff.Intersect).OfType<DateRange>().SelectMany(run => run.SplitAt(start.Within(run)));
            return years.Where(year => days.Contains(year.To)).Sum(ShortOver);
        }

        // Spread like the heat itself, and with the running sum rounded, so that each price takes its share and the shares add up.
        return charged.Select(span.Intersect).OfType<DateRange>().Where(days.Overlaps).Sum(run =>
        {
            var (lack, own) = (ShortOver(run), run.Intersect(days)!.Value);
            Fraction ShareUpTo(DateOnly day) => tariff.Billing.WeightOf(new(run.From, day)) / tariff.Billing.WeightOf(run);
            decimal UpTo(DateOnly day) => day == run.To ? lack : Math.Min(lack, (lack.ToFraction() * ShareUpTo(day)).Round(0));

            return UpTo(own.To) - (own.From == run.From ? 0 : UpTo(own.From.AddDays(-1)));
        });
    }
}
