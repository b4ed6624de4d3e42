# What is wrong with a request itself: its token, its size, its form.

DOWNLOAD_TEMPLATE_NOT_FOUND:
  en: There is no such template. Take its url from the API.
  de: Diese Vorlage gibt es nicht. Öffnen Sie sie aus der Liste der Vorlagen.
DOWNLOAD_CONTRACT_NOT_FOUND:
  en: There is no such contract. Check the number.
  de: Diesen Vertrag gibt es nicht. Prüfen Sie die Vertragsnummer.
DOWNLOAD_PERIOD_MISSING:
  en: Give the period, as in ?from=2025-01-01&to=2025-12-31.
  de: "Geben Sie den Zeitraum an, etwa so: ?from=2025-01-01&to=2025-12-31."
TOKEN_INVALID:
  en: The token has expired or is not valid. Get a new one, or send none.
  de: Die Anmeldung ist abgelaufen oder ungültig. Melden Sie sich neu an.
TOKEN_SENT_TWICE:
  en: The request has more than one Authorization header. Send one.
  de: Die Anfrage hat mehr als eine Kopfzeile Authorization. Senden Sie nur eine.
PROVIDER_UNAVAILABLE:
  en: The token cannot be checked, since its provider cannot be reached. Try again later.
  de: Der Anmeldedienst ist nicht erreichbar. Versuchen Sie es später noch einmal.
TOKEN_NEEDED:
  en: "This needs a token with the role {roles}. Send it as 'Authorization: Bearer …'."
  de: Dafür müssen Sie mit der Rolle {roles} angemeldet sein. Melden Sie sich an.
ROLE_NEEDED:
  en: This needs the role {roles}. Use a token that has it.
  de: Dafür brauchen Sie die Rolle {roles}. Melden Sie sich mit einem Zugang an, der sie hat.
FAULT_OF_OUR_OWN:
  en: HeatGraph failed to answer this, through a fault of its own. Its log says where.
  de: HeatGraph konnte wegen eines eigenen Fehlers nicht antworten. Das Protokoll nennt die Stelle.

TOO_MANY_REQUESTS:
  en: There were too many requests in this minute. Wait, and try again.
  de: In dieser Minute kamen zu viele Anfragen. Warten Sie, und versuchen Sie es noch einmal.
REQUEST_TOO_LARGE:
  en: The request is larger than {megabytes} MB. Split it.
  de: Die Anfrage ist größer als {megabytes} MB. Teilen Sie sie auf.
  en-staff: Staff may upload {upload} MB.
  de-staff: Hochladen können Sie bis zu {upload} MB.
REQUEST_TOO_COSTLY:
  en: The request costs more than {most}, or asks for too many values. Ask for smaller pages, or nest fewer lists.
  de: >-
    Die Anfrage übersteigt die Kostengrenze von {most} oder verlangt zu viele Werte. Fordern Sie kleinere Seiten oder weniger verschachtelte
    Listen an.
REQUEST_TOO_DEEP:
  en: The request is nested more than {most} deep. Split it.
  de: Die Anfrage ist mehr als {most} Ebenen tief. Teilen Sie sie auf.
REQUEST_TOO_MANY_FIELDS:
  en: The request has more than {most} fields. Split it.
  de: Die Anfrage hat mehr als {most} Felder. Teilen Sie sie auf.
REQUEST_TOO_MANY_MONTHS:
  en: This request calculates more than {most} months in all. Ask for shorter periods or smaller pages.
  de: Diese Anfrage berechnet insgesamt mehr als {most} Monate. Fordern Sie kürzere Zeiträume oder kleinere Seiten an.
REQUEST_TOO_SLOW:
  en: The request took too long, and was stopped. Ask for less at once.
  de: Die Anfrage dauerte zu lange und wurde abgebrochen. Fordern Sie weniger auf einmal an.
PAGE_TOO_LARGE:
  en: More than {most} items were asked for at once. Ask for them in pages.
  de: Es wurden mehr als {most} Einträge auf einmal angefordert. Fordern Sie sie seitenweise an.
LIST_TOO_LONG:
  en: "{field} has {count} items. Send {most} at most."
  de: Die Liste „{field}“ hat {count} Einträge. Senden Sie höchstens {most}.

HTTP_MALFORMED:
  en: The request is malformed. {cause}
  de: "Die Anfrage ist fehlerhaft. Der Webserver meldet: {cause}"
REQUEST_INVALID:
  en: "{detail}"
  de: Die Anfrage ist fehlerhaft. Vergleichen Sie sie mit dem Schema. {detail}
REQUEST_SYNTAX:
  en: The query cannot be read at line {line}, column {column}. {detail}
  de: Die Abfrage lässt sich in Zeile {line}, Spalte {column} nicht lesen. Prüfen Sie dort Klammern und Zeichen. {detail}
