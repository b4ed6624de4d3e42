using HeatGraph.Import.Tables;

namespace HeatGraph.Import.Energy;

/// <summary>The columns of the tables about a network's heat. docs/imports.md lists the usual name of each.</summary>
internal static class EnergyHeadings
{
    public static readonly Heading NetworkName = Contracts.Headings.Network;
    public static readonly Heading Year = new("Jahr,Kalenderjahr,Berichtsjahr,Lieferjahr,year");

    public static readonly Heading PrimaryFactor = Figures("Primärenergiefaktor,PEF,fP,primary energy factor");
    public static readonly Heading PrimaryMethod = new("Methode Primärenergiefaktor,primary energy method");
    public static readonly Heading Renewable = Figures(
        "Anteil erneuerbarer Energien,Anteil erneuerbare Energien,Anteil Erneuerbare,Erneuerbare,EE-Anteil,renewable share,renewable share percent",
        Percent);

    public static readonly Heading Grams =
        Figures("Emissionen (g/kWh),CO2 (g/kWh),Emissionsfaktor (g/kWh),Treibhausgase (g/kWh),emissions g per kWh,emissions (g/kWh)");
    public static readonly Heading Tonnes = Figures("Emissionen (t),CO2 (t),Treibhausgase (t),Emissionen (t CO2),emissions tonnes,emissions (t)");
    public static readonly Heading EmissionsMethod = new("Methode Emissionen,emissions method");
    public static readonly Heading FedIn = Figures("Eingespeist,Einspeisung,Netzeinspeisung,Wärmeeinspeisung,fed in", Heat);
    public static readonly Heading Delivered = Figures("Abgegeben,Abgabe,Wärmeabgabe,nutzbare Wärmeabgabe,delivered", Heat);
    public static readonly Heading Loss = Figures("Netzverlust,Netzverluste,Verlust,Verluste,loss", Heat);
    public static readonly Heading Guarantees = new("Herkunftsnachweise,guarantees of origin");

    public static readonly Heading Carrier = new("Energieträger,carrier,energy carrier");
    public static readonly Heading Technology = new("Technologie,Erzeugungstechnologie,Erzeugungsart,technology");
    public static readonly Heading Percentage = Figures("Anteil,Prozent,share,percent", Percent);

    public static readonly Heading FuelName = new("Brennstoff,fuel");
    public static readonly Heading FuelPerHeat = Figures("kWh je kWh Wärme,Brennstoffeinsatz (kWh/kWh),Einsatz (kWh/kWh),kWh/kWh,kWh per kWh heat");
    public static readonly Heading FuelFactor = Figures("kg CO2 je kWh,Emissionsfaktor (kg/kWh),Emissionsfaktor (kg CO2/kWh),kg CO2 per kWh");
    public static readonly Heading Co2Price = Figures("CO2-Preis,Zertifikatepreis,euros per tonne", "eurt");
    public static readonly Heading EuEts = new("EU-ETS,Emissionshandel");

    public static readonly Heading[] OfQuality =
        [PrimaryFactor, PrimaryMethod, Renewable, Grams, Tonnes, EmissionsMethod, FedIn, Delivered, Loss, Guarantees];

    public static readonly Heading[] All =
        [NetworkName, Year, .. OfQuality, Carrier, Technology, Percentage, FuelName, FuelPerHeat, FuelFactor, Co2Price, EuEts];

    /// <summary>The sign itself is lost in folding, which leaves "in" of "in %".</summary>
    private static string[] Percent => ["prozent", "percent", "in"];

    private static string[] Heat => [Units.Mwh, Units.Kwh, "gwh"];

    private static Heading Figures(string names, params string[] units) => new(names, units) { ShowsNotation = true };
}
