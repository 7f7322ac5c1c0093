clause: "17"
title: {ja: 携帯電話, en: Cellular systems}
summary:
  ja: 携帯電話の基地局、端末、中継局の許容値は、方式ごとの告示にあります。
  en: The limits of cellular base stations, handsets and repeaters stand in notices, one for each technology.
parts:
  - &repeater {part: (1), title: {ja: 中継局, en: Repeaters}, applies_to: {system: cellular-repeater}, displaces: ["2"], rows: [{delegated: notice}]}
  - &cdma {part: (2), title: {ja: CDMA 系の方式, en: CDMA systems}, applies_to: {system: cellular-cdma}, displaces: ["2"], rows: [{delegated: notice}]}
  - &ofdma {part: (3), title: {ja: OFDMA・SC-FDMA 系の方式, en: OFDMA and SC-FDMA systems}, applies_to: {system: cellular-ofdma}, displaces: ["2"], rows: [{delegated: notice}]}
amended:
  - since: 2026-03-25
    change: {ja: (3) にローカル 5G などが加わりました。, en: Part (3) takes in local 5G and its kin.}
    title: {ja: 携帯電話とローカル 5G, en: Cellular systems and local 5G}
    parts:
      - *repeater
      - *cdma
      - {<<: *ofdma, applies_to: {system: [cellular-ofdma, local-5g]}}
