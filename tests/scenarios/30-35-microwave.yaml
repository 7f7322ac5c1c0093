- clause: 30
  system: low-power-data
  power: 10mW
  bandwidth: 18MHz
  all: per 1MHz by 30
  cases:
    - edition: 2017-04-17
      frequency: [24.77GHz, 24.78GHz, 25.23GHz, 27.02GHz, 27.03GHz, 27.46GHz]
      f < 24.705GHz and 25.295GHz < f < 26.955GHz and f > 27.525GHz: 1uW
      24.705GHz and 25.295GHz and 26.955GHz and 27.525GHz: unspecified
    - edition: 2026-03-25
      frequency: [24.77GHz, 24.78GHz, 25.23GHz]
      f < 24.705GHz and f > 25.295GHz and 27.2GHz: 1uW
      24.705GHz and 25.295GHz: unspecified
    - {frequency: [24.76GHz, 24.775GHz, 25.24GHz, 27.01GHz, 27.025GHz, 27.47GHz], spurious: 50uW by 2(1)}
    - {frequency: 27.02GHz, edition: 2026-03-25, spurious: 50uW by 2(1)}

- clause: 31
  system: low-power-data
  power: 10mW
  all: per 1MHz by 31
  cases:
    - {frequency: 57GHz < f <= 66GHz, f <= 55.62GHz and f > 67.5GHz: -30dBm}
    - frequency: 60.48GHz
      55.62GHz < f <= 57GHz and 66GHz < f <= 67.5GHz: -26dBm
      57GHz < f <= 66GHz: unspecified
    - {frequency: 66.000000001GHz, bandwidth: 1GHz, spurious: 50uW by 2(1)}
    - {frequency: 57GHz, bandwidth: 1GHz, spurious: 50uW by 34}

- clause: 32
  frequency: 5800MHz
  bandwidth: 4.4MHz
  power: 10mW
  spurious_from: 12.2MHz
  out_of_band: 25uW by 32(1)
  cases:
    - {system: dsrc-mobile, spurious: 2.5uW by 32(2)ア}
    - {system: dsrc-base, spurious: 25uW by 32(2)イ}

- clause: 33
  system: [fixed, base, land-mobile-relay, land-mobile]
  frequency: [17.7GHz < f <= 18.72GHz, 19.22GHz < f <= 19.7GHz]
  bandwidth: 20MHz
  power: 20W
  cases:
    - {out_of_band: delegated by 33, 500MHz and 40GHz: 50uW per 1MHz by 33}
    - {frequency: [17.7GHz, 18.72GHz < f <= 19.22GHz, 19.700000001GHz], spurious: limited by 2(1)}
    - {system: [portable, other], spurious: limited by 2(1)}

- clause: 34
  about: The band edges are those of the ordinance's Article 24(14).
  bandwidth: 20MHz
  cases:
    - all: by 34
      out_of_band: 50uW
      spurious: 50uW
      cases:
        - {system: [base, land-mobile, land-mobile-relay], frequency: [22.2GHz, 38.3GHz], power: [0.5W, 20W]}
        - {system: base, frequency: [38.05GHz < f <= 38.5GHz, 39.05GHz < f <= 39.5GHz], power: 0.5W}
        - {system: base, frequency: [22GHz < f <= 22.4GHz, 22.6GHz < f <= 23GHz, 25.25GHz < f <= 27GHz], power: 0.5W, edition: 2017-04-17}
        - {system: land-mobile, frequency: 22GHz < f <= 23.2GHz, power: 0.5W, edition: 2026-03-25}
        - {system: [other, fixed], frequency: 54.25GHz < f <= 57GHz, power: P <= 1W}
    - out_of_band: 100uW by 2(1)
      cases:
        - {system: base, frequency: [22GHz, 38.05GHz, 38.5GHz < f <= 39.05GHz, 39.500000001GHz], power: 0.5W}
        - {system: base, frequency: [22.4GHz < f <= 22.6GHz, 23GHz < f <= 25.25GHz, 27.000000001GHz], power: 0.5W, edition: 2017-04-17}
        - {system: base, frequency: 26GHz, power: 0.5W, edition: 2026-03-25}
        - {system: fixed, frequency: [22.2GHz, 38.3GHz, 54.25GHz, 57.000000001GHz], power: 0.5W}
        - {system: fixed, frequency: 55GHz, power: 1.000001W}

- clause: 35
  cases:
    - edition: 2017-04-17
      system: access-5ghz
      frequency: 4920MHz
      bandwidth: 19.7MHz
      all: by 35
      out_of_band: delegated
      spurious: delegated
    - {edition: 2026-03-25, deleted: true}
    - {edition: 2026-03-25, system: access-5ghz, frequency: 4920MHz, bandwidth: 19.7MHz, power: 0.25W,
       spurious: 50uW by 2(1), warns: "2017-04-17"}
