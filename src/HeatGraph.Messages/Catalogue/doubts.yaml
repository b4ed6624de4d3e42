# Figures that are hardly possible, or unusual.

INDEX_VALUE_JUMPS:
  en: Index {index} has {value} for {period}, but {usual} for {other}. Check the decimal sign, the unit and the base year.
  de: Der Index {index} steht für {period} bei {value}, für {other} aber bei {usual}. Prüfen Sie Komma, Einheit und Basisjahr.
BASE_VALUE_FAR_OFF:
  en: >-
    The base value of {symbol} in {component} is {value}, but '{index}' runs from {lowest} to {highest}. Check the decimal sign, the
    unit and any chain factor.
  de: >-
    {component}: Der Basiswert von {symbol} ist {value}, „{index}“ liegt aber zwischen {lowest} und {highest}. Prüfen Sie Komma,
    Einheit und Verkettungsfaktor.
BASE_VALUES_SWAPPED:
  en: >-
    On {day}, {first} of {component} is {value} and {second} is {other}, so each has the other's base value. Swap the two base values.
  de: >-
    {component}: Am {day} ist {first} {value} und {second} {other}; jeder hat also den Basiswert des anderen. Tauschen Sie die beiden
    Basiswerte.
BASE_PRICE_NOT_REACHED:
  en: >-
    On its base date, {day}, the clause of {component} gives {result} instead of {expected}. Check the base values, the windows and
    the base date.
  de: >-
    {component}: Zum Preisstand {day} ergibt die Klausel {result} statt {expected}. Prüfen Sie Basiswerte, Bezugszeiträume und
    Preisstand.
PRICE_FALLS_WITH_INDEX:
  en: "{component} falls when {symbol} rises. Check whether a ratio is upside down or a sign is wrong."
  de: >-
    {component}: Der Preis sinkt, wenn {symbol} steigt. Prüfen Sie, ob ein Bruch auf dem Kopf steht oder ein Vorzeichen falsch ist.

PRICE_ABOVE_MARKET:
  en: >-
    From {from}, {component} is {net} {unit}. Hardly any supplier charges more than {limit} {limitUnit}. Check the decimal sign and
    the unit.
  de: >-
    {component}: Ab dem {from} beträgt der Preis {net} {unit}. Mehr als {limit} {limitUnit} verlangt kaum ein Versorger. Prüfen Sie
    Komma und Einheit.
PRICE_BELOW_MARKET:
  en: >-
    From {from}, {component} is {net} {unit}. Hardly any supplier charges less than {limit} {limitUnit}. Check the decimal sign and
    the unit.
  de: >-
    {component}: Ab dem {from} beträgt der Preis {net} {unit}. Weniger als {limit} {limitUnit} verlangt kaum ein Versorger. Prüfen Sie
    Komma und Einheit.
PRICE_MAY_BE_THOUSANDS:
  en: >-
    {component} is read as {amount} euros, since a point is a decimal sign. If {meant} is meant, leave the point out; else give two
    decimals.
  de: >-
    {component}: Gelesen werden {amount} Euro, denn der Punkt gilt als Komma. Sind {meant} Euro gemeint, lassen Sie den Punkt weg;
    sonst geben Sie zwei Nachkommastellen an.
ROW_PRICES_FAR_APART:
  en: "{component} is {first} for '{firstRow}', but {second} for '{secondRow}'. Check the decimal signs."
  de: "{component}: Für „{firstRow}“ gilt {first}, für „{secondRow}“ aber {second}. Prüfen Sie die Kommas."
PRICE_JUMPS:
  en: On {day}, {component} goes from {before} to {after} {unit} without its clause. Check the decimal sign and the unit.
  de: "{component}: Am {day} springt der Preis ohne Klausel von {before} auf {after} {unit}. Prüfen Sie Komma und Einheit."
VAT_RATE_UNKNOWN:
  en: "{component} has {percent} % VAT, which is no German rate. Check it."
  de: "{component}: {percent} % sind kein deutscher Umsatzsteuersatz. Prüfen Sie den Satz."
