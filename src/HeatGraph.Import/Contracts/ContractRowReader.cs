using HeatGraph.Import.Tables;
using HeatGraph.Import.Text;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Import.Contracts;

/// <summary>Reads the rows of contracts tables.</summary>
internal sealed class ContractRowReader(IEnumerable<Network> networks, TextPool pool)
{
    private static readonly Dictionary<string, MeteringSide> Sides = Words.Meaning(
        (MeteringSide.Primary, "primär,Primärseite,primary"),
        (MeteringSide.Secondary, "sekundär,Sekundärseite,secondary"));

    private static readonly Dictionary<string, DeliveryChannel> Channels = Words.Meaning(
        (DeliveryChannel.Post, "Post,per Post,Brief,Papier,letter,paper"),
        (DeliveryChannel.Mail, "E-Mail,per E-Mail,Mail,PDF"),
        (DeliveryChannel.Portal, "Portal,Kundenportal"));

    private readonly List<(CustomTerm Term, Heading Heading)> attributes =
    [
        .. networks.SelectMany(network => network.Tariffs).SelectMany(tariff => tariff.Attributes).GroupBy(term => term.Key)
            .Select(same => (same.First(), HeadingOf(same))),
    ];

    /// <summary>A column for each attribute that a tariff declares, by its key or name.</summary>
    public IEnumerable<Heading> AttributeHeadings => attributes.Select(attribute => attribute.Heading);

    public ContractRow Read(Record record)
    {
        // "Kunde" is the number, unless the number has a column of its own.
        var hasNumber = record.Origin.Header.Has(Headings.Customer);
        var name = record.Text(Headings.Name) ?? (hasNumber ? record.Text(Headings.CustomerOrName) : null);
        return new(record.Origin)
        {
            CustomerNumber = record.Identifier(hasNumber ? Headings.Customer : Headings.CustomerOrName),
            CustomerName = name is not null && record.Text(Headings.FirstName) is { } firstName ? $"{firstName} {name}" : name,
            BillingAddress = AddressIn(record, Headings.Billing),
            Email = EmailIn(record),
            Channel = record.Choice(Headings.Channel, Channels, "Post", "E-Mail / Portal"),
            SupplyAddress = AddressIn(record, Headings.Supply),
            Network = pool.Share(record.Text(Headings.Network)),
            Category = pool.Share(record.Text(Headings.Category)),
            Start = record.FirstDay(Headings.Start),
            End = record.LastDay(Headings.End),
            TermsFrom = record.FirstDay(Headings.TermsFrom),
            Tariff = pool.Share(record.Text(Headings.Tariff)),
            Capacity = TermIn(record, Headings.Capacity),
            MeterSize = TermIn(record, Headings.MeterSize),
            Area = TermIn(record, Headings.Area),
            Flats = FlatsIn(record),
            Flow = TermIn(record, Headings.Flow),
            Side = record.Choice(Headings.Side, Sides, "primär", "sekundär"),
            Attributes = AttributesIn(record),
            Meter = pool.Share(record.Identifier(Headings.Meter)),
            IsRemotelyReadable = record.Flag(Headings.Remote),
        };
    }

    private static Heading HeadingOf(IGrouping<string, CustomTerm> terms) => new(
        string.Join(',', [terms.Key, .. terms.Select(term => term.Name.Replace(',', ' '))]),
        [.. terms.Select(term => Words.Fold(term.Unit ?? "")).Where(unit => unit.Length > 0)]);

    private static Stated<decimal?>? TermIn(Record record, Heading heading) => record[heading].IsEmpty ? null : new(record.Number(heading));

    private static Stated<decimal?>? FlatsIn(Record record) => TermIn(record, Headings.Flats) switch
    {
        { Value: { } flats } when flats % 1 != 0 || Math.Abs(flats) > int.MaxValue =>
            record.Refuse<Stated<decimal?>?>(Headings.Flats, new Message("ROW_FLATS_INVALID", new { flats })),
        var flats => flats,
    };

    /// <summary>A dash takes the address away.</summary>
    private static Stated<string?>? EmailIn(Record record)
    {
        if (record[Headings.Email].IsEmpty)
        {
            return null;
        }

        var email = record.Text(Headings.Email);
        return email is null || Customer.IsEmail(email) ? new(email) : record.Refuse<Stated<string?>?>(Headings.Email, ContractRules.NoEmail(email));
    }

    private Address? AddressIn(Record record, AddressHeadings headings)
    {
        var (street, house) = (record.Text(headings.Street), record.Text(headings.HouseNumber));
        return (street, record.FiveDigits(headings.Postcode), record.Text(headings.City)) switch
        {
            (null, null, null) when house is null => null,
            (not null, { } postcode, { } city) => new(house is null ? street : $"{street} {house}", pool.Share(postcode), pool.Share(city)),
            _ => record.Refuse<Address>(
                Array.Find([headings.Street, headings.Postcode], heading => !record.Has(heading)) ?? headings.City,
                new Message("ROW_ADDRESS_INCOMPLETE", new { street = headings.Street, postcode = headings.Postcode, city = headings.City })),
        };
    }

    private IReadOnlyList<AttributeValue> AttributesIn(Record record)
    {
        List<AttributeValue>? listed = null;
        if (record.Text(Headings.Attributes) is { } list)
        {
            listed = AttributeList.Read(list) ?? record.Refuse<List<AttributeValue>>(
                Headings.Attributes, new Message("ROW_ATTRIBUTES_UNREADABLE", new { cell = record[Headings.Attributes] }));
        }

        foreach (var (term, heading) in attributes.Where(attribute => !record[attribute.Heading].IsEmpty))
        {
            (listed ??= []).Add(new(term.Key, (term.Unit is null ? record.Text(heading) : record.Number(heading)?.ToString()) ?? ""));
        }

        return listed?.ToArray() ?? [];
    }
}
