namespace HeatGraph.Pricing.Findings;

/// <summary>What kind of gap or contradiction was found. Codes are stable; new ones may be added.</summary>
public enum FindingCode
{
    /// <summary>A published price is not what the clause gives.</summary>
    PublishedPriceDiffers,

    /// <summary>A printed gross price is not the net price plus VAT.</summary>
    GrossDiffers,

    /// <summary>The weights in a formula's brackets do not add up to one.</summary>
    WeightsDoNotAddUp,

    /// <summary>Some values fall between two rows of a table.</summary>
    BandGap,

    /// <summary>Some values fall in two rows of a table.</summary>
    BandOverlap,

    /// <summary>A component or constant has no price or value for some days between others that it has.</summary>
    PeriodGap,

    /// <summary>Two published prices cover the same day. The first in the file is charged.</summary>
    PeriodOverlap,

    /// <summary>A base value has no series on its own base year, or is not the mean that it is said to be.</summary>
    MixedBaseYears,

    /// <summary>An index has a newer base year that no rebasing leads to.</summary>
    NewBaseYear,

    /// <summary>No clause of a tariff's energy price follows the heat market.</summary>
    NoMarketElement,

    /// <summary>An index's source is missing, or lacks its link or code.</summary>
    IndexSourceIncomplete,

    /// <summary>The shares of energy carriers or technologies do not add up to 100.</summary>
    SharesDoNotAddUp,

    /// <summary>The stated network loss is not feed-in minus delivery.</summary>
    LossDiffers,

    /// <summary>The energy quality, or one of its figures, is missing or out of date.</summary>
    EnergyQualityMissing,

    /// <summary>The primary-energy factor is below the statutory floor for the stated renewable share.</summary>
    PrimaryEnergyFactorBelowFloor,

    /// <summary>A price of today or of an earlier day cannot be calculated.</summary>
    PriceUnavailable,

    /// <summary>The next adjustment needs values that are not there yet.</summary>
    ValuesNeeded,

    /// <summary>A CO2 price is given in place of the one that the statute fixes for that year.</summary>
    Co2PriceDiffers,

    /// <summary>A constant changes, and nothing says whether it stands for fuel.</summary>
    ConstantWithoutRole,

    /// <summary>Customers are compared with an average, and nothing says how much of it is hot water.</summary>
    HotWaterShareMissing,

    /// <summary>An index value is a multiple or a fraction of its neighbours.</summary>
    IndexValueJumps,

    /// <summary>A base value is far from every value of its index.</summary>
    BaseValueFarOff,

    /// <summary>On its base date a clause does not give its base price, or two base values are swapped.</summary>
    BasePriceNotReached,

    /// <summary>A price falls when one of its indices rises.</summary>
    PriceFallsWithIndex,

    /// <summary>A price, a percentage or a typical customer's all-in price is outside any market.</summary>
    PriceOutsideMarket,

    /// <summary>A price is a multiple or a fraction of the row beside it, or of the price before without an index having moved it.</summary>
    PriceJumps,

    /// <summary>A charge whose name says that it recurs has a one-off unit, or the other way round.</summary>
    WrongRecurrence,

    /// <summary>The limits of a table look like MWh, MW or W.</summary>
    LimitsInWrongUnit,

    /// <summary>A tariff charges nothing for heat on some of its days.</summary>
    NoEnergyPrice,

    /// <summary>A figure of the energy quality or of a fuel is outside what a network can have.</summary>
    EnergyFigureImpossible,

    /// <summary>A meter counted more than its connection can deliver.</summary>
    UseImpossible,

    /// <summary>A contract's use is far from that of the year before.</summary>
    UseUnusual,

    /// <summary>Two contracts have the same meter on the same days.</summary>
    MeterShared,

    /// <summary>A contract's capacity does not fit its flow, its area or its use.</summary>
    CapacityDoesNotFit,

    /// <summary>An agreed price is a multiple or a fraction of the tariff's.</summary>
    AgreedPriceFarOff,

    /// <summary>An instalment is a multiple or a fraction of the contract's others.</summary>
    InstalmentUnusual,

    /// <summary>A measured figure is impossible, or a multiple or a fraction of the contract's others.</summary>
    MeasurementUnusual,

    /// <summary>A contract's terms are not those that its tariff is for.</summary>
    TariffNotForTerms,

    /// <summary>One change of rounding, or a window shifted by a month, would give a published price that the clause does not.</summary>
    PublishedPriceExplained,

    /// <summary>The latest fetch could not get the values of an index or a weather station.</summary>
    FetchFailed,

    /// <summary>A change drops a tariff or a component. Only that change reports it.</summary>
    ComponentDropped,

    /// <summary>A change moves a final price that has been charged already. Only that change reports it.</summary>
    PastPriceChanged,

    /// <summary>A change takes an index value back to what it was before a revision. Only that change reports it.</summary>
    RevisionReverted,

    /// <summary>Of a clause's market element and cost element, one weighs many times the other.</summary>
    ElementsOutOfBalance,

    /// <summary>A fuel's weight in a clause is far from its share of the energy mix.</summary>
    FuelWeightsDifferFromMix,

    /// <summary>A clause's cost element has moved much further than the real costs, or much less.</summary>
    CostElementDiffersFromCosts,

    /// <summary>On the day that one clause replaces another, the two give different prices.</summary>
    JumpAtNewClause,
}
