clause: "30"
title: {ja: 準ミリ波帯の小電力データ通信システム, en: Low-power data systems near 25 GHz}
summary: {ja: 10 MHz 刻みのチャネルを使う設備について、帯域の外側を 1 μW とします。, en: "For equipment on the 10 MHz channel raster, 1 μW holds outside the band."}
applies_to: {system: low-power-data, frequency: ["[24.77GHz, 25.23GHz]", "[27.02GHz, 27.46GHz]"], raster: 10MHz}
displaces: ["2"]
all_rows: {bandwidth: 1MHz, quantity: mean}
rows:
  - {band: ["(, 24.705GHz)", "(25.295GHz, 26.955GHz)", "(27.525GHz, )"], limit: 1uW}
amended:
  - since: 2026-03-25
    change: {ja: 27 GHz 帯がなくなりました。, en: The 27 GHz band is gone.}
    applies_to: {system: low-power-data, frequency: "[24.77GHz, 25.23GHz]", raster: 10MHz}
    rows:
      - {band: ["(, 24.705GHz)", "(25.295GHz, )"], limit: 1uW}
