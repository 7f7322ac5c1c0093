- clause: 1
  about: Unwanted emissions are peak power for three kinds of station, by 1(2); the out-of-band limit stays mean.
  power: 0.5W
  bandwidth: 3kHz
  all: by 2(1)
  cases:
    - {system: [radiodetermination, radar], frequency: 9.4GHz, out_of_band: 100uW, spurious: 50uW peak}
    - {system: amateur, frequency: 30MHz, emission: [A1A, J3E], spurious: 50uW peak by 41}
    - {system: amateur, frequency: 30.000001MHz, emission: F3E, spurious: 50uW mean}
    - {system: [fixed, base, coast], frequency: 30MHz, emission: [H3E, J3E, R3E], spurious: 50uW peak}
    - {system: [amateur, fixed, base, coast], frequency: 30.000001MHz, emission: J3E, spurious: 50uW mean}
    - {system: fixed, frequency: 29MHz, emission: [A3E, B8E, F3E], spurious: 50uW mean}
    - {system: [fixed, land-mobile], frequency: 29MHz, emission: J3E, flags: rz-ssb, spurious: 50uW mean}
    - {system: aircraft, frequency: [29MHz, 60MHz], emission: J3E, spurious: 50uW peak}
    - {system: ship, frequency: 8MHz, emission: J3E, spurious: peak-43dB peak by 40}
    - {system: broadcast-hf, frequency: 6MHz, emission: H3E, spurious: carrier-50dB mean by 5(2)ア}

- clause: 1
  about: BN is the permitted bandwidth, the channel spacing, or the width of all carriers in one amplifier, by 1(5).
  system: base
  frequency: 400MHz
  power: 10W
  bandwidth: 40kHz
  cases:
    - {spurious_from: 100kHz, offset = 20kHz: in_band}
    - {necessary_bandwidth: 50kHz, spurious_from: 125kHz, offset = 25kHz: in_band}
    - {carriers: 4, carrier_spacing: 50kHz, spurious_from: 475kHz, offset = 95kHz: in_band}
    - {system: broadcast-fm, frequency: 80MHz, carriers: 4, carrier_spacing: 50kHz, spurious_from: 100kHz}

- clause: 1
  about: A carrier or peak power that is left out is taken as the mean power, and the answer says so.
  frequency: 7MHz
  power: 100W
  bandwidth: 3kHz
  cases:
    - {system: fixed, 14MHz: -10dBm per 10kHz by 2(1), assumes: Carrier power}
    - {system: amateur, 14MHz: 0dBm per 10kHz peak by 41, assumes: Peak power}
