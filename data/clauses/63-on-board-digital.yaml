clause: "63"
since: 2026-03-25
title: {ja: デジタル船上通信設備, en: Digital on-board communication}
summary: {ja: チャネル間隔で決まる離調より外側は、一律に 0.25 μW です。, en: One value of 0.25 μW holds beyond an offset that goes by the channel spacing.}
applies_to: {system: on-board-digital}
displaces: ["2(1)"]
notes:
  - {kind: judgement, ja: チャネル間隔は necessary_bandwidth の値とします。12.5 kHz 間隔のときは必ず指定してください。, en: The channel spacing is read from necessary_bandwidth; state it where it is 12.5 kHz.}
rows:
  - {when: {not: {necessary_bandwidth: 12.5kHz}}, offset: "(9.375kHz, )", limit: 0.25uW}
  - {when: {necessary_bandwidth: 12.5kHz}, offset: "(18.75kHz, )", limit: same}
