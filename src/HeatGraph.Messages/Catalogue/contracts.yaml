# Changes that a contract or a network's yearly figures cannot take.

IDENTIFIER_INVALID:
  en: "{field} needs 1 to {most} characters, with no line break and no space at either end."
  de: Die Angabe „{field}“ braucht 1 bis {most} Zeichen, ohne Zeilenumbruch und ohne Leerzeichen am Anfang oder Ende.
CONTRACT_TEXT_INVALID:
  en: "{field} needs 1 to {most} characters, none of them NUL."
  de: Die Angabe „{field}“ braucht 1 bis {most} Zeichen und darf kein Nullzeichen enthalten.

TERMS_OVERLAP:
  en: Terms from {from} would overlap those that hold from {earlier}. Choose a later day, or correct or withdraw those.
  de: >-
    Vertragsdaten ab dem {from} würden sich mit denen ab dem {earlier} überschneiden. Wählen Sie einen späteren Tag, oder berichtigen
    Sie jene oder nehmen Sie sie zurück.
FIRST_TERMS_STAY:
  en: A contract's first terms cannot be withdrawn. Correct them instead.
  de: Die ersten Vertragsdaten lassen sich nicht zurücknehmen. Berichtigen Sie sie stattdessen.
TERMS_UNKNOWN:
  en: "No terms start on {from}. Use one of: {days}."
  de: "Am {from} beginnen keine Vertragsdaten. Zur Wahl stehen: {days}."
TERMS_OUTSIDE_CONTRACT:
  en: Terms from {from} are outside the contract, which runs from {term}. Move or withdraw them.
  de: Die Vertragsdaten ab dem {from} liegen außerhalb der Laufzeit vom {term}. Verschieben Sie sie oder nehmen Sie sie zurück.

AGREED_PRICE_UNKNOWN:
  en: No price of '{component}' is agreed for {day}. Check both.
  de: Für „{component}“ ist am {day} kein Preis vereinbart. Prüfen Sie beides.
AGREED_COMPONENT_UNKNOWN:
  en: The tariff has no component '{key}'. {hint}
  de: Der Tarif hat keinen Preisbestandteil „{key}“. {hint}
AGREED_IN_OTHER_UNIT:
  en: >-
    {component} is charged in {unit}, but its price from {from} is agreed in {given}. Agree it in that unit or, before a change of
    tariff, end it.
  de: >-
    „{component}“ wird in {unit} berechnet, der Preis ab dem {from} ist aber in {given} vereinbart. Vereinbaren Sie ihn in der Einheit
    des Tarifs oder beenden Sie ihn vor dem Tarifwechsel.
AGREED_PRICE_NEGATIVE:
  en: The agreed price is {net}. Give one of 0 or more.
  de: Der vereinbarte Preis ist {net}. Geben Sie 0 oder mehr an.
AGREED_PRICES_OVERLAP:
  en: Prices of {component} agreed from {first} and from {second} overlap. End one first.
  de: Die für „{component}“ vereinbarten Preise vom {first} und vom {second} überschneiden sich. Beenden Sie zuerst einen.

TWO_INSTALMENTS_ON_A_DAY:
  en: "There are two instalments on {day}: {first} and {second}. Give each its own reference, or keep one."
  de: >-
    Am {day} gibt es zwei Abschläge: {first} und {second}. Geben Sie jedem einen eigenen Verwendungszweck oder behalten Sie nur einen.
INSTALMENT_UNKNOWN:
  en: There is no such instalment on {day}. Check the day and the reference.
  de: Am {day} gibt es keinen solchen Abschlag. Prüfen Sie den Tag und den Verwendungszweck.
INSTALMENT_NOT_IN_CENTS:
  en: "{amount} is not a whole number of cents. Give euros with two decimals."
  de: "{amount} ist kein Betrag in ganzen Cent. Geben Sie Euro mit zwei Nachkommastellen an."
INSTALMENT_OUTSIDE_CONTRACT:
  en: An instalment on {day} is far outside the contract's term, {term}. Give the day that it counts for.
  de: Ein Abschlag am {day} liegt weit außerhalb der Laufzeit vom {term}. Geben Sie den Tag an, für den er zählt.

MeterKind.Heat:
  en: heat meter
  de: Wärmezähler
MeterKind.HotWater:
  en: hot-water meter
  de: Warmwasserzähler
# In German a meter is always the object of "für" or of a verb.
METER_WITHOUT_NUMBER:
  en: the {kind}
  de: den {kind}
