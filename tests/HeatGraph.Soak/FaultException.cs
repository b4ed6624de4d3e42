namespace HeatGraph.Soak;

/// <summary>Something was lost, doubled or half stored, or the work could not be finished.</summary>
internal sealed class FaultException(string message) : Exception(message)
{
    public static void Unless(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new FaultException(otherwise);
        }
    }
}
