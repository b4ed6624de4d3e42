# yaml-language-server: $schema=../schema/network-file.schema.json
# The indices of the four real networks. Each source is given as its price sheet gives it.
indices:
  - key: wages-energy-west
    name: Lohnindex
    source:
      publisher: Statistisches Bundesamt
      title: Index der tariflichen Stundenverdienste, Energie- und Wasserversorgung, Entsorgungswirtschaft (D-E), früheres Bundesgebiet
      table: Fachserie 16, Reihe 4.3
    series:
      - { baseYear: 2015, frequency: quarterly, values: { 2020-Q2: 112.2 } }
      - { baseYear: 2020, frequency: quarterly, values: { 2020-Q2: 100.1, 2021-Q2: 101.9 } }

  - key: wages-energy
    name: Lohnindex
    source:
      publisher: Statistisches Bundesamt
      title: Index der tariflichen Stundenverdienste, Energie- und Wasserversorgung, Entsorgungswirtschaft (D), Deutschland
      table: Fachserie 16, Reihe 4.3
    series:
      - { baseYear: 2015, frequency: quarterly, values: { 2020-Q3: 112.4, 2020-Q4: 112.4 } }
      - { baseYear: 2020, frequency: quarterly, values: { 2021-Q1: 100.5, 2021-Q2: 101.9 } }

  # For the next two, Lübeck's sheet prints only the means of each quarter.
  - key: capital-goods
    name: Investitionsgüterindex
    source:
      publisher: Statistisches Bundesamt
      title: Erzeugerpreise gewerblicher Produkte, Erzeugnisse der Investitionsgüterproduzenten
      table: Fachserie 17, Reihe 2, lfd. Nr. 3
    series:
      - baseYear: 2015
        frequency: quarterly
        values: { 2020-Q3: 105.8, 2020-Q4: 105.8, 2021-Q1: 106.4, 2021-Q2: 107.0 }

  - key: egix
    name: Gaspreisindex EGIX
    source: { publisher: European Energy Exchange (EEX), title: European Gas Index (EGIX) }
    series:
      - frequency: quarterly
        values: { 2020-Q3: 6.199, 2020-Q4: 13.061, 2021-Q1: 17.792, 2021-Q2: 20.953 }

  - key: eam-gas-tariff
    name: Erdgaspreis
    unit: ct/kWh
    source:
      publisher: EAM Energie GmbH
      title: Preisblatt zum Tarif „Mein EAM Gas“ im Netzgebiet der EnergieNetz Mitte GmbH
    series:
      - { frequency: inForce, knownUntil: 2021-12-31, values: { 2021-01-01: 5.56 } }

  - key: tv-v-7-3
    name: Monatslohn nach TV-V
    unit: EUR/month
    source:
      publisher: Tarifvertragsparteien des TV-V
      title: Tarifvertrag Versorgungsbetriebe, Entgeltgruppe 7, Stufe 3
      credit: >-
        Tabellenentgelt ohne Einmalzahlungen, aus Sekundärquellen. Die Werte ab März 2020 und April 2021 sind aus den vereinbarten
        Erhöhungen zurückgerechnet.
    series:
      - frequency: inForce
        knownUntil: 2026-11-30
        values:
          2019-04-01: 3524.68
          2020-03-01: 3562.04
          2021-04-01: 3617.61
          2022-04-01: 3682.73
          2024-03-01: 4096.28
          2025-06-01: 4289.47
          2026-06-01: 4343.09

  - key: gas-trade
    name: Erdgaspreisindex
    source:
      publisher: Statistisches Bundesamt
      title: Erzeugerpreise gewerblicher Produkte, Erdgas, bei Abgabe an Handel und Gewerbe
      table: Fachserie 17, Reihe 2, lfd. Nr. 633
      code: GP09-352222
      url: https://www.destatis.de
      credit: &destatis "Werte: Statistisches Bundesamt (Destatis), Daten zur Energiepreisentwicklung, Januar 2023; dl-de/by-2-0; neu angeordnet."
    series:
      - baseYear: 2015
        frequency: monthly
        values:
          {
            2016-01: 96.6, 2016-02: 96.5, 2016-03: 96.4, 2016-04: 95.9, 2016-05: 95.8, 2016-06: 94.8,
            2016-07: 94.4, 2016-08: 94.1, 2016-09: 93.9, 2016-10: 92.9, 2016-11: 92.9, 2016-12: 92.6,
            2017-01: 91.2, 2017-02: 91.0, 2017-03: 91.0, 2017-04: 91.1, 2017-05: 91.1, 2017-06: 91.1,
            2017-07: 91.3, 2017-08: 91.3, 2017-09: 91.2, 2017-10: 91.2, 2017-11: 91.2, 2017-12: 91.2,
            2018-01: 90.2, 2018-02: 90.1, 2018-03: 90.2, 2018-04: 90.8, 2018-05: 90.8, 2018-06: 90.8,
            2018-07: 91.1, 2018-08: 91.1, 2018-09: 91.1, 2018-10: 91.8, 2018-11: 91.6, 2018-12: 91.8,
            2019-01: 94.3, 2019-02: 94.5, 2019-03: 94.6, 2019-04: 95.2, 2019-05: 95.2, 2019-06: 95.1,
            2019-07: 95.2, 2019-08: 95.4, 2019-09: 95.6, 2019-10: 95.4, 2019-11: 95.5, 2019-12: 95.3,
            2020-01: 94.7, 2020-02: 94.0, 2020-03: 93.8, 2020-04: 93.6, 2020-05: 93.4, 2020-06: 93.4,
            2020-07: 92.8, 2020-08: 92.7, 2020-09: 92.8, 2020-10: 92.5, 2020-11: 92.6, 2020-12: 92.8,
            2021-01: 95.6, 2021-02: 96.5, 2021-03: 97.8, 2021-04: 98.3, 2021-05: 98.4, 2021-06: 98.8,
            2021-07: 99.6, 2021-08: 100.5, 2021-09: 101.5, 2021-10: 106.1, 2021-11: 115.7, 2021-12: 115.7,
            2022-01: 147.6, 2022-02: 147.2, 2022-03: 159.8, 2022-04: 164.0, 2022-05: 165.6, 2022-06: 169.3,
            2022-07: 175.2, 2022-08: 191.9, 2022-09: 214.2, 2022-10: 232.6, 2022-11: 247.6, 2022-12: 246.8,
          }

  - key: wood-chips
    name: Holzhackschnitzelpreisindex
    source:
      publisher: Statistisches Bundesamt
      title: Erzeugerpreise gewerblicher Produkte, Holz in Form von Plättchen oder Schnitzeln
      table: Fachserie 17, Reihe 2, lfd. Nr. 115
      code: GP09-161023
      url: https://www.destatis.de
      credit: *destatis
    series:
      - baseYear: 2015
        frequency: monthly
        values:
          {
            2016-01: 100.2, 2016-02: 100.0, 2016-03: 99.7, 2016-04: 94.6, 2016-05: 91.2, 2016-06: 91.2,
            2016-07: 90.0, 2016-08: 89.7, 2016-09: 89.5, 2016-10: 89.1, 2016-11: 89.0, 2016-12: 89.0,
            2017-01: 89.4, 2017-02: 89.9, 2017-03: 89.9, 2017-04: 90.9, 2017-05: 90.9, 2017-06: 91.4,
            2017-07: 91.4, 2017-08: 91.5, 2017-09: 91.3, 2017-10: 91.4, 2017-11: 91.4, 2017-12: 91.4,
            2018-01: 90.9, 2018-02: 91.5, 2018-03: 92.0, 2018-04: 92.7, 2018-05: 92.5, 2018-06: 92.8,
            2018-07: 93.8, 2018-08: 94.9, 2018-09: 95.1, 2018-10: 94.9, 2018-11: 95.0, 2018-12: 94.7,
            2019-01: 93.8, 2019-02: 92.7, 2019-03: 93.3, 2019-04: 90.1, 2019-05: 87.7, 2019-06: 87.4,
            2019-07: 87.4, 2019-08: 89.3, 2019-09: 88.7, 2019-10: 87.0, 2019-11: 86.0, 2019-12: 84.6,
            2020-01: 82.2, 2020-02: 80.2, 2020-03: 80.2, 2020-04: 79.2, 2020-05: 77.9, 2020-06: 78.2,
            2020-07: 74.1, 2020-08: 71.5, 2020-09: 70.3, 2020-10: 68.1, 2020-11: 67.0, 2020-12: 66.8,
            2021-01: 62.7, 2021-02: 60.3, 2021-03: 60.5, 2021-04: 60.8, 2021-05: 60.3, 2021-06: 59.7,
            2021-07: 58.8, 2021-08: 60.1, 2021-09: 60.0, 2021-10: 65.4, 2021-11: 69.4, 2021-12: 69.6,
            2022-01: 96.6, 2022-02: 102.0, 2022-03: 108.3, 2022-04: 109.8, 2022-05: 113.5, 2022-06: 113.9,
            2022-07: 131.5, 2022-08: 140.2, 2022-09: 146.7, 2022-10: 161.4, 2022-11: 170.7, 2022-12: 169.3,
          }
