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
}

/// <summary>How soon a finding needs attention.</summary>
public enum Severity
{
    /// <summary>Nothing is wrong yet.</summary>
    Info,

    /// <summary>A risk, or something that a person should look at.</summary>
    Warning,

    /// <summary>A figure is wrong or missing.</summary>
    Error,
}

/// <summary>A gap or contradiction in a network's data. It reports a risk; no finding means only that none was found.</summary>
/// <param name="Code">The kind of finding, for programs.</param>
/// <param name="Severity">How soon it needs attention.</param>
/// <param name="Place">Where in the network it is, as a path such as "tariffs/standard/AP".</param>
/// <param name="Message">What was found, with the figures, in English.</param>
/// <param name="Citation">The provision that it bears on, if one does.</param>
public sealed record Finding(FindingCode Code, Severity Severity, string Place, string Message, string? Citation = null);
