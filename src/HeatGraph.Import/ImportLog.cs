using HeatGraph.Pricing;

namespace HeatGraph.Import;

/// <summary>What the readers of tables have to say: problems, and what they passed over.</summary>
internal sealed class ImportLog(Action<Message> progress)
{
    private const int RowsBetweenReports = 100_000;

    private readonly List<Problem> problems = [];
    private readonly List<Skipped> skipped = [];
    private readonly List<Skipped> skippedLast = [];
    private readonly List<Problem> warnings = [];

    public IReadOnlyList<Problem> Problems => problems;

    /// <summary>What was read one way, and might have been meant another.</summary>
    public IReadOnlyList<Problem> Warnings => warnings;

    /// <summary>While it is set, a problem in a row turns away that row and not the import.</summary>
    public RejectedRows? Rejected { get; set; }

    public IReadOnlyList<Skipped> Skipped => [.. skipped, .. skippedLast];

    /// <summary>Whether there are so many problems that reading on would help nobody.</summary>
    public bool IsFull => problems.Count >= ImportLimits.Problems;

    /// <summary>The first problems, with a last one that says so if reading stopped.</summary>
    public static List<Problem> Limit(IEnumerable<Problem> problems)
    {
        List<Problem> first = [.. problems.Distinct().Take(ImportLimits.Problems)];
        return first.Count < ImportLimits.Problems
            ? first
            : [.. first, new(ErrorCode.LimitExceeded, new Message("IMPORT_STOPPED", new { count = ImportLimits.Problems }))];
    }

    public void Refuse(ErrorCode code, Message message, Place place)
    {
        if (Rejected is null)
        {
            problems.Add(new(code, message, place));
        }
        else
        {
            Rejected.Add(new(code, message, place));
        }
    }

    public void Warn(Message message, Place place) => warnings.Add(new(ErrorCode.Ambiguous, message, place));

    public void Skip(Place place, Message what, Message reason) => skipped.Add(SkippedOf(place, what, reason));

    /// <summary>For what hardly anybody misses, such as a title. It is listed after the rest.</summary>
    public void SkipLast(Place place, Message what, Message reason) => skippedLast.Add(SkippedOf(place, what, reason));

    /// <summary>Whether the step went through. Problems that name no file get the given place.</summary>
    public bool Try(Action step, Place? place = null)
    {
        try
        {
            step();
            return true;
        }
        catch (RefusalException refusal)
        {
            problems.AddRange(refusal.Problems.Select(problem =>
                place is not null && problem.Place?.File is null ? problem with { Place = place } : problem));
            return false;
        }
    }

    /// <summary>Passes rows on until the log is full, and reports progress on the way.</summary>
    public IEnumerable<T> Watch<T>(IEnumerable<T> rows, Place place)
    {
        var count = 0;
        foreach (var row in rows.TakeWhile(_ => !IsFull))
        {
            if (++count % RowsBetweenReports == 0)
            {
                progress(new Message("IMPORT_PROGRESS", new { rows = Parameter.Grouped(count), place }));
            }

            yield return row;
        }
    }

    private static Skipped SkippedOf(Place place, Message what, Message reason)
    {
        var within = place.Sheet is null ? what : new Message("SKIPPED_IN_SHEET", new { sheet = place.Sheet, what });
        return new(place.File!, within.ToString(), reason.ToString()) { WhatText = within, ReasonText = reason };
    }
}
