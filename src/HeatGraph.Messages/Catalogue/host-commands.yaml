# What the commands print.

FILE_WRITTEN:
  en: Wrote {path}
  de: "Geschrieben: {path}"
EXPORT_WRITTEN:
  en: Wrote {networks} networks, {indices} indices and {contracts} contracts to {folder}
  de: "{networks} {networks|Netz|Netze}, {indices} {indices|Index|Indizes} und {contracts} {contracts|Vertrag|Verträge} nach {folder} geschrieben"
BACKUP_WRITTEN:
  en: "{database} has {rows} rows. Wrote them to {path}"
  de: "{database} hat {rows} Zeilen. Sie stehen jetzt auch in {path}"
COPY_DONE:
  en: "{database} now holds the {rows} rows."
  de: "{database} enthält jetzt die {rows} Zeilen."
VERIFY_STARTED:
  en: "{database} is being checked."
  de: "{database} wird geprüft."
VERIFY_FOUND_ALL_INTACT:
  en: "Checked {count} files: all are intact."
  de: "{count} {count|Datei|Dateien} geprüft: Alles ist unversehrt."
VERIFY_FOUND_DAMAGE:
  en: "Checked {count} files: {damaged} {damaged|is|are} damaged. Restore a backup."
  de: "{count} {count|Datei|Dateien} geprüft: {damaged} {damaged|ist|sind} beschädigt. Stellen Sie eine Sicherung wieder her."
CONTRACTS_DONE:
  en: "{done} of {total} contracts"
  de: "{done} von {total} Verträgen"
RUN_STARTED:
  en: Started run {run}. If it is interrupted, a server or 'heatgraph run resume' carries it on.
  de: Serienlauf {run} gestartet. Wird er unterbrochen, setzt ein Server oder „heatgraph run resume“ ihn fort.
RUN_SUMMARY:
  en: "{run} {kind} {network} {period}: {status}, {succeeded} of {total} documents, {failed} failed, {warned} with warnings"
  de: "{run} {kind} {network} {period}: {status}, {succeeded} von {total} Dokumenten, {failed} gescheitert, {warned} mit Warnungen"
MORE_IN_MANIFEST:
  en: and {count} more, which the manifest lists
  de: und {count} weitere, die in manifest.json stehen
COMMAND_NOTICE_UNCLEAR:
  en: Give --on, and either --contract NUMBER or --tariff NETWORK/TARIFF.
  de: Geben Sie --on an, dazu entweder --contract NUMMER oder --tariff NETZ/TARIF.
RUN_WARNING_FOR_ONE:
  en: "Warning for {contract}: {warning}"
  de: "Warnung zu {contract}: {warning}"
RUN_WARNING_FOR_MANY:
  en: "Warning for {count} contracts: {warning}"
  de: "Warnung zu {count} Verträgen: {warning}"
WARNING_LINE:
  en: "Warning: {warning}"
  de: "Warnung: {warning}"
DOCUMENT_NOT_WRITTEN:
  en: Nothing was written. --draft writes the document with its gaps marked.
  de: Es wurde nichts geschrieben. Mit --draft erhalten Sie einen Entwurf, der die Lücken zeigt.
SERVER_RUNNING:
  en: HeatGraph is running, with its data in {folder}. Ctrl+C stops it.
  de: HeatGraph läuft, mit seinen Daten in {folder}. Strg+C beendet es.

COMMAND_STOPPED:
  en: Stopped. What was not finished was not stored.
  de: Abgebrochen. Was nicht fertig war, wurde nicht gespeichert.
COMMAND_FILE_FAILURE:
  en: "{cause} Check the path, its permissions and the free space."
  de: "Eine Datei lässt sich nicht lesen oder schreiben. Prüfen Sie Pfad, Rechte und freien Platz. Das System meldet: {cause}"
COMMAND_FAULT:
  en: "HeatGraph failed through a fault of its own ({type}: {cause}). HEATGRAPH_LOG_LEVEL=Debug shows where."
  de: "HeatGraph ist an einem eigenen Fehler gescheitert ({type}: {cause}). HEATGRAPH_LOG_LEVEL=Debug zeigt die Stelle."
COMMAND_INCOMPLETE:
  en: The command is not complete. --help shows what it takes.
  de: Der Befehl ist unvollständig. --help zeigt, was er braucht.
COMMAND_WORDS_UNKNOWN:
  en: "The command does not know: {words}. --help shows what it takes."
  de: "Der Befehl kennt diese Angaben nicht: {words}. --help zeigt die möglichen."
COMMAND_VALUE_MISSING:
  en: "{name} is missing, or lacks its value."
  de: "{name} fehlt oder hat keinen Wert. Ergänzen Sie die Angabe."
COMMAND_VALUE_UNFIT:
  en: "'{value}' does not do for {name}. --help shows what it takes."
  de: „{value}“ eignet sich nicht für {name}. --help zeigt, was dort erwartet wird.
COMMAND_DAY_UNREADABLE:
  en: "'{text}' is not a day. Write 2021-12-31 or 31.12.2021."
  de: „{text}“ ist kein Datum. Schreiben Sie 31.12.2021 oder 2021-12-31.
