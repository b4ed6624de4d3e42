using System.Text.Json;
using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Disclosures;

/// <summary>What stands in a letter's window.</summary>
/// <param name="Address">The lines below the name, with postcode and town last; null if it has none.</param>
public sealed record Addressee(string Name, string? Address)
{
    /// <summary>What a letter would say today.</summary>
    public static Addressee Of(Contract contract) => new(contract.Customer.Name, Letter.AddressOf(contract));
}

/// <summary>The parts of an archived document's data that are needed after it was issued.</summary>
/// <param name="Addressee">Null for a document about a network or a tariff.</param>
/// <param name="Amounts">Null for one that bills nothing, or that release 0.1 issued.</param>
public sealed record IssuedData(Addressee? Addressee, BilledAmounts? Amounts)
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web) { MaxDepth = ContentJson.MaxDepth };

    public static IssuedData Read(byte[] dataJson)
    {
        var data = JsonSerializer.Deserialize<Data>(dataJson, Options)!;
        return new(data.Content.Letter, data.Amounts);
    }

    private sealed record Data(Tags Content, BilledAmounts? Amounts);

    private sealed record Tags(Addressee? Letter);
}
