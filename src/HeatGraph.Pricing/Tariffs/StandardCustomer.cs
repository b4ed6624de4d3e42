namespace HeatGraph.Pricing.Tariffs;

/// <summary>The three customers by which the industry compares networks, each with 1,800 hours of full load.</summary>
public enum StandardCustomer
{
    /// <summary>15 kW and 27 MWh a year (Einfamilienhaus).</summary>
    SingleFamilyHouse,

    /// <summary>160 kW and 288 MWh a year (Mehrfamilienhaus).</summary>
    ApartmentBuilding,

    /// <summary>600 kW and 1,080 MWh a year (Gewerbe oder Industrie).</summary>
    Commercial,
}

/// <summary>The terms that a tariff assumes for a standard customer, such as a meter size.</summary>
public sealed record StandardTerms(StandardCustomer Customer, Terms Terms);
