# What an import has to say about files, tables and their rows.

# Files
HINT_KINDS_OF_FILE:
  en: >-
    Import a network file, a Destatis or DWD export, an index table, a gateway's feed, or a table of contracts, meters, agreed prices, readings,
    instalments, energy figures or fuels. docs/imports.md lists the headings that each needs.
  de: >-
    Einlesen können Sie Netzdateien, Downloads von Destatis und vom Deutschen Wetterdienst, Indextabellen sowie Tabellen mit Verträgen, Zählern,
    vereinbarten Preisen, Zählerständen, Abschlägen, Energiekennzahlen oder Brennstoffen. Prüfen Sie die Spaltenüberschriften.
FILE_TOO_LARGE:
  en: A file has {megabytes} MB at most. Split it.
  de: Eine Datei darf höchstens {megabytes} MB groß sein. Teilen Sie sie auf.
WORKBOOK_LOCKED:
  en: This workbook has a password or is damaged, or it is no workbook. Save its table as .xlsx without a password.
  de: Diese Arbeitsmappe hat ein Kennwort oder ist beschädigt, oder es ist keine Arbeitsmappe. Speichern Sie die Tabelle ohne Kennwort als .xlsx.
ZIP_NESTED:
  en: This is a zip within a zip. Unpack one.
  de: Diese ZIP-Datei steckt in einer anderen. Entpacken Sie eine der beiden.
WORKBOOK_UNRECOGNISED:
  en: No sheet is of a known kind. {hint}
  de: Kein Blatt enthält eine bekannte Art von Tabelle. {hint}
FILE_EMPTY:
  en: The file is empty. {hint}
  de: Die Datei ist leer. {hint}
FILE_UNRECOGNISED:
  en: The file is of no known kind. {hint}
  de: Die Art der Datei wurde nicht erkannt. {hint}
SKIP_SHEET_UNRECOGNISED:
  en: It is no known kind of table.
  de: Das Blatt enthält keine bekannte Art von Tabelle.
TABLE_TOO_LARGE:
  en: A table has {rows} rows and {columns} columns at most. Split it.
  de: Eine Tabelle darf höchstens {rows} Zeilen und {columns} Spalten haben. Teilen Sie sie auf.
IMPORT_STOPPED:
  en: Reading stopped after {count} problems. Mend these, and import again.
  de: Nach {count} Fehlern wurde das Einlesen abgebrochen. Beheben Sie diese, und lesen Sie die Dateien erneut ein.
IMPORT_PROGRESS:
  en: Read {rows} rows of {place}.
  de: "{rows} Zeilen aus {place} gelesen."
SKIPPED_IN_SHEET:
  en: sheet {sheet}, {what}
  de: Blatt {sheet}, {what}
FILE_ENCODINGS_MIXED:
  en: The file is UTF-8, but this line is not, so names would be garbled. Mend the line, and save the file as UTF-8.
  de: >-
    Die Datei ist in UTF-8 gespeichert, diese Zeile aber nicht, sodass Umlaute entstellt würden. Berichtigen Sie die Zeile, und speichern Sie die
    Datei als UTF-8.
CSV_ROW_TOO_LONG:
  en: A row has {most} characters at most. Look for a quotation mark that is never closed.
  de: Eine Zeile darf höchstens {most} Zeichen haben. Suchen Sie nach einem Anführungszeichen, das nicht geschlossen wird.
CSV_QUOTE_UNCLOSED:
  en: A quotation mark opens a cell here, and none ends it. Close it or remove it.
  de: Hier beginnt eine Zelle mit einem Anführungszeichen, das nicht geschlossen wird. Schließen oder entfernen Sie es.
WORKBOOK_TOO_LARGE:
  en: A workbook's cells hold {megabytes} MB at most. Split it.
  de: Die Zellen einer Arbeitsmappe dürfen zusammen höchstens {megabytes} MB enthalten. Teilen Sie die Mappe auf.
WORKBOOK_DAMAGED:
  en: The workbook is damaged. Open it in Excel and save it again.
  de: Die Arbeitsmappe ist beschädigt. Öffnen Sie sie in Excel, und speichern Sie sie erneut.
FILE_NOT_A_WORKBOOK:
  en: This office document is not a workbook. Save its table as xlsx or CSV.
  de: Dieses Office-Dokument ist keine Arbeitsmappe. Speichern Sie die Tabelle als .xlsx oder CSV.
ZIP_EMPTY:
  en: The zip is empty. Download or pack it again.
  de: Die ZIP-Datei ist leer. Laden Sie sie erneut herunter, oder packen Sie sie neu.
