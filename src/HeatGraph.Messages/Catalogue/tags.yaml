# What each tag of a template shows. A tag is a property of a content record in HeatGraph.Disclosures, and its entry is "Record.Property".

BillingInformationContent.Head:
  en: Who issues the document, for what and when.
  de: Wer das Dokument ausstellt, wofür und wann.
BillingInformationContent.Letter:
  en: Whom it is addressed to.
  de: Der Empfänger.
BillingInformationContent.Tariff:
  en: The tariff, or the tariffs of the period.
  de: Der Tarif oder die Tarife des Zeitraums.
BillingInformationContent.Disclaimer:
  en: That this is not a tax invoice, and whether one follows.
  de: Der Hinweis, dass dies keine Rechnung im Sinne des Umsatzsteuerrechts ist, und ob eine folgt.
BillingInformationContent.Gap:
  en: In a draft, why there is no breakdown.
  de: Im Entwurf der Grund, warum es keine Kostenaufstellung gibt.
BillingInformationContent.Consumption:
  en: The heat used in the period.
  de: Der Wärmeverbrauch im Zeitraum.
BillingInformationContent.Meters:
  en: The meters that counted in the period.
  de: Die Zähler, die im Zeitraum gezählt haben.
BillingInformationContent.Estimate:
  en: How an estimated quantity was found.
  de: Wie eine geschätzte Menge ermittelt wurde.
BillingInformationContent.Costs:
  en: The breakdown.
  de: Die Kostenaufstellung.
BillingInformationContent.Settlement:
  en: The instalments paid and what remains. Empty without any, and in interim information.
  de: Die gezahlten Abschläge und der Restbetrag. Leer ohne Abschläge und in einer unterjährigen Information.
BillingInformationContent.Instalment:
  en: The proposed new instalment, in a sentence.
  de: Der vorgeschlagene neue Abschlag in einem Satz.
BillingInformationContent.Notes:
  en: How the period was split and prorated, what is provisional, and what changed outside a clause.
  de: Wie der Zeitraum aufgeteilt und anteilig berechnet wurde, was vorläufig ist und was sich außerhalb einer Klausel geändert hat.
BillingInformationContent.Taxes:
  en: The taxes and levies in the total.
  de: Die Steuern und Abgaben im Gesamtbetrag.
BillingInformationContent.PriceChanges:
  en: Each change of a price by its clause within the period.
  de: Jede Änderung eines Preises nach seiner Klausel im Zeitraum.
BillingInformationContent.Weather:
  en: The weather-adjusted comparison with the year before.
  de: Der witterungsbereinigte Vergleich mit dem Vorjahr.
BillingInformationContent.Average:
  en: The comparison with the category's average customer.
  de: Der Vergleich mit dem Durchschnittskunden der Nutzerkategorie.
BillingInformationContent.Quality:
  en: The energy mix and its emissions.
  de: Der Energiemix und seine Emissionen.
BillingInformationContent.Origin:
  en: A promised renewable share with its guarantees of origin.
  de: Ein zugesagter Anteil erneuerbarer Energien mit seinen Herkunftsnachweisen.
BillingInformationContent.Co2:
  en: The CO2KostAufG figures; empty before 2023, and in interim information.
  de: Die Angaben nach dem CO2KostAufG; leer vor 2023 und in einer unterjährigen Information.
BillingInformationContent.Advice:
  en: Bodies that advise on efficiency.
  de: Stellen, die zur Energieeffizienz beraten.
BillingInformationContent.Complaints:
  en: Where to complain about metering and billing.
  de: Wohin Beschwerden über Messung und Abrechnung gehen.
BillingInformationContent.Arbitration:
  en: Whether the supplier joins consumer arbitration, and where.
  de: Ob und wo der Versorger an der Verbraucherschlichtung teilnimmt.
BillingInformationContent.RemoteReading:
  en: What a remotely readable meter costs and saves; empty without one.
  de: Was ein fernablesbarer Zähler kostet und einspart; leer ohne einen solchen.
MeterRow.Name:
  en: The meter's kind and number.
  de: Art und Nummer des Zählers.
MeterRow.Period:
  en: The days that it counted.
  de: Die Tage, an denen er gezählt hat.
MeterRow.Opening:
  en: Its counter before those days, with the date.
  de: Sein Stand vor diesen Tagen, mit Datum.
