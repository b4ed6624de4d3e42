namespace HeatGraph.Pricing.Networks;

/// <summary>What a supplier must tell its customers beside prices and energy quality. What is not known is null or empty.</summary>
public sealed record CustomerInformation
{
    /// <summary>2.5 kWh for each m³ and kelvin, from 10 to 60 °C (HeizkostenV § 9 Abs. 2).</summary>
    public const decimal UsualHotWaterKwhPerM3 = 125;

    /// <summary>Where to complain about metering and billing (FFVAV § 5 Abs. 1 Nr. 5).</summary>
    public Contact? Complaints { get; init; }

    /// <summary>The supplier's stance on consumer arbitration (VSBG § 36).</summary>
    public Arbitration? Arbitration { get; init; }

    /// <summary>Consumer bodies and energy agencies that advise on efficiency (FFVAV § 5 Abs. 1 Nr. 4).</summary>
    public IReadOnlyList<Contact> Advice { get; init; } = [];

    /// <summary>The average customer of each user category (FFVAV § 5 Abs. 1 Nr. 6).</summary>
    public IReadOnlyList<AverageCustomer> AverageCustomers { get; init; } = [];

    /// <summary>What remotely readable meters cost and save (FFVAV § 4 Abs. 2).</summary>
    public RemoteReading? RemoteReading { get; init; }

    /// <summary>The weather station whose degree days adjust consumption (FFVAV § 5 Abs. 1 Nr. 3), by its five-digit id.</summary>
    public string? WeatherStation { get; init; }

    /// <summary>The percentage of a year's consumption that heats water. It goes by time and not by weather; null if all is for heating.</summary>
    public decimal? HotWaterPercent { get; init; }

    /// <summary>The heat in a m³ of hot water that is billed by volume, in kWh, for its CO2 figures; null for 125, which is water of 60 °C.</summary>
    public decimal? HotWaterKwhPerM3 { get; init; }

    /// <summary>The average customer of a contract's category; null without a category, or without a figure for it.</summary>
    internal AverageCustomer? AverageOf(string? category) =>
        AverageCustomers.FirstOrDefault(average => average.Category.Equals(category, StringComparison.OrdinalIgnoreCase));
}

/// <summary>Whether a supplier joins consumer arbitration (Verbraucherschlichtung).</summary>
public enum Participation
{
    /// <summary>It is neither willing nor obliged.</summary>
    Declines,

    /// <summary>It has committed itself.</summary>
    Willing,

    /// <summary>The law obliges it.</summary>
    Obliged,
}

/// <summary>A supplier's statement under VSBG § 36.</summary>
/// <param name="Participation">Whether it takes part.</param>
/// <param name="Body">The arbitration body, which must be named if it does.</param>
public sealed record Arbitration(Participation Participation, Contact? Body);

/// <summary>What an average consumption is given per.</summary>
public enum AverageBasis
{
    /// <summary>Per connection.</summary>
    Connection,

    /// <summary>Per m² of heated area.</summary>
    Area,

    /// <summary>Per kW of agreed capacity.</summary>
    Capacity,

    /// <summary>Per flat.</summary>
    Flat,
}

/// <summary>The yearly consumption of a user category's average customer (Durchschnittskunde).</summary>
/// <param name="Category">The user category that contracts name, in German, such as "Einfamilienhaus".</param>
/// <param name="KwhPerYear">The consumption in a year of normal weather, in kWh per the basis.</param>
/// <param name="Per">What it is given per.</param>
/// <param name="Source">Where the figure comes from, in German.</param>
public sealed record AverageCustomer(string Category, decimal KwhPerYear, AverageBasis Per, string Source);

/// <summary>The cost of a remotely readable meter and what it saves, each in gross euros per meter and year.</summary>
/// <param name="CostPerYear">What the meter costs.</param>
/// <param name="SavingsPerYear">What is saved because nobody reads it on site, and by reading other utilities' meters with it.</param>
public sealed record RemoteReading(decimal CostPerYear, decimal SavingsPerYear);