ZIP_DAMAGED:
  en: The file is damaged, cut short or locked with a password. Download or save it again.
  de: Die Datei ist beschädigt, unvollständig oder mit einem Kennwort geschützt. Laden Sie sie erneut herunter, oder speichern Sie sie neu.
ZIP_TOO_MANY_FILES:
  en: A zip holds {most} files at most. Split it.
  de: Eine ZIP-Datei darf höchstens {most} Dateien enthalten. Teilen Sie sie auf.
ZIP_TOO_LARGE:
  en: One import unpacks {megabytes} MB at most. Import less at a time.
  de: Auf einmal lassen sich höchstens {megabytes} MB entpacken. Lesen Sie die Dateien in mehreren Schritten ein.

# Headings and cells
HEADING_REPEATED:
  en: "'{first}' and '{second}' both mean '{heading}'. Rename or remove one."
  de: Die Spalten „{first}“ und „{second}“ bedeuten beide „{heading}“. Benennen Sie eine um, oder entfernen Sie sie.
HEADING_MISSING:
  en: The table has no column '{heading}'. Add it.
  de: Der Tabelle fehlt die Spalte „{heading}“. Ergänzen Sie sie.
HEADING_MISSPELT:
  en: "'{written}' is not a known heading. Write '{meant}' if you mean that, or else a name less like it."
  de: Die Überschrift „{written}“ ist unbekannt. Schreiben Sie „{meant}“, wenn das gemeint ist, und sonst eine weniger ähnliche Überschrift.
HEADING_OR_UNIT_MISSPELT:
  en: "'{written}' is not a known heading. Write '{meant}' (in {units}) if you mean that, or else a name less like it."
  de: >-
    Die Überschrift „{written}“ ist unbekannt. Schreiben Sie „{meant}“ (in {units}), wenn das gemeint ist, und sonst eine weniger ähnliche
    Überschrift.
SKIPPED_COLUMN:
  en: column '{heading}'
  de: Spalte „{heading}“
SKIP_COLUMN_UNKNOWN:
  en: The heading is not known. docs/imports.md lists those that are.
  de: Die Überschrift ist unbekannt. Benennen Sie die Spalte um, wenn sie eingelesen werden soll.
SKIPPED_TABLE:
  en: table
  de: Tabelle
SKIP_TABLE_EMPTY:
  en: It has no rows below its header.
  de: Unter den Überschriften stehen keine Zeilen.
SKIP_COLUMN_WITHOUT_HEADING:
  en: It has no heading.
  de: Die Spalte hat keine Überschrift.
ROW_TOO_WIDE:
  en: The row has more cells than the header. Put quotation marks around any cell that holds the delimiter.
  de: Die Zeile hat mehr Zellen, als es Überschriften gibt. Setzen Sie jede Zelle, die das Trennzeichen enthält, in Anführungszeichen.
CELL_NOT_A_NUMBER:
  en: "'{cell}' is not a number. Write it like 1234,5 or 1234.5, with at most 15 digits before the decimal sign and 12 after it."
  de: „{cell}“ ist keine Zahl. Schreiben Sie etwa 1234,5, mit höchstens 15 Stellen vor und 12 nach dem Komma.
CELL_NUMBER_AMBIGUOUS:
  en: >-
    '{cell}' is {withPoint} with a decimal point and {withComma} with a decimal comma, and the column does not settle it. Say which with
    --decimal-sign point or --decimal-sign comma.
  de: >-
    „{cell}“ bedeutet {withPoint}, wenn der Punkt das Dezimalzeichen ist, und {withComma}, wenn es das Komma ist. Aus der Spalte geht das nicht
    hervor. Wählen Sie beim Einlesen das Dezimalzeichen.
CELL_NOT_A_DATE:
  en: "'{cell}' is not a date from 1970 to 2099. Write it like 31.12.2025 or 2025-12-31."
  de: „{cell}“ ist kein Datum von 1970 bis 2099. Schreiben Sie etwa 31.12.2025.
CELL_DATE_AMBIGUOUS:
  en: "'{cell}' may be {dayFirst} or {monthFirst}. Write the column's dates like 31.12.2025 or 2025-12-31."
  de: „{cell}“ kann der {dayFirst} oder der {monthFirst} sein. Schreiben Sie die Daten dieser Spalte wie 31.12.2025.
