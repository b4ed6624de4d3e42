using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.Tests.Tables;

/// <summary>Valid contracts, made by the business actions, whose texts and numbers are those most likely to be misread.</summary>
internal sealed class RandomContracts(Random random)
{
    private static readonly string[] Pieces =
    [
        "=", "+", "-", "–", "@", "'", "\"", ";", ",", "|", "%41", "#", " ", "\u00A0", "\t", "\r", "\n",
        "007", "1", "1E+5", "ä", "😀", "Vertrag",
    ];

    public Contract Next(string suffix)
    {
        var start = new DateOnly(2024, 1, 1).AddDays(random.Next(400));
        var customer = new Customer(Identifier() + suffix, Text(), Maybe(Address));
        var contract = new Contract(Identifier() + suffix, customer, "town", DateRange.Since(start), [Terms(start)])
        {
            SupplyAddress = Maybe(Address),
            Category = Maybe(Text),
        };
        contract = contract.Record([new(new(start.AddDays(-1), Number(), Flip()))]);
        contract = Flip() ? contract : contract.Replace(contract.Meters[0] with { Number = Identifier(), IsRemotelyReadable = Flip() });
        contract = Flip() ? contract : contract.Remove(contract.Meters[0], new(start.AddDays(30), 100_000));
        for (var i = random.Next(4); i > 0; i--)
        {
            var day = start.AddDays((4 - i) * 30);
            contract = contract.ChangeTerms(day, _ => Terms(day))
                .Install($"{Identifier()}x{i}", Flip() ? MeterKind.Heat : MeterKind.HotWater, Flip(), new(Flip() ? day : start.AddDays(-1), Number()))
                .Agree(new("AP", new(day, i == 1 ? DateRange.LastDay : day.AddDays(9)), Number(), PriceUnit.CentsPerKwh))
                .Receive([(new(day, random.Next(-50_000, 500_000) / 100m, Maybe(Text)), null)]);
        }

        return contract.End(Flip() ? null : start.AddDays(200)).Checked(Given.Book.Network("town").Network);
    }

    private ContractTerms Terms(DateOnly from)
    {
        var isPlus = Flip();
        string[] keys = isPlus ? ["house", "returnTemperature"] : [];
        return new(from, isPlus ? "plus" : "basic", new()
        {
            CapacityKw = Flip() ? null : Number(),
            MeterSize = Flip() ? null : Number(),
            AreaM2 = Flip() ? null : Number(),
            FlowLitresPerHour = Flip() ? null : Number(),
            Flats = Flip() ? null : random.Next(1, 2000),
            MeteringSide = Flip() ? MeteringSide.Primary : MeteringSide.Secondary,
            Attributes = [.. keys.Where(_ => Flip()).Select(key => new AttributeValue(key, Text()))],
        });
    }

    private Address Address() => new(Text(), Identifier(), Text());

    private bool Flip() => random.Next(2) == 0;

    private T? Maybe<T>(Func<T> make)
        where T : class => Flip() ? make() : null;

    private decimal Number() => new(random.Next(1, 100_000), 0, 0, false, (byte)random.Next(5));

    private string Text() =>
        string.Concat(random.GetItems(Pieces, random.Next(1, 5))) is var text && !string.IsNullOrWhiteSpace(text) ? text : Text();

    private string Identifier() => Text().Trim() is var text && !text.Any(char.IsControl) ? text : Identifier();
}
