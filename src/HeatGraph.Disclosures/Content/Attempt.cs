namespace HeatGraph.Disclosures.Content;

/// <summary>A calculation's result, or why there is none. A draft goes on without it; the compliance check reports the reasons.</summary>
internal readonly record struct Attempt<T>(T? Value, IReadOnlyList<Problem> Problems)
    where T : class
{
    public Attempt(Func<T?> calculate)
        : this(null, [])
    {
        try
        {
            Value = calculate();
        }
        catch (RefusalException refusal)
        {
            Problems = refusal.Problems;
        }
    }

    public IEnumerable<Message> Remedies => Problems.Select(problem => problem.Text!);

    /// <summary>A calculation that builds on this one, and fails for the same reasons.</summary>
    public Attempt<TNext> Then<TNext>(Func<T, TNext?> calculate)
        where TNext : class => Value is { } value ? new(() => calculate(value)) : new(null, Problems);
}
