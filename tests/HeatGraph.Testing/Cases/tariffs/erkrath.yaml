# Weights and base prices from https://stadtwerke-erkrath.de/privatkunden/waerme/erlaeuterung-der-fernwaermepreise
# Only the capacity price. Its symbols, date, windows and index values are invented.
network:
  key: erkrath
  name: Stadtwerke Erkrath
  supplier: Stadtwerke Erkrath
  tariffs:
    - key: t
      name: Tarif
      from: 2025-01-01
      attributes: { verkauf: Verkauf des Grundstücks }
      components:
        - key: GP
          name: Grundpreis
          unit: EUR/kW Wärmeleistung und Jahr
          formula: GP = GP0 . (0,13 + 0,50 . L/L0 + 0,37 . I/I0)
          adjustsOn: [01-01]
          decimals: 2
          by: verkauf
          table: [{ is: vor August 1977, basePrice: 39.07 }, { is: ab August 1977, basePrice: 45.31 }]
          inputs:
            L: { index: erk-l, role: cost, meanOfYear: previous, base: 100 }
            I: { index: erk-i, role: cost, meanOfYear: previous, base: 100 }
indices:
  - { key: erk-l, name: Lohn, series: { frequency: yearly, values: { 2024: 120 } } }
  - { key: erk-i, name: Investitionsgüter, series: { frequency: yearly, values: { 2024: 130 } } }
