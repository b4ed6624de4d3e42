# What can be wrong with a network file. Its keys and fixed words are quoted as they are typed, in both languages.

# YAML and JSON
YAML_MALFORMED:
  en: "This is not valid YAML or JSON. Indent with spaces, close every bracket and quotation, and quote text that has ': ' or starts with a sign."
  de: >-
    Ab hier ist die Datei kein gültiges YAML oder JSON. Rücken Sie gleichmäßig mit Leerzeichen ein, und schließen Sie alle Klammern und
    Anführungszeichen. Text, der „: “ enthält oder mit einem Sonderzeichen beginnt, gehört in Anführungszeichen.
YAML_TAB_INDENT:
  en: This line is indented with a tab, which is not valid YAML. Indent with spaces.
  de: Diese Zeile ist mit einem Tabulator eingerückt. Rücken Sie mit Leerzeichen ein.
YAML_TOO_DEEP:
  en: The file is nested more than {most} deep. Flatten it.
  de: Die Datei ist mehr als {most} Ebenen tief verschachtelt. Vereinfachen Sie den Aufbau.
YAML_ALIAS_UNKNOWN:
  en: "*{alias} refers to nothing. Define the anchor above, or quote the text."
  de: Der Verweis *{alias} führt ins Leere. Setzen Sie weiter oben den Anker, oder stellen Sie den Text in Anführungszeichen.
YAML_TOO_MANY_VALUES:
  en: With its aliases written out the file has more than {most} values. Split it.
  de: Mit allen Verweisen enthält die Datei mehr als {most} Werte. Teilen Sie sie auf.
YAML_NUMBER_CUT_AT_COMMA:
  en: >-
    Within { } or [ ] a comma ends the value, so the number is cut off after '{start}'. Write a decimal point, quote the value, or put a space after
    the comma.
  de: >-
    Innerhalb von { } oder [ ] beendet ein Komma den Wert, die Zahl bricht also nach „{start}“ ab. Schreiben Sie einen Dezimalpunkt oder setzen Sie
    die Zahl in Anführungszeichen. Sind zwei Werte gemeint, gehört hinter das Komma ein Leerzeichen.
YAML_CONTROL_CHARACTER:
  en: This text has a control character, which no document can show. Remove it.
  de: Dieser Text enthält ein Steuerzeichen, das kein Dokument darstellen kann. Entfernen Sie es.
YAML_KEY_MALFORMED:
  en: "A key must be a word, a number or a date. Write 'key: value'."
  de: "Vor dem Doppelpunkt muss ein Wort, eine Zahl oder ein Datum stehen. Schreiben Sie „Angabe: Wert“."
YAML_KEY_REPEATED:
  en: "'{key}' is already given in line {line}. Give it once."
  de: „{key}“ steht schon in Zeile {line}. Machen Sie die Angabe nur einmal.
YAML_KEY_RESPELLED:
  en: "'{key}' is another spelling of a key above. Give it once."
  de: „{key}“ steht in anderer Schreibweise schon weiter oben. Machen Sie die Angabe nur einmal.
YAML_KEY_UNKNOWN:
  en: "'{key}' is not a key here. {hint}"
  de: Die Angabe „{key}“ gibt es an dieser Stelle nicht. {hint}
YAML_KEY_EMPTY:
  en: "'{key}' has no value. Give one, or remove the key."
  de: Hinter „{key}“ steht kein Wert. Tragen Sie einen ein, oder entfernen Sie die Angabe.
YAML_KEY_MISSING:
  en: "'{key}' is missing. Add it: {meaning}"
  de: "Die Angabe „{key}“ fehlt. Tragen Sie dort ein: {meaning}"
YAML_VALUE_EXPECTED:
  en: "{subject} needs one value: {expected}."
  de: "{subject} braucht genau einen Wert. Schreiben Sie {expected}."
YAML_PAIRS_EXPECTED:
  en: "{subject} needs 'key: value' pairs, without dashes."
  de: "{subject} braucht Zeilen der Form „Angabe: Wert“, ohne Spiegelstriche."
YAML_BLOCK_EXPECTED:
  en: "{subject} needs 'key: value' pairs, such as '{example}: …'."
  de: "{subject} braucht Zeilen der Form „Angabe: Wert“, etwa „{example}: …“."
YAML_VALUE_UNREADABLE:
  en: "'{written}' cannot be read here. Write {expected}."
  de: „{written}“ lässt sich hier nicht lesen. Schreiben Sie {expected}.
YAML_NUMBER_AMBIGUOUS:
  en: >-
    '{written}' can be read as {withPoint} or as {withComma}, because the file has decimal commas and decimal points. Use one decimal sign
    throughout, and no thousands separator.
  de: >-
    „{written}“ kann {withPoint} oder {withComma} bedeuten, weil die Datei Dezimalkommas und Dezimalpunkte mischt. Verwenden Sie durchgehend
    dasselbe Dezimalzeichen und keine Tausenderpunkte.
SUBJECT_FILE:
  en: The file
  de: Die Datei
SUBJECT_KEY:
  en: A key
  de: Die Angabe vor dem Doppelpunkt
SUBJECT_ITEM:
  en: Each item of {list}
  de: Jeder Eintrag unter {list}
SUBJECT_VALUE:
  en: "'{key}'"
  de: „{key}“

# Kinds of value. Each follows "Write" and "Schreiben Sie"
EXPECTED_TEXT:
  en: text
  de: einen Text
EXPECTED_CHOICE:
  en: one of {choices}
  de: "eines dieser Wörter: {choices}"
EXPECTED_NUMBER:
  en: a number such as 76.18 or 76,18, without a unit, with at most 15 digits before the decimal sign and 12 after it
  de: eine Zahl wie 76,18 oder 76.18, ohne Einheit und mit höchstens 15 Stellen vor und 12 nach dem Komma
EXPECTED_WHOLE_NUMBER:
  en: a whole number
  de: eine ganze Zahl
EXPECTED_FLAG:
  en: true or false
  de: „ja“ oder „nein“
EXPECTED_DATE:
  en: a date from 1970 to 2099, such as 2021-12-31 or 31.12.2021
  de: ein Datum von 1970 bis 2099, etwa 31.12.2021
EXPECTED_LAST_DAY:
  en: a date such as 2021-12-31, or 'open'
  de: ein Datum wie 31.12.2021 oder „open“ für „bis auf Weiteres“
