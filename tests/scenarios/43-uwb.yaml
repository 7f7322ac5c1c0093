- clause: 43
  about: A mean and a peak limit hold together.
  all: per 1MHz
  bandwidth: 1MHz
  f < 1600MHz: -90dBm; -84dBm peak
  1600MHz <= f < 2700MHz and 10.6GHz <= f < 10.7GHz and 11.7GHz <= f < 12.75GHz: -85dBm; -79dBm peak
  10.7GHz <= f < 11.7GHz and f >= 12.75GHz: -70dBm; -64dBm peak
  cases:
    - system: uwb
      frequency: [3.4GHz <= f < 4.8GHz, 7.25GHz <= f < 10.25GHz]
      all: by 43(1)
      2700MHz <= f < 10.6GHz: -70dBm; -64dBm peak
    - {system: [uwb-outdoor, uwb-outdoor-wide], edition: 2017-04-17, frequency: 8GHz, all: by 43(1)}
    - edition: 2026-03-25
      all: eirp
      2700MHz <= f < 7.25GHz and 10.25GHz <= f < 10.6GHz: -70dBm; -64dBm peak
      cases:
        - system: uwb-outdoor
          frequency: 7.587GHz <= f < 8.4GHz
          all: by 43(3)
          7.25GHz <= f < 8.5GHz: -59.3dBm; -35dBm peak
          8.5GHz <= f < 10.25GHz: -60dBm; -35.7dBm peak
        - system: uwb-outdoor-wide
          frequency: 8GHz
          all: by 43(4)
          7.25GHz <= f < 9GHz: unspecified
          9GHz <= f < 10.25GHz: -60dBm; -35.7dBm peak

- clause: 43
  about: The 26 GHz band, and the edges of each part.
  system: uwb
  all: per 1MHz peak
  cases:
    - {frequency: 24.25GHz <= f < 29GHz, all: by 43(2), f < 36.625GHz: -54dBm, f >= 36.625GHz: -44dBm, notes: 26 dBm}
    - {frequency: 26GHz, all: by 43(2), 48.1GHz <= f <= 48.5GHz and 52GHz <= f <= 52.5GHz: -44dBm; guidance -26dBm}
    - {frequency: [3.399999999GHz, 4.8GHz <= f < 7.25GHz, 10.25GHz <= f < 24.25GHz, 29GHz], 1GHz: unspecified}
    - edition: 2026-03-25
      cases:
        - {system: uwb-outdoor, frequency: [7.586999999GHz, 8.4GHz], 1GHz: unspecified}
        - {system: uwb-outdoor-wide, frequency: [7.249999999GHz, 9GHz], 1GHz: unspecified}
        - {system: uwb-outdoor-wide, frequency: 7.25GHz <= f < 9GHz, all: eirp by 43(4), 1GHz: -90dBm mean; -84dBm}
