IMPORT_WAITS:
  en: "Nothing is in force yet: it waits as proposal {proposal}, until someone releases it."
  de: "Noch gilt nichts davon: Es wartet als Vorschlag {proposal} auf die Freigabe."
PROPOSAL_UNKNOWN:
  en: There is no proposal {proposal}. List the proposals to see their numbers.
  de: Einen Vorschlag {proposal} gibt es nicht. Die Liste der Vorschläge nennt die Nummern.
PROPOSAL_DECIDED:
  en: "Proposal {proposal} no longer waits: {by} has decided on it."
  de: "Der Vorschlag {proposal} wartet nicht mehr: {by} hat darüber entschieden."
PROPOSAL_IS_OWN:
  en: You made proposal {proposal}, so someone else must release it.
  de: Der Vorschlag {proposal} stammt von Ihnen. Freigeben muss ihn eine zweite Person.
PROPOSAL_FILE_GONE:
  en: There is no such file. Uploads are not kept once their proposal is decided.
  de: Diese Datei gibt es nicht. Nach der Entscheidung über einen Vorschlag werden hochgeladene Dateien nicht aufbewahrt.
PROPOSAL_LINE:
  en: "{proposal}: proposed by {by} on {day}, with {names}"
  de: "{proposal}: vorgeschlagen von {by} am {day}, mit {names}"
PROPOSAL_DISCARDED:
  en: Discarded proposal {proposal}.
  de: Der Vorschlag {proposal} ist verworfen.
PROPOSALS_NONE:
  en: No proposal is waiting.
  de: Es wartet kein Vorschlag.
PROPOSALS_HOW_TO_DECIDE:
  en: See one with 'heatgraph release ID --dry-run'; then release or discard it.
  de: Eine Vorschau zeigt „heatgraph release NUMMER --dry-run“. Danach geben Sie frei (release) oder verwerfen (discard).
CHANGE_NEEDS_SECOND_PERSON:
  en: >-
    Here, networks and indices change only when a second person releases it. Import the change as a file, which makes a proposal.
  de: >-
    Netze und Indizes ändern sich hier nur mit der Freigabe einer zweiten Person. Importieren Sie die Änderung als Datei; daraus wird
    ein Vorschlag.

FETCH_NOT_SET_UP:
  en: There is nowhere to fetch from. Set GenesisToken, DwdUrl or both.
  de: Es ist keine Quelle eingerichtet. Ihre IT muss GenesisToken, DwdUrl oder beides einstellen.
FETCH_UNDER_WAY:
  en: A fetch is under way. Wait for its end, or for an hour if it was cut off.
  de: Ein Abruf läuft bereits. Warten Sie sein Ende ab, nach einem Abbruch eine Stunde.
FETCH_NOTHING_NEW:
  en: Nothing is new, so there is no proposal.
  de: Es gibt nichts Neues und deshalb keinen Vorschlag.
FETCH_INDEX_FAILED:
  en: Index '{index}' could not be fetched. {cause}
  de: Der Index „{index}“ ließ sich nicht abrufen. {cause}
FETCH_STATION_FAILED:
  en: The degree days of station {station} could not all be fetched. {cause}
  de: Die Gradtagszahlen der Station {station} ließen sich nicht vollständig abrufen. {cause}
FETCH_CONFIRM_LABEL:
  en: >-
    These are the first values of index '{index}' on their base. Destatis calls {code} "{label}". Check that this is what the clause
    means.
  de: >-
    Dies sind die ersten Werte des Index „{index}“ auf ihrer Basis. Destatis nennt {code} „{label}“. Prüfen Sie, ob die Klausel das
    meint.
FETCH_UNREADABLE:
  en: "The reply cannot be read: {place}: {cause}"
  de: "Die Antwort ist nicht lesbar: {place}: {cause}"
FETCH_NO_TABLE:
  en: "{server} answered with HTTP {status} and no table, as during an outage. Try again later, and check the address if it lasts."
  de: >-
    {server} hat mit HTTP {status} und ohne Tabelle geantwortet, wie bei einer Störung. Versuchen Sie es später; hält es an, ist die
    Adresse zu prüfen.
FETCH_UNREACHABLE:
  en: "{server} cannot be reached ({cause}). Try again later."
  de: "{server} ist nicht erreichbar ({cause}). Versuchen Sie es später noch einmal."
