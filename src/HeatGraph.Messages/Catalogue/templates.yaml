# What can be wrong with a Word template. Menus are named as the English and the German Word name them.

# Places
TEMPLATE_WHOLE_FILE:
  en: the file
  de: Vorlage
TEMPLATE_MAIN_TEXT:
  en: main text
  de: Haupttext
TEMPLATE_HEADER:
  en: header {number}
  de: Kopfzeile {number}
TEMPLATE_FOOTER:
  en: footer {number}
  de: Fußzeile {number}
TEMPLATE_FOOTNOTES:
  en: footnotes
  de: Fußnoten
TEMPLATE_ENDNOTES:
  en: endnotes
  de: Endnoten
TEMPLATE_TEXT_BOX:
  en: "{within}, text box"
  de: "{within}, Textfeld"
TEMPLATE_PIECE:
  en: "{within}, {piece} {number}"
  de: "{within}, {piece} {number}"
TEMPLATE_AT_WORDS:
  en: "{within}, at \"{words}\""
  de: "{within}, bei „{words}“"
TemplatePiece.Paragraph:
  en: paragraph
  de: Absatz
TemplatePiece.Table:
  en: table
  de: Tabelle
TemplatePiece.Row:
  en: row
  de: Zeile
TemplatePiece.Cell:
  en: cell
  de: Zelle
TemplatePiece.Note:
  en: note
  de: Anmerkung

# The file
TEMPLATE_NOT_WORD:
  en: It is not a Word document. Save it as .docx from Word or LibreOffice.
  de: Die Datei ist kein Word-Dokument. Speichern Sie sie in Word oder LibreOffice als .docx.
TEMPLATE_DAMAGED:
  en: "It is damaged: {how}. Open it in Word or LibreOffice and save it again as .docx."
  de: "Die Datei ist beschädigt: {how}. Öffnen Sie sie in Word oder LibreOffice, und speichern Sie sie erneut als .docx."
DAMAGE_MISPLACED_ELEMENT:
  en: "{part} has a {child} within a {parent}"
  de: In {part} steht das Element „{child}“ innerhalb von „{parent}“
DAMAGE_STRUCTURE:
  en: its structure cannot be read
  de: Ihr Aufbau lässt sich nicht lesen
DAMAGE_PART_WITH_TWO_ROLES:
  en: its part {part} has two roles
  de: Der Bestandteil {part} wird für zweierlei verwendet
DAMAGE_PART_MISSING:
  en: its part {part} is missing
  de: Der Bestandteil {part} fehlt
DAMAGE_PART_UNREADABLE:
  en: its part {part} cannot be read
  de: Der Bestandteil {part} lässt sich nicht lesen
TEMPLATE_PART_TOO_LARGE:
  en: Its part {part} is larger than {megabytes} MB. Shorten it.
  de: Der Bestandteil {part} ist größer als {megabytes} MB. Kürzen Sie die Vorlage.
TEMPLATE_PART_TOO_DEEP:
  en: Its part {part} is nested more than {most} deep. Use fewer tables within tables.
  de: Der Bestandteil {part} ist mehr als {most} Ebenen tief verschachtelt. Verwenden Sie weniger Tabellen in Tabellen.
TEMPLATE_PART_WITH_DTD:
  en: Its part {part} has a document type definition (DTD). Copy the text into a new document.
  de: Der Bestandteil {part} enthält eine Dokumenttypdefinition (DTD). Kopieren Sie den Text in ein neues Dokument.
DAMAGE_ZIP:
  en: it cannot be unpacked
  de: Sie lässt sich nicht entpacken
DAMAGE_PART_REPEATED:
  en: it holds {part} twice
  de: Der Bestandteil {part} kommt zweimal vor
TEMPLATE_OLD_OR_LOCKED:
  en: It has a password or is an old .doc file. Remove any password and save it as .docx.
  de: Die Datei hat ein Kennwort oder das alte Format .doc. Speichern Sie sie ohne Kennwort als .docx.
TEMPLATE_TOO_MANY_PARTS:
  en: It consists of more than {most} parts. Remove pictures or sections.
  de: Die Datei hat mehr als {most} Bestandteile. Entfernen Sie Bilder oder Abschnitte.
TEMPLATE_UNPACKS_TOO_LARGE:
  en: It unpacks to more than {megabytes} MB. Use smaller pictures.
  de: Entpackt ist die Datei größer als {megabytes} MB. Verwenden Sie kleinere Bilder.
