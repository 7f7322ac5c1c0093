- clause: 7
  about: 2.5 µW × P/20 is 69.031 dB below P, and 10 µW × P/20 is 63.010 dB below it.
  system: [ship, on-board, aircraft, portable-ship, portable-aircraft]
  flags: appendix-18
  emission: F3E
  bandwidth: 16kHz
  carrier_power: -3dB
  all: by 7
  cases:
    - frequency: 146MHz < f <= 162.0375MHz
      cases:
        - {power: P > 400W, out_of_band: mean-69.031dB, spurious: higher of 50uW and carrier-70dB}
        - {power: 20W < P <= 400W, out_of_band: mean-69.031dB, spurious: mean-69.031dB}
        - {power: 25W, emission: [F1D, F2B], spurious: 3.125uW}
        - {power: 1W < P <= 20W, out_of_band: 2.5uW, spurious: 2.5uW}
    - frequency: [30MHz < f <= 146MHz, 162.0375MHz < f <= 335.4MHz]
      cases:
        - {power: P > 400W, out_of_band: mean-63.010dB, spurious: higher of 50uW and carrier-70dB}
        - {power: 20W < P <= 400W, out_of_band: mean-63.010dB, spurious: mean-63.010dB}
        - {power: 1W < P <= 20W, out_of_band: 10uW, spurious: 10uW}
    - frequency: [100MHz, 156.8MHz, 200MHz]
      power: P <= 1W
      spurious: 50uW
      cases:
        - {system: [on-board, aircraft, portable-ship], out_of_band: 100uW}
        - {system: ship, out_of_band: exempt}
    - frequency: 156.8MHz
      power: 10W
      spurious: limited by 2(1)
      cases:
        - system: [coast, portable, aeronautical]
        - emission: [G3E, F2D, null]
        - flags: null
        - {system: ship, frequency: [30MHz, 335.400001MHz]}

- clause: 8
  about: A figure replaces the out-of-band limit alone.
  system: [ship, coast]
  flags: nbdp
  emission: F1B
  frequency: 1606.5kHz <= f <= 26175kHz
  bandwidth: 500Hz
  power: 100W
  spurious: carrier-60dB by 2(1)
  cases:
    - out_of_band: delegated by 8
    - {flags: nbdp octave-switched, power: 50kW, out_of_band: delegated by 8, spurious: carrier-60dB by 3}
    - {frequency: [1606.499kHz, 26175.001kHz], out_of_band: 10mW by 2(1)}
    - {system: [fixed, portable-ship], out_of_band: 10mW by 2(1)}

- clause: 9
  system: [aircraft, aeronautical]
  frequency: 118MHz <= f <= 142MHz
  bandwidth: 6kHz
  power: 10W
  all: by 9
  cases:
    - {power: 1W < P <= 25W, out_of_band: 25uW, spurious: 25uW}
    - {power: P <= 1W, out_of_band: 100uW, spurious: 50uW}
    - {power: 25.001W, spurious: carrier-60dB by 2(1)}
    - {frequency: [117.999999MHz, 142.000001MHz], spurious: 10uW by 2(1)}
    - {system: [portable-aircraft, base], spurious: 10uW by 2(1)}

- clause: 10
  system: [aircraft, aeronautical, broadcast-relay, broadcast-relay-fixed, field-pickup, amateur]
  frequency: 335.4MHz < f <= 470MHz
  flags: [null, multichannel]
  bandwidth: 16kHz
  power: 10W
  carrier_power: -3dB
  all: by 10
  cases:
    - {power: P > 50W, out_of_band: lower of 1mW and mean-60dB, spurious: higher of 50uW and carrier-70dB}
    - {power: 1W < P <= 50W, out_of_band: mean-60dB, spurious: carrier-60dB}
    - {power: P <= 1W, out_of_band: 100uW, spurious: 50uW}
    - {flags: null, system: [aircraft, field-pickup, amateur], frequency: [335.4MHz, 470.000001MHz], spurious: limited by 2(1)}
    - {flags: null, system: fixed, spurious: 2.5uW by 2(1)}
    - {flags: null, system: amateur-satellite, spurious: carrier-60dB}
    - {edition: 2026-03-25, flags: designated, system: amateur-satellite, spurious: delegated by 42}

- clause: 11
  about: The mask by offset. An aeronautical station's far limit goes by its peak power.
  system: aircraft
  emission: J3E
  frequency: 2MHz <= f <= 28MHz
  bandwidth: 2.8kHz
  power: 100W
  peak_power: +3dB
  carrier_power: -10dB
  all: peak reference by 11
  cases:
    - 1.4kHz < offset < 1.5kHz: unspecified
      1.5kHz <= offset < 4.5kHz: peak-30dB
      4.5kHz <= offset < 7.5kHz: peak-38dB
      cases:
        - {offset >= 7.5kHz: peak-43dB, 100MHz: peak-43dB per 100kHz}
        - {emission: J2D, frequency: 22MHz, offset >= 7.5kHz: peak-43dB, notes: (R)}
        - {flags: octave-switched, power: 50kW, spurious: peak-43dB}
        - {system: aeronautical, power: 20W, peak_power: P > 50W, offset >= 7.5kHz: carrier-60dB}
        - {system: aeronautical, power: 20W, peak_power: 50W, offset >= 7.5kHz: 50uW}
    - {frequency: 28.000001MHz, spurious: limited by 2(1)}
    - {emission: J2D, frequency: 22.000001MHz, spurious: limited by 2(1)}
    - {emission: J2D, system: aeronautical, frequency: 10MHz, spurious: limited by 2(1)}
    - {emission: [H3E, A3E], spurious: limited by 2(1)}
