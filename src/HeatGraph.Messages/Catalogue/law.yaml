# What the law wants of a document. In English a duty completes "The provision requires …"; in German it is a checklist's title.

ITEM_MISSING:
  en: "{citation} requires {requirement}{item}. {remedy}"
  de: "{requirement}{item} ({citation}): {remedy}"
FOLLOWS_FROM_ITEM:
  en: It follows from {item}. Supply what that lacks.
  de: Das ergibt sich aus dem Punkt „{item}“. Ergänzen Sie, was dort fehlt.
REMEDIES:
  en: "{remedies}"
  de: "{remedies}"
REMEDIES_AND_MORE:
  en: "{remedies} There {more|is|are} {more} more."
  de: "{remedies} Dazu {more|kommt|kommen} {more} {more|weiterer Punkt|weitere Punkte}."

DUTY_CONDITIONS:
  en: the general supply conditions in their current version
  de: Allgemeine Versorgungsbedingungen
DUTY_PRICE_RULES:
  en: the price rules
  de: Preisregelungen
DUTY_CLAUSES:
  en: the price-adjustment clauses
  de: Preisanpassungsklauseln
DUTY_COMPONENTS:
  en: each price component with its price
  de: Preiskomponenten
DUTY_TYPICAL_COSTS:
  en: a generally understandable form, which the costs of typical customers serve
  de: Jahreskosten typischer Kunden
DUTY_SOURCES:
  en: an unambiguous reference to the source of each index
  de: Quellen der Indizes
DUTY_SOURCE_LINKS:
  en: sources that are easy to look up
  de: Code und Link der Indizes
DUTY_ACCESSIBLE:
  en: a barrier-free form
  de: Barrierefreie Form
DUTY_LOSSES:
  en: the network losses in MWh per year
  de: Netzverluste
DUTY_RECENT_QUALITY:
  en: the figures of the last year
  de: Energiequalität des letzten Jahres
DUTY_FACTOR:
  en: the primary-energy factor
  de: Primärenergiefaktor
DUTY_RENEWABLE_SHARE:
  en: the share of renewable energy
  de: Anteil erneuerbarer Energien
DUTY_FACTOR_METHOD:
  en: the method behind the primary-energy factor
  de: Verfahren des Primärenergiefaktors
DUTY_GROSS_ENERGY_PRICE:
  en: the energy price per kWh with VAT
  de: Arbeitspreis je kWh, brutto
DUTY_GROSS_FIXED_PRICES:
  en: all fixed prices with VAT, next to the energy price
  de: Feste Preise, brutto
DUTY_ARBITRATION:
  en: a statement on consumer arbitration
  de: Verbraucherschlichtung

DUTY_PRICES_AND_USE:
  en: the customer's actual prices and consumption
  de: Preise und Verbrauch
DUTY_CARRIERS:
  en: the share of each energy carrier
  de: Energieträger
DUTY_TECHNOLOGIES:
  en: the share of each generation technology
  de: Erzeugungstechnik
DUTY_EMISSIONS:
  en: the yearly greenhouse-gas emissions
  de: Treibhausgasemissionen
DUTY_TAXES:
  en: the taxes, levies and duties on the heat
  de: Steuern und Abgaben
DUTY_YEAR_BEFORE:
  en: a chart of weather-adjusted consumption against the year before
  de: Vergleich mit dem Vorjahr
DUTY_ADVICE:
  en: contacts of bodies that advise on efficiency, with web addresses
  de: Beratungsstellen
DUTY_COMPLAINTS:
  en: information on complaints and dispute resolution
  de: Beschwerden und Schlichtung
DUTY_AVERAGE:
  en: a comparison with the user category's average customer
  de: Vergleich mit dem Durchschnitt
DUTY_ORIGIN:
  en: guarantees of origin for a promised renewable share
  de: Herkunftsnachweise
DUTY_ESTIMATE:
  en: an explanation of how an estimated amount was calculated
  de: Erläuterung der Schätzung
DUTY_FACTOR_AND_SHARE:
  en: the primary-energy factor and the renewable share
  de: Primärenergiefaktor, erneuerbarer Anteil
DUTY_YEARLY_BILL:
  en: a bill at least once a year
  de: Jährliche Abrechnung
DUTY_ENDED_PERIOD:
  en: a bill on actual consumption
  de: Abgelaufener Zeitraum
