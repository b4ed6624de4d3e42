using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Prices;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Prices;

public class WhatIfTests
{
    private static readonly PriceBook Stored = Book(
        Clause("AP0 × G/G0", Gas)
        + ", { key: U, name: U, unit: EUR/MWh, formula: U1, adjustsOn: change, decimals: 2, "
        + "inputs: { U1: { index: levy, role: cost, valueInForce: 0 } } }");

    [Fact]
    public void An_assumed_value_gives_a_provisional_price_and_is_stored_nowhere()
    {
        var network = Stored.Network("test");

        var price = network.Assuming([new("gas", null, DateRange.Year(2026), 150)]).Tariff("standard").PriceOn("2027-01-01");

        Assert.Equal((PriceStatus.Provisional, 150m), (price.Status, price.Net));
        Assert.Null(network.Tariff("standard").PriceOn("2027-01-01").Net);
    }

    [Fact]
    public void The_value_in_force_resumes_after_an_assumption()
    {
        var tariff = Stored.Network("test").Assuming([new("levy", null, Period("2024-06-01", "2025-02-28"), 9)]).Tariff("standard");

        Assert.Equal([1m, 9m, 2m, null], tariff.Components[1].During(Period("2024-05-01", "2026-01-01")).Select(price => price.Net));
    }

    [Theory]
    [InlineData("gaz", "2026-01-01", "2026-12-31", "Did you mean 'gas'?")]
    [InlineData("gas", "2026-01-01", "2026-06-30", "Assume whole periods")]
    [InlineData("gas", "2026-01-01", "2099-12-31", "more than 30 years")]
    [InlineData("levy", "2026-02-01", "2026-12-31", "known until 2025-12-31")]
    public void An_assumption_that_does_not_fit_is_refused(string index, string from, string to, string words) =>
        Assert.Contains(words, Refused(() => Stored.Network("test").Assuming([new(index, null, Period(from, to), 1)])).Message);

    [Theory]
    [InlineData("2026", 150, "AP 2027-01-01 to 2027-12-31:  -> 150.00")]
    [InlineData("2022", 99, "AP 2023-01-01 to 2023-12-31: 100.00 -> 99.00")]
    [InlineData("2028", 150, "AP 2029-01-01 to 2029-12-31:  -> 150.00")]
    [InlineData("2022", 100, "")]
    [InlineData("2010", 1, "")]
    public void A_new_index_value_moves_only_the_prices_that_read_it(string period, int value, string moves)
    {
        var gas = Stored.Index("gas");

        Assert.Equal(moves, Moves(Stored.With([], [gas.With(gas.Series[0].With([new(IndexPeriod.Parse(period), value)]))])));
    }

    [Fact]
    public void A_published_price_moves_its_own_days_until_it_is_withdrawn()
    {
        var published = Stored.Network("test").Network.Publish("standard", "AP", new(Period("2040-02-01", "2041-02-28"), 7));

        Assert.Equal("AP 2040-02-01 to 2041-02-28:  -> 7.00", Moves(Stored.With([published], [])));
        Assert.Equal("", Moves(Stored.With([published.Unpublish("standard", "AP", null, Day("2041-01-01"))], [])));
        Assert.Equal(ErrorCode.Conflict, Refused(() => published.Publish("standard", "AP", new(DateRange.Year(2041), 8))).Code);
    }

    [Fact]
    public void A_carrier_cannot_be_recorded_twice() => Assert.Contains(
        "twice", Refused(() => Stored.Network("test").Network.Record(new(2025) { Carriers = [new("Erdgas", 60), new("Erdgas", 40)] })).Message);

    private static string Moves(PriceBook after) => string.Join(
        "; ", PriceMove.Between(Stored, after).Select(move => $"{move.Component} {move.Period}: {move.Before?.Net} -> {move.After?.Net}"));
}
