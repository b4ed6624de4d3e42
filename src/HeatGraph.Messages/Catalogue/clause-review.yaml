# The clause review. No message says that a clause is lawful or unlawful.

ELEMENTS_OUT_OF_BALANCE:
  en: >-
    From {from}, {market} % of {component} follow the heat market and {cost} % the costs. The two elements rank equally, though no
    fixed limit exists. Have the weights looked at.
  de: >-
    {component}: Ab dem {from} folgen {market} % dem Wärmemarkt und {cost} % den Kosten. Beide Elemente haben gleichen Rang; eine
    feste Grenze gibt es nicht. Lassen Sie die Gewichte prüfen.
FUEL_WEIGHTS_DIFFER_FROM_MIX:
  en: >-
    In {component}, {carrier} has {weight} % of the fuel weight, and {share} % of the energy mix of {year}. Have it checked whether
    the indices follow what is bought, and whether the carrier is spelt as in energyQuality.
  de: >-
    {component}: {carrier} hat {weight} % des Brennstoffgewichts, aber {share} % am Energiemix {year}. Lassen Sie prüfen, ob die
    Indizes dem Einkauf folgen und ob der Energieträger wie unter energyQuality geschrieben ist.
COST_ELEMENT_AHEAD:
  en: >-
    From {first} to {last}, the cost element of {component} has gained more than a fifth on the real costs. Have it checked whether
    its indices follow the purchase contracts. The clause review has the figures.
  de: >-
    {component}: Von {first} bis {last} ist das Kostenelement den tatsächlichen Kosten um mehr als ein Fünftel davongelaufen. Lassen
    Sie prüfen, ob seine Indizes den Bezugsverträgen folgen. Die Zahlen stehen in der Klauselprüfung.
COST_ELEMENT_BEHIND:
  en: >-
    From {first} to {last}, the real costs have gained more than a fifth on the cost element of {component}. The clause review has the
    figures.
  de: >-
    {component}: Von {first} bis {last} sind die tatsächlichen Kosten dem Kostenelement um mehr als ein Fünftel davongelaufen. Die
    Zahlen stehen in der Klauselprüfung.
JUMP_AT_NEW_CLAUSE:
  en: >-
    On {day} the new clause of {component} gives {net} {unit}. The old one gives {old} for {asOf}: a jump of {percent} %. Have it
    checked what the jump rests on.
  de: >-
    {component}: Am {day} ergibt die neue Klausel {net} {unit}. Die alte ergibt für den {asOf} {old}: ein Sprung um {percent} %.
    Lassen Sie prüfen, worauf er beruht.
REVIEW_NEEDS_WEIGHTS:
  en: The price is no weighted sum of its inputs, so weights, fuels and costs cannot be compared.
  de: Der Preis ist keine gewichtete Summe seiner Größen. Gewichte, Brennstoffe und Kosten lassen sich deshalb nicht vergleichen.
REVIEW_NEEDS_FUEL_INPUTS:
  en: "The energy mix is not compared: the clause follows no fuel index, or has a fuel as a constant."
  de: "Der Energiemix wird nicht verglichen: Die Klausel folgt keinem Brennstoffindex oder führt einen Brennstoff als Konstante."
REVIEW_NEEDS_CARRIERS:
  en: To compare the energy mix, give a carrier for {symbols}.
  de: Geben Sie bei {symbols} den Energieträger (carrier) an, um den Energiemix zu vergleichen.
REVIEW_NEEDS_MIX:
  en: To compare the energy mix, give carriers under energyQuality.
  de: Geben Sie unter energyQuality die Energieträger (carriers) an, um den Energiemix zu vergleichen.
REVIEW_NEEDS_COST_ELEMENT:
  en: "Real costs are not compared: the clause is chained, or follows no cost."
  de: "Die tatsächlichen Kosten werden nicht verglichen: Die Klausel ist verkettet oder folgt keinen Kosten."
REVIEW_NEEDS_PRICES:
  en: "The costs of {year} are not compared: the clause gives no cost element for the whole year."
  de: "Die Kosten von {year} werden nicht verglichen: Die Klausel ergibt nicht für das ganze Jahr ein Kostenelement."
REVIEW_NEEDS_COSTS:
  en: To compare the costs, give realCosts for at least two whole years of this clause.
  de: Geben Sie für mindestens zwei volle Jahre dieser Klausel die tatsächlichen Kosten (realCosts) an, um sie zu vergleichen.
REVIEW_NEEDS_BOTH_PRICES:
  en: "The jump on {day} is not known: the old or the new clause lacks a value."
  de: "Der Sprung am {day} ist nicht bekannt: Der alten oder der neuen Klausel fehlt ein Wert."
REVIEW_OF:
  en: "{tariff}/{component}, {period}"
  de: "{tariff}/{component}, {period}"
REVIEW_NOTHING_TO_COMPARE:
  en: It is no energy price, and replaced no other clause.
  de: Das ist kein Arbeitspreis, und die Klausel hat keine andere abgelöst.