METER_NUMBERED:
  en: meter {number}
  de: den Zähler {number}
METER_UNKNOWN:
  en: Contract {contract} has no meter '{number}'. {hint}
  de: Der Vertrag {contract} hat keinen Zähler „{number}“. {hint}
NO_METER_ON_DAY:
  en: Contract {contract} has no {kind} on {day}.
  de: Der Vertrag {contract} hat am {day} keinen {kind}.
  en-staff: Install one.
  de-staff: Erfassen Sie den Einbau.
METER_AMBIGUOUS:
  en: "On {day} this could be any of: {meters}. Name the meter."
  de: Am {day} könnte das {meters} betreffen. Nennen Sie die Zählernummer.
METER_INSTALLED_TWICE:
  en: The contract has {meter} already. Give the new meter's own number.
  de: Der Vertrag hat {meter} schon. Geben Sie die Nummer des neuen Zählers an.
METER_REMOVED_ALREADY:
  en: The contract lost {meter} on {day} already. Name another meter.
  de: Für {meter} ist schon der Ausbau am {day} erfasst. Nennen Sie einen anderen Zähler.

READING_IN_THE_FUTURE:
  en: A reading of {day} lies in the future. Check the year, or record it on that day.
  de: Ein Zählerstand vom {day} liegt in der Zukunft. Prüfen Sie das Jahr oder tragen Sie ihn an diesem Tag ein.
READING_UNKNOWN:
  en: There is no reading of {meter} on {day}. Check the day, or record one.
  de: Für {meter} gibt es am {day} keinen Stand. Prüfen Sie den Tag oder tragen Sie einen ein.
READING_IN_OTHER_UNIT:
  en: Give {unit} for {meter}, which is what it counts.
  de: Geben Sie den Stand für {meter} in {unit} an; darin zählt er.
READING_OF_IDLE_METER:
  en: A reading on {day} is outside the days on which {meter} serves this contract. Check the day, or withdraw the reading.
  de: Am {day} nutzt dieser Vertrag {meter} nicht. Prüfen Sie den Tag oder nehmen Sie den Zählerstand zurück.
READING_OUTSIDE_SERVICE:
  en: >-
    A reading on {day} is outside the days on which {meter} serves this contract ({days}). Check the day, or withdraw the reading.
  de: >-
    Am {day} nutzt dieser Vertrag {meter} nicht, sondern nur vom {days}. Prüfen Sie den Tag oder nehmen Sie den Zählerstand zurück.
COUNTER_OUT_OF_RANGE:
  en: The reading of {day} is {value}. Give the counter, from 0 to 12 digits.
  de: Der Zählerstand vom {day} ist {value}. Geben Sie einen Stand ab 0 mit höchstens 12 Stellen an.
COUNTER_FALLS:
  en: >-
    The counter of {meter} falls from {from} on {firstDay} to {to} on {day}. Correct one of them, or record the change of meter first.
  de: >-
    Der Stand für {meter} fällt von {from} am {firstDay} auf {to} am {day}. Berichtigen Sie einen der beiden oder erfassen Sie zuerst
    den Zählerwechsel.
TWO_READINGS_ON_A_DAY:
  en: "There are two readings of {meter} on {day}: {first} and {second}. Give one, or correct the stored one."
  de: >-
    Für {meter} gibt es am {day} zwei Stände: {first} und {second}. Geben Sie nur einen an oder berichtigen Sie den gespeicherten.
ESTIMATED_VALUE:
  en: "{value} (estimated)"
  de: "{value} (geschätzt)"

QUALITY_YEAR_OUT_OF_RANGE:
  en: "{year} is out of range. Give a year from {first} to {last}."
  de: Mit dem Jahr {year} lässt sich nicht rechnen. Geben Sie ein Jahr von {first} bis {last} an.
SHARE_LISTED_TWICE:
  en: "'{name}' is listed twice. Give it once."
  de: „{name}“ steht zweimal da. Geben Sie es nur einmal an.
QUALITY_FIGURE_NEGATIVE:
  en: "{value} is negative. Give a figure of 0 or more."
  de: "{value} ist negativ. Geben Sie 0 oder mehr an."
QUALITY_FIGURE_OUT_OF_RANGE:
  en: "{value} is out of range. Give a figure from 0 to {most}."
  de: "{value} ist nicht möglich. Geben Sie einen Wert von 0 bis {most} an."
