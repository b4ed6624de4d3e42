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
