namespace HeatGraph.Api;

/// <summary>The cost of a request that its text does not show: how long its periods are. It is counted as they are calculated.</summary>
public sealed class Budget
{
    private int spent;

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
}