COMMAND_PERIOD_MISSING:
  en: "Give the period: either --year, such as 2021, or both --from and --to."
  de: "Geben Sie den Zeitraum an: entweder --year, etwa 2021, oder --from und --to."
COMMAND_FILE_UNWRITABLE:
  en: "'{path}' cannot be written. Name a file in a folder that exists."
  de: „{path}“ lässt sich nicht schreiben. Nennen Sie eine Datei in einem vorhandenen Ordner.
COMMAND_PATH_WITHOUT_FILE:
  en: There is no file here. Check the path.
  de: Hier liegt keine Datei. Prüfen Sie den Pfad.
COMMAND_MATCH_WITHOUT_INDEX:
  en: "--match '{text}' lacks its index. Write it like --match GP19-352222=gas-trade."
  de: Bei --match „{text}“ fehlt der Index. Schreiben Sie etwa --match GP19-352222=gas-trade.

IMPORT_NOTHING_STORED:
  en: Nothing was imported.
  de: Es wurde nichts eingelesen.
SUMMARY_IMPORTED:
  en: Imported.
  de: Eingelesen.
SUMMARY_DRY_RUN:
  en: "Dry run: nothing was stored."
  de: "Probelauf: Es wurde nichts gespeichert."
SUMMARY_NETWORKS:
  en: Networks
  de: Netze
SUMMARY_INDICES:
  en: Indices
  de: Indizes
SUMMARY_INDEX_VALUES:
  en: Index values
  de: Indexwerte
SUMMARY_WEATHER:
  en: Weather
  de: Wetter
SUMMARY_CONTRACTS:
  en: Contracts
  de: Verträge
SUMMARY_READINGS:
  en: Readings
  de: Zählerstände
SUMMARY_INSTALMENTS:
  en: Instalments
  de: Abschläge
SUMMARY_COUNTS:
  en: "{added} added, {changed} changed, {unchanged} unchanged"
  de: "{added} neu, {changed} geändert, {unchanged} unverändert"
SUMMARY_VALUE_COUNTS:
  en: "{added} added, {revised} revised"
  de: "{added} neu, {revised} berichtigt"
SUMMARY_ADDED:
  en: "{added} added"
  de: "{added} neu"
SUMMARY_REVISED_VALUES:
  en: Revised values
  de: Berichtigte Werte
SUMMARY_SKIPPED:
  en: Skipped
  de: Übergangen
SUMMARY_WARNINGS:
  en: Warnings
  de: Warnungen
SUMMARY_PRICE_MOVES:
  en: Prices that move (net)
  de: Preise, die sich ändern (netto)
SUMMARY_NO_PRICE:
  en: none
  de: keiner
MORE_IN_JSON:
  en: and {count} more, which --json lists
  de: und {count} weitere, die --json auflistet

PRICES_ON_DAY:
  en: "{tariff}, on {day}"
  de: "{tariff}, am {day}"
PRICES_ONLY_WITHIN:
  en: "{tariff}, has prices only from {period}"
  de: "{tariff}, hat Preise nur vom {period}"
PRICE_FIGURES:
  en: "{net} net, {gross} gross {unit}, {status}"
  de: "{net} netto, {gross} brutto {unit}, {status}"
PRICE_PUBLISHED_INSTEAD:
  en: "{calculation}, but the published price is charged"
  de: "{calculation}, berechnet wird aber der veröffentlichte Preis"
PriceStatus.Final:
  en: final
  de: endgültig
PriceStatus.Provisional:
  en: provisional
  de: vorläufig
PriceStatus.Unavailable:
  en: unavailable
  de: liegt nicht vor
PriceStatus.OnRequest:
  en: on request
  de: auf Anfrage

CHECK_COUNT:
  en: "{network}: {count} {count|finding|findings}"
  de: "{network}: {count} {count|Befund|Befunde}"
CHECK_FINDING:
  en: "{severity} {code} at {place}"
  de: "{severity} {code} bei {place}"
CHECK_WITHOUT_NETWORKS:
  en: There are no networks yet. Import one.
  de: Es gibt noch kein Netz. Lesen Sie eines ein.
CHECK_IS_NO_APPROVAL:
  en: These are risks. A clause without a finding is not thereby lawful.
  de: Dies sind Risiken. Eine Klausel ohne Befund ist deshalb noch nicht rechtmäßig.
Severity.Info:
  en: info
  de: Hinweis
Severity.Warning:
  en: warning
  de: Warnung
Severity.Error:
  en: error
  de: Fehler
STARTER_WRITTEN:
  en: "Wrote {path} and its schema. Put your figures in, and try it with: heatgraph import {path} --dry-run"
  de: >-
    {path} und das Schema sind geschrieben. Tragen Sie Ihre Zahlen ein, und prüfen Sie sie mit: heatgraph import {path} --dry-run
STARTER_EXISTS:
  en: "{path} is there already. Name another folder."
  de: "{path} gibt es schon. Nennen Sie einen anderen Ordner."
COMMAND_MONTH_UNREADABLE:
  en: >-
    "{text}" is not a month. Write it as 2026-01.
  de: „{text}“ ist kein Monat. Schreiben Sie ihn als 2026-01.
