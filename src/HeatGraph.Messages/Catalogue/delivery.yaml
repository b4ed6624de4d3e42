# PDFs, the outbox, the post, and who is owed a letter.
PDF_FOLDER_UNWRITABLE:
  en: There is no PDF, because the server could not write its working files. Take the Word file.
  de: Es gibt kein PDF, weil der Server seine Arbeitsdateien nicht schreiben konnte. Nehmen Sie die Word-Datei.
  en-staff: Check the free space and the rights of pdf-work in the data folder.
  de-staff: Lassen Sie freien Platz und Rechte des Ordners pdf-work im Datenordner prüfen.
PDF_DAMAGED:
  en: There is no PDF. What LibreOffice wrote cannot be read or is blank. Try again.
  de: "Es gibt kein PDF: Was LibreOffice geschrieben hat, ist unlesbar oder leer. Versuchen Sie es noch einmal."
PDF_LACKS_FIGURE:
  en: There is no PDF, because it would not show the figure {figure}. Take the Word file.
  de: Es gibt kein PDF, weil darin die Zahl {figure} fehlen würde. Nehmen Sie die Word-Datei.
  en-staff: The template cuts it off or hides it. Mend the template, and issue the document again.
  de-staff: Die Vorlage schneidet sie ab oder verdeckt sie. Berichtigen Sie die Vorlage und stellen Sie das Dokument neu aus.
PDF_FORMULAS_MISSING:
  en: There is no PDF, because LibreOffice would leave every formula blank. Take the Word file.
  de: Es gibt kein PDF, weil LibreOffice jede Formel leer lassen würde. Nehmen Sie die Word-Datei.
  en-staff: Install LibreOffice Math (libreoffice-math-nogui on Debian).
  de-staff: Lassen Sie LibreOffice Math installieren (unter Debian libreoffice-math-nogui).
PDF_FONT_MISSING:
  en: There is no PDF, because the server lacks the font '{font}' and lines would break elsewhere.
  de: Es gibt kein PDF, weil auf dem Server die Schrift „{font}“ fehlt und die Zeilen anders umbrechen würden.
  en-staff: Install it, or use Arial in the template.
  de-staff: Lassen Sie sie installieren oder verwenden Sie in der Vorlage Arial.
PDF_FONT_AND_TWIN_MISSING:
  en: There is no PDF, because the server lacks the font '{font}' and lines would break elsewhere.
  de: Es gibt kein PDF, weil auf dem Server die Schrift „{font}“ fehlt und die Zeilen anders umbrechen würden.
  en-staff: Install it, or the free font {twin}, whose letters are as wide.
  de-staff: Lassen Sie sie installieren, oder die freie Schrift {twin} mit denselben Buchstabenbreiten.
PDFS_DONE:
  en: "{done} of {total} PDFs, {failed} failed"
  de: "{done} von {total} PDF-Dateien, {failed} gescheitert"

RUN_CONTRACT_NOT_SUPPLIED:
  en: This network has no contract '{contract}' that runs from {period}. Check the number, the network and the days.
  de: In diesem Netz läuft vom {period} kein Vertrag „{contract}“. Prüfen Sie Nummer, Netz und Zeitraum.
RUN_NOBODY_LEFT:
  en: No contract is left to make a document for. Either all have theirs, or the limits leave none.
  de: "Es bleibt kein Vertrag übrig: Entweder haben alle ihr Dokument, oder die Auswahl trifft auf keinen zu."
RUN_STILL_ISSUING:
  en: The run is still making documents. Wait until it has them all.
  de: Der Serienlauf erstellt noch Dokumente. Warten Sie, bis alle fertig sind.
RUN_WITHOUT_AMOUNTS:
  en: "This run keeps no amounts: it made notices, or release 0.1 made it. Take its documents, or start a new run."
  de: >-
    Zu diesem Serienlauf sind keine Beträge gespeichert: Er enthält Preismitteilungen oder stammt aus Version 0.1. Nehmen Sie die
    Dokumente oder starten Sie einen neuen Lauf.
RUN_OF_DRAFTS_NOT_SENDABLE:
  en: This run made drafts, and those are never sent. Start a final run.
  de: Dieser Serienlauf enthält Entwürfe, und die werden nie versendet. Starten Sie einen endgültigen Lauf.

DOCUMENT_NOT_SENDABLE:
  en: "'{title}' is a draft or is addressed to nobody. Send a final document about a contract."
  de: „{title}“ ist ein Entwurf oder an niemanden adressiert. Versenden Sie ein endgültiges Dokument zu einem Vertrag.
