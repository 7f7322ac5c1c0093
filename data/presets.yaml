# Starting points for the calculator. The frequency and power are examples; the bandwidth has its source,
# cited from the ordinance as seen on 2026-04-03.
- id: amateur-hf
  name: {ja: アマチュア HF SSB 100 W, en: "Amateur HF, SSB, 100 W"}
  facts: {system: amateur, frequency: 7.1MHz, power: 100W, bandwidth: 3kHz, emission: J3E}
  source:
    ja: 別表第二号第1 の J3E の値。アマチュア局の値は告示にあり（同第54）、収録していないので確かめてください。
    en: The value for J3E in 別表第二号第1. The amateur values stand in a notice (第54) that is not held here, so check yours.
- id: amateur-cw
  name: {ja: アマチュア HF CW 5 W, en: "Amateur HF, CW, 5 W"}
  facts: {system: amateur, frequency: 14.06MHz, power: 5W, bandwidth: 500Hz, emission: A1A}
  source:
    ja: 別表第二号第1 の A1A の値。アマチュア局の値は告示にあり（同第54）、収録していないので確かめてください。
    en: The value for A1A in 別表第二号第1. The amateur values stand in a notice (第54) that is not held here, so check yours.
- id: amateur-50
  name: {ja: アマチュア 50 MHz SSB 50 W, en: "Amateur 50 MHz, SSB, 50 W"}
  facts: {system: amateur, frequency: 50.2MHz, power: 50W, bandwidth: 3kHz, emission: J3E}
  source:
    ja: 別表第二号第1 の J3E の値。アマチュア局の値は告示にあり（同第54）、収録していないので確かめてください。
    en: The value for J3E in 別表第二号第1. The amateur values stand in a notice (第54) that is not held here, so check yours.
- id: amateur-144
  name: {ja: アマチュア 144 MHz FM 20 W, en: "Amateur 144 MHz, FM, 20 W"}
  facts: {system: amateur, frequency: 145MHz, power: 20W, bandwidth: 16kHz, emission: F3E}
  source: &amateur-fm
    ja: 別表第二号第1 の VHF の F3E の値。アマチュア局の値は告示にあり（同第54）、収録していないので確かめてください。
    en: The value for F3E at VHF in 別表第二号第1. The amateur values stand in a notice (第54) that is not held here, so check yours.
- id: amateur-430
  name: {ja: アマチュア 430 MHz FM 20 W, en: "Amateur 430 MHz, FM, 20 W"}
  facts: {system: amateur, frequency: 433MHz, power: 20W, bandwidth: 16kHz, emission: F3E}
  source: *amateur-fm
- id: lora
  name: {ja: LoRa 920 MHz 20 mW, en: "LoRa, 920 MHz, 20 mW"}
  facts: {system: low-power, frequency: 923.2MHz, power: 20mW, bandwidth: 200kHz, channels: 1, unit_channel: 200kHz}
  source: {ja: 第49条の14第7号の単位チャネル 1 個分の幅。, en: The width of one unit channel in 第49条の14第7号.}
- id: wi-sun
  name: {ja: Wi-SUN 920 MHz（2 チャネル）, en: "Wi-SUN, 920 MHz, two channels"}
  facts: {system: low-power, frequency: 922.5MHz, power: 20mW, bandwidth: 400kHz, channels: 2, unit_channel: 200kHz}
  source: {ja: 第49条の14第7号の単位チャネル 2 個分の幅。, en: The width of two unit channels in 第49条の14第7号.}
- id: rfid-920
  name: {ja: RFID 920 MHz 1 W, en: "RFID, 920 MHz, 1 W"}
  facts: {system: premises, frequency: 918MHz, power: 1W, bandwidth: 200kHz, channels: 1}
  source: {ja: 別表第二号第8 の 1（n = 1）。, en: "別表第二号第8, item 1, with n = 1."}
- id: low-power-422
  name: {ja: 特小トランシーバー 422 MHz, en: "Low-power walkie-talkie, 422 MHz"}
  facts: {system: low-power, frequency: 422.2MHz, power: 10mW, bandwidth: 8.5kHz, emission: F3E}
  source: {ja: 別表第二号第28 の (2)。, en: "別表第二号第28, item (2)."}
- id: bluetooth
  name: {ja: Bluetooth（周波数ホッピング）, en: "Bluetooth, frequency hopping"}
  facts: {system: low-power-data, frequency: 2441.75MHz, power: 10mW, bandwidth: 83.5MHz, flags: frequency-hopping}
  source: {ja: 別表第二号第30 の 1(1)。ホッピングする帯域の全体です。, en: "別表第二号第30, item 1(1), which is the whole hopping band."}
