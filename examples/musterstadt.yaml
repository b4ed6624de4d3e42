# yaml-language-server: $schema=../schema/network-file.schema.json
# Everything here is fictional: the town, the supplier, its contacts and all figures. Only the two public bodies are real.
network:
  key: musterstadt
  name: Fernwärme Musterstadt
  postcode: "00000"
  city: Musterstadt
  supplier:
    name: Stadtwerke Musterstadt GmbH
    street: Musterweg 1
    postcode: "00000"
    city: Musterstadt
    email: waerme@musterstadt.example
    website: https://musterstadt.example/waerme
  notice: Frei erfundenes Beispiel. Stadt, Versorger, Kunden, Indizes und Zahlen gibt es nicht.

  tariffs:
    - key: standard
      name: MusterWärme
      from: 2023-01-01
      until: 2027-12-31
      components:
        - key: AP
          name: Arbeitspreis
          unit: EUR/MWh
          shownIn: ct/kWh
          formula: AP0 × (0,60 × (0,70 × G/G0 + 0,30 × H/H0) + 0,10 × L/L0 + 0,30 × W/W0)
          basePrice: 98.50
          baseDate: 2023-01-01
          adjustsOn: [01-01, 07-01]
          rounding: { mean: 1 }
          decimals: 2
          inputs:
            G: { index: muster-gas, role: fuel, meanOfMonths: 6-3-6, base: 156.5, baseYear: 2021 }
            H: { index: muster-wood, role: fuel, meanOfMonths: 6-3-6, base: 130.4, baseYear: 2021 }
            L: &wages { index: muster-wages, role: cost, valueOfMonth: -6, base: 105.5, baseYear: 2021 }
            W: { index: muster-heat, role: market, meanOfMonths: 6-3-6, base: 120.7, baseYear: 2021 }

        - key: EP
          name: Emissionspreis
          unit: EUR/MWh
          shownIn: ct/kWh
          levy: true
          formula: EF × P
          adjustsOn: [01-01]
          decimals: 2
          constants:
            EF:
              name: CO₂-Ausstoß je gelieferter Wärme
              unit: t/MWh
              role: cost
              values: { 2023: 0.153, 2024: 0.145, 2025: 0.133, 2026: 0.125, 2027: 0.117 }
          inputs:
            P: { index: muster-co2, role: cost, valueOfMonth: 0 }

        - key: LP
          name: Leistungspreis
          unit: EUR/kW/year
          formula: LP0 × (0,30 + 0,40 × I/I0 + 0,30 × L/L0)
          baseDate: 2023-01-01
          zones:
            - { upTo: 20, basePrice: 58.00 }
            - { upTo: 100, basePrice: 49.00 }
            - { basePrice: 41.00 }
          adjustsOn: [01-01]
          rounding: { mean: 1 }
          decimals: 2
          inputs:
            I: { index: muster-capital-goods, role: cost, meanOfMonths: 12-3-12, base: 104.1, baseYear: 2021 }
            L: *wages

        - key: MP
          name: Messpreis
          unit: EUR/meter/month
          by: meterSize
          table:
            - { is: [0.6, 1.5, 2.5], price: 7.50 }
            - { is: [3.5, 6], price: 14.00 }
            - { is: [10, 15, 25], price: 27.00 }

        - key: HAK
          name: Hausanschluss
          unit: EUR
          price: 4800.00
          vat: heat
          note: Einmalig, für eine Leitung von bis zu zehn Metern.

      standardCases:
        singleFamilyHouse: { meterSize: 1.5 }
        apartmentBuilding: { meterSize: 6 }
        commercial: { meterSize: 25 }

  energyQuality:
    - year: 2022
      carriers: { Erdgas: 70, Holzhackschnitzel: 24, Abwärme: 6 }
      technologies: { Kraft-Wärme-Kopplung: 55, Heizkessel: 39, Abwärmenutzung: 6 }
      renewableSharePercent: 24
      emissionsGramsPerKwh: 172
      emissionsTonnes: 7241
      emissionsMethod: je gelieferter Wärme, mit Vorkette
      primaryEnergyFactor: 0.68
      primaryEnergyMethod: DIN V 18599-1, Stromgutschrift für die Kraft-Wärme-Kopplung
      fedInMwh: 48200
      deliveredMwh: 42100
    - year: 2023
      carriers: { Erdgas: 67, Holzhackschnitzel: 25, Umweltwärme: 2, Abwärme: 6 }
      technologies: { Kraft-Wärme-Kopplung: 52, Heizkessel: 40, Großwärmepumpe: 2, Abwärmenutzung: 6 }
      renewableSharePercent: 27
      emissionsGramsPerKwh: 165
      emissionsTonnes: 6814
      emissionsMethod: je gelieferter Wärme, mit Vorkette
      primaryEnergyFactor: 0.65
      primaryEnergyMethod: DIN V 18599-1, Stromgutschrift für die Kraft-Wärme-Kopplung
      fedInMwh: 47100
      deliveredMwh: 41300
    - year: 2024
      carriers: { Erdgas: 63, Holzhackschnitzel: 26, Umweltwärme: 5, Abwärme: 6 }
      technologies: { Kraft-Wärme-Kopplung: 48, Heizkessel: 41, Großwärmepumpe: 5, Abwärmenutzung: 6 }
      renewableSharePercent: 31
      emissionsGramsPerKwh: 157
      emissionsTonnes: 6618
      emissionsMethod: je gelieferter Wärme, mit Vorkette
      primaryEnergyFactor: 0.61
      primaryEnergyMethod: DIN V 18599-1, Stromgutschrift für die Kraft-Wärme-Kopplung
      fedInMwh: 47900
      deliveredMwh: 42150
    - year: 2025
      carriers: { Erdgas: 58, Holzhackschnitzel: 27, Umweltwärme: 9, Abwärme: 6 }
      technologies: { Kraft-Wärme-Kopplung: 43, Heizkessel: 42, Großwärmepumpe: 9, Abwärmenutzung: 6 }
      renewableSharePercent: 36
      emissionsGramsPerKwh: 146
      emissionsTonnes: 6395
      emissionsMethod: je gelieferter Wärme, mit Vorkette
      primaryEnergyFactor: 0.57
      primaryEnergyMethod: DIN V 18599-1, Stromgutschrift für die Kraft-Wärme-Kopplung
      fedInMwh: 49600
      deliveredMwh: 43800

  fuelUse:
    - { year: 2023, fuels: [{ fuel: naturalGas, kwhPerKwhHeat: 0.76 }] }
    - { year: 2024, fuels: [{ fuel: naturalGas, kwhPerKwhHeat: 0.72 }] }
    - { year: 2025, fuels: [{ fuel: naturalGas, kwhPerKwhHeat: 0.66 }] }

  # The statute fixes no price for 2027. This one is as fictional as the rest.
  certificatePrices:
    national: { 2027: 70 }

  conditions:
    title: Allgemeine Versorgungsbedingungen Fernwärme, Fassung 3
    validFrom: 2023-01-01
    url: https://musterstadt.example/waerme/bedingungen

  provisions:
    - title: Abrechnung
      text: Wir rechnen einmal im Jahr ab. Bis dahin zahlen Sie monatliche Abschläge, die sich nach Ihrem letzten Verbrauch richten.
    - title: Preisänderungen
      text: Über jede Preisänderung informieren wir Sie in Textform. Die Klauseln wirken in beide Richtungen.
    - title: Anschlussleistung
      text: Sie können die vereinbarte Leistung einmal im Jahr anpassen (§ 3 AVBFernwärmeV).

  customerInformation:
    complaints:
      name: Stadtwerke Musterstadt GmbH, Kundenservice
      street: Musterweg 1
      postcode: "00000"
      city: Musterstadt
      email: beschwerde@musterstadt.example
    arbitration: willing
    arbitrationBody:
      name: Universalschlichtungsstelle des Bundes, Zentrum für Schlichtung e. V.
      street: Straßburger Straße 8
      postcode: "77694"
      city: Kehl am Rhein
      website: https://www.universalschlichtungsstelle.de
    advice:
      - { name: Energieagentur Musterstadt, website: "https://energieagentur.musterstadt.example" }
      - { name: Energieberatung der Verbraucherzentrale, website: "https://verbraucherzentrale-energieberatung.de" }
    averageCustomers:
      - { category: Einfamilienhaus, kwhPerYear: 125, per: area, source: "Mittel aller Einfamilienhäuser im Netz, 2022 bis 2024" }
      - { category: Mehrfamilienhaus, kwhPerYear: 105, per: area, source: "Mittel aller Mehrfamilienhäuser im Netz, 2022 bis 2024" }
      - { category: Gewerbe, kwhPerYear: 1700, per: capacity, source: "Mittel aller Gewerbekunden im Netz, 2022 bis 2024" }
    remoteReading: { costPerYear: 21.60, savingsPerYear: 14.40 }
    weatherStation: "99999"
    hotWaterPercent: 15