MULTIPLIER_OUTSIDE_MARKET:
  en: "For '{row}', {percent} % of {component} is charged. Give the whole percentage: 100 is the full price."
  de: >-
    {component}: Für „{row}“ werden {percent} % des Preises berechnet. Geben Sie den ganzen Prozentsatz an; 100 ist der volle Preis.
SURCHARGE_OUTSIDE_MARKET:
  en: The surcharge '{surcharge}' is {percent} % of the whole bill. Check the decimal sign.
  de: „{surcharge}“ macht {percent} % der ganzen Abrechnung aus. Prüfen Sie das Komma.
ALL_IN_OUTSIDE_MARKET:
  en: >-
    From {from}, a typical customer of {kw} kW pays {cents} ct/kWh in all under tariff '{tariff}'. The market lies between {least} and
    {most}. Check each price and its unit.
  de: >-
    Im Tarif „{tariff}“ zahlt ein typischer Kunde mit {kw} kW ab dem {from} insgesamt {cents} ct/kWh. Der Markt liegt zwischen {least}
    und {most}. Prüfen Sie jeden Preis und seine Einheit.
RUNNING_CHARGE_IS_ONE_OFF:
  en: >-
    {component} is in {unit}, so it is a one-off charge and on no bill. Add /year or /month to its unit, or say "einmalig" in its
    note.
  de: >-
    {component}: Mit der Einheit {unit} ist das ein einmaliger Preis, der auf keiner Abrechnung steht. Ergänzen Sie „/Jahr“ oder
    „/Monat“, oder schreiben Sie „einmalig“ in den Hinweis.
ONE_OFF_CHARGE_RUNS:
  en: "{component} is in {unit}, so it is on every bill. If it is due once, leave the period out of its unit."
  de: >-
    {component}: Mit der Einheit {unit} steht der Preis auf jeder Abrechnung. Fällt er nur einmal an, lassen Sie den Zeitraum in
    der Einheit weg.
CONSTANT_JUMPS:
  en: On {day}, {symbol} of {component} goes from {before} to {after}. Check the decimal signs.
  de: "{component}: Am {day} springt {symbol} von {before} auf {after}. Prüfen Sie die Kommas."
LIMIT_NOT_IN_KWH:
  en: The first row of {component} ends at {limit} kWh a year. If the sheet has MWh, write the unit beside each limit.
  de: "{component}: Die erste Stufe endet bei {limit} kWh im Jahr. Nennt das Preisblatt MWh, schreiben Sie die Einheit hinter jede Grenze."
LIMIT_NOT_IN_KW:
  en: The first row of {component} ends at {limit} kW. If the sheet has MW or W, give the limits in kW.
  de: "{component}: Die erste Stufe endet bei {limit} kW. Nennt das Preisblatt MW oder W, geben Sie die Grenzen in kW an."
NO_ENERGY_PRICE:
  en: Tariff '{tariff}' has no energy price from {days}, so the heat itself is free. Add one, or end the tariff.
  de: >-
    Der Tarif „{tariff}“ hat vom {days} keinen Arbeitspreis; die Wärme selbst wäre kostenlos. Ergänzen Sie ihn oder beenden Sie den
    Tarif.

ENERGY_FIGURE_IMPOSSIBLE:
  en: For {year}, the {figure} is {value}. More than {most} is hardly possible. Check the decimal sign and the unit.
  de: Für {year} ist die Angabe „{figure}“ {value}. Mehr als {most} ist kaum möglich. Prüfen Sie Komma und Einheit.
EnergyFigure.GramsPerKwh:
  en: emission in g/kWh
  de: Emissionen in g/kWh
EnergyFigure.PrimaryEnergyFactor:
  en: primary-energy factor
  de: Primärenergiefaktor
EnergyFigure.LossPercent:
  en: network loss in percent
  de: Netzverlust in Prozent
