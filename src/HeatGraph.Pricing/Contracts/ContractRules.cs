using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Contracts;

/// <summary>What must hold of every stored contract, whichever action or file led to it.</summary>
public static class ContractRules
{
    public const int MaxNumberLength = 64;
    public const int MaxTextLength = 300;

    /// <summary>A billion MWh. It keeps every amount within the digits that are calculated with.</summary>
    private const decimal MaxCounter = 1_000_000_000_000m;

    /// <summary>A first instalment may come before moving in, and a last one after moving out. Anything further off is a mistyped date.</summary>
    private const int MonthsPaidEarly = 1;
    private const int MonthsPaidLate = 6;

    public static Contract Checked(this Contract contract, Network network)
    {
        DateRange.Checked(contract.Validity.From, contract.Validity.To);
        RefusalException.ThrowIfAny(
        [
            .. Identifier(contract.Number, "number"),
            .. Problems(contract.Customer),
            .. Problems(contract.SupplyAddress, "supplyAddress"),
            .. Text(contract.Category, "category"),
            .. TermsProblems(contract, network),
            .. AgreedPriceProblems(contract, network),
            .. MeterProblems(contract),
            .. contract.Measurements.Zip(contract.Measurements.Skip(1), MeasurementChanges.Overlap)
                .OfType<Message>().Select(overlap => Invalid(overlap)),
            .. contract.Instalments.Select(paid => Mistake(contract, paid)).OfType<Message>().Select(mistake => Invalid(mistake)),
        ]);
        return contract;
    }

    /// <summary>A mistyped year would spread a month's heat over decades, and block every true reading until then.</summary>
    public static void RefuseFutureReadings(this Contract contract, DateOnly today, Contract? before)
    {
        static IEnumerable<DateOnly> Days(Contract? of) => of?.Meters.SelectMany(meter => meter.Readings).Select(reading => reading.On) ?? [];

        RefusalException.ThrowIfAny(Days(contract).Where(day => day > today).Except(Days(before)).Select(day => Invalid(InTheFuture(day))));
    }

    public static string NotYetRead(DateOnly day) => InTheFuture(day).ToString();

    /// <summary>Why a reading of a day that has not come is refused.</summary>
    public static Message InTheFuture(DateOnly day) => new Message("READING_IN_THE_FUTURE", new { day });

    public static IEnumerable<Problem> Problems(Customer customer) =>
    [
        .. Identifier(customer.Number, "customerNumber"),
        .. Text(customer.Name, "customerName"),
        .. Problems(customer.Address, "customerAddress"),
        .. MailProblems(customer),
    ];

    /// <summary>Why a text is no e-mail address.</summary>
    public static Message NoEmail(string text) => new Message("EMAIL_INVALID", new { text = Spelling.Shorten(text) });

    /// <summary>Why an instalment cannot be one of this contract's; null if it can.</summary>
    internal static Message? Mistake(Contract contract, Instalment instalment)
    {
        var (term, day) = (contract.Validity, instalment.PaidOn);
        if (instalment.Gross != Math.Round(instalment.Gross, 2))
        {
            return new Message("INSTALMENT_NOT_IN_CENTS", new { amount = instalment.Gross });
        }

        if (day < term.From.AddMonths(-MonthsPaidEarly) || day > term.To.AddMonths(MonthsPaidLate))
        {
            return new Message("INSTALMENT_OUTSIDE_CONTRACT", new { day, term });
        }

        return Text(instalment.Reference, "reference").FirstOrDefault()?.Text;
    }

    /// <summary>Why a reading cannot be one of this meter's; null if it can.</summary>
    internal static Message? Mistake(Contract contract, Meter meter, Reading reading)
    {
        if (reading.Value is < 0 or >= MaxCounter)
        {
            return new Message("COUNTER_OUT_OF_RANGE", new { day = reading.On, value = reading.Value });
        }

        return new DateRange(contract.Validity.From.AddDays(-1), contract.Validity.To).Intersect(meter.ReadableDays) switch
        {
            null => new Message("READING_OF_IDLE_METER", new { day = reading.On, meter }),
            { } days when !days.Contains(reading.On) => new Message("READING_OUTSIDE_SERVICE", new { day = reading.On, meter, days }),
            _ => null,
        };
    }

    private static IEnumerable<Problem> TermsProblems(Contract contract, Network network) => contract.Terms.SelectMany(terms =>
    {
        if (network.Tariffs.FirstOrDefault(tariff => tariff.Key == terms.Tariff) is not { } tariff)
        {
            return [new(ErrorCode.NotFound, network.NoSuchTariff(terms.Tariff), new(Field: "tariff"))];
        }

        return contract.Validity.Contains(terms.From)
            ? terms.Terms.Problems(tariff).Concat(terms.Terms.Attributes.SelectMany(attribute => AttributeProblems(attribute, tariff)))
            : [Invalid(new Message("TERMS_OUTSIDE_CONTRACT", new { from = terms.From, term = contract.Validity }), "from")];
    });

    private static IEnumerable<Problem> AttributeProblems(AttributeValue attribute, Tariff tariff) => tariff.IsMeasured(attribute.Key)
        ? [Invalid(new Message("ATTRIBUTE_IS_MEASURED", new { key = attribute.Key }), "attributes")]
        : Text(attribute.Value, "attributes");