MeterRow.Closing:
  en: Its counter on their last, with the date.
  de: Sein Stand am letzten dieser Tage, mit Datum.
MeterRow.Use:
  en: What it counted on those days.
  de: Was er an diesen Tagen gezählt hat.
SettlementContent.Paid:
  en: The instalments paid in the period.
  de: Die im Zeitraum gezahlten Abschläge.
SettlementContent.Label:
  en: Nachzahlung, Guthaben or Saldo.
  de: Nachzahlung, Guthaben oder Saldo.
SettlementContent.Balance:
  en: The amount owed or in credit, without a sign.
  de: Der offene Betrag oder das Guthaben, ohne Vorzeichen.
ChangeRow.On:
  en: The first day of the new price.
  de: Der erste Tag des neuen Preises.
ChangeRow.Name:
  en: The component and tier.
  de: Der Preisbestandteil und die Preisstufe.
ChangeRow.Before:
  en: The net price before.
  de: Der Nettopreis vorher.
ChangeRow.After:
  en: The net price after, with its unit.
  de: Der Nettopreis nachher, mit seiner Einheit.
ChangeRow.FuelShare:
  en: The share of fuel costs in the change.
  de: Der Anteil der Brennstoffkosten an der Preisänderung.
ChangeRow.Remark:
  en: The amounts and the weight behind that share.
  de: Die Beträge und das Gewicht hinter diesem Anteil.
WeatherContent.Chart:
  en: The chart of both periods; empty in a first year.
  de: Das Diagramm beider Zeiträume; leer im ersten Jahr.
WeatherContent.Periods:
  en: The figures of each period.
  de: Die Zahlen jedes Zeitraums.
WeatherContent.Result:
  en: The result in a sentence, or that there is nothing to compare.
  de: Das Ergebnis in einem Satz oder der Hinweis, dass es nichts zu vergleichen gibt.
WeatherContent.Method:
  en: How consumption was adjusted.
  de: Wie der Verbrauch bereinigt wurde.
WeatherRow.Period:
  en: The period.
  de: Der Zeitraum.
WeatherRow.Metered:
  en: The heat used.
  de: Der Wärmeverbrauch.
WeatherRow.Factor:
  en: The weather factor.
  de: Der Witterungsfaktor.
WeatherRow.Adjusted:
  en: The weather-adjusted consumption.
  de: Der witterungsbereinigte Verbrauch.
Co2Content.EnergyContent:
  en: The energy content of the fuels.
  de: Der Energiegehalt der Brennstoffe.
Co2Content.Factor:
  en: The network's emission factor, per kWh of heat.
  de: Der Emissionsfaktor des Netzes je kWh Wärme.
Co2Content.Emissions:
  en: Their emissions.
  de: Die Emissionen der Brennstoffe.
Co2Content.Cost:
  en: The CO2 cost with VAT.
  de: Die CO2-Kosten mit Umsatzsteuer.
Co2Content.Calculation:
  en: How that cost comes about.
  de: Wie diese Kosten zustande kommen.
Co2Content.Refunds:
  en: The pointer to tenants' refund claims.
  de: Der Hinweis auf Erstattungsansprüche von Mietern.
BreakdownContent.Lines:
  en: One line for each component and stretch of equal price.
  de: Eine Zeile je Preisbestandteil und Zeitabschnitt mit gleichem Preis.
BreakdownContent.Net:
  en: The sum of the lines.
  de: Die Summe der Zeilen.
BreakdownContent.Vat:
  en: The VAT for each rate.
  de: Die Umsatzsteuer je Steuersatz.
BreakdownContent.Gross:
  en: The total with VAT.
  de: Der Gesamtbetrag mit Umsatzsteuer.
BreakdownContent.AllInPrice:
  en: That total per kWh, fixed prices included.
  de: Dieser Betrag je kWh, feste Preise eingerechnet.
CostLine.Name:
  en: The component or surcharge.
  de: Der Preisbestandteil oder Zuschlag.
CostLine.Period:
  en: The days that the line covers.
  de: Die Tage, für die die Zeile gilt.
CostLine.Quantity:
  en: What is charged, with its unit.
  de: Die berechnete Menge mit ihrer Einheit.
CostLine.Price:
  en: The net price per unit, or a surcharge's percentage.
  de: Der Nettopreis je Einheit oder der Prozentsatz eines Zuschlags.