EXPECTED_MONTH_DAY:
  en: a month and day such as 10-01, other than 02-29
  de: einen Tag im Jahr wie 1.10., aber nicht den 29.2
EXPECTED_ADJUSTMENT_DAY:
  en: "'change', or a month and day: 07-01 or 1.7. for 1 July, and 7.1. for 7 January"
  de: einen Tag im Jahr wie 1.7. oder „change“ für jede Änderung des Index
EXPECTED_SEASON:
  en: the first and last day, such as 10-01..03-31
  de: den ersten und den letzten Tag als Monat-Tag, etwa 10-01..03-31 für Oktober bis März
EXPECTED_PERIOD:
  en: a period such as 2021, 2021-Q3, 2021-07 or 2021-07-01
  de: einen Zeitraum wie 2021, 2021-Q3, 2021-07 oder 01.07.2021
EXPECTED_WHOLE_MONTHS:
  en: whole months such as 2016-01..2016-11, a quarter or a year
  de: ganze Monate wie 2016-01..2016-11, ein Quartal oder ein Jahr
EXPECTED_MONTH_RANGE:
  en: months such as -6..-4 or 12-3-12, earliest first, within {most} of the adjustment
  de: Monate wie -6..-4 oder 12-3-12, den frühesten zuerst und höchstens {most} Monate von der Anpassung entfernt
EXPECTED_RELATIVE_YEAR:
  en: "'previous', 'delivery', or years from -10 to 0"
  de: „previous“ für das Vorjahr, „delivery“ für das Lieferjahr oder eine Zahl von -10 bis 0
EXPECTED_ROUNDING:
  en: decimals from 0 to 12, such as 2, '2 truncated', '2 up' or '2 halfEven'
  de: die Zahl der Nachkommastellen von 0 bis 12, etwa 2, „2 truncated“ (abschneiden), „2 up“ (aufrunden) oder „2 halfEven“ (zur geraden Ziffer)
EXPECTED_UNIT:
  en: >-
    a unit such as EUR/MWh, ct/kWh, EUR/year, EUR/month, EUR/kW/year, EUR/m2/month, EUR/flat/year, EUR/meter/year, EUR/(l/h)/year, EUR/m3, or EUR,
    EUR/kW and EUR/m for one-off charges
  de: >-
    eine Einheit wie EUR/MWh, ct/kWh, EUR/year, EUR/month, EUR/kW/year, EUR/m2/month, EUR/flat/year, EUR/meter/year, EUR/(l/h)/year oder EUR/m3, für
    einmalige Entgelte EUR, EUR/kW oder EUR/m
EXPECTED_WEB_ADDRESS:
  en: an address that starts with https:// or http://
  de: eine Internetadresse, die mit https:// oder http:// beginnt
EXPECTED_KEY:
  en: up to 64 letters a to z, digits, hyphens and underscores
  de: ein Kürzel aus höchstens 64 Buchstaben von a bis z, Ziffern, Binde- und Unterstrichen
EXPECTED_SYMBOL:
  en: a name that starts with a letter, such as AP or CO2, other than x, min, max, round and trunc
  de: ein Formelzeichen, das mit einem Buchstaben beginnt, etwa AP oder CO2, aber nicht x, min, max, round oder trunc

# The file as a whole
NETWORK_FILE_EMPTY:
  en: The file holds nothing. Add 'network' or 'indices'.
  de: Die Datei enthält weder ein Netz noch Indizes. Ergänzen Sie „network“ oder „indices“.
NETWORK_FILE_TOO_LARGE:
  en: A network file has {megabytes} MB at most. Split it.
  de: Eine Netzdatei darf höchstens {megabytes} MB groß sein. Teilen Sie sie auf.
NETWORK_FILE_FORMAT_UNKNOWN:
  en: This file has format {format}, and this version of HeatGraph reads {known}. Upgrade it.
  de: Diese Datei hat das Format {format}, diese Version von HeatGraph liest aber nur Format {known}. Lassen Sie HeatGraph aktualisieren.
NETWORK_IN_TWO_FILES:
  en: The network '{network}' is also in {other}. Import one of them.
  de: Das Netz „{network}“ steht auch in {other}. Lesen Sie nur eine der beiden Fassungen ein.
ENTRY_REPEATED:
  en: The {what} '{key}' is already in line {line}. Give it once.
  de: "{what} „{key}“ steht schon in Zeile {line}. Entfernen Sie einen der beiden Einträge."
TOO_MANY_TIERS:
  en: There are {count} rows. Give {most} at most.
  de: Die Tabelle hat {count} Zeilen. Geben Sie höchstens {most} an.
TOO_MANY_VERSIONS:
  en: There are {count} versions. Give {most} at most.
  de: Der Preisbestandteil hat {count} Fassungen. Geben Sie höchstens {most} an.
ENTRY_YEAR_INVALID:
  en: "{year} is not a year. Give one with four digits."
  de: "{year} ist keine Jahreszahl. Schreiben Sie das Jahr vierstellig."
ENTRY_PERCENT_INVALID:
  en: "{percent} is not a percentage. Give one from 0 to 100."
  de: "{percent} ist hier kein möglicher Prozentsatz. Geben Sie einen von 0 bis 100 an."
Listed.Index:
  en: index
  de: Der Index
Listed.Series:
  en: series
  de: Die Reihe
Listed.Tariff:
  en: tariff
  de: Der Tarif
Listed.Component:
  en: component
  de: Der Preisbestandteil
Listed.Tier:
  en: tier
  de: Die Preisstufe
Listed.Surcharge:
  en: surcharge
  de: Der Zuschlag
Listed.Year:
  en: year
  de: Das Jahr
Listed.Category:
  en: category
  de: Die Nutzerkategorie

# Networks
NETWORK_WITHOUT_TARIFF:
  en: A network needs a tariff. Add one.
  de: Ein Netz braucht mindestens einen Tarif. Ergänzen Sie einen.
NETWORK_POSTCODE_INVALID:
  en: "'{postcode}' is not a postcode. Give five digits, with any leading zero."
  de: „{postcode}“ ist keine Postleitzahl. Geben Sie alle fünf Ziffern an, auch eine führende Null.
