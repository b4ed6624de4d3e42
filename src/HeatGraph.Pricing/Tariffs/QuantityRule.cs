namespace HeatGraph.Pricing.Tariffs;

/// <summary>How the quantity that a component bills follows from the one agreed or metered. The steps apply in this order.</summary>
public sealed record QuantityRule
{
    /// <summary>The attribute that is charged in place of the agreed term, such as a measured peak; null for the term itself.</summary>
    public string? Attribute { get; init; }

    /// <summary>Each started step of this size counts whole, as in "je angefangenes kW"; null where the quantity counts as it is.</summary>
    public decimal? EachStarted { get; init; }

    /// <summary>The least that is billed: kWh a year (Mindestabnahme), kW, m² or l/h; null without a minimum.</summary>
    public decimal? Minimum { get; init; }

    /// <summary>For a quantity that holds on a day, such as the capacity.</summary>
    internal decimal Apply(decimal quantity)
    {
        var started = EachStarted is { } step ? new Rounding(0, RoundingMode.Up).Apply(quantity.ToFraction() / step.ToFraction()) * step : quantity;
        return Minimum > started ? Minimum.Value : started;
    }
}
