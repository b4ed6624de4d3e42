ROW_RENAMES_CUSTOMER:
  en: >-
    Contract {contract} is for '{given}', but customer {customer} is '{name}'. Check the customer number. If the name has changed,
    import with --rename-customers (renameCustomers).
  de: >-
    Der Vertrag {contract} lautet auf „{given}“, die Kundennummer {customer} gehört aber zu „{name}“. Prüfen Sie die Kundennummer. Hat
    sich der Name geändert, importieren Sie mit --rename-customers (renameCustomers).
ROW_ADDS_TWIN_CONTRACT:
  en: >-
    Contract {number} would be added beside {twin}. Write the number as it is there; Excel drops leading zeros. If they really are
    two, import with --allow-near-twins (allowNearTwins).
  de: >-
    Der Vertrag {number} käme neben {twin} hinzu. Schreiben Sie die Nummer wie dort; Excel entfernt führende Nullen. Sind es wirklich
    zwei, importieren Sie mit --allow-near-twins (allowNearTwins).
ROW_ADDS_TWIN_CUSTOMER:
  en: >-
    Customer {number} would be added beside {twin}. Write the number as it is there; Excel drops leading zeros. If they really are
    two, import with --allow-near-twins (allowNearTwins).
  de: >-
    Die Kundennummer {number} käme neben {twin} hinzu. Schreiben Sie die Nummer wie dort; Excel entfernt führende Nullen. Sind es
    wirklich zwei, importieren Sie mit --allow-near-twins (allowNearTwins).
NUMBER_HAS_TWIN:
  en: The new number {number} is nearly {twin}, which is there already. If they are the same, undo this change.
  de: Die neue Nummer {number} gleicht fast der vorhandenen {twin}. Ist dieselbe gemeint, nehmen Sie diese Änderung zurück.
SUMMARY_CHANGED_CUSTOMERS:
  en: Changed customers
  de: Geänderte Kunden
