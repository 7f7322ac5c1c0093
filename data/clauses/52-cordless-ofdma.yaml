clause: "52"
title: {ja: OFDMA のデジタルコードレス電話, en: OFDMA digital cordless telephones}
summary: {ja: sXGP などのマスクです。帯域外領域は中心周波数からの離調で決まり、スプリアス領域は 1 MHz あたり −36 dBm です。, en: The mask of sXGP and its kin. The out-of-band limit goes by distance from the centre; the spurious domain has −36 dBm in 1 MHz.}
applies_to: {system: cordless-ofdma}
displaces: ["2(1)", "2(2)", "18"]
notes:
  - {kind: misprint, until: 2026-03-25, ja: 本文はこの項を 51 と呼んでいますが、52 のことです。, en: The text calls this clause 51; it means itself.}
all_rows: {quantity: mean, modulated: true}
parts:
  - &spurious {part: (1), title: {ja: スプリアス領域, en: Spurious domain}, rows: [{spurious: -36dBm, bandwidth: 1MHz}]}
  - part: (2)
    title: {ja: 帯域外領域, en: Out-of-band domain}
    rows:
      - {item: ア, offset: "(1.7MHz, 2.5MHz]", out_of_band: -9.8dBm, bandwidth: 800kHz}
      - {item: イ, offset: "(2.5MHz, 3.8MHz]", out_of_band: -29dBm, bandwidth: 1MHz}
      - {item: ウ, offset: "(3.8MHz, )", out_of_band: -36dBm, bandwidth: 1MHz}
amended:
  - since: 2026-03-25
    change: {ja: 帯域外領域が、三つの帯幅と親機・子機の別ごとに書き直されました。, en: "The out-of-band part is rewritten for three bandwidths, and for base units and handsets."}
    parts:
      - *spurious
      - part: (2)
        title: {ja: 帯域外領域, en: Out-of-band domain}
        notes:
          - {kind: judgement, ja: 周波数を名指しする行も含め、(2) の行はすべて帯域外領域の中だけで当てはまると読みます。, en: "All rows of (2), the named bands too, hold in the out-of-band domain only."}
        parts:
          - part: ア
            title: {ja: 1.4 MHz 幅, en: 1.4 MHz wide}
            applies_to: {bandwidth: 1400kHz}
            rows:
              - {item: (ア), offset: "(0.7MHz, 1.7MHz]", out_of_band: -13.7dBm, bandwidth: 30kHz}
              - {item: (イ), offset: "(1.7MHz, 3.2MHz]", out_of_band: -10dBm, bandwidth: 1MHz}
              - {item: (ウ), offset: "(3.2MHz, )", out_of_band: -25dBm, bandwidth: 1MHz}
              - {item: (エ), band: ["(1895.04MHz, 1896.192MHz]", "(1901.952MHz, 1903.104MHz]"], out_of_band: -12dBm, bandwidth: 1.152MHz, prevails: true}
          - part: イ
            title: {ja: 5 MHz 幅, en: 5 MHz wide}
            applies_to: {bandwidth: 5000kHz}
            rows:
              - {item: (ア), offset: "(2.5MHz, 3.5MHz]", out_of_band: -15dBm, bandwidth: 30kHz}
              - {item: (イ), offset: "(3.5MHz, 6.1MHz]", out_of_band: -10dBm, bandwidth: 1MHz}
              - item: (ウ)
                offset: "(6.1MHz, 7.3MHz]"
                bandwidth: 1MHz
                rows: &near
                  - {when: &base {not: {system: cordless-ofdma-handset}}, out_of_band: -29dBm}
                  - {when: &handset {system: cordless-ofdma-handset}, out_of_band: -13dBm}
              - item: (エ)
                offset: "(7.3MHz, )"
                bandwidth: 1MHz
                rows: &far
                  - {when: *base, out_of_band: -36dBm}
                  - {when: *handset, out_of_band: -25dBm}
              - {item: (オ), when: *handset, band: "(1875MHz, 1880MHz]", out_of_band: -36dBm, bandwidth: 1MHz, prevails: true}
              - &dect-channels
                item: (カ)
                band: ["(1895.04MHz, 1896.192MHz]", "(1901.952MHz, 1903.104MHz]", "(1903.68MHz, 1904.832MHz]"]
                out_of_band: -12dBm
                bandwidth: 1.152MHz
                prevails: true
              - item: (キ)
                band: "(1920MHz, 1925MHz]"
                bandwidth: 5MHz
                prevails: true
                rows:
                  - {when: *base, out_of_band: -33dBm}
                  - {when: *handset, out_of_band: -18dBm}
          - part: ウ
            title: {ja: 10 MHz 幅, en: 10 MHz wide}
            applies_to: {bandwidth: 10MHz}
            rows:
              - {item: (ア), offset: "(5MHz, 6MHz]", out_of_band: -18dBm, bandwidth: 30kHz}
              - {item: (イ), offset: "(6MHz, 8.6MHz]", out_of_band: -10dBm, bandwidth: 1MHz}
              - {item: (ウ), offset: "(8.6MHz, 9.8MHz]", bandwidth: 1MHz, rows: *near}
              - {item: (エ), offset: "(9.8MHz, 20MHz]", bandwidth: 1MHz, rows: *far}
              - {item: (オ), offset: "(20MHz, )", out_of_band: -36dBm, bandwidth: 1MHz}
              - *dect-channels
              - item: (キ)
                band: "(1920MHz, 1930MHz]"
                bandwidth: 10MHz
                prevails: true
                rows:
                  - {when: *base, out_of_band: -30dBm}
                  - {when: *handset, out_of_band: -15dBm}
