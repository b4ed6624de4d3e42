using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Tariffs;
using static HeatGraph.Pricing.Tests.Support.Make;
using static HeatGraph.Testing.Books;

namespace HeatGraph.Pricing.Tests.Contracts;

public class ContractTests
{
    private static readonly Network Network = TariffOf(Energy).Network.Network;
    private static readonly Contract Stored = ContractFrom("2025-01-01").Read(("2024-12-31", 100), ("2025-06-30", 900));
    private static readonly AgreedPrice Agreed = new("AP", DateRange.Year(2025), 8, PriceUnit.CentsPerKwh);

    /// <summary>Each under the words that its refusal must have.</summary>
    private static readonly Dictionary<string, Func<Contract, Contract>> Mistakes = new()
    {
        ["falls from 900 on 2025-06-30 to 800"] = contract => contract.Read(("2025-12-31", 800)),
        ["falls from 950 on 2025-03-31 to 900"] = contract => contract.Read(("2025-03-31", 950)),
        ["two readings"] = contract => contract.Read(("2025-06-30", 901)),
        ["A reading on 2024-12-30 is outside"] = contract => contract.Read(("2024-12-30", 0)),
        ["A reading on 2025-06-30 is outside"] = contract => contract.End(Day("2025-05-31")),
        ["no reading of the heat meter"] = contract => contract.Correct(contract.Meters[0], Day("2025-02-01"), null),
        ["has no meter 'B'"] = contract => contract.Record([new(new(Day("2025-12-31"), 1), "B")]),
        ["would overlap"] = contract => contract.ChangeTerms(Day("2025-01-01"), terms => terms),
        ["first terms cannot be withdrawn"] = contract => contract.WithdrawTerms(Day("2025-01-01")),
        ["Did you mean 'other'?"] = contract => contract.ChangeTerms(Day("2025-02-01"), terms => terms with { Tariff = "othr" }),
        ["no attribute 'a'"] = contract =>
            contract.CorrectTerms(Day("2025-01-01"), old => old with { Terms = new() { Attributes = [new("a", "b")] } }),
        ["overlap. End one first"] = contract => contract.Agree(Agreed).Agree(Agreed with { Net = 7 }),
        ["is agreed in EUR/year"] = contract => contract.Agree(Agreed with { Unit = PriceUnit.TryParse("EUR/year")! }),
        ["whole number of cents"] = contract => contract.Receive([(new(Day("2025-02-01"), 1.234m), null)]),
        ["two instalments"] = contract => contract.Receive([(new(Day("2025-02-01"), 1), null), (new(Day("2025-02-01"), 1), null)]),
        ["out of range"] = contract => contract with { Validity = DateRange.Since(DateOnly.MinValue) },
    };

    public static TheoryData<string> Words => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(Words))]
    public void A_mistake_is_refused(string words) => Assert.Contains(words, Refused(() => Mistakes[words](Stored).Checked(Network)).Message);

    [Fact]
    public void A_reading_that_is_there_already_is_passed_over() =>
        Assert.Equal(Stored.Meters[0].Readings, Stored.Read(("2025-06-30", 900)).Meters[0].Readings);

    [Fact]
    public void A_reading_can_be_corrected() => Assert.Equal(
        [100m, 800m], Stored.Correct(Stored.Meters[0], Day("2025-06-30"), new(Day("2025-06-30"), 800)).Meters[0].Readings.Select(r => r.Value));

    [Fact]
    public void An_agreed_price_ends_on_the_day_before() =>
        Assert.Equal(Day("2025-02-28"), Assert.Single(Stored.Agree(Agreed).EndAgreedPrice("AP", Day("2025-03-01")).AgreedPrices).Validity.To);
}