CostLine.Share:
  en: The part of a year or the months that a fixed price is charged for.
  de: Der Teil des Jahres oder die Monate, für die ein fester Preis berechnet wird.
CostLine.Remark:
  en: The tier, and whether the quantity is split or estimated or the price provisional.
  de: Die Preisstufe und ob die Menge aufgeteilt oder geschätzt oder der Preis vorläufig ist.
CostLine.Net:
  en: The amount without VAT.
  de: Der Betrag ohne Umsatzsteuer.
VatLine.Label:
  en: The rate and what it is taken on.
  de: Der Steuersatz und der Betrag, auf den er anfällt.
VatLine.Amount:
  en: The tax.
  de: Der Steuerbetrag.
ClauseContent.Name:
  en: The component, with its tariffs and days where the clause is not for all.
  de: Der Preisbestandteil, mit Tarifen und Zeitraum, wenn die Klausel nicht für alle gilt.
ClauseContent.Equation:
  en: The formula as a Word equation.
  de: Die Preisformel im Formelsatz von Word.
ClauseContent.Formula:
  en: The formula as one line of text.
  de: Die Preisformel als eine Zeile Text.
ClauseContent.Explanation:
  en: "The clause in words: weights, dates, limits and rounding."
  de: "Die Klausel in Worten: Gewichte, Termine, Grenzen und Rundung."
ClauseContent.Symbols:
  en: The names in the formula.
  de: Die Formelzeichen.
ClauseContent.Example:
  en: The latest price, worked out.
  de: Der jüngste Preis als Rechenbeispiel.
ClauseContent.FuelShares:
  en: The share of fuel costs in each change of the period.
  de: Der Anteil der Brennstoffkosten an jeder Preisänderung im Zeitraum.
SymbolRow.Symbol:
  en: The name in the formula.
  de: Das Formelzeichen.
SymbolRow.Meaning:
  en: What it stands for.
  de: Wofür es steht.
SymbolRow.Weight:
  en: The share of the base price that follows it.
  de: Der Anteil des Basispreises, der dieser Größe folgt.
SymbolRow.Value:
  en: The base price, base value or constant, a line for each that holds.
  de: Basispreis, Basiswert oder Konstante, eine Zeile für jeden geltenden Wert.
WorkedExample.Subject:
  en: The day, tariff and tier that it is for.
  de: Tag, Tarif und Preisstufe, für die das Beispiel gilt.
WorkedExample.Calculation:
  en: The formula with the numbers put in, and its result.
  de: Die Formel mit eingesetzten Zahlen und ihr Ergebnis.
WorkedExample.Outcome:
  en: The roundings, and the net and gross price that follow.
  de: Die Rundungen und der Netto- und Bruttopreis, die sich daraus ergeben.
IndexContent.Symbol:
  en: Its name in the formulas.
  de: Sein Formelzeichen.
IndexContent.Name:
  en: The index's name.
  de: Der Name des Index.
IndexContent.Window:
  en: Which of its values an adjustment takes.
  de: Welche seiner Werte für eine Anpassung zählen.
IndexContent.Source:
  en: Publisher, title, table, code and link.
  de: Herausgeber, Titel, Tabelle, Code und Link.
IndexContent.Credit:
  en: The credit that its publisher asks for.
  de: Der Quellenvermerk, den der Herausgeber verlangt.
IndexContent.Rebasings:
  en: Each move to a new base year, with its chain factor.
  de: Jede Umstellung auf ein neues Basisjahr mit ihrem Verkettungsfaktor.
IndexContent.Values:
  en: The values that were put into the formulas.
  de: Die Werte, die in die Formeln eingesetzt wurden.
IndexRow.From:
  en: The first day of the price that it was used for.
  de: Der erste Tag des Preises, für den der Wert verwendet wurde.
IndexRow.Reference:
  en: The period that it is the value or the mean of.
  de: Der Zeitraum, dessen Wert oder Mittelwert er ist.
IndexRow.Basis:
  en: The base year of its series, or its unit.
  de: Das Basisjahr seiner Reihe oder seine Einheit.
IndexRow.Value:
  en: The value.
  de: Der Wert.
Head.Title:
  en: The document's title, with what it is for.
  de: Der Titel des Dokuments mit seinem Gegenstand.
