# What the store has to say: about its surroundings, its format and the writes that it refuses.

# Each is a feminine noun in German, and starts a sentence
STORE_FILE:
  en: The store {path}
  de: Die Datenbank {path}
STORE_SERVER:
  en: The database {database} on {host}
  de: Die Datenbank {database} auf {host}

# Surroundings
STORE_LOCKED:
  en: "{store} is locked by another program, or by a long import. Try again when that has finished."
  de: "{store} ist durch ein anderes Programm oder ein langes Einlesen gesperrt. Versuchen Sie es danach erneut."
STORE_DISK_FULL:
  en: "{store} is on a disk that is full."
  de: "{store} liegt auf einem vollen Datenträger."
  en-staff: Free some space, and try again.
  de-staff: Schaffen Sie Platz, und versuchen Sie es erneut.
STORE_DISK_FAULTY:
  en: "{store} cannot be written or read."
  de: "{store} lässt sich nicht schreiben oder lesen."
  en-staff: Check that its disk is neither full nor faulty, and try again.
  de-staff: Prüfen Sie, ob der Datenträger voll oder defekt ist, und versuchen Sie es erneut.
STORE_NOT_WRITABLE:
  en: "{store} cannot be opened for writing."
  de: "{store} lässt sich nicht zum Schreiben öffnen."
  en-staff: Check the folder and its permissions.
  de-staff: Prüfen Sie den Ordner und seine Zugriffsrechte.
STORE_DAMAGED:
  en: "{store} is damaged, or is not a HeatGraph store."
  de: "{store} ist beschädigt oder stammt nicht von HeatGraph."
  en-staff: Restore a backup.
  de-staff: Spielen Sie eine Sicherung ein.
STORE_BEING_UPGRADED:
  en: "{store} is being upgraded by another process. Try again shortly."
  de: "{store} wird gerade von einem anderen Prozess aktualisiert. Versuchen Sie es gleich noch einmal."
STORE_CONNECTION_STRING_UNREADABLE:
  en: The PostgreSQL connection string cannot be read. Write it like Host=db;Database=heatgraph;Username=…;Password=….
  de: Die Verbindungsangaben für PostgreSQL lassen sich nicht lesen. Schreiben Sie sie wie Host=db;Database=heatgraph;Username=…;Password=….
STORE_BUSY:
  en: "{store} is busy with another write, such as a long import. Try again later."
  de: "{store} ist mit einer anderen Änderung beschäftigt, etwa einem langen Einlesen. Versuchen Sie es später erneut."
STORE_LOGIN_REFUSED:
  en: "{store} refuses the login."
  de: "{store} lehnt die Anmeldung ab."
  en-staff: Check the user, the password and pg_hba.conf.
  de-staff: Prüfen Sie Benutzer, Kennwort und pg_hba.conf.
STORE_MISSING:
  en: "{store} does not exist."
  de: "{store} gibt es nicht."
  en-staff: Create the database, or check its name.
  de-staff: Legen Sie sie an, oder prüfen Sie ihren Namen.
STORE_ACCESS_REFUSED:
  en: "{store} refuses access."
  de: "{store} verweigert den Zugriff."
  en-staff: Let its user create, read and write tables.
  de-staff: Erlauben Sie dem Datenbankbenutzer, Tabellen anzulegen, zu lesen und zu ändern.
STORE_READ_ONLY:
  en: "{store} is read-only."
  de: "{store} lässt sich nur lesen."
  en-staff: Connect to the primary server.
  de-staff: Verbinden Sie HeatGraph mit dem Primärserver.
STORE_UNREACHABLE:
  en: "{store} cannot be reached. Try again, and repeat a write with the same idempotency key."
  de: "{store} ist nicht erreichbar. Versuchen Sie es erneut, bei einer Änderung mit demselben Idempotenzschlüssel."
  en-staff: Check that it is running.
  de-staff: Prüfen Sie, ob sie läuft.

# Formats
STORE_NEWER:
  en: "{store} was written by a newer HeatGraph (migration {migration}), and is left untouched. Use that version."
  de: "{store} stammt von einer neueren HeatGraph-Version (Migration {migration}) und bleibt unverändert. Verwenden Sie jene Version."
STORED_FORMAT_NEWER:
  en: The store holds data of format {format} from a newer HeatGraph, and this version reads up to {known}. Nothing was changed.
  de: >-
    Die Datenbank enthält Daten im Format {format} von einer neueren HeatGraph-Version, diese liest nur bis Format {known}. Es wurde nichts
    geändert.
  en-staff: Use the newer version.
  de-staff: Verwenden Sie die neuere Version.

