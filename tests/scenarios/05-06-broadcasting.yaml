- clause: 5
  about: Medium and short wave, which displace 3 as well.
  power: [1W, 100W, 500kW]
  carrier_power: -2dB
  flags: [null, octave-switched]
  bandwidth: 4kHz
  out_of_band: lower of 50mW and mean-40dB
  spurious: lower of 50mW and carrier-50dB
  cases:
    - {system: broadcast-mf, frequency: 954kHz, all: by 5(1), spurious_from: 10kHz}
    - {system: broadcast-hf, frequency: 6055kHz, emission: A3E, all: by 5(2)ア, spurious_from: 22.5kHz}
    - {system: broadcast-hf, frequency: 6055kHz, emission: H3E, all: by 5(2)ア, spurious_from: 11.25kHz}

- clause: 5
  about: FM, digital radio, multimedia and television.
  bandwidth: 200kHz
  carrier_power: -3dB
  out_of_band: lower of 1mW and mean-60dB
  cases:
    - system: broadcast-fm
      frequency: 80MHz
      all: by 5(3)
      cases:
        - {power: P > 250W, spurious: lower of 1mW and mean-70dB}
        - {power: 1W < P <= 250W, spurious: 25uW}
        - {power: P <= 1W, out_of_band: 100uW, spurious: 25uW}
    - system: broadcast-digital-radio
      frequency: 100MHz
      all: by 5(4)
      cases:
        - {power: P > 500W, spurious: mean-70dB}
        - {power: 1W < P <= 500W, spurious: 50uW}
        - {power: P <= 1W, out_of_band: 100uW, spurious: 50uW}
    - system: broadcast-multimedia
      frequency: 205MHz < f <= 222MHz
      all: by 5(5)
      cases:
        - {power: P > 42W, spurious: lower of 1mW and mean-60dB}
        - {power: 1.68W < P <= 42W, spurious: 25uW}
        - {power: P <= 1.68W, out_of_band: 100uW, spurious: 25uW}
        - {power: 10W, frequency: [205MHz, 222.000001MHz], out_of_band: unspecified, spurious: unspecified}
    - system: [broadcast-tv, broadcast-relay-fixed]
      frequency: 470MHz < f <= 710MHz
      all: by 5(6)
      cases:
        - {power: P > 8kW, out_of_band: delegated, spurious: lower of 12mW and mean-60dB}
        - {power: 25W < P <= 8kW, out_of_band: mean-60dB, spurious: mean-60dB}
        - {power: 1W < P <= 25W, out_of_band: 25uW, spurious: 25uW}
        - {power: P <= 1W, out_of_band: 100uW, spurious: 25uW}
    - {system: broadcast-relay-fixed, frequency: 710.000001MHz, power: 1W, out_of_band: 100uW by 2(1)}
    - {system: [broadcast-relay, field-pickup, fixed], frequency: 600MHz, power: 1W, out_of_band: 100uW by 2(1)}

- clause: 5
  about: Area broadcasting. Inside the television band a figure holds, up to 15 MHz from the carrier.
  system: broadcast-area
  power: 10mW
  bandwidth: 5.7MHz
  cases:
    - frequency: 600MHz
      f <= 470MHz and f > 710MHz: 25uW reference by 5(7)ア(イ)
      585MHz < f <= 597MHz and 603MHz <= f <= 615MHz: delegated by 5(7)イ
      cases:
        - 470MHz < f <= 585MHz and 615MHz < f <= 710MHz: 0.01nW per 100kHz by 5(7)イ(ア)
        - bandwidth: 468kHz
          470MHz < f <= 585MHz and 615MHz < f <= 710MHz: -91.1394dBm per 100kHz by 5(7)イ(イ)
        - bandwidth: 3MHz
          470MHz < f <= 585MHz and 615MHz < f <= 710MHz: delegated by 5(7)イ
    - frequency: 473MHz
      458.75MHz < f <= 470MHz: 100uW unmodulated discrete by 5(7)ア(ア)
      458.75MHz: 25uW per 100kHz by 5(7)ア(イ)
      470.000001MHz: delegated by 5(7)イ
    - frequency: 707MHz
      710MHz: delegated by 5(7)イ
      710MHz < f < 721.25MHz: 100uW unmodulated discrete by 5(7)ア(ア)

- {clause: 6, deleted: true}
