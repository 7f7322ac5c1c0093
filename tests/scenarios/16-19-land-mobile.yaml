- clause: 16
  system: pager
  frequency: 273MHz < f <= 328.6MHz
  bandwidth: 16kHz
  power: 10W
  carrier_power: -3dB
  all: by 16
  cases:
    - {power: P > 25W, out_of_band: lower of 1mW and mean-70dB, spurious: carrier-70dB}
    - {power: 1W < P <= 25W, out_of_band: 2.5uW, spurious: 2.5uW}
    - {power: P <= 1W, out_of_band: 100uW, spurious: 50uW}
    - {frequency: [273MHz, 328.600001MHz], spurious: carrier-60dB by 2(1)}
    - {flags: multichannel, spurious: 2.5uW; 25uW by 4, warns: "16"}

- clause: 17
  frequency: 2GHz
  bandwidth: 5MHz
  power: 1W
  emission: [null, G7W]
  out_of_band: delegated
  spurious: delegated
  cases:
    - {system: cellular-repeater, all: by 17(1)}
    - {system: cellular-cdma, all: by 17(2)}
    - {system: cellular-ofdma, all: by 17(3)}
    - {system: local-5g, edition: 2026-03-25, all: by 17(3)}

- clause: 18
  bandwidth: 16kHz
  power: 10W
  carrier_power: -3dB
  all: by 18
  cases:
    - system: [base, land-mobile, land-mobile-relay]
      emission: [F3E, G1D]
      frequency: 1215MHz < f <= 2690MHz
      cases: &tiers
        - {power: P > 50W, out_of_band: lower of 1mW and mean-60dB, spurious: higher of 50uW and carrier-70dB}
        - {power: 1W < P <= 50W, out_of_band: mean-60dB, spurious: carrier-60dB}
        - {power: P <= 1W, out_of_band: 25uW, spurious: 25uW}
    - {edition: 2017-04-17, system: mca, frequency: [850MHz, 930MHz], cases: *tiers}
    - {edition: 2017-04-17, system: simple-radio, frequency: 903MHz < f <= 905MHz, cases: *tiers}
    - system: base
      emission: F3E
      frequency: 1500MHz
      spurious: limited by 2(1)
      cases:
        - frequency: [1215MHz, 2690.000001MHz]
        - emission: [A3E, D7W, null]
        - flags: multichannel
        - system: [fixed, portable, amateur]
        - {system: simple-radio, frequency: [903MHz, 905.000001MHz]}
        - {edition: 2026-03-25, system: [mca, simple-radio], frequency: 904MHz}

- clause: 19
  bandwidth: 5.8kHz
  power: 10W
  carrier_power: -3dB
  all: by 19
  cases:
    - system: [mca-digital, municipal-digital, simple-radio-digital]
      frequency: [60MHz, 351MHz, 904MHz]
      cases: &digital
        - {power: P > 50W, out_of_band: mean-60dB, spurious: higher of 50uW and carrier-70dB}
        - {power: 1W < P <= 50W, out_of_band: higher of 2.5uW and mean-60dB, spurious: higher of 2.5uW and carrier-60dB}
        - {power: P <= 1W, out_of_band: 25uW, spurious: 25uW}
    - {system: [base, ship], flags: [rz-ssb, narrowband-digital], frequency: 142MHz < f <= 470MHz, cases: *digital}
    - {system: aircraft, flags: narrowband-digital, frequency: 200MHz, cases: *digital}
    - {system: land-mobile, flags: rz-ssb, emission: R3E, frequency: 470MHz, spurious: carrier-60dB}
    - {system: municipal-digital, flags: designated, frequency: 60MHz, spurious: carrier-60dB}
    - system: base
      flags: narrowband-digital
      frequency: 150MHz
      spurious: limited by 2(1)
      cases:
        - frequency: [142MHz, 470.000001MHz]
        - system: [coast, aeronautical, experimental, amateur]
        - flags: narrowband-digital designated

- clause: 19の2
  edition: 2026-03-25
  system: mca-advanced
  frequency: 897.5MHz
  bandwidth: 5MHz
  power: 5W
  all: by 19の2
  out_of_band: delegated
  spurious: delegated
