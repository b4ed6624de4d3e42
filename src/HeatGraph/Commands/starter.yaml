# yaml-language-server: $schema=.schema/network-file.schema.json
#
# Every name and figure here is invented. Put those of your price sheet in their place, and then:
#   heatgraph import network.yaml --dry-run    every problem, with its line
#   heatgraph import network.yaml
#   heatgraph prices mein-netz --on 2026-01-01
#   heatgraph check                            what a final price sheet still lacks
network:
  key: mein-netz # its name in commands and addresses
  name: Fernwärme Beispielstadt
  supplier: Stadtwerke Beispielstadt
  notice: Beispiel mit erfundenen Zahlen # stands at the head of each document, until you remove it
  tariffs:
    - key: standard
      name: Standardtarif
      from: 2025-01-01
      components: # prices are net, and units may be written as the sheet prints them
        - key: AP
          name: Arbeitspreis
          unit: ct/kWh
          formula: AP0 × (0,20 + 0,50 × G/G0 + 0,30 × W/W0) # as printed, without units
          basePrice: 11.50 # AP0
          firstAdjustment: 2026-01-01 # until then the base price holds
          adjustsOn: [01-01] # month-day
          decimals: 2
          inputs: # base is G0 or W0; 12-3-12 is the mean of October to September
            G: { index: mein-gas, role: fuel, meanOfMonths: 12-3-12, base: 190.0, baseYear: 2021 }
            W: { index: mein-waermemarkt, role: market, meanOfYear: previous, base: 170.0, baseYear: 2021 }
        - key: LP
          name: Leistungspreis
          unit: €/kW/Jahr
          minimum: 10 kW
          zones: # each slice has its own price; with "steps" one row prices everything
            - { upTo: 50 kW, price: 48.00 }
            - { price: 42.00 }
        - key: MP
          name: Messpreis
          unit: €/Zähler/Monat
          price: 7.50
          versions: # a later price is a version, and leaves the earlier one as it was
            - { from: 2026-01-01, price: 7.90, basis: Vereinbarung vom 1. Oktober 2025 }

indices: # values may also come from a Destatis export, which is matched by its code
  - key: mein-gas
    name: Gaspreisindex
    source: { publisher: Statistikamt, title: Erdgas, code: GAS, url: "https://statistik.example/gas" }
    series: { baseYear: 2021, frequency: monthly, values: { 2024-10..2025-09: 184.3 } } # a published mean, or each month
  - key: mein-waermemarkt
    name: Wärmepreisindex
    source: { publisher: Statistikamt, title: Wärmemarkt, code: WAERME, url: "https://statistik.example/waerme" }
    series: { baseYear: 2021, frequency: yearly, values: { 2025: 166.6 } }
