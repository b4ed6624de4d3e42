# Undoing changes, and taking away or mending what was entered.

CHANGE_UNKNOWN:
  en: There is no change {change}. 'heatgraph changes' and auditLog list them.
  de: Die Änderung {change} gibt es nicht. „heatgraph changes“ und das Protokoll führen alle auf.
UNDO_WITHOUT_CHANGES:
  en: Nothing has been changed yet, so there is nothing to take back.
  de: Es wurde noch nichts geändert, also ist nichts zurückzunehmen.
UNDO_WITHOUT_RECORD:
  en: >-
    Change {change} ({action}) was made by release 0.1, which kept no record of before and after, so it cannot be undone. Withdraw or
    correct what it entered.
  de: >-
    Die Änderung {change} ({action}) stammt aus Version 0.1, die den Stand davor nicht festhielt, und lässt sich nicht zurücknehmen.
    Entfernen oder berichtigen Sie die Angaben einzeln.
UNDO_NOT_OF_DATA:
  en: >-
    Entry {change} ({action}) changed no data. An issued document stays until a new one replaces it, a template is rolled back, and a
    run is cancelled.
  de: >-
    Der Eintrag {change} ({action}) hat keine Daten geändert. Ein Dokument bleibt, bis ein neues es ersetzt; eine Vorlage wird
    zurückgesetzt, ein Lauf abgebrochen.
UNDO_OF_ERASURE:
  en: Entry {change} is an erasure, which cannot be undone. To undo another change, give its id.
  de: Der Eintrag {change} ist eine Löschung, die sich nicht zurücknehmen lässt. Für eine andere Änderung geben Sie deren Nummer an.
UNDO_OF_ERASED:
  en: Change {change} was about a customer who has been erased, so nothing of it is left to take back.
  de: Die Änderung {change} betraf einen inzwischen gelöschten Kunden; davon ist nichts mehr zurückzunehmen.
UNDO_DONE_ALREADY:
  en: Change {change} has been taken back already, by change {undo}. Undo that one to have it again.
  de: Die Änderung {change} ist schon zurückgenommen, durch Änderung {undo}. Nehmen Sie diese zurück, um sie wiederherzustellen.
UNDO_BUILT_ON:
  en: "Change {later} builds on change {change}: {action} of {subject}, by {actor} at {at}. Undo it first."
  de: "Änderung {later} baut auf Änderung {change} auf: {action} an {subject}, von {actor} am {at}. Nehmen Sie diese zuerst zurück."
UNDO_BUILT_ON_BY_MORE:
  en: So {count|does|do} {count} more.
  de: Das gilt noch für {count} weitere.
UNDO_BREAKS_RULE:
  en: Change {change} cannot be taken back as things stand. {reason}
  de: Die Änderung {change} lässt sich beim heutigen Stand nicht zurücknehmen. {reason}

CONTRACT_BREAKS_RULE:
  en: "Contract {contract} would no longer be valid: {reason}"
  de: "Der Vertrag {contract} wäre nicht mehr stimmig: {reason}"
CONTRACT_NEEDS_CUSTOMER:
  en: Contract {contract} would be left without its customer {customer}.
  de: Der Vertrag {contract} bliebe ohne seinen Kunden {customer}.
CONTRACT_NEEDS_NETWORK:
  en: Contract {contract} would be left without its network '{network}'.
  de: Der Vertrag {contract} bliebe ohne sein Netz „{network}“.
NETWORK_NEEDS_INDEX:
  en: A clause of network '{network}' would be left without its index '{index}'.
  de: Eine Klausel im Netz „{network}“ bliebe ohne ihren Index „{index}“.
NETWORK_NEEDS_SERIES:
  en: A clause of network '{network}' reads the series of '{index}' that would be taken away ({baseYear}).
  de: Eine Klausel im Netz „{network}“ liest die Reihe von „{index}“, die entfallen würde ({baseYear}).
METER_FOLLOWS_MISSING_ONE:
  en: It has {meter}, which was added after a meter that would be taken away.
  de: "Er hat einen später eingebauten Zähler: {meter}."

INDEX_VALUE_UNKNOWN:
  en: Index '{index}' has no value for {period} in this series. Check the period and the base year.
  de: Der Index „{index}“ hat in dieser Reihe keinen Wert für {period}. Prüfen Sie Zeitraum und Basisjahr.
ONLY_SERIES_STAYS:
  en: This is the only series of '{index}'. Withdraw the whole index, or single values.
  de: Das ist die einzige Reihe von „{index}“. Entfernen Sie den ganzen Index oder einzelne Werte.