CELL_NOT_A_PERIOD:
  en: "'{cell}' is not a period. Write it like 2021, Q1 2021, 03/2021, Mär 2021 or 01.03.2021."
  de: „{cell}“ ist kein Zeitraum. Schreiben Sie etwa 2021, Q1 2021, 03/2021, Mär 2021 oder 01.03.2021.
CELL_EMPTY:
  en: "'{heading}' is empty. Fill it in, or remove the row."
  de: Unter „{heading}“ steht nichts. Füllen Sie die Zelle aus, oder entfernen Sie die Zeile.
CELL_FORMULA_FAILED:
  en: The cell's formula gives an error. Mend it, or clear the cell.
  de: Die Formel in dieser Zelle liefert einen Fehler. Berichtigen Sie sie, oder leeren Sie die Zelle.
CELL_NUMBER_SHORTENED:
  en: "'{cell}' is a long number that a spreadsheet has cut short. Format the column as text, and enter it again."
  de: „{cell}“ ist eine lange Nummer, die die Tabellenkalkulation gekürzt hat. Formatieren Sie die Spalte als Text, und geben Sie die Nummer neu ein.
CELL_CHOICE_UNKNOWN:
  en: "'{cell}' is not known under '{heading}'. Write {either} or {other}."
  de: „{cell}“ ist unter „{heading}“ nicht vorgesehen. Schreiben Sie „{either}“ oder „{other}“.

# Contracts and their terms
ROW_CHANGES_START:
  en: Contract {contract} starts on {start}. Keep that day, and date a change under 'Gültig ab'. 'heatgraph correct' mends a wrong start.
  de: >-
    Der Vertrag {contract} beginnt am {start}. Behalten Sie diesen Tag bei, und tragen Sie den Tag einer Änderung unter „Gültig ab“ ein.
    Einen falschen Beginn berichtigt „heatgraph correct“.
ROW_CHANGES_NETWORK:
  en: Contract {contract} is in the network '{network}'. Give the new contract its own number.
  de: Der Vertrag {contract} gehört zum Netz „{network}“. Geben Sie dem neuen Vertrag eine eigene Nummer.
ROW_CHANGES_CUSTOMER:
  en: >-
    Contract {contract} is that of customer {customer}. End it, and give the new contract its own number. 'heatgraph correct' mends a
    wrong customer.
  de: >-
    Der Vertrag {contract} gehört zur Kundennummer {customer}. Beenden Sie ihn, und geben Sie dem neuen Vertrag eine eigene Nummer.
    Einen falschen Kunden berichtigt „heatgraph correct“.
ROWS_DISAGREE:
  en: Contract {contract} has another '{heading}' in {other}. Make them agree.
  de: Für den Vertrag {contract} steht unter „{heading}“ in {other} etwas anderes. Gleichen Sie die Angaben an.
ROW_LACKS_DETAIL:
  en: Contract {contract} is new, so it needs '{heading}'. Add that, or check the contract's number.
  de: Der Vertrag {contract} ist neu und braucht deshalb die Angabe „{heading}“. Ergänzen Sie sie, oder prüfen Sie die Vertragsnummer.
ROW_CONTRACT_UNKNOWN:
  en: There is no contract '{contract}'. Check the number and its leading zeros, or import the contract too.
  de: Den Vertrag „{contract}“ gibt es nicht. Prüfen Sie die Nummer samt führenden Nullen, oder lesen Sie auch den Vertrag ein.
ROWS_DISAGREE_ON_NAME:
  en: Customer {customer} has another name in {other}. Make them agree.
  de: Zur Kundennummer {customer} steht in {other} ein anderer Name. Gleichen Sie die Angaben an.
ROWS_DISAGREE_ON_ADDRESS:
  en: Customer {customer} has another address in {other}. Make them agree.
  de: Zur Kundennummer {customer} steht in {other} eine andere Anschrift. Gleichen Sie die Angaben an.
ROW_FLATS_INVALID:
  en: "{flats} is not a number of flats. Give a whole number."
  de: "{flats} ist keine Zahl von Wohneinheiten. Geben Sie eine ganze Zahl an."
ROW_ADDRESS_INCOMPLETE:
  en: An address needs '{street}', '{postcode}' and '{city}'. Give all three, or none.
  de: Zu einer Anschrift gehören „{street}“, „{postcode}“ und „{city}“. Füllen Sie alle drei Spalten aus oder keine.
ROW_ATTRIBUTES_UNREADABLE:
  en: "'{cell}' is not a list of attributes. Write it like houseType=A|returnTemperature=50."
  de: „{cell}“ ist keine Liste von Merkmalen. Schreiben Sie sie in der Form Merkmal=Wert|Merkmal=Wert.