EnergyFigure.FuelPerHeat:
  en: fuel in kWh per kWh of heat
  de: Brennstoff in kWh je kWh Wärme
EnergyFigure.FuelEmissions:
  en: fuel's emission in kg/kWh
  de: Emissionsfaktor in kg/kWh
EnergyFigure.Co2Price:
  en: CO2 price in €/t
  de: CO₂-Preis in €/t
EMISSIONS_DISAGREE:
  en: >-
    {year} has {tonnes} t of emissions, but {grams} g/kWh times {delivered} MWh delivered are {expected} t. Check the three figures.
  de: >-
    Für {year} sind {tonnes} t Emissionen angegeben, aber {grams} g/kWh mal {delivered} MWh sind {expected} t. Prüfen Sie die drei
    Zahlen.

USE_BEYOND_CAPACITY:
  en: >-
    Under contract {contract}, {meter} counted {use} kWh from {days}, but {kw} kW deliver {most} kWh at most. Check both readings and
    the capacity.
  de: >-
    Im Vertrag {contract} ergeben sich für {meter} vom {days} {use} kWh, aber {kw} kW liefern höchstens {most} kWh. Prüfen Sie beide
    Zählerstände und die Leistung.
USE_BEYOND_CATEGORY:
  en: >-
    Under contract {contract}, {meter} counted {use} kWh from {days}, which is many times what '{category}' uses. Check both readings,
    or give the capacity.
  de: >-
    Im Vertrag {contract} ergeben sich für {meter} vom {days} {use} kWh, ein Vielfaches der Kategorie „{category}“. Prüfen Sie beide
    Zählerstände oder nennen Sie die Leistung.
USE_UNLIKE_LAST_YEAR:
  en: >-
    Under contract {contract}, {meter} counted {use} {unit} from {days}, against {before} {unit} a year earlier. Check the readings.
  de: >-
    Im Vertrag {contract} ergeben sich für {meter} vom {days} {use} {unit}, ein Jahr zuvor {before} {unit}. Prüfen Sie die
    Zählerstände.
METER_SHARED:
  en: Contracts {contract} and {other} both have meter {meter} from {days}. End or withdraw one, or correct the meter's number.
  de: >-
    Die Verträge {contract} und {other} nutzen vom {days} beide den Zähler {meter}. Beenden Sie einen, nehmen Sie ihn zurück oder
    berichtigen Sie die Zählernummer.
CAPACITY_DOES_NOT_FIT_FLOW:
  en: >-
    From {from}, contract {contract} has {kw} kW and {flow} l/h, which no cooling of the water gives. Check both and their units.
  de: >-
    Der Vertrag {contract} hat ab dem {from} {kw} kW und {flow} l/h. Das passt bei keiner Auskühlung zusammen. Prüfen Sie beide Werte
    und ihre Einheiten.
CAPACITY_DOES_NOT_FIT_AREA:
  en: From {from}, contract {contract} has {kw} kW for {area} m², which is unusual. Check both.
  de: Der Vertrag {contract} hat ab dem {from} {kw} kW für {area} m². Das ist ungewöhnlich; prüfen Sie beide Werte.
AGREED_PRICE_FAR_OFF:
  en: >-
    From {from}, contract {contract} has {component} agreed at {net} {unit}, against {usual} in the tariff. Check the decimal sign and
    the unit.
  de: >-
    Im Vertrag {contract} sind für „{component}“ ab dem {from} {net} {unit} vereinbart, der Tarif nennt {usual}. Prüfen Sie Komma und
    Einheit.
INSTALMENT_UNUSUAL:
  en: Under contract {contract}, the instalment of {day} is {amount} €, against the usual {usual} €. Check it.
  de: Im Vertrag {contract} beträgt der Abschlag vom {day} {amount} €, sonst sind es {usual} €. Prüfen Sie ihn.

# What only a comparison with the state before shows.

