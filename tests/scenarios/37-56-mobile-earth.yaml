# Types C, M and F are with the ship earth stations of clause 14. A sloping row is given by its formula's value at each end.
- clause: 37
  about: Type D. Δf counts from 16 kHz beside the carrier.
  system: inmarsat-mobile-d
  frequency: 1640MHz
  bandwidth: 2kHz
  all: eirp per 100kHz
  cases:
    - {emission: F1D, edition: 2017-04-17, 1GHz and offset = 1MHz: delegated by 37(4)ア, 3280MHz: unspecified}
    - {emission: F1D, edition: 2026-03-25, 1GHz and offset = 1MHz: delegated by 37(3)ア, 3280MHz: unspecified}
    - emission: G1D
      f <= 156MHz and 165MHz < f <= 230MHz: -84.8dBW peak per 120kHz
      156MHz < f <= 165MHz: -100.8dBW peak per 9kHz
      230MHz < f <= 1GHz: -77.8dBW peak per 120kHz
      1GHz < f <= 1559MHz and 1690MHz < f <= 3400MHz: -71dBW
      1559MHz < f <= 1605MHz: -70dBW per 1MHz
      1605MHz < f <= 1610MHz: -80dBW to -46dBW
      1610MHz < f <= 1626MHz and 1661MHz < f <= 1690MHz: -46dBW
      1626MHz < f <= 1626.5MHz and 1660.5MHz < f <= 1661MHz: -36dBW per 3kHz
      16kHz < offset <= 116kHz: -3dBW per 3kHz
      116kHz < offset <= 216kHz: -16dBW per 3kHz
      216kHz < offset <= 716kHz: -36dBW per 3kHz
      offset > 716kHz and 1626.500001MHz and 1660.5MHz: -46dBW per 3kHz
      3400MHz < f <= 10.7GHz: -65dBW
      10.7GHz < f <= 21.2GHz: -59dBW
      21.2GHz < f <= 40GHz: -53dBW
      40.000000001GHz: unspecified
      3279.998MHz <= f <= 3280.002MHz and 4920MHz and 39360MHz: -38dBW
      3279.997999MHz and 3280.002001MHz: -71dBW
      cases: [{edition: 2017-04-17, all: by 37(4)イ}, {edition: 2026-03-25, all: by 37(3)イ}]

- clause: 37
  about: BGAN that is not for aircraft.
  system: inmarsat-mobile-bgan
  frequency: 1640MHz
  bandwidth: 190kHz
  eirp: 20dBW
  all: eirp
  1GHz and offset > 95kHz and 3280MHz: -40dBW
  cases: [{edition: 2017-04-17, all: by 37(5)ア}, {edition: 2026-03-25, all: by 37(4)ア}]

- clause: 37
  about: BGAN on aircraft, up to 15 dBW. At 21 kHz, Δf counts from 11.25 kHz beside the carrier.
  frequency: 1640MHz
  bandwidth: 21kHz
  eirp: [10dBW, 15dBW]
  all: eirp per 1MHz
  <<: &slopes
    1GHz < f <= 1559MHz: -61dBW
    1559MHz < f <= 1605MHz: -70dBW
    1605MHz < f <= 1612.5MHz: -70dBW to -58.5dBW
    1612.5MHz < f <= 1616.5MHz: -55dBW to -50dBW
    1616.5MHz < f <= 1621.5MHz: -50dBW to -46dBW
    1621.5MHz < f <= 1624.5MHz: -60dBW per 30kHz
    <<: &band_edge
      1624.5MHz < f <= 1625MHz: -60dBW to -57.5dBW per 30kHz
      1625MHz < f <= 1625.125MHz: -57.5dBW to -57.2dBW per 30kHz
      1625.125MHz < f <= 1625.8MHz: -57.2dBW to -50dBW per 30kHz
      1625.8MHz < f <= 1626MHz: -50dBW to -47dBW per 30kHz
      1626MHz < f <= 1626.2MHz: -47dBW to -40dBW per 30kHz
      1626.2MHz < f <= 1626.5MHz: -40dBW per 30kHz
    1626.500001MHz and 1662.5MHz: -65dBW per 3kHz
    1662.5MHz < f <= 1665.5MHz: -60dBW per 30kHz
    1665.5MHz < f <= 1670.5MHz: -60dBW per 100kHz
    1670.5MHz < f <= 1680.5MHz: -60dBW per 300kHz
    1680.5MHz < f <= 1690.5MHz: -60dBW
    12.750000001GHz: unspecified
  f <= 230MHz: -84.8dBW peak per 120kHz
  230MHz < f <= 1GHz: -77.8dBW peak per 120kHz
  11.25kHz < offset <= 36.25kHz: 0dBW to -15dBW per 3kHz
  36.25kHz < offset <= 136.25kHz: -15dBW to -50dBW per 3kHz
  136.25kHz < offset <= 436.25kHz: -50dBW per 3kHz
  436.25kHz < offset <= 1511.25kHz: -50dBW to -65dBW per 3kHz
  offset > 1511.25kHz: -65dBW per 3kHz
  1690.5MHz < f <= 12.75GHz: -60dBW per 3MHz
  3279.979MHz <= f <= 3280.021MHz and 4920MHz: -38dBW per 300kHz
  cases:
    - {edition: 2017-04-17, system: inmarsat-mobile-bgan-aircraft, all: by 37(5)イ}
    - {edition: 2026-03-25, system: [inmarsat-mobile-bgan-aircraft, aircraft-earth-bgan], all: by 37(4)イ}

