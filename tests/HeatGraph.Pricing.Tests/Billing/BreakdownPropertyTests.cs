using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Pricing.Weather;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Billing;

public class BreakdownPropertyTests
{
    private static readonly TariffPrices[] Tariffs =
    [
        Examples.Network(Musterstadt).Tariff("standard"),
        TariffOf(
            "{ key: AP, name: A, unit: ct/kWh, zones: [{ upTo: 3000, price: 11 }, { upTo: 9000, price: 9 }, { price: 7 }], "
            + "versions: { from: 2024-08-17, zones: [{ upTo: 5000, price: 12 }, { price: 8 }] } }, "
            + "{ key: W, name: W, unit: ct/kWh, season: 11-01..02-28, price: 1 }, { key: B, name: B, unit: EUR/month, price: -20 }",
            "surcharges: { key: s, name: S, percent: 3 }"),
    ];

    [Fact]
    public void Parts_add_up_to_the_whole()
    {
        var random = new Random(6);
        for (var i = 0; i < 300; i++)
        {
            var (tariff, period, terms) = Draw(random);
            var (contract, counter) = (ContractFrom($"{period.From:O}", terms), 0m);
            var days = Enumerable.Range(0, random.Next(5)).Select(_ => random.Next(period.Days)).Append(period.Days - 1).Distinct().Order();
            contract = contract.Read([($"{period.From.AddDays(-1):O}", 0), .. days.Select(day => ($"{period.From.AddDays(day):O}", Advance()))]);
            decimal Advance() => counter += random.Next(i % 3 == 0 ? 30 : 90_000) / 10m;

            var breakdown = Breakdown.Of(contract, tariff.Network, period);
            var months = MonthlyCost.Of(breakdown);

            var energy = breakdown.Lines.Where(line => line.Component?.Key == "AP").Select(line => line.Quantity).ToList();
            var vat = breakdown.Lines.GroupBy(line => line.VatPercent)
                .Sum(rate => Math.Round(rate.Sum(line => line.Net) * rate.Key / 100, 2, MidpointRounding.AwayFromZero));
            Assert.Equal((counter, counter, counter), (breakdown.ConsumptionKwh, energy.Sum(), months.Sum(month => month.ConsumptionKwh)));
            Assert.All(energy, kwh => Assert.True(kwh >= 0));
            Assert.Equal(breakdown.Lines.Sum(line => line.Net) + vat, breakdown.Gross);
            Assert.Equal((breakdown.Net, breakdown.Gross), (months.Sum(month => month.Net), months.Sum(month => month.Gross)));
        }
    }

    [Fact]
    public void A_quote_equals_the_breakdown_of_the_same_contract()
    {
        var random = new Random(7);
        for (var i = 0; i < 200; i++)
        {
            var (tariff, period, terms) = Draw(random);
            var (opening, kwh) = (random.Next(1_000_000), random.Next(100_000));
            var contract = ContractFrom("2023-01-01", terms).Read(($"{period.From.AddDays(-1):O}", opening), ($"{period.To:O}", opening + kwh));

            Assert.Equal(Lines(Breakdown.Of(contract, tariff.Network, period)), Lines(new Quote(terms, kwh).For(tariff, period)));
        }

        static IEnumerable<object> Lines(Breakdown breakdown) => breakdown.Lines.Select(line => (object)(line.Period, line.Quantity, line.Net));
    }

    [Fact]
    public void Extreme_input_is_answered_or_refused()
    {
        decimal[] numbers = [0.000000000001m, 1, 999_999_999_999m, 999_999_999_999_999.999999999999m];
        DateRange[] periods =
        [
            Period("1970-01-01", "1970-01-01"), DateRange.Year(1970), Period("2090-01-01", "2099-12-31"), Period("2099-12-30", "2099-12-30"),
        ];
        var refusals = new Refusals();
        foreach (var price in numbers)
        {
            var tariff = TariffOf(
                $"{{ key: AP, name: A, unit: EUR/kWh, shownIn: EUR/MWh, zones: [{{ upTo: {price}, price: {price} }}, {{ price: 1 }}] }}, "
                + $"{{ key: LP, name: L, unit: EUR/kW/month, formula: LP0 × 2, basePrice: {price}, decimals: 12, "
                + "adjustsOn: 12-31, thresholdPercent: 1 }",
                network: $"customerInformation: {{ averageCustomers: {{ category: H, kwhPerYear: {price}, per: capacity, source: S }} }}",
                from: "1970-01-01");
            foreach (var (number, period) in numbers.Append(decimal.MaxValue).SelectMany(_ => periods, (number, period) => (number, period)))
            {
                UseEverything(tariff, number, period, refusals);
            }
        }

        Assert.Contains(Assert.Throws<RefusalException>(refusals.ThrowIfAny).Problems, problem => problem.Code == ErrorCode.LimitExceeded);
    }

    private static void UseEverything(TariffPrices tariff, decimal number, DateRange period, Refusals refusals)
    {
        var terms = new Terms { CapacityKw = number };
        refusals.Try(() => new Quote(terms, number).For(tariff, period).AllInCentsPerKwh?.ToString());
        refusals.Try(() => tariff.EnergyPricesOn(period.To).Select(price => (price.Gross, price.Parts[0].Change)).ToList());
        refusals.Try(() => StandardCase.All(tariff, period.To));
        refusals.Try(() => NetworkCheck.Run(tariff.Network, period.To));
        refusals.Try(() =>
        {
            var contract = ContractFrom($"{period.From:O}", terms).Read(($"{period.From.AddDays(-1):O}", 0), ($"{period.To:O}", number));
            var breakdown = Breakdown.Of(contract.Checked(tariff.Network.Network) with { Category = "H" }, tariff.Network, period);
            refusals.Try(() => MonthlyCost.Of(breakdown));
            refusals.Try(() => ProposedInstalment.After(breakdown));
            refusals.Try(() => Co2Costs.Of(breakdown));
            refusals.Try(() => AverageComparison.Of(breakdown).DifferencePercent?.ToString());
            refusals.Try(() => WeatherComparison.Of(breakdown, new([], [new("1", period, number)])));
        });
    }

    private static (TariffPrices Tariff, DateRange Period, Terms Terms) Draw(Random random)
    {
        var from = Day("2023-01-01").AddDays(random.Next(1000));
        var terms = new Terms { CapacityKw = random.Next(1, 2000) / 10m, MeterSize = 1.5m };
        return (Tariffs[random.Next(Tariffs.Length)], new(from, from.AddDays(random.Next(800))), terms);
    }
}