DUTY_REMOTE_COST:
  en: the cost of remotely readable meters and what they save
  de: Kosten der Fernablesung
DUTY_MONTHLY:
  en: monthly information on actual consumption, where meters are read remotely
  de: Monatliche Information
DUTY_REMOTE_METERS:
  en: remotely readable meters
  de: Fernablesbare Zähler
DUTY_SETTLED_ONCE:
  en: that each instalment is set off once
  de: Abschläge nur einmal anrechnen
DUTY_CORRECTED_IN_TIME:
  en: that a correction reaches back two years at most
  de: Frist für Berichtigungen
DUTY_FUEL_SHARES:
  en: the share of fuel costs in each price change
  de: Brennstoffanteil der Preisänderungen
DUTY_CO2_EMISSIONS:
  en: the fuel emissions of the delivery
  de: Brennstoffemissionen
DUTY_OWN_YEARS_FUELS:
  en: the fuels that made the heat delivered
  de: Brennstoffe des Lieferjahres
DUTY_CO2_COST:
  en: the CO2 cost with VAT
  de: CO₂-Kosten
DUTY_CO2_FACTOR:
  en: the emission factor on net calorific value
  de: Emissionsfaktor
DUTY_CO2_ENERGY:
  en: the energy content of the fuel
  de: Energiegehalt
DUTY_CO2_REFUNDS:
  en: a pointer to tenants' refund claims
  de: Hinweis auf Erstattung

DUTY_FACTORS:
  en: all factors of the calculation
  de: Berechnungsfaktoren
DUTY_FUEL_SHARE:
  en: the share of fuel costs in the price change
  de: Brennstoffanteil der Preisänderung
DUTY_NO_OWN_CHANGE:
  en: that no clause or price is changed by announcement alone
  de: Keine einseitige Änderung
DUTY_OLD_AND_NEW:
  en: the old and the new prices
  de: Alte und neue Preise
DUTY_YEARLY_EFFECT:
  en: a generally understandable form, which the effect on a year's cost serves
  de: Wirkung auf die Jahreskosten
DUTY_ADDRESS:
  en: a postal address for the window
  de: Anschrift
DUTY_IDENTITY:
  en: a document that says what it is, who issued it and to whom, and whether it corrects another
  de: Absender, Empfänger und Berichtigung

# What to supply or change.

NO_TARIFF_IN_PERIOD:
  en: Nothing is charged from {period}. Add a tariff, or choose a period within a tariff's term.
  de: Vom {period} gilt kein Tarif. Legen Sie einen an oder wählen Sie einen anderen Zeitraum.
SUPPLY_CONDITIONS:
  en: Supply conditions, with their title and address.
  de: Nennen Sie Titel und Internetadresse der Versorgungsbedingungen.
SUPPLY_STANDARD_TERMS:
  en: The typical costs of tariff '{tariff}' depend on {terms}. Supply that in its standardCases.
  de: "Die typischen Jahreskosten im Tarif „{tariff}“ hängen ab von: {terms}. Ergänzen Sie das bei seinen Musterkunden."
SUPPLY_SOURCE:
  en: Supply source.publisher and source.title of index '{index}'.
  de: Nennen Sie Herausgeber und Titel des Index „{index}“.
SUPPLY_SOURCE_LINK:
  en: Supply source.code and source.url of index '{index}'.
  de: Nennen Sie Code und Internetadresse des Index „{index}“.
SUPPLY_QUALITY:
  en: Supply the {figure} in the energyQuality of {year}.
  de: "Tragen Sie in der Energiequalität für {year} diese Angabe ein: {figure}."
QUALITY_OF_AN_OLD_YEAR:
  en: The document shows an earlier year's {figures}. Supply the energyQuality of {year}.
  de: "Das Dokument zeigt diese Angaben aus einem früheren Jahr: {figures}. Tragen Sie die Energiequalität für {year} ein."
SUPPLY_FACTOR_METHOD:
  en: Supply primaryEnergyMethod in the energyQuality of {year}.
  de: Tragen Sie in der Energiequalität für {year} ein, nach welchem Verfahren der Faktor ermittelt wurde.
SUPPLY_ORIGIN:
  en: Supply guaranteesOfOrigin in the energyQuality of {year}.
  de: Tragen Sie in der Energiequalität für {year} die Herkunftsnachweise ein.
