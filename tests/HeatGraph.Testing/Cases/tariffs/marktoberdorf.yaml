# Formulas and dates from https://www.fernwaerme-marktoberdorf.de/fernwaerme/preise/
# Base prices and index values are invented.
network:
  key: marktoberdorf
  name: Fernwärme Marktoberdorf
  supplier: Fernwärme Marktoberdorf
  tariffs:
    - key: t
      name: Tarif
      from: 2023-04-01
      components:
        - key: LP
          name: Leistungspreis
          unit: EUR/kW/Jahr
          formula: Pneu= P0* (0,45 * Ineu/I0+ 0,35 * Lneu/L0+ 0,2 * Zneu/Z0)
          basePrice: 30.00
          adjustsOn: [01.04., 01.10.]
          decimals: 2
          constants: { Zneu: 1, Z0: 1 }
          inputs:
            Ineu: { index: mod-i, role: cost, meanOfYear: previous, base: 100 }
            Lneu: &lohn { index: mod-l, role: cost, meanOfYear: previous, base: 100 }
        - key: AP
          name: Arbeitspreis
          unit: EUR/MWh
          formula: Aneu= A0*(0,1*Lneu/L0+ 0,5*Gneu/G0+ 0,3*Hneu/H0+ 0,1*Helneu/Hel0)
          basePrice: 60.00
          adjustsOn: [01.04., 01.10.]
          decimals: 2
          inputs:
            Lneu: *lohn
            Gneu: { index: mod-g, role: fuel, meanOfMonths: 12-3-6, decimals: 2, base: 100 }
            Hneu: { index: mod-h, role: fuel, meanOfMonths: 12-3-6, decimals: 2, base: 100 }
            Helneu: { index: mod-o, role: market, meanOfMonths: 12-3-6, decimals: 2, base: 100 }
indices:
  - { key: mod-i, name: Investitionsgüter, series: { frequency: yearly, values: { 2022: 120 } } }
  - { key: mod-l, name: Verdienste, series: { frequency: yearly, values: { 2022: 110 } } }
  - { key: mod-g, name: Gas, series: { frequency: monthly, values: { 2022-01..2022-12: 200 } } }
  - { key: mod-h, name: Holz, series: { frequency: monthly, values: { 2022-01..2022-12: 150 } } }
  - { key: mod-o, name: Heizöl, series: { frequency: monthly, values: { 2022-01..2022-12: 180 } } }
