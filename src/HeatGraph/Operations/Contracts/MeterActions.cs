using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Operations.Contracts;

/// <summary>What is done to a meter that is named by its number. Without a number, the only heat meter is meant.</summary>
internal static class MeterActions
{
    /// <summary>The new meter counts the same kind of thing as the old one.</summary>
    public static Contract ExchangeMeter(
        this Contract contract, string? meter, Reading closing, string newMeter, Reading opening, bool isRemotelyReadable)
    {
        var old = contract.MeterOn(closing.On, meter);
        return contract.Remove(old, closing).Install(newMeter, old.Kind, isRemotelyReadable, opening);
    }

    /// <summary>What is null stays as it is.</summary>
    public static Contract UpdateMeter(this Contract contract, string? meter, string? newNumber, bool? isRemotelyReadable)
    {
        var old = contract.MeterOn(contract.Validity.To, meter);
        return contract.Replace(old with { Number = newNumber ?? old.Number, IsRemotelyReadable = isRemotelyReadable ?? old.IsRemotelyReadable });
    }
}
