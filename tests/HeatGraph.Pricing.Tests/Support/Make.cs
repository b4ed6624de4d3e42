using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Support;

/// <summary>Small networks and contracts with figures that can be checked in the head.</summary>
internal static class Make
{
    public const string Energy = "{ key: AP, name: A, unit: ct/kWh, price: 10.00 }";
    public const string Standing = "{ key: GP, name: G, unit: EUR/year, price: 365.00 }";
    public const string Gas = "G: { index: gas, role: fuel, meanOfYear: previous, base: 100 }";
    public const string Heat = "W: { index: heat, role: market, meanOfYear: previous, base: 100 }";

    private const string Indices = """
        indices:
          - { key: gas, name: G, series: { frequency: yearly, values: { 2022: 100, 2023: 102, 2024: 104, 2025: 130 } } }
          - { key: heat, name: W, series: { frequency: yearly, values: { 2022: 100, 2023: 101, 2024: 106, 2025: 90 } } }
          - { key: levy, name: U, series: { frequency: inForce, knownUntil: 2025-12-31, values: { 2023-01-01: 1, 2025-01-01: 2 } } }
          - key: rebased
            name: R
            series:
              - { baseYear: 2015, frequency: yearly, values: { 2022: 200, 2023: 220 } }
              - { baseYear: 2021, frequency: yearly, values: { 2023: 110, 2024: 121 } }
        """;

    public static PriceBook Book(string components, string tariff = "", string network = "", string from = "2023-01-01") => From($$"""
        network:
          key: test
          name: Netz
          supplier: Versorger
          {{network}}
          tariffs:
            - key: standard
              name: Tarif
              from: {{from}}
              components: [{{components}}]
              {{tariff}}
            - { key: other, name: Anderer, from: {{from}}, components: { key: AP, name: A, unit: ct/kWh, price: 20.00 } }
        {{Indices}}
        """);

    public static TariffPrices TariffOf(string components, string tariff = "", string network = "", string from = "2023-01-01") =>
        Book(components, tariff, network, from).Network("test").Tariff("standard");

    /// <summary>An energy price of 100 EUR/MWh at its base values, adjusted on 1 January.</summary>
    public static string Clause(string formula, string inputs = $"{Gas}, {Heat}", string more = "") =>
        $"{{ key: AP, name: A, unit: EUR/MWh, formula: '{formula}', basePrice: 100, adjustsOn: 01-01, decimals: 2, inputs: {{ {inputs} }}, {more} }}";

    public static Price PriceOn(this TariffPrices tariff, string day) => tariff.On(Day(day))[0];

    public static Contract ContractFrom(string start, Terms? terms = null, string network = "test") =>
        new("V-1", new("K-1", "Kunde"), network, DateRange.Since(Day(start)), [new(Day(start), "standard", terms ?? new())]);

    public static Contract Read(this Contract contract, params (string Day, decimal Counter)[] readings) =>
        contract.Record(readings.Select(reading => new NewReading(new(Day(reading.Day), reading.Counter))));

    public static Problem Refused(Func<object?> step) => Assert.Single(Assert.Throws<RefusalException>(step).Problems);
}
