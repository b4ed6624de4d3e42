# Issuing documents, singly and in runs, and their templates.

DOCUMENT_NOT_FOUND:
  en: There is no such document for this caller. Check id and token.
  de: Dieses Dokument gibt es nicht, oder Sie dürfen es nicht sehen. Prüfen Sie den Link und Ihre Anmeldung.
DOCUMENT_NOT_CURRENT:
  en: This is a draft, or was replaced already. Correct the latest final document.
  de: Dieses Dokument ist ein Entwurf oder wurde schon ersetzt. Berichtigen Sie die neueste Endfassung.
FINAL_NEEDS_ACTIVE_TEMPLATE:
  en: A final document takes the active template. Preview with DRAFT and specimen, or activate it first.
  de: Eine Endfassung verwendet die aktive Vorlage. Erstellen Sie ein Muster, oder aktivieren Sie die Vorlage zuerst.
SPECIMEN_IS_NOT_FINAL:
  en: A specimen is never a final document. Ask for it with the mode DRAFT.
  de: Ein Muster ist nie eine Endfassung. Fordern Sie es als Entwurf an.
NOTICE_SUBJECT_UNCLEAR:
  en: Give either contract, or network and tariff.
  de: Geben Sie entweder einen Vertrag an oder ein Netz mit Tarif.

PDF_TIMED_OUT:
  en: There is no PDF. LibreOffice did not finish within {seconds} s. Try again.
  de: "Es gibt kein PDF: LibreOffice war nach {seconds} s nicht fertig. Versuchen Sie es noch einmal."
  en-staff: If that fails too, raise PdfTimeoutSeconds.
  de-staff: Hilft das nicht, lassen Sie die Einstellung PdfTimeoutSeconds erhöhen.
PDF_NOT_WRITTEN:
  en: There is no PDF. LibreOffice ended with code {exitCode} and wrote nothing. Take the Word file.
  de: "Es gibt kein PDF: LibreOffice endete mit Code {exitCode} und hat nichts geschrieben. Nehmen Sie die Word-Datei."
  en-staff: Check that its Writer is installed.
  de-staff: Lassen Sie prüfen, ob LibreOffice Writer installiert ist.
PDF_CONVERTER_MISSING:
  en: There is no PDF. LibreOffice was not found as '{program}'. Take the Word file.
  de: "Es gibt kein PDF: LibreOffice wurde unter „{program}“ nicht gefunden. Nehmen Sie die Word-Datei."
  en-staff: Install it, or set LibreOffice to its path.
  de-staff: Lassen Sie LibreOffice installieren oder seinen Pfad in der Einstellung LibreOffice eintragen.

TEMPLATE_VERSION_NOT_FOUND:
  en: There is no template {version} for this kind of document. Check the version and the kind.
  de: Zu dieser Dokumentart gibt es keine Vorlage {version}. Prüfen Sie Version und Dokumentart.
TEMPLATE_NONE_ACTIVATED:
  en: No template was activated for all networks, so there is none to roll back.
  de: Für alle Netze wurde keine Vorlage aktiviert. Es gibt also nichts zurückzunehmen.
TEMPLATE_NONE_ACTIVATED_FOR_NETWORK:
  en: No template was activated for '{network}' alone, so there is none to roll back.
  de: Für „{network}“ allein wurde keine Vorlage aktiviert. Es gibt also nichts zurückzunehmen.

RUN_NOT_FOUND:
  en: There is no such run. Check the id.
  de: Diesen Serienlauf gibt es nicht. Prüfen Sie seine Kennung.
RUN_WITHOUT_CONTRACTS:
  en: No contract of '{network}' runs from {period}. Check the network and the days.
  de: Im Netz „{network}“ läuft vom {period} kein Vertrag. Prüfen Sie Netz und Zeitraum.
RUN_OVERTAKEN:
  en: Document {document} was issued after this run started. Send that one.
  de: Das Dokument {document} wurde nach dem Start dieses Serienlaufs ausgestellt. Versenden Sie jenes.
RUN_FAULT_ON_CONTRACT:
  en: HeatGraph failed on this contract, through a fault of its own. Its log says where.
  de: HeatGraph ist bei diesem Vertrag an einem eigenen Fehler gescheitert. Das Protokoll nennt die Stelle.
RunStatus.Running:
  en: running
  de: läuft
RunStatus.Finished:
  en: finished
  de: abgeschlossen
RunStatus.Cancelled:
  en: cancelled
  de: abgebrochen
