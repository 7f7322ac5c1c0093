clause: "34"
title: {ja: 22・26・38 GHz 帯の陸上移動業務と 55 GHz 帯, en: "Land mobile at 22, 26 and 38 GHz, and the 55 GHz band"}
summary: {ja: 加入者系の無線アクセスなどと、1 W 以下の 55 GHz 帯の設備は、どちらの領域も 50 μW です。, en: "Fixed wireless access and the like, and 55 GHz equipment of 1 W or less, have 50 μW in both domains."}
applies_to:
  - system: land-mobile-service
    frequency: ["(22GHz, 22.4GHz]", "(22.6GHz, 23GHz]", "(25.25GHz, 27GHz]", "(38.05GHz, 38.5GHz]", "(39.05GHz, 39.5GHz]"]
  - &band-55 {frequency: "(54.25GHz, 57GHz]", power: "(, 1W]"}
displaces: ["2(1)"]
notes:
  - {kind: judgement, ja: 1 W 以下という限定は 54.25〜57 GHz だけにかかると読みます。, en: The 1 W qualifies the band from 54.25 to 57 GHz only.}
  - kind: judgement
    until: 2026-03-25
    when: {system: land-mobile-service}
    ja: 各帯域の端は、規則にある二つの定義（第24条第14項と第49条の19）のうち広い第24条第14項から取りました。
    en: The band edges are those of 第24条第14項, the wider of the ordinance's two definitions (the other is 第49条の19).
  - kind: judgement
    since: 2026-03-25
    when: {system: land-mobile-service}
    ja: 各帯域の端は第24条第14項から取りました。22 GHz 帯には二つの定義があり、広い方（22〜23.2 GHz）によっています。
    en: The band edges are those of 第24条第14項. It defines the 22 GHz band twice, and the wider (22 to 23.2 GHz) is taken.
rows:
  - {domain: [out_of_band, spurious], limit: 50uW}
amended:
  - since: 2026-03-25
    change: {ja: 26 GHz 帯が外れ、22 GHz 帯が広がりました。, en: "The 26 GHz band is gone, and the 22 GHz band is wider."}
    title: {ja: 22・38 GHz 帯の陸上移動業務と 55 GHz 帯, en: "Land mobile at 22 and 38 GHz, and the 55 GHz band"}
    applies_to:
      - {system: land-mobile-service, frequency: ["(22GHz, 23.2GHz]", "(38.05GHz, 38.5GHz]", "(39.05GHz, 39.5GHz]"]}
      - *band-55
