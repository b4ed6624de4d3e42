using HeatGraph.Disclosures;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;
using Microsoft.AspNetCore.Http;

namespace HeatGraph.Pages.Calculator;

/// <summary>The cost calculator's form as it was sent, and its outcome: the same quote as the API's, or why there is none.</summary>
/// <param name="Tariffs">Those that hold in the year shown.</param>
/// <param name="IsSent">False while the form is still as it was offered.</param>
public sealed record Calculation(IReadOnlyList<TariffPrices> Tariffs, TariffPrices Tariff, IReadOnlyList<Answer> Answers, bool IsSent)
{
    public Breakdown? Result { get; private init; }

    /// <summary>Why there is no result, in German.</summary>
    public string? Refusal { get; private init; }

    /// <summary>Null where no tariff holds in the year.</summary>
    public static Calculation? Of(NetworkPrices network, DateRange year, IQueryCollection query)
    {
        var tariffs = network.Tariffs.Where(tariff => tariff.Validity.Overlaps(year)).ToList();
        if ((tariffs.Find(tariff => tariff.Tariff.Key == query["tarif"]) ?? tariffs.FirstOrDefault()) is not { } chosen)
        {
            return null;
        }

        Answer Read(Question question) => new(question, query.TryGetValue(question.Name, out var typed) ? typed[0]!.Trim() : question.Preset);
        var offered = PricedDays.FirstWithin(chosen, year) ?? chosen.Validity.Intersect(year)!.Value;
        var from = Read(new(Question.From, "Erster Tag", AnswerKind.Day) { Preset = $"{offered.From:O}" });
        var to = Read(new(Question.To, "Letzter Tag", AnswerKind.Day) { Preset = $"{offered.To:O}" });
        DateRange? period = from.Day <= to.Day ? new(from.Day!.Value, to.Day!.Value) : null;
        var alternatives = chosen.Tariff.Alternatives.Select(network.Network.Tariff);
        var questions = Question.For(chosen.Tariff, alternatives, period?.Intersect(chosen.Validity) ?? offered);
        var form = new Calculation(tariffs, chosen, [.. questions.Select(Read), from, to], query.ContainsKey(Question.Consumption));
        return form.IsSent ? form.Calculated(period) : form;
    }

    private Calculation Calculated(DateRange? asked)
    {
        if (Answers.Where(answer => answer.Mistake is not null).Select(answer => answer.Question.Label).ToList() is { Count: > 0 } wrong)
        {
            return this with { Refusal = $"Bitte prüfen Sie: {string.Join(", ", wrong)}." };
        }

        if (asked is not { } period)
        {
            return this with { Refusal = "Der letzte Tag liegt vor dem ersten." };
        }

        if (period.Intersect(Tariff.Validity) != period)
        {
            return this with { Refusal = $"Dieser Tarif gilt nur {Spoken(Tariff.Validity)}. Bitte wählen Sie Tage aus dieser Zeit." };
        }

        if (period.To >= period.From.AddYears(Breakdown.MaxYears))
        {
            return this with { Refusal = $"Der Zeitraum darf höchstens {Breakdown.MaxYears} Jahre lang sein." };
        }

        try
        {
            return this with { Result = ToQuote().For(Tariff, period) };
        }
        catch (RefusalException refusal)
        {
            return this with { Refusal = Explain(refusal.Problems[0], period) };
        }
    }

    private Quote ToQuote()
    {
        decimal? NumberOf(string term) => Find(Question.NameOf(term))?.Number;
        var terms = new Terms
        {
            CapacityKw = NumberOf(Terms.Capacity),
            MeterSize = NumberOf(Terms.Size),
            AreaM2 = NumberOf(Terms.Area),
            Flats = (int?)NumberOf(Terms.FlatCount),
            FlowLitresPerHour = NumberOf(Terms.Flow),
            MeteringSide = Find(Question.NameOf(Terms.Side))?.Typed == "secondary" ? MeteringSide.Secondary : MeteringSide.Primary,
            Attributes =
            [
                .. from attribute in Tariff.Tariff.Attributes
                   let answer = Find(Question.NameOf(attribute.Key))
                   where answer is not null
                   select new AttributeValue(attribute.Key, answer.Question.Kind == AnswerKind.Choice ? answer.Typed : $"{answer.Number}"),
            ],
        };
        return new(terms, Find(Question.Consumption)!.Number!.Value)
        {
            HotWaterM3 = Find(Question.HotWater)?.Number,
            Meters = (int?)Find(Question.Meters)?.Number ?? 1,
        };
    }

    private Answer? Find(string name) => Answers.FirstOrDefault(answer => answer.Question.Name == name);

    // The refusal's own message names indices and terms, and a visitor needs to know what to enter instead.
    private string Explain(Problem problem, DateRange period)
    {
        var lacking = Tariff.During(period)
            .Where(price => price.Status == PriceStatus.Unavailable && PricedDays.IsRunning(price))
            .MinBy(price => price.Validity.From);
        return problem.Code switch
        {
            _ when problem.Text?.Code is "TARIFF_NOT_FOR_TERMS" => problem.MessageFor(new(Language.German)),
            _ when problem.Text?.Code is "HOT_WATER_EXCEEDS_HEAT" =>
                "Das Warmwasser enthielte mehr Wärme, als Sie angegeben haben. Bitte prüfen Sie beides.",
            ErrorCode.PriceOnRequest => "Für diese Angaben gibt es einen Preis nur auf Anfrage. Bitte wenden Sie sich an Ihren Versorger.",
            ErrorCode.PriceUnavailable when lacking is not null =>
                $"Für „{lacking.Component.Name}“ liegt ab dem {German.Date(lacking.Validity.Intersect(period)!.Value.From)} kein Preis vor. "
                + "Bitte wählen Sie einen anderen Zeitraum.",
            ErrorCode.PriceUnavailable => "Für diese Angaben nennt das Preisblatt keinen Preis. Bitte vergleichen Sie sie mit den Stufen oben.",
            _ => "Mit diesen Angaben lassen sich die Kosten nicht berechnen. Bitte prüfen Sie sie, oder wenden Sie sich an Ihren Versorger.",
        };
    }

    private static string Spoken(DateRange days) =>
        days.End is { } end ? $"vom {German.Date(days.From)} bis zum {German.Date(end)}" : $"ab dem {German.Date(days.From)}";
}
