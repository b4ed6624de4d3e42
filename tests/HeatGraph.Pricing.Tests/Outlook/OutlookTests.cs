using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Outlook;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Pricing.Tests.Billing;
using HeatGraph.Pricing.Tests.Support;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Outlook;

public class OutlookTests
{
    private const string ByUse = "{ key: AP, name: A, unit: ct/kWh, by: consumption, steps: [{ upTo: 8000, price: 12.00 }, { price: 9.00 }] }";

    private static readonly DateRange Year2025 = DateRange.Year(2025);

    /// <summary>10,000 kWh in 2024, and a first quarter of 2025 as in that year.</summary>
    private static readonly Contract Known = ContractFrom("2024-01-01").Read(("2023-12-31", 0), ("2024-12-31", 10000), ("2025-03-31", 14500));

    [Fact]
    public void A_contracts_prices_are_those_of_its_bills_lines()
    {
        var random = new Random(19);
        foreach (var tariff in Enumerable.Range(0, 100).Select(_ => new RandomTariff(random)))
        {
            var contract = tariff.Contract with { Validity = tariff.Period };
            var outlook = new ContractOutlook(contract, tariff.Network);
            var bill = Breakdown.Of(contract, tariff.Network, tariff.Period);
            Assert.All(
                bill.Lines.Where(line => line.Component is not null && bill.TariffOn(line.Period.From).Key == "standard"),
                line => Assert.Contains(
                    (line.Component!.Key, line.Unit!.Convert(line.UnitPrice!.Value, line.Component.ShownIn), line.IsAgreedPrice),
                    outlook.PricesOn(line.Period.From).Select(price => (price.Component.Key, price.Net!.Value, price.IsAgreed))));
        }
    }

    [Fact]
    public void An_agreed_price_is_shown_in_the_sheets_unit_and_its_end_is_the_next_change()
    {
        var agreed = new AgreedPrice("AP", Period("2025-01-01", "2025-06-30"), 90.00m, PriceUnit.TryParse("EUR/MWh")!);
        var outlook = Outlook($"{Energy}, {Standing}", Known with { AgreedPrices = [agreed] });
        var (prices, change) = (outlook.PricesOn(Day("2025-04-10")), outlook.NextPriceChangeAfter(Day("2025-04-10"))!);

        Assert.Equal("AP 9.000 10.710 True, GP 365.00 434.35 False", Shown(prices));
        Assert.Equal(new PriceFigures(PriceStatus.Final, 9.000m, 10.710m, PriceUnit.CentsPerKwh), ContractPrice.PerKwh(prices));
        Assert.Equal((Day("2025-07-01"), "AP 10.00 11.90 False"), (change.On, Shown(change.PricesAfter)));
        Assert.Equal((10000, 100.00m, 119.00m), (change.Year!.ConsumptionKwh, change.Year.Change.Net, change.Year.Change.Gross));
        Assert.Null(outlook.NextPriceChangeAfter(Day("2025-07-01")));
        Assert.Empty(outlook.PricesOn(Day("2023-12-31")));
    }

    [Fact]
    public void The_expected_use_chooses_the_row_and_without_any_only_that_price_is_lacking()
    {
        var (known, young) = (Outlook($"{ByUse}, {Standing}", Known), Outlook($"{ByUse}, {Standing}", ContractFrom("2025-01-01")));
        var prices = young.PricesOn(Day("2025-04-10"));

        Assert.Equal(9.00m, known.PricesOn(Day("2025-04-10"))[0].Net);
        Assert.Equal((PriceStatus.Unavailable, ErrorCode.MissingReading), (prices[0].Status, prices[0].Errors[0].Code));
        Assert.Equal((365.00m, 0), (prices[1].Net, prices[1].Errors.Count));
        Assert.Null(ContractPrice.PerKwh(prices)!.Net);
    }

    [Fact]
    public void An_adjustment_whose_values_are_not_known_is_announced_without_a_figure_and_the_forecast_holds_the_last_price()
    {
        var outlook = Outlook(Clause("AP0 * G/G0", Gas), Known);
        var (change, forecast) = (outlook.NextPriceChangeAfter(Day("2026-05-01"))!, outlook.Forecast(Period("2026-07-01", "2027-06-30")));

        Assert.Equal((Day("2027-01-01"), PriceStatus.Unavailable, null), (change.On, change.PricesAfter[0].Status, change.Year));
        Assert.Equal(ErrorCode.PriceUnavailable, change.Errors[0].Code);
        Assert.Equal((10000, 1547.00m, true), (forecast.ConsumptionKwh, forecast.Gross, forecast.Breakdown!.IsProvisional));
        Assert.Equal((Day("2027-01-01"), 130.00m), forecast.HeldPrices.Select(held => (held.Period.From, held.Net)).Single());
    }

