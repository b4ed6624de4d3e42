using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using static HeatGraph.Pricing.Tests.Support.Make;

namespace HeatGraph.Pricing.Tests.Billing;

/// <summary>A tariff with a random choice of forms, and a customer of whole months in 2025. It costs them by schoolbook arithmetic too.</summary>
internal sealed class RandomTariff
{
    private static readonly decimal[] Seasons = [170, 150, 130, 80, 40, 40m / 3, 40m / 3, 40m / 3, 30, 80, 120, 160];

    private readonly bool hasMinimum, deducts, isOnPeak, roundsUp, indexesSum, hasOwnBase, hasDiscount, perDegree, hasCap, hasBestPrice;
    private readonly decimal[] heat, water;
    private readonly decimal capacity, peak, celsius;
    private readonly int first, last;

    /// <param name="limits">The rule for yearly limits; null for any that judges each bill by itself.</param>
    public RandomTariff(Random random, string? limits = null)
    {
        bool Maybe() => random.Next(3) == 0;

        Limits = limits ?? random.GetItems(["days", "season", "unscaled"], 1)[0];
        (hasMinimum, deducts, isOnPeak, roundsUp, indexesSum, hasOwnBase) = (Maybe(), Maybe(), Maybe(), Maybe(), Maybe(), Maybe());
        (hasDiscount, perDegree, hasCap, hasBestPrice) = (Maybe(), Maybe(), limits is null && Maybe(), limits is null && Maybe());
        first = limits is null ? random.Next(1, 13) : 1;
        last = limits is null ? random.Next(first, 13) : 12;
        water = [.. Seasons.Select(_ => random.Next(4000) / 1000m)];
        var size = random.Next(1, 25);
        heat = [.. Seasons.Select(share => 500 + Math.Round(share * size) + random.Next(50))];
        (capacity, peak, celsius) = (random.Next(30, 600) / 10m, random.Next(30, 600) / 10m, random.Next(400, 620) / 10m);
    }

    public string Limits { get; }

    public DateRange Period => new(new(2025, first, 1), DateRange.MonthOf(new(2025, last, 1)).To);

    /// <summary>Where the discount ends within the period, whole kWh and more lines are rounded, which this calculation leaves out.</summary>
    public decimal Tolerance => hasDiscount && first <= 3 && last > 3 ? 0.10m : 0;

    public NetworkPrices Network => field ??= TariffOf(
        $$"""
        { key: G, name: G, unit: EUR/MWh, billed: false, formula: 'G0 × 1,02^N', basePrice: 100, adjustsOn: 01-01, decimals: 2,
          constants: { N: { yearsSince: 2023, role: cost } } },
        { key: AP, name: A, unit: €/MWh, formula: 'F × G', decimals: 2, {{If(hasMinimum, "minimum: 12 MWh,")}}
          zones: [{ upTo: 8 MWh, constants: { F: 1 } }, { constants: { F: 0.8 } }] },
        { key: EP, name: E, unit: €/GJ, price: 2.50 },
        { key: WW, name: W, unit: €/m³, formula: '0,125 × G', decimals: 2 },
        { key: LP, name: L, unit: €/kW/Monat, formula: 'LP0 × 1,1557', decimals: 2, minimum: 8 kW, {{If(isOnPeak, "chargedOn: peak,")}}
          {{If(roundsUp, "eachStarted: 5 kW,")}} {{If(indexesSum, "appliesToSum: true,")}}
          zones: [{ upTo: 20, basePrice: 4.33 }, { basePrice: 3.17 }] }
        """.ReplaceLineEndings(" "),
        string.Join(
            "\n      ",
            $"billing: {{ limits: {Limits}, {If(deducts, "deductedKwhPerM3: 125")} }}",
            "attributes: { peak: { name: P, unit: kW, measured: true }, back: { name: R, unit: °C, measured: true } }",
            "surcharges: [" + If(hasDiscount, "{ key: d, name: D, percent: -10, until: 2025-03-31, on: [AP, LP] }, ")
                + If(perDegree, "{ key: r, name: R, percent: 0.5, perUnitOf: back, when: { back: { above: 50 } }, on: EP }, ")
                + If(hasCap, "{ key: c, name: C, cap: 170 EUR/MWh }") + "]",
            If(hasBestPrice, "bestOf: other"))).Network;