SUPPLY_ARBITRATION:
  en: Say in customerInformation.arbitration whether the supplier takes part.
  de: Geben Sie in den Kundeninformationen des Netzes an, ob der Versorger an Schlichtungsverfahren teilnimmt.
SUPPLY_ARBITRATION_BODY:
  en: Supply customerInformation.arbitrationBody with its address and website.
  de: Nennen Sie in den Kundeninformationen des Netzes die Schlichtungsstelle mit Anschrift und Webseite.
SUPPLY_ADVICE:
  en: Supply customerInformation.advice, with a website.
  de: Nennen Sie in den Kundeninformationen des Netzes eine Beratungsstelle mit Webseite.
SUPPLY_COMPLAINTS:
  en: Supply customerInformation.complaints, with a way to reach it.
  de: Nennen Sie in den Kundeninformationen des Netzes die Beschwerdestelle und wie man sie erreicht.
SUPPLY_REMOTE_COST:
  en: Supply customerInformation.remoteReading.
  de: Nennen Sie in den Kundeninformationen des Netzes Kosten und Einsparungen der Fernablesung.
SUPPLY_READINGS:
  en: Record the actual readings of {first} and {last}.
  de: Tragen Sie die abgelesenen Zählerstände vom {first} und vom {last} ein.
RETROFIT_METER:
  en: Replace or retrofit {meter}, and record that.
  de: Tauschen Sie {meter} aus oder rüsten Sie ihn nach, und erfassen Sie das.
ADDRESS_MISSING:
  en: Supply an address for contract {contract} or its customer.
  de: Ergänzen Sie eine Anschrift für den Vertrag {contract} oder seinen Kunden.
ADDRESS_TOO_LONG:
  en: Name and address may be too long for the window. Shorten them.
  de: Name und Anschrift passen vielleicht nicht ins Brieffenster. Kürzen Sie sie.
PERIOD_LONGER_THAN_A_YEAR:
  en: The period {period} is longer than a year. Split it.
  de: Der Zeitraum vom {period} ist länger als ein Jahr. Teilen Sie ihn.
PERIOD_NOT_ENDED:
  en: The period ends on {day}, so its last days are forecast. Issue the document after that day, or choose an earlier end.
  de: >-
    Der Zeitraum endet erst am {day}; seine letzten Tage wären vorausgeschätzt. Stellen Sie das Dokument danach aus oder wählen Sie
    ein früheres Ende.
INSTALMENTS_SETTLED_ALREADY:
  en: >-
    The final document for {period} sets off {count} of these instalments already. Choose the days that it does not cover, or correct
    it with this period.
  de: >-
    Das endgültige Dokument vom {period} rechnet {count} dieser Abschläge schon an. Wählen Sie die Tage, die es nicht umfasst, oder
    berichtigen Sie es mit diesem Zeitraum.
DAYS_BILLED_ALREADY:
  en: The final document for {period} covers {days} too. Make sure that those days are charged once.
  de: >-
    Das endgültige Dokument vom {period} umfasst auch die Tage vom {days}. Achten Sie darauf, dass sie nur einmal berechnet werden.
CORRECTION_BEYOND_TWO_YEARS:
  en: This corrects days before {limit}. Check whether a claim for them can still be made.
  de: Diese Berichtigung betrifft Tage vor dem {limit}. Prüfen Sie, ob sich daraus noch Ansprüche ergeben.
FUELS_STAND_IN:
  en: The CO2 figures rest on an earlier year's fuels, and say so. Add those of {year} to fuelUse once they are known.
  de: >-
    Die CO₂-Angaben beruhen auf den Brennstoffen eines früheren Jahres und sagen das. Ergänzen Sie die Brennstoffe für {year}, sobald
    sie bekannt sind.
NO_PRICE_CHANGES:
  en: No price changes on {day}. Choose the first day of a new price.
  de: Am {day} ändert sich kein Preis. Wählen Sie den ersten Tag eines neuen Preises.
TARIFF_CHANGE_NEEDS_NO_NOTICE:
  en: The contract changes its tariff on {day}, which is no price change. It needs no notice.
  de: Der Vertrag wechselt am {day} den Tarif. Das ist keine Preisänderung und braucht keine Mitteilung.