CONTACT_ADDRESS_INCOMPLETE:
  en: Give street, postcode and city together.
  de: Die Anschrift ist unvollständig. Geben Sie Straße („street“), Postleitzahl („postcode“) und Ort („city“) zusammen an.
FUEL_FACTOR_NOT_GIVEN:
  en: Give a standard 'fuel' for a year from 2023 to 2030, or name and kgCo2PerKwh.
  de: >-
    Wählen Sie für ein Jahr von 2023 bis 2030 mit „fuel“ einen Standardbrennstoff, oder geben Sie Bezeichnung („name“) und Emissionsfaktor
    („kgCo2PerKwh“) an.
FUEL_FIGURE_NEGATIVE:
  en: A fuel's figures are 0 or more. Check the signs.
  de: Die Angaben zu einem Brennstoff können nicht negativ sein. Prüfen Sie die Vorzeichen.
ARBITRATION_NOT_STATED:
  en: "Say whether the supplier takes part: arbitration."
  de: Geben Sie mit „arbitration“ an, ob der Versorger an der Verbraucherschlichtung teilnimmt.
AVERAGE_USE_INVALID:
  en: Give kWh above zero, without a thousands separator.
  de: Geben Sie den Durchschnittsverbrauch in kWh an, größer als null und ohne Tausenderpunkt.

# Tariffs
ATTRIBUTE_BUILT_IN:
  en: "'{key}' is a term of every contract. Remove it from the attributes."
  de: Das Merkmal „{key}“ hat jeder Vertrag ohnehin. Entfernen Sie es unter „attributes“.
TARIFF_WITHOUT_COMPONENT:
  en: A tariff needs a component. Add one.
  de: Ein Tarif braucht mindestens einen Preisbestandteil. Ergänzen Sie einen.
ENTRY_ENDS_BEFORE_START:
  en: "'until' is before 'from'. Swap them."
  de: Das Ende („until“) liegt vor dem Beginn („from“). Tauschen Sie die beiden Tage.
VAT_CHANGE_UNKNOWN:
  en: "VAT does not change on {day}. Use one of: {changes}."
  de: "Am {day} ändert sich der Umsatzsteuersatz nicht. Zur Wahl stehen: {changes}."
SURCHARGE_COMPONENT_UNKNOWN:
  en: The tariff has no component '{key}'. {hint}
  de: Den Preisbestandteil „{key}“ gibt es in diesem Tarif nicht. {hint}
SURCHARGE_PERCENT_INVALID:
  en: Give a percentage from -100 to 1000.
  de: Geben Sie für den Zuschlag einen Prozentsatz von -100 bis 1.000 an.
OWN_WEIGHTS_INCOMPLETE:
  en: "monthlyWeights and 'weighting: ownWeights' go together. Give both or neither."
  de: "Eigene Monatsgewichte („monthlyWeights“) und „weighting: ownWeights“ gehören zusammen. Geben Sie beides an oder keines von beiden."
OWN_WEIGHTS_INVALID:
  en: Give twelve weights above zero, January first.
  de: Geben Sie zwölf Monatsgewichte über null an, beginnend mit dem Januar.
VAT_RATE_UNREADABLE:
  en: "'{written}' is no VAT rate. Write heat, standard, or a percentage such as 7."
  de: „{written}“ ist kein Umsatzsteuersatz. Schreiben Sie „heat“ für die Sätze auf Wärme, „standard“ für den Regelsatz oder einen Prozentsatz wie 7.

# Price components
UNIT_NOT_CONVERTIBLE:
  en: "{unit} cannot be shown in {shownIn}. Only EUR and ct, and MWh and kWh, convert."
  de: Ein Preis in {unit} lässt sich nicht in {shownIn} ausweisen. Umgerechnet wird nur zwischen EUR und ct sowie zwischen MWh und kWh.
VERSION_WITHOUT_START:
  en: A version needs its first day. Add 'from'.
  de: Eine Fassung braucht ihren ersten Geltungstag. Ergänzen Sie „from“.
VERSION_OVERLAPS:
  en: This version overlaps the one before it. Start it after {day}.
  de: Diese Fassung überschneidet sich mit der vorigen. Lassen Sie sie nach dem {day} beginnen.
VERSION_OUTSIDE_TARIFF:
  en: "{from} to {until} is not a period within the tariff's, which is {validity}. Mend from or until."
  de: Der Zeitraum {from} bis {until} liegt nicht in der Geltungsdauer des Tarifs ({validity}). Berichtigen Sie „from“ oder „until“.
KEY_NEEDS_FORMULA:
  en: "'{key}' needs a formula. Add one, or give only a fixed 'price'."
  de: Die Angabe „{key}“ setzt eine Preisformel voraus. Ergänzen Sie „formula“, oder geben Sie mit „price“ nur einen Festpreis an.
FIXED_PRICE_BESIDE_FORMULA:
  en: Beside a formula there is no fixed price. Write basePrice for its base, or published for a price that was announced.
  de: >-
    Neben einer Preisformel gibt es keinen Festpreis. Schreiben Sie „basePrice“ für den Basispreis oder „published“ für einen veröffentlichten
    Preis.

# Price tables
TIERS_MISSING:
  en: "'by' needs a table. Say whether its rows are zones, steps or a table."
  de: Zu „by“ gehört eine Preistabelle. Geben Sie ihre Zeilen als Zonen („zones“), Staffeln („steps“) oder Einzelwerte („table“) an.
COMPONENT_WITHOUT_PRICE:
  en: There is no price. Give price, formula, zones, steps, table, published or onRequest.
  de: >-
    Der Preis fehlt. Geben Sie einen Festpreis („price“), eine Formel („formula“), eine Tabelle („zones“, „steps“, „table“), veröffentlichte Preise
    („published“) oder „onRequest“ für einen Preis auf Anfrage an.
TIERS_OF_SEVERAL_KINDS:
  en: Give only one of zones, steps and table.
  de: Ein Preis hat nur eine Tabelle. Geben Sie entweder „zones“ oder „steps“ oder „table“ an.
TIERS_EMPTY:
  en: The table has no rows. Add one.
  de: Die Preistabelle hat keine Zeilen. Ergänzen Sie mindestens eine.
PRICE_BESIDE_TIERS:
  en: Beside a table, prices belong in its rows. Move them there.
  de: Bei einer Preistabelle gehören die Preise in deren Zeilen. Verschieben Sie sie dorthin.
