# Figures from https://www.stadtwerke-muenster.de/privatkunden/fernwaerme/fernwaermeprodukt/muensternachhaltig/preisuebersicht.html
# The page prints gross prices only. How their nets are rounded is assumed.
network:
  key: muenster
  name: Stadtwerke Münster
  supplier: Stadtwerke Münster
  tariffs:
    - key: t
      name: Tarif
      from: 2019-01-01
      components:
        - { key: AP, name: Arbeitspreis, unit: Cent/kWh, price: 6.083, includesVat: { percent: 19, netDecimals: 3 } }
        - key: GP
          name: Jahresgrundpreis
          unit: Euro/kW/Jahr
          includesVat: { percent: 19, netDecimals: 2 }
          zones: [{ upTo: 10 kW, price: 332.16, flat: true }, { price: 33.22 }]
        - key: VP
          name: Verrechnungspreis
          unit: Euro/Jahr
          includesVat: { percent: 19, netDecimals: 2 }
          by: meterSize
          steps: [{ upTo: 0.75 m3/h, price: 117.51 }, { onRequest: true }]
