# Readings that come by meter, and rows that are handed back.
TIMES_ALL_MIDNIGHT:
  en: >-
    Every time in this column is 00:00, so they count as plain dates. If each closes the day before, use --midnight day-before; if
    not, --midnight plain-date ends this warning.
  de: >-
    Alle Uhrzeiten dieser Spalte sind 00:00, die Stände gelten deshalb für das Ende des genannten Tages. Schließen sie den Vortag ab,
    wählen Sie das beim Einlesen für „Mitternacht“.
VALUES_OF_A_DAY_CLASH:
  en: The counter is {value} here and {otherValue} in {other}, and the times of {day} do not allow both. Remove the wrong one.
  de: >-
    Der Zähler steht hier auf {value} und in {other} auf {otherValue}; nach den Uhrzeiten am {day} kann nicht beides stimmen.
    Entfernen Sie den falschen Wert.
SKIPPED_VALUES:
  en: "{count} {count|value|values}"
  de: "{count} {count|Wert|Werte}"
SKIP_ONE_VALUE_A_DAY:
  en: "A meter keeps one value a day: its own due-date value, or else the last."
  de: "Je Zähler und Tag bleibt ein Wert: sein Stichtagswert oder sonst der letzte des Tages."
FED_METER_UNKNOWN:
  en: No contract has the meter '{meter}'. Check the number and its leading zeros, or add the meter to its contract.
  de: >-
    Den Zähler „{meter}“ gibt es in keinem Vertrag. Prüfen Sie die Nummer samt führenden Nullen, oder tragen Sie den Zähler im Vertrag
    ein.
FED_METER_IDLE:
  en: No contract has the meter '{meter}' on {day}. Check the day, or add the contract that follows.
  de: Der Zähler „{meter}“ gehört am {day} zu keinem Vertrag. Prüfen Sie den Tag, oder legen Sie den Folgevertrag an.
FED_METER_SHARED:
  en: >-
    The contracts {contracts} all have the meter '{meter}' on {day}. End it in those that are wrong, or give the contract's number
    too.
  de: >-
    Der Zähler „{meter}“ gehört am {day} zu mehreren Verträgen: {contracts}. Beenden Sie ihn in den falschen, oder geben Sie auch die
    Vertragsnummer an.
FED_TIME_UNREADABLE:
  en: "'{time}' is not a day or a time. Write it like 2026-12-15, 2026-12-15T23:00 or 2026-12-15T22:00:00Z."
  de: „{time}“ ist weder ein Tag noch ein Zeitpunkt. Schreiben Sie etwa 2026-12-15, 2026-12-15T23:00 oder 2026-12-15T22:00:00Z.
METER_REPORTS_ERROR:
  en: Meter {meter} reports '{error}'. Have it checked. If the value is right, clear the status.
  de: Der Zähler {meter} meldet „{error}“. Lassen Sie ihn prüfen. Stimmt der Wert, leeren Sie den Status.
TELEGRAM_UNREADABLE:
  en: The line is not a whole JSON object. Fetch the file again, or remove the line.
  de: Die Zeile ist kein vollständiges JSON-Objekt. Holen Sie die Datei erneut ab, oder entfernen Sie die Zeile.
TELEGRAM_WITHOUT_COUNTER:
  en: The telegram has no counter such as '{field}'. Check the gateway's settings and key for this meter.
  de: >-
    Das Telegramm enthält keinen Zählerstand wie „{field}“. Prüfen Sie im Gateway die Einstellungen und den Schlüssel dieses Zählers.
SKIPPED_FIELD:
  en: field '{name}'
  de: Feld „{name}“
SKIP_FIELD_NOT_A_READING:
  en: It is not the counter that is billed.
  de: Das ist nicht der Zählerstand, nach dem abgerechnet wird.
SKIPPED_MEDIUM:
  en: meters of '{medium}'
  de: Zähler für „{medium}“
SKIP_OTHER_MEDIUM:
  en: Only heat and hot water are billed.
  de: Abgerechnet werden nur Wärme und Warmwasser.
SKIPPED_STORED_VALUES:
  en: stored values
  de: Speicherwerte
SKIP_STORED_VALUE_UNDATED:
  en: A stored value is taken only for a month's end in the week before its report.
  de: Ein Speicherwert wird nur für ein Monatsende übernommen, das höchstens eine Woche vor dem Bericht liegt.
REJECTION_HEADING:
  en: Rejected because
  de: Grund der Ablehnung
SUMMARY_READING_COUNTS:
  en: "{added} added, {replaced} of them in place of an earlier value of their day"
  de: "{added} neu, davon {replaced} anstelle eines früheren Werts desselben Tages"
REJECTS_NOT_WRITABLE:
  en: The rejected rows could not be written there. Name a file in a folder that exists and that you may write to.
  de: >-
    Die abgelehnten Zeilen ließen sich dort nicht speichern. Nennen Sie eine Datei in einem vorhandenen Ordner, in den Sie schreiben
    dürfen.
REJECTS_WRITTEN:
  en: "{count} {count|row is|rows are} turned away. Mend {file}, and import it."
  de: "{count} {count|Zeile wurde|Zeilen wurden} abgelehnt. Berichtigen Sie {file}, und lesen Sie die Datei ein."
