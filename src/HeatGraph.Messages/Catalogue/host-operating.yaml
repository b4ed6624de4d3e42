# Running an installation: settings, keys, backups and exports.

SERVER_HTTP_ONLY:
  en: HeatGraph listens on http only. Put a proxy with TLS before it, and set PublicUrl.
  de: HeatGraph nimmt nur http an. Schalten Sie einen Proxy mit TLS davor, und setzen Sie PublicUrl.
SERVER_CANNOT_LISTEN:
  en: The server cannot listen on {urls}. {cause} Choose another address with --urls.
  de: "Der Server kann {urls} nicht öffnen. Wählen Sie mit --urls eine andere Adresse. Das System meldet: {cause}"

STORE_HOLDS_NOTHING:
  en: "{database} is empty. Check --data and the setting Postgres."
  de: "{database} ist leer. Prüfen Sie --data und die Einstellung Postgres."
BACKUP_FILE_EXISTS:
  en: "{path} exists, and is left untouched. Name a new file."
  de: "{path} gibt es schon und bleibt unverändert. Nennen Sie eine neue Datei."
BACKUP_DAMAGED:
  en: "{path} cannot be read as a whole backup. Take another one."
  de: "{path} ist keine vollständig lesbare Sicherung. Nehmen Sie eine andere."
COPY_SOURCE_EMPTY:
  en: The source holds no HeatGraph data. Check the file.
  de: Die Quelle enthält keine Daten von HeatGraph. Prüfen Sie die Datei.
MOVE_SOURCE_MISSING:
  en: There is no store {path}. Name its folder with --data.
  de: Die Datenbank {path} gibt es nicht. Nennen Sie ihren Ordner mit --data.
MOVE_TARGET_MISSING:
  en: "Say where to: give a connection string, or set HEATGRAPH_POSTGRES."
  de: "Nennen Sie das Ziel: Geben Sie eine Verbindungszeichenfolge an, oder setzen Sie HEATGRAPH_POSTGRES."
EXPORT_FOLDER_NOT_EMPTY:
  en: "{folder} is not empty, and is left untouched. Name a new folder."
  de: "{folder} ist nicht leer und bleibt unverändert. Nennen Sie einen neuen Ordner."