Head.Draft:
  en: ENTWURF in a draft; else empty. A draft that does not show it gets it as its first line.
  de: Im Entwurf das Wort ENTWURF, sonst leer. Ein Entwurf, der es nicht zeigt, erhält es als erste Zeile.
Head.Correction:
  en: In a correction, which version it replaces, what has changed, and the difference.
  de: "In einer Berichtigung: welche Fassung sie ersetzt, was sich geändert hat, und der Unterschied."
Head.Notice:
  en: The network's notice, such as that it is only an example.
  de: Der Hinweis zum Netz, etwa dass es nur ein Beispiel ist.
Head.Supplier:
  en: The supplier's name.
  de: Der Name des Versorgers.
Head.Sender:
  en: The supplier's name and postal address in one line.
  de: Name und Anschrift des Versorgers in einer Zeile.
Head.Contact:
  en: The supplier's telephone, e-mail and website in one line.
  de: Telefon, E-Mail und Internetadresse des Versorgers in einer Zeile.
Head.Network:
  en: The network's name.
  de: Der Name des Netzes.
Head.Place:
  en: The network's postcode and town.
  de: Postleitzahl und Ort des Netzes.
Head.From:
  en: The first day that the document covers.
  de: Der erste Tag, für den das Dokument gilt.
Head.To:
  en: The last day that it covers.
  de: Der letzte Tag, für den es gilt.
Head.Period:
  en: The same days in short, such as 2025 or März 2025.
  de: Derselbe Zeitraum in Kurzform, etwa 2025 oder März 2025.
Head.IssuedOn:
  en: The day of issue.
  de: Der Tag der Ausstellung.
Head.Number:
  en: The document's number, by which the archive finds it.
  de: Die Nummer des Dokuments, unter der es im Archiv zu finden ist.
Letter.Name:
  en: The customer's name.
  de: Der Name des Kunden.
Letter.Address:
  en: Their street, postcode and town, in two lines.
  de: Seine Straße, Postleitzahl und sein Ort in zwei Zeilen.
Letter.CustomerNumber:
  en: The customer number.
  de: Die Kundennummer.
Letter.ContractNumber:
  en: The contract number.
  de: Die Vertragsnummer.
Letter.SupplyAddress:
  en: Where the heat is delivered, in one line.
  de: Die Lieferstelle in einer Zeile.
QualityContent.Year:
  en: The calendar year of the figures.
  de: Das Kalenderjahr, für das die Angaben gelten.
QualityContent.Carriers:
  en: The share of each energy carrier.
  de: Der Anteil jedes Energieträgers.
QualityContent.Technologies:
  en: The share of each generation technology.
  de: Der Anteil jeder Erzeugungstechnologie.
QualityContent.RenewableShare:
  en: The share of renewable energy.
  de: Der Anteil erneuerbarer Energien.
QualityContent.Emissions:
  en: Greenhouse gases per kWh and per year.
  de: Die Treibhausgasemissionen je kWh und je Jahr.
QualityContent.EmissionsMethod:
  en: How the emissions were found.
  de: Wie die Emissionen ermittelt wurden.
QualityContent.PrimaryEnergyFactor:
  en: The primary-energy factor.
  de: Der Primärenergiefaktor.
QualityContent.PrimaryEnergyMethod:
  en: How that factor was found.
  de: Wie dieser Faktor ermittelt wurde.
QualityContent.Loss:
  en: The network losses in MWh per year.
  de: Die Netzverluste in MWh je Jahr.
QualityContent.LossCalculation:
  en: The heat fed in, less the heat delivered.
  de: Die eingespeiste Wärme abzüglich der abgegebenen.
PriceChangeNoticeContent.Head:
  en: Who issues the document, for what and when. head.from is the first day of the new prices.
  de: Wer das Dokument ausstellt, wofür und wann. head.from ist der erste Tag der neuen Preise.
PriceChangeNoticeContent.Letter:
  en: Whom it is addressed to; empty in a notice for a whole tariff.
  de: Der Empfänger; leer in einer Mitteilung für einen ganzen Tarif.
PriceChangeNoticeContent.Tariff:
  en: The tariff's name.
  de: Der Name des Tarifs.
PriceChangeNoticeContent.Gap:
  en: In a draft, the mark for a day on which no price changes.
  de: Im Entwurf der Vermerk, dass sich an diesem Tag kein Preis ändert.
