- clause: 51
  about: With a bandwidth of 1,728 kHz the spurious domain starts at 4,320 kHz.
  system: cordless-dect
  frequency: 1899.072MHz
  bandwidth: 1728kHz
  power: 10mW
  all: per 1MHz
  cases:
    - 864kHz < offset <= 1228kHz: -5.6dBm per 192kHz by 51(2)ア
      1228kHz < offset <= 2592kHz: -9.5dBm by 51(2)イ
      2592kHz < offset < 4320kHz: -29.5dBm by 51(2)ウ
      offset = 4320kHz and f <= 1891.296MHz and f >= 1906.848MHz: -36dBm by 51(1)
    - {bandwidth: 1730kHz, offset = 4320kHz: -29.5dBm by 51(2)ウ, 4320kHz < offset < 4325kHz: unspecified}
    - edition: 2017-04-17
      frequency: [1895.616MHz, 1899.072MHz, 1902.528MHz]
      1892.846MHz < f <= 1893.146MHz and 1906.1MHz < f < 1906.754MHz: -31dBm per 192kHz by 51(3)ア
      1891.296MHz < f <= 1892.846MHz and 1906.754MHz <= f < 1906.848MHz: -36dBm per 192kHz by 51(3)イ
    - {edition: 2017-04-17, 1893.146001MHz and 1906.1MHz: -36dBm by 51(1)}
    - {edition: 2026-03-25, 1892MHz and 1893MHz and 1906.5MHz: -36dBm by 51(1), warns: (3)}

- clause: 52
  edition: 2017-04-17
  system: [cordless-ofdma, cordless-ofdma-handset]
  frequency: 1899.1MHz
  power: 100mW
  all: per 1MHz
  1.7MHz < offset <= 2.5MHz: -9.8dBm per 800kHz by 52(2)ア
  cases:
    - bandwidth: 1.4MHz
      0.7MHz < offset <= 1.7MHz: unspecified
      2.5MHz < offset < 3.5MHz: -29dBm by 52(2)イ
      offset >= 3.5MHz and 500MHz: -36dBm by 52(1)
    - {bandwidth: 2MHz, 2.5MHz < offset <= 3.8MHz: -29dBm by 52(2)イ, 3.8MHz < offset < 5MHz: -36dBm by 52(2)ウ}

- clause: 52
  about: The rows by offset, on a carrier far from the named bands.
  edition: 2026-03-25
  system: [cordless-ofdma, cordless-ofdma-handset]
  frequency: 1800MHz
  power: 100mW
  all: per 1MHz
  cases:
    - bandwidth: 1.4MHz
      0.7MHz < offset <= 1.7MHz: -13.7dBm per 30kHz by 52(2)ア(ア)
      1.7MHz < offset <= 3.2MHz: -10dBm by 52(2)ア(イ)
      3.2MHz < offset < 3.5MHz: -25dBm by 52(2)ア(ウ)
      offset >= 3.5MHz and 1895.5MHz: -36dBm by 52(1)
    - bandwidth: 5MHz
      2.5MHz < offset <= 3.5MHz: -15dBm per 30kHz by 52(2)イ(ア)
      3.5MHz < offset <= 6.1MHz: -10dBm by 52(2)イ(イ)
      offset >= 12.5MHz and 1922MHz: -36dBm by 52(1)
      cases:
        - system: cordless-ofdma
          6.1MHz < offset <= 7.3MHz: -29dBm by 52(2)イ(ウ)
          7.3MHz < offset < 12.5MHz: -36dBm by 52(2)イ(エ)
        - system: cordless-ofdma-handset
          6.1MHz < offset <= 7.3MHz: -13dBm by 52(2)イ(ウ)
          7.3MHz < offset < 12.5MHz: -25dBm by 52(2)イ(エ)
    - bandwidth: 10MHz
      5MHz < offset <= 6MHz: -18dBm per 30kHz by 52(2)ウ(ア)
      6MHz < offset <= 8.6MHz: -10dBm by 52(2)ウ(イ)
      20MHz < offset < 25MHz: -36dBm by 52(2)ウ(オ)
      offset >= 25MHz: -36dBm by 52(1)
      cases:
        - system: cordless-ofdma
          8.6MHz < offset <= 9.8MHz: -29dBm by 52(2)ウ(ウ)
          9.8MHz < offset <= 20MHz: -36dBm by 52(2)ウ(エ)
        - system: cordless-ofdma-handset
          8.6MHz < offset <= 9.8MHz: -13dBm by 52(2)ウ(ウ)
          9.8MHz < offset <= 20MHz: -25dBm by 52(2)ウ(エ)
    - {bandwidth: 3MHz, out_of_band: unspecified, spurious: -36dBm by 52(1)}

