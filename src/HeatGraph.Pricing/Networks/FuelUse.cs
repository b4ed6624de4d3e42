namespace HeatGraph.Pricing.Networks;

/// <summary>The fuels that bear a CO2 price behind a year's heat, after any allocation between heat and power (CO2KostAufG § 3).</summary>
/// <param name="Year">The calendar year of delivery.</param>
/// <param name="Fuels">The fuels. Empty where none bears a CO2 price.</param>
public sealed record FuelUse(int Year, IReadOnlyList<Fuel> Fuels)
{
    /// <summary>Whether it came from a table. An import of the network's file keeps such a year unless the file has it too.</summary>
    public bool IsRecorded { get; init; }
}

/// <summary>One fuel behind the heat.</summary>
/// <param name="Name">Its German name, such as "Erdgas".</param>
/// <param name="KwhPerKwhHeat">How many kWh of it, by net calorific value, go into each kWh delivered.</param>
/// <param name="KgCo2PerKwh">Its emission factor in kg of CO2 per kWh of net calorific value.</param>
/// <param name="EurosPerTonne">A certificate price of its own, in place of the statutory one; else null.</param>
public sealed record Fuel(string Name, decimal KwhPerKwhHeat, decimal KgCo2PerKwh, decimal? EurosPerTonne = null)
{
    /// <summary>Whether it is burnt in a plant under EU emissions trading, whose price goes by the year of the invoice.</summary>
    public bool IsUnderEuEts { get; init; }
}

/// <summary>The certificate prices that the Umweltbundesamt publishes each year (CO2KostAufG § 4 Abs. 2 and 3).</summary>
public sealed record CertificatePrices
{
    /// <summary>The national price by year of delivery, for the years that the statute does not fix.</summary>
    public IReadOnlyList<CertificatePrice> National { get; init; } = [];

    /// <summary>The mean price of each year's EU auctions. It applies to the invoices of the year after.</summary>
    public IReadOnlyList<CertificatePrice> EuEts { get; init; } = [];
}

/// <summary>One year's certificate price.</summary>
/// <param name="Year">The calendar year.</param>
/// <param name="EurosPerTonne">The price of a tonne of CO2, without VAT.</param>
public sealed record CertificatePrice(int Year, decimal EurosPerTonne);
