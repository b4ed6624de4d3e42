using HeatGraph.Import.NetworkFiles.Entries;
using HeatGraph.Import.Yaml;
using HeatGraph.Pricing;
using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;
using static HeatGraph.Import.NetworkFiles.NetworkFileWriter;

namespace HeatGraph.Import.NetworkFiles;

/// <summary>Turns a tariff back into entries. Each version is written out in full.</summary>
internal static class TariffWriter
{
    public static TariffEntry Entry(Tariff tariff) => new()
    {
        Key = new(tariff.Key),
        Name = tariff.Name,
        From = tariff.Validity.From,
        Components = [.. tariff.Components.Select(Entry)],
        Surcharges =
        [
            .. tariff.Surcharges.Select(surcharge => new SurchargeEntry
            {
                Key = new(surcharge.Key),
                Name = surcharge.Name,
                Percent = surcharge.CapCentsPerKwh is null ? surcharge.Percent : null,
                PerUnitOf = surcharge.PerUnitOf,
                Cap = surcharge.CapCentsPerKwh is { } cap ? new(cap, $"{PriceUnit.CentsPerKwh}") : null,
                From = surcharge.Validity?.From,
                Until = surcharge.Validity?.End,
                When = Entries(surcharge.Conditions),
                On = [.. surcharge.Components.Select(key => new Name(key))],
            }),
        ],
        Attributes = tariff.Attributes.ToDictionary(
            term => new Slug(term.Key), term => new AttributeEntry { Name = term.Name, Unit = term.Unit, Measured = IfSet(term.IsMeasured) }),
        OnlyFor = Entries(tariff.Conditions),
        BestOf = [.. tariff.Alternatives.Select(key => new Slug(key))],
        Billing = new()
        {
            Proration = tariff.Billing.Proration,
            Weighting = tariff.Billing.Weighting,
            MonthlyWeights = [.. tariff.Billing.MonthlyWeights],
            VatAtPeriodEnd = [.. tariff.Billing.VatAtPeriodEnd],
            Limits = tariff.Billing.Limits,
            YearStarts = tariff.Billing.YearStarts,
            DeductedKwhPerM3 = tariff.Billing.DeductedKwhPerM3,
        },
        Vat = Entry(tariff.Vat),
        PromisedRenewablePercent = tariff.PromisedRenewablePercent,
        StandardCases = tariff.StandardTerms.ToDictionary(standard => standard.Customer, standard => new TermsEntry
        {
            MeterSize = standard.Terms.MeterSize,
            Area = standard.Terms.AreaM2,
            Flats = standard.Terms.Flats,
            Flow = standard.Terms.FlowLitresPerHour,
            Attributes = standard.Terms.Attributes.ToDictionary(attribute => attribute.Key, attribute => attribute.Value),
        }),
    };

    private static Dictionary<string, BandEntry> Entries(IEnumerable<Condition> conditions) =>
        conditions.ToDictionary(condition => condition.Term, condition => With(new BandEntry(), condition.Band));

    private static GrossBasisEntry? Entry(GrossBasis? gross) =>
        gross is null ? null : new() { Percent = gross.VatPercent, NetDecimals = gross.NetRounding };

    private static ComponentEntry Entry(PriceComponent component) => With(
        new ComponentEntry
        {
            Key = new(component.Key),
            Name = component.Name,
            Unit = component.Unit,
            ShownIn = component.ShownIn == component.Unit ? null : component.ShownIn,
            Season = component.Season,
            Vat = Entry(component.Vat),
            Levy = IfSet(component.IsLevy),
            Billed = component.IsListedOnly ? false : null,
            ChargedOn = component.QuantityRule?.Attribute,
            EachStarted = Amount.Of(component.QuantityRule?.EachStarted),
            Minimum = Amount.Of(component.QuantityRule?.Minimum),
            Versions = [.. component.Versions.Skip(1).Select(version => With(new VersionEntry { Inherit = false }, version))],
            Published =
            [
                .. component.Published.Select(price => new PublishedEntry
                {
                    From = price.Validity.From,
                    Until = price.Validity.To,
                    Tier = price.Tier,
                    Net = price.Net,
                    Gross = price.PrintedGross,
                    Provisional = IfSet(price.IsProvisional),
                }),
            ],
        },
        component.Versions[0]);

    private static T With<T>(T entry, ComponentVersion version)
        where T : PricingEntry
    {
        var clause = version.Clause;
        List<TierEntry> rows = [.. version.Tiers.Select(tier => With(
            new TierEntry
            {
                Key = new(tier.Key),
                Label = tier.Label,
                Price = clause is null ? tier.Amount : null,
                BasePrice = clause?.BasePriceSymbol is null ? null : tier.Amount,
                Gross = tier.PrintedGross,
                OnRequest = IfSet(tier.IsOnRequest),
                Flat = IfSet(tier.IsFlat),
                Constants = tier.Constants.ToDictionary(constant => new Name(constant.Symbol), constant => constant.Value),
            },
            tier.Band))];
        (entry.From, entry.Until, entry.BaseDate, entry.Note) = (version.Validity.From, version.Validity.End, version.BaseDate, version.Note);
        entry.Basis = version.Basis;
        entry.IncludesVat = Entry(clause?.GrossBasis ?? version.GrossBasis);
        if (version.Tiering is { Mode: var mode } tiering)
        {
            entry.By = tiering.By;
            entry.Zones = mode == TierMode.Zones ? rows : null;
            entry.Steps = mode == TierMode.Steps ? rows : null;
            entry.Table = mode == TierMode.Table ? rows : null;
        }
        else
        {
            (entry.Price, entry.BasePrice, entry.Gross, entry.OnRequest) = (rows[0].Price, rows[0].BasePrice, rows[0].Gross, rows[0].OnRequest);
        }

        entry.Multiplier = version.Multiplier is { } multiplier
            ? new()
            {
                By = multiplier.By,
                Rows = [.. multiplier.Rows.Select(row => With(new MultiplierRowEntry { Percent = row.Percent }, row.Band))],
            }
            : null;
        return clause is null ? entry : With(entry, clause);
    }