TIERS_WITHOUT_TERM:
  en: "Say what chooses the row, such as 'by: capacity'."
  de: "Geben Sie an, wonach sich die Zeile richtet, etwa „by: capacity“ für die Anschlussleistung."
ZONES_BY_OTHER_QUANTITY:
  en: Zones slice the quantity that is charged, and {unit} is not charged on {term}. Use steps.
  de: Zonen teilen die abgerechnete Menge auf, ein Preis in {unit} wird aber nicht nach „{term}“ abgerechnet. Verwenden Sie Staffeln („steps“).
MULTIPLIER_ROWS_INVALID:
  en: Give one or more rows, each with a percent of 0 or more.
  de: Geben Sie mindestens eine Zeile an, jede mit einem Prozentsatz ab 0.
CONDITION_WITHOUT_VALUES:
  en: "Say which values meet the condition: is, above or upTo."
  de: Geben Sie mit „is“, „above“ oder „upTo“ an, für welche Werte die Bedingung gilt.
TIER_WITHOUT_ONE_PRICE:
  en: Give the row one of price, basePrice and onRequest.
  de: "Geben Sie in dieser Zeile genau eines an: Festpreis („price“), Basispreis („basePrice“) oder Preis auf Anfrage („onRequest“)."
TIER_NEEDS_VALUES:
  en: A table's row names its values with 'is'. For bounds use zones or steps.
  de: Unter „table“ nennt jede Zeile ihre Werte mit „is“. Verwenden Sie für Grenzen Zonen („zones“) oder Staffeln („steps“).
TIER_NEEDS_BOUNDS:
  en: Zones and steps have bounds. For 'is' use a table.
  de: Zonen und Staffeln haben Grenzen. Verwenden Sie „table“, wenn Sie mit „is“ einzelne Werte nennen wollen.
TIER_CANNOT_BE_FLAT:
  en: A price in {unit} has no minimum block. Remove 'flat'.
  de: Bei einem Preis in {unit} gibt es keinen Sockelbetrag. Entfernen Sie „flat“.
BAND_BOUND_AMBIGUOUS:
  en: The bound {written} can be read as {small} or as {large}. Write the one you mean.
  de: Die Grenze „{written}“ kann {small} oder {large} bedeuten. Schreiben Sie, was gemeint ist.
BAND_WITH_VALUES_AND_BOUNDS:
  en: Give values with 'is', or bounds, but not both.
  de: Geben Sie entweder einzelne Werte („is“) oder Grenzen an.
BAND_EMPTY:
  en: The band 'above {above} up to {upTo}' holds nothing. Give bounds above zero, rising from row to row.
  de: Der Bereich „über {above} bis {upTo}“ ist nicht möglich. Geben Sie Grenzen über null an, die von Zeile zu Zeile steigen.
BAND_BELOW_ZERO:
  en: The band 'above {above}' starts below zero. Give bounds above zero, rising from row to row.
  de: Der Bereich „über {above}“ beginnt unter null. Geben Sie Grenzen über null an, die von Zeile zu Zeile steigen.
BAND_WITHOUT_UPPER_BOUND:
  en: Only the last row may be without an upper bound. Add upTo.
  de: Nur die letzte Zeile darf nach oben offen sein. Ergänzen Sie die Obergrenze („upTo“).
BAND_SIDE_UNKNOWN:
  en: meteringSide is primary or secondary. Name one.
  de: Gemessen wird auf der Primär- oder der Sekundärseite. Schreiben Sie „primary“ oder „secondary“.
TERM_UNDECLARED:
  en: "'{term}' is not a term. {hint} Or declare it under the tariff's attributes."
  de: Das Vertragsmerkmal „{term}“ gibt es nicht. {hint} Ein eigenes Merkmal legen Sie im Tarif unter „attributes“ an.

# Clauses
SYMBOL_DEFINED_TWICE:
  en: "'{symbol}' is defined twice, as an input, a constant, a base value or the base price. Rename one."
  de: „{symbol}“ ist doppelt belegt, als Indexgröße, Konstante, Basiswert oder Basispreis. Benennen Sie eines davon um.
CLAUSE_WITHOUT_ROUNDING:
  en: "Say how the price is rounded, such as 'decimals: 2'."
  de: "Geben Sie an, wie der Preis gerundet wird, etwa „decimals: 2“ für zwei Nachkommastellen."
SYMBOL_UNUSED:
  en: The formula does not use '{symbol}'. Use it, or remove it.
  de: „{symbol}“ kommt in der Formel nicht vor. Nehmen Sie es in die Formel auf, oder entfernen Sie die Angabe.
CLAUSE_NAME_UNKNOWN:
  en: "At position {position} of the formula: {mistake} Names come from inputs, their base, constants, basePrice and components."
  de: "An Position {position} der Formel: {mistake} Formelzeichen erhalten ihren Wert unter „inputs“ (mit „base“), „constants“ und „basePrice“."
CLAUSE_FORMULA_UNREADABLE:
  en: "At position {position} of the formula: {mistake}"
  de: "An Position {position} der Formel: {mistake}"
BASE_PRICE_UNUSED:
  en: The formula does not use the base price. Call it {symbol}, or give its name as 'basePriceSymbol'.
  de: Der Basispreis kommt in der Formel nicht vor. Nennen Sie ihn dort {symbol}, oder geben Sie sein Zeichen unter „basePriceSymbol“ an.
BASE_VALUE_UNUSED:
  en: The formula does not use the base value of {symbol}. Call it {baseSymbol}, or remove 'base'.
  de: Der Basiswert von {symbol} kommt in der Formel nicht vor. Nennen Sie ihn dort {baseSymbol}, oder entfernen Sie „base“.
RATIO_WITH_OTHER_BASE:
  en: "{dividend} is divided by {divisor}, another input's base value. Write {dividend}/{ownBase}."
  de: "{dividend} wird durch {divisor} geteilt, den Basiswert einer anderen Größe. Schreiben Sie {dividend}/{ownBase}."
RATIO_OF_TWO_BASE_YEARS:
  en: "{dividend} and {divisor} are on different base years, and cannot be divided. Give both the same baseYear and rebasings."
  de: >-
    {dividend} und {divisor} haben verschiedene Basisjahre und lassen sich nicht durcheinander teilen. Geben Sie beiden dasselbe Basisjahr
    („baseYear“) und dieselben Umbasierungen („rebased“).
