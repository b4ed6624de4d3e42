using CsCheck;
using HeatGraph.Pricing.Formulas;
using HeatGraph.Pricing.Prices;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Prices;

/// <summary>What must never matter to a price. A failure is shrunk, and prints its case.</summary>
public class InvarianceTests
{
    private const int Months = 60;
    private const string Gas = "G: { index: gas, role: fuel, meanOfMonths: -6..-1, base: 103 }";

    // A version that changes a chained clause must say where its chain starts.
    private const string SameInputs = $"inputs: {{ {Gas} }}";
    private const string SameRows = "steps: [{ upTo: 50, basePrice: 100 }, { basePrice: 90 }]";

    private static readonly DateOnly Start = Day("2022-01-01");
    private static readonly DateOnly[] Days = [.. Enumerable.Range(0, 72).Select(step => Start.AddDays(step * 15))];
    private static readonly Gen<DateOnly> LaterDay = Gen.Int[1, 1000].Select(Start.AddDays);

    private static readonly Gen<Sheet> Sheets = Gen.Select(
        OneOf("", "chained: true,", "thresholdPercent: 4,", "chained: true, thresholdPercent: 3,")
            .SelectMany(memory => OneOf(memory, memory + "firstAdjustment: 2023-01-01,")),
        OneOf("[01-01]", "[01-01, 07-01]", "[01-01, 04-01, 07-01, 10-01]"),
        OneOf("", "rounding: { factor: 2 },", "rounding: { ratio: 2 },", "rounding: { term: 2 },", "rounding: { mean: 0 },"),
        OneOf("", "season: 10-01..03-31,"),
        Gen.Int[800, 1400].Array[Months],
        (memory, dates, rounding, season, values) => new Sheet(memory, dates, rounding + season, values));

    [Fact]
    public void A_version_that_changes_only_a_note() => Holds(
        Gen.Select(Sheets, LaterDay),
        (sheet, day) => Assert.Equal(Seen(sheet.Prices()), Seen(sheet.Prices($"{{ from: {day:O}, note: Hinweis }}"))));

    [Fact]
    public void Splitting_a_version_in_two() => Holds(Gen.Select(Sheets, Gen.Select(LaterDay, Gen.Int[1, 400])), (sheet, days) =>
    {
        const string Rows = $"steps: [{{ upTo: 50, basePrice: 120 }}, {{ basePrice: 95 }}], {SameInputs}";
        var (first, second) = (days.Item1, days.Item1.AddDays(days.Item2));
        var version = $"{{ from: {first:O}, {Rows} }}";

        Assert.Equal(Seen(sheet.Prices(version)), Seen(sheet.Prices($"{version}, {{ from: {second:O}, {Rows} }}")));
    });