- clause: 37
  about: BGAN on aircraft at 20 dBW, so that ΔW is 5 dB.
  frequency: 1640MHz
  bandwidth: 21kHz
  eirp: 20dBW
  all: eirp per 1MHz
  <<: *band_edge
  f <= 230MHz: -84.8dBW peak per 120kHz
  230MHz < f <= 1GHz: -77.8dBW peak per 120kHz
  1GHz < f <= 1559MHz and 1690MHz < f <= 3400MHz: -61dBW
  1559MHz < f <= 1605MHz: -70dBW
  1605MHz < f <= 1610MHz: -70dBW to -46dBW
  1610MHz < f <= 1621.5MHz: -46dBW
  1621.5MHz < f <= 1624.5MHz: -46dBW to -40dBW
  11.25kHz < offset <= 36.25kHz: 5dBW to -15dBW per 3kHz
  36.25kHz < offset <= 136.25kHz: -15dBW to -45dBW per 3kHz
  136.25kHz < offset <= 436.25kHz: -45dBW per 3kHz
  436.25kHz < offset <= 1511.25kHz: -45dBW to -60dBW per 3kHz
  offset > 1511.25kHz and 1626.500001MHz and 1662.5MHz: -60dBW per 3kHz
  1662.5MHz < f <= 1690MHz: -36dBW
  3400MHz < f <= 10.7GHz: -55dBW
  10.7GHz < f <= 12.75GHz: -49dBW
  12.750000001GHz: unspecified
  3280MHz and 4920MHz: -38dBW per 300kHz
  cases:
    - {edition: 2017-04-17, system: inmarsat-mobile-bgan-aircraft, all: by 37(5)ウ}
    - {edition: 2026-03-25, system: [inmarsat-mobile-bgan-aircraft, aircraft-earth-bgan], all: by 37(4)ウ}

- clause: 37
  about: Where Δf starts for each permitted bandwidth, seen at Δf = 10 kHz.
  system: inmarsat-mobile-bgan-aircraft
  frequency: 1640MHz
  all: eirp per 3kHz
  cases:
    - eirp: 15dBW
      cases:
        - {bandwidth: 42kHz, offset = 32.5kHz: -6dBW}
        - {bandwidth: 84kHz, offset = 55kHz: -6dBW}
        - {bandwidth: 95kHz, offset = 60kHz: -6dBW}
        - {bandwidth: [189kHz, 190kHz], offset = 110kHz: -6dBW}
        - {bandwidth: 100kHz, offset = 110kHz: unspecified}
        - {offset = 110kHz: needs bandwidth}
    - eirp: 15.001dBW
      cases:
        - {bandwidth: 42kHz, offset = 32.5kHz: -3dBW}
        - {bandwidth: 84kHz, offset = 55kHz: -3dBW}
        - {bandwidth: 95kHz, offset = 60kHz: -3dBW}
        - {bandwidth: [189kHz, 190kHz], offset = 110kHz: -3dBW}
    - {bandwidth: 21kHz, 1611MHz: needs eirp}

