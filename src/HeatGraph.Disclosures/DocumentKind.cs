namespace HeatGraph.Disclosures;

/// <summary>The documents that the law asks of a heat supplier. Each has its own template and its own checklist.</summary>
public enum DocumentKind
{
    /// <summary>A network's public prices, clauses and energy quality under AVBFernwärmeV § 1a (Preis- und Informationsblatt).</summary>
    PriceSheet,

    /// <summary>What FFVAV § 5 and CO2KostAufG § 3 want a customer told with each bill (Abrechnungsinformation). It is not a tax invoice.</summary>
    BillingInformation,

    /// <summary>Old and new prices with the fuel share of AVBFernwärmeV § 24 Abs. 4, for a tariff or one contract (Preisänderung).</summary>
    PriceChangeNotice,

    /// <summary>A month's use and cost, the year so far and last year's month, under FFVAV § 4 Abs. 4 (Monatsinformation).</summary>
    MonthlyInformation,
}