CHANGE_OUTSIDE_CLAUSE:
  en: >-
    On {day}, {component} changes outside any clause: {changes}. Make sure that the contracts allow it, and state what does in the
    version's basis.
  de: >-
    „{component}“ ändert sich am {day} außerhalb einer Klausel: {changes}. Prüfen Sie, ob die Verträge das erlauben, und nennen Sie bei
    der Fassung die Grundlage.
# Letters print the German ones too.
Departure.NewPrice:
  en: a new price component or row
  de: neuer Preis
Departure.FixedPrice:
  en: a price without a clause
  de: geänderter Festpreis
Departure.PublishedPrice:
  en: a published price above the clause's
  de: Preis über dem Ergebnis der Klausel
Departure.Formula:
  en: a new formula
  de: neue Formel
Departure.Indices:
  en: other indices
  de: andere Indizes
Departure.BasePrice:
  en: a new base price
  de: neuer Basispreis
Departure.BaseValues:
  en: new base values
  de: neue Basiswerte
Departure.Constants:
  en: new constants
  de: neue Festwerte
Departure.Rules:
  en: other dates, windows or rounding
  de: andere Termine, Bezugszeiträume oder Rundung

# Documents and their templates.

SHEET_TOO_LONG:
  en: A price sheet covers at most {years} years. Ask for less than {period}.
  de: Ein Preisblatt umfasst höchstens {years} Jahre. Der Zeitraum vom {period} ist zu lang.
NOTICE_OUTSIDE_CONTRACT:
  en: Contract {contract} runs from {term}, so no price of it changes on {day}. Choose another day.
  de: Der Vertrag {contract} läuft vom {term}; am {day} ändert sich also keiner seiner Preise. Wählen Sie einen anderen Tag.
TEMPLATE_OF_OTHER_KIND:
  en: The template is for a {given}. Choose one for a {wanted}.
  de: Das ist eine Vorlage der Art „{given}“. Wählen Sie eine der Art „{wanted}“.
TEMPLATE_HIDES_TAGS:
  en: The template leaves out or hides {tags}. Show each of these tags.
  de: "Die Vorlage lässt diese Platzhalter aus oder verbirgt sie: {tags}. Zeigen Sie jeden davon."
TEMPLATE_NEVER_SHOWS_TAG:
  en: The template never shows {tag}, and {citation} requires {requirement}{item}. Add the tag.
  de: >-
    Die Vorlage zeigt den Platzhalter {tag} nie. Er gehört zur Pflichtangabe „{requirement}“{item} ({citation}). Fügen Sie ihn ein.
TEMPLATE_NOT_ACCESSIBLE:
  en: Give the template heading styles.
  de: Verwenden Sie in der Vorlage Formatvorlagen für Überschriften.
DocumentKind.PriceSheet:
  en: price sheet
  de: Preisblatt
DocumentKind.BillingInformation:
  en: billing information
  de: Abrechnungsinformation
DocumentKind.PriceChangeNotice:
  en: price-change notice
  de: Mitteilung einer Preisänderung
ONLY_BILLS_CHANGE_PERIOD:
  en: Only billing information can be corrected to another period. Give both from and to, or neither.
  de: >-
    Nur eine Abrechnungsinformation lässt sich auf einen anderen Zeitraum berichtigen. Geben Sie Anfang und Ende an oder keines von
    beiden.
DocumentKind.MonthlyInformation:
  en: monthly information
  de: Monatsinformation
DUTY_ENDED_MONTH:
  en: information on a month that has ended
  de: Abgelaufener Monat
DUTY_YEAR_SO_FAR:
  en: the use and cost of the year so far, as good practice
  de: Das Jahr bisher
MONTH_NOT_ENDED:
  en: The month's last day is {day}. Issue the letter once that day has been read.
  de: Der letzte Tag des Monats ist der {day}. Stellen Sie das Schreiben aus, sobald er abgelesen ist.
MONTH_NOT_READ:
  en: >-
    There is no reading of {meter} within {days} days of {day}, so the month's use would be a guess. Record the reading of that day.
  de: >-
    Für {meter} gibt es {days} Tage vor und nach dem {day} keinen Stand; der Monatsverbrauch wäre geraten. Tragen Sie den
    Zählerstand dieses Tages ein.
PERIOD_IS_NO_MONTH:
  en: Monthly information is for one calendar month, and {period} is not one. Name a month.
  de: Eine Monatsinformation gilt für einen Kalendermonat, und {period} ist keiner. Nennen Sie einen Monat.
