# Every key of the network file that ends up in the store, so that the fixture of a released store holds them all.
network:
  key: every-form
  name: Alle Formen
  supplier: { name: Beispielwerke, phone: 0000 1234 }
  energyQuality: [{ year: 2025, guaranteesOfOrigin: Nachweis 1 }]
  tariffs:
    - key: standard
      name: Tarif
      from: 2024-01-01
      until: 2025-12-31
      vat: { rates: standard, from: { 2025-07-01: 20 } }
      promisedRenewablePercent: 50
      attributes: { returnTemperature: { name: Rücklauftemperatur, unit: °C } }
      billing: { proration: twelfths, monthlyWeights: [3, 3, 2, 1, 1, 1, 1, 1, 1, 1, 2, 3], vatAtPeriodEnd: [2025-07-01] }
      surcharges: [{ key: small, name: Nachlass, percent: -2, when: { capacity: { upTo: 10 } }, on: [LP] }]
      standardCases: { commercial: { area: 100, flats: 2, flow: 300, attributes: { returnTemperature: 50 } } }
      components:
        - key: AP
          name: Winterpreis
          unit: ct/kWh
          season: 10-01..03-31
          formula: AP0 × (0,5 + 0,3 A/A0 + 0,2 B/B0)
          basePrice: 11.90
          adjustsOn: [01-01]
          decimals: 2 truncated
          rounding: { ratio: 4, term: 4 up, factor: 3 halfEven }
          chained: true
          thresholdPercent: 1
          includesVat: { percent: 19, netDecimals: 3 }
          inputs:
            A: { index: form-monthly, role: fuel, meanOfMonths: -2..-1, weights: [1, 2], standIn: latestWindow, base: 100, baseYear: 2015,
                 rebased: [{ from: 2025-01-01, baseYear: 2020, chainValuesBy: 1.1, decimals: 1 }] }
            B: { index: form-daily, role: market, meanOfMonths: -1..-1, keyDates: [12-15], orNextTradingDay: true, base: 30 }
        - key: LP
          name: Leistungspreis
          unit: EUR/kW/year
          vat: 7
          zones: [{ key: block, upTo: 10, price: 700, flat: true }, { price: 70 }]
          multiplier: { by: returnTemperature, rows: [{ upTo: 50, percent: 80 }, { percent: 100 }] }
          published: [{ from: 2024-01-01, until: 2024-06-30, tier: block, net: 650 }]
          versions:
            - from: 2025-01-01
              formula: LP0 × A/A0
              adjustsOn: [01-01]
              decimals: 2
              inputs:
                A: { index: form-monthly, role: cost, meanOfMonths: -2..-1, standIn: latestMonths, base: 100, baseYear: 2015,
                     rebased: [{ from: 2025-01-01, baseYear: 2020, base: 90.9 }] }
    - key: rules
      name: Regeln
      from: 2024-01-01
      until: 2025-12-31
      attributes: { peak: { name: Höchstleistung, unit: kW, measured: true } }
      billing: { limits: cumulative, yearStarts: 10-01, deductedKwhPerM3: 125 }
      surcharges:
        - { key: high, name: Zuschlag, percent: 1, perUnitOf: peak, when: { peak: { above: 50 } }, until: 2024-12-31 }
        - { key: cap, name: Höchstpreis, cap: 30 ct/kWh }
      components:
        - { key: G, name: Gas, unit: EUR/GJ, billed: false, price: 35.70, includesVat: { percent: 19, netDecimals: 2 } }
        - { key: AP, name: Arbeitspreis, unit: EUR/GJ, formula: "G × 1,01^N", decimals: 2, minimum: 12 MWh, constants: { N: { yearsSince: 2024 } } }
        - { key: WW, name: Warmwasser, unit: EUR/m3, formula: F, decimals: 2, by: flats, steps: [{ constants: { F: 9 } }] }
        - key: LP
          name: Leistungspreis
          unit: EUR/kW/year
          chargedOn: peak
          eachStarted: 1
          formula: min(Palt × Mneu/Malt; 9000)
          zones: [{ upTo: 10, basePrice: 50 }, { basePrice: 40 }]
          appliesToSum: true
          chained: true
          chainsBeforeLimits: true
          firstAdjustment: 2025-01-01
          adjustsOn: [01-01]
          decimals: 2
          inputs: { Mneu: { index: form-mean, role: cost, meanOfMonths: 12-3-12, base: 100 } }
    - { key: best, name: Bestpreis, from: 2024-01-01, until: 2025-12-31, onlyFor: { capacity: { upTo: 15 } }, bestOf: small,
        components: { key: AP, name: Arbeitspreis, unit: ct/kWh, price: 12 } }
    - { key: small, name: Klein, from: 2024-01-01, until: 2025-12-31, components: { key: AP, name: Arbeitspreis, unit: ct/kWh, price: 11 } }
indices:
  - { key: form-mean, name: Mittelwert, series: { frequency: monthly, values: { 2023-10..2024-09: 105.5 } } }
  - key: form-monthly
    name: Monatsindex
    series:
      - { baseYear: 2015, frequency: monthly, values: { 2023-11: 110.0, 2023-12: 112.0 } }
      - { baseYear: 2020, frequency: monthly, code: NEU, values: { 2024-11: 108.0, 2024-12: { value: 109.0, provisional: true } } }
  - key: form-daily
    name: Börsenpreis
    series: [{ frequency: daily, knownUntil: open, values: { 2023-12-15: 33.0, 2024-12-16: 36.0 } }]
