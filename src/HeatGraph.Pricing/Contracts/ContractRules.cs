using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Contracts;

/// <summary>What must hold of every stored contract, whichever action or file led to it.</summary>
public static class ContractRules
{
    public const int MaxNumberLength = 64;
    public const int MaxTextLength = 300;

    /// <summary>A billion MWh. It keeps every amount within the digits that are calculated with.</summary>
    private const decimal MaxCounter = 1_000_000_000_000m;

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
            .. contract.Instalments.Select(paid => Mistake(contract, paid)).OfType<string>().Select(mistake => Invalid(mistake)),
        ]);
        return contract;
    }

    /// <summary>A mistyped year would spread a month's heat over decades, and block every true reading until then.</summary>
    public static void RefuseFutureReadings(this Contract contract, DateOnly today, Contract? before)
    {
        static IEnumerable<DateOnly> Days(Contract? of) => of?.Meters.SelectMany(meter => meter.Readings).Select(reading => reading.On) ?? [];

        RefusalException.ThrowIfAny(Days(contract).Where(day => day > today).Except(Days(before)).Select(day => Invalid(NotYetRead(day))));
    }

    public static string NotYetRead(DateOnly day) => $"A reading of {day:O} lies in the future. Check the year, or record it on that day.";

    public static IEnumerable<Problem> Problems(Customer customer) =>
        [.. Identifier(customer.Number, "customerNumber"), .. Text(customer.Name, "customerName"), .. Problems(customer.Address, "customerAddress")];

    /// <summary>Why an instalment cannot be one of this contract's; null if it can.</summary>
    internal static string? Mistake(Contract contract, Instalment instalment) =>
        instalment.Gross != Math.Round(instalment.Gross, 2) ? $"{instalment.Gross} is not a whole number of cents. Give euros with two decimals."
        : !contract.Validity.Contains(instalment.PaidOn)
            ? $"An instalment on {instalment.PaidOn:O} is outside the contract's term, {contract.Validity}. Give the day that it counts for."
        : Text(instalment.Reference, "reference").FirstOrDefault()?.Message;

    /// <summary>Why a reading cannot be one of this meter's; null if it can.</summary>
    internal static string? Mistake(Contract contract, Meter meter, Reading reading)
    {
        var days = new DateRange(contract.Validity.From.AddDays(-1), contract.Validity.To).Intersect(meter.ReadableDays);
        return reading.Value is < 0 or >= MaxCounter ? $"The reading of {reading.On:O} is {reading.Value}. Give the counter, from 0 to 12 digits."
            : days?.Contains(reading.On) == true ? null
            : $"A reading on {reading.On:O} is outside the days on which {meter} serves this contract{(days is null ? "" : $" ({days})")}. "
                + "Check the day, or withdraw the reading.";
    }

    private static IEnumerable<Problem> TermsProblems(Contract contract, Network network) => contract.Terms.SelectMany(terms =>
    {
        if (network.Tariffs.FirstOrDefault(tariff => tariff.Key == terms.Tariff) is not { } tariff)
        {
            var remedy = Spelling.Suggest(terms.Tariff, network.Tariffs.Select(known => known.Key));
            var message = $"Network '{network.Key}' has no tariff '{Spelling.Shorten(terms.Tariff)}'. {remedy}";
            return [new(ErrorCode.NotFound, message, new(Field: "tariff"))];
        }

        return contract.Validity.Contains(terms.From)
            ? terms.Terms.Problems(tariff).Concat(terms.Terms.Attributes.SelectMany(attribute => Text(attribute.Value, "attributes")))
            : [Invalid($"Terms from {terms.From:O} are outside the contract, which runs from {contract.Validity}. Move or withdraw them.", "from")];
    });

    private static IEnumerable<Problem> AgreedPriceProblems(Contract contract, Network network)
    {
        var components = network.Tariffs.Where(tariff => contract.Terms.Any(terms => terms.Tariff == tariff.Key))
            .SelectMany(tariff => tariff.Components).ToList();
        foreach (var (i, price) in contract.AgreedPrices.Index())
        {
            // Only the tariffs that the contract has while the price holds.
            var named = price.Validity.SplitAt(contract.Terms.Select(terms => terms.From))
                .SelectMany(days => network.Tariffs.Where(tariff => tariff.Key == contract.TermsOn(days.From).Tariff))
                .SelectMany(tariff => tariff.Components).Where(component => component.Key == price.Component).ToList();
            if (named.Count == 0)
            {
                var remedy = Spelling.Suggest(price.Component, components.Select(component => component.Key));
                yield return new(
                    ErrorCode.NotFound, $"The tariff has no component '{Spelling.Shorten(price.Component)}'. {remedy}", new(Field: "component"));
            }
            else if (named.Find(component => !component.Unit.ConvertsTo(price.Unit)) is { } other)
            {
                yield return Invalid(
                    $"{price.Component} is charged in {other.ShownIn}, but its price from {price.Validity.From:O} is agreed in {price.Unit}. "
                    + "Agree it in that unit or, before a change of tariff, end it.",
                    "unit");
            }

            if (price.Net < 0)
            {
                yield return Invalid($"The agreed price is {price.Net}. Give one of 0 or more.", "net");
            }

            var earlier = contract.AgreedPrices.Take(i)
                .FirstOrDefault(agreed => agreed.Component == price.Component && agreed.Validity.Overlaps(price.Validity));
            if (earlier is not null)
            {
                yield return new(
                    ErrorCode.Conflict,
                    $"Prices of {price.Component} agreed from {earlier.Validity} and from {price.Validity} overlap. End one first.");
            }
        }
    }

    private static IEnumerable<Problem> MeterProblems(Contract contract) => contract.Meters.SelectMany(meter => (IEnumerable<Problem>)
    [
        .. meter.Number is null ? [] : Identifier(meter.Number, "meter"),
        .. meter.Number is not null && contract.Meters.First(other => other.Number == meter.Number).Position != meter.Position
            ? [new Problem(ErrorCode.Conflict, $"The contract has {meter} already. Give the new meter's own number.", new(Field: "meter"))]
            : Enumerable.Empty<Problem>(),
        .. meter.Readings.Select(reading => Mistake(contract, meter, reading)).OfType<string>().Select(mistake => Invalid(mistake)),
    ]);

    private static IEnumerable<Problem> Problems(Address? address, string field) => address is null ? [] :
        [.. Text(address.Street, $"{field}.street"), .. Identifier(address.Postcode, $"{field}.postcode"), .. Text(address.City, $"{field}.city")];

    private static IEnumerable<Problem> Identifier(string text, string field) =>
        text.Length is 0 or > MaxNumberLength || text != text.Trim() || text.Any(char.IsControl)
            ? [Invalid($"{field} needs 1 to {MaxNumberLength} characters, with no line break and no space at either end.", field)]
            : [];

    // PostgreSQL cannot store a NUL character, and both databases must accept the same data.
    private static IEnumerable<Problem> Text(string? text, string field) =>
        text is not null && (string.IsNullOrWhiteSpace(text) || text.Length > MaxTextLength || text.Contains('\0'))
            ? [Invalid($"{field} needs 1 to {MaxTextLength} characters, none of them NUL.", field)]
            : [];

    private static Problem Invalid(string message, string? field = null) => new(ErrorCode.Invalid, message, field is null ? null : new(Field: field));
}
