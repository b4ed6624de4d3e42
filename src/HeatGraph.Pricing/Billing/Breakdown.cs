using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Pricing.Billing;

/// <summary>What heat costs over a period, line by line (Abrechnung). Amounts are in euros. It is not a tax invoice.</summary>
public sealed class Breakdown
{
    public const int MaxYears = 10;

    private readonly Metering metering;

    internal Breakdown(Contract contract, NetworkPrices network, DateRange period, Metering metering, Usage heat, IReadOnlyList<BreakdownLine> lines)
    {
        (Contract, Network, Period, this.metering, Lines) = (contract, network, period, metering, lines);
        (ConsumptionKwh, ConsumptionSource) = heat;
        VatByRate = [.. lines.GroupBy(line => line.VatPercent, line => line.Net).Select(rate => new VatAmount(rate.Key, rate.Sum()))];
        Net = VatByRate.Sum(rate => rate.Net).WithAtLeast(2);
        Vat = VatByRate.Sum(rate => rate.Vat).WithAtLeast(2);
    }

    public Contract Contract { get; }

    public NetworkPrices Network { get; }

    /// <summary>The days that it covers: those asked for, less any before moving in or after moving out.</summary>
    public DateRange Period { get; }

    /// <summary>The lines, by component and then by date. Surcharges come last.</summary>
    public IReadOnlyList<BreakdownLine> Lines { get; }

    /// <summary>Where the cheapest of several tariffs is billed, what each would have cost.</summary>
    public IReadOnlyList<TariffComparison> Comparisons { get; internal init; } = [];

    /// <summary>The heat used, in kWh.</summary>
    public decimal ConsumptionKwh { get; }

    /// <summary>How that was found.</summary>
    public QuantitySource ConsumptionSource { get; }

    /// <summary>The VAT for each rate, taken on the sum of that rate's lines.</summary>
    public IReadOnlyList<VatAmount> VatByRate { get; }

    /// <summary>The sum of the lines.</summary>
    public decimal Net { get; }

    /// <summary>The VAT of all rates together.</summary>
    public decimal Vat { get; }

    /// <summary>Net plus VAT, in euros (Bruttobetrag).</summary>
    public decimal Gross => Net + Vat;

    /// <summary>The gross amount per kWh in cents, fixed prices included (Mischpreis), to two decimals; null without consumption.</summary>
    public decimal? AllInCentsPerKwh => ConsumptionKwh == 0 ? null : (Gross.ToFraction() * 100 / ConsumptionKwh.ToFraction()).Round(2);

    /// <summary>The gross amount spread evenly over its months, to the cent.</summary>
    public decimal GrossPerMonth => (Gross.ToFraction() / Period.InMonths()).ToCents();

    /// <summary>Whether any price in it may still change.</summary>
    public bool IsProvisional => Lines.Any(line => line.IsProvisional);

    /// <summary>Whether any quantity in it is estimated. So is a use whose first or last counter was worked out instead of read.</summary>
    public bool IsEstimated => ConsumptionSource >= QuantitySource.Weighted
        || Lines.Any(line => line.QuantitySource == QuantitySource.Estimated)
        || HotWaterDays.Any(days => Use(days, MeterKind.HotWater).Source >= QuantitySource.Weighted);

    /// <summary>The unbroken runs of days on which hot water is charged by volume.</summary>
    public IEnumerable<DateRange> HotWaterDays =>
        DateRange.Joined(Lines.Where(line => line.Unit?.Quantity == Tariffs.Quantity.HotWater).Select(line => line.Period));

    /// <summary>Whether it touches 2023. The relief of that year's price brake (Wärmepreisbremse) is not in it.</summary>
    public bool OmitsPriceBrake => Period.Overlaps(DateRange.Year(2023));

    /// <summary>The figures that it rests on, as findings would touch them.</summary>
    public IEnumerable<FigureScope> Scopes =>
    [
        .. Lines.SelectMany(
            line => line.Prices, (line, price) => price.Scope with { Days = price.Validity.Intersect(line.Period) ?? price.Validity }),
        .. Contract.TariffSpans(Period).Select(days => FigureScope.TotalOf(Network.Network.Tariff(Contract.TermsOn(days.From).Tariff), days)),
        .. from comparison in Comparisons
           from cost in comparison.Costs
           from kind in (FigureKind[])[FigureKind.Price, FigureKind.Total]
           select new FigureScope(kind, comparison.Period) { Tariff = cost.Key },
        new(FigureKind.Consumption, Period),
        new(FigureKind.Terms, Period),
    ];

    /// <summary>The contract's cost over the period.</summary>
    /// <exception cref="RefusalException">With everything that is missing.</exception>
    public static Breakdown Of(
        Contract contract, NetworkPrices network, DateRange period, int maxExtrapolationDays = Metering.DefaultExtrapolationDays) =>
        new BreakdownCalculator(contract, network, contract.SuppliedWithin(period), new(contract, network.Network, maxExtrapolationDays)).Calculate();

    /// <summary>The tariff that a day is billed under: the contract's, or a cheaper one.</summary>
    public Tariffs.Tariff TariffOn(DateOnly day) =>
        Network.Network.Tariff(Comparisons.FirstOrDefault(each => each.Period.Contains(day))?.Applied.Key ?? Contract.TermsOn(day).Tariff);

    /// <summary>What a term was on a day, as tables and conditions saw it: agreed, measured, or following from the use.</summary>
    public string? ValueOf(string term, DateOnly day)
    {
        lock (metering)
        {
            var span = Contract.TariffSpans(Period).First(days => days.Contains(day));
            return new CustomerFigures(Contract, TariffOn(day), span, metering, pricesOf: null).ValueOf(term, day);
        }
    }

    /// <summary>The use of other days, found the same way.</summary>
    public Usage Use(DateRange days, MeterKind kind = MeterKind.Heat)
    {
        // Resolvers ask in parallel, and the metering remembers counters.
        lock (metering)
        {
            return metering.Use(days, kind);
        }
    }

    /// <summary>What one meter counted on days of its service.</summary>
    public Usage Use(Meter meter, DateRange days)
    {
        lock (metering)
        {
            return metering.Use(meter, days);
        }
    }

    /// <summary>A meter's counter at the end of a day, read or worked out.</summary>
    public Usage Counter(Meter meter, DateOnly day)
    {
        lock (metering)
        {
            return metering.Counter(meter, day);
        }
    }
}

/// <summary>The lines of one VAT rate, and the tax on them.</summary>
/// <param name="Percent">The VAT rate in percent, such as 19.</param>
/// <param name="Net">The sum of its lines, in euros.</param>
public sealed record VatAmount(decimal Percent, decimal Net)
{
    /// <summary>The tax in euros, rounded to the cent.</summary>
    public decimal Vat => (Net.ToFraction() * Percent.Percent()).ToCents();
}
