using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Contracts;

/// <summary>A figure that was measured over some days (Messwert), such as the peak load or the mean return temperature.</summary>
/// <param name="Key">The key of the tariff's measured attribute.</param>
/// <param name="Period">The days that are billed by it.</param>
/// <param name="Value">The figure, in the attribute's unit.</param>
public sealed record Measurement(string Key, DateRange Period, decimal Value);

/// <summary>The business actions on a contract's measured figures, and what must hold of them.</summary>
public static class MeasurementChanges
{
    /// <summary>Adds figures. One for exactly the days of a stored one corrects it.</summary>
    public static Contract Measure(this Contract contract, IEnumerable<(Measurement Figure, Place? Place)> figures, Network network)
    {
        var refusals = new Refusals();
        var all = contract.Measurements.ToList();
        var given = new HashSet<Measurement>();
        foreach (var (figure, place) in figures.Where(each => given.Add(each.Figure)))
        {
            all.RemoveAll(stored => (stored.Key, stored.Period) == (figure.Key, figure.Period) && (stored == figure || !given.Contains(stored)));
            if (Mistake(figure, contract, network) is { } mistake)
            {
                refusals.Add(ErrorCode.Invalid, mistake, place);
            }
            else if (all.Select(other => Overlap(other, figure)).OfType<Message>().FirstOrDefault() is { } overlap)
            {
                refusals.Add(ErrorCode.Conflict, overlap, place);
            }
            else
            {
                all.Add(figure);
            }
        }

        refusals.ThrowIfAny();
        List<Measurement> ordered = [.. all.OrderBy(figure => figure.Key, StringComparer.Ordinal).ThenBy(figure => figure.Period.From)];
        return ordered.SequenceEqual(contract.Measurements) ? contract : contract with { Measurements = ordered };
    }

    /// <summary>Takes back the figure that holds on a day.</summary>
    public static Contract WithdrawMeasurement(this Contract contract, string key, DateOnly day)
    {
        if (contract.MeasurementOn(day, key) is not { } wrong)
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("MEASUREMENT_UNKNOWN", new { key = Spelling.Shorten(key), day }));
        }

        return contract with { Measurements = [.. contract.Measurements.Where(figure => figure != wrong)] };
    }

    public static Measurement? MeasurementOn(this Contract contract, DateOnly day, string key) =>
        contract.Measurements.FirstOrDefault(figure => figure.Key == key && figure.Period.Contains(day));

    /// <summary>Why a figure for days that have not begun is refused.</summary>
    public static Message InTheFuture(DateOnly from) => new Message("MEASUREMENT_IN_THE_FUTURE", new { from });

    internal static Message? Overlap(Measurement first, Measurement second) => first.Key == second.Key && first.Period.Overlaps(second.Period)
        ? new Message("MEASUREMENTS_OVERLAP", new { key = first.Key, first = first.Period, second = second.Period })
        : null;

    private static Message? Mistake(Measurement figure, Contract contract, Network network)
    {
        if (figure.Period.Intersect(contract.Validity) is not { } days)
        {
            return new Message("PERIOD_OUTSIDE_CONTRACT", new { contract = contract.Number, term = contract.Validity, period = figure.Period });
        }

        var measured = contract.TariffSpans(days).SelectMany(span => network.Tariff(contract.TermsOn(span.From).Tariff).Attributes)
            .Where(attribute => attribute.IsMeasured).Select(attribute => attribute.Key).ToList();
        if (!measured.Contains(figure.Key))
        {
            return new Message("NOT_A_MEASURED_ATTRIBUTE", new { key = Spelling.Shorten(figure.Key), hint = Spelling.Hint(figure.Key, measured) });
        }

        return figure.Value < 0 || !Exact.IsWithinLimits(figure.Value) || figure.Period.End is null
            ? new Message("MEASUREMENT_INVALID", new { key = figure.Key })
            : null;
    }
}