PriceChangeNoticeContent.Prices:
  en: The prices that concern the reader, changed or not.
  de: Die Preise, die den Leser betreffen, ob geändert oder nicht.
PriceChangeNoticeContent.Notes:
  en: A new VAT rate, changes outside a clause, components that end, and agreed prices.
  de: Ein neuer Umsatzsteuersatz, Änderungen außerhalb einer Klausel, entfallende Bestandteile und vereinbarte Preise.
PriceChangeNoticeContent.Effects:
  en: "A year's cost before and after: the customer's own, or the standard customers'."
  de: "Die Jahreskosten vorher und nachher: die des Kunden oder die der Standardkunden."
PriceChangeNoticeContent.EffectGap:
  en: In a draft, why there is no yearly cost.
  de: Im Entwurf der Grund, warum es keine Jahreskosten gibt.
PriceChangeNoticeContent.Causes:
  en: What moved each price that follows a clause.
  de: Was jeden Preis bewegt hat, der einer Klausel folgt.
PriceChangeNoticeContent.Clauses:
  en: The clauses that were applied.
  de: Die angewendeten Klauseln.
PriceChangeNoticeContent.Indices:
  en: Their indices, with the old and the new values.
  de: Ihre Indizes mit den alten und den neuen Werten.
NoticeRow.Name:
  en: The component and tier.
  de: Der Preisbestandteil und die Preisstufe.
NoticeRow.Remark:
  en: Whether the new price is provisional or differs from its clause.
  de: Ob der neue Preis vorläufig ist oder von seiner Klausel abweicht.
NoticeRow.Unit:
  en: The unit of the four prices.
  de: Die Einheit der vier Preise.
NoticeRow.OldNet:
  en: The old price without VAT.
  de: Der bisherige Preis ohne Umsatzsteuer.
NoticeRow.OldGross:
  en: The old price with VAT.
  de: Der bisherige Preis mit Umsatzsteuer.
NoticeRow.NewNet:
  en: The new price without VAT.
  de: Der neue Preis ohne Umsatzsteuer.
NoticeRow.NewGross:
  en: The new price with VAT.
  de: Der neue Preis mit Umsatzsteuer.
NoticeRow.Change:
  en: The change of the net price in percent, "neu" or "unverändert".
  de: Die Änderung des Nettopreises in Prozent, „neu“ oder „unverändert“.
EffectRow.Name:
  en: Whose year it is.
  de: Für wen die Jahreskosten gelten.
EffectRow.Consumption:
  en: The yearly consumption that is assumed.
  de: Der angenommene Jahresverbrauch.
EffectRow.Before:
  en: The year's gross cost at the old prices.
  de: Die Jahreskosten brutto zu den bisherigen Preisen.
EffectRow.After:
  en: The same at the new prices.
  de: Dieselben zu den neuen Preisen.
EffectRow.Difference:
  en: The difference, in euros and percent.
  de: Der Unterschied in Euro und in Prozent.
CauseContent.Name:
  en: The component, with its tier where tiers differ.
  de: Der Preisbestandteil, mit der Preisstufe, wenn sich die Stufen unterscheiden.
CauseContent.FuelShare:
  en: The share of fuel costs in the change.
  de: Der Anteil der Brennstoffkosten an der Preisänderung.
CauseContent.Remark:
  en: The amounts and the weight behind that share.
  de: Die Beträge und das Gewicht hinter diesem Anteil.
CauseContent.Inputs:
  en: What each input alone did.
  de: Was jede Größe für sich bewirkt hat.
CauseRow.Symbol:
  en: The input's name in the formula.
  de: Das Formelzeichen der Größe.
CauseRow.Meaning:
  en: What it stands for.
  de: Wofür sie steht.
CauseRow.Before:
  en: Its value behind the old price.
  de: Ihr Wert im bisherigen Preis.
CauseRow.After:
  en: Its value behind the new price.
  de: Ihr Wert im neuen Preis.
CauseRow.Share:
  en: Its share in the change.
  de: Ihr Anteil an der Preisänderung.
PriceSheetContent.Head:
  en: Who issues the document, for what and when.
  de: Wer das Dokument ausstellt, wofür und wann.
PriceSheetContent.Gap:
  en: In a draft, the mark for a period without any tariff.
  de: Im Entwurf der Vermerk, dass im Zeitraum kein Tarif gilt.
