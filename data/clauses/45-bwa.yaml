clause: "45"
title: {ja: 広帯域移動無線アクセスシステム（OFDMA）, en: Broadband wireless access (OFDMA)}
summary: {ja: WiMAX などの許容値は告示にあり、この表には数値がありません。, en: The limits of WiMAX and its kin stand in a notice; the table gives no number.}
applies_to: {system: bwa-ofdma}
displaces: ["2"]
rows:
  - {delegated: notice}
amended:
  - since: 2026-03-25
    change: {ja: 第46項にあった時分割の方式などを取り込みました。, en: "It takes in the time-division systems of clause 46, and others."}
    title: {ja: 広帯域移動無線アクセスシステム（BWA）, en: Broadband wireless access (BWA)}
    applies_to: {system: [bwa-ofdma, bwa-tdd]}