# Measured figures and own base prices
MEASUREMENTS_OVERLAP:
  en: "'{key}' has a figure for {first}, which overlaps {second}. To correct it give exactly its days, or withdraw it first."
  de: >-
    Für „{key}“ gibt es einen Messwert für {first}, der sich mit {second} überschneidet. Geben Sie zum Berichtigen genau seine Tage
    an, oder ziehen Sie ihn zuerst zurück.
MEASUREMENT_UNKNOWN:
  en: There is no measured figure '{key}' for {day}.
  de: Für den {day} gibt es keinen Messwert „{key}“.
MEASUREMENT_INVALID:
  en: A figure for '{key}' needs a last day, and a value from zero up with at most 15 digits.
  de: Ein Messwert für „{key}“ braucht einen letzten Tag und einen Wert ab null mit höchstens 15 Stellen.
NOT_A_MEASURED_ATTRIBUTE:
  en: The contract's tariff has no measured attribute '{key}'. {hint}
  de: Der Tarif des Vertrags kennt keine Messgröße „{key}“. {hint}
ATTRIBUTE_IS_MEASURED:
  en: "'{key}' is measured for each period. Leave it out of the terms, and record it as a measured figure."
  de: „{key}“ wird je Zeitraum gemessen. Lassen Sie es bei den Merkmalen weg, und erfassen Sie es als Messwert.
AGREED_BASE_WITHOUT_CLAUSE:
  en: On those days {component} has no clause that a net base price could be put into. Agree a fixed price instead.
  de: >-
    {component}: An diesen Tagen gibt es keine Klausel, in die sich ein Netto-Basispreis einsetzen ließe. Vereinbaren Sie einen festen
    Preis.
MEASUREMENT_IN_THE_FUTURE:
  en: The period from {from} has not begun, so nothing can have been measured in it. Check the date.
  de: Der Zeitraum ab dem {from} hat noch nicht begonnen; darin kann nichts gemessen sein. Prüfen Sie das Datum.
ROW_MEASURED_IN_OTHER_UNIT:
  en: The tariff does not keep '{figure}' in {given}. Give the figure in the unit of the tariff's attribute.
  de: Der Tarif führt „{figure}“ nicht in {given}. Geben Sie den Wert in der Einheit des Merkmals an.
LISTED_PRICE_IS_NOT_BILLED:
  en: "{component} is only listed, so no agreed price, minimum or surcharge can apply to it. Name the price that is billed."
  de: >-
    „{component}“ wird nur ausgewiesen; vereinbarte Preise, Mindestmengen und Zuschläge wirken darauf nicht. Nennen Sie den Preis, der
    berechnet wird.
EMAIL_INVALID:
  en: "'{text}' is no e-mail address. Give one address, such as name@example.de, without a name or spaces."
  de: „{text}“ ist keine E-Mail-Adresse. Geben Sie genau eine Adresse wie name@example.de an, ohne Namen und Leerzeichen.
CHANNEL_NEEDS_EMAIL:
  en: Customer {customer} is to get mails, but has no e-mail address. Give one, or choose post.
  de: >-
    Zur Kundennummer {customer} ist E-Mail oder Portal gewählt, aber keine E-Mail-Adresse hinterlegt. Geben Sie eine an oder wählen
    Sie den Postweg.
MOVE_NEEDS_READING:
  en: There is no reading of {meter} for {day}, the last day. Give its counter, as an estimate if need be.
  de: Für den letzten Tag, den {day}, fehlt ein Stand ({meter}). Geben Sie ihn an, notfalls geschätzt.
MOVE_WITHOUT_ADDRESS:
  en: >-
    Whoever moves out has no other postal address, so their last bill would go to the place that they have left. Give their new address.
  de: >-
    Wer auszieht, hat keine andere Postanschrift. Die letzte Abrechnung ginge also an die verlassene Lieferstelle. Geben Sie die neue
    Anschrift an.
MOVE_BEFORE_LATER_CHANGE:
  en: >-
    The contract has a new meter or new terms from {day}, after the move. Undo that change, record the move, and enter it again for
    the new contract.
  de: >-
    Der Vertrag hat ab dem {day}, also nach dem Umzug, einen neuen Zähler oder neue Vertragsdaten. Nehmen Sie diese Änderung im
    Verlauf zurück, erfassen Sie den Umzug und tragen Sie sie beim neuen Vertrag wieder ein.
