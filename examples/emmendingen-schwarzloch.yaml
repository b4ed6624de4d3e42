# yaml-language-server: $schema=../schema/network-file.schema.json
# Figures: the price sheets of Stadtwerke Emmendingen for 2019 and 2020. They give no energy quality.
network:
  key: emmendingen-schwarzloch
  name: Fernwärme Schwarzloch
  city: Emmendingen
  supplier: Stadtwerke Emmendingen GmbH
  notice: Beispiel mit Zahlen aus einem veröffentlichten Preisblatt. Der Versorger hat dieses Dokument nicht herausgegeben.

  tariffs:
    - key: standard
      name: Standardtarif
      from: 2019-01-01
      components:
        - key: AP
          name: Arbeitspreis
          unit: ct/kWh
          formula: 7,00 × (0,30 + 0,25 × HHS/HHS0 + 0,45 × EG/EG0) − 1,16
          adjustsOn: [01-01]
          # Rounding every step to three decimals would give 7.57 for 2019. The supplier printed 7.56.
          rounding: { mean: 1, result: 3 }
          decimals: 2
          inputs:
            HHS:
              index: wood-chips
              role: fuel
              meanOfYear: previous
              base: 100.0
              baseYear: 2005
              rebased:
                - { from: 2014-01-01, baseYear: 2010, chainFactor: 0.56863, decimals: 1 }
                - { from: 2019-01-01, baseYear: 2015, chainFactor: 1.0011, decimals: 1 }
            EG:
              index: gas-trade
              role: fuel
              meanOfYear: previous
              base: 100.0
              baseYear: 2005
              rebased:
                - { from: 2014-01-01, baseYear: 2010, chainFactor: 0.85863, decimals: 1 }
                - { from: 2019-01-01, baseYear: 2015, chainFactor: 0.88802, decimals: 1 }
          published:
            - { from: 2020-01-01, until: 2020-12-31, net: 7.67, gross: 9.13, provisional: true }

        - key: LP
          name: Leistungspreis
          unit: EUR/kW/year
          price: 20.00
          gross: 23.80

        - key: ABR
          name: Abrechnungspreis
          unit: EUR/year
          by: capacity
          steps:
            - { upTo: 49, label: "Zähler Qn 0,6 bis 2,5 m³/h", price: 66.00, gross: 78.54 }
            - { upTo: 170, label: "Zähler Qn 3,5 bis 6,0 m³/h", price: 180.00, gross: 214.20 }
            - { upTo: 240, label: "Zähler Qn 10,0 bis 15,0 m³/h", price: 216.00, gross: 257.04 }
            - { onRequest: true }

  provisions:
    - title: Feste Preise
      text: >-
        Leistungs- und Abrechnungspreis fallen auch in Zeiten ohne Wärmebezug an. Den Abrechnungspreis darf der Versorger nach billigem
        Ermessen ändern.
    - title: Wegfall oder Umstellung eines Index
      text: >-
        Bei einem neuen Basisjahr werden die Basiswerte mit den amtlichen Verkettungsfaktoren umgerechnet. Wird ein Index eingestellt,
        ersetzt ihn die Reihe, die ihm am nächsten kommt.
    - title: Bekanntgabe
      text: Neue Preise erfahren die Kunden per Brief oder auf der Website des Versorgers.
    - title: Anschluss und weitere Leistungen
      text: >-
        Wer neu angeschlossen wird oder seine Leistung erhöht, zahlt einen Baukostenzuschuss (§ 9 AVBFernwärmeV) und die Kosten des
        Hausanschlusses. Eine Übergabestation und ihr Betrieb sind nicht im Wärmepreis enthalten.
