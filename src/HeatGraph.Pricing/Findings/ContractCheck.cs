using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Prices;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Findings;

/// <summary>The days on which a contract has a meter.</summary>
public sealed record MeterUse(string Contract, string Meter, DateRange Days)
{
    /// <summary>The first reading.</summary>
    public Reading? Opening { get; init; }

    /// <summary>The last reading; null while the meter is in use without an end.</summary>
    public Reading? Closing { get; init; }

    public static IEnumerable<MeterUse> Of(Contract contract) =>
        from meter in contract.Meters
        where meter.Number is not null && meter.Service.Overlaps(contract.Validity)
        let days = meter.Service.Intersect(contract.Validity)!.Value
        select new MeterUse(contract.Number, meter.Number!, days)
        {
            Opening = meter.Readings is [var first, ..] ? first : null,
            Closing = days.End is not null && meter.Readings is [.., var last] ? last : null,
        };
}

/// <summary>Looks through a contract for slips of the pen. docs/findings.md gives the reason for each limit.</summary>
public static class ContractCheck
{
    private const decimal AgreedApart = 3;
    private const decimal InstalmentApart = 4;
    private const decimal LeastKwPerM2 = 0.01m;
    private const decimal MostKwPerM2 = 0.5m;

    /// <summary>One kW warms 860 litres an hour by one kelvin.</summary>
    private const decimal LitreKelvinPerKwh = 860;

    /// <summary>How far a building cools the water.</summary>
    private const decimal LeastKelvin = 5;
    private const decimal MostKelvin = 120;

    /// <summary>The gravest first.</summary>
    /// <param name="others">Where other contracts of the network have a meter with one of this contract's numbers.</param>
    public static IReadOnlyList<Finding> Run(Contract contract, NetworkPrices network, IEnumerable<MeterUse> others)
    {
        var use = UseChecks.Run(contract, network.Network).ToList();
        IEnumerable<Finding> findings =
        [
            .. use,
            .. SizeChecks.Run(contract, network.Network).Where(size => size.Code != FindingCode.UseUnusual || use.Count == 0),
            .. SharedMeters(contract, others),
            .. HandOvers(contract, others),
            .. Capacities(contract),
            .. AgreedPrices(contract, network),
            .. Instalments(contract),
            .. MeasurementChecks.Run(contract, network.Network),
            .. Conditions(contract, network),
        ];
        var subject = $"contract/{contract.Number}";
        return [.. findings.Select(found => found.About(subject, contract.Acceptances)).OrderByDescending(found => found.Severity)];
    }

    private static IEnumerable<Finding> SharedMeters(Contract contract, IEnumerable<MeterUse> others) =>
        from other in others
        where other.Contract != contract.Number
        from own in MeterUse.Of(contract)
        where own.Meter == other.Meter && own.Days.Overlaps(other.Days)
        let days = own.Days.Intersect(other.Days)!.Value
        let text = new Message("METER_SHARED", new { contract = contract.Number, other = other.Contract, meter = own.Meter, days })
        select new Finding(FindingCode.MeterShared, Severity.Error, $"meters/{own.Meter}", text)
            .Touching(new FigureScope(FigureKind.Consumption, days));

    /// <summary>A meter goes on counting from one customer to the next. Otherwise some heat is billed twice, or not at all.</summary>
    private static IEnumerable<Finding> HandOvers(Contract contract, IEnumerable<MeterUse> others) =>
        from other in others
        from own in MeterUse.Of(contract)
        where own.Meter == other.Meter && !own.Days.Overlaps(other.Days)
        let isEarlier = own.Days.From < other.Days.From
        let earlier = isEarlier ? own : other
        let later = isEarlier ? other : own
        let closing = earlier.Closing
        let opening = later.Opening
        where opening?.Value < closing?.Value || (opening is not null && opening.On == closing?.On && opening.Value != closing.Value)
        let text = new Message(
            "METER_HANDED_OVER_WRONGLY",
            new { meter = own.Meter, earlier = earlier.Contract, closing = closing!.Value, later = later.Contract, opening = opening!.Value })
        let day = own.Days.Nearest(isEarlier ? closing!.On : opening!.On)
        select new Finding(FindingCode.MeterShared, Severity.Error, $"meters/{own.Meter}", text)
            .Touching(new FigureScope(FigureKind.Consumption, new(day, day)));

