# Why a price cannot be given.

SERIES_NAME:
  en: "'{index}'"
  de: „{index}“
SERIES_NAME_ON_BASE:
  en: "'{index}' (base {baseYear})"
  de: „{index}“ ({baseYear} = 100)
INDEX_VALUES_MISSING:
  en: Index {index} has no value for {periods}.
  de: Für den Index {index} fehlt der Wert für {periods}.
  en-staff: Import or record it.
  de-staff: Lesen Sie ihn ein oder tragen Sie ihn nach.
INDEX_SERIES_MISSING:
  en: Index {index} has no series that fits {symbol}.
  de: Der Index {index} hat keine Reihe, die zu {symbol} passt.
  en-staff: Import one, or add a rebasing to {symbol}.
  de-staff: Lesen Sie eine ein oder ergänzen Sie bei {symbol} eine Umbasierung.
BASE_MONTHS_MISSING:
  en: "{symbol} cannot be worked out on base {baseYear}."
  de: Der Basiswert {symbol} lässt sich nicht auf {baseYear} = 100 umrechnen.
  en-staff: Give its input baseMonths, or its rebasing a chainFactor.
  de-staff: Nennen Sie die Monate, aus denen er stammt, oder einen Verkettungsfaktor.
CONSTANT_VALUE_MISSING:
  en: The constant {symbol} has no value for {day}.
  de: Der Festwert {symbol} fehlt für den {day}.
  en-staff: Add one to the network file.
  de-staff: Ergänzen Sie ihn in der Netzdatei.
PUBLISHED_PRICE_MISSING:
  en: No price of {component} is published for {period}.
  de: Für „{component}“ ist vom {period} kein Preis veröffentlicht.
  en-staff: Record it, or add it to the network file.
  de-staff: Tragen Sie ihn nach oder ergänzen Sie ihn in der Netzdatei.
DIVISION_BY_ZERO:
  en: "Division by zero: {divisor} is 0. Check its values."
  de: "Division durch null: {divisor} ist 0. Prüfen Sie die Werte."
INTERMEDIATE_RESULT_TOO_LONG:
  en: An intermediate result needs more than 600 digits. Round parts with round(…; n).
  de: Ein Zwischenergebnis braucht mehr als 600 Stellen. Runden Sie Teile mit round(…; n).
PRICE_UNIT_NOT_CONVERTIBLE:
  en: A price in {unit} cannot be given in {wanted}. Ask for a unit of the same kind.
  de: Ein Preis in {unit} lässt sich nicht in {wanted} angeben. Wählen Sie eine Einheit derselben Art.

BAND_ANY:
  en: any
  de: alle Werte
BAND_UP_TO:
  en: up to {upTo}
  de: bis {upTo}
BAND_ABOVE:
  en: above {above}
  de: über {above}
BAND_BETWEEN:
  en: above {above} up to {upTo}
  de: über {above} bis {upTo}
TABLE_HAS_NO_ROW:
  en: "{component} has no row for {term} {value}. Its rows are: {rows}."
  de: "„{component}“ hat keine Preisstufe für {term} {value}. Die Stufen sind: {rows}."
  en-staff: Check the term, mend the table, or agree a price.
  de-staff: Prüfen Sie die Angabe, ergänzen Sie die Tabelle oder vereinbaren Sie einen Preis.
TABLE_HAS_TWO_ROWS:
  en: "{component} has more than one row for {term} {value}. Its rows are: {rows}."
  de: "„{component}“ hat mehrere Preisstufen für {term} {value}. Die Stufen sind: {rows}."
  en-staff: Check the term, mend the table, or agree a price.
  de-staff: Berichtigen Sie die Tabelle oder vereinbaren Sie einen Preis.
TERM_MISSING:
  en: "{owner} depends on a term that is not given. Supply {term}."
  de: Für „{owner}“ fehlt die Angabe „{term}“. Ergänzen Sie sie.
TERM_NOT_POSITIVE:
  en: "{term} is {value}. Give a value above zero, or none."
  de: Die Angabe „{term}“ ist {value}. Geben Sie einen Wert über null an oder lassen Sie sie weg.
FIGURE_TOO_LONG:
  en: "{field} is too long. A number has at most 15 digits before the decimal sign and 12 after it."
  de: Die Angabe „{field}“ ist zu lang. Eine Zahl hat höchstens 15 Stellen vor dem Komma und 12 danach.
ATTRIBUTE_UNKNOWN:
  en: Tariff '{tariff}' has no attribute '{key}'. {hint}
  de: Der Tarif „{tariff}“ kennt kein Merkmal „{key}“. {hint}
