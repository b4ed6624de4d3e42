# The supplier's look.

LOGO_UNREADABLE:
  en: The logo is not a whole PNG or JPEG file. Export it again in one of these formats.
  de: Das Logo ist keine vollständige PNG- oder JPEG-Datei. Speichern Sie es erneut in einem dieser Formate.
LOGO_TOO_LARGE:
  en: A logo may have {megabytes} MB and {megapixels} million pixels at most. Export it about 1,500 pixels wide.
  de: >-
    Ein Logo darf höchstens {megabytes} MB und {megapixels} Millionen Bildpunkte haben. Speichern Sie es etwa 1.500 Bildpunkte breit.
LOGO_TOO_SMALL:
  en: >-
    With {width} × {height} pixels, one side of the logo would be under {least} mm on paper. Use a larger or a more compact version.
  de: >-
    Mit {width} × {height} Bildpunkten wäre eine Seite des Logos auf Papier kürzer als {least} mm. Nehmen Sie eine größere oder eine
    gedrungenere Fassung.
LOGO_BLANK:
  en: The logo cannot be seen on white paper. Use the version for light grounds.
  de: Das Logo ist auf weißem Papier nicht zu sehen. Nehmen Sie die Fassung für hellen Grund.
LOGO_BLURRED:
  en: The logo is printed at {dpi} dpi, and will look blurred. Use a version with more pixels.
  de: Das Logo wird mit {dpi} dpi gedruckt und wirkt dann unscharf. Nehmen Sie eine Fassung mit mehr Bildpunkten.
LOGO_GIVEN_AND_REMOVED:
  en: A logo is given and is also to be removed. Choose one of the two.
  de: Ein Logo ist angegeben und soll zugleich entfernt werden. Wählen Sie eines von beiden.
LOOK_COLOUR_UNREADABLE:
  en: "'{text}' is not a colour. Write six hex digits, such as #1F4E79."
  de: "„{text}“ ist keine Farbe. Schreiben Sie sechs Hexadezimalziffern, etwa #1F4E79."
LOOK_LINE_UNFIT:
  en: "'{text}' does not fit on a line. Write at most {most} characters, without tabs or control characters."
  de: „{text}“ passt nicht in eine Zeile. Schreiben Sie höchstens {most} Zeichen, ohne Tabulatoren und Steuerzeichen.
LOOK_FOOTER_TOO_LONG:
  en: The footer has room for {most} lines. Join some, or leave some out.
  de: In der Fußzeile ist Platz für {most} Zeilen. Fassen Sie Zeilen zusammen oder lassen Sie welche weg.
LOOK_LINK_UNFIT:
  en: "'{text}' is not a public web address. Write it in full, starting with https:// or http://, and without a user name."
  de: >-
    „{text}“ ist keine öffentliche Internetadresse. Schreiben Sie sie vollständig, mit https:// oder http:// am Anfang und ohne
    Benutzernamen.
LOOK_CHANGED_MEANWHILE:
  en: The look has changed since version {expected} was read, and is now version {version}. Load it again, and repeat your change.
  de: >-
    Das Erscheinungsbild wurde inzwischen geändert (Stand {version} statt {expected}). Laden Sie es neu und wiederholen Sie Ihre
    Änderung.
LOOK_TEXT_DARKENED:
  en: >-
    Text in {colour} would be hard to read, so headings, links and table heads get the darker {shade}. Choose a darker colour to have
    it exactly.
  de: >-
    Schrift in {colour} wäre schwer zu lesen. Überschriften, Links und Tabellenköpfe erhalten deshalb das dunklere {shade}. Eine
    dunklere Farbe wird unverändert übernommen.
LOOK_CHARTS_DARKENED:
  en: Charts in {colour} would be hard to see, so they get the darker {shade}. Decorative rules keep the colour as it is.
  de: >-
    Diagramme in {colour} wären schwer zu erkennen und erhalten deshalb das dunklere {shade}. Zierlinien behalten die Farbe
    unverändert.
LOOK_SAMPLE_NEEDS_NETWORK:
  en: A sample is a network's price sheet, and there is no network yet. Import one first.
  de: Ein Muster ist das Preisblatt eines Netzes, und es gibt noch keines. Laden Sie zuerst ein Netz.
LOOK_IS_BUILT_IN:
  en: The built-in look.
  de: Das mitgelieferte Erscheinungsbild.
LOOK_OF_ALL:
  en: "The look of all networks that have none of their own:"
  de: "Das Erscheinungsbild aller Netze, die kein eigenes haben:"
LOOK_OF_NETWORK:
  en: "The own look of {network}:"
  de: "Das eigene Erscheinungsbild von {network}:"