ROUNDING_STAGE_UNUSED:
  en: The formula has no {key} to round. Remove that, or write round(…; n).
  de: Die Formel hat keinen Teil, den „{key}“ runden könnte. Entfernen Sie die Angabe, oder schreiben Sie in der Formel round(…; n).
CHAIN_WITHOUT_START:
  en: A chained formula calls the last price {symbol} and the last values by their base names. Give basePrice and base to start from.
  de: >-
    Eine verkettete Formel nennt den bisherigen Preis {symbol} und die bisherigen Indexwerte wie deren Basiswerte. Geben Sie mit „basePrice“ und
    „base“ die Startwerte an.
CHAIN_VERSION_WITHOUT_START:
  en: A new version starts the chain anew. Give it the basePrice and the inputs, with their base, to start from.
  de: >-
    Mit einer neuen Fassung beginnt die Verkettung von vorn. Geben Sie ihr als Startwerte den Basispreis („basePrice“) und die Indexgrößen
    („inputs“) mit ihren Basiswerten.
CONSTANT_WITHOUT_ONE_VALUE:
  en: Give '{symbol}' either one value or dated values, or yearsSince, or a value in each row.
  de: Geben Sie für „{symbol}“ genau eines an, nämlich „value“, „values“, „yearsSince“ oder einen Wert in jeder Stufe.
CONSTANT_PERIODS_OVERLAP:
  en: "{period} and {next} overlap. Give each day one value."
  de: Die Zeiträume {period} und {next} überschneiden sich. Geben Sie für jeden Tag nur einen Wert an.

# A clause's inputs
CLAUSE_WITHOUT_ADJUSTMENT:
  en: "Say when the price is adjusted: adjustsOn, with days such as [01-01, 07-01], or 'change'."
  de: "Geben Sie mit „adjustsOn“ an, wann der Preis angepasst wird: an Tagen wie [1.1., 1.7.] oder mit „change“ bei jeder Änderung des Index."
INPUT_WITHOUT_ONE_WINDOW:
  en: "Give exactly one window: meanOfMonths, meanOfYear, valueOfMonth or valueInForce."
  de: >-
    Geben Sie genau einen Bezugszeitraum an: Monatsmittel („meanOfMonths“), Jahresmittel („meanOfYear“), Stichmonat („valueOfMonth“) oder geltender
    Wert („valueInForce“).
INPUT_MONTH_TOO_FAR:
  en: The month is too far from the adjustment. Count from it, within {most} months.
  de: Der Monat liegt zu weit von der Anpassung entfernt. Zählen Sie vom Anpassungsmonat aus, höchstens {most} Monate weit.
INPUT_ON_CHANGE_WITH_WINDOW:
  en: "An input that is adjusted on 'change' takes 'valueInForce: 0'. Give any other window its own adjustsOn, with days."
  de: >-
    Eine Größe, die bei jeder Änderung („change“) angepasst wird, braucht „valueInForce: 0“. Geben Sie für jeden anderen Bezugszeitraum mit
    „adjustsOn“ eigene Anpassungstage an.
INPUT_RULE_AGAINST_SCHEDULE:
  en: >-
    By this rule a value holds for {months} months, but there are {adjustments} adjustments a year. Mend the rule, or give the input its own
    adjustsOn.
  de: >-
    Nach dieser Regel gilt ein Wert {months} {months|Monat|Monate} lang, es gibt aber {adjustments} {adjustments|Anpassung|Anpassungen} im Jahr.
    Berichtigen Sie die Regel, oder geben Sie der Größe mit „adjustsOn“ eigene Anpassungstage.
INPUT_OPTIONS_WITHOUT_MEAN:
  en: weights and keyDates belong to a mean. Remove them.
  de: Gewichte („weights“) und Stichtage („keyDates“) gibt es nur bei einem Mittelwert. Entfernen Sie sie.
INPUT_WEIGHT_COUNT:
  en: There are {weights} weights for {months} months. Give one for each.
  de: Die Zahl der Gewichte ({weights}) passt nicht zur Zahl der Monate ({months}). Geben Sie für jeden Monat eines an.
INPUT_WEIGHTS_INVALID:
  en: Give weights of 0 or more, not all 0.
  de: Kein Gewicht darf negativ sein, und mindestens eines muss über null liegen. Prüfen Sie die Gewichte.
INPUT_WEIGHTS_AND_KEY_DATES:
  en: A mean has weights or keyDates, not both. Remove one.
  de: Ein Mittelwert hat entweder Gewichte („weights“) oder Stichtage („keyDates“). Entfernen Sie eine der beiden Angaben.
INPUT_WEIGHTS_WITH_LATEST_MONTHS:
  en: "Weights are tied to their months. Use 'standIn: latestWindow'."
  de: "Gewichte gehören fest zu ihren Monaten. Wählen Sie als Ersatz den letzten vollständigen Bezugszeitraum („standIn: latestWindow“)."
INPUT_TRADING_DAY_WITHOUT_KEY_DATES:
  en: orNextTradingDay needs keyDates. Add them, or remove it.
  de: „orNextTradingDay“ setzt Stichtage voraus. Ergänzen Sie „keyDates“, oder entfernen Sie die Angabe.
REBASING_WITH_SEVERAL_METHODS:
  en: Give only one of chainFactor, chainValuesBy and base.
  de: Eine Umbasierung hat nur ein Verfahren. Geben Sie entweder „chainFactor“ oder „chainValuesBy“ oder „base“ an.
REBASING_FIGURE_INVALID:
  en: A chain factor or base value is above zero. Check the figure.
  de: Ein Verkettungsfaktor oder Basiswert muss über null liegen. Prüfen Sie die Zahl.
REBASINGS_OUT_OF_ORDER:
  en: Each rebasing has a later day and a later base year than the one before. Reorder them.
  de: Jede Umbasierung braucht einen späteren Tag und ein späteres Basisjahr als die vorige. Ordnen Sie sie zeitlich.
REBASING_WITHOUT_METHOD:
  en: "Say how the base value carries over: chainFactor, chainValuesBy or base here, or baseMonths on the input."
  de: >-
    Geben Sie an, wie der Basiswert umgestellt wird: hier mit „chainFactor“, „chainValuesBy“ oder „base“, oder bei der Indexgröße mit „baseMonths“.
