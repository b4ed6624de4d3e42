# Two people at the same data.
CHANGED_MEANWHILE:
  en: "{by} has changed this since you read it{change}. Look at that change, and then try again."
  de: "{by} hat diese Daten geändert, seit Sie sie geöffnet haben{change}. Sehen Sie sich die Änderung an, bevor Sie weitermachen."
SEEN_CHANGE_MALFORMED:
  en: The header {header} must be the id of an entry in the audit log, or 0.
  de: Die Kopfzeile {header} muss die Nummer eines Eintrags im Verlauf sein oder 0.

# Keys in English, and names in German.
PLACE_IN_NETWORK:
  en: "{place}"
  de: "{place}"