PriceSheetContent.Tariffs:
  en: The tariffs that hold in the period.
  de: Die Tarife, die im Zeitraum gelten.
PriceSheetContent.PriceRules:
  en: "How prices are applied: tables, seasons, surcharges, part years."
  de: "Wie die Preise angewendet werden: Tabellen, Saisonzeiten, Zuschläge und anteilige Jahre."
PriceSheetContent.ExamplesDate:
  en: The day whose prices the example costs assume.
  de: Der Tag, dessen Preise den Beispielkosten zugrunde liegen.
PriceSheetContent.Examples:
  en: A year's cost for the standard customers that a tariff is meant for.
  de: Die Jahreskosten der Standardkunden, für die ein Tarif gedacht ist.
PriceSheetContent.Quality:
  en: The energy quality and the network losses.
  de: Die energetische Qualität und die Netzverluste.
PriceSheetContent.Clauses:
  en: The price-adjustment clauses. One that tariffs share is there once.
  de: Die Preisänderungsklauseln. Eine Klausel, die für mehrere Tarife gilt, erscheint einmal.
PriceSheetContent.Indices:
  en: The indices that the clauses follow, each once.
  de: Die Indizes, denen die Klauseln folgen, jeder einmal.
PriceSheetContent.Conditions:
  en: The general supply conditions and where they are published.
  de: Die allgemeinen Versorgungsbedingungen und wo sie veröffentlicht sind.
PriceSheetContent.Provisions:
  en: The supplier's further provisions on prices.
  de: Die weiteren Preisregelungen des Versorgers.
PriceSheetContent.Arbitration:
  en: Whether the supplier joins consumer arbitration, and where.
  de: Ob und wo der Versorger an der Verbraucherschlichtung teilnimmt.
TariffContent.Name:
  en: The tariff's name; empty where the sheet has only one.
  de: Der Name des Tarifs; leer, wenn das Preisblatt nur einen hat.
TariffContent.Prices:
  en: The energy price per kWh first, then its parts, then the other components.
  de: Zuerst der Arbeitspreis je kWh, dann seine Teile, dann die übrigen Preisbestandteile.
PriceGroup.Name:
  en: The component's name, or that of the whole energy price.
  de: Der Name des Preisbestandteils oder des gesamten Arbeitspreises.
PriceGroup.Basis:
  en: A few words on what it is charged on.
  de: In wenigen Worten, wonach er berechnet wird.
PriceGroup.IsPart:
  en: Whether it is contained in the energy price above it.
  de: Ob er im Arbeitspreis darüber enthalten ist.
PriceGroup.Rows:
  en: One row for each price period and tier.
  de: Eine Zeile je Preiszeitraum und Preisstufe.
PriceRow.Period:
  en: The days on which the price holds.
  de: Die Tage, an denen der Preis gilt.
PriceRow.Remark:
  en: The tier, and whether the price is provisional or differs from its clause.
  de: Die Preisstufe und ob der Preis vorläufig ist oder von seiner Klausel abweicht.
PriceRow.Unit:
  en: The unit of net and gross.
  de: Die Einheit von Netto- und Bruttopreis.
PriceRow.Net:
  en: The price without VAT.
  de: Der Preis ohne Umsatzsteuer.
PriceRow.Vat:
  en: The VAT rate.
  de: Der Umsatzsteuersatz.
PriceRow.Gross:
  en: The price with VAT, "auf Anfrage", or "noch offen" before its adjustment.
  de: Der Preis mit Umsatzsteuer, „auf Anfrage“ oder, vor seiner Anpassung, „noch offen“.
ExampleCost.Name:
  en: The standard customer, with the tariff where there are several.
  de: Der Standardkunde, bei mehreren Tarifen mit dem Tarif.
ExampleCost.Capacity:
  en: Their capacity.
  de: Seine Anschlussleistung.
ExampleCost.Consumption:
  en: Their yearly consumption.
  de: Sein Jahresverbrauch.
ExampleCost.Gross:
  en: The year's cost with VAT, or what it depends on.
  de: Die Jahreskosten mit Umsatzsteuer oder wovon sie abhängen.
ExampleCost.AllInPrice:
  en: That cost per kWh, fixed prices included.
  de: Diese Kosten je kWh, feste Preise eingerechnet.
ProvisionContent.Title:
  en: The provision's heading.
  de: Die Überschrift der Regelung.
