namespace HeatGraph.Pricing;

/// <summary>A request that cannot be met, with every reason at once. Anything else that is thrown is a fault of ours.</summary>
public sealed class RefusalException(IReadOnlyList<Problem> problems) : Exception(string.Join(Environment.NewLine, problems))
{
    [Obsolete(Problem.EnglishOnly)]
    public RefusalException(ErrorCode code, string message, Place? place = null)
        : this([new Problem(code, message, place)])
    {
    }

    public RefusalException(ErrorCode code, Message text, Place? place = null)
        : this([new Problem(code, text, place)])
    {
    }

    public IReadOnlyList<Problem> Problems => problems;

    public static void ThrowIfAny(IEnumerable<Problem> problems)
    {
        if (problems.Distinct().ToList() is { Count: > 0 } found)
        {
            throw new RefusalException(found);
        }
    }
}
