- clause: 12
  power: 5W
  bandwidth: 16kHz
  all: by 12
  out_of_band: exempt
  spurious: exempt
  cases:
    - {system: [survival-craft, two-way-radiotelephone, sart, ais-sart], frequency: [121.5MHz, 156.8MHz, 9.4GHz]}
    - {system: elt, frequency: [243MHz, 121.500001MHz, 405.999999MHz, 406.100001MHz]}
    - {system: epirb, frequency: [161.975MHz, 162.025MHz], edition: 2026-03-25}
    - all: by 2(1)
      out_of_band: mean-80dB
      spurious: carrier-60dB
      cases:
        - {system: epirb, frequency: [161.975MHz, 162.025MHz], edition: 2017-04-17}
        - {system: epirb, frequency: 162MHz}
        - {system: plb, frequency: 161.975MHz}

- clause: 13
  system: [epirb, plb, vdr-beacon, elt, aircraft-portable-radio]
  power: 5W
  bandwidth: 20kHz
  cases:
    - {frequency: [121.5MHz, 406MHz <= f <= 406.1MHz], all: by 13, out_of_band: delegated, spurious: delegated}
    - system: [epirb, plb, vdr-beacon, aircraft-portable-radio]
      frequency: [121.499999MHz, 243MHz, 405.999999MHz, 406.100001MHz]
      spurious: limited by 2(1)