ProvisionContent.Text:
  en: Its text.
  de: Ihr Wortlaut.
MonthlyInformationContent.Head:
  en: Who issues the document, for what and when.
  de: Wer das Dokument ausstellt, wofür und wann.
MonthlyInformationContent.Letter:
  en: Whom it is addressed to.
  de: Der Empfänger.
MonthlyInformationContent.Tariff:
  en: The tariff, or the tariffs of the month.
  de: Der Tarif oder die Tarife des Monats.
MonthlyInformationContent.Month:
  en: The month, such as März 2026.
  de: Der Monat, etwa März 2026.
MonthlyInformationContent.Disclaimer:
  en: That this is not an invoice, and nothing is to be paid.
  de: Der Hinweis, dass dies keine Rechnung und nichts zu zahlen ist.
MonthlyInformationContent.Gap:
  en: In a draft, what the month lacks.
  de: Im Entwurf, was für den Monat fehlt.
MonthlyInformationContent.Consumption:
  en: The heat used in the month.
  de: Der Wärmeverbrauch im Monat.
MonthlyInformationContent.Estimated:
  en: >-
    "(geschätzt)" where the month's use was not simply read; else empty.
  de: „(geschätzt)“, wenn der Monatsverbrauch nicht abgelesen ist, sonst leer.
MonthlyInformationContent.Estimate:
  en: How an estimated quantity was found.
  de: Wie eine geschätzte Menge ermittelt wurde.
MonthlyInformationContent.Meters:
  en: The meters that counted in the month.
  de: Die Zähler, die im Monat gezählt haben.
MonthlyInformationContent.Costs:
  en: The month's breakdown.
  de: Die Kostenaufstellung des Monats.
MonthlyInformationContent.Notes:
  en: How the month was split and prorated, and what is provisional.
  de: Wie der Monat aufgeteilt und anteilig berechnet wurde und was vorläufig ist.
MonthlyInformationContent.Year:
  en: The calendar year up to the end of the month.
  de: Das Kalenderjahr bis zum Ende des Monats.
MonthlyInformationContent.Weather:
  en: The comparison with the same month a year earlier.
  de: Der Vergleich mit demselben Monat des Vorjahres.
YearContent.Result:
  en: Its use and cost in a sentence, or that they are not known.
  de: Verbrauch und Kosten in einem Satz oder der Hinweis, dass sie nicht bekannt sind.
YearContent.Consumption:
  en: The heat used, or "keine Angabe".
  de: Der Wärmeverbrauch oder „keine Angabe“.
YearContent.Gross:
  en: The cost with VAT, or "keine Angabe".
  de: Die Kosten mit Umsatzsteuer oder „keine Angabe“.
YearContent.Estimated:
  en: >-
    "(geschätzt)" where that use was not simply read; else empty.
  de: „(geschätzt)“, wenn dieser Verbrauch nicht abgelesen ist, sonst leer.
BillingInformationContent.Remarks:
  en: "What to know before the figures: head.correction, head.notice and, in a draft, the gaps."
  de: "Was vor den Zahlen zu wissen ist: head.correction, head.notice und im Entwurf die Lücken."
MonthlyInformationContent.Remarks:
  en: "What to know before the figures: head.correction, head.notice and, in a draft, the gaps."
  de: "Was vor den Zahlen zu wissen ist: head.correction, head.notice und im Entwurf die Lücken."
PriceChangeNoticeContent.Remarks:
  en: "What to know before the figures: head.correction, head.notice and, in a draft, the gaps."
  de: "Was vor den Zahlen zu wissen ist: head.correction, head.notice und im Entwurf die Lücken."
PriceSheetContent.Remarks:
  en: "What to know before the figures: head.correction, head.notice and, in a draft, the gaps."
  de: "Was vor den Zahlen zu wissen ist: head.correction, head.notice und im Entwurf die Lücken."
ChangeRow.RemarkBelow:
  en: The same as remark, after a line break.
  de: Wie remark, nach einem Zeilenumbruch.
CostLine.RemarkBelow:
  en: The same as remark, after a line break.
  de: Wie remark, nach einem Zeilenumbruch.
NoticeRow.RemarkBelow:
  en: The same as remark, after a line break.
  de: Wie remark, nach einem Zeilenumbruch.