    private static T With<T>(T entry, Clause clause)
        where T : PricingEntry
    {
        Rounding? At(RoundingStage stage) => clause.StageRoundings.FirstOrDefault(rounding => rounding.Stage == stage)?.Rounding;
        entry.Formula = clause.Formula.ToString();
        entry.AdjustsOn = [.. clause.AdjustsOn.Select(day => new AdjustmentDay(day))];
        entry.Decimals = clause.Rounding;
        entry.Rounding = clause.StageRoundings.Count == 0 ? null
            : new()
            {
                Ratio = At(RoundingStage.Ratio),
                Term = At(RoundingStage.Term),
                Factor = At(RoundingStage.Factor),
                Result = At(RoundingStage.Result),
            };
        entry.Inputs = clause.Inputs.ToDictionary(input => new Name(input.Symbol), input => Entry(input, clause));
        entry.Constants = clause.Constants.Where(constant => constant is not { IsPerRow: true, Name: null, Unit: null, Role: null })
            .ToDictionary(constant => new Name(constant.Symbol), Entry);
        entry.Chained = IfSet(clause.IsChained);
        entry.ThresholdPercent = clause.ThresholdPercent;
        entry.BasePriceSymbol = clause.BasePriceSymbol is { } symbol ? new(symbol) : null;
        entry.FirstAdjustment = clause.FirstAdjustment;
        entry.ChainsBeforeLimits = IfSet(clause.ChainsBeforeLimits);
        entry.AppliesToSum = IfSet(clause.AppliesToSum);
        return entry;
    }

    private static InputEntry Entry(ClauseInput input, Clause clause) => new()
    {
        Index = new(input.Index),
        Role = input.Role,
        Carrier = input.Carrier,
        MeanOfMonths = input.Window is MeanOfMonths months ? new(months.First, months.Last) : null,
        MeanOfYear = input.Window is MeanOfYear year ? new(year.Year) : null,
        ValueOfMonth = (input.Window as ValueOfMonth)?.Month,
        ValueInForce = (input.Window as ValueInForce)?.Month,
        Weights = (input.Window as MeanWindow)?.Weights.ToList(),
        KeyDates = (input.Window as MeanWindow)?.KeyDates.ToList(),
        OrNextTradingDay = IfSet(input.Window is MeanWindow { OrNextTradingDay: true }),
        StandIn = input.StandIn,
        Decimals = input.Rounding,
        AdjustsOn = !input.Schedule.OnChange && input.Schedule.Dates.SequenceEqual(clause.AdjustsOn) ? null :
            [
                .. input.Schedule.Dates.Select(day => new AdjustmentDay(day)),
                .. input.Schedule.OnChange ? [new(Day: null)] : Array.Empty<AdjustmentDay>(),
            ],
        Base = input.BaseValue,
        BaseSymbol = input.OwnBaseSymbol is { } symbol ? new(symbol) : null,
        BaseYear = input.BaseYear,
        BaseMonths = input.BaseMonths,
        Rebased =
        [
            .. input.Rebasings.Select(rebasing => new RebasingEntry
            {
                From = rebasing.From,
                BaseYear = rebasing.BaseYear,
                ChainFactor = rebasing.Method == RebasingMethod.ChainBase ? rebasing.Factor : null,
                ChainValuesBy = rebasing.Method == RebasingMethod.ChainValues ? rebasing.Factor : null,
                Base = rebasing.BaseValue,
                Decimals = rebasing.Rounding,
            }),
        ],
    };

    private static ConstantEntry Entry(Constant constant)
    {
        var isUndated = constant.Values is [{ Validity: { End: null } only }] && only.From == DateRange.FirstDay;
        return new()
        {
            Value = isUndated ? constant.Values[0].Value : null,
            YearsSince = constant.YearsSince,
            Values = isUndated || constant.YearsSince is not null
                ? null
                : constant.Values.ToDictionary(value => PeriodOf(value.Validity), value => value.Value),
            Name = constant.Name,
            Unit = constant.Unit,
            Role = constant.Role,
        };

        // What is not exactly a year, quarter or month was written as a date, and holds until the next.
        static IndexPeriod PeriodOf(DateRange days) => new[] { Frequency.Yearly, Frequency.Quarterly, Frequency.Monthly }
            .Select(length => IndexPeriod.Containing(days.From, length))
            .FirstOrDefault(period => period.Range == days, IndexPeriod.Containing(days.From, Frequency.Daily));
    }

    private static T With<T>(T entry, Band band)
        where T : BandEntry
    {
        (entry.Is, entry.Above, entry.UpTo) = (band.Values?.ToList(), Amount.Of(band.Above), Amount.Of(band.UpTo));
        return entry;
    }

    private static VatEntry? Entry(VatRates? vat) => vat is null ? null : new()
    {
        Rates = $"{vat.Rates[0].Value}",
        From = vat.Rates.Skip(1).ToDictionary(rate => rate.Validity.From, rate => rate.Value),
    };
}
