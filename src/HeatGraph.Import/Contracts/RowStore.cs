namespace HeatGraph.Import.Contracts;

/// <summary>The rows of one contract within a <see cref="RowStore{T}"/>. Rows count from 1, so the default has none.</summary>
internal readonly record struct Chain(int First, int Last)
{
    public bool IsEmpty => First == 0;
}

/// <summary>
/// Holds the many small rows of all contracts in blocks, each linked to its contract's next.
/// A growing list for each contract takes more than twice the memory.
/// </summary>
internal sealed class RowStore<T>
    where T : struct
{
    private const int BlockSize = 1024;

    private readonly List<(T Row, int Next)[]> blocks = [];
    private int count;

    private ref (T Row, int Next) this[int number] => ref blocks[(number - 1) / BlockSize][(number - 1) % BlockSize];

    public Chain Append(Chain chain, T row)
    {
        if (count % BlockSize == 0)
        {
            blocks.Add(new (T, int)[BlockSize]);
        }

        this[++count].Row = row;
        if (chain.IsEmpty)
        {
            return new(count, count);
        }

        this[chain.Last].Next = count;
        return chain with { Last = count };
    }

    public IEnumerable<T> Rows(Chain chain)
    {
        for (var number = chain.First; number != 0; number = this[number].Next)
        {
            yield return this[number].Row;
        }
    }
}
