- clause: 53
  system: land-mobile
  power: 1W
  all: per 1MHz modulated
  cases:
    - bandwidth: 2250MHz
      all: by 53(1)
      spurious: 50uW
      cases:
        - {frequency: 83GHz, 79.125GHz < f <= 81GHz: 3.16uW, 81.000000001GHz: 100uW, 79.125GHz: 50uW}
        - {frequency: 74GHz, 76GHz: 100uW, 76GHz < f < 77.875GHz: 3.16uW}
    - bandwidth: 2250MHz < B <= 5GHz
      all: by 53(2)
      spurious: 50uW peak
      cases:
        - {frequency: 83.6GHz, 81GHz: 3.16uW, 81.000000001GHz: 100uW peak}
        - {frequency: 73.4GHz, 76GHz: 100uW peak, 76.000000001GHz: 3.16uW}
    - {frequency: 83.5GHz, bandwidth: 5.000000002GHz, spurious: unspecified}
    - {frequency: 71GHz <= f <= 86GHz, bandwidth: 1GHz, spurious: 50uW by 53(1)}
    - {frequency: [70.999999999GHz, 86.000000001GHz], bandwidth: 1GHz, spurious: 50uW by 2(1)}
    - {system: [fixed, base], frequency: 83.5GHz, bandwidth: 1GHz, spurious: 50uW by 2(1)}

- clause: 54
  frequency: 760MHz
  bandwidth: 9MHz
  power: 90mW
  all: per 100kHz
  f <= 710MHz and 810MHz < f <= 1GHz: 2.5uW
  710MHz < f <= 750MHz: 20nW
  750MHz < f <= 755MHz and 765MHz < f <= 770MHz: 100uW
  755.000001MHz and 765MHz: unspecified
  f > 1GHz: 2.5uW per 1MHz
  cases:
    - {system: its-base, all: by 54(1), 770MHz < f <= 810MHz: 320pW}
    - {system: its-fixed, edition: 2026-03-25, all: by 54(1), 770MHz < f <= 810MHz: 320pW}
    - {system: its-mobile, all: by 54(2), 770MHz < f <= 810MHz: 10nW}

- clause: 55
  frequency: 23.2GHz < f <= 23.6GHz
  bandwidth: 20MHz
  power: 0.5W
  cases:
    - {system: [land-mobile, fixed], all: by 55, out_of_band: delegated, spurious: delegated}
    - {system: fixed, frequency: [23.2GHz, 23.600000001GHz], spurious: 50uW by 2(1)}
    - {system: [portable, other], spurious: 50uW by 2(1)}