    [Fact]
    public void A_forecast_takes_the_readings_as_far_as_they_go_and_the_last_twelve_months_beyond()
    {
        // 7,000 kWh in the first quarter make twelve months of 12,500, of which April to December have 55 %.
        var contract = ContractFrom("2024-01-01").Read(("2023-12-31", 0), ("2024-12-31", 10000), ("2025-03-31", 17000));
        var forecast = Outlook(Energy, contract with { Instalments = Monthly(100, "2025-01-05", 4) }).Forecast(Year2025);

        Assert.Equal((13875, 1651.13m, ForecastMethod.LastTwelveMonths), (forecast.ConsumptionKwh, forecast.Gross, forecast.Method));
        Assert.Equal((true, Period("2024-04-01", "2025-03-31")), (forecast.IsEstimate, forecast.Basis));
        Assert.Equal((400, 8, 451.13m, 156), (forecast.Paid, forecast.InstalmentsToCome, forecast.ExpectedBalance, forecast.FittingInstalment));
    }

    [Fact]
    public void The_forecast_of_a_year_that_is_read_and_paid_is_its_bill()
    {
        var contract = Known with { Instalments = Monthly(90, "2024-01-05", 14) };
        var forecast = Outlook(Energy, contract).Forecast(DateRange.Year(2024));
        var bill = Breakdown.Of(contract, NetworkOf(Energy), DateRange.Year(2024));

        Assert.Equal((bill.Gross, new Settlement(bill).Balance), (forecast.Gross, forecast.ExpectedBalance));
        Assert.Equal((ForecastMethod.Readings, false, null), (forecast.Method, forecast.IsEstimate, forecast.FittingInstalment));
    }

    [Fact]
    public void Quarterly_payments_are_expected_quarterly_and_without_any_no_balance_is()
    {
        var quarterly = Outlook(Energy, Known with { Instalments = [new(Day("2024-11-15"), 300), new(Day("2025-02-15"), 300)] }).Forecast(Year2025);
        var unpaid = Outlook(Energy, Known).Forecast(Year2025);

        Assert.Equal((3, -10.00m), (quarterly.InstalmentsToCome, quarterly.ExpectedBalance));
        Assert.Equal((null, 99), (unpaid.ExpectedBalance, unpaid.FittingInstalment));
    }

    [Theory]
    [InlineData(100, -100, 100)]
    [InlineData(100, 100, 0)]
    public void A_debit_that_is_repeated_or_made_up_for_does_not_raise_the_instalment(int first, int second, int third)
    {
        Instalment[] april = [new(Day("2025-04-05"), first), new(Day("2025-04-09"), second), new(Day("2025-04-15"), third)];
        var contract = Known with { Instalments = [.. Monthly(100, "2025-01-05", 2), .. april] };

        Assert.Equal(100, Outlook(Energy, contract).Forecast(Year2025).CurrentInstalment);
    }

    [Theory]
    [InlineData("2025-03-05", 200)]
    [InlineData("2025-04-05", 100)]
    public void Twice_the_instalment_is_a_new_one_unless_a_month_was_missed(string paidOn, int current)
    {
        var contract = Known with { Instalments = [.. Monthly(100, "2025-01-05", 2), new(Day(paidOn), 200)] };

        Assert.Equal(current, Outlook(Energy, contract).Forecast(Year2025).CurrentInstalment);
    }

    [Fact]
    public void A_seasons_price_is_compared_with_that_of_the_season_before()
    {
        const string Summer =
            "{ key: S, name: S, unit: ct/kWh, season: 04-01..09-30, "
            + "versions: [{ from: 2024-01-01, price: 8.00 }, { from: 2026-01-01, price: 11.00 }] }";

        var change = Outlook($"{Energy}, {Summer}", Known).NextPriceChangeAfter(Day("2025-11-10"))!;

        Assert.Equal((Day("2026-04-01"), 8.00m, 11.00m), (change.On, change.PricesBefore.Single().Net, change.PricesAfter.Single().Net));
    }

    [Fact]
    public void Two_summer_days_do_not_tell_what_a_change_means_for_a_year()
    {
        var agreed = new AgreedPrice("AP", Period("2025-07-01", "2025-09-30"), 9.00m, PriceUnit.CentsPerKwh);
        var contract = ContractFrom("2025-07-01").Read(("2025-06-30", 100), ("2025-07-02", 100)) with { AgreedPrices = [agreed] };

        var change = Outlook(Energy, contract).NextPriceChangeAfter(Day("2025-07-10"))!;

        Assert.Equal((null, "FORECAST_TOO_EARLY"), (change.Year, change.Errors.Single().Text!.Code));
    }