NETWORK_HAS_FINAL_DOCUMENT:
  en: Network '{network}' has a final document, '{title}', and so stays. End its tariffs instead.
  de: Zum Netz „{network}“ gibt es ein endgültiges Dokument, „{title}“; es bleibt deshalb. Beenden Sie stattdessen seine Tarife.
CONTRACT_HAS_FINAL_DOCUMENT:
  en: Contract {contract} has a final document, '{title}', and so stays. Correct or end it instead.
  de: Zum Vertrag {contract} gibt es ein endgültiges Dokument, „{title}“; er bleibt deshalb. Berichtigen oder beenden Sie ihn.
START_AFTER_NEXT_TERMS:
  en: The contract cannot start on {start}, since its terms change on {from}. Withdraw that change first.
  de: >-
    Der Vertrag kann nicht am {start} beginnen, da sich seine Konditionen am {from} ändern. Nehmen Sie zuerst diese Änderung zurück.
CUSTOMER_NEEDS_NUMBER_AND_NAME:
  en: Give the customer's number and name together, so that a mistyped number shows the contract to no stranger.
  de: Geben Sie Kundennummer und Namen zusammen an, damit eine vertippte Nummer den Vertrag keinem Fremden zeigt.
DOCUMENTS_OF_OTHER_CUSTOMER:
  en: >-
    {count} final {count|document|documents} of this contract went to customer {customer}, who can still read {count|it|them}. Issue
    {count|it|them} anew.
  de: >-
    {count} {count|endgültiges Dokument|endgültige Dokumente} zu diesem Vertrag {count|ging|gingen} an Kundennummer {customer} und
    {count|bleibt|bleiben} dort lesbar. Erstellen Sie {count|es|sie} neu.
READING_OF_SOMEONE_ELSE:
  en: The reading of {day} was not entered here, and only the supplier can take it back.
  de: Der Zählerstand vom {day} wurde nicht hier eingegeben. Nur Ihr Versorger kann ihn zurücknehmen.
READING_IS_BILLED:
  en: The reading of {day} has been billed, and only the supplier can take it back.
  de: Der Zählerstand vom {day} ist schon abgerechnet. Nur Ihr Versorger kann ihn zurücknehmen.
FILE_MOVES_START:
  en: Contract {contract} started on {before}, and starts on {after} by this file.
  de: Der Vertrag {contract} begann am {before} und beginnt nach dieser Datei am {after}.
FILE_MOVES_VALUE:
  en: Index '{index}' had {value} from {period}. The file gives that value from another day, so the stored one is withdrawn.
  de: Der Index „{index}“ hatte den Wert {value} ab {period}. Die Datei nennt ihn ab einem anderen Tag; der gespeicherte entfällt.

# In the terminal.
UNDO_DONE:
  en: "Taken back, as change {undo}:"
  de: "Zurückgenommen, als Änderung {undo}:"
UNDO_DRY_RUN:
  en: "Dry run: nothing was stored. This would be taken back:"
  de: "Probelauf: Nichts wurde gespeichert. Zurückgenommen würde:"
MENDED:
  en: Done. 'heatgraph undo' takes it back.
  de: Erledigt. „heatgraph undo“ nimmt es zurück.
CHANGES_LISTED:
  en: "{listed} of {total} {total|change|changes}."
  de: "{listed} von {total} {total|Änderung|Änderungen}."
AND_MORE:
  en: and {count} more
  de: und {count} weitere
CHANGE_UNDOES:
  en: "(undoes {change})"
  de: "(nimmt {change} zurück)"
CHANGE_UNDONE_BY:
  en: "(undone by {undo})"
  de: "(zurückgenommen durch {undo})"
CHANGE_WITHOUT_RECORD:
  en: "(release 0.1: cannot be undone)"
  de: "(Version 0.1: nicht zurückzunehmen)"
CHANGE_HAS_MORE_SUBJECTS:
  en: It changed {count} more. Name one with --subject.
  de: Sie betrifft {count} weitere. Wählen Sie mit --subject.
COMMAND_CORRECTS_NOTHING:
  en: Give --start, or --customer with --name.
  de: Geben Sie --start an, oder --customer mit --name.
COMMAND_PERIOD_UNREADABLE:
  en: "'{text}' is no period. Write 2025, 2025-Q3, 2025-07 or 2025-07-01."
  de: „{text}“ ist kein Zeitraum. Schreiben Sie 2025, 2025-Q3, 2025-07 oder 2025-07-01.
