using HeatGraph.Pricing.Effects;

namespace HeatGraph.Operations.Effects;

/// <summary>Which clause is meant.</summary>
/// <param name="Tariff">The key of the tariff.</param>
/// <param name="Component">The key of the component.</param>
/// <param name="On">A day on which the clause holds; null for the component's latest.</param>
internal sealed record ClauseChoice(string Tariff, string Component, DateOnly? On);

/// <summary>A back-test of a clause in today's book against one in the other, which may be the same book.</summary>
internal sealed record BackTestOrder(string Network, ClauseChoice First, ClauseChoice Second, DateRange Period)
{
    public string? Tier { get; init; }

    public decimal? YearlyKwh { get; init; }

    public BackTest Run(Alternative data)
    {
        if (First == Second && ReferenceEquals(data.Today.Network(Network), data.Other.Network(Network)))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("BACK_TEST_OF_ONE_CLAUSE"));
        }

        return BackTest.Of(Find(First, data.Today), Find(Second, data.Other), Period, Tier, YearlyKwh);
    }

    private ClauseOnTrial Find(ClauseChoice choice, PriceBook book) =>
        ClauseOnTrial.Of(book.Network(Network).Tariff(choice.Tariff), choice.Component, choice.On);
}
