# Invented. Prüfstadt with the rules that make a bill other than quantity times price.
network:
  key: pruefstadt
  name: Fernwärme Prüfstadt
  postcode: "00001"
  city: Prüfstadt
  supplier: { name: Wärme Prüfstadt GmbH, street: Werkweg 1, postcode: "00001", city: Prüfstadt, email: post@pruefstadt.example }
  tariffs:
    - key: haus
      name: Haustarif
      from: 2024-01-01
      onlyFor: { capacity: { upTo: 50 kW } }
      bestOf: klein
      billing: { deductedKwhPerM3: 125, limits: season }
      surcharges: [{ key: winter, name: Winterrabatt, percent: -10, from: 2025-01-01, until: 2025-03-31, on: AP }]
      components:
        - key: APG
          name: Preis der Gaswärme
          unit: €/MWh
          billed: false
          formula: Pneu = Po × (0,6 × Gneu/Galt + 0,4 × W1/W0)
          basePrice: 100.00
          firstAdjustment: 2025-01-01
          adjustsOn: [01-01]
          decimals: 2
          inputs:
            Gneu: { index: p-gas, role: fuel, meanOfMonths: 12-3-12, base: 100, baseYear: 2020 }
            W1: { index: p-heat, role: market, meanOfMonths: 12-3-12, base: 100, baseYear: 2020 }
        - { key: APH, name: Preis der Holzwärme, unit: €/MWh, billed: false, price: 70.00 }
        - { key: AP, name: Arbeitspreis, unit: €/MWh, formula: "0,6 × APG + 0,4 × APH", decimals: 2, minimum: 12 MWh }
        - { key: WW, name: Warmwasser, unit: €/m³, formula: "0,125 × AP", decimals: 2 }
        - key: LP
          name: Leistungspreis
          unit: €/(kW·a)
          formula: LP0 × 1,01^N
          basePrice: 40.00
          adjustsOn: [01-01]
          decimals: 2
          constants: { N: { yearsSince: 2024, role: cost } }
          minimum: 10 kW
          eachStarted: 1 kW
        - { key: MP, name: Messpreis, unit: €/Monat, price: 9.99, includesVat: { percent: 19, netDecimals: 4 } }
        - { key: FM, name: Heizwasser-Fehlmenge, unit: €/m³, price: 4.62, billed: false }
        - { key: ST, name: Monteurstunde, unit: €/Std., price: 68.00 }
    - key: klein
      name: Kleinverbrauch
      from: 2024-01-01
      onlyFor: { capacity: { upTo: 15 kW } }
      components: [{ key: AP, name: Arbeitspreis, unit: Cent je kWh, price: 24.00 }]
    - key: gewerbe
      name: Gewerbetarif
      from: 2024-01-01
      attributes:
        spitze: { name: Höchstleistung, unit: kW, measured: true }
        ruecklauf: { name: Rücklauftemperatur, unit: °C, measured: true }
      standardCases:
        singleFamilyHouse: { attributes: { spitze: 15, ruecklauf: 50 } }
        apartmentBuilding: { attributes: { spitze: 160, ruecklauf: 50 } }
        commercial: { attributes: { spitze: 600, ruecklauf: 50 } }
      surcharges:
        - { key: warm, name: Rücklaufzuschlag, percent: 1, perUnitOf: ruecklauf, when: { ruecklauf: { above: 50 } }, on: AP }
        - { key: deckel, name: Höchstpreis, cap: 15 ct/kWh }
      components:
        - { key: AP, name: Arbeitspreis, unit: €/GJ, by: fullLoadHours, zones: [{ upTo: 500 h, price: 30.00 }, { price: 25.00 }] }
        - key: GP
          name: Grundpreis
          unit: €/kW/Monat
          chargedOn: spitze
          formula: GP0 × (0,5 + 0,5 × W/W0)
          appliesToSum: true
          adjustsOn: [01-01]
          decimals: 2
          inputs:
            W: { index: p-heat, role: market, meanOfMonths: 12-3-12, base: 100, baseYear: 2020 }
          zones: [{ upTo: 15, basePrice: 84.10, flat: true }, { upTo: 50, basePrice: 5.48 }, { basePrice: 4.46 }]
  energyQuality:
    - { year: 2024, carriers: { Erdgas: 60, Holz: 40 }, technologies: { Kraft-Wärme-Kopplung: 50, Heizkessel: 50 }, renewableSharePercent: 40,
        emissionsTonnes: 3000, primaryEnergyFactor: 0.6, primaryEnergyMethod: DIN V 18599-1, fedInMwh: 22000, deliveredMwh: 20000 }
    - { year: 2025, carriers: { Erdgas: 60, Holz: 40 }, technologies: { Kraft-Wärme-Kopplung: 50, Heizkessel: 50 }, renewableSharePercent: 40,
        emissionsTonnes: 3000, primaryEnergyFactor: 0.6, primaryEnergyMethod: DIN V 18599-1, fedInMwh: 22000, deliveredMwh: 20000 }
  fuelUse:
    - { year: 2023, fuels: [{ fuel: naturalGas, kwhPerKwhHeat: 0.66 }] }
    - { year: 2024, fuels: [{ fuel: naturalGas, kwhPerKwhHeat: 0.66 }] }
    - { year: 2025, fuels: [{ fuel: naturalGas, kwhPerKwhHeat: 0.66 }] }
  conditions: { title: Versorgungsbedingungen, url: "https://pruefstadt.example/avb" }
  customerInformation:
    complaints: { name: Kundenservice, email: service@pruefstadt.example }
    arbitration: declines
    advice: [{ name: Energieagentur, website: "https://agentur.example" }]
    averageCustomers: [{ category: Haus, kwhPerYear: 15500, source: Netzmittel }]
    remoteReading: { costPerYear: 20, savingsPerYear: 10 }
    weatherStation: "88888"
    hotWaterPercent: 15