REBASING_WITHOUT_BASE:
  en: A base value that is rebased needs a name. Give it as 'base', and use it in the formula.
  de: Ein Basiswert lässt sich nur umbasieren, wenn er ein Formelzeichen hat. Geben Sie ihn mit „base“ an, und verwenden Sie ihn in der Formel.
REBASING_OF_CHAIN_WITH_BASE:
  en: A chained clause has no fixed base value. Give chainFactor, or nothing.
  de: Eine verkettete Klausel hat keinen festen Basiswert. Geben Sie einen Verkettungsfaktor („chainFactor“) an, oder lassen Sie „base“ weg.
INPUT_INDEX_UNKNOWN:
  en: There is no index '{key}'. {hint} Or define it under 'indices'.
  de: Den Index „{key}“ gibt es nicht. {hint} Einen neuen Index legen Sie unter „indices“ an.
INPUT_INDEX_UNDEFINED:
  en: There is no index '{key}'. Define it under 'indices'.
  de: Den Index „{key}“ gibt es nicht. Legen Sie ihn unter „indices“ an.
INPUT_WITHOUT_BASE_YEAR:
  en: "Say which base year the base value is on: baseYear. '{index}' has {years}."
  de: "Geben Sie mit „baseYear“ an, zu welchem Basisjahr der Basiswert gehört. Für den Index „{index}“ gibt es: {years}."
INPUT_BASE_YEAR_UNWANTED:
  en: "'{index}' has no base years. Remove baseYear and rebased."
  de: Der Index „{index}“ hat keine Basisjahre. Entfernen Sie „baseYear“ und „rebased“.
INPUT_WINDOW_UNREADABLE:
  en: This window cannot be read from '{index}', which is {frequency}. {remedy}
  de: Der Index „{index}“ wird {frequency} geführt und passt nicht zu diesem Bezugszeitraum. {remedy}
HINT_USE_VALUE_IN_FORCE:
  en: Use valueInForce.
  de: Verwenden Sie den geltenden Wert („valueInForce“).
HINT_USE_PLAIN_MEAN:
  en: Use a mean, without weights.
  de: Verwenden Sie einen Mittelwert ohne Gewichte.
HINT_WEIGHTS_AND_KEY_DATES:
  en: Weights need monthly values, and keyDates daily ones.
  de: Gewichte setzen Monatswerte voraus, Stichtage Tageswerte.

# Indices
SERIES_WITHOUT_BASE_YEAR:
  en: without a base year
  de: ohne Basisjahr
INDEX_WITHOUT_SERIES:
  en: An index needs a series. Add one, with its frequency.
  de: Ein Index braucht mindestens eine Reihe. Ergänzen Sie unter „series“ eine mit ihrem Turnus („frequency“).
INDEX_DEFINED_DIFFERENTLY:
  en: "'{key}' has another name, unit or source in {other}. Make them agree."
  de: Der Index „{key}“ hat in {other} eine andere Bezeichnung, Einheit oder Quelle. Gleichen Sie die Angaben an.
SERIES_WITHOUT_KNOWN_UNTIL:
  en: "Say up to which day the last value is known to hold: knownUntil, a date or 'open'."
  de: Geben Sie mit „knownUntil“ an, bis zu welchem Tag der letzte Wert sicher gilt, oder schreiben Sie dort „open“ für „bis auf Weiteres“.
SERIES_KNOWN_UNTIL_UNWANTED:
  en: A {frequency} series has no knownUntil. Remove it.
  de: Eine Reihe, die {frequency} geführt wird, braucht kein „knownUntil“. Entfernen Sie die Angabe.
SERIES_FREQUENCY_CHANGED:
  en: The stored series is {stored}. Keep that, or give the {frequency} values an index of their own.
  de: Die gespeicherte Reihe wird {stored} geführt, diese {frequency}. Behalten Sie den Turnus bei, oder legen Sie einen eigenen Index an.
SERIES_BASE_YEARS_MIXED:
  en: Either every series of '{key}' has a baseYear or none has, the stored ones included. Make them agree.
  de: >-
    Beim Index „{key}“ haben entweder alle Reihen ein Basisjahr („baseYear“) oder keine, die gespeicherten eingeschlossen. Gleichen Sie die Angaben
    an.
Frequency.Daily:
  en: daily
  de: täglich
Frequency.Monthly:
  en: monthly
  de: monatlich
Frequency.Quarterly:
  en: quarterly
  de: vierteljährlich
Frequency.Yearly:
  en: yearly
  de: jährlich
Frequency.InForce:
  en: inForce
  de: mit Gültigkeitsdaten

# The keys marked [Needed]. Each follows "Add it:" and "Tragen Sie dort ein:". The English also describes the key in the reference
InputEntry.Index:
  en: the key of the index.
  de: das Kürzel des Index.
InputEntry.Role:
  en: "what it stands for: fuel, cost (any other) or market."
  de: "wofür die Größe steht: „fuel“ (Brennstoff), „cost“ (andere Kosten) oder „market“ (Wärmemarkt)."
RebasingEntry.From:
  en: the first day whose price uses the new series.
  de: den ersten Tag, dessen Preis mit der neuen Reihe berechnet wird.
RebasingEntry.BaseYear:
  en: the new series' base year. With none of the next three keys, the base value is worked out anew over baseMonths.
  de: das Basisjahr der neuen Reihe.
GrossBasisEntry.Percent:
  en: the VAT that the formula's figures include.
  de: den Umsatzsteuersatz, der in den Zahlen der Formel enthalten ist.
GrossBasisEntry.NetDecimals:
  en: how the net price is rounded.
  de: wie der Nettopreis gerundet wird.
ComponentEntry.Key:
  en: its abbreviation on the sheet, such as AP.
  de: die Abkürzung auf dem Preisblatt, etwa AP.
ComponentEntry.Name:
  en: the German name, such as Arbeitspreis.
  de: die Bezeichnung, etwa Arbeitspreis.
ComponentEntry.Unit:
  en: the unit of all its prices in this file, such as EUR/MWh. It says what is charged and how often.
  de: die Einheit aller Preise dieses Bestandteils, etwa EUR/MWh.
MultiplierEntry.By:
  en: the term or attribute that chooses the row.
  de: das Vertragsmerkmal, nach dem sich die Zeile richtet.
