using HeatGraph.Import.Tables;

namespace HeatGraph.Import.Contracts;

/// <summary>The columns of the tables about contracts. docs/imports.md lists the usual name of each.</summary>
internal static class Headings
{
    public static readonly Heading Contract = new("Vertragsnummer,Vertrag,Vertragsnr,Vertragskonto,contract,contract number,contract no,contract id");

    public static readonly Heading Customer = new("Kundennummer,Kundennr,Kd-Nr,customer number,customer no,customer id");
    public static readonly Heading Name = new("Name,Kundenname,Nachname,customer name,last name,surname");
    public static readonly Heading FirstName = new("Vorname,first name");
    public static readonly Heading CustomerOrName = new("Kunde,customer");
    public static readonly Heading Email = new("E-Mail,E-Mail-Adresse,Mail,Mailadresse,email address,mail address") { IsExtra = true };
    public static readonly Heading Channel = new("Versandweg,Versandart,Zustellweg,Zustellart,channel,delivery channel") { IsExtra = true };

    public static readonly Heading Network = new("Netz,Wärmenetz,network");
    public static readonly Heading Tariff = new("Tarif,tariff");
    public static readonly Heading Start = new("Beginn,Vertragsbeginn,Lieferbeginn,Einzug,von,start,start date,starts on,contract start,from");
    public static readonly Heading End = new("Ende,Vertragsende,Lieferende,Auszug,bis,gültig bis,end,end date,ends on,contract end,to,until");
    public static readonly Heading TermsFrom = new("Gültig ab,ab,Änderung ab,valid from,terms from");
    public static readonly Heading Category = new("Kategorie,Nutzerkategorie,Kundengruppe,Gebäudetyp,category");
    public static readonly Heading Capacity = Amounts("Leistung,Anschlussleistung,Anschlusswert,Vertragsleistung,kW,capacity", "kw");
    public static readonly Heading Area = Amounts("Fläche,Wohnfläche,beheizte Fläche,m²,area,floor area", "m2", "qm");
    public static readonly Heading Flow = Amounts("Volumenstrom,flow,flow litres per hour", "lh");
    public static readonly Heading Flats = new("Wohneinheiten,Wohnungen,WE,flats");

    // It is copied from the meter's plate, so even German files have 1.5 here.
    public static readonly Heading MeterSize = new("Zählergröße,Nenndurchfluss,qp,meter size", "m3h", "qp");
    public static readonly Heading Side = new("Messseite,Messung,metering side");
    public static readonly Heading Attributes = new("Merkmale,attributes");

    public static readonly AddressHeadings Supply = new(
        new("Straße,Str,Straße und Hausnummer,Lieferstelle,Adresse,street,address,supply street"),
        new("Hausnummer,Hausnr,Haus-Nr,house number"),
        new("PLZ,Postleitzahl,postcode,postal code,zip,zip code,supply postcode"),
        new("Ort,Stadt,city,town,supply city"));

    public static readonly AddressHeadings Billing = new(
        new("Rechnungsstraße,Kunde Straße,billing street,customer street"),
        new("Rechnungshausnummer,Kunde Hausnummer,billing house number"),
        new("Rechnungs-PLZ,Kunde PLZ,billing postcode,customer postcode"),
        new("Rechnungsort,Kunde Ort,billing city,customer city"));

    public static readonly Heading Meter = new("Zählernummer,Zähler,Zählernr,Gerätenummer,meter,meter number,meter no,meter id");
    public static readonly Heading MeterKind = new("Zählerart,meter kind,meter type,kind");
    public static readonly Heading Remote = new("Fernablesbar,fernauslesbar,remotely readable,is remotely readable,remote");
    public static readonly Heading Installed = new("Einbau,Einbaudatum,eingebaut am,installed,installed on");
    public static readonly Heading CountsFrom = new("Zählt ab,counts from");
    public static readonly Heading Removed = new("Ausbau,Ausbaudatum,ausgebaut am,zählt bis,removed,removed on");

    public static readonly Heading Component = new("Preisbestandteil,Bestandteil,Komponente,component");
    public static readonly Heading Net = Amounts("Nettopreis,Sonderpreis,Preis,Preis netto,netto,net,net price,price");
    public static readonly Heading IsBasePrice = new("Ist Basispreis,gleitend,is base price,indexed");
    public static readonly Heading PriceFrom = new("Gültig ab,ab,von,Beginn,valid from,from");
    public static readonly Heading PriceUntil = new("Gültig bis,bis,Ende,valid until,valid to,until,to");
    public static readonly Heading Unit = new("Einheit,Maßeinheit,unit");

    public static readonly Heading ReadOn = new("Ablesedatum,Datum,Ablesetag,abgelesen am,Stichtag,date,reading date,read on,on,day")
    {
        Otherwise = new("Zeitpunkt,Zeitstempel,Ablesezeitpunkt,Messzeitpunkt,Datum/Uhrzeit,Datum/Zeit,Zeit,timestamp,date/time,time,read at"),
    };

    public static readonly Heading Clock = new("Uhrzeit,Zeit,Ablesezeit,time,time of day") { IsExtra = true };
    public static readonly Heading Counter = new("Zählerstand,Stand,Ablesewert,kWh,MWh,m³,reading,meter reading,counter", Units.OfCounters)
    {
        ShowsNotation = true,
        Otherwise = Amounts("Energie,Wärmemenge,Wärmeenergie,Messwert,Wert,Wh,MJ,GJ,energy,value", Units.OfCounters),
    };

    /// <summary>The meter in a feed, which has no contracts. Beside a contract, these names might mean anything.</summary>
    public static readonly Heading Device =
        new("Seriennummer,Zähler-ID,Geräte-ID,Gerät,Sekundäradresse,serial,serial number,device,device id,ID") { IsExtra = true };

    public static readonly Heading DueOn = new("Stichtag,Stichtagsdatum,due date,target date");
    public static readonly Heading DueValue = Amounts("Stichtagswert,Stichtagsstand,due-date value,target value", Units.OfCounters);
    public static readonly Heading Rejection = new("Grund der Ablehnung,rejected because") { IsExtra = true };
    public static readonly Heading Estimated = new("Geschätzt,Schätzung,Ableseart,Status,estimated,is estimated,reading type");

    public static readonly Heading PaidOn = new("Zahldatum,Datum,Zahlungsdatum,Buchungsdatum,gezahlt am,bezahlt am,date,paid on,payment date");
    public static readonly Heading Amount =
        new("Betrag,Abschlag,Abschlagsbetrag,Zahlbetrag,brutto,Bruttobetrag,Betrag brutto,amount,gross,instalment,installment", "eur", "euro")
        {
            ShowsNotation = true,
            IsMoney = true,
        };

    public static readonly Heading Reference = new("Referenz,Beleg,Belegnummer,Belegnr,Buchungsnummer,reference");

    private static Heading Amounts(string names, params string[] units) => new(names, units) { ShowsNotation = true };
}

/// <summary>The columns of one address.</summary>
internal sealed record AddressHeadings(Heading Street, Heading HouseNumber, Heading Postcode, Heading City)
{
    public Heading[] All => [Street, HouseNumber, Postcode, City];
}
