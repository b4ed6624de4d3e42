# Why a breakdown, or a figure beside it, cannot be given.

BREAKDOWN_TOO_LONG:
  en: A breakdown covers {years} years at most. Ask for a shorter period.
  de: Eine Abrechnung umfasst höchstens {years} Jahre. Wählen Sie einen kürzeren Zeitraum.
PERIOD_OUTSIDE_CONTRACT:
  en: Contract {contract} runs from {term}, and has no day from {period}. Ask for a period within its term.
  de: >-
    Der Vertrag {contract} läuft vom {term} und hat keinen Tag vom {period}. Wählen Sie einen Zeitraum innerhalb seiner Laufzeit.
TARIFF_NOT_IN_FORCE:
  en: Tariff '{tariff}' has prices only from {period}. Ask for those days.
  de: Der Tarif „{tariff}“ hat nur Preise vom {period}. Wählen Sie Tage aus diesem Zeitraum.
PRICE_UNAVAILABLE:
  en: There is no price of {components} from {from}. {cause}
  de: Für {components} gibt es ab dem {from} keinen Preis. {cause}
PRICE_ON_REQUEST:
  en: "{component} is on request. Ask the supplier, and agree a price for the contract."
  de: „{component}“ gibt es nur auf Anfrage. Fragen Sie den Versorger und vereinbaren Sie einen Preis.
ROW_ON_REQUEST:
  en: "{component} is on request for {term} {band}. Ask the supplier, and agree a price for the contract."
  de: „{component}“ gibt es für {term} {band} nur auf Anfrage. Fragen Sie den Versorger und vereinbaren Sie einen Preis.
ZONES_DO_NOT_COVER:
  en: "The zones of {component} do not cover {term} {value} exactly once. They are: {zones}."
  de: "Die Zonen von „{component}“ decken {term} {value} nicht genau einmal ab. Sie lauten: {zones}."
  en-staff: Mend the table, or agree a price.
  de-staff: Berichtigen Sie die Tabelle oder vereinbaren Sie einen Preis.

READING_MISSING:
  en: Contract {contract} needs a reading of {meter} on {day}. {known}
  de: Im Vertrag {contract} fehlt für {meter} der Stand vom {day}. {known}
  en-staff: Record one, actual or estimated.
  de-staff: Tragen Sie einen abgelesenen oder geschätzten Stand ein.
READINGS_NONE:
  en: It has none.
  de: Es gibt noch keinen Stand.
READINGS_ONLY_ONE:
  en: Its only one is from {day}.
  de: Der einzige Stand ist vom {day}.
READINGS_TOO_FAR:
  en: The nearest is from {day}, more than {days} days away.
  de: Der nächste ist vom {day} und damit mehr als {days} Tage entfernt.
NO_USE_TO_EXPECT_FROM:
  en: Contract {contract} has no consumption before {day} to expect a year from.
  de: Der Vertrag {contract} hat vor dem {day} keinen Verbrauch, aus dem sich ein Jahr hochrechnen ließe.
  en-staff: Record a reading.
  de-staff: Tragen Sie einen Zählerstand ein.

HOT_WATER_MISSING:
  en: "{component} is charged on hot water. Supply hotWaterM3, which may be 0."
  de: „{component}“ wird nach der Warmwassermenge berechnet. Geben Sie sie in m³ an; sie darf 0 sein.
QUOTED_HEAT_INVALID:
  en: consumptionKwh must be 0 or more, with at most 15 digits before the decimal sign and 12 after it.
  de: Der Verbrauch muss 0 oder mehr sein, mit höchstens 15 Stellen vor dem Komma und 12 danach.
QUOTED_HOT_WATER_INVALID:
  en: hotWaterM3 must be 0 or more, with at most 15 digits before the decimal sign and 12 after it.
  de: Die Warmwassermenge muss 0 oder mehr sein, mit höchstens 15 Stellen vor dem Komma und 12 danach.
QUOTED_METERS_INVALID:
  en: meters must be from 1 to {most}.
  de: Die Zahl der Zähler muss zwischen 1 und {most} liegen.

CATEGORY_MISSING:
  en: Contract {contract} has no user category.
  de: Der Vertrag {contract} hat keine Nutzerkategorie.
  en-staff: Supply category.
  de-staff: Ergänzen Sie sie.
AVERAGE_CUSTOMER_MISSING:
  en: Network '{network}' has no average customer for '{category}'.
  de: Das Netz „{network}“ hat keinen Durchschnittskunden der Kategorie „{category}“.
  en-staff: Add one to customerInformation.averageCustomers.
  de-staff: Ergänzen Sie ihn in den Kundeninformationen des Netzes.
THE_AVERAGE_OF:
  en: The average of '{category}'
  de: Durchschnittskunde {category}

FUELS_MISSING:
  en: Network '{network}' does not say which fuels made its heat in {year}.
  de: Für das Netz „{network}“ fehlen die Brennstoffe des Jahres {year}.
  en-staff: Add them to fuelUse.
  de-staff: Ergänzen Sie sie in der Netzdatei.
CO2_PRICE_MISSING:
  en: No statutory CO2 price is known for {year}.
  de: Für {year} ist kein gesetzlicher CO₂-Preis bekannt.
  en-staff: Give the one that the Umweltbundesamt published in certificatePrices.national.
  de-staff: Ergänzen Sie in der Netzdatei den Preis, den das Umweltbundesamt veröffentlicht hat.