CauseContent.RemarkBelow:
  en: The same as remark, after a line break.
  de: Wie remark, nach einem Zeilenumbruch.
Co2Content.CalculationBelow:
  en: The same as calculation, after a line break.
  de: Wie calculation, nach einem Zeilenumbruch.
Head.ContactBelow:
  en: The same as contact, after a line break.
  de: Wie contact, nach einem Zeilenumbruch.
QualityContent.EmissionsMethodBelow:
  en: The same as emissionsMethod, after a line break.
  de: Wie emissionsMethod, nach einem Zeilenumbruch.
QualityContent.PrimaryEnergyMethodBelow:
  en: The same as primaryEnergyMethod, after a line break.
  de: Wie primaryEnergyMethod, nach einem Zeilenumbruch.
QualityContent.LossCalculationBelow:
  en: The same as lossCalculation, after a line break.
  de: Wie lossCalculation, nach einem Zeilenumbruch.
Head.Logo:
  en: The logo of the supplier's look, at most 60 mm wide and 18 mm high; empty without one.
  de: Das Logo aus dem Erscheinungsbild, höchstens 60 mm breit und 18 mm hoch; leer, wenn es keines gibt.
Head.Colours:
  en: Prints nothing. Turns the built-in blues, wherever the template has them, into the colours of the look.
  de: Druckt nichts. Ersetzt überall in der Vorlage die mitgelieferten Blautöne durch die Farben des Erscheinungsbilds.
Head.Footer:
  en: The footer lines of the look, one below the other.
  de: Die Fußzeilen aus dem Erscheinungsbild, untereinander.
Head.DraftNote:
  en: In a draft, ENTWURF and that it is not to be passed on; else empty.
  de: Im Entwurf „ENTWURF – nicht zur Weitergabe“, sonst leer.
Head.NetworkAndPlace:
  en: The network's name, with its postcode and town.
  de: Der Name des Netzes mit Postleitzahl und Ort.
Head.Questions:
  en: A sentence on how to reach the supplier; empty without a contact.
  de: Ein Satz dazu, wie der Versorger zu erreichen ist; leer ohne Kontaktangaben.
Letter.SupplyLine:
  en: The word Lieferstelle, a tab and the supply address; empty without one.
  de: Das Wort Lieferstelle, ein Tabulator und ihre Anschrift; leer, wenn sie nicht erfasst ist.
BillingInformationContent.Estimated:
  en: >-
    "(geschätzt)" where the use was not simply read; else empty.
  de: „(geschätzt)“, wenn der Verbrauch nicht abgelesen ist, sonst leer.
BillingInformationContent.Outcome:
  en: The balance or, without instalments, the cost per kWh.
  de: Der Saldo oder, ohne Abschläge, die Kosten je kWh.
OutcomeContent.Label:
  en: Nachzahlung, Guthaben, Saldo or Kosten je Kilowattstunde.
  de: Nachzahlung, Guthaben, Saldo oder Kosten je Kilowattstunde.
OutcomeContent.Amount:
  en: The figure that the label names.
  de: Der Betrag zu dieser Bezeichnung.
BreakdownContent.AllInNote:
  en: The total per kWh with a few words; empty without consumption.
  de: Der Gesamtbetrag je kWh mit kurzer Erläuterung; leer ohne Verbrauch.
PriceGroup.Heading:
  en: The same as name, in bold unless it is a part of the energy price.
  de: Wie name, fett außer bei einem Teil des Arbeitspreises.
PriceRow.StressedGross:
  en: The same as gross, in bold unless it is a part of the energy price.
  de: Wie gross, fett außer bei einem Teil des Arbeitspreises.
ClauseContent.Worked:
  en: The whole example with its heading, or why there is none.
  de: Das ganze Rechenbeispiel mit Überschrift oder der Grund, warum es fehlt.
ClauseContent.FuelSharesBelow:
  en: The same as fuelShares, after a line break and a label.
  de: Wie fuelShares, nach einem Zeilenumbruch und einer Bezeichnung.
IndexContent.SourceBelow:
  en: Source and credit, each after a line break.
  de: Quelle und Quellenvermerk, je nach einem Zeilenumbruch.
QualityContent.InYear:
  en: The words "im Kalenderjahr" and the year; empty without figures.
  de: Die Worte „im Kalenderjahr“ und das Jahr; leer ohne Angaben.
