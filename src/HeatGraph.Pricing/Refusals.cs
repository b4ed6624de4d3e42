namespace HeatGraph.Pricing;

/// <summary>Gathers the refusals of several steps, so that a caller hears of all problems at once.</summary>
public sealed class Refusals
{
    private readonly List<Problem> problems = [];

    public int Count => problems.Count;

    public void Add(Problem problem) => problems.Add(problem);

    [Obsolete(Problem.EnglishOnly)]
    public void Add(ErrorCode code, string message, Place? place) => problems.Add(new(code, message, place));

    public void Add(ErrorCode code, Message text, Place? place) => problems.Add(new(code, text, place));

    /// <summary>The step's result, or null if it was refused. Problems that name no file or line get the given place.</summary>
    public T? Try<T>(Func<T> step, Place? place = null)
        where T : class?
    {
        try
        {
            return step();
        }
        catch (RefusalException refusal)
        {
            problems.AddRange(
                refusal.Problems.Select(problem => place is null || problem.Place?.Line is not null ? problem : problem with { Place = place }));
            return null;
        }
    }

    /// <summary>Whether the step went through.</summary>
    public bool Try(Action step, Place? place = null) => Try(() => { step(); return step; }, place) is not null;

    /// <summary>The step's result, or else why there is none.</summary>
    internal static (T? Result, IReadOnlyList<Problem> Errors) Attempt<T>(Func<T> step)
        where T : class
    {
        try
        {
            return (step(), []);
        }
        catch (RefusalException refusal)
        {
            return (null, refusal.Problems);
        }
    }

    /// <summary>Throws all problems, in the order of their files and lines.</summary>
    public void ThrowIfAny() =>
        RefusalException.ThrowIfAny(problems.OrderBy(problem => problem.Place?.File, StringComparer.Ordinal).ThenBy(problem => problem.Place?.Line));
}