FETCH_REDIRECTED:
  en: "{from} points to {to}, which was not asked. If that is right, put the new address into the settings."
  de: "{from} verweist auf {to}; dort wurde nicht angefragt. Stimmt das, muss Ihre IT die neue Adresse einstellen."
FETCH_PARAMETERS_INVALID:
  en: Write classifyingvariable1 to 5 and classifyingkey1 to 5 as NAME=VALUE, joined with &.
  de: Schreiben Sie classifyingvariable1 bis 5 und classifyingkey1 bis 5 als NAME=WERT, verbunden mit &.
GENESIS_NOT_AUTHORISED:
  en: GENESIS does not accept the token. Copy it anew from your GENESIS account into GenesisToken.
  de: GENESIS nimmt das Token nicht an. Ihre IT muss es aus dem GENESIS-Konto neu in GenesisToken eintragen.
GENESIS_NO_SUCH_TABLE:
  en: GENESIS has no table {table}. Correct the index's source.
  de: Die Tabelle {table} gibt es in GENESIS nicht. Berichtigen Sie die Quelle des Index.
GENESIS_TOO_LARGE:
  en: Even one year of table {table} is more than GENESIS gives. Narrow it with the source's fetchWith.
  de: Schon ein Jahr der Tabelle {table} ist GENESIS zu viel. Grenzen Sie den Abruf in der Quelle des Index ein (fetchWith).
GENESIS_BUSY:
  en: GENESIS is busy with other requests of this account. Try again later.
  de: GENESIS ist mit anderen Anfragen dieses Kontos beschäftigt. Versuchen Sie es später noch einmal.
GENESIS_FAULT:
  en: >-
    GENESIS gave no table, but code {code}: "{words}". Try again later.
  de: "GENESIS hat statt einer Tabelle den Code {code} geliefert: „{words}“. Versuchen Sie es später noch einmal."
GENESIS_NOTHING_MATCHES:
  en: Table {table} has nothing since {first} for this request. Check the source's table and fetchWith.
  de: >-
    Die Tabelle {table} hat seit {first} nichts zu dieser Anfrage. Prüfen Sie in der Quelle des Index Tabelle und Abrufparameter
    (fetchWith).
GENESIS_LACKS_CODE:
  en: The reply for table {table} has no series {code}. The code may have a successor, or the source needs fetchWith.
  de: >-
    Die Antwort zur Tabelle {table} enthält keine Reihe {code}. Vielleicht hat der Code einen Nachfolger, oder die Quelle braucht
    Abrufparameter (fetchWith).
DWD_LACKS_STATION:
  en: None of the files has it. Check the network's weather station.
  de: Keine der Dateien enthält sie. Prüfen Sie die Wetterstation des Netzes.
SETTING_GENESIS_NOT_HTTPS:
  en: GenesisUrl must be an https address, since the token is sent there.
  de: GenesisUrl muss eine https-Adresse sein, weil das Token dorthin geht.
SETTING_TOKEN_MALFORMED:
  en: GenesisToken is empty, or has a space or a character that no token has. Copy it anew, or leave the setting out.
  de: GenesisToken ist leer oder enthält ein Zeichen, das kein Token hat. Kopieren Sie es neu oder lassen Sie die Einstellung weg.

CATALOGUE_KEY_UNKNOWN:
  en: The catalogue has no entry '{key}'. {hint}
  de: Der Katalog hat keinen Eintrag „{key}“. {hint}
CATALOGUE_UNCONFIRMED:
  en: code not confirmed
  de: Code nicht bestätigt
CATALOGUE_PREDECESSOR:
  en: before 2024 {predecessor}
  de: vor 2024 {predecessor}
CATALOGUE_NUMBERS:
  en: formerly lfd. Nr. {numbers}
  de: früher lfd. Nr. {numbers}
CATALOGUE_NOTHING_FOUND:
  en: No entry has all these words. Try fewer. Wage agreements, exchange prices and CO2 prices are not in GENESIS.
  de: Kein Eintrag enthält alle Wörter. Versuchen Sie es mit weniger. Tarifverträge, Börsen- und CO₂-Preise führt GENESIS nicht.
CATALOGUE_HOW_TO_USE:
  en: "In a network file, write for instance 'source: {key}' under the index."
  de: "In der Netzdatei schreiben Sie beim Index zum Beispiel „source: {key}“."
