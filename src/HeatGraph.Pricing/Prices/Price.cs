using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Prices;

/// <summary>How far a price can be relied on.</summary>
public enum PriceStatus
{
    /// <summary>Everything that it rests on is final.</summary>
    Final,

    /// <summary>It may still change (vorläufig): it was published so, or rests on a provisional, assumed or stand-in value.</summary>
    Provisional,

    /// <summary>The supplier names it only on request (auf Anfrage). There is no figure.</summary>
    OnRequest,

    /// <summary>Something that it needs is missing. There is no figure.</summary>
    Unavailable,
}

/// <summary>Where the price charged comes from.</summary>
public enum PriceOrigin
{
    /// <summary>The tariff fixes it.</summary>
    Fixed,

    /// <summary>The clause gives it.</summary>
    Clause,

    /// <summary>The supplier published it for the period.</summary>
    Published,
}

/// <summary>The price of one component and tier over days on which nothing about it changes.</summary>
public sealed class Price
{
    private readonly ComponentPrices history;
    private readonly Lazy<PriceChange?> change;

    /// <summary>What the tariff itself gives, whatever was published, in the clause's unit.</summary>
    private readonly decimal? ownNet;

    internal Price(
        ComponentPrices history, ComponentVersion version, Tier tier, DateRange validity, PublishedPrice? published, ClauseOutcome? outcome)
    {
        (this.history, Version, Tier, Validity, Published, Derivation) = (history, version, tier, validity, published, outcome?.Derivation);
        change = new(() => PriceChange.Between(Before.Common, this), LazyThreadSafetyMode.PublicationOnly);
        Unit = tier.IsFlat ? Component.ShownIn.Flat : Component.ShownIn;
        VatPercent = history.Vat.On(validity.From);

        var fixedNet = tier.Amount is { } printed ? version.GrossBasis?.NetOf(printed) ?? printed : (decimal?)null;
        ownNet = version.Clause is null ? fixedNet : Derivation?.Net ?? outcome?.Unadjusted;

        // 10.5 beside a clause with three decimals is 10.500, and its gross has three too.
        var amount = published?.Net.WithAtLeast(version.Clause is { GrossBasis: null } clause ? clause.Rounding.Decimals : 0)
            ?? ownNet;
        NetInClauseUnit = amount;
        Net = Shown(amount);
        Gross = Net is { } net ? Shown(FixedGross) ?? VatRates.Gross(net, VatPercent) : null;
        ClauseNet = version.Clause is null ? null : Shown(ownNet);
        if (amount is null)
        {
            Status = tier.IsOnRequest ? PriceStatus.OnRequest : PriceStatus.Unavailable;
        }
        else if (published is not null)
        {
            (Origin, Status) = (PriceOrigin.Published, published.IsProvisional ? PriceStatus.Provisional : PriceStatus.Final);
        }
        else
        {
            Origin = Derivation is null ? PriceOrigin.Fixed : PriceOrigin.Clause;
            Status = Derivation is { IsProvisional: true } ? PriceStatus.Provisional : PriceStatus.Final;
        }

        Missing = outcome?.Missing ?? (Status == PriceStatus.Unavailable ? [MissingInput.Published(Component, validity)] : []);
    }

    /// <summary>The component that it is a price of.</summary>
    public PriceComponent Component => history.Component;

    /// <summary>The version of the component that holds on these days.</summary>
    public ComponentVersion Version { get; }

    public Tier Tier { get; }

    /// <summary>Whom it is for.</summary>
    public Coverage Coverage => new(Version, Tier);

    /// <summary>The days on which it holds: from one adjustment, rebasing, publication or VAT change to the next.</summary>
    public DateRange Validity { get; }

    /// <summary>The unit of net, gross and clauseNet: the one that the sheet shows, unless another was asked for.</summary>
    public PriceUnit Unit { get; }

    /// <summary>The unit of the figures in derivation and published: the one that the clause works in, which may differ from unit.</summary>
    public PriceUnit ClauseUnit => Tier.IsFlat ? Component.Unit.Flat : Component.Unit;

    /// <summary>Whether there is a figure, and whether it may still change.</summary>
    public PriceStatus Status { get; }

    /// <summary>Where the price charged comes from; null where there is none.</summary>
    public PriceOrigin? Origin { get; }

    /// <summary>The price charged, without VAT; null where it is unavailable or on request.</summary>
    public decimal? Net { get; }

    /// <summary>The rounded net times (1 + VAT), rounded to the same decimals (Endpreis), or the gross price that the tariff fixes.</summary>
    public decimal? Gross { get; }

    /// <summary>The VAT rate on these days, in percent.</summary>
    public decimal VatPercent { get; }

    /// <summary>What the clause gives. It differs from net where another price was published.</summary>
    public decimal? ClauseNet { get; }

