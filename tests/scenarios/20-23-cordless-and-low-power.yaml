- clause: 20
  system: cordless-narrowband
  bandwidth: 288kHz
  power: 10mW
  spurious_from: 996kHz
  all: by 20(1)
  notes: "20"
  cases:
    - frequency: 1900MHz
      out_of_band: 250nW
      1893.5MHz < f <= 1899MHz and 1901MHz <= f <= 1919.6MHz: 250nW per 1MHz
      f <= 1893.5MHz and f > 1919.6MHz: 2.5uW reference
    - {frequency: 1893.65MHz, 1893.5MHz: 2.5uW unmodulated discrete, 1893.500001MHz: 250nW unmodulated discrete}
    - {frequency: 1919.45MHz, 1919.6MHz: 250nW unmodulated discrete, 1919.600001MHz: 2.5uW unmodulated discrete}

- clause: 21
  about: The rows hold in the spurious domain, and all but the first from 2.25 MHz.
  frequency: 1900MHz
  bandwidth: 288kHz
  power: 10mW
  all: per 1MHz
  out_of_band: unspecified
  cases:
    - system: phs-handset
      1884.5MHz <= f <= 1899.004MHz and 1900.996MHz <= f <= 1915.7MHz: 794nW by 21(1)ア(ア)
      cases:
        - all: by 21(1)ア(イ)
          f < 815MHz and 845MHz < f < 860MHz and 890MHz < f < 1427.9MHz and 1452.9MHz < f < 1475.9MHz: 794nW
          1500.9MHz < f < 1749.9MHz and 1784.9MHz < f < 1844.9MHz and 1879.9MHz < f < 1884.5MHz: 794nW
          1915.7MHz < f < 1920MHz and 1980MHz < f < 2010MHz and 2025MHz < f < 2110MHz and f > 2170MHz: 794nW
        - all: by 21(1)ア(ウ)
          815MHz <= f <= 845MHz and 860MHz <= f <= 890MHz and 1427.9MHz <= f <= 1452.9MHz: 251nW
          1475.9MHz <= f <= 1500.9MHz and 1749.9MHz <= f <= 1784.9MHz: 251nW
          1844.9MHz <= f <= 1879.9MHz and 2010MHz <= f <= 2025MHz: 251nW
        - 1920MHz <= f <= 1980MHz and 2110MHz <= f <= 2170MHz: 79.4nW by 21(1)ア(エ)
    - system: phs-other
      1884.5MHz <= f <= 1899.004MHz and 1900.996MHz <= f <= 1915.7MHz: 794nW by 21(1)イ(ア)
      f < 1884.5MHz and 1915.7MHz < f < 1920MHz and 1980MHz < f < 2110MHz and f > 2170MHz: 794nW by 21(1)イ(イ)
      1920MHz <= f <= 1980MHz and 2110MHz <= f <= 2170MHz: 251nW by 21(1)イ(ウ)
    - {system: phs-handset, frequency: 1915MHz, 1915.996MHz <= f < 1917.25MHz: unspecified, 1917.25MHz: 794nW by 21(1)ア(イ)}
    - {system: phs-other, frequency: 1918MHz, 1920MHz <= f < 1920.25MHz: unspecified, 1920.25MHz: 251nW by 21(1)イ(ウ)}
    - {system: [phs-handset, phs-other], spurious_from: 996kHz}
    - {system: [phs-handset, phs-other], bandwidth: [288.002kHz, 884kHz], spurious_from: 1296kHz}

- clause: 22
  bandwidth: 16kHz
  power: 10mW
  cases:
    - all: by 22
      out_of_band: 2.5uW
      spurious: 2.5uW
      cases:
        - {system: [radio-mic, radio-mic-digital], frequency: 1240MHz < f <= 1260MHz, emission: [F3E, null]}
        - {system: [cordless, low-power-security], frequency: [254MHz, 426MHz], flags: [null, designated]}
        - {system: premises, frequency: 1215MHz < f <= 1260MHz, flags: [null, designated]}
        - {system: low-power, frequency: [73.6MHz < f <= 312MHz, 315.25MHz < f <= 433.67MHz, 434.17MHz < f < 915.9MHz]}
        - {system: low-power, frequency: [929.7MHz < f <= 1260MHz, 10.5GHz < f <= 10.55GHz, 24.05GHz < f <= 24.25GHz]}
        - {system: low-power, frequency: 429MHz, emission: J3E, spurious: 2.5uW mean}
        - {system: vics, frequency: 2499.7MHz, edition: 2017-04-17}
    - all: by 22
      flags: designated
      out_of_band: delegated
      spurious: delegated
      cases:
        - {system: low-power, frequency: [429MHz, 10.525GHz]}
        - {system: [radio-mic, radio-mic-digital], frequency: 1250MHz}
    - spurious: 50uW by 2(1)
      cases:
        - {system: [radio-mic, radio-mic-digital], frequency: [600MHz, 1240MHz, 1260.000001MHz]}
        - {system: premises, frequency: [1215MHz, 1260.000001MHz]}
        - {system: low-power, frequency: [73.6MHz, 1260.000001MHz, 10.5GHz, 10.550000001GHz, 24.05GHz, 24.250000001GHz]}
        - {system: vics, frequency: 2499.7MHz, edition: 2026-03-25}

- clause: 23
  system: low-power
  power: 1mW
  all: eirp
  f > 1GHz: 1uW per 1MHz
  cases:
    - all: by 23(1)
      frequency: 312.01MHz <= f <= 315.24MHz
      f <= 312MHz and 315.25MHz < f <= 1GHz: 250nW per 100kHz
      312.000001MHz and 315.25MHz: in_band
    - {all: by 23(1), frequency: 312MHz < f <= 315.25MHz}
    - all: by 23(2)
      frequency: 433.92MHz
      f <= 433.67MHz and 434.17MHz < f <= 1GHz: 250nW per 100kHz
      433.670001MHz and 434.17MHz: in_band
      cases:
        - system: low-power
        - {system: low-power-vehicle, edition: 2017-04-17}
    - {all: by 23(2), frequency: 433.67MHz < f <= 434.17MHz}
    - all: by 23(3)
      edition: 2026-03-25
      system: low-power-vehicle
      cases:
        - frequency: 433.92MHz
          f <= 433.795MHz and 434.045MHz < f <= 1GHz: 250nW per 100kHz
          433.795001MHz and 434.045MHz: in_band
        - frequency: 433.795MHz < f <= 434.045MHz
        - {frequency: [433.795MHz, 434.045001MHz], f > 1GHz: unspecified}
