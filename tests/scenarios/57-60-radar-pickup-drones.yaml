- clause: 57
  system: low-power
  bandwidth: 2GHz
  power: 10mW
  cases:
    - {frequency: 77GHz < f <= 81GHz, all: peak modulated per 1MHz by 57, out_of_band: 100uW, spurious: 50uW}
    - {frequency: [77GHz, 81.000000001GHz], spurious: 50uW by 2(1)}

- clause: 58
  system: field-pickup
  flags: mimo
  frequency: [1240MHz < f <= 1300MHz, 2330MHz < f <= 2370MHz]
  bandwidth: 17.5MHz
  power: 10W
  carrier_power: -3dB
  all: by 58
  cases:
    - {power: [P > 10W, 20kW], out_of_band: lower of 100mW and mean-50dB, spurious: higher of 50uW and carrier-70dB}
    - {power: P <= 10W, out_of_band: 100uW, spurious: 50uW, notes: antenna}
    - {flags: null, spurious: 50uW by 2(1)}
    - {frequency: [1240MHz, 1300MHz < f <= 2330MHz, 2370.000001MHz], spurious: 50uW by 2(1)}

- clause: 59
  system: field-pickup
  bandwidth: 17.5GHz
  power: 1W
  cases:
    - {frequency: 116GHz < f <= 134GHz, all: peak modulated per 1MHz by 59, out_of_band: 100uW, spurious: 50uW}
    - {frequency: [116GHz, 134.000000001GHz], spurious: 50uW by 2(1)}

- clause: 60
  system: drone-video
  power: 1W
  all: per 1MHz
  cases:
    - frequency: 2488.5MHz
      f > 2510MHz: 1uW
      2500MHz < f <= 2510MHz: 10uW
      cases:
        - bandwidth: 4.5MHz
          all: by 60(1)ア
          f < 2478.5MHz and 2498.5MHz < f <= 2500MHz: 20uW
          2478.5MHz <= f < 2481MHz and 2496MHz < f <= 2498.5MHz: 300uW
          2481MHz <= f < 2483.25MHz and 2493.75MHz < f <= 2496MHz: 2mW
          2483.25MHz and 2493.75MHz: unspecified
        - bandwidth: 4.5MHz < B <= 9MHz
          all: by 60(1)イ
          f < 2473.5MHz: 10uW
          2473.5MHz <= f < 2478.5MHz and 2498.5MHz < f <= 2500MHz: 150uW
          2478.5MHz <= f < 2483MHz and 2494.5MHz < f <= 2498.5MHz: 1mW
          2483MHz and 2494.5MHz: unspecified
        - {frequency: 2483.5MHz < f <= 2494MHz, bandwidth: 4.5MHz, all: by 60(1)ア}
    - frequency: 5650MHz < f <= 5755MHz
      f < 5590MHz and f >= 5815MHz: 0.63uW
      5590MHz <= f < 5630MHz and 5775MHz <= f < 5815MHz: 3uW
      cases:
        - bandwidth: 4.5MHz
          all: by 60(2)ア
          5630MHz <= f < 5640MHz and 5765MHz <= f < 5775MHz: 6.3uW
          5640MHz and 5764.999999MHz: unspecified
        - {bandwidth: 4.5MHz < B <= 19.7MHz, all: by 60(2)イ, 5630MHz and 5774.999999MHz: unspecified}
    - spurious: unspecified
      cases:
        - {frequency: 2488.5MHz, bandwidth: 9.000002MHz}
        - {frequency: 5700MHz, bandwidth: 19.700002MHz}
        - {frequency: [2483.5MHz, 2494.000001MHz, 5650MHz, 5755.000001MHz], bandwidth: 4.5MHz}
        - {frequency: [169.05MHz, 169.3975MHz < f <= 169.8075MHz, 170.000001MHz], bandwidth: 100kHz}
    - {frequency: [169.05MHz < f <= 169.3975MHz, 169.8075MHz < f <= 170MHz], bandwidth: 100kHz, spurious: 50uW per 100kHz by 2(1)}
