clause: "61"
since: 2026-03-25
title: {ja: 60 GHz 帯の特定小電力無線局, en: Specified low-power stations in the 60 GHz band}
summary: {ja: 移動体検知センサーなどのマスクです。第49条の14第14号のミリ波レーダーは一般の表によります。, en: The masks of motion sensors and the like. The millimetre-wave radar of 第49条の14第14号 keeps the general table.}
applies_to: {system: low-power, frequency: "(57GHz, 66GHz]", not: {system: low-power-radar}}
displaces: ["2(1)"]
all_rows: {bandwidth: 1MHz, quantity: mean}
parts:
  - part: (1)
    title: {ja: 移動体検知センサー, en: Motion sensors}
    applies_to: {system: low-power-sensor, frequency: "(57GHz, 64GHz]"}
    rows:
      - &far {band: ["(, 55.62GHz]", "(67.5GHz, )"], limit: -30dBm}
      - {band: ["(55.62GHz, 57GHz]", "(64GHz, 67.5GHz]"], limit: -26dBm}
  - part: (2)
    title: {ja: その他のもの, en: Other equipment}
    applies_to: {frequency: "(57GHz, 66GHz]", not: {system: low-power-sensor}}
    rows:
      - *far
      - {band: ["(55.62GHz, 57GHz]", "(66GHz, 67.5GHz]"], limit: -26dBm}