ROW_CHANGE_UNDATED:
  en: The row changes the contract's terms. Say from when under 'Gültig ab'.
  de: Die Zeile ändert die Vertragsdaten. Tragen Sie unter „Gültig ab“ ein, ab wann.
ROWS_DISAGREE_ON_TERMS:
  en: Other terms for the same day are in {other}. Date a change under 'Gültig ab'.
  de: Für denselben Tag stehen in {other} andere Vertragsdaten. Tragen Sie den Tag der Änderung unter „Gültig ab“ ein.

# Meters, readings and agreed prices
ROW_PRICE_UNIT_UNKNOWN:
  en: "'{cell}' is not the unit of a price. Write {expected}."
  de: „{cell}“ ist keine Preiseinheit. Schreiben Sie {expected}.
ROW_READING_UNIT_UNKNOWN:
  en: "'{cell}' is not the unit of a reading. Write Wh, kWh, MWh, MJ, GJ or m³."
  de: „{cell}“ ist keine Einheit für Zählerstände. Schreiben Sie Wh, kWh, MWh, MJ, GJ oder m³.
ROW_READING_UNIT_MISSING:
  en: The readings may be in kWh or in MWh. Put the unit in the heading, or use --reading-unit kwh or --reading-unit mwh.
  de: Die Zählerstände können in kWh oder in MWh angegeben sein. Schreiben Sie die Einheit in die Überschrift, oder wählen Sie sie beim Einlesen.
ROW_READING_UNITS_DISAGREE:
  en: The reading is said to be in {unit} and in {other}. Keep one unit.
  de: Für den Zählerstand sind zwei Einheiten angegeben, {unit} und {other}. Behalten Sie nur eine.
ROW_METER_REPEATED:
  en: The contract has {meter} in {other} too. Keep one row.
  de: "Für {meter} gibt es auch in {other} eine Zeile. Behalten Sie nur eine."
ROW_CHANGES_METER_KIND:
  en: The contract has {meter} as another kind. Check the number.
  de: "Der Vertrag führt {meter} mit einer anderen Zählerart. Prüfen Sie die Zählernummer."
ROW_METER_CHANGE_UNDATED:
  en: The contract has {meter} on {day}. For a change of meter, give its first day under 'Gültig ab'.
  de: "Der Vertrag hat am {day} {meter}. Tragen Sie bei einem Zählerwechsel den ersten Tag des neuen Zählers unter „Gültig ab“ ein."
ROW_METER_UNCLEAR:
  en: The contract has no single heat meter on {day}. List its meters in a table of meters.
  de: Der Vertrag hat am {day} keinen oder mehrere Wärmezähler. Führen Sie seine Zähler in einer eigenen Zählertabelle auf.
ROW_METER_WITHOUT_INSTALLATION:
  en: The contract has {meter} already. Say under 'Einbau' when this one came.
  de: "Der Vertrag hat schon {meter}. Tragen Sie unter „Einbau“ ein, wann der neue hinzukam."

# Index tables
VALUE_PERIOD_MISFIT:
  en: "'{index}' is {frequency}, so {period} does not fit. Write periods like {example}."
  de: Der Index „{index}“ wird {frequency} geführt, ein Wert für {period} passt also nicht. Schreiben Sie Zeiträume wie {example}.
VALUE_NOT_ABOVE_ZERO:
  en: "'{index}' has {value} for {period}, but an index is above zero. Leave out what is not known."
  de: Für {period} steht beim Index „{index}“ der Wert {value}, ein Index liegt aber immer über null. Lassen Sie unbekannte Werte weg.
VALUES_DISAGREE:
  en: "'{index}' has {value} for {period} here, and {otherValue} in {other}. Keep one."
  de: Für {period} steht beim Index „{index}“ hier {value}, in {other} aber {otherValue}. Behalten Sie nur einen Wert.
CELL_STATUS_UNKNOWN:
  en: "'{cell}' is not a known status. Write e (final), p (provisional) or nothing."
  de: „{cell}“ ist kein bekanntes Kennzeichen. Schreiben Sie e (endgültig), p (vorläufig) oder nichts.
SKIPPED_ROW:
  en: row {line}
  de: Zeile {line}
SKIP_WITHOUT_PERIOD:
  en: Its captions name no period.
  de: Die Beschriftung nennt keinen Zeitraum.
SKIP_NOT_AN_INDEX:
  en: It is not an index with a base year, such as 2021=100.
  de: Das ist kein Index mit einem Basisjahr wie 2021=100.