    /// <summary>The price that the supplier published for these days, if any.</summary>
    public PublishedPrice? Published { get; }

    /// <summary>How the clause gave its price; null without a clause, before its first adjustment, or where it lacks a value.</summary>
    public Derivation? Derivation { get; }

    /// <summary>What keeps the price, or the clause beside a published price, from being calculated.</summary>
    public IReadOnlyList<MissingInput> Missing { get; }

    /// <summary>What its customers were charged last before its first day.</summary>
    public PriceBefore Before => history.Before(Validity.From, Version, Tier);

    /// <summary>How it differs from the price before; null for the first, where either has no figure, or its customers had several.</summary>
    public PriceChange? Change => change.Value;

    /// <summary>The weights of its clause at its own base price; null without a clause, or where no one set of weights is true.</summary>
    public ClauseWeights? Weights => field ??= Version.Clause is { } clause ? ClauseWeights.Of(clause.For(Tier), Tier.Amount) : null;

    /// <summary>Whether its clause has a fuel factor, or reads a price that has one.</summary>
    public bool FollowsFuel => Version.Clause is { } clause
        && (clause.Has(InputRole.Fuel)
            || clause.References.SelectMany(key => history.Tariff.PricesOf(key).On(Validity.From)).Any(other => other.FollowsFuel));

    /// <summary>Whether an open finding of severity error touches it. No final document shows it until that is mended or accepted.</summary>
    public bool IsInDoubt => history.Tariff.Network.StandingFindings.Any(finding => finding.Holds && finding.TouchesAny([Scope]));

    /// <summary>This price, as a finding would touch it.</summary>
    public FigureScope Scope => new(FigureKind.Price, Validity) { Tariff = history.Tariff.Tariff.Key, Component = Component.Key, Rows = Coverage };

    internal ClauseHistory? ClauseHistory => history.HistoryOf(Tier);

    internal decimal? NetInClauseUnit { get; }

    /// <summary>A price that is fixed with VAT stays as printed for as long as that rate holds.</summary>
    private decimal? FixedGross => Published is null && Version.GrossBasis?.VatPercent == VatPercent ? Tier.Amount : null;

    /// <summary>Each cause once, with the components that it holds up and the first day on which it does.</summary>
    public static IEnumerable<Message> WhyUnavailable(IReadOnlyList<Price> prices)
    {
        foreach (var cause in MissingInput.Merged(prices.SelectMany(price => price.Missing)))
        {
            var heldUp = prices.Where(price => price.Missing.Any(missing => missing.Cause.Equals(cause.Cause))).ToList();
            var components = heldUp.Select(price => price.Component).DistinctBy(component => component.Key);
            yield return new Message("PRICE_UNAVAILABLE", new { components, from = heldUp.Min(price => price.Validity.From), cause = cause.Text });
        }
    }

    /// <summary>How it differs from one of the prices before it; null where either has no figure.</summary>
    public PriceChange? ChangeFrom(Price previous) => Change is { } usual && usual.Previous == previous ? usual : PriceChange.Between(previous, this);

    /// <summary>The net price in another unit of the same kind.</summary>
    public decimal? NetIn(PriceUnit unit)
    {
        if (!Unit.ConvertsTo(unit))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("PRICE_UNIT_NOT_CONVERTIBLE", new { unit = Unit, wanted = unit }));
        }

        return Net is { } net ? Unit.Convert(net, unit) : null;
    }

    /// <summary>The gross price that follows from the net price in that unit.</summary>
    public decimal? GrossIn(PriceUnit unit) => NetIn(unit) switch
    {
        null => null,
        { } net => FixedGross is { } gross ? ClauseUnit.Convert(gross, unit) : VatRates.Gross(net, VatPercent),
    };

    /// <summary>This price as a later clause sees it. A published price counts only where there is no clause or fixed price beside it.</summary>
    internal PriceInForce InTermsOf(Clause later)
    {
        var net = Version.Clause is null ? ownNet ?? Published?.Net : ownNet;
        if (net is not { } amount)
        {
            return new(null, IsProvisional: false) { Missing = Missing };
        }

        var isProvisional = Derivation?.IsProvisional ?? (Tier.Amount is null && Published!.IsProvisional);
        if ((Version.Clause?.GrossBasis ?? Version.GrossBasis)?.VatPercent == later.GrossBasis?.VatPercent)
        {
            return new(Derivation?.InForce ?? Tier.Amount ?? amount, isProvisional);
        }

        return new(
            later.GrossBasis is { } gross ? later.Rounding.Apply(amount.ToFraction() * (1 + gross.VatPercent.Percent())) : amount, isProvisional);
    }

    private decimal? Shown(decimal? amount) => amount is { } value ? ClauseUnit.Convert(value, Unit) : null;
}