MultiplierEntry.Rows:
  en: the rows, each with its band and percent.
  de: die Zeilen, jede mit ihrem Bereich und ihrem Prozentsatz.
MultiplierRowEntry.Percent:
  en: how much of the price is charged; 100 is all of it.
  de: wie viel Prozent des Preises berechnet werden; 100 ist der volle Preis.
PublishedEntry.From:
  en: the first day.
  de: den ersten Geltungstag.
PublishedEntry.Until:
  en: the last day.
  de: den letzten Geltungstag.
PublishedEntry.Net:
  en: the net price, in the component's unit.
  de: den Nettopreis in der Einheit des Preisbestandteils.
EnergyQualityEntry.Year:
  en: the calendar year.
  de: das Kalenderjahr.
FuelUseEntry.Year:
  en: the calendar year of delivery.
  de: das Kalenderjahr der Lieferung.
FuelUseEntry.Fuels:
  en: the fuels that bear a CO2 price. Write [] if none does.
  de: die Brennstoffe mit CO2-Preis, oder [], wenn es keine gibt.
FuelEntry.KwhPerKwhHeat:
  en: the kWh of it, by net calorific value, in each kWh of heat delivered, after any allocation to power.
  de: die kWh Brennstoff (Heizwert) je kWh gelieferter Wärme, ohne den Anteil für Strom.
IndexEntry.Key:
  en: the name that inputs refer to it by.
  de: das Kürzel, unter dem Preisformeln den Index nennen.
IndexEntry.Name:
  en: the short German name that documents print.
  de: die kurze Bezeichnung, die in Dokumenten steht.
IndexEntry.Series:
  en: one series for each base year.
  de: eine Reihe je Basisjahr.
SeriesEntry.Frequency:
  en: "how often there is a value: daily, monthly, quarterly, yearly, or inForce from a date until the next."
  de: "den Turnus der Werte: „daily“, „monthly“, „quarterly“, „yearly“ oder „inForce“ für Werte, die ab einem Tag gelten."
ValueEntry.Value:
  en: the figure, with the decimals that its publisher gives.
  de: den Wert mit den Nachkommastellen, die der Herausgeber nennt.
NetworkEntry.Key:
  en: the network's name in addresses and commands. Importing the same key again replaces the network.
  de: das Kürzel des Netzes. Eine Datei mit demselben Kürzel ersetzt später das Netz.
NetworkEntry.Name:
  en: the German name that documents print.
  de: die Bezeichnung, die in Dokumenten steht.
NetworkEntry.Supplier:
  en: the company that supplies the heat.
  de: das Unternehmen, das die Wärme liefert.
NetworkEntry.Tariffs:
  en: one or more tariffs.
  de: mindestens einen Tarif.
ContactEntry.Name:
  en: the name of the company or body.
  de: den Namen des Unternehmens oder der Stelle.
ConditionsEntry.Title:
  en: their German title, with the version.
  de: den Titel der Versorgungsbedingungen mit ihrem Stand.
ProvisionEntry.Title:
  en: the German heading.
  de: die Überschrift.
ProvisionEntry.Text:
  en: the German text. Line breaks count.
  de: den Wortlaut der Regelung.
AverageCustomerEntry.Category:
  en: the user category that contracts name, such as Einfamilienhaus.
  de: die Nutzerkategorie, wie sie in den Verträgen steht, etwa Einfamilienhaus.
AverageCustomerEntry.KwhPerYear:
  en: the yearly consumption in kWh.
  de: den Jahresverbrauch in kWh.
AverageCustomerEntry.Source:
  en: where the figure comes from, in German.
  de: woher die Zahl stammt.
RemoteReadingEntry.CostPerYear:
  en: the cost in gross euros per meter and year.
  de: die Kosten in Euro brutto je Zähler und Jahr.
RemoteReadingEntry.SavingsPerYear:
  en: the savings in gross euros per meter and year.
  de: die Einsparungen in Euro brutto je Zähler und Jahr.
TariffEntry.Key:
  en: the tariff's name within the network, such as standard.
  de: das Kürzel des Tarifs, etwa standard.
TariffEntry.Name:
  en: the German name that documents print.
  de: die Bezeichnung, die in Dokumenten steht.
TariffEntry.From:
  en: the first day that has prices.
  de: den ersten Tag, für den es Preise gibt.
TariffEntry.Components:
  en: the price components, in the order of the sheet.
  de: die Preisbestandteile in der Reihenfolge des Preisblatts.
AttributeEntry.Name:
  en: the German name that documents print.
  de: die Bezeichnung, die in Dokumenten steht.
SurchargeEntry.Key:
  en: its name within the tariff.
  de: das Kürzel des Zuschlags.
SurchargeEntry.Name:
  en: the German name that documents print.
  de: die Bezeichnung, die in Dokumenten steht.
# Names, amounts and rules as sheets print them
BASE_VALUE_NOT_GIVEN:
  en: "At position {position} of the formula: '{name}' is the base value of {input}. Give it as 'base' of that input."
  de: "An Position {position} der Formel: „{name}“ ist der Basiswert von {input}. Geben Sie ihn dort unter „base“ an."
BASE_PRICE_NOT_GIVEN:
  en: "At position {position} of the formula: '{name}' is the base price. Give it as 'basePrice'."
  de: "An Position {position} der Formel: „{name}“ ist der Basispreis. Geben Sie ihn unter „basePrice“ an."
AMOUNT_IN_OTHER_UNIT:
  en: "'{written}' is no amount of {term}. Write it in one of: {units}."
  de: "„{written}“ passt nicht zur Angabe „{term}“. Zur Wahl stehen: {units}."
AMOUNT_TAKES_NO_UNIT:
  en: "{term} has no unit. Write the number of '{written}' alone."
  de: Die Angabe „{term}“ hat keine Einheit. Schreiben Sie von „{written}“ nur die Zahl.
QUANTITY_RULE_UNFIT:
  en: >-
    A price in {unit} cannot have this. A price per kW, m², flat or l/h takes minimum, eachStarted and chargedOn, one per meter chargedOn,
    and one per kWh
    without a season takes a minimum.
  de: >-
    Zu einem Preis in {unit} passt das nicht. Preise je kW, m², Wohnung oder l/h können „minimum“, „eachStarted“ und „chargedOn“
    haben, ganzjährige Preise je kWh nur „minimum“.