- clause: 37
  about: GSPS. Near the carrier there are values at exactly 450 kHz, and from 1.5 MHz.
  system: inmarsat-mobile-gsps
  frequency: 1640MHz
  bandwidth: 100kHz
  all: eirp
  cases:
    - edition: 2017-04-17
      all: by 37(6)ア
      cases: &gsps
        - 9kHz <= f < 50MHz: -64dBW per 10kHz
          50MHz <= f < 500MHz: -64dBW per 100kHz
          500MHz <= f < 1GHz: -64dBW per 3MHz
          1GHz <= f < 1596.5MHz and 1690.5MHz <= f < 12.75GHz: -58dBW per 3MHz
          1596.5MHz <= f < 1606.5MHz and 1680.5MHz <= f < 1690.5MHz: -58dBW per 1MHz
          1606.5MHz <= f < 1616.5MHz and 1670.5MHz <= f < 1680.5MHz: -58dBW per 300kHz
          1616.5MHz <= f < 1621.5MHz and 1665.5MHz <= f < 1670.5MHz: -58dBW per 100kHz
          1621.5MHz <= f < 1624.5MHz and 1662.5MHz <= f < 1665.5MHz: -58dBW per 30kHz
          1624.5MHz <= f < 1626.5MHz and 1660.5MHz <= f < 1662.5MHz: -58dBW per 25kHz
          1626.5MHz and 1660.499999MHz and offset >= 1.5MHz: -54dBW per 25kHz
          offset = 450kHz: -54dBW per 7.5kHz
          50kHz < offset < 450kHz and 450kHz < offset < 1.5MHz and 12.75GHz and 8999Hz: unspecified
        - {frequency: 1626.6MHz, fc-450kHz: -58dBW per 7.5kHz, fc-1MHz: unspecified}
        - {frequency: 1660.4MHz, fc+450kHz: -58dBW per 7.5kHz, fc+1MHz: unspecified}
    - {edition: 2026-03-25, all: by 37(5)ア, cases: *gsps}
    - {edition: 2017-04-17, 3279.9MHz <= f <= 3280.1MHz and 13120MHz: -38dBW by 37(6)イ}
    - {edition: 2026-03-25, 3279.9MHz <= f <= 3280.1MHz and 13120MHz: -38dBW by 37(5)イ}

- clause: 56
  about: Up to 15 dBW, and Inmarsat IoT, which repeats the table. Δf counts from the edge of the bandwidth.
  frequency: 1640MHz
  bandwidth: 40kHz
  all: eirp per 1MHz
  <<: *slopes
  f <= 1GHz: -66dBW peak per 100kHz
  20kHz < offset <= 45kHz: 0dBW to -15dBW per 3kHz
  45kHz < offset <= 145kHz: -15dBW to -50dBW per 3kHz
  145kHz < offset <= 445kHz: -50dBW per 3kHz
  445kHz < offset <= 1520kHz: -50dBW to -65dBW per 3kHz
  offset > 1520kHz: -65dBW per 3kHz
  1690.5MHz < f <= 2250MHz: -60dBW per 3MHz
  2250MHz < f <= 12.75GHz: -60dBW peak per 3MHz
  cases:
    - {system: mobile-earth-49-23-2, eirp: [5dBW, 15dBW], all: by 56(1)ア, 3280MHz: -38dBW per 3MHz by 56(1)イ}
    - {clause: 37, edition: 2026-03-25, system: inmarsat-mobile-iot, all: by 37(6)ア, 3280MHz: -38dBW per 3MHz by 37(6)イ}

- clause: 56
  about: Above 15 dBW.
  system: mobile-earth-49-23-2
  frequency: 1640MHz
  bandwidth: 40kHz
  eirp: [15.001dBW, 25dBW]
  all: eirp per 100kHz by 56(2)ア
  f <= 230MHz: -85.6dBW peak
  230MHz < f <= 1GHz: -78.6dBW peak
  1GHz < f <= 1559MHz and 1690MHz < f <= 3400MHz: -71dBW
  1559MHz < f <= 1605MHz: -70dBW per 1MHz
  1605MHz < f <= 1610MHz: -80dBW to -46dBW
  1610MHz < f <= 1625.8MHz and 1661.2MHz < f <= 1690MHz: -46dBW
  20kHz < offset <= 30kHz: 5dBW per 3kHz
  30kHz < offset <= 40kHz: -10dBW per 3kHz
  40kHz < offset <= 120kHz: -15dBW per 3kHz
  120kHz < offset <= 220kHz: -25dBW per 3kHz
  220kHz < offset <= 720kHz: -35dBW per 3kHz
  offset > 720kHz and 1625.800001MHz and 1661.2MHz: -45dBW per 3kHz
  3400MHz < f <= 10.7GHz: -65dBW
  10.7GHz < f <= 21.2GHz: -59dBW
  21.2GHz < f <= 40GHz: -53dBW
  40.000000001GHz: unspecified
  3279.96MHz <= f <= 3280.04MHz: -38dBW by 56(2)イ