- clause: 52
  about: The named bands replace the rows by offset, in the out-of-band domain only.
  edition: 2026-03-25
  system: [cordless-ofdma, cordless-ofdma-handset]
  power: 100mW
  all: per 1MHz
  cases:
    - bandwidth: 1.4MHz
      cases:
        - {frequency: 1898MHz, 1895.04MHz < f <= 1896.192MHz: -12dBm per 1.152MHz by 52(2)ア(エ),
           1895.04MHz and 1896.192001MHz: -10dBm by 52(2)ア(イ)}
        - {frequency: 1900MHz, 1901.952MHz < f <= 1903.104MHz: -12dBm per 1.152MHz by 52(2)ア(エ),
           1901.952MHz and 1903.104001MHz: -10dBm by 52(2)ア(イ)}
    - bandwidth: 5MHz
      cases:
        - frequency: 1899.1MHz
          1895.04MHz < f <= 1896.192MHz and 1901.952MHz < f <= 1903.104MHz: -12dBm per 1.152MHz by 52(2)イ(カ)
          1903.68MHz < f <= 1904.832MHz: -12dBm per 1.152MHz by 52(2)イ(カ)
          1895.04MHz and 1903.104MHz < f <= 1903.68MHz and 1904.832001MHz: -10dBm by 52(2)イ(イ)
          1896.192001MHz and 1901.952MHz: -15dBm per 30kHz by 52(2)イ(ア)
        - {frequency: 1885MHz, system: cordless-ofdma-handset, 1875MHz < f <= 1880MHz: -36dBm by 52(2)イ(オ),
           1875MHz: -25dBm by 52(2)イ(エ), 1880.000001MHz: -10dBm by 52(2)イ(イ)}
        - {frequency: 1885MHz, system: cordless-ofdma, 1880MHz: -10dBm by 52(2)イ(イ)}
        - frequency: 1914.1MHz
          1920MHz: -10dBm by 52(2)イ(イ)
          1925.000001MHz: limited by 52(2)イ(エ)
          cases:
            - {system: cordless-ofdma, 1920MHz < f <= 1925MHz: -33dBm per 5MHz by 52(2)イ(キ)}
            - {system: cordless-ofdma-handset, 1920MHz < f <= 1925MHz: -18dBm per 5MHz by 52(2)イ(キ)}
    - bandwidth: 10MHz
      frequency: 1911.6MHz
      1895.04MHz < f <= 1896.192MHz and 1901.952MHz < f <= 1903.104MHz: -12dBm per 1.152MHz by 52(2)ウ(カ)
      1903.68MHz < f <= 1904.832MHz: -12dBm per 1.152MHz by 52(2)ウ(カ)
      1903.104MHz < f <= 1903.68MHz and 1904.832001MHz and 1920MHz: -10dBm by 52(2)ウ(イ)
      1895.04MHz and 1896.192001MHz and 1930.000001MHz: limited by 52(2)ウ(エ)
      1901.952MHz: limited by 52(2)ウ(ウ)
      cases:
        - {system: cordless-ofdma, 1920MHz < f <= 1930MHz: -30dBm per 10MHz by 52(2)ウ(キ)}
        - {system: cordless-ofdma-handset, 1920MHz < f <= 1930MHz: -15dBm per 10MHz by 52(2)ウ(キ)}
