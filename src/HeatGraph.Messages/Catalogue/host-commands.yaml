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
  en: "{run} {kind} {network} {period}: {status}, {succeeded} of {total} documents, {failed} failed"
  de: "{run} {kind} {network} {period}: {status}, {succeeded} von {total} Dokumenten, {failed} gescheitert"
MORE_IN_MANIFEST:
  en: and {count} more, which the manifest lists
  de: und {count} weitere, die in manifest.json stehen
COMMAND_NOTICE_UNCLEAR:
  en: Give --on, and either --contract NUMBER or --tariff NETWORK/TARIFF.
  de: Geben Sie --on an, dazu entweder --contract NUMMER oder --tariff NETZ/TARIF.