FLAT_FILE_INCOMPLETE:
  en: The flat file lacks its values, their unit or a dimension's codes. Download it again, and keep all its columns.
  de: >-
    Der Destatis-Datei fehlen die Werte, deren Einheit oder die Codes eines Merkmals. Laden Sie sie erneut herunter, und lassen Sie alle Spalten
    stehen.
SKIP_UNIT_WITHOUT_BASE_YEAR:
  en: "It is not an index: its unit names no base year."
  de: Das ist kein Index, denn die Einheit nennt kein Basisjahr.
SKIP_COLUMN_WITHOUT_NUMBERS:
  en: It has no plain numbers.
  de: Die Spalte enthält keine reinen Zahlen.
CELL_NOT_A_BASE_YEAR:
  en: "'{cell}' is not a base year. Write it like 2021."
  de: „{cell}“ ist kein Basisjahr. Schreiben Sie etwa 2021.
CELL_NOT_PART_OF_YEAR:
  en: "'{cell}' of '{year}' is not a period. Write it like März, 3 or Q1."
  de: „{cell}“ im Jahr „{year}“ ist kein Zeitraum. Schreiben Sie etwa März, 3 oder Q1.

# Which series goes into which index
OPTION_BASE_YEAR:
  en: "--base-year"
  de: Gewähltes Basisjahr
OPTION_MATCH:
  en: "--match"
  de: Zuordnung der Reihe
SKIPPED_SERIES:
  en: "{name}"
  de: Reihe {name}
SERIES_COMPETE:
  en: "{count} series fit '{index}', such as '{first}' and '{second}'. Choose one with --match SERIES={index}, by all its codes or its label."
  de: >-
    Zum Index „{index}“ passen {count} Reihen, etwa „{first}“ und „{second}“. Ordnen Sie ihm beim Einlesen eine davon zu, mit all ihren Codes oder
    ihrer Bezeichnung.
OPTION_BASE_YEAR_INVALID:
  en: "{year} is not a base year. Give one like 2021."
  de: "{year} ist kein Basisjahr. Geben Sie eines wie 2021 an."
OPTION_SERIES_UNKNOWN:
  en: The files have no series '{series}'. {hint}
  de: Die Reihe „{series}“ kommt in den Dateien nicht vor. {hint}
HINT_LEAVE_MATCH_OUT:
  en: Leave the option out.
  de: Lassen Sie die Zuordnung weg.
SKIP_TABLE_WITHOUT_VALUES:
  en: It has no index values.
  de: Die Tabelle enthält keine Indexwerte.
SKIP_OTHER_SERIES_CHOSEN:
  en: Another series was chosen for '{index}'.
  de: Dem Index „{index}“ wurde eine andere Reihe zugeordnet.
SKIP_SERIES_MAY_SUCCEED:
  en: It may carry on '{index}' under a new code. If it does, add --match {series}={index}.
  de: Möglicherweise setzt diese Reihe den Index „{index}“ unter neuem Code fort. Ordnen Sie ihm in dem Fall beim Einlesen die Reihe {series} zu.
SKIP_SERIES_UNMATCHED:
  en: It matches none of the indices. To use it, add --match "{series}=INDEX".
  de: Die Reihe passt zu keinem Ihrer Indizes. Wenn Sie sie brauchen, ordnen Sie „{series}“ beim Einlesen einem Index zu.
SKIP_SERIES_FITS_SEVERAL:
  en: "It fits several indices: {indices}. Put the key in the heading, or use --match."
  de: "Die Reihe passt zu mehreren Indizes: {indices}. Ordnen Sie sie beim Einlesen einem davon zu."
SERIES_BASE_YEAR_UNCLEAR:
  en: "'{index}' has the base years {years}. Put one in the heading, as in 2021=100, or use --base-year."
  de: Der Index „{index}“ hat die Basisjahre {years}. Schreiben Sie eines in die Überschrift, etwa 2021=100, oder wählen Sie es beim Einlesen.
SKIP_SERIES_HAS_BASE_YEAR:
  en: It has the base year {baseYear}, and '{index}' has none.
  de: Die Reihe hat das Basisjahr {baseYear}, der Index „{index}“ aber keines.
SKIP_SERIES_OF_OTHER_STATISTIC:
  en: It is from statistic {statistic}, and '{index}' from {table}. To use it anyway, use --match.
  de: Die Reihe stammt aus der Statistik {statistic}, der Index „{index}“ aus {table}. Wenn sie trotzdem passt, ordnen Sie sie beim Einlesen zu.