    private static IEnumerable<Finding> Capacities(Contract contract)
    {
        foreach (var days in contract.Validity.SplitAt(contract.Terms.Select(terms => terms.From)))
        {
            var (terms, figures) = (contract.TermsOn(days.From).Terms, new FigureScope(FigureKind.Terms, days));
            if (terms is { CapacityKw: { } capacity, FlowLitresPerHour: { } flow }
                && (capacity * LitreKelvinPerKwh < flow * LeastKelvin || capacity * LitreKelvinPerKwh > flow * MostKelvin))
            {
                var text = new Message("CAPACITY_DOES_NOT_FIT_FLOW", new { contract = contract.Number, from = days.From, kw = capacity, flow });
                yield return new Finding(FindingCode.CapacityDoesNotFit, Severity.Error, $"terms/{days.From:O}", text).Touching(figures);
            }

            if (terms is { CapacityKw: { } kw, AreaM2: { } area } && (kw > area * MostKwPerM2 || kw < area * LeastKwPerM2))
            {
                var text = new Message("CAPACITY_DOES_NOT_FIT_AREA", new { contract = contract.Number, from = days.From, kw, area });
                yield return new Finding(FindingCode.CapacityDoesNotFit, Severity.Warning, $"terms/{days.From:O}", text).Touching(figures);
            }
        }
    }

    /// <summary>It holds nothing, since the breakdown is refused anyway. It tells the clerk before the year is billed.</summary>
    private static IEnumerable<Finding> Conditions(Contract contract, NetworkPrices network) =>
        from dated in contract.Terms
        let tariff = network.Network.Tariff(dated.Tariff)
        from condition in tariff.Conditions
        where tariff.Alternatives.Count == 0 && dated.Terms.ValueOf(condition.Term) is { } value && !condition.Band.Contains(value)
        let text = new Message("TARIFF_NOT_FOR_TERMS", new { tariff, term = Terms.Named(condition.Term), band = condition.Band })
        select new Finding(FindingCode.TariffNotForTerms, Severity.Error, $"terms/{dated.From:O}", text);

    private static IEnumerable<Finding> AgreedPrices(Contract contract, NetworkPrices network)
    {
        foreach (var agreed in contract.AgreedPrices)
        {
            var usual = network.Tariffs.Where(tariff => tariff.Tariff.Key == contract.TermsOn(agreed.Validity.From).Tariff)
                .SelectMany(tariff => tariff.Components).Where(prices => prices.Component.Key == agreed.Component)
                .SelectMany(prices => prices.On(agreed.Validity.From).Where(price => price.Unit.ConvertsTo(agreed.Unit)))
                .ToList();

            // A flat price on request is for connections larger than any row.
            var isBeyondTable = agreed.Unit.Quantity is Quantity.Connection or Quantity.Meters && usual.Exists(price => price.Tier.IsOnRequest);
            var figures = usual.Select(price => price.NetIn(agreed.Unit)).OfType<decimal>().Where(net => net > 0).ToList();
            if (!isBeyondTable && figures.Count > 0 && figures.TrueForAll(net => Apart.ByMoreThan(AgreedApart, net, agreed.Net)))
            {
                var (component, from) = (usual[0].Component, agreed.Validity.From);
                var text = new Message(
                    "AGREED_PRICE_FAR_OFF",
                    new { contract = contract.Number, component, from, net = agreed.Net, unit = agreed.Unit, usual = figures[0] });
                yield return new Finding(FindingCode.AgreedPriceFarOff, Severity.Error, $"agreedPrices/{agreed.Component}", text)
                    .Touching(new FigureScope(FigureKind.Terms, agreed.Validity));
            }
        }
    }

    private static IEnumerable<Finding> Instalments(Contract contract)
    {
        if (contract.Instalments.Count < 3)
        {
            yield break;
        }

        foreach (var (i, paid) in contract.Instalments.Index())
        {
            // Those around it, since instalments change over the years.
            var around = contract.Instalments.Skip(i - 3).Take(7).Select(other => Math.Abs(other.Gross)).Order().ToList();
            var (usual, day) = (around[around.Count / 2], contract.Validity.Nearest(paid.PaidOn));
            if (Apart.ByMoreThan(InstalmentApart, Math.Abs(paid.Gross), usual))
            {
                var text = new Message("INSTALMENT_UNUSUAL", new { contract = contract.Number, day = paid.PaidOn, amount = paid.Gross, usual });
                yield return new Finding(FindingCode.InstalmentUnusual, Severity.Warning, $"instalments/{paid.PaidOn:O}", text)
                    .Touching(new FigureScope(FigureKind.Instalments, new(day, day)));
            }
        }
    }
}
