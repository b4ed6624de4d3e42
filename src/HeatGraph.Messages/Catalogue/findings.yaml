# Gaps and contradictions in a network.

PUBLISHED_PRICE_DIFFERS:
  en: >-
    From {from} the published price of {component} is {net} {unit}, but the clause gives {clause}. The published price is charged.
  de: >-
    {component}: Ab dem {from} sind {net} {unit} veröffentlicht, die Klausel ergibt aber {clause}. Berechnet wird der veröffentlichte
    Preis.
PUBLISHED_TWICE:
  en: Both {first} and {second} are published for {component} from {days}. The first is charged.
  de: "{component}: Vom {days} sind zwei Preise veröffentlicht, {first} und {second}. Berechnet wird der erste."
GROSS_DIFFERS:
  en: The gross price of {component} is printed as {printed}, but {net} plus {percent} % VAT is {right}.
  de: "{component}: Als Bruttopreis ist {printed} angegeben, aber {net} plus {percent} % Umsatzsteuer sind {right}."
GROSS_FROM_UNROUNDED_NET:
  en: >-
    The gross price of {component} is printed as {printed}, but {net} plus {percent} % VAT is {right}. It may come from an unrounded
    net.
  de: >-
    {component}: Als Bruttopreis ist {printed} angegeben, aber {net} plus {percent} % Umsatzsteuer sind {right}. Er stammt vielleicht
    aus dem ungerundeten Nettopreis.
NO_PRICE_SINCE:
  en: There is no price of {component} from {from}. {causes}
  de: "{component}: Ab dem {from} gibt es keinen Preis. {causes}"
VALUES_NEEDED:
  en: The next adjustment of {component} is on {day}. {causes}
  de: "{component}: Die nächste Anpassung ist am {day}. {causes}"

ROWS_OVERLAP:
  en: The rows of {component} for {term} '{first}' and '{second}' overlap.
  de: "{component}: Die Stufen für {term} „{first}“ und „{second}“ überschneiden sich."
ROWS_LEAVE_GAP:
  en: No row of {component} covers {term} {gap}.
  de: "{component}: Für {term} {gap} gibt es keine Stufe."
VERSIONS_LEAVE_GAP:
  en: "{component} is not charged from {gap}. Close the gap unless it is meant."
  de: "{component}: Vom {gap} wird nichts berechnet. Schließen Sie die Lücke, wenn sie nicht gewollt ist."
CONSTANT_LEAVES_GAP:
  en: "{symbol} of {component} has no value from {gap}. Close the gap unless it is meant."
  de: "{component}: {symbol} hat vom {gap} keinen Wert. Schließen Sie die Lücke, wenn sie nicht gewollt ist."

WEIGHTS_DO_NOT_ADD_UP:
  en: The weights in ({sum}) add up to {total}, not 1. At its base values the clause of {component} does not give its base price.
  de: "{component}: Die Gewichte in ({sum}) ergeben {total} statt 1. Mit ihren Basiswerten ergibt die Klausel nicht den Basispreis."
NO_MARKET_ELEMENT:
  en: >-
    The clause of {component} from {from} has no input with the role 'market'. A clause must reflect the heat market as well as costs;
    have it reviewed.
  de: >-
    {component}: Die Klausel ab dem {from} hat kein Marktelement. Sie muss neben den Kosten auch den Wärmemarkt abbilden; lassen Sie
    sie prüfen.
CONSTANT_WITHOUT_ROLE:
  en: >-
    The constant {symbol} of {component} changes and has no role, so the fuel share of those price changes is not known. Give it the
    role fuel, cost or market.
  de: >-
    {component}: Der Festwert {symbol} ändert sich, ohne dass feststeht, wofür er steht. Der Brennstoffanteil dieser Preisänderungen
    ist deshalb nicht bekannt. Ordnen Sie ihn den Brennstoffkosten, den sonstigen Kosten oder dem Wärmemarkt zu.
BASE_YEARS_MIXED:
  en: >-
    {symbol} of {component} needs values of {index}, but its series are on base {present}. Values of different base years cannot be
    divided. Import that series, or add a rebasing.
  de: >-
    {component}: {symbol} braucht Werte von {index}, vorhanden sind aber nur die Basisjahre {present}. Werte verschiedener Basisjahre
    lassen sich nicht ins Verhältnis setzen. Lesen Sie die Reihe ein oder ergänzen Sie eine Umbasierung.
NEW_BASE_YEAR:
  en: >-
    '{index}' now has a series on base {newest}, and {symbol} of {component} still reads base {read}. Add a rebasing to the clause.
  de: >-
    {component}: „{index}“ gibt es jetzt mit dem Basisjahr {newest}, {symbol} liest noch {read}. Ergänzen Sie in der Klausel eine
    Umbasierung.
BASE_VALUE_IS_NOT_THE_MEAN:
  en: "{symbol} of {component} is {stated}, but the mean of {months} is {mean}. It may be from another base year."
  de: >-
    {component}: {symbol} ist {stated}, das Mittel vom {months} ist aber {mean}. Der Wert stammt vielleicht aus einem anderen
    Basisjahr.

INDEX_SOURCE_INCOMPLETE:
  en: "The source of '{index}' lacks: {lacking}. Add what is known, so that a customer can look the values up."
  de: "In der Quelle von „{index}“ fehlen: {lacking}. Ergänzen Sie, was bekannt ist, damit Kunden die Werte nachschlagen können."