SKIP_SERIES_NARROWER:
  en: It is for {codes}, and '{index}' names only the measure. If it is that index, add this to its code, or use --match.
  de: >-
    Die Reihe gilt für {codes}, beim Index „{index}“ ist aber nur die Messgröße angegeben. Wenn beide dasselbe meinen, ergänzen Sie den Code des
    Index, oder ordnen Sie die Reihe beim Einlesen zu.
SKIP_SERIES_IN_OTHER_UNIT:
  en: It is in {unit}, and '{index}' in {wanted}. Convert it.
  de: Die Reihe ist in {unit} angegeben, der Index „{index}“ in {wanted}. Rechnen Sie die Werte um.
SKIP_SERIES_OF_OTHER_FREQUENCY:
  en: It is {frequency}, and '{index}' is {wanted}. Import {wanted} values.
  de: Die Reihe wird {frequency} geführt, der Index „{index}“ aber {wanted}. Lesen Sie Werte in dessen Turnus ein.

# Weather
CELL_NOT_FIVE_DIGITS:
  en: "'{cell}' is not a number of up to five digits. Check the column."
  de: „{cell}“ ist keine Nummer mit bis zu fünf Ziffern. Prüfen Sie die Spalte.
WEATHER_FIGURE_NEGATIVE:
  en: "'{cell}' is negative. Give 0 or more, or -999.9 for a missing figure."
  de: „{cell}“ ist negativ. Geben Sie einen Wert ab 0 an, oder -999,9 für einen fehlenden Wert.
WEATHER_ROWS_DISAGREE:
  en: The same place and period have other figures in {other}. Keep one row.
  de: Für denselben Ort und Zeitraum stehen in {other} andere Werte. Behalten Sie nur eine Zeile.
CELL_NOT_A_MONTH:
  en: "'{cell}' is not a month. Write it like 202501 or 01/2025."
  de: „{cell}“ ist kein Monat. Schreiben Sie etwa 202501 oder 01/2025.
SKIPPED_STATION_MONTH:
  en: station {station}, {month}
  de: Station {station}, {month}
SKIP_MONTH_INCOMPLETE:
  en: Only {days} days were measured, so the month would look too mild.
  de: Gemessen wurde nur an {days} {days|Tag|Tagen}, der Monat erschiene also zu mild.
CLIMATE_FACTOR_IMPLAUSIBLE:
  en: "{factor} is not a climate factor, which is near 1. Check the decimal sign."
  de: "{factor} kann kein Klimafaktor sein, denn der liegt nahe bei 1. Prüfen Sie das Dezimalzeichen."
# What else a table holds
FILE_IS_WEB_PAGE:
  en: >-
    This is a web page, such as a server's error or login page, and not a table. Download the file again, or save the table as xlsx or
    CSV.
  de: >-
    Das ist eine Webseite, etwa die Fehler- oder Anmeldeseite eines Servers, und keine Tabelle. Laden Sie die Datei erneut herunter,
    oder speichern Sie die Tabelle als .xlsx oder CSV.
FILE_IS_GENESIS_REPLY:
  en: This is an error reply of GENESIS, and not a table. It says '{said}'. Download the table again.
  de: Das ist eine Fehlermeldung von GENESIS und keine Tabelle. Sie lautet „{said}“. Laden Sie die Tabelle erneut herunter.
CELL_ASTRAY:
  en: "'{cell}' stands far outside the table. Clear the cell, and save the workbook again."
  de: „{cell}“ steht weit außerhalb der Tabelle. Leeren Sie die Zelle, und speichern Sie die Arbeitsmappe erneut.
ROW_TOO_SHORT:
  en: The row has {cells} of {columns} cells, so figures are missing or have shifted. Add the rest, even if they are empty.
  de: >-
    Die Zeile hat nur {cells} von {columns} Zellen, es fehlen also Werte, oder sie sind verrutscht. Ergänzen Sie die übrigen Zellen,
    auch leere.
ROW_CUT_OFF:
  en: The file breaks off in this row. Download or save it again. If the row is whole, end it with a line break.
  de: >-
    Die Datei bricht in dieser Zeile ab. Laden Sie sie erneut herunter, oder speichern Sie sie neu. Ist die Zeile vollständig,
    schließen Sie sie mit einem Zeilenumbruch ab.
ROW_ENDS_EARLY:
  en: >-
    The row ends before '{heading}', and the cells that it lacks count as empty. Check that none has shifted, here or in later rows.
  de: >-
    Die Zeile endet vor der Spalte „{heading}“, und die fehlenden Zellen gelten als leer. Prüfen Sie, ob hier oder in späteren Zeilen
    etwas verrutscht ist.
