# yaml-language-server: $schema=../schema/network-file.schema.json
# Figures: the price rules and energy figures of e-regio. They print base prices only.
network:
  key: weilerswist-heinrich-rosen-allee
  name: Fernwärme Heinrich-Rosen-Allee
  postcode: "53919"
  city: Weilerswist
  supplier: e-regio
  notice: Beispiel mit Zahlen aus einem veröffentlichten Preisblatt. Der Versorger hat dieses Dokument nicht herausgegeben.

  tariffs:
    - key: ba1
      name: 1. Bauabschnitt
      from: 2019-04-01
      components:
        - &standing-charge
          key: GP
          name: Grundpreis
          unit: EUR/month
          formula: GP0 × (0,7 + 0,3 × L/L0)
          baseDate: 2014-10-01
          by: capacity
          steps:
            - { upTo: 8, label: Reihenhaus, basePrice: 44.00, gross: 52.36 }
            - { upTo: 40, label: Mehrfamilienhaus, basePrice: 222.00, gross: 264.18 }
          adjustsOn: change
          decimals: 2
          inputs:
            L: { index: tv-v-7-3, role: cost, valueInForce: 0, base: 2988.66 }
          note: Die Klausel zählt auch Einmalzahlungen zum Lohn. Dieses Beispiel rechnet nur mit dem Tabellenentgelt.

        - &energy-price
          key: AP
          name: Arbeitspreis
          unit: EUR/MWh
          formula: AP0 × I/I0
          basePrice: 64.84
          gross: 77.16
          baseDate: 2014-10-01
          adjustsOn: [01-01]
          decimals: 2
          inputs:
            # A rebasing needs only its day and base year here: the base value is then worked out anew over baseMonths.
            I:
              index: gas-trade
              role: fuel
              meanOfYear: delivery
              decimals: 1
              base: 94.9
              baseYear: 2015
              baseMonths: 2016-01..2016-11

    - key: ba2
      name: 2. Bauabschnitt
      from: 2019-04-01
      components:
        - <<: *standing-charge
          baseDate: 2017-02-01
          steps:
            - { upTo: 8, label: Reihenhaus, basePrice: 45.43, gross: 54.06 }
            - { upTo: 40, label: Mehrfamilienhaus, basePrice: 229.24, gross: 272.78 }
          inputs:
            L: { index: tv-v-7-3, role: cost, valueInForce: 0, base: 3313.33 }

        - <<: *energy-price
          basePrice: 60.48
          gross: 71.97
          baseDate: 2017-02-01

  # The sheet leaves the CO2 figure blank, and gives the loss without feed-in and delivery.
  energyQuality:
    - year: 2021
      carriers: { Erdgas: 73.5, Biomethan: 26.5 }
      renewableSharePercent: 26.5
      primaryEnergyFactor: 0.25
      lossMwh: 58

  provisions:
    - title: Wirksamwerden
      text: Ein neuer Preis gilt, sobald er öffentlich bekannt gemacht oder dem Kunden schriftlich mitgeteilt ist.
    - title: Wegfall einer Klausel
      text: Lässt sich eine Klausel nicht mehr anwenden, gilt die Regelung, die wirtschaftlich am ehesten zum selben Ergebnis führt.
    - title: Steuern, Abgaben und CO₂-Kosten
      text: >-
        Staatlich verursachte Mehr- oder Minderkosten ändern den Wärmepreis ab dem Tag, an dem sie entstehen. Decken die Klauseln die
        Kosten für CO₂-Zertifikate nicht, darf der Versorger Preise oder Klauseln ändern; fallen diese Kosten weg, muss er die Preise
        senken. Er teilt Grund und Umfang mit, und der Kunde kann die Änderung vor Gericht prüfen lassen.
    - title: Geänderte Verhältnisse
      text: >-
        Ändert sich der rechtliche oder steuerliche Rahmen der Erzeugung, oder ändert sich die Anlage unerwartet und ohne Zutun des
        Versorgers, darf er den Wärmepreis anpassen.
    - title: Störungsdienst
      text: Liegt die Ursache einer Störung in der Anlage des Kunden, zahlt dieser den Einsatz nach Aufwand.
