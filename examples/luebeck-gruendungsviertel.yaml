# yaml-language-server: $schema=../schema/network-file.schema.json
# Figures: the price and information sheet of EAM EnergiePlus for 2021.
network:
  key: luebeck-gruendungsviertel
  name: Nahwärme Gründungsviertel
  postcode: "23552"
  city: Lübeck
  supplier: EAM EnergiePlus
  notice: Beispiel mit Zahlen aus einem veröffentlichten Preisblatt. Der Versorger hat dieses Dokument nicht herausgegeben.

  tariffs:
    - key: standard
      name: Standardtarif
      from: 2021-01-01
      components:
        - key: LP
          name: Leistungspreis
          unit: EUR/kW/year
          formula: LP0 × (0,80 + 0,10 × I/I0 + 0,10 × L/L0)
          basePrice: 121.75
          adjustsOn: [01-01, 04-01, 07-01, 10-01]
          decimals: 2
          inputs:
            # The sheet defines I once as a mean of three months and once as a mean of six. Its dates fit three.
            I: &capital-goods
              index: capital-goods
              role: cost
              meanOfMonths: -6..-4
              decimals: 1
              base: 100.2
              baseYear: 2015
            L: &wages
              index: wages-energy
              role: cost
              valueOfMonth: -6
              base: 99.63
              baseYear: 2015
              rebased:
                - { from: 2021-07-01, baseYear: 2020, chainFactor: 0.89206, decimals: 2 }

        - key: VP
          name: Verbrauchspreis
          unit: EUR/MWh
          shownIn: ct/kWh
          formula: VP0 × (0,70 × EGIX/EGIX0 + 0,20 × I/I0 + 0,10 × L/L0)
          basePrice: 39.20
          adjustsOn: [01-01, 04-01, 07-01, 10-01]
          decimals: 2
          inputs:
            EGIX: { index: egix, role: fuel, meanOfMonths: -6..-4, decimals: 3, base: 20.365 }
            I: *capital-goods
            L: *wages

        # The sheet gives the surcharge for 2021 alone, and no formula. Later years have no price until one is published.
        - key: CO2
          name: CO₂-Aufschlag
          unit: EUR/MWh
          shownIn: ct/kWh
          levy: true
          published:
            - { from: 2021-01-01, until: 2021-12-31, net: 8.27 }
          note: >-
            Legt die Kosten, die das Brennstoffemissionshandelsgesetz (BEHG) für das eingesetzte Erdgas verursacht, auf die gelieferte
            Wärme um. Er wird für jedes Kalenderjahr neu bestimmt.

  energyQuality:
    - year: 2020
      carriers: { Erdgas: 100 }
      renewableSharePercent: 0
      emissionsGramsPerKwh: 216
      emissionsMethod: berechnet, je erzeugter Wärmeeinheit
      primaryEnergyFactor: 0.55
      primaryEnergyMethod: Kappungsverfahren
      fedInMwh: 586.9
      deliveredMwh: 455.1
      lossMwh: 131.8

  provisions:
    - title: Wirksamwerden
      text: Neue Preise gelten ab dem jeweiligen Anpassungstermin, auch wenn sie nicht vorher angekündigt wurden.
    - title: Messung und Ablesung
      text: >-
        Den Preisen liegt ein Zähler auf der Sekundärseite zugrunde. Abgelesen wird einmal, wenn das Abrechnungsjahr endet, und nicht
        bei jeder Preisänderung.
    - title: Wegfall eines Index
      text: >-
        Wird ein Index eingestellt, ersetzt ihn die veröffentlichte Reihe, die ihm am nächsten kommt. Taugt eine Klausel nicht mehr
        als Maßstab für die Kosten von Erzeugung und Transport, darf der Versorger sie anpassen.
    - title: Steuern und Abgaben
      text: >-
        Neue oder höhere staatliche Lasten auf die Wärme darf der Versorger weitergeben. Sinken oder entfallen sie, muss er auch das
        weitergeben.