SourcePart.Publisher:
  en: publisher
  de: Herausgeber
SourcePart.Title:
  en: title
  de: Titel
SourcePart.Code:
  en: code or table
  de: Code oder Tabelle
SourcePart.Url:
  en: url
  de: Internetadresse

QualityFigure.Carriers:
  en: shares of energy carriers
  de: Anteile der Energieträger
QualityFigure.Technologies:
  en: shares of generation technologies
  de: Anteile der Erzeugungstechniken
QualityFigure.RenewableShare:
  en: renewable share
  de: Anteil erneuerbarer Energien
QualityFigure.Emissions:
  en: greenhouse-gas (CO2) emissions in tonnes
  de: Treibhausgasemissionen in Tonnen
QualityFigure.PrimaryEnergyFactor:
  en: primary-energy factor
  de: Primärenergiefaktor
QualityFigure.NetworkLoss:
  en: network loss
  de: Netzverluste
QUALITY_MISSING:
  en: There is no energy quality for {year} or the year before, which today's documents need. Record it.
  de: Für {year} und das Jahr davor fehlen die Angaben zur Energiequalität, die heutige Dokumente brauchen. Tragen Sie sie ein.
QUALITY_FIGURE_MISSING:
  en: "{year} lacks the {figure}. Record it."
  de: Für {year} fehlt die Angabe „{figure}“. Tragen Sie sie ein.
QUALITY_RUNS_OUT:
  en: >-
    The energy quality of {year} is due: {figures}. The year before serves until {until}; after that, no final document can be issued.
    Record it.
  de: >-
    Die Angaben zur Energiequalität für {year} sind fällig: {figures}. Das Vorjahr genügt noch bis zum {until}; danach lässt sich kein
    endgültiges Dokument mehr ausstellen. Tragen Sie sie ein.
QUALITY_DUE_SOON:
  en: >-
    The energy quality and fuels of {year} are due once it has ended. The energy quality of {known} serves until {until}, with a
    warning.
  de: >-
    Die Energiequalität und die Brennstoffe für {year} sind nach dem Jahresende fällig. Die Energiequalität von {known} genügt mit
    einer Warnung noch bis zum {until}.
SHARES_DO_NOT_ADD_UP:
  en: The {figure} of {year} add up to {total} %, not 100 %.
  de: Die {figure} für {year} ergeben {total} % statt 100 %.
LOSS_DIFFERS:
  en: The loss of {year} is stated as {stated} MWh, but {fedIn} fed in minus {delivered} delivered is {loss}.
  de: Als Netzverlust für {year} sind {stated} MWh angegeben, aber {fedIn} eingespeist minus {delivered} abgegeben sind {loss}.
FACTOR_BELOW_FLOOR:
  en: >-
    The primary-energy factor {factor} of {year} is below {floor}, the floor for a renewable share of {share} %. Only waste heat can
    justify that; state the method.
  de: >-
    Der Primärenergiefaktor {factor} für {year} liegt unter {floor}, der Untergrenze bei {share} % erneuerbaren Energien. Nur Abwärme
    kann das rechtfertigen; nennen Sie das Verfahren.
CO2_PRICE_DIFFERS:
  en: >-
    For {year}, {price} €/t is given in place of the statutory CO2 price of {statutory} €/t. Remove it or, for a plant under EU
    emissions trading, mark the fuel with euEts and give certificatePrices.euEts.
  de: >-
    Für {year} sind {price} €/t statt des gesetzlichen CO₂-Preises von {statutory} €/t angegeben. Entfernen Sie den Preis. Unterliegt
    die Anlage dem EU-Emissionshandel, kennzeichnen Sie den Brennstoff so und nennen Sie die Auktionspreise nach Jahren.
HOT_WATER_SHARE_MISSING:
  en: >-
    Nothing says how much of the heat is for hot water, so summer months are compared and scaled as if all were for heating. Give
    customerInformation.hotWaterPercent, which may be 0.
  de: >-
    Es ist nicht angegeben, wie viel der Wärme auf Warmwasser entfällt. Sommermonate werden deshalb verglichen und hochgerechnet, als
    diente alles dem Heizen. Nennen Sie den Anteil; er darf 0 sein.
# Where a published price may come from
PUBLISHED_PRICE_EXPLAINED:
  en: >-
    The clause of {component} would give the price published from {days} with any one of these changes: {changes}. Compare that with
    the wording of the clause.
  de: >-
    {component}: Den ab {days} veröffentlichten Preis ergäbe die Klausel mit jeder einzelnen dieser Änderungen: {changes}. Vergleichen
    Sie das mit dem Wortlaut der Klausel.
WITH_EARLIER_WINDOW:
  en: the window of {symbols} a month earlier
  de: Bezugszeitraum von {symbols} einen Monat früher
WITH_LATER_WINDOW:
  en: the window of {symbols} a month later
  de: Bezugszeitraum von {symbols} einen Monat später
WITH_ROUNDING:
  en: "'{key}: {rounding}'"
  de: "Rundung „{key}: {rounding}“"
WITHOUT_ROUNDING:
  en: no '{key}'
  de: ohne Rundung „{key}“