ETS_PRICE_MISSING:
  en: The mean price of the EU emissions auctions of {year} is not known.
  de: Der Durchschnittspreis der EU-Versteigerungen des Jahres {year} ist nicht bekannt.
  en-staff: Give it in certificatePrices.euEts.
  de-staff: Ergänzen Sie ihn in der Netzdatei.

CLIMATE_FACTOR_MISSING:
  en: There is no climate factor for {period}.
  de: Für die Zeit vom {period} gibt es keinen Klimafaktor.
  en-staff: Import one, or name a customerInformation.weatherStation and import its degree days.
  de-staff: Lesen Sie ihn ein, oder nennen Sie eine Wetterstation und lesen Sie deren Gradtagszahlen ein.
DEGREE_DAYS_MISSING:
  en: Station {station} has no degree days for {month}.
  de: Für die Station {station} fehlt die Gradtagszahl für {month}.
  en-staff: Import them, or the climate factors for {period}.
  de-staff: Lesen Sie sie ein, oder die Klimafaktoren für die Zeit vom {period}.
LONG_TERM_DEGREE_DAYS_MISSING:
  en: Station {station} has no long-term degree days for {month}.
  de: Für die Station {station} fehlt das langjährige Mittel der Gradtagszahl für {month}.
  en-staff: Import them, or the climate factors for {period}.
  de-staff: Lesen Sie es ein, oder die Klimafaktoren für die Zeit vom {period}.
ETS_FUEL_WITH_PRICE:
  en: A fuel under EU emissions trading is priced by the year of the invoice. Move its price to certificatePrices.euEts.
  de: >-
    Für einen Brennstoff im EU-Emissionshandel gilt der Preis nach dem Jahr der Rechnung. Tragen Sie ihn unter
    „certificatePrices.euEts“ ein.
CERTIFICATE_PRICE_NOT_POSITIVE:
  en: The CO2 price of {year} must be above 0. Give it in net euros per tonne.
  de: Der CO₂-Preis für {year} muss über 0 liegen. Geben Sie ihn netto in Euro je Tonne an.
HOT_WATER_HEAT_INVALID:
  en: Give the heat in a m³ of hot water in kWh, from 30 to 250.
  de: Geben Sie die Wärme in einem m³ Warmwasser in kWh an, zwischen 30 und 250.
# Measured figures, conditions and own base prices
MEASUREMENT_MISSING:
  en: Contract {contract} has no measured figure '{figure}' for {days}. Record one for those days.
  de: Für den Vertrag {contract} fehlt der Messwert „{figure}“ für {days}. Erfassen Sie ihn für diese Tage.
TERM_NOT_A_NUMBER:
  en: "{owner} calculates with '{term}', which is '{value}'. Give a number from zero up."
  de: „{owner}“ rechnet mit der Angabe „{term}“; sie lautet „{value}“. Geben Sie eine Zahl ab null an.
HOT_WATER_EXCEEDS_HEAT:
  en: >-
    For {days}, the hot water holds {deducted} kWh, but the heat meter counted only {metered} kWh. Check both meters, or record
    readings of both for the same days.
  de: >-
    Für {days} entfallen {deducted} kWh auf das Warmwasser, der Wärmezähler hat aber nur {metered} kWh gezählt. Prüfen Sie beide
    Zähler, oder erfassen Sie ihre Stände für dieselben Tage.
TARIFF_NOT_FOR_TERMS:
  en: The tariff {tariff} is only for {term} {band}. Choose another tariff.
  de: Der Tarif „{tariff}“ gilt nur für {term} {band}. Wählen Sie einen anderen Tarif.
AGREED_BASE_OUTDATED:
  en: >-
    From {from}, {component} has other base prices or none, so the agreed base price does not carry on. End it, and agree a new one
    from that day.
  de: >-
    {component}: Ab dem {from} gelten andere oder keine Basispreise; der vereinbarte Basispreis lässt sich nicht fortschreiben.
    Beenden Sie ihn, und vereinbaren Sie ab diesem Tag einen neuen.
NOT_READ_YET:
  en: Contract {contract} has no reading of {day} or later. The figures follow with the next one.
  de: Für den Vertrag {contract} liegt vom {day} an kein Zählerstand vor. Die Werte folgen mit dem nächsten.
NO_YEAR_BEFORE:
  en: Contract {contract} began on {day}, so there is no year before to compare with.
  de: Der Vertrag {contract} begann am {day}. Einen Wert aus dem Vorjahr gibt es deshalb nicht.
FORECAST_TOO_EARLY:
  en: >-
    Contract {contract} has been read only from {basis}, which is too little for a forecast. It follows after about a month of
    heating.
  de: >-
    Für den Vertrag {contract} ist nur der Verbrauch vom {basis} bekannt. Eine Hochrechnung folgt nach etwa einem Monat Heizzeit.
FORECAST_TOO_FAR:
  en: >-
    Contract {contract} was last read on {day}, and a forecast reaches {years} years beyond that. Ask for an earlier period, or send a
    reading.
  de: >-
    Der Vertrag {contract} wurde zuletzt am {day} abgelesen, und eine Hochrechnung reicht {years} Jahre weiter. Wählen Sie einen
    früheren Zeitraum, oder melden Sie einen Zählerstand.
SEASON_CHANGE_WITHOUT_YEAR:
  en: This price holds for a season only, so its change is not given for a whole year. See the forecast.
  de: >-
    Dieser Preis gilt nur in einer Jahreszeit, daher wird die Änderung nicht auf ein Jahr umgerechnet. Die Jahreskosten zeigt die
    Prognose.