    [Fact]
    public void Inserting_a_row_that_covers_other_customers() => Holds(Gen.Select(Sheets, LaterDay), (sheet, day) =>
    {
        var version = $"{{ from: {day:O}, {SameRows.Replace("[", "[{ upTo: 10, basePrice: 150 }, ")}, {SameInputs} }}";

        Assert.Equal(Seen(sheet.Prices()), Seen(sheet.Prices(version)));
    });

    [Fact]
    public void Adding_a_term_beside_a_rounded_factor() => Holds(
        Gen.Select(Sheets, OneOf("7 × C/1000", "1,5 × (C + 0,013)", "(3 × C)/700", "C/9")),
        (sheet, term) =>
        {
            var plain = sheet with { Memory = "" };
            var (with, without) = ((plain with { AddedTerm = term }).Prices().On(Start)[0], plain.Prices().On(Start)[0]);
            var added = Formula.Parse(term).Evaluate(_ => 55).ForDisplay();

            Assert.InRange(with.Derivation!.Unrounded - without.Derivation!.Unrounded - added, -0.00000002m, 0.00000002m);
        });

    [Fact]
    public void The_order_and_concurrency_of_reads() => Holds(Gen.Select(Sheets, Gen.Shuffle(Days.ToArray())), (sheet, order) =>
    {
        const string Version = $"{{ from: 2023-05-17, decimals: 3, {SameRows}, {SameInputs} }}";
        var shuffled = sheet.Prices(Version);
        Parallel.ForEach(order, day => _ = shuffled.On(day).Select(price => price.Change).ToList());

        Assert.Equal(Seen(sheet.Prices(Version)), Seen(shuffled));
    });

    /// <summary>A price rests on a value if another value there would move it.</summary>
    [Fact]
    public void A_price_that_rests_on_an_unknown_or_provisional_value_is_never_final() => Holds(
        Gen.Select(Sheets, Gen.Select(Gen.Int[6, Months - 13], LaterDay, OneOf("note: Hinweis", "decimals: 3", "thresholdPercent: 9"))),
        (sheet, slip) =>
        {
            var (month, version) = (slip.Item1, $"{{ from: {slip.Item2:O}, {slip.Item3}, {SameRows}, {SameInputs} }}");
            ComponentPrices With(string? value) => (sheet with { Odd = (month, value) }).Prices(version);
            var (low, high, unknown, provisional) = (With("60"), With("200"), With(null), With("{ value: 100, provisional: true }"));

            Assert.All(Days.Where(day => low.On(day)[0].Net != high.On(day)[0].Net), day =>
                Assert.Equal((PriceStatus.Unavailable, PriceStatus.Provisional), (unknown.On(day)[0].Status, provisional.On(day)[0].Status)));
        });

    private static Gen<string> OneOf(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    private static void Holds<T>(Gen<(Sheet, T)> cases, Action<Sheet, T> property)
    {
        // CsCheck seeds only its first case, so the cases are drawn from a fixed stream. One that fails is then shrunk from its own seed.
        var random = new PCG(1, 2027);
        for (var round = 0; round < 40; round++)
        {
            var seed = new PCG(1, random.Next64()).ToString();
            var (sheet, other) = cases.Generate(PCG.Parse(seed), null, out _);
            if (Record.Exception(() => property(sheet, other)) is not null)
            {
                cases.Sample(property, seed: seed, iter: 500, threads: 1);
                Assert.Fail($"The case of seed {seed} failed once, and not again.");
            }
        }
    }

    /// <summary>What a customer of 30 kW is charged on each day, and what each real change is put down to.</summary>
    private static List<string> Seen(ComponentPrices prices)
    {
        var own = prices.During(new(Start, Days[^1])).Where(price => price.Tier.Band.Contains("30"));
        return
        [
            .. Days.Select(day => prices.On(day).Single(price => price.Tier.Band.Contains("30"))).Select(price => $"{price.Net} {price.Status}"),
            .. own.Where(price => price.Change is { Difference: not 0 })
                .Select(price => $"{price.Validity.From:O} {price.Change!.Difference} {price.Change.FuelSharePercent}"),
        ];
    }

    private sealed record Sheet(string Memory, string Dates, string More, int[] Tenths)
    {
        public string? AddedTerm { get; init; }

        /// <summary>One month with another entry, or with none.</summary>
        public (int Month, string? Value)? Odd { get; init; }

        public ComponentPrices Prices(string versions = "")
        {
            var values = Tenths.Select((tenths, i) => (Month: Start.AddMonths(i - 12), Value: i == Odd?.Month ? Odd.Value.Value : $"{tenths / 10m}"))
                .Where(entry => entry.Value is not null).Select(entry => $"{entry.Month:yyyy-MM}: {entry.Value}");
            var added = AddedTerm is null ? "" : "C: { index: co2, role: cost, meanOfYear: delivery }";
            return From($$"""
                network:
                  key: n
                  name: N
                  supplier: S
                  tariffs:
                    - key: t
                      name: T
                      from: {{Start:O}}
                      components:
                        - { key: LP, name: L, unit: EUR/kW/year, formula: 'LP0 × (0,3 + 0,7 × G/G0) + U + {{AddedTerm ?? "0"}}', decimals: 2,
                            {{SameRows}}, adjustsOn: {{Dates}}, {{Memory}} {{More}}
                            constants: { U: { role: cost, values: { 2022-01-01: 1, 2022-05-10: 2, 2023-02-20: 0.5, 2024-08-05: 3 } } },
                            inputs: { {{Gas}}, {{added}} }, versions: [{{versions}}] }
                indices:
                  - { key: gas, name: G, series: { frequency: monthly, values: { {{string.Join(", ", values)}} } } }
                  - { key: co2, name: C, series: { frequency: yearly, values: { 2022: 55 } } }
                """).Network("n").Tariffs[0].Components[0];
        }

        public override string ToString() => $"{Memory} {Dates} {More} [{string.Join(' ', Tenths)}]";
    }
}