TARIFF_DROPPED:
  en: Tariff '{tariff}' is dropped, for its past days too. To end it, give it an until instead.
  de: Der Tarif „{tariff}“ entfällt, auch für die Vergangenheit. Um ihn zu beenden, geben Sie stattdessen seinen letzten Tag an.
COMPONENT_DROPPED:
  en: "{component} is dropped from tariff '{tariff}', for its past days too. To end it, give it an until instead."
  de: >-
    „{component}“ entfällt im Tarif „{tariff}“, auch für die Vergangenheit. Um den Preis zu beenden, geben Sie stattdessen seinen
    letzten Tag an.
PAST_PRICE_CHANGED:
  en: >-
    The price of {component} that was charged from {from} goes from {before} {oldUnit} to {after} {unit} gross. For a change from a
    later day, add a version.
  de: >-
    {component}: Der Preis, der ab dem {from} schon berechnet wurde, ändert sich brutto von {before} {oldUnit} auf {after} {unit}. Für
    eine spätere Änderung legen Sie eine neue Fassung an.
PAST_PRICE_REMOVED:
  en: The price of {component} that was charged from {from} is gone. Check the dates.
  de: "{component}: Der Preis, der ab dem {from} schon berechnet wurde, fällt weg. Prüfen Sie die Daten."
REVISION_REVERTED:
  en: >-
    Index {index} goes back to an earlier or provisional value for {periods}, first from {from} to {to}. Check whether this is an
    older file.
  de: >-
    Der Index {index} fällt für {periods} auf einen früheren oder vorläufigen Wert zurück, zuerst von {from} auf {to}. Prüfen Sie, ob
    das eine ältere Datei ist.

# Holds and acceptances.

DUTY_FIGURES_NOT_IN_DOUBT:
  en: figures that are right
  de: Prüfung auf falsche Zahlen
DUTY_FIGURES_NOT_UNUSUAL:
  en: figures that are right, and some are unusual
  de: Prüfung auf ungewöhnliche Zahlen
HELD_BY_FINDING:
  en: "{cause} Mend it, or have the finding{finding} accepted."
  de: "{cause} Berichtigen Sie das, oder lassen Sie den Befund{finding} als richtig bestätigen."
FINDING_HOLDS:
  en: "{cause} Until that is mended or the finding{finding} is accepted, it holds the final documents that it touches."
  de: >-
    {cause} Bis das berichtigt oder als richtig bestätigt ist{finding}, lassen sich die betroffenen Dokumente nicht endgültig
    ausstellen.
MORE_FINDINGS:
  en: The contracts have {count} more new {count|finding|findings}. List the network's open findings to see them all.
  de: Die Verträge haben {count} {count|weiteren neuen Befund|weitere neue Befunde}. Die offenen Befunde des Netzes zeigen alle.
FINDING_UNKNOWN:
  en: There is no such finding. If its figures have changed, it has a new id; list the findings again.
  de: Diesen Befund gibt es nicht. Vielleicht haben sich seine Zahlen geändert; rufen Sie die Befunde neu ab.
FINDING_CANNOT_BE_ACCEPTED:
  en: "This finding doubts no figure: something is missing, or it holds nothing. Supply what it asks for."
  de: "Dieser Befund zweifelt keine Zahl an: Es fehlt etwas, oder er hält nichts auf. Ergänzen Sie, was er verlangt."
FINDING_ACCEPTED_ALREADY:
  en: "{by} accepted this finding on {day} already."
  de: "{by} hat diesen Befund schon am {day} bestätigt."
ACCEPTANCE_NEEDS_REASON:
  en: Say why the figures are right, in up to {most} characters.
  de: Begründen Sie in höchstens {most} Zeichen, warum die Zahlen stimmen.
FINDING_ACCEPTED:
  en: The finding is accepted, for as long as its figures stay as they are.
  de: Der Befund ist bestätigt, solange seine Zahlen gleich bleiben.
CHECK_ACCEPTED:
  en: "Accepted by {by}: {reason}"
  de: "Bestätigt von {by}: {reason}"
