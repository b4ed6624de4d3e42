namespace HeatGraph.Api;

/// <summary>What one request, or one batch, has spent. The length of its periods does not show in its text, and is counted as it runs.</summary>
public sealed class Budget
{
    private int spent;
    private double cost;

    /// <summary>A period from a caller, checked and paid for.</summary>
    public DateRange Spend(DateOnly from, DateOnly to)
    {
        var period = DateRange.Checked(from, to);
        Spend(((to.Year - from.Year) * 12) + to.Month - from.Month + 1);
        return period;
    }

    public void Spend(int months)
    {
        if (Interlocked.Add(ref spent, months) > Limits.Months)
        {
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("REQUEST_TOO_MANY_MONTHS", new { most = Limits.Months }));
        }
    }

    /// <summary>Adds an operation's cost, as the analysis of its text gives it. Those of a batch come one after the other.</summary>
    internal bool Affords(double more) => (cost += more) <= Limits.Cost;
}