REVIEW_BALANCE:
  en: "Weights: market {market} %, costs {cost} %, fixed {neither} %"
  de: "Gewichte: Markt {market} %, Kosten {cost} %, fest {neither} %"
REVIEW_CARRIER:
  en: "{carrier}: {weight} % of the fuel weight, {share} % of the mix of {year}"
  de: "{carrier}: {weight} % des Brennstoffgewichts, {share} % am Mix {year}"
REVIEW_COSTS:
  en: "{year}: cost element {element} EUR/MWh ({moved} %), real costs {real} EUR/MWh ({reallyMoved} %)"
  de: "{year}: Kostenelement {element} EUR/MWh ({moved} %), tatsächliche Kosten {real} EUR/MWh ({reallyMoved} %)"
REVIEW_JUMP:
  en: "{price} starts at {net} {unit}; the old clause gives {old} for {asOf}"
  de: "{price} beginnt mit {net} {unit}; die alte Klausel ergibt für den {asOf} {old}"
REVIEW_HINT:
  en: "Hint: {hint} ({source})"
  de: "Hinweis: {hint} ({source})"
REVIEW_IS_NO_VERDICT:
  en: These are hints for a lawyer, and no verdict on any clause. Real costs are confidential.
  de: Das sind Hinweise für die rechtliche Prüfung und kein Urteil über eine Klausel. Die tatsächlichen Kosten sind vertraulich.
CARRIER_WITHOUT_FUEL:
  en: Only an input with the role fuel has a carrier. Remove it, or change the role.
  de: Nur eine Größe mit der Rolle fuel hat einen Energieträger. Entfernen Sie ihn, oder ändern Sie die Rolle.
REAL_COST_TOO_LOW:
  en: The real costs of {year} are below 1. Give them in euros per MWh, or leave the year out.
  de: Die tatsächlichen Kosten von {year} liegen unter 1. Geben Sie sie in Euro je MWh an, oder lassen Sie das Jahr weg.

# What is due, and the price platform.

DUE_LATEST:
  en: "{network}: latest adjustment on {day}"
  de: "{network}: letzte Anpassung am {day}"
DUE_NEXT:
  en: "{network}: next adjustment on {day}"
  de: "{network}: nächste Anpassung am {day}"
DUE_NONE:
  en: "{network}: no further adjustment"
  de: "{network}: keine weitere Anpassung"
DUE_PROVISIONAL:
  en: A price of {tariff} is provisional.
  de: Ein Preis von {tariff} ist vorläufig.
DUE_SHEET:
  en: "Price sheet: {state}"
  de: "Preisblatt: {state}"
DUE_NOTICE:
  en: "Notice for the tariff {tariff} ({components}): {state}"
  de: "Mitteilung für den Tarif {tariff} ({components}): {state}"
DUE_CONTRACTS:
  en: "Notices for single contracts: {notified} of {contracts}"
  de: "Mitteilungen zu einzelnen Verträgen: {notified} von {contracts}"
IssueStatus.NotIssued:
  en: not issued
  de: nicht ausgestellt
IssueStatus.Issued:
  en: issued
  de: ausgestellt
IssueStatus.Outdated:
  en: issued, and out of date
  de: ausgestellt, aber überholt
IssueStatus.NotNeeded:
  en: not needed
  de: nicht nötig
NETWORK_SIZE_NOT_POSITIVE:
  en: The size of the network must be above zero. Give it in MW, or leave it out.
  de: Die Netzgröße muss über null liegen. Geben Sie sie in MW an, oder lassen Sie sie weg.
PLATFORM_WITHOUT_TARIFF:
  en: "{network} has no tariff on {day}. Give another day."
  de: "{network} hat am {day} keinen Tarif. Geben Sie einen anderen Tag an."
PLATFORM_GAPS:
  en: "Before you hand in the row for {tariff}:"
  de: "Bevor Sie die Zeile für {tariff} einreichen:"
PLATFORM_FACTS_MISSING:
  en: Some cells are empty. The network file can give them as {keys}.
  de: Einige Zellen sind leer. Die Netzdatei kann sie angeben als {keys}.
PLATFORM_CASE_MISSING:
  en: The standard case of {capacity} kW has no price. {reasons}
  de: Der Standardfall mit {capacity} kW hat keinen Preis. {reasons}
PLATFORM_CASE_IN_DOUBT:
  en: The standard case of {capacity} kW is left out while a finding holds its price. Mend or accept that.
  de: Der Standardfall mit {capacity} kW bleibt leer, solange ein Befund seinen Preis sperrt. Beheben oder bestätigen Sie ihn.
PLATFORM_CASE_PROVISIONAL:
  en: The standard case of {capacity} kW rests on a provisional price.
  de: Der Standardfall mit {capacity} kW beruht auf einem vorläufigen Preis.
PLATFORM_QUALITY_IN_DOUBT:
  en: The energy figures of {year} are left out while a finding holds them. Mend or accept that.
  de: Die Energiedaten von {year} bleiben leer, solange ein Befund sie sperrt. Beheben oder bestätigen Sie ihn.
