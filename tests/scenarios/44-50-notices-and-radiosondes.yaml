- about: These leave both domains to a notice.
  bandwidth: 1MHz
  power: 10W
  out_of_band: delegated
  spurious: delegated
  cases:
    - {clause: 44, system: fixed-telecom, frequency: [1427.9MHz < f <= 1462.9MHz, 1475.9MHz < f <= 1510.9MHz], all: by 44}
    - {clause: 45, system: bwa-ofdma, frequency: 2600MHz, all: by 45}
    - {clause: 45, system: bwa-tdd, edition: 2026-03-25, frequency: 2560MHz, all: by 45}
    - {clause: 46, system: bwa-tdd, edition: 2017-04-17, frequency: 2560MHz, all: by 46}
    - {clause: 49, system: multilateration, frequency: 1030MHz, power: [1W, 100W], all: by 49}
    - {clause: 50, system: broadband-200mhz, frequency: 190MHz, all: by 50}

- clause: 44
  bandwidth: 1MHz
  power: 10W
  spurious: 50uW by 2(1)
  cases:
    - {system: fixed, frequency: 1500MHz}
    - {system: fixed-telecom, frequency: [1427.9MHz, 1462.9MHz < f <= 1475.9MHz, 1510.900001MHz]}

- {clause: 46, edition: 2026-03-25, deleted: true}
- {clause: 47, deleted: true}

- clause: 48
  about: The spurious domain starts at 150 kHz here, and its limit is lifted below 300 kHz.
  system: radiosonde
  frequency: 403.3MHz <= f <= 405.7MHz
  bandwidth: 60kHz
  power: 0.2W
  cases:
    - {150kHz <= offset < 300kHz: exempt by 48, offset >= 300kHz: 25uW by 2(1), out_of_band: exempt by 38}
    - {power: 2W, out_of_band: 2.5uW by 2(1), 150kHz <= offset < 300kHz: exempt by 48}
    - {frequency: [403.299999MHz, 405.700001MHz], offset = 200kHz: 25uW by 2(1)}
    - {system: met-aids, offset = 200kHz: 25uW by 2(1)}
