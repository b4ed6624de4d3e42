# The effect of other data on customers, and the back-test of two clauses.

DRAFT_PART_SKIPPED:
  en: "{what} is left aside. {reason}"
  de: "{what} bleibt außer Betracht. {reason}"
DRAFT_CONTRACTS_LEFT_ASIDE:
  en: "The files have rows about contracts. They are left aside: both sides price the stored contracts and readings."
  de: >-
    Die Dateien enthalten Zeilen zu Verträgen. Sie bleiben außer Betracht: Beide Seiten rechnen mit den gespeicherten Verträgen und
    Zählerständen.
EFFECT_OF_NOTHING:
  en: The other data changes nothing about {network}. Give a draft or an index value that it follows.
  de: Die anderen Daten ändern nichts an {network}. Geben Sie einen Entwurf an oder einen Indexwert, dem das Netz folgt.
EFFECT_YEAR_OUT_OF_RANGE:
  en: The year {year} cannot be priced. Give one from {first} to {last}.
  de: Das Jahr {year} lässt sich nicht berechnen. Geben Sie eines von {first} bis {last} an.
EFFECT_USE_METERED:
  en: The consumption is what was metered in {year}.
  de: Gerechnet ist mit dem gemessenen Verbrauch von {year}.
EFFECT_USE_ASSUMED:
  en: >-
    The year has not ended. For {count} {count|contract|contracts} the consumption is assumed to be that of the latest twelve months
    read, with no correction for the weather. Where fewer were read, or fewer are supplied, it is scaled by the season.
  de: >-
    Das Jahr ist nicht zu Ende. Für {count} {count|Vertrag|Verträge} ist der Verbrauch der letzten zwölf abgelesenen Monate
    angenommen, ohne Witterungsbereinigung. Sind weniger Monate abgelesen oder zu liefern, ist er nach der Jahreszeit umgerechnet.
EFFECT_COUNTS:
  en: "Contracts in {year}: {priced} priced, {unpriced} not."
  de: "Verträge im Jahr {year}: {priced} berechnet, {unpriced} nicht berechenbar."
EFFECT_NET:
  en: "Net revenue: {before} EUR before, {after} EUR after, a change of {change} EUR."
  de: "Erlös netto: vorher {before} EUR, nachher {after} EUR, Änderung {change} EUR."
EFFECT_GROSS:
  en: "Gross revenue: {before} EUR before, {after} EUR after, a change of {change} EUR."
  de: "Erlös brutto: vorher {before} EUR, nachher {after} EUR, Änderung {change} EUR."
EFFECT_PROVISIONAL:
  en: Some prices in it are provisional, assumed or held.
  de: Einige Preise darin sind vorläufig, angenommen oder fortgeschrieben.
EFFECT_SPREAD:
  en: "Changes range from {lowest} % to {highest} %, with a median of {median} %. Contracts in each class:"
  de: "Die Änderungen reichen von {lowest} % bis {highest} %, der Median ist {median} %. Verträge je Klasse:"
EFFECT_LARGEST_RISES:
  en: "Largest rises, gross:"
  de: "Größte Erhöhungen, brutto:"
EFFECT_LARGEST_FALLS:
  en: "Largest falls, gross:"
  de: "Größte Senkungen, brutto:"
EFFECT_ROW:
  en: "{contract}: from {before} to {after} EUR ({change} EUR)"
  de: "{contract}: von {before} auf {after} EUR ({change} EUR)"
EFFECT_HELD_BEFORE:
  en: "Last known prices that stand in under today's data:"
  de: "Fortgeschriebene Preise bei den heutigen Daten:"
EFFECT_HELD_AFTER:
  en: "Last known prices that stand in under the other data:"
  de: "Fortgeschriebene Preise bei den anderen Daten:"
EFFECT_HELD_PRICE:
  en: "{price}, {period}: {net} {unit}"
  de: "{price}, {period}: {net} {unit}"
EFFECT_UNPRICED:
  en: "Not priced, and in no total:"
  de: "Nicht berechenbar und in keiner Summe enthalten:"
EFFECT_UNPRICED_BEFORE:
  en: "{contract}, under today's data: {reasons}"
  de: "{contract}, bei den heutigen Daten: {reasons}"
EFFECT_UNPRICED_AFTER:
  en: "{contract}, under the other data: {reasons}"
  de: "{contract}, bei den anderen Daten: {reasons}"
EFFECT_UNPRICED_BOTH:
  en: "{contract}, on both sides: {reasons}"
  de: "{contract}, auf beiden Seiten: {reasons}"
EFFECT_MORE_UNPRICED:
  en: And {count} more. The file of --out has them all.
  de: Und {count} weitere. Die Datei von --out enthält alle.
EFFECT_COULD_HOLD:
  en: With --hold-last-prices, the last known price stands in for one that cannot be calculated yet.
  de: Mit --hold-last-prices wird der letzte bekannte Preis fortgeschrieben, wo sich noch keiner berechnen lässt.
COMMAND_ASSUMPTION_UNREADABLE:
  en: >-
    "{text}" is no assumption. Write index, periods and value, with a decimal point, as in gas:2027-01..2027-06=171.5.
  de: „{text}“ ist keine Annahme. Schreiben Sie Index, Zeitraum und Wert mit Dezimalpunkt, etwa gas:2027-01..2027-06=171.5.

NO_CLAUSE_TO_TEST:
  en: "{component} has no clause. Choose a component that has one."
  de: "{component} hat keine Klausel. Wählen Sie einen Preisbestandteil mit Klausel."
NO_CLAUSE_ON_DAY:
  en: "{component} has no clause on {day}. Give a day on which the clause holds."
  de: "{component} hat am {day} keine Klausel. Geben Sie einen Tag an, an dem die Klausel gilt."
NO_TIER_TO_TEST:
  en: "{component} has no such tier. Choose one of {tiers}."
  de: "{component} hat diese Stufe nicht. Wählen Sie eine von {tiers}."
BACK_TEST_TOO_LONG:
  en: A back-test covers at most {years} years. Shorten the period.
  de: Eine Rückrechnung umfasst höchstens {years} Jahre. Kürzen Sie den Zeitraum.
BACK_TEST_USE_INVALID:
  en: A yearly consumption must be above zero, and needs a price on heat. This one is in {unit}.
  de: Ein Jahresverbrauch muss über null liegen und braucht einen Arbeitspreis. Dieser Preis ist in {unit} angegeben.
BACK_TEST_OF_ONE_CLAUSE:
  en: Both clauses are the same. Give a draft of this network, or name a second clause.
  de: Beide Klauseln sind dieselbe. Geben Sie einen Entwurf dieses Netzes an, oder nennen Sie eine zweite Klausel.
BACK_TEST_PRICES:
  en: "Net prices in {unit}, under the first clause and the second:"
  de: "Nettopreise in {unit}, nach der ersten und der zweiten Klausel:"
BACK_TEST_COSTS:
  en: "Net cost of the consumption in EUR:"
  de: "Nettokosten des Verbrauchs in EUR:"
BACK_TEST_MISSING:
  en: "Missing:"
  de: "Es fehlt:"
BACK_TEST_ROW:
  en: "{period}: {first} and {second}, difference {difference}"
  de: "{period}: {first} und {second}, Unterschied {difference}"
COMMAND_CLAUSE_UNREADABLE:
  en: >-
    "{text}" names no clause. Write tariff and component, as in standard/AP or standard/AP@2024-01-01.
  de: „{text}“ bezeichnet keine Klausel. Schreiben Sie Tarif und Preisbestandteil, etwa standard/AP oder standard/AP@2024-01-01.
