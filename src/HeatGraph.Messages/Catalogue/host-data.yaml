# Changes to contracts, networks and indices, and questions about them.

CONTRACT_NUMBER_TAKEN:
  en: There is a contract '{number}' already. Choose another number.
  de: Den Vertrag „{number}“ gibt es schon. Wählen Sie eine andere Nummer.
CUSTOMER_NOT_FOUND:
  en: There is no such customer. Check the number.
  de: Diesen Kunden gibt es nicht. Prüfen Sie die Kundennummer.
CUSTOMER_STORED_DIFFERENTLY:
  en: Customer '{number}' is stored with another name or address. Check the number, or use updateCustomer first.
  de: Kunde „{number}“ ist mit anderem Namen oder anderer Anschrift gespeichert. Prüfen Sie die Kundennummer, oder ändern Sie zuerst die Kundendaten.
SHARES_NEED_NAMES:
  en: Each share needs a name of its own.
  de: Jeder Anteil braucht einen eigenen Namen.
KNOWN_UNTIL_NOT_FOR_THIS_SERIES:
  en: Only daily and in-force series have knownUntil. Leave it out.
  de: „Bekannt bis“ gibt es nur bei Tageswerten und bei Werten, die ab einem Tag gelten. Lassen Sie die Angabe weg.
TARIFF_NOT_YET_STORED:
  en: Tariff '{tariff}' was not yet stored at {moment}. Ask for a later moment.
  de: Der Tarif „{tariff}“ war am {moment} noch nicht gespeichert. Wählen Sie einen späteren Zeitpunkt.
CURSOR_INVALID:
  en: "'after' is not a cursor of this list in this order. Pass the last page's endCursor."
  de: „after“ bezeichnet keine Stelle dieser Liste in dieser Reihenfolge. Übergeben Sie den endCursor der vorigen Seite.

TRIAL_DECIMALS_OUT_OF_RANGE:
  en: Give from 0 to {most} decimals.
  de: Geben Sie 0 bis {most} Nachkommastellen an.
TRIAL_MISTAKE_AT_POSITION:
  en: "At position {position}: {mistake}"
  de: "An Stelle {position}: {mistake}"
TRIAL_NAME_INVALID:
  en: "'{name}' cannot be a name. Start with a letter, and avoid x, min, max, round and trunc."
  de: „{name}“ kann kein Formelzeichen sein. Beginnen Sie mit einem Buchstaben, und meiden Sie x, min, max, round und trunc.
TRIAL_NAME_TWICE:
  en: "'{name}' is given twice. Give it once."
  de: „{name}“ ist zweimal angegeben. Geben Sie es nur einmal an.