TEMPLATE_PART_OVERCOMPRESSED:
  en: Its part {part} is compressed more than {ratio} to 1. Copy the text into a new document, and insert pictures as PNG or JPEG.
  de: >-
    Der Bestandteil {part} ist auf weniger als 1/{ratio} seiner Größe komprimiert. Kopieren Sie den Text in ein neues Dokument, und fügen Sie Bilder
    als PNG oder JPEG ein.
TEMPLATE_TOO_LARGE:
  en: It is larger than {megabytes} MB. Use smaller pictures.
  de: Die Datei ist größer als {megabytes} MB. Verwenden Sie kleinere Bilder.

# Content that runs code, reaches outside or is not settled
TEMPLATE_WITH_MACROS:
  en: It contains macros or is of a type that may. Save it as a plain .docx.
  de: Die Datei enthält Makros oder hat einen Typ, der Makros erlaubt. Speichern Sie sie als gewöhnliche .docx-Datei.
TEMPLATE_STRICT_FORMAT:
  en: It is saved as "Strict Open XML". Save it as an ordinary "Word Document (.docx)".
  de: Die Datei ist als „Strict Open XML“ gespeichert. Speichern Sie sie als gewöhnliches „Word-Dokument (.docx)“.
TEMPLATE_TAG_IN_LINK:
  en: The address of the link to {target} has a tag, which cannot be filled there. Remove the link and keep its text.
  de: >-
    Die Adresse des Links auf {target} enthält einen Platzhalter, der sich dort nicht füllen lässt. Entfernen Sie den Link, und behalten Sie seinen
    Text.
TEMPLATE_LOADS_OUTSIDE:
  en: It loads {target} from outside. Break the link under File > Info > Edit Links to Files, or delete the item.
  de: >-
    Die Datei lädt {target} von außen. Heben Sie die Verknüpfung unter Datei > Informationen > Verknüpfungen mit Dateien bearbeiten auf, oder
    löschen Sie das Objekt.
TEMPLATE_EMBEDS_FILE:
  en: It has another program's file embedded, such as a workbook. Replace it with a picture or a table.
  de: In die Vorlage ist die Datei eines anderen Programms eingebettet, etwa eine Arbeitsmappe. Ersetzen Sie sie durch ein Bild oder eine Tabelle.
TEMPLATE_WITH_ACTIVEX:
  en: It contains an ActiveX control. Delete the control.
  de: Die Datei enthält ein ActiveX-Steuerelement. Löschen Sie es.
TEMPLATE_WITH_IMPORTED_FILE:
  en: It contains an imported file (altChunk). Open it in Word and save it again.
  de: Die Vorlage enthält eine importierte Datei (altChunk). Öffnen Sie sie in Word, und speichern Sie sie erneut.
TEMPLATE_WITH_ADD_IN:
  en: It loads an add-in. Remove that under File > Info > Inspect Document.
  de: Die Datei lädt ein Add-In. Entfernen Sie es unter Datei > Informationen > Dokument prüfen.
TEMPLATE_TRACKED_CHANGE:
  en: "This is a tracked change. Choose Review > Accept All Changes (LibreOffice: Edit > Track Changes > Accept All) and save."
  de: >-
    Hier steht eine nachverfolgte Änderung. Wählen Sie Überprüfen > Alle Änderungen annehmen (LibreOffice: Bearbeiten > Änderungen > Alle
    akzeptieren), und speichern Sie.
TEMPLATE_EMBEDDED_OBJECT:
  en: This is an embedded object or file. Replace it with text or a picture.
  de: Hier ist ein Objekt oder eine Datei eingebettet. Setzen Sie stattdessen Text oder ein Bild ein.
TEMPLATE_FIELD_LOADS_OUTSIDE:
  en: The field {field} loads outside content. Replace it with text or a picture.
  de: Das Feld {field} lädt Inhalte von außen. Ersetzen Sie es durch Text oder ein Bild.
TEMPLATE_FIELD_COMPUTED:
  en: This field takes its name from another field, which could load outside content. Delete it.
  de: Dieses Feld erhält seinen Namen aus einem anderen Feld und könnte so Inhalte von außen laden. Löschen Sie es.

