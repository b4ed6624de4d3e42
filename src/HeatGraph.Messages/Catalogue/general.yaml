# Days, numbers, names and places: what every part of the product may have to say.

PERIOD:
  en: "{from} to {to}"
  de: "{from} bis {to}"
PERIOD_OPEN:
  en: "{from} onwards"
  de: "{from} bis auf Weiteres"
PERIOD_REVERSED:
  en: The period ends on {to}, before it starts on {from}. Swap the two days.
  de: Der Zeitraum endet am {to}, also vor seinem Beginn am {from}. Tauschen Sie die beiden Tage.
DAY_OUT_OF_RANGE:
  en: "{day} is out of range. Give a day from {first} to {last}."
  de: Mit dem {day} lässt sich nicht rechnen. Geben Sie einen Tag vom {first} bis zum {last} an.
RESULT_TOO_LARGE:
  en: A result has more than {digits} digits. Check the figures and their units.
  de: Ein Ergebnis hat mehr als {digits} Stellen. Prüfen Sie die Zahlen und ihre Einheiten.

NETWORK_UNKNOWN:
  en: There is no network '{key}'. {hint}
  de: Das Netz „{key}“ gibt es nicht. {hint}
INDEX_UNKNOWN:
  en: There is no index '{key}'. {hint}
  de: Den Index „{key}“ gibt es nicht. {hint}
HINT_NONE_DEFINED:
  en: None is defined.
  de: Es ist noch nichts angelegt.
HINT_NONE_IMPORTED:
  en: None is stored yet.
  de: Es ist noch nichts gespeichert.
  en-staff: Import one first.
  de-staff: Lesen Sie zuerst eine Netzdatei ein.
HINT_NEAREST:
  en: Did you mean '{name}'?
  de: Meinten Sie „{name}“?
HINT_ONE_OF:
  en: "Use one of: {names}."
  de: "Zur Wahl stehen: {names}."
HINT_ONE_OF_MANY:
  en: "Use one of: {names}, …"
  de: "Zur Wahl stehen: {names} …"

PLACE_SHEET:
  en: sheet {sheet}
  de: Blatt {sheet}
PLACE_LINE:
  en: line {line}
  de: Zeile {line}
PLACE_COLUMN:
  en: column {column}
  de: Spalte {column}
