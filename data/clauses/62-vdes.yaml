clause: "62"
since: 2026-03-25
title: {ja: VHF データ交換装置（VDES）, en: VHF data exchange equipment (VDES)}
summary: {ja: 海上のデータ通信の許容値で、1 GHz を境に二つの値があります。, en: "The limits of maritime data links, with one value below 1 GHz and one from there on."}
applies_to: {system: vdes}
displaces: ["2(1)"]
all_rows: {quantity: mean}
rows:
  - {band: "(, 1GHz)", limit: 0.25uW, bandwidth: 100kHz}
  - {band: "[1GHz, )", limit: 1uW, bandwidth: 1MHz}
