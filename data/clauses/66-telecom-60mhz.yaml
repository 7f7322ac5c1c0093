clause: "66"
since: 2026-03-25
title: {ja: 60 MHz 帯の電気通信業務用無線局, en: Carriers' stations in the 60 MHz band}
summary: {ja: 第49条の24の5 の無線局は、電力によらず帯域外領域 10 μW、スプリアス領域 25 μW です。, en: "The stations of 第49条の24の5 have 10 μW out of band and 25 μW in the spurious domain, at any power."}
applies_to: {system: telecom-60mhz, frequency: "(54MHz, 65MHz]"}
displaces: ["2(1)", "4"]
rows:
  - {item: ア, out_of_band: 10uW}
  - {item: イ, spurious: 25uW}