QUANTITY_RULE_NOT_POSITIVE:
  en: minimum and eachStarted must be above zero.
  de: „minimum“ und „eachStarted“ müssen über null liegen.
CHARGED_ON_UNDECLARED:
  en: "'{key}' is not among the tariff's attributes. {hint}"
  de: „{key}“ steht nicht unter „attributes“ des Tarifs. {hint}
CHARGED_ON_OTHER_UNIT:
  en: "'{key}' is kept in {unit}. Keep it in kW, m² or l/h, as the quantity that it stands for is."
  de: „{key}“ wird in {unit} geführt. Führen Sie es wie die ersetzte Menge in kW, m² oder l/h.
GROSS_BESIDE_GROSS_PRICE:
  en: With includesVat the price is the gross. Remove 'gross'.
  de: Mit „includesVat“ ist der Preis schon brutto. Entfernen Sie „gross“.
SUM_WITHOUT_ZONES:
  en: appliesToSum needs zones with base prices on kW, m², flats or l/h, and neither constants per row nor published prices.
  de: >-
    „appliesToSum“ setzt Zonen mit Basispreisen je kW, m², Wohnung oder l/h voraus, ohne Festwerte je Stufe und ohne veröffentlichte
    Preise.
FIRST_ADJUSTMENT_UNFIT:
  en: firstAdjustment must be one of the days in adjustsOn, and the formula needs a basePrice to hold until then.
  de: >-
    „firstAdjustment“ muss ein Tag aus „adjustsOn“ sein, und die Formel braucht einen Basispreis („basePrice“), der bis dahin gilt.
CHAIN_WITHOUT_LIMITS:
  en: >-
    chainsBeforeLimits needs 'chained: true', no threshold, and a formula that is a min or max with the base price in one of its
    values.
  de: >-
    „chainsBeforeLimits“ setzt „chained: true“ ohne Schwelle voraus und eine Formel aus min oder max, in der genau ein Wert den
    Basispreis enthält.
REFERENCE_IN_A_CHAIN:
  en: >-
    A formula that reads another price follows it at once, so it cannot be chained or have a threshold. Give those to the other price.
  de: Eine Formel, die einen anderen Preis verwendet, folgt ihm sofort. Geben Sie Verkettung oder Schwelle bei jenem Preis an.
REFERENCES_IN_A_CIRCLE:
  en: "These prices are made from each other: {path}. Give one of them a formula without the others."
  de: "Diese Preise verweisen im Kreis aufeinander: {path}. Geben Sie einem davon eine Formel ohne die anderen."
REFERENCES_TOO_DEEP:
  en: Too many prices stand behind {path}. A formula may read {most} others, and those may lie {deepest} deep.
  de: Hinter {path} stehen zu viele Preise. Eine Formel darf {most} andere verwenden, in höchstens {deepest} Ebenen.
REFERENCE_TO_A_TABLE:
  en: "{path}: {key} has a table, and so no one price to read. Write out the part of its formula that is meant."
  de: "{path}: {key} hat eine Tabelle und damit nicht einen einzigen Preis. Schreiben Sie den gemeinten Teil der Formel aus."
ROW_LACKS_CONSTANT:
  en: Other rows give a value for {symbol}. Give one under 'constants' of this row too.
  de: Andere Stufen nennen einen Wert für {symbol}. Geben Sie auch hier einen unter „constants“ an.
CONSTANT_FOR_A_RUN:
  en: "{period} is a run of months. Give a constant the date from which it holds."
  de: "{period} umfasst mehrere Monate. Geben Sie bei einem Festwert das Datum an, ab dem er gilt."
SURCHARGE_WITHOUT_ONE_FIGURE:
  en: Give either 'percent', negative for a discount, or 'cap'. A fee in euros is a component with 'from' and 'until'.
  de: >-
    Geben Sie entweder „percent“ (negativ für einen Nachlass) oder „cap“ an. Ein Entgelt in Euro ist ein Preisbestandteil mit „from“
    und „until“.
SURCHARGE_WITHOUT_BOUND:
  en: perUnitOf needs a percentage, and names a term that has 'above' under 'when'.
  de: „perUnitOf“ setzt einen Prozentsatz voraus und nennt eine Angabe, die unter „when“ eine Untergrenze („above“) hat.
CAP_WITHOUT_UNIT:
  en: Write the cap as a net price of heat above zero, with its unit, such as 18.5 ct/kWh.
  de: Schreiben Sie den Höchstpreis als Netto-Wärmepreis über null mit Einheit, etwa 18.5 ct/kWh.
CAPS_OVERLAP:
  en: Two caps hold on the same day. End one with 'until'.
  de: Zwei Höchstpreise gelten am selben Tag. Beenden Sie einen mit „until“.
YEAR_START_UNUSED:
  en: "yearStarts counts only with 'limits: cumulative'. Add that, or remove it."
  de: "„yearStarts“ wirkt nur mit „limits: cumulative“. Ergänzen Sie das, oder entfernen Sie die Angabe."
CUMULATIVE_WITH_STEPS:
  en: >-
    Cumulative limits fill zones of kWh bill by bill. Steps or conditions on a year's use, and a best price, are known only at its
    end. Use 'limits: season' with those.
  de: >-
    Mit „limits: cumulative“ füllen sich kWh-Zonen von Abrechnung zu Abrechnung. Stufen oder Bedingungen nach Jahresverbrauch und eine
    Bestabrechnung stehen erst am Jahresende fest. Verwenden Sie dafür „limits: season“.
DEDUCTION_UNFIT:
  en: deductedKwhPerM3 needs a price per m³ that is billed all year, and a figure between 0 and 1000.
  de: „deductedKwhPerM3“ setzt einen ganzjährig berechneten Preis je m³ voraus und eine Zahl zwischen 0 und 1000.
ALTERNATIVE_UNKNOWN:
  en: The network has no other tariff '{key}'. {hint}
  de: Das Netz hat keinen weiteren Tarif „{key}“. {hint}
ALTERNATIVE_NEEDS_ATTRIBUTES:
  en: The tariff '{key}' has the attributes {lacking}. Declare them here in the same way.
  de: Der Tarif „{key}“ hat die Merkmale {lacking}. Geben Sie sie hier genauso an.
