using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Pricing.Outlook;

/// <summary>A contract's heat as far as it has been read, or why it is not known. Nothing is extrapolated past the last reading.</summary>
internal sealed class ReadUse(Contract contract, Metering metering)
{
    private readonly DateOnly? lastRead = contract.LastReadBefore(DateOnly.MaxValue);

    public static Problem NotReadYet(Contract contract, DateOnly day) =>
        new(ErrorCode.MissingReading, new Message("NOT_READ_YET", new { contract = contract.Number, day }));

    public MonthlyUse InMonth(DateRange month)
    {
        var days = lastRead is { } read && month.Contains(read) ? month with { To = read } : month;
        var (now, earlier) = (In(days), In(days.YearEarlier()));
        return new(days)
        {
            ConsumptionKwh = now.Usage?.Amount,
            ConsumptionSource = now.Usage?.Source,
            LastYearKwh = earlier.Usage?.Amount,
            LastYearSource = earlier.Usage?.Source,
            Errors = [.. now.Errors, .. earlier.Errors],
        };
    }

    public (Usage? Usage, IReadOnlyList<Problem> Errors) In(DateRange days)
    {
        if (days.From < contract.Validity.From)
        {
            var text = new Message("NO_YEAR_BEFORE", new { contract = contract.Number, day = contract.Validity.From });
            return (null, [new(ErrorCode.MissingData, text)]);
        }

        if (lastRead is null || days.To > lastRead)
        {
            return (null, [NotReadYet(contract, days.To)]);
        }

        try
        {
            return (metering.Use(days), []);
        }
        catch (RefusalException refusal)
        {
            return (null, refusal.Problems);
        }
    }
}