    public Contract Contract
    {
        get
        {
            var (opening, ends) = (Period.From.AddDays(-1), Period.ByMonth().Select(month => month.To).ToList());
            Meter MeterOf(int position, MeterKind kind, decimal[] use) => new(position, kind, Period)
            {
                Readings = [new(opening, 0), .. ends.Select(day => new Reading(day, use[(first - 1)..day.Month].Sum()))],
            };

            var unit = Network.Tariffs[0].Tariff.Component("LP").Unit;
            return ContractFrom($"{Period.From:O}", new() { CapacityKw = capacity }) with
            {
                Meters = [MeterOf(1, MeterKind.Heat, heat), MeterOf(2, MeterKind.HotWater, water)],
                Measurements = [new("back", Period, celsius), new("peak", Period, peak)],
                AgreedPrices = hasOwnBase ? [new("LP", Period, 3.90m, unit) { IsBasePrice = true }] : [],
            };
        }
    }

    /// <summary>The net cost, without any of the product's code.</summary>
    public decimal Cost()
    {
        var (metered, cubicMetres) = (Sum(heat, last), Sum(water, last));
        var priced = metered - (deducts ? Round(cubicMetres * 125, 0) : 0);
        var months = last - first + 1;
        var years = Limits switch
        {
            _ when months == 12 => 1,
            "days" => Period.Days / 365m,
            "season" => Sum(Seasons, last) / 1000,
            _ => 1,
        };
        var lack = hasMinimum ? Math.Max(0, Round(12000 * years, 0) - priced) : 0;
        var gas = Round(100 * 1.02m * 1.02m);
        var firstZone = Math.Min(priced + lack, Round(8000 * years, 0));
        var energy = Round(firstZone * gas / 1000) + Round((priced + lack - firstZone) * Round(0.8m * gas) / 1000);
        var emission = Round(priced * 0.0036m * 2.50m);
        var standing = StandingCharge(months);

        var winter = Math.Min(last, 3);
        var winterKwh = Sum(heat, winter) - (deducts ? Round(Sum(water, winter) * 125, 0) : 0) + (lack * Sum(Seasons, winter) / Sum(Seasons, last));
        var discounted = (energy * winterKwh / (priced + lack)) + (standing * Math.Max(0, winter - first + 1) / months);
        var net = energy + emission + standing + Round(cubicMetres * Round(0.125m * gas))
            + (hasDiscount ? Round(Round(discounted) * -0.1m) : 0)
            + (perDegree ? Round(emission * Math.Max(0, celsius - 50) * 0.005m) : 0);
        net = hasCap ? Math.Min(net, Round(metered * 0.17m)) : net;
        return hasBestPrice ? Math.Min(net, Round(metered * 0.20m)) : net;
    }

    private static string If(bool holds, string keys) => holds ? keys : "";

    private static decimal Round(decimal value, int decimals = 2) => Math.Round(value, decimals, MidpointRounding.AwayFromZero);

    private decimal Sum(decimal[] months, int upTo) => months.Take(upTo).Skip(first - 1).Sum();

    private decimal StandingCharge(int months)
    {
        var actual = isOnPeak ? peak : capacity;
        var kw = Math.Max(8, roundsUp ? Math.Ceiling(actual / 5) * 5 : actual);
        var (low, high) = (Math.Min(kw, 20), Math.Max(0, kw - 20));
        if (hasOwnBase)
        {
            return Round(kw * Round(3.90m * 1.1557m) * months);
        }

        return indexesSum
            ? Round(((low * 4.33m) + (high * 3.17m)) * 1.1557m) * months
            : Round(low * Round(4.33m * 1.1557m) * months) + Round(high * Round(3.17m * 1.1557m) * months);
    }
}
