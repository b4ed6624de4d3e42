# The values that neither the examples nor every-form.yaml have, for the fixture of the store.
network:
  key: every-value
  name: Alle Werte
  supplier: { name: Beispielwerke }
  customerInformation:
    arbitration: declines
    averageCustomers:
      - { category: Wohnung, kwhPerYear: 8000, per: flat, source: Erfunden }
      - { category: Haus, kwhPerYear: 18000, per: connection, source: Erfunden }
  tariffs:
    - key: standard
      name: Tarif
      from: 2024-01-01
      until: 2025-12-31
      billing: { limits: unscaled, weighting: days }
      components:
        - key: AP
          name: Arbeitspreis
          unit: ct/kWh
          formula: 10 × A/A0
          adjustsOn: [01-01]
          decimals: 2
          inputs:
            A: { index: value-monthly, role: fuel, meanOfMonths: -1..-1, base: 110, baseYear: 2015, baseMonths: 2023-12..2023-12,
                 rebased: [{ from: 2025-01-01, baseYear: 2020 }] }
    - key: season
      name: Heizperiode
      from: 2024-01-01
      until: 2025-12-31
      billing: { limits: season }
      components: { key: AP, name: Arbeitspreis, unit: ct/kWh, price: 11 }
indices:
  - key: value-monthly
    name: Monatsindex
    series:
      - { baseYear: 2015, frequency: monthly, values: { 2023-12: 110.0 } }
      - { baseYear: 2020, frequency: monthly, values: { 2023-12: 100.0, 2024-12: 104.0 } }
