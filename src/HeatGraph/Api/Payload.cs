namespace HeatGraph.Api;

/// <summary>What every mutation answers. Where there are errors, it has no result and nothing was changed.</summary>
public abstract record Payload
{
    /// <summary>Everything that kept the write from being made, at once. Empty if it was made.</summary>
    public IReadOnlyList<Problem> Errors { get; init; } = [];

    /// <summary>What did not stop the write, but should be shown to whoever asked for it. A repeat gets the same ones.</summary>
    public IReadOnlyList<Problem> Warnings { get; init; } = [];
}

/// <summary>What every mutation takes.</summary>
public abstract record WriteInput
{
    /// <summary>
    /// Makes the write safe to repeat, after a timeout for instance: a repeat by the same caller changes nothing and gets the
    /// first result, and the same key with other content is refused. Up to 200 characters; a UUID serves well.
    /// </summary>
    public string? IdempotencyKey { get; init; }
}