    private static IEnumerable<Problem> AgreedPriceProblems(Contract contract, Network network)
    {
        foreach (var (i, price) in contract.AgreedPrices.Index())
        {
            // Only the tariffs that the contract has while the price holds.
            var components = price.Validity.SplitAt(contract.Terms.Select(terms => terms.From))
                .SelectMany(days => network.Tariffs.Where(tariff => tariff.Key == contract.TermsOn(days.From).Tariff))
                .SelectMany(tariff => tariff.Components).ToList();
            var named = components.FindAll(component => component.Key == price.Component);
            if (named.Count == 0)
            {
                var (key, hint) = (Spelling.Shorten(price.Component), Spelling.Hint(price.Component, components.Select(component => component.Key)));
                yield return new(ErrorCode.NotFound, new Message("AGREED_COMPONENT_UNKNOWN", new { key, hint }), new(Field: "component"));
            }
            else if (named.Find(component => !component.Unit.ConvertsTo(price.Unit)) is { } component)
            {
                var from = price.Validity.From;
                yield return Invalid(
                    new Message("AGREED_IN_OTHER_UNIT", new { component, unit = component.ShownIn, from, given = price.Unit }), "unit");
            }

            if (named.Count > 0 && named.TrueForAll(component => component.IsListedOnly))
            {
                yield return Invalid(new Message("LISTED_PRICE_IS_NOT_BILLED", new { component = named[0] }), "component");
            }

            if (price.IsBasePrice && named.Count > 0 && !named.Exists(component => AgreedBasePrice.Fits(price, component)))
            {
                yield return Invalid(new Message("AGREED_BASE_WITHOUT_CLAUSE", new { component = named[0] }), "isBasePrice");
            }

            if (price.Net < 0)
            {
                yield return Invalid(new Message("AGREED_PRICE_NEGATIVE", new { net = price.Net }), "net");
            }

            var earlier = contract.AgreedPrices.Take(i)
                .FirstOrDefault(agreed => agreed.Component == price.Component && agreed.Validity.Overlaps(price.Validity));
            if (earlier is not null)
            {
                var text = new Message(
                    "AGREED_PRICES_OVERLAP", new { component = price.Component, first = earlier.Validity, second = price.Validity });
                yield return new(ErrorCode.Conflict, text);
            }
        }
    }

    private static IEnumerable<Problem> MeterProblems(Contract contract)
    {
        foreach (var meter in contract.Meters)
        {
            foreach (var problem in meter.Number is null ? [] : Identifier(meter.Number, "meter"))
            {
                yield return problem;
            }

            if (meter.Number is not null && contract.Meters.First(other => other.Number == meter.Number).Position != meter.Position)
            {
                yield return new(ErrorCode.Conflict, new Message("METER_INSTALLED_TWICE", new { meter }), new(Field: "meter"));
            }

            foreach (var mistake in meter.Readings.Select(reading => Mistake(contract, meter, reading)).OfType<Message>())
            {
                yield return Invalid(mistake);
            }
        }
    }

    private static IEnumerable<Problem> MailProblems(Customer customer) => customer switch
    {
        { Email: { } email } when !Customer.IsEmail(email) => [Invalid(NoEmail(email), "email")],
        { Email: null, Channel: DeliveryChannel.Mail or DeliveryChannel.Portal } =>
            [Invalid(new Message("CHANNEL_NEEDS_EMAIL", new { customer = customer.Number }), "email")],
        _ => [],
    };

    private static IEnumerable<Problem> Problems(Address? address, string field) => address is null ? [] :
        [.. Text(address.Street, $"{field}.street"), .. Identifier(address.Postcode, $"{field}.postcode"), .. Text(address.City, $"{field}.city")];

    private static IEnumerable<Problem> Identifier(string text, string field) =>
        text.Length is 0 or > MaxNumberLength || text != text.Trim() || text.Any(char.IsControl)
            ? [Invalid(new Message("IDENTIFIER_INVALID", new { field = Named(field), most = MaxNumberLength }), field)]
            : [];

    // PostgreSQL cannot store a NUL character, and both databases must accept the same data.
    private static IEnumerable<Problem> Text(string? text, string field) =>
        text is not null && (string.IsNullOrWhiteSpace(text) || text.Length > MaxTextLength || text.Contains('\0'))
            ? [Invalid(new Message("CONTRACT_TEXT_INVALID", new { field = Named(field), most = MaxTextLength }), field)]
            : [];

    private static Worded Named(string field) => Worded.Named(field, field.Split('.')[^1] switch
    {
        "number" => "Vertragsnummer",
        "customerNumber" => "Kundennummer",
        "customerName" => "Name",
        "category" => "Kategorie",
        "meter" => "Zählernummer",
        "street" => "Straße",
        "postcode" => "Postleitzahl",
        "city" => "Ort",
        "reference" => "Verwendungszweck",
        _ => "Merkmal",
    });

    private static Problem Invalid(Message text, string? field = null) => new(ErrorCode.Invalid, text, field is null ? null : new(Field: field));
}