CHECK_HOLDS:
  en: "It holds final documents until it is mended or accepted: {id}"
  de: "Er hält endgültige Dokumente auf, bis er berichtigt oder bestätigt ist: {id}"
WOULD_BE_OUTDATED:
  en: The final document '{title}' of {day} would go out of date.
  de: Das endgültige Dokument „{title}“ vom {day} wäre danach überholt.
MORE_MAY_BE_OUTDATED:
  en: More final documents may go out of date than a preview examines. List the outdated documents after the change.
  de: >-
    Es können mehr endgültige Dokumente überholt sein, als eine Vorschau prüft. Sehen Sie nach der Änderung in der Liste der
    überholten Dokumente nach.
# Minimums, caps, deductions and measured figures
MINIMUM_OUTSIDE_MARKET:
  en: The minimum or step of {component} ({figures} {unit}) is far from what tariffs have. Check the figure and its unit.
  de: "{component}: Mindestmenge oder Schritt ({figures} {unit}) liegen weit außerhalb des Üblichen. Prüfen Sie Zahl und Einheit."
CAP_OUTSIDE_MARKET:
  en: The cap {cap} is {cents} ct/kWh, and heat costs between {least} and {most}. Check the figure and its unit.
  de: "{cap}: Der Höchstpreis beträgt {cents} ct/kWh; Wärme kostet zwischen {least} und {most} ct/kWh. Prüfen Sie Zahl und Einheit."
DEDUCTION_OUTSIDE_MARKET:
  en: "{tariff} takes {kwh} kWh off for each m³ of hot water, which holds between {least} and {most}. Check the figure."
  de: "{tariff}: Je m³ Warmwasser werden {kwh} kWh abgezogen; üblich sind {least} bis {most} kWh. Prüfen Sie die Zahl."
MAKE_UP_WATER_IS_BILLED:
  en: >-
    {component} sounds like water lost from the network, but is charged on each m³ of hot water. If it is only listed, add 'billed:
    false'.
  de: >-
    {component}: Das klingt nach verlorenem Heizwasser, wird aber je m³ Warmwasser berechnet. Steht der Preis nur im Preisblatt,
    ergänzen Sie „billed: false“.
ROW_CONSTANTS_FAR_APART:
  en: "{symbol} of {component} is {first} in one row and {second} in the next. Check both."
  de: "{component}: {symbol} beträgt in einer Stufe {first} und in der nächsten {second}. Prüfen Sie beide Werte."
MEASUREMENT_UNUSUAL:
  en: Contract {contract} has {value} as '{figure}' for {days}, which fits neither its terms nor its other figures. Check it.
  de: >-
    Vertrag {contract}: Der Messwert „{figure}“ für {days} beträgt {value} und passt nicht zum Anschluss oder zu den übrigen Werten.
    Prüfen Sie ihn.
SIZE_JUMPS:
  en: On {day}, contract {contract} goes from {before} to {after}. Check the decimal sign and the unit.
  de: Der Vertrag {contract} springt am {day} von {before} auf {after}. Prüfen Sie Komma und Einheit.
USE_TOO_SMALL_FOR_SIZE:
  en: From {from}, contract {contract} uses far too little heat for {size}. Check that figure, and the unit of the readings.
  de: >-
    Der Vertrag {contract} verbraucht ab dem {from} viel zu wenig Wärme für {size}. Prüfen Sie diese Angabe und die Einheit der
    Zählerstände.
USE_TOO_LARGE_FOR_SIZE:
  en: From {from}, contract {contract} uses unusually much heat for {size}. Check that figure, and the readings.
  de: >-
    Der Vertrag {contract} verbraucht ab dem {from} ungewöhnlich viel Wärme für {size}. Prüfen Sie diese Angabe und die Zählerstände.
HOT_WATER_BEYOND_CAPACITY:
  en: >-
    Under contract {contract}, {meter} counted {use} m³ from {days}, more than the connection can heat. Check both readings; they may
    be litres.
  de: >-
    Im Vertrag {contract} hat {meter} vom {days} {use} m³ gezählt, mehr als der Anschluss erwärmen kann. Prüfen Sie beide
    Zählerstände; vielleicht sind es Liter.