    [Fact]
    public void A_young_hot_water_meter_does_not_take_the_forecast_away()
    {
        var contract = Known.Install("W", MeterKind.HotWater, isRemotelyReadable: true, new(Day("2024-12-31"), 0))
            .Record([new(new(Day("2025-03-31"), 9), "W", MeterKind.HotWater)]);

        Assert.Equal(10000, Outlook(Energy, contract).Forecast(Year2025).ConsumptionKwh);
    }

    [Fact]
    public void A_forecast_goes_on_across_a_change_of_meter()
    {
        var (old, day) = (Known.Meters[0], Day("2025-03-31"));
        var fitted = new Meter(2, MeterKind.Heat, DateRange.Since(day.AddDays(1))) { Number = "2", Readings = [new(day, 7)] };
        var contract = Known with { Meters = [old with { Service = old.Service with { To = day } }, fitted] };

        Assert.Equal(10000, Outlook(Energy, contract).Forecast(Year2025).ConsumptionKwh);
    }

    [Theory]
    [InlineData("2025-06-01", null, "NO_USE_TO_EXPECT_FROM")]
    [InlineData("2025-06-01", "2025-08-31", "FORECAST_TOO_EARLY")]
    [InlineData("2020-01-01", "2020-12-31", "FORECAST_TOO_FAR")]
    [InlineData("2026-01-01", null, "PERIOD_OUTSIDE_CONTRACT")]
    [InlineData("2025-01-01", "2025-01-31", null)]
    public void Too_little_to_go_by_gives_a_reason_and_no_guess(string start, string? read, string? reason)
    {
        var contract = read is null ? ContractFrom(start) : ContractFrom(start).Read(($"{Day(start).AddDays(-1):O}", 0), (read, 1700));
        var forecast = Outlook(Energy, contract).Forecast(Year2025);

        Assert.Equal(reason, forecast.Errors.SingleOrDefault()?.Text!.Code);
        Assert.Equal(reason is null ? (10000, ForecastMethod.PartOfAYear) : (null, null), (forecast.ConsumptionKwh, forecast.Method));
    }

    [Fact]
    public void The_year_so_far_and_the_months_end_with_the_last_reading()
    {
        var outlook = Outlook(Energy, Known.Read(("2025-04-15", 15000)));
        var (year, months) = (outlook.YearSoFar(2025).Breakdown!, outlook.Months(Period("2024-12-01", "2025-05-31")));

        Assert.Equal((Period("2025-01-01", "2025-04-15"), 500.00m), (year.Period, year.Net));
        Assert.Equal("NOT_READ_YET", outlook.YearSoFar(2026).Errors.Single().Text!.Code);
        Assert.Equal(Period("2024-05-01", "2025-04-30"), outlook.LatestMonths(Day("2025-09-09")));
        Assert.Equal(
            "1600  NO_YEAR_BEFORE|1700 1700 |1500 1500 |1300 1300 |500 400 | 400 NOT_READ_YET",
            string.Join('|', months.Select(month => $"{month.ConsumptionKwh} {month.LastYearKwh} {month.Errors.SingleOrDefault()?.Text!.Code}")));
        Assert.Equal((Period("2025-04-01", "2025-04-15"), 25.0m), (months[4].Period, months[4].ChangePercent));
    }

    [Fact]
    public void The_history_of_the_price_per_kWh_has_a_step_where_a_part_ends()
    {
        var tariff = TariffOf($"{Energy}, {{ key: U, name: U, unit: ct/kWh, price: 0.50, until: 2025-06-30 }}");

        Assert.Equal(
            [(Period("2025-01-01", "2025-06-30"), 10.50m), (Period("2025-07-01", "2025-12-31"), 10.00m)],
            tariff.EnergyPricesDuring(Year2025).Select(price => (price.Validity, price.Net!.Value)));
        Assert.Equal((Day("2025-07-01"), null), (tariff.NextChangeAfter(Day("2025-01-01")), tariff.NextChangeAfter(Day("2025-07-01"))));
    }

    private static NetworkPrices NetworkOf(string components) => TariffOf(components).Network;

    private static ContractOutlook Outlook(string components, Contract contract) => new(contract, NetworkOf(components));

    private static Instalment[] Monthly(decimal gross, string first, int count) =>
        [.. Enumerable.Range(0, count).Select(month => new Instalment(Day(first).AddMonths(month), gross))];

    private static string Shown(IEnumerable<ContractPrice> prices) =>
        string.Join(", ", prices.Select(price => $"{price.Component.Key} {price.Net} {price.Gross} {price.IsAgreed}"));
}