DOWNLOAD_WITHOUT_END:
  en: The table lacks the closing rule of GENESIS. Unless you removed it, the download broke off, and rows are missing.
  de: >-
    Der Tabelle fehlt der Schlussstrich von GENESIS. Wenn Sie ihn nicht entfernt haben, wurde der Download abgebrochen, und es fehlen
    Zeilen.
LINE_AMONG_ROWS:
  en: >-
    '{cell}' stands among the rows, and may change what those below it mean. Remove the line, or put those rows in a table of their
    own.
  de: >-
    „{cell}“ steht zwischen den Zeilen und könnte die Bedeutung der folgenden ändern. Entfernen Sie diese Zeile, oder stellen Sie die
    folgenden in eine eigene Tabelle.
HEADER_AMONG_ROWS:
  en: Another table begins here. Put it in a file or sheet of its own.
  de: Hier beginnt eine weitere Tabelle. Stellen Sie sie in eine eigene Datei oder auf ein eigenes Blatt.
UNIT_IN_A_NOTE:
  en: "'{cell}' names a unit, and it is not clear for which rows. Put the unit in the heading, and remove the line."
  de: >-
    „{cell}“ nennt eine Einheit, und es ist unklar, für welche Zeilen. Schreiben Sie die Einheit in die Überschrift, und entfernen Sie
    diese Zeile.
CELL_CHANGES_MEANING:
  en: "'{cell}' changes what the figures mean. {meaning} If it does not apply to them, remove it."
  de: „{cell}“ ändert die Bedeutung der Zahlen. {meaning} Trifft die Angabe auf sie nicht zu, entfernen Sie sie.
Caveat.None:
  en: Check the figures.
  de: Prüfen Sie die Werte.
Caveat.Net:
  en: Give instalments with VAT.
  de: Geben Sie Abschläge mit Umsatzsteuer an.
Caveat.Gross:
  en: Give prices without VAT.
  de: Geben Sie Preise ohne Umsatzsteuer an.
Caveat.Debit:
  en: List only what was received, and a refund or returned debit as a negative amount.
  de: Führen Sie nur Zahlungseingänge auf, und eine Erstattung oder Rücklastschrift als negativen Betrag.
Caveat.Unpaid:
  en: Leave out what was not paid, or give a returned debit as a negative amount.
  de: Lassen Sie weg, was nicht gezahlt wurde, oder geben Sie eine Rücklastschrift als negativen Betrag an.
Caveat.Void:
  en: Leave out what is cancelled or invalid.
  de: Lassen Sie weg, was storniert oder ungültig ist.
Caveat.Faulty:
  en: Leave out a faulty reading, or mark it under 'Geschätzt'.
  de: Lassen Sie einen fehlerhaften Stand weg, oder kennzeichnen Sie ihn unter „Geschätzt“.
Caveat.Estimated:
  en: Mark an estimate in a column 'Status', as 'geschätzt'.
  de: Kennzeichnen Sie eine Schätzung in einer Spalte „Status“ mit „geschätzt“.
Caveat.Provisional:
  en: Leave out what is not final, or mark an index value with 'p' in a column 'Status'.
  de: Lassen Sie weg, was nicht endgültig ist, oder kennzeichnen Sie einen Indexwert in einer Spalte „Status“ mit „p“.
Caveat.Factor:
  en: No factor is applied, so give the figures multiplied by it.
  de: Ein Faktor wird nicht angewendet; geben Sie die Werte bereits multipliziert an.
Caveat.Scaled:
  en: Give them in full, in the unit of their column.
  de: Geben Sie die Werte ausgeschrieben in der Einheit ihrer Spalte an.
Caveat.NotEuros:
  en: Give amounts in euros.
  de: Geben Sie Beträge in Euro an.
Caveat.Change:
  en: Give the values themselves, and not their change.
  de: Geben Sie die Werte selbst an und nicht ihre Veränderung.
Caveat.Rebased:
  en: Give each row's base in a column 'Basisjahr'.
  de: Geben Sie die Basis jeder Zeile in einer Spalte „Basisjahr“ an.
COLUMN_CONTRADICTS_ITSELF:
  en: >-
    '{cell}' looks like thousands, but other numbers of its column use that sign for decimals. Write them all alike, such as 1250,00.
  de: >-
    „{cell}“ sieht nach Tausendern aus, andere Zahlen der Spalte nutzen dasselbe Zeichen aber als Dezimalzeichen. Schreiben Sie alle
    einheitlich, etwa 1250,00.