DOCUMENT_WITHOUT_EMAIL:
  en: There is no mail for this document, because it has no customer with an e-mail address.
  de: Zu diesem Dokument gibt es keine E-Mail, weil dazu keine E-Mail-Adresse hinterlegt ist.
MAILS_WAIT_FOR_SERVER:
  en: No mail server is set, so {count} {count|mail waits|mails wait} in the outbox. Set SmtpHost and MailFrom.
  de: >-
    Es ist kein Mailserver eingerichtet, daher {count|bleibt|bleiben} {count} {count|E-Mail|E-Mails} im Postausgang. Lassen Sie ihn
    einrichten (SmtpHost und MailFrom).
EMAIL_SHARED:
  en: "{count} customers share an e-mail address with another, among them {customers}. Check that this is meant."
  de: "{count} Kunden haben dieselbe E-Mail-Adresse wie ein anderer, darunter {customers}. Prüfen Sie, ob das so gewollt ist."
DELIVERIES_ALREADY_PRINTING:
  en: "{count} of them {count|is|are} in a print job already. Take {count|it|them} out of the pile, or fetch the print job again."
  de: >-
    {count} davon {count|ist|sind} schon in einem Druckauftrag. Nehmen Sie sie aus dem Stapel oder laden Sie den Druckauftrag neu
    herunter.
WITHHELD_REPLACED:
  en: A later document has taken its place. Send that one.
  de: Ein späteres Dokument ist an seine Stelle getreten. Versenden Sie jenes.
WITHHELD_OTHER_CUSTOMER:
  en: The contract is no longer this customer's. Issue the document again, and send the new one.
  de: Der Vertrag gehört nicht mehr zu diesem Kunden. Stellen Sie das Dokument neu aus und versenden Sie das neue.
WITHHELD_OUTDATED:
  en: Its figures have changed since it was issued. Correct the document, and send the correction.
  de: Seine Zahlen haben sich seit der Ausstellung geändert. Berichtigen Sie das Dokument und versenden Sie die Berichtigung.
WITHHELD_WITHOUT_ADDRESS:
  en: The letter has no postal address. Enter one, issue the document again, and send the new one.
  de: Der Brief hat keine Anschrift. Tragen Sie eine ein, stellen Sie das Dokument neu aus und versenden Sie das neue.
WITHHELD_OLD_ADDRESS:
  en: The name or address on the letter has changed since. Issue the document again, and send the new one.
  de: >-
    Name oder Anschrift auf dem Brief haben sich inzwischen geändert. Stellen Sie das Dokument neu aus und versenden Sie das neue.
MAIL_ADDRESS_GONE:
  en: The customer no longer gets mail, so it goes by post.
  de: Der Kunde erhält keine E-Mails mehr, daher geht das Dokument per Post.
MAIL_REJECTED:
  en: The mail server did not take the mail ({answer}), so it goes by post. Check the customer's e-mail address.
  de: Der Mailserver hat die E-Mail nicht angenommen ({answer}), daher geht das Dokument per Post. Prüfen Sie die E-Mail-Adresse.
MAIL_DEFERRED:
  en: The mail server put the mail off ({answer}). It is tried again, and goes by post if that fails for days.
  de: >-
    Der Mailserver hat die E-Mail zurückgestellt ({answer}). Sie wird erneut versucht und geht per Post, wenn das tagelang scheitert.
MAIL_SERVER_UNUSABLE:
  en: >-
    The mail server cannot be used ({answer}). Mails wait, and are tried every five minutes. Check the server and the SMTP settings.
  de: >-
    Der Mailserver ist nicht nutzbar ({answer}). Die E-Mails warten und werden alle fünf Minuten erneut versucht. Lassen Sie den
    Server und die SMTP-Einstellungen prüfen.

NOTHING_TO_PRINT:
  en: No letter is waiting to be printed. Send a run first; the outbox shows what was withheld.
  de: Es wartet kein Brief auf den Druck. Versenden Sie zuerst einen Serienlauf; was zurückgehalten wurde, zeigt der Postausgang.
PRINT_JOB_NOT_FOUND:
  en: There is no such print job. Check the id.
  de: Diesen Druckauftrag gibt es nicht. Prüfen Sie seine Kennung.
POSTED_ON_IMPOSSIBLE:
  en: These letters can only have been posted from {days}. Check the day.
  de: Diese Briefe können nur vom {days} eingeliefert worden sein. Prüfen Sie das Datum.