- id: wifi-2400
  name: {ja: Wi-Fi 2.4 GHz, en: "Wi-Fi, 2.4 GHz"}
  facts: {system: low-power-data, frequency: 2437MHz, power: 100mW, bandwidth: 26MHz}
  source: {ja: 別表第二号第30 の 1(3)。OFDM は 40 MHz です（同 1(2)）。, en: "別表第二号第30, item 1(3). OFDM is allowed 40 MHz (item 1(2))."}
- id: wifi-5200
  name: {ja: Wi-Fi 5.2 GHz（W52）, en: "Wi-Fi, 5.2 GHz (W52)"}
  facts: {system: low-power-data, frequency: 5180MHz, power: 100mW, bandwidth: 20MHz, flags: ofdm}
  source: &wifi-20 {ja: 別表第二号第30 の 2(1)。, en: "別表第二号第30, item 2(1)."}
- id: wifi-5300
  name: {ja: Wi-Fi 5.3 GHz（W53）80 MHz, en: "Wi-Fi, 5.3 GHz (W53), 80 MHz"}
  facts: {system: low-power-data, frequency: 5290MHz, power: 100mW, bandwidth: 80MHz, flags: ofdm}
  source: {ja: 別表第二号第30 の 2(3)。, en: "別表第二号第30, item 2(3)."}
- id: wifi-5600
  name: {ja: Wi-Fi 5.6 GHz（W56）, en: "Wi-Fi, 5.6 GHz (W56)"}
  facts: {system: low-power-data, frequency: 5500MHz, power: 100mW, bandwidth: 20MHz, flags: ofdm}
  source: *wifi-20
- id: wifi-6000
  name: {ja: Wi-Fi 6 GHz（LPI）160 MHz, en: "Wi-Fi, 6 GHz (LPI), 160 MHz"}
  facts: {system: low-power-data, frequency: 6025MHz, power: 100mW, eirp: 200mW, bandwidth: 160MHz}
  source: {ja: 別表第二号第30 の 3(4)。, en: "別表第二号第30, item 3(4)."}
- id: dect
  name: {ja: DECT, en: DECT}
  facts: {system: cordless-dect, frequency: 1899.072MHz, power: 10mW, bandwidth: 1728kHz}
  source: {ja: 別表第二号第58。, en: 別表第二号第58.}
- id: digital-simple-radio
  name: {ja: デジタル簡易無線 351 MHz 5 W, en: "Digital simple radio, 351 MHz, 5 W"}
  facts: {system: simple-radio-digital, frequency: 351.2MHz, power: 5W, bandwidth: 5.8kHz}
  source: {ja: 別表第二号第37 の 1。, en: "別表第二号第37, item 1."}
- id: marine-vhf
  name: {ja: 国際 VHF 25 W, en: "Marine VHF, 25 W"}
  facts: {system: ship, frequency: 156.8MHz, power: 25W, bandwidth: 16kHz, emission: F3E, flags: appendix-18}
  source: {ja: 別表第二号第1 の F3E の値。, en: The value for F3E in 別表第二号第1.}
- id: airband
  name: {ja: 航空無線 VHF 10 W, en: "Airband, 10 W"}
  facts: {system: aircraft, frequency: 122.6MHz, power: 10W, bandwidth: 6kHz, emission: A3E}
  source: {ja: 別表第二号第1 の A3E の値。, en: The value for A3E in 別表第二号第1.}
- id: fm-broadcast
  name: {ja: FM 放送 1 kW, en: "FM broadcast, 1 kW"}
  facts: {system: broadcast-fm, frequency: 80MHz, power: 1kW, bandwidth: 200kHz, emission: F8E}
  source: {ja: 別表第二号第1 の F8E の値。, en: The value for F8E in 別表第二号第1.}
- id: uwb
  name: {ja: UWB 8 GHz（屋外）, en: "UWB, 8 GHz, outdoor"}
  facts: {system: uwb-outdoor, frequency: 7993.5MHz, bandwidth: 813MHz}
  source: {ja: 別表第二号第49 の 4。帯域の全体です。, en: "別表第二号第49, item 4, which is the whole band."}
- id: drone-5700
  name: {ja: ドローン映像伝送 5.7 GHz, en: "Drone video, 5.7 GHz"}
  facts: {system: drone-video, frequency: 5700MHz, power: 1W, bandwidth: 19.7MHz}
  source: {ja: 別表第二号第72 の (3)ウ。, en: "別表第二号第72, item (3)ウ."}