# Writes
STORE_TEXT_WITH_NUL:
  en: Some text has a NUL character, which the database cannot hold. Remove it.
  de: Ein Text enthält ein NUL-Zeichen, das die Datenbank nicht speichern kann. Entfernen Sie es.
STORE_WRITE_WAITING:
  en: Another write, such as a long import, is still running. Try again later.
  de: Eine andere Änderung läuft noch, etwa ein langes Einlesen. Versuchen Sie es später erneut.
IDEMPOTENCY_KEY_MALFORMED:
  en: An idempotency key has 1 to {most} printable characters. Use a UUID.
  de: Ein Idempotenzschlüssel hat 1 bis {most} druckbare Zeichen. Verwenden Sie eine UUID.
IDEMPOTENCY_KEY_REUSED:
  en: This idempotency key was used for another request. Use a new one.
  de: Dieser Idempotenzschlüssel wurde schon für eine andere Anfrage verwendet. Nehmen Sie einen neuen.
STORE_NOT_EMPTY:
  en: "{store} already holds data, and is left untouched. Name an empty one."
  de: "{store} enthält schon Daten und bleibt unverändert. Geben Sie eine leere Datenbank an."
CONTRACT_NUMBER_UNKNOWN:
  en: There is no contract '{contract}'. Check the number.
  de: Den Vertrag „{contract}“ gibt es nicht. Prüfen Sie die Vertragsnummer.
NETWORK_DROPS_WHAT_CONTRACT_NEEDS:
  en: Contract {contract} would no longer fit network '{network}'. {reason} Keep it in the file, and end it with 'until'.
  de: >-
    Der Vertrag {contract} würde nicht mehr zum Netz „{network}“ passen. {reason} Lassen Sie das Entfallene in der Netzdatei stehen, und beenden Sie
    es mit „until“.

# The archive's check
ARCHIVE_FILE_LOST:
  en: Document {document} has lost its file.
  de: Zum Dokument {document} fehlt die Datei.
ARCHIVE_FILE_ALTERED:
  en: Document {document} does not match its SHA-256.
  de: Das Dokument {document} passt nicht zu seiner Prüfsumme (SHA-256).
ARCHIVE_DATA_ALTERED:
  en: Document {document} has data that does not match its SHA-256.
  de: Die Daten des Dokuments {document} passen nicht zu ihrer Prüfsumme (SHA-256).
ARCHIVE_TEMPLATE_ALTERED:
  en: Template {version} does not match its SHA-256.
  de: Die Vorlage {version} passt nicht zu ihrer Prüfsumme (SHA-256).
ARCHIVE_PDF_ALTERED:
  en: The PDF of document {document} does not match its hash. Restore it from a backup.
  de: Das PDF des Dokuments {document} passt nicht zu seiner Prüfsumme. Stellen Sie es aus einer Sicherung wieder her.
STORE_UNNAMED:
  en: The database
  de: Die Datenbank
STORE_SILENT:
  en: The database does not answer in time. Try again.
  de: Die Datenbank antwortet nicht rechtzeitig. Versuchen Sie es erneut.
  en-staff: Check that it is running, and the network between.
  de-staff: Prüfen Sie, ob sie läuft und ob das Netz dorthin steht.

# Other writers
STORE_WRITER_UNNAMED:
  en: another program
  de: ein anderes Programm
STORE_LOCKED_BY:
  en: "{store} is locked by {writer}, perhaps for a long import. Try again when that has finished."
  de: "{store} ist durch {writer} gesperrt, vielleicht für ein langes Einlesen. Versuchen Sie es danach erneut."
STORE_WAITING_FOR_WRITER:
  en: A write is waiting for {writer}, which holds the store's lock.
  de: Eine Änderung wartet, weil {writer} die Datenbank gesperrt hat.
STORE_WRITER_STALLED:
  en: "{store} is locked by {writer}, which has stalled. Nothing can be written."
  de: "{store} ist durch {writer} gesperrt, und dieser Prozess steht still. Es lässt sich nichts speichern."
  en-staff: Continue or end that process.
  de-staff: Setzen Sie ihn fort, oder beenden Sie ihn.
STORE_WRITER_CUT_OFF:
  en: Cut off {writer}, which had stalled and held up all other writes. Nothing of its open write is stored.
  de: "{writer} stand still, hielt alle anderen Änderungen auf und wurde getrennt. Von der offenen Änderung ist nichts gespeichert."

# Copies
BACKUP_FOLDER_MISSING:
  en: There is no folder {folder}. Check the name and that its drive is mounted, or create it.
  de: Den Ordner {folder} gibt es nicht. Prüfen Sie den Namen und ob das Laufwerk eingebunden ist, oder legen Sie ihn an.