DAY_BEFORE_FIRST:
  en: "{day} is stored as {first}, the first day that can be priced. So is any other such day in this column."
  de: >-
    Der {day} wird als {first} gespeichert, denn frühere Tage lassen sich nicht abrechnen. Das gilt für alle solchen Tage in dieser
    Spalte.
SKIPPED_LINES:
  en: "{count|line|lines} {lines}"
  de: "{count|Zeile|Zeilen} {lines}"
SKIP_NOTES:
  en: Titles and notes are not stored.
  de: Titel und Anmerkungen werden nicht gespeichert.
SKIP_TOTALS:
  en: Sums and means are not stored.
  de: Summen und Mittelwerte werden nicht gespeichert.
SKIP_SECOND_PERIOD:
  en: The period is that under '{heading}'.
  de: Es zählt der Zeitraum unter „{heading}“.
PERIODS_DISAGREE:
  en: The row is for {period} under '{first}', and for {other} under '{second}'. Keep the column that the values are for.
  de: >-
    Die Zeile gilt laut „{first}“ für {period}, laut „{second}“ aber für {other}. Behalten Sie nur die Spalte, für die die Werte
    gelten.
REMARK_NAMES_OTHER_BASE:
  en: >-
    '{cell}' names another base than {baseYear}, on which the values would go into '{index}'. Give each row's base in a column
    'Basisjahr', and remove these words.
  de: >-
    „{cell}“ nennt eine andere Basis als {baseYear}, auf der die Werte in den Index „{index}“ kämen. Geben Sie die Basis jeder Zeile
    in einer Spalte „Basisjahr“ an, und entfernen Sie diese Angabe.
REMARK_NAMES_OTHER_UNIT:
  en: "'{cell}' names another unit than {unit}, which '{index}' is in. Convert the values, and remove these words."
  de: >-
    „{cell}“ nennt eine andere Einheit als {unit}, in der der Index „{index}“ geführt wird. Rechnen Sie die Werte um, und entfernen
    Sie diese Angabe.
SKIP_SERIES_IS_A_PRICE:
  en: It is a price in {unit}, and '{index}' has a base year.
  de: Die Reihe ist ein Preis in {unit}, der Index „{index}“ hat aber ein Basisjahr.
SKIPPED_SHEETS:
  en: sheets {sheets}
  de: Blätter {sheets}
SKIP_REPORT_COPIES:
  en: They repeat the report's tables, with outdated codes.
  de: Sie wiederholen die Tabellen des Berichts, mit veralteten Codes.
SKIP_PERIODS_UNKNOWN:
  en: Its rows are not for months, quarters or years.
  de: Die Zeilen gelten nicht für Monate, Quartale oder Jahre.

# Energy figures and fuels
ROW_NETWORK_UNKNOWN:
  en: There is no network '{cell}'. {hint}
  de: Das Netz „{cell}“ gibt es nicht. {hint}
CELL_NOT_A_YEAR:
  en: "'{cell}' is not a year. Write it like 2025."
  de: „{cell}“ ist kein Jahr. Schreiben Sie etwa 2025.
ROW_HEAT_UNIT_UNCLEAR:
  en: "'{heading}' needs one unit. Put kWh, MWh or GWh in the heading."
  de: „{heading}“ braucht genau eine Einheit. Schreiben Sie kWh, MWh oder GWh in die Überschrift.
ROW_FUEL_WITHOUT_FACTOR:
  en: "'{fuel}' has no standard factor in that year. Give it under '{heading}'."
  de: Für „{fuel}“ gibt es in diesem Jahr keinen Standardfaktor. Geben Sie ihn unter „{heading}“ an.
ROWS_DISAGREE_ON_YEAR:
  en: The network has other figures for {year} in {other}. Make them agree.
  de: Für {year} stehen zu diesem Netz in {other} andere Werte. Gleichen Sie die Angaben an.
ROW_SHARE_OF_WHAT:
  en: A share is that of either a '{carrier}' or a '{technology}'. Fill in one of the two.
  de: Ein Anteil gilt entweder für „{carrier}“ oder für „{technology}“. Füllen Sie genau eine der beiden Spalten aus.
ROWS_DISAGREE_ON_DELIVERY:
  en: Customer {customer} has something else under '{heading}' in {other}. Make them agree.
  de: Zur Kundennummer {customer} steht in {other} unter „{heading}“ etwas anderes. Gleichen Sie die Angaben an.
