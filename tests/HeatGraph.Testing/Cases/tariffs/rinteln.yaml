# Figures from https://www.stadtwerke-rinteln.de/energie-und-wasser/waermeservice-der-stadtwerke-rinteln/preise/
network:
  key: rinteln
  name: Stadtwerke Rinteln
  supplier: Stadtwerke Rinteln
  tariffs:
    - key: t
      name: Tarif
      from: 2024-04-01
      attributes: { wasserzaehler: Weitere Warmwasserzähler }
      components:
        - { key: AP, name: Arbeitspreis, unit: ct/kWh, price: 17.09, gross: 20.34 }
        - { key: GP, name: Grundpreis, unit: €/Jahr, price: 205.00, gross: 243.95 }
        - { key: WW, name: Warmwasser, unit: €/m³, price: 11.20, gross: 11.98, vat: 7 }
        - { key: GW, name: Grundpreis Warmwasser, unit: €/Jahr, price: 36.00, gross: 38.52, vat: 7 }
        - { key: ZW, name: Wohnungswasserzähler, unit: €/Jahr je Zähler, price: 28.80, gross: 30.82, vat: 7, chargedOn: wasserzaehler }
        - { key: KW, name: Kaltwasser, unit: €/m³, price: 2.20, gross: 2.35, vat: 7, billed: false }