REQUEST_FIELD_UNKNOWN:
  en: The type {type} has no field '{field}'. Look it up in the schema.
  de: Der Typ {type} hat kein Feld „{field}“. Schlagen Sie im Schema nach.
REQUEST_ARGUMENT_UNKNOWN:
  en: There is no argument '{argument}' here. Look it up in the schema.
  de: Das Argument „{argument}“ gibt es hier nicht. Schlagen Sie im Schema nach.
REQUEST_VALUE_MISSING:
  en: "'{name}' is required. Give it a value."
  de: „{name}“ fehlt. Geben Sie einen Wert an.
REQUEST_VALUE_UNFIT:
  en: A value does not fit the type {type}. {detail}
  de: Ein Wert passt nicht zum Typ {type}. Prüfen Sie seine Schreibweise. {detail}
REQUEST_VARIABLE_UNFIT:
  en: The variable '{variable}' is missing or does not fit. {detail}
  de: Die Variable „{variable}“ fehlt oder passt nicht. Prüfen Sie ihren Typ und ihren Wert. {detail}
FIELD_WITHOUT_ANSWER:
  en: This field cannot be null, and has no answer. Another error says why.
  de: Dieses Feld darf nicht leer sein und hat keine Antwort. Den Grund nennt ein anderer Fehler.

SCALAR_UNREADABLE:
  en: "'{text}' is not a {type}. Write {expected}."
  de: „{text}“ lässt sich nicht als {type} lesen. Schreiben Sie {expected}.
SCALAR_DECIMAL:
  en: a number with a decimal point and at most 15 digits before the decimal sign and 12 after it
  de: eine Zahl mit Dezimalpunkt und höchstens 15 Stellen davor und 12 danach
SCALAR_UNIT:
  en: a unit such as {examples}
  de: eine Einheit wie {examples}
SCALAR_INDEX_PERIOD:
  en: a year, quarter, month or day, such as 2021, 2021-Q3, 2021-07 or 2021-07-01
  de: ein Jahr, ein Quartal, einen Monat oder einen Tag wie 2021, 2021-Q3, 2021-07 oder 2021-07-01
SCALAR_MONTH_DAY:
  en: a day of every year as month and day, such as 10-01
  de: Monat und Tag, etwa 10-01 für den 1. Oktober
REQUEST_TOO_INTRICATE:
  en: The request is nested too deeply, or has too many directives in one place, to be read. Simplify it.
  de: Die Anfrage ist zu tief verschachtelt oder hat zu viele Direktiven an einer Stelle. Vereinfachen Sie sie.
PAGE_FIRST_AND_LAST:
  en: A page has either the first items or the last. Give first or last, not both.
  de: Eine Seite enthält entweder die ersten oder die letzten Einträge. Geben Sie nur first oder nur last an.
SEARCH_TOO_LONG:
  en: A search has at most {most} words. Leave some out.
  de: Eine Suche hat höchstens {most} Wörter. Lassen Sie einige weg.
SCALAR_MONTH:
  en: a month, such as 2026-01
  de: einen Monat wie 2026-01
COUNTER_NEEDED:
  en: Give the counter of {meter} as {field}, and in no other field.
  de: Geben Sie den Stand für {meter} als {field} an, und in keinem anderen Feld.
OWN_FIGURE_INVALID:
  en: "{field} must be above zero."
  de: "{field} muss größer als null sein."
BATCH_SIZE:
  en: A batch has from 1 to {most} operations, and this one has {count}.
  de: Ein Stapel enthält 1 bis {most} Operationen, dieser aber {count}.
BATCH_ITEM_INVALID:
  en: Each item of a batch must be a JSON object with a query.
  de: Jeder Eintrag eines Stapels muss ein JSON-Objekt mit einer Abfrage sein.
VARIABLES_BATCHED:
  en: The variables must be one JSON object. Send one operation for each set of them.
  de: Die Variablen müssen ein einziges JSON-Objekt sein. Senden Sie je Satz eine eigene Operation.
SOCKET_TOO_BUSY:
  en: At most {most} operations may run on one socket at a time. End some first.
  de: Auf einer Verbindung laufen höchstens {most} Operationen zugleich. Beenden Sie zuerst einige.
TOO_MANY_WAITING:
  en: More than {most} of your costly queries are waiting for their turn. Send fewer at a time.
  de: Mehr als {most} Ihrer aufwendigen Abfragen warten auf ihre Ausführung. Senden Sie weniger zugleich.
LINK_INVALID:
  en: This link has expired or is incomplete. Reload the page that showed it, and try again.
  de: Dieser Link ist abgelaufen oder unvollständig. Laden Sie die Seite neu, auf der er stand, und versuchen Sie es noch einmal.
INBOX_CUSTOMER_NEEDED:
  en: "Say whose inbox is meant: give the customer's number."
  de: Geben Sie mit der Kundennummer an, wessen Postfach gemeint ist.
