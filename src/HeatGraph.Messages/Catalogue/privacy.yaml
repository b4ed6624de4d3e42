ERASURE_CONTRACTS_RUN:
  en: "Only a former customer can be erased. These contracts have not ended before today: {running}. End them first."
  de: "Nur ehemalige Kunden lassen sich löschen. Diese Verträge sind nicht vor heute beendet: {running}. Beenden Sie sie zuerst."
ERASURE_DURING_RUN:
  en: Run {run} is still making documents for this customer's network. Wait for its end, or cancel it.
  de: Der Serienlauf {run} erstellt noch Dokumente für das Netz dieses Kunden. Warten Sie sein Ende ab oder brechen Sie ihn ab.
ERASURE_DONE:
  en: >-
    Erased: contracts {contracts}, drafts {drafts}, final documents {erased}. Final documents kept for legal until a purge may erase
    them: {kept}.
  de: >-
    Gelöscht: Verträge {contracts}, Entwürfe {drafts}, endgültige Dokumente {erased}. Bis zum Ende der Aufbewahrungsfrist nur für die
    Rechtsabteilung lesbar: {kept}.
PURGE_DONE:
  en: "Erased: final documents of erased customers {documents}, old drafts {drafts}, old receipts {receipts}."
  de: "Gelöscht: endgültige Dokumente gelöschter Kunden {documents}, alte Entwürfe {drafts}, alte Quittungen {receipts}."
DOSSIER_WRITTEN:
  en: Wrote what is held on customer {customer} to {path}.
  de: Die Daten zur Kundennummer {customer} stehen in {path}.