PRINT_JOB_OPEN:
  en: "{job}: {letters} {letters|letter|letters}, not posted. Once they are: heatgraph post done {job}"
  de: "{job}: {letters} {letters|Brief|Briefe}, nicht eingeliefert. Danach: heatgraph post done {job}"
PRINT_JOB_POSTED:
  en: "{job}: {letters} {letters|letter|letters}, posted on {day}"
  de: "{job}: {letters} {letters|Brief|Briefe}, eingeliefert am {day}"

OWED_KIND_UNKNOWN:
  en: Only monthly and billing information fall due by the calendar. For notices, see what is due for the network.
  de: >-
    Nach dem Kalender fällig sind nur Monats- und Abrechnungsinformationen. Preismitteilungen stehen bei den Preisanpassungen des
    Netzes.
OWED_TOO_FAR_BACK:
  en: That reaches back more than {most} months or years. Give a later day.
  de: Das reicht mehr als {most} Monate oder Jahre zurück. Geben Sie einen späteren Tag an.
OWED_LINE:
  en: "{period} {contract}: {stage}"
  de: "{period} {contract}: {stage}"
OWED_TOTAL:
  en: "{count} {count|letter is|letters are} owed."
  de: "{count} {count|Schreiben steht|Schreiben stehen} aus."
OwedStage.AwaitingReading:
  en: waits for a reading
  de: wartet auf einen Zählerstand
OwedStage.NotIssued:
  en: not issued
  de: nicht ausgestellt
OwedStage.NotSent:
  en: not sent
  de: nicht versendet
OwedStage.UnderWay:
  en: on its way
  de: im Versand

COMMAND_SEND_UNCLEAR:
  en: Name either a run, or documents with --document. --channel and --again are for documents only.
  de: Nennen Sie entweder einen Serienlauf oder Dokumente mit --document. --channel und --again gelten nur für Dokumente.
DISPATCH_SUMMARY:
  en: >-
    {mail} by mail, {portal} with a notice of the portal, {post} by post. Left out: {alreadySent} sent before, {replaced} replaced.
  de: >-
    {mail} per E-Mail, {portal} mit Hinweis auf das Portal, {post} per Post. Ausgelassen: {alreadySent} schon versendet, {replaced}
    ersetzt.
NOTHING_SENT:
  en: Nothing was sent.
  de: Es wurde nichts versendet.
MAILS_WRITTEN:
  en: Wrote {count} {count|mail|mails} to {folder}
  de: "{count} {count|E-Mail|E-Mails} in {folder} geschrieben"
DELIVERIES_LEFT:
  en: "{count} still to go"
  de: noch {count} zu versenden
OUTBOX_SUMMARY:
  en: >-
    {sent} sent, {waiting} waiting, {toPrint} to print, {printing} printing, {posted} posted, {withheld} withheld, {cancelled}
    cancelled
  de: >-
    {sent} gesendet, {waiting} wartend, {toPrint} zu drucken, {printing} im Druck, {posted} eingeliefert, {withheld} zurückgehalten,
    {cancelled} abgebrochen

SETTING_SENDER_MISSING:
  en: Set MailFrom to the one address that mails come from, such as waerme@example.de.
  de: Setzen Sie MailFrom auf die eine Adresse, von der die E-Mails kommen, etwa waerme@example.de.
SETTING_SMTP_HOST_MALFORMED:
  en: SmtpHost must be a name or an IP address alone. Give the port in SmtpPort.
  de: SmtpHost darf nur ein Name oder eine IP-Adresse sein. Geben Sie den Port in SmtpPort an.
SETTING_SMTP_NEEDS_TLS:
  en: SmtpTls may be None only for a mail server on this machine. Set it to StartTls or Implicit.
  de: SmtpTls darf nur für einen Mailserver auf diesem Rechner None sein. Setzen Sie es auf StartTls oder Implicit.
MAIL_SERVER_NOT_SET:
  en: No mail server is set. The mail waits until SmtpHost and MailFrom are, or until you send the document again by post.
  de: >-
    Es ist kein Mailserver eingerichtet. Die E-Mail wartet, bis Ihre IT das nachholt oder Sie das Schreiben erneut per Post senden.
NOTICES_WITHOUT_LINK:
  en: The notices will have no link to the portal. Set PortalUrl.
  de: Die Hinweise auf das Portal werden keinen Link enthalten. Lassen Sie dessen Adresse einrichten (PortalUrl).
