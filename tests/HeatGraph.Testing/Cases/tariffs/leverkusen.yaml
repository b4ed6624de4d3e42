# Figures from https://www.evl.de/fernwaerme/preisbestandteile/
network:
  key: leverkusen
  name: Energieversorgung Leverkusen
  supplier: Energieversorgung Leverkusen
  tariffs:
    - key: t
      name: Tarif
      from: 2025-01-01
      components:
        - { key: AP, name: Arbeitspreis, unit: ct/kWh, price: 17.954, gross: 21.365 }
        - { key: EP, name: Emissionspreis, unit: ct/kWh, price: 1.159, gross: 1.379 }
        - { key: LP, name: Leistungspreis, unit: EUR je KW pro Jahr, price: 38.51, gross: 45.82 }
        - key: VP
          name: Verrechnungspreis
          unit: €/Jahr
          by: capacity
          steps:
            - { upTo: 70 kW, price: 90.00, gross: 107.10 }
            - { upTo: 180 kW, price: 170.00, gross: 202.30 }
            - { upTo: 450 kW, price: 360.00, gross: 428.40 }
            - { upTo: 750 kW, price: 480.00, gross: 571.20 }
            - { price: 650.00, gross: 773.50 }