# Tags and blocks
TAG_IN_EQUATION:
  en: A tag cannot be filled inside an equation. Move it into ordinary text.
  de: In einer Word-Formel lässt sich kein Platzhalter füllen. Verschieben Sie ihn in gewöhnlichen Text.
TAG_IN_FIELD:
  en: A tag cannot be filled inside a field's code. Move it into ordinary text.
  de: In einer Feldfunktion lässt sich kein Platzhalter füllen. Verschieben Sie ihn in gewöhnlichen Text.
TEMPLATE_TOO_MANY_TAGS:
  en: It has more than {most} tags in one part. Use loops for what repeats.
  de: "Ein Teil der Vorlage hat mehr als {most} Platzhalter. Verwenden Sie #each für alles, was sich wiederholt."
TAG_UNCLOSED:
  en: A tag begins with {{ and does not end. Add }} in the same paragraph.
  de: Ein Platzhalter beginnt mit {{ und endet nicht. Ergänzen Sie }} im selben Absatz.
TAG_UNOPENED:
  en: A tag ends with }} and does not begin. Add {{ in the same paragraph.
  de: Ein Platzhalter endet mit }} und hat keinen Anfang. Ergänzen Sie {{ im selben Absatz.
TAG_MALFORMED:
  en: "{written} is not a tag. Write a name alone or after #each, #if or #unless, with no quotes or arithmetic."
  de: "{written} ist kein Platzhalter. Schreiben Sie einen Namen allein oder hinter #each, #if oder #unless, ohne Anführungszeichen und Rechnungen."
TAG_UNKNOWN:
  en: "{tag} is unknown here. {hint}"
  de: Den Platzhalter {tag} gibt es an dieser Stelle nicht. {hint}
TAG_UNPRINTABLE:
  en: "{tag} cannot be printed. {hint}"
  de: "{tag} lässt sich nicht ausgeben. {hint}"
HINT_TAG_IS_CONDITION:
  en: "It is a condition: put your words after {opener}."
  de: "Das ist eine Bedingung: Schreiben Sie Ihren Text hinter {opener}."
HINT_TAG_IS_LIST:
  en: "It is a list: repeat something with {opener}."
  de: "Das ist eine Liste: Wiederholen Sie einen Abschnitt mit {opener}."
HINT_TAG_IS_GROUP:
  en: "It is a group: name one of its parts ({parts})."
  de: "Das ist eine Gruppe: Nennen Sie einen ihrer Teile ({parts})."
TAG_NOT_A_LIST:
  en: "{name} is not a list. Use #if to show something only when it has a value."
  de: "{name} ist keine Liste. Verwenden Sie #if, um etwas nur dann zu zeigen, wenn ein Wert vorliegt."
TEMPLATE_NOTE_MISSING:
  en: This note mark has no note of its own, or stands outside the main text. Delete it.
  de: Zu diesem Fuß- oder Endnotenzeichen gibt es keine eigene Anmerkung, oder es steht außerhalb des Haupttexts. Löschen Sie es.
HINT_TAG_IS_CURRENT_ITEM:
  en: "It stands for the current item, so put it inside an #each block."
  de: "Er steht für den jeweiligen Eintrag einer Liste. Setzen Sie ihn in einen #each-Block."
HINT_TAG_BELONGS_TO_LIST:
  en: It belongs to the items of a list, so put it inside {opener}.
  de: Er gehört zu den Einträgen einer Liste. Setzen Sie ihn in den Block {opener}.
HINT_REMOVE_TAG:
  en: Remove it.
  de: Entfernen Sie ihn.
HINT_NEAREST_TAG:
  en: Did you mean {name}?
  de: Meinten Sie {name}?
BLOCKS_TOO_DEEP:
  en: More than {most} blocks are open here. Close some, or nest fewer.
  de: Hier sind mehr als {most} Blöcke zugleich geöffnet. Schließen Sie einige, oder verschachteln Sie weniger.
BLOCK_ELSE_MISPLACED:
  en: This {{#else}} is outside any block, or the second in its block. Remove it.
  de: Dieses {{#else}} steht in keinem Block oder ist das zweite in seinem Block. Entfernen Sie es.
BLOCK_UNCLOSED:
  en: "{opener} is never closed. Add {closer} where the block ends."
  de: "{opener} wird nicht geschlossen. Ergänzen Sie {closer} am Ende des Blocks."
BLOCK_UNOPENED:
  en: "{closer} closes nothing. Remove it, or add the #{keyword} tag that it belongs to."
  de: "Zu {closer} fehlt der Anfang. Ergänzen Sie das zugehörige #{keyword}, oder entfernen Sie {closer}."
BLOCKS_CROSS:
  en: "{closer} comes while {inner} is still open. Blocks must not cross: put {innerCloser} first."
  de: "Bei {closer} ist {inner} noch geöffnet. Blöcke dürfen sich nicht überkreuzen: Setzen Sie {innerCloser} davor."
BLOCK_MISPLACED:
  en: >-
    {opener} and its {closer} do not enclose whole paragraphs or rows. Put both in one cell or text box, both outside it, or open in a row's first
    cell and close in the last cell of that row or a later one.
  de: >-
    {opener} und {closer} umschließen keine ganzen Absätze oder Tabellenzeilen. Setzen Sie beide in dieselbe Zelle oder dasselbe Textfeld oder beide
    nach außen. Für ganze Zeilen beginnt der Block in der ersten Zelle einer Zeile und endet in der letzten Zelle dieser oder einer späteren.
BLOCK_SPLITS_FIELD:
  en: This block holds only part of a field, such as a link or a page number. Move its tags outside the field.
  de: >-
    Dieser Block enthält nur einen Teil eines Feldes, etwa eines Links oder einer Seitenzahl. Setzen Sie Anfang und Ende des Blocks außerhalb des
    Feldes.

# Limits on a filled document
TEMPLATE_TOO_MANY_REPETITIONS:
  en: Its loops repeat more than {most} times. Nest fewer of them.
  de: Die Blöcke der Vorlage wiederholen sich mehr als {most} Mal. Verschachteln Sie weniger davon.
TEMPLATE_TOO_MANY_CHARTS:
  en: The document would have more than {most} charts. Move the chart out of its loop.
  de: "Das Dokument hätte mehr als {most} Diagramme. Nehmen Sie das Diagramm aus seinem #each-Block heraus."
TEMPLATE_RESULT_TOO_LARGE:
  en: The document grows beyond {megabytes} MB. Repeat less of it.
  de: Das Dokument würde größer als {megabytes} MB. Wiederholen Sie weniger Inhalt.

# Warnings: what was changed
TEMPLATE_REMARK_AT:
  en: "{place}: {text}"
  de: "{place}: {text}"
TEMPLATE_FIELD_DROPPED:
  en: The field {field} is left out, since nothing fills it in a generated document. Put a tag or fixed text in its place.
  de: >-
    Das Feld {field} entfällt, weil es sich in einem erzeugten Dokument nicht füllen lässt. Ersetzen Sie es durch einen Platzhalter
    oder festen Text.
TEMPLATE_FIELD_FROZEN:
  en: The field {field} is printed as it reads now, and is never updated. If that suits every document, type it as text.
  de: >-
    Das Feld {field} wird mit seinem jetzigen Inhalt gedruckt und nie aktualisiert. Passt er für jedes Dokument, schreiben Sie ihn als
    Text.
TEMPLATE_PROMPT_DROPPED:
  en: This content control still shows its prompt, which is left out. Fill it in or delete it.
  de: Dieses Inhaltssteuerelement zeigt noch seine Eingabeaufforderung; sie entfällt. Füllen Sie es aus, oder löschen Sie es.
TEMPLATE_DATE_PICKED:
  en: >-
    This date was picked from a calendar and is the same in every document. For the day of issue, insert a date field or its tag.
  de: >-
    Dieses Datum wurde im Kalender gewählt und ist in jedem Dokument gleich. Für den Ausstellungstag fügen Sie ein Datumsfeld oder den
    Platzhalter ein.
TEMPLATE_ATTACHMENT_DROPPED:
  en: A file is embedded as an icon. Documents show the icon and do not carry the file. Delete it.
  de: Eine Datei ist als Symbol eingebettet. Dokumente zeigen nur das Symbol und enthalten die Datei nicht. Löschen Sie es.
TEMPLATE_BOX_MOVED:
  en: >-
    This text box reaches over the paper's edge and is moved onto the page. Check that it covers nothing, and move it there yourself.
  de: >-
    Dieses Textfeld ragt über den Papierrand und wird auf die Seite gerückt. Prüfen Sie, dass es nichts verdeckt, und verschieben Sie
    es selbst.
TEMPLATE_PICTURE_RESCUED:
  en: >-
    A picture is anchored within the draft's note, and is shown in final documents too. Drag its anchor out of the block. If only
    drafts are to show it, write "Entwurf" in its alternative text.
  de: >-
    Ein Bild ist im Entwurfsvermerk verankert und wird auch in Endfassungen gezeigt. Ziehen Sie seinen Anker aus dem Block. Soll es
    nur in Entwürfen stehen, schreiben Sie „Entwurf“ in seinen Alternativtext.
TAG_WITH_WRONG_BRACES:
  en: "{typed} is read as {tag}. Write it with two braces on each side."
  de: "{typed} wird als {tag} gelesen. Schreiben Sie auf jeder Seite zwei geschweifte Klammern."
TAG_IN_WATERMARK:
  en: "The watermark {words} is left out, since its tags cannot be filled. Use tags for text, within at most one #if."
  de: >-
    Das Wasserzeichen {words} entfällt, weil sich seine Platzhalter nicht füllen lassen. Verwenden Sie Platzhalter für Text und
    höchstens ein #if darum.

# Warnings: what is doubtful
TEMPLATE_PICTURE_IN_DRAFT_ONLY:
  en: This block has a picture that only drafts show. Move it out, or write "Entwurf" in its alternative text if that is meant.
  de: >-
    Dieser Block enthält ein Bild, das nur Entwürfe zeigen. Nehmen Sie es heraus, oder schreiben Sie „Entwurf“ in seinen
    Alternativtext, wenn das gewollt ist.
TEMPLATE_STRAY_WORDS:
  en: >-
    "{words}" looks like a note or a placeholder, and is printed in final documents as it stands. Delete it, or write a tag in its
    place.
  de: >-
    „{words}“ sieht nach einer Notiz oder einem Platzhalter aus und wird so in Endfassungen gedruckt. Löschen Sie es, oder setzen Sie
    einen gültigen Platzhalter ein.
TEMPLATE_FIXED_WATERMARK:
  en: The watermark "{words}" stands in final documents too. Remove it, or give it the draft's tag as its text.
  de: >-
    Das Wasserzeichen „{words}“ steht auch in Endfassungen. Entfernen Sie es, oder geben Sie ihm den Platzhalter des Entwurfs als
    Text.
TAG_IN_DIAGRAM:
  en: A chart, a SmartArt graphic or a list's numbering has a tag, which is printed unfilled. Move it into ordinary text.
  de: >-
    Ein Diagramm, eine SmartArt-Grafik oder eine Nummerierung enthält einen Platzhalter, der ungefüllt gedruckt wird. Verschieben Sie
    ihn in gewöhnlichen Text.
TEMPLATE_ADDRESS_OUTSIDE_WINDOW:
  en: >-
    The address begins about {millimetres} mm below the paper's edge, and may miss the envelope's window. DIN 5008 has it at 45 or 63
    mm. Change what stands above it, or let a tall logo float behind the text.
  de: >-
    Die Anschrift beginnt etwa {millimetres} mm unter dem Papierrand und liegt womöglich nicht im Umschlagfenster. DIN 5008 sieht 45
    oder 63 mm vor. Ändern Sie, was darüber steht, oder legen Sie ein hohes Logo hinter den Text.
TEMPLATE_DIRECTION_FIXED:
  en: >-
    {amount} has no sign, and here it always reads as "{reading}". A document for which that is wrong cannot be final. Write {label}
    beside it.
  de: >-
    {amount} hat kein Vorzeichen und liest sich hier immer als „{reading}“. Wo das nicht stimmt, ist keine Endfassung möglich.
    Schreiben Sie {label} daneben.
TEXT_OFF_PAGE:
  en: This text lies outside the page or its cell, and counts as not shown. Move its box, or lessen its indent.
  de: >-
    Dieser Text liegt außerhalb der Seite oder seiner Zelle und gilt als nicht gezeigt. Verschieben Sie das Textfeld, oder verringern
    Sie den Einzug.
TEXT_BLENDS_IN:
  en: This text has nearly the colour of its background, and counts as not shown. Give it another colour, or delete it.
  de: >-
    Dieser Text hat fast die Farbe seines Hintergrunds und gilt als nicht gezeigt. Geben Sie ihm eine andere Farbe, oder löschen Sie
    ihn.
TEXT_TOO_SMALL:
  en: This text is smaller than 5 points or squeezed together, and counts as not shown. Enlarge it.
  de: Dieser Text ist kleiner als 5 Punkt oder stark gestaucht und gilt als nicht gezeigt. Vergrößern Sie ihn.
TEXT_STRUCK_OUT:
  en: This text is struck out, and counts as not shown. Remove the line, or delete the text.
  de: Dieser Text ist durchgestrichen und gilt als nicht gezeigt. Heben Sie das auf, oder löschen Sie ihn.
TEXT_IN_SYMBOL_FONT:
  en: The font {font} prints signs in place of letters, so this value counts as not shown. Choose another font.
  de: Die Schriftart {font} druckt Symbole statt Buchstaben; der Wert gilt als nicht gezeigt. Wählen Sie eine andere Schriftart.
TEXT_ON_PICTURE:
  en: >-
    This light text can be read only if a dark picture or shape lies behind it. Look at a specimen, or shade its paragraph or cell.
  de: >-
    Dieser helle Text ist nur lesbar, wenn ein dunkles Bild oder eine dunkle Form dahinterliegt. Prüfen Sie ein Muster, oder
    schattieren Sie den Absatz oder die Zelle.
TEXT_FAINT:
  en: This text stands out little from its background. Choose a colour with a contrast of at least 3 to 1.
  de: Dieser Text hebt sich kaum vom Hintergrund ab. Wählen Sie eine Farbe mit einem Kontrast von mindestens 3 zu 1.
TEXT_SMALL:
  en: This text is smaller than 6 points, and hard to read. Enlarge it.
  de: Dieser Text ist kleiner als 6 Punkt und schwer zu lesen. Vergrößern Sie ihn.
TEXT_HIGHLIGHTED:
  en: This text is highlighted, in final documents too. Remove the highlight; for a lasting colour, use shading.
  de: >-
    Dieser Text ist mit dem Textmarker hervorgehoben, auch in Endfassungen. Entfernen Sie die Hervorhebung; für bleibende Farbe gibt
    es die Schattierung.
TEMPLATE_LIST_IN_BOX:
  en: >-
    This list stands in a text box or frame, which cannot continue on the next page. A long list would be cut off. Move it into the
    text or a table.
  de: >-
    Diese Liste steht in einem Textfeld oder Rahmen, der nicht auf der nächsten Seite weitergehen kann. Eine lange Liste würde
    abgeschnitten. Verschieben Sie sie in den Text oder eine Tabelle.
TEMPLATE_SHAPE_COVERS:
  en: >-
    A picture or shape floats in front of the text here, and may cover some of it once values are filled in. Put it behind the text or
    in line with it.
  de: >-
    Hier liegt ein Bild oder eine Form vor dem Text und kann ihn verdecken, sobald die Werte eingesetzt sind. Wählen Sie als
    Textumbruch „Hinter den Text“ oder „Mit Text in Zeile“.
TEMPLATE_TABLE_FITTED:
  en: This table reaches over the paper's edge and is fitted between the margins, where amounts may break. Make it narrower.
  de: >-
    Diese Tabelle ragt über den Papierrand und wird zwischen die Seitenränder eingepasst; Beträge können dabei umbrechen. Machen Sie
    sie schmaler.
TEMPLATE_BOX_WRAPPED:
  en: >-
    This text box grows with its values. The text is wrapped around it, but in a PDF it may still cover a table. Look at a specimen,
    or put its text into a table.
  de: >-
    Dieses Textfeld wächst mit seinen Werten. Der Text wird darum herumgeführt; im PDF kann es dennoch eine Tabelle verdecken. Prüfen
    Sie ein Muster, oder setzen Sie seinen Inhalt in eine Tabelle.
TEMPLATE_FONT_MISSING:
  en: >-
    The server lacks the font '{font}', so final documents from this template get no PDF, and drafts are set in another font. Install
    it, or use Arial.
  de: >-
    Auf dem Server fehlt die Schrift „{font}“. Endfassungen aus dieser Vorlage erhalten deshalb kein PDF, und Entwürfe werden in einer
    anderen Schrift gesetzt. Lassen Sie sie installieren, oder verwenden Sie Arial.
TEMPLATE_FONT_HAS_TWIN:
  en: "{missing} The free font {twin} serves too, since its letters are as wide."
  de: "{missing} Auch die freie Schrift {twin} genügt, da ihre Buchstaben gleich breit sind."