METER_HANDED_OVER_WRONGLY:
  en: >-
    Meter {meter} leaves contract {earlier} at {closing}, and starts under {later} at {opening}. Correct one of the two readings.
  de: >-
    Der Zähler {meter} endet im Vertrag {earlier} bei {closing} und beginnt im Vertrag {later} bei {opening}. Berichtigen Sie einen
    der beiden Zählerstände.
FORMULA_MISSES_BASE_PRICE:
  en: >-
    With every index at its base value, the formula of {component} gives {result}, and not its base price {basePrice}. Check its
    brackets and operators.
  de: >-
    {component}: Stehen alle Indizes auf ihrem Basiswert, ergibt die Formel {result} statt des Basispreises {basePrice}. Prüfen Sie
    Klammern und Rechenzeichen.
ALL_IN_UNUSUAL:
  en: >-
    From {from}, a typical customer of {kw} kW pays {cents} ct/kWh in all under tariff '{tariff}'. Few pay more than {most}. Check
    each price and its unit.
  de: >-
    Ab dem {from} zahlt ein typischer Kunde mit {kw} kW im Tarif „{tariff}“ insgesamt {cents} ct/kWh. Mehr als {most} sind selten.
    Prüfen Sie jeden Preis und seine Einheit.
VAT_RATE_NOT_STATUTORY:
  en: From {day}, {component} has {percent} % VAT, while the rate for heat is {lawful} %. Check the rates and their days.
  de: >-
    {component}: Ab dem {day} sind {percent} % Umsatzsteuer eingetragen; für Wärme gelten {lawful} %. Prüfen Sie die Sätze und ihre
    Daten.
PRICE_IS_NEGATIVE:
  en: "{component} is below zero. Check its sign."
  de: "{component}: Der Preis liegt unter null. Prüfen Sie das Vorzeichen."
PAST_SURCHARGE_CHANGED:
  en: >-
    '{surcharge}' is new or changed, and applies from {day}, so it changes what has been charged. Give it a first day if that is not
    meant.
  de: >-
    „{surcharge}“ ist neu oder geändert und gilt ab dem {day}, also auch für schon Berechnetes. Ist das nicht gewollt, nennen Sie
    einen ersten Tag.
EMISSIONS_DO_NOT_FIT_HEAT:
  en: "{year} has {tonnes} t of emissions for {delivered} MWh delivered. Check both figures; a point is a decimal sign."
  de: >-
    Für {year} stehen {tonnes} t Emissionen bei {delivered} MWh gelieferter Wärme. Prüfen Sie beide Zahlen; ein Punkt gilt als
    Dezimalzeichen.
RENEWABLE_SHARE_DOES_NOT_FIT:
  en: "{year} has {share} % renewable energy beside {fossil} % fossil fuels. Check both."
  de: Für {year} stehen {share} % erneuerbare Energien neben {fossil} % fossilen Brennstoffen. Prüfen Sie beides.
AVERAGE_IN_OTHER_UNIT:
  en: The average of '{category}' is {kwh} kWh a year. Check whether that is per connection or per m².
  de: Der Durchschnitt für „{category}“ ist {kwh} kWh im Jahr. Prüfen Sie, ob er je Anschluss oder je m² gilt.
FACTOR_IS_MULTIPLIED_OUT:
  en: >-
    The base price stands in several terms, so the formula has no one factor to round. Write it as the base price times a bracket.
  de: >-
    Der Basispreis steht in mehreren Summanden; die Formel hat also keinen Faktor, der sich runden ließe. Schreiben Sie sie als
    Basispreis mal Klammer.
Departure.Multiplier:
  en: another percentage of the price
  de: anderer Prozentsatz vom Preis
Departure.Tiering:
  en: a table that is applied otherwise
  de: andere Anwendung der Preistabelle
