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
SETTINGS_UNREADABLE:
  en: The settings cannot be read. {cause} Mend {path} or the HEATGRAPH_ variable; the manual's page on operations lists the values.
  de: >-
    Die Einstellungen lassen sich nicht lesen. Berichtigen Sie {path} oder die HEATGRAPH_-Variable; das Betriebshandbuch nennt die Werte. Das System
    meldet: {cause}
SETTING_UNKNOWN:
  en: "'{key}' is not a setting. {hint}"
  de: Die Einstellung „{key}“ gibt es nicht. {hint}
SETTING_VARIABLE_MISTYPED:
  en: A variable is nearly {meant}, but not quite. Mend its name.
  de: Eine Variable heißt fast wie {meant}. Berichtigen Sie ihren Namen.
SETTING_OUT_OF_RANGE:
  en: "A setting is wrong: {setting} is from {least} to {most}."
  de: "Eine Einstellung ist falsch: Geben Sie für {setting} einen Wert von {least} bis {most} an."
SETTING_NOT_A_WEB_ADDRESS:
  en: "A setting is wrong: {setting} starts with https:// or http://."
  de: "Eine Einstellung ist falsch: {setting} muss mit https:// oder http:// beginnen."
SETTING_ISSUER_NOT_HTTPS:
  en: "A setting is wrong: OidcIssuer starts with https://."
  de: "Eine Einstellung ist falsch: OidcIssuer muss mit https:// beginnen."
SETTING_AUDIENCE_MISSING:
  en: "A setting is wrong: OidcIssuer needs OidcAudience, so that tokens for other services are refused."
  de: "Eine Einstellung fehlt: Setzen Sie zu OidcIssuer auch OidcAudience, damit Token für andere Dienste abgelehnt werden."
SETTING_NO_WAY_TO_SIGN_IN:
  en: "A setting is wrong: Without AcceptOwnTokens nobody could sign in. Set OidcIssuer."
  de: "Eine Einstellung ist falsch: Ohne AcceptOwnTokens könnte sich niemand anmelden. Setzen Sie OidcIssuer."
SETTING_PROXIES_NOT_RANGES:
  en: "A setting is wrong: TrustedProxies are ranges such as 127.0.0.1/32."
  de: "Eine Einstellung ist falsch: Geben Sie in TrustedProxies Adressbereiche wie 127.0.0.1/32 an."

KEY_READABLE_BY_OTHERS:
  en: "Other users can read the key {path}, and so could make tokens. Run: chmod 600 {path}"
  de: "Andere Benutzer können den Schlüssel {path} lesen und damit Token erzeugen. Führen Sie aus: chmod 600 {path}"
KEY_TOO_SHORT:
  en: The key {path} is shorter than {bytes} bytes. Delete it to have a new one made.
  de: Der Schlüssel {path} ist kürzer als {bytes} Bytes. Löschen Sie ihn, damit ein neuer erzeugt wird.
KEY_LOCKED:
  en: Another process holds {path}. Try again.
  de: Ein anderer Prozess sperrt {path}. Versuchen Sie es noch einmal.
TOKEN_CUSTOMER_MISMATCH:
  en: The role customer needs --customer NUMBER, and no other role takes one.
  de: Geben Sie --customer NUMMER bei der Rolle customer an, und bei keiner anderen.
TOKEN_OWN_NOT_ACCEPTED:
  en: Only the provider's tokens count. Get one there, or set AcceptOwnTokens.
  de: Es gelten nur Token des Anmeldedienstes. Holen Sie dort eines, oder setzen Sie AcceptOwnTokens.
TOKEN_ROLE_UNKNOWN:
  en: "--role is one of {roles}."
  de: "Für --role stehen zur Wahl: {roles}."
TOKEN_HOURS_OUT_OF_RANGE:
  en: "--hours is from 1 to {most}."
  de: Geben Sie für --hours einen Wert von 1 bis {most} an.
SETTING_NOT_ONE_VALUE:
  en: "'{key}' takes one value. Only {lists} may be a list of texts."
  de: Geben Sie für „{key}“ einen einzelnen Wert an. Nur {lists} dürfen eine Liste von Texten sein.
SETTING_GIVEN_TWICE:
  en: "'{key}' is given twice, with different values. Keep one."
  de: „{key}“ ist zweimal angegeben, mit verschiedenen Werten. Behalten Sie einen.
SETTING_URLS_EMPTY:
  en: Urls is empty. Give an address such as http://127.0.0.1:5080, or leave the setting out.
  de: Urls ist leer. Geben Sie eine Adresse wie http://127.0.0.1:5080 an, oder lassen Sie die Einstellung weg.
SETTING_NOT_A_CHOICE:
  en: "A setting is wrong: {setting} is one of {choices}."
  de: "Eine Einstellung ist falsch: Für {setting} stehen zur Wahl: {choices}."
SETTING_NOT_AN_ORIGIN:
  en: >-
    '{origin}' in CorsOrigins would match no browser. Write it as https://portal.example, without a path, a closing slash, a default
    port or a wildcard, or give * alone.
  de: >-
    „{origin}“ in CorsOrigins passt zu keinem Browser. Schreiben Sie es wie https://portal.example, ohne Pfad, Schrägstrich am Ende,
    Standardport oder Platzhalter, oder geben Sie nur * an.
SETTING_NOT_A_ROLE:
  en: "'{entry}' in OidcRoles grants no role. Write the provider's name, = and one of {roles}, as in Recht=legal."
  de: >-
    „{entry}“ in OidcRoles vergibt keine Rolle. Schreiben Sie den Namen beim Anmeldedienst, = und die Rolle, etwa Recht=legal. Zur
    Wahl stehen: {roles}.
SETTING_IDLE:
  en: "{setting} does nothing without {needed}. Set that too, or leave it out."
  de: "{setting} bewirkt ohne {needed} nichts. Setzen Sie beides oder keines."
SETTING_VARIABLE_UNREAD:
  en: The variable {name} is not read. The manual's page on operations lists those that are.
  de: Die Variable {name} wird nicht gelesen. Das Betriebshandbuch nennt die gültigen.
SETTING_FILE_UNREAD:
  en: The file {name} is not read. Put settings into {path}.
  de: Die Datei {name} wird nicht gelesen. Schreiben Sie Einstellungen in {path}.
COPY_PROGRESS:
  en: Copied {done} of {total} rows
  de: "{done} von {total} Zeilen kopiert"
BACKUP_WITHOUT_CHECKSUM:
  en: >-
    {path} has no checksum, like every backup of version 0.1. Its structure and its documents are checked, but an altered figure may
    pass.
  de: >-
    {path} hat keine Prüfsumme, wie jede Sicherung der Version 0.1. Aufbau und Dokumente werden geprüft, eine veränderte Zahl kann
    aber unbemerkt bleiben.
MOVE_SOURCE_IN_USE:
  en: "{path} is in use, and what is written to it would stay behind. Stop the server and any command, then move it."
  de: >-
    {path} wird gerade benutzt, und neue Änderungen blieben dort zurück. Beenden Sie den Server und laufende Befehle, und ziehen Sie
    dann um.