ATTRIBUTE_GIVEN_TWICE:
  en: The attribute '{key}' is given twice. Give it once.
  de: Das Merkmal „{key}“ steht zweimal da. Geben Sie es nur einmal an.

TARIFF_UNKNOWN:
  en: Network '{network}' has no tariff '{key}'. {hint}
  de: Das Netz „{network}“ hat keinen Tarif „{key}“. {hint}
COMPONENT_UNKNOWN:
  en: Tariff '{tariff}' has no component '{key}'. {hint}
  de: Der Tarif „{tariff}“ hat keinen Preisbestandteil „{key}“. {hint}

# Indices, and assumptions about them.

NOT_AN_INDEX_PERIOD:
  en: "'{text}' is not a period. Write it like 2021, 2021-Q3, 2021-07 or 2021-07-01."
  de: „{text}“ ist kein Zeitraum. Schreiben Sie ihn wie 2021, 2021-Q3, 2021-07 oder 2021-07-01.
BASE_YEAR_NEEDED:
  en: "Say which series of '{index}' you mean: its base years are {baseYears}."
  de: Geben Sie an, welche Reihe von „{index}“ Sie meinen. Die Basisjahre sind {baseYears}.
BASE_YEAR_NOT_WANTED:
  en: "'{index}' has no base years. Leave the base year out."
  de: „{index}“ hat keine Basisjahre. Lassen Sie das Basisjahr weg.
ASSUMED_INDEX_UNUSED:
  en: No clause of '{network}' follows '{index}'. {hint}
  de: Keine Klausel im Netz „{network}“ folgt dem Index „{index}“. {hint}
ASSUMPTION_TOO_LONG:
  en: The assumption for '{index}' spans more than {years} years. Shorten it.
  de: Die Annahme für „{index}“ reicht über mehr als {years} Jahre. Kürzen Sie sie.
ASSUMPTION_SPLITS_PERIOD:
  en: "'{index}' has one value for all of {first}. Assume whole periods, such as {first} to {last}."
  de: „{index}“ hat einen einzigen Wert für {first}. Nehmen Sie ganze Zeiträume an, etwa {first} bis {last}.
ASSUMPTION_LEAVES_GAP:
  en: "'{index}' is known until {until}. Start the assumption on {start} or before."
  de: „{index}“ ist bis zum {until} bekannt. Beginnen Sie die Annahme spätestens am {start}.

# Published prices.

PUBLISHED_OUTSIDE_VERSIONS:
  en: "{component} is not charged on every day from {period}. Keep to: {charged}."
  de: "„{component}“ wird nicht an jedem Tag vom {period} berechnet. Bleiben Sie in diesen Zeiträumen: {charged}."
PUBLISHED_TIER_NOT_WANTED:
  en: "{component} has no table from {from}. Leave the tier out."
  de: „{component}“ hat ab dem {from} keine Preisstufen. Lassen Sie die Stufe weg.
PUBLISHED_TIER_NEEDED:
  en: "Say which tier of {component} the price is for: {tiers}."
  de: "Geben Sie an, für welche Stufe von „{component}“ der Preis gilt: {tiers}."
PUBLISHED_PRICE_CLASHES:
  en: "{net} is published from {period}. Give those very days to replace it, or withdraw it first."
  de: >-
    Vom {period} ist schon der Preis {net} veröffentlicht. Geben Sie genau diese Tage an, um ihn zu ersetzen, oder ziehen Sie ihn
    zuerst zurück.
PUBLISHED_PRICE_UNKNOWN:
  en: No price of {component} is published for {day}. Check the day and the tier.
  de: Für „{component}“ ist am {day} kein Preis veröffentlicht. Prüfen Sie den Tag und die Stufe.
PUBLISHED_IN_OTHER_UNIT:
  en: "{component} is charged in {unit}, not in {given}. Give that unit."
  de: „{component}“ wird in {unit} berechnet, nicht in {given}. Geben Sie den Preis in dieser Einheit an.
RECORDED_PRICE_HAS_NO_PLACE:
  en: >-
    The price {net} recorded for {tariff}/{component} from {period} has no place in this file. Keep its component and tier, or
    withdraw the price first.
  de: >-
    Der Preis {net}, der für {tariff}/{component} vom {period} eingetragen wurde, hat in dieser Datei keinen Platz. Behalten Sie
    Preisbestandteil und Stufe bei oder ziehen Sie den Preis zuerst zurück.
REFERRED_PRICE_MISSING:
  en: The formula reads {component}, which has no price on {day}. Give it one.
  de: Die Formel verwendet „{component}“; dafür gibt es am {day} keinen Preis. Ergänzen Sie ihn.
