# yaml-language-server: $schema=../schema/network-file.schema.json
# Figures: the price and information sheet of EAM EnergiePlus for 2021.
network:
  key: dillenburg-osterwieschen
  name: Nahwärme Osterwieschen
  postcode: "35683"
  city: Dillenburg
  supplier: EAM EnergiePlus
  notice: Beispiel mit Zahlen aus einem veröffentlichten Preisblatt. Der Versorger hat dieses Dokument nicht herausgegeben.

  tariffs:
    - key: standard
      name: Standardtarif
      from: 2021-01-01
      components:
        - key: GP
          name: Grundpreis
          unit: EUR/year
          formula: GP0 × (0,3 + 0,7 × L/L0)
          basePrice: 173.84
          adjustsOn: [10-01]
          decimals: 2
          inputs:
            L:
              index: wages-energy-west
              role: cost
              valueOfMonth: -6
              base: 69.06
              baseYear: 2015
              rebased:
                - { from: 2021-07-01, baseYear: 2020, chainFactor: 0.89206, decimals: 2 }
          note: Fester Jahresbetrag je Anschluss.

        - key: VP
          name: Verbrauchspreis
          unit: EUR/MWh
          shownIn: ct/kWh
          formula: VP0 × G/G0
          basePrice: 76.18
          adjustsOn: change
          decimals: 2
          inputs:
            G: { index: eam-gas-tariff, role: fuel, valueInForce: 0, base: 5.65 }

        - key: MP
          name: Messpreis
          unit: EUR/meter/year
          price: 76.00
          note: Deckt Einbau, Kontrolle und Wartung des Wärmezählers.

      surcharges:
        - key: secondary-side
          name: Zuschlag für Messung auf der Sekundärseite
          percent: 3
          when: { meteringSide: secondary }

  energyQuality:
    - year: 2020
      carriers: { Erdgas: 100 }
      renewableSharePercent: 0
      emissionsGramsPerKwh: 300.0
      emissionsMethod: berechnet, je erzeugter Wärmeeinheit
      primaryEnergyFactor: 1.30
      primaryEnergyMethod: Kappungsverfahren
      fedInMwh: 135.0
      deliveredMwh: 98.5
      lossMwh: 36.5

  provisions:
    - title: Wirksamwerden
      text: Neue Preise gelten ab dem jeweiligen Anpassungstermin, auch wenn sie nicht vorher angekündigt wurden.
    - title: Messpreis
      text: Der Versorger darf den Messpreis im selben Verhältnis ändern wie den Grundpreis.
    - title: Ort der Messung
      text: >-
        Den Preisen liegt ein Zähler auf der Primärseite zugrunde. Für Dampf, der über das Kondensat gemessen wird, nennt das
        Technische Datenblatt die Umrechnung.
    - title: Wegfall eines Index
      text: >-
        Wird ein Index eingestellt, ersetzt ihn die veröffentlichte Reihe, die ihm am nächsten kommt. Taugt eine Klausel nicht mehr
        als Maßstab für die Kosten von Erzeugung und Transport, darf der Versorger sie anpassen.
    - title: Steuern und Abgaben
      text: >-
        Neue oder höhere staatliche Lasten auf die Wärme darf der Versorger weitergeben. Sinken oder entfallen sie, muss er auch das
        weitergeben.
    - title: Anschluss
      text: Für den Anschluss fallen weder ein Baukostenzuschuss noch Hausanschlusskosten an.
