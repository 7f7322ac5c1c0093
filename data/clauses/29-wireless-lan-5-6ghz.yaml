clause: "29"
title: {ja: 5 GHz 帯の無線 LAN, en: Wireless LAN in the 5 GHz bands}
summary:
  ja: 5 GHz 帯の Wi-Fi の許容値です。挙げられたチャネルごとに、帯域から離れた所を 2.5 μW とします。
  en: The limits of 5 GHz Wi-Fi. For each listed channel, 2.5 μW holds from some distance outside the band.
applies_to: {system: low-power-data, frequency: ["(5150MHz, 5350MHz]", "(5470MHz, 5725MHz]"]}
displaces: ["2"]
all_rows: {bandwidth: 1MHz, quantity: mean}
parts:
  - part: (1)
    title: {ja: 5.2・5.3 GHz 帯の 20 MHz チャネル, en: 20 MHz channels at 5.2 and 5.3 GHz}
    applies_to: {frequency: [5180MHz, 5200MHz, 5220MHz, 5240MHz, 5260MHz, 5280MHz, 5300MHz, 5320MHz]}
    rows:
      - {item: ア, when: {bandwidth: "(, 18MHz]"}, band: ["(, 5140MHz)", "(5360MHz, )"], limit: 2.5uW}
      - {item: イ, when: {bandwidth: "(18MHz, 19MHz]"}, band: ["(, 5135MHz)", "(5365MHz, )"], limit: 2.5uW}
  - part: (2)
    title: {ja: 5.2・5.3 GHz 帯の 40 MHz チャネル, en: 40 MHz channels at 5.2 and 5.3 GHz}
    applies_to: {frequency: [5190MHz, 5230MHz, 5270MHz, 5310MHz]}
    rows: [{band: ["(, 5100MHz)", "(5400MHz, )"], limit: 2.5uW}]
  - part: (3)
    title: {ja: 5.2・5.3 GHz 帯の 80 MHz チャネル, en: 80 MHz channels at 5.2 and 5.3 GHz}
    applies_to: {frequency: [5210MHz, 5290MHz]}
    rows: [{band: ["(, 5020MHz)", "(5480MHz, )"], limit: 2.5uW}]
  - part: (4)
    title: {ja: 5.2・5.3 GHz 帯の 160 MHz チャネル, en: The 160 MHz channel at 5.2 and 5.3 GHz}
    applies_to: {frequency: 5250MHz}
    rows: [{band: ["(, 4916MHz)", "(5584MHz, )"], limit: 2.5uW}]
  - part: (5)
    title: {ja: 5.6 GHz 帯の 20 MHz チャネル, en: 20 MHz channels at 5.6 GHz}
    applies_to: {frequency: [5500MHz, 5520MHz, 5540MHz, 5560MHz, 5580MHz, 5600MHz, 5620MHz, 5640MHz, 5660MHz, 5680MHz, 5700MHz]}
    rows:
      - {item: ア, when: {not: {flag: ofdm}}, band: ["(, 5460MHz)", "(5740MHz, )"], limit: 2.5uW}
      - {item: イ, when: {flag: ofdm}, band: ["(, 5455MHz)", "(5745MHz, )"], limit: 2.5uW}
  - part: (6)
    title: {ja: 5.6 GHz 帯の 40 MHz チャネル, en: 40 MHz channels at 5.6 GHz}
    applies_to: {frequency: [5510MHz, 5550MHz, 5590MHz, 5630MHz, 5670MHz]}
    rows: [{band: ["(, 5420MHz)", "(5760MHz, )"], limit: 2.5uW}]
  - part: (7)
    title: {ja: 5.6 GHz 帯の 80 MHz チャネル, en: 80 MHz channels at 5.6 GHz}
    applies_to: {frequency: [5530MHz, 5610MHz]}
    rows: [{band: ["(, 5340MHz)", "(5800MHz, )"], limit: 2.5uW}]
  - part: (8)
    title: {ja: 5.6 GHz 帯の 160 MHz チャネル, en: The 160 MHz channel at 5.6 GHz}
    applies_to: {frequency: 5570MHz}
    rows: [{band: ["(, 5236MHz)", "(5904MHz, )"], limit: 2.5uW}]
amended:
  - since: 2026-03-25
    rewritten: true
    change:
      ja: 全面的に書き直されました。許容値が EIRP になり、帯域端のマスク、6 GHz 帯、自動車内、高出力、80+80 MHz の規定が入りました。
      en: Rewritten whole. The limits are now EIRP, and there are band-edge masks, 6 GHz, in-vehicle, high-power and 80+80 MHz parts.
    title: {ja: 5 GHz 帯・6 GHz 帯の無線 LAN, en: Wireless LAN in the 5 and 6 GHz bands}
    summary:
      ja: 5 GHz 帯と 6 GHz 帯の Wi-Fi のマスクです。値はすべて 1 MHz あたりの EIRP で、帯域と占有周波数帯幅ごとに行があります。
      en: The masks of 5 and 6 GHz Wi-Fi. Every value is EIRP in 1 MHz, with rows for each sub-band and occupied bandwidth.
    applies_to:
      - {system: low-power-data, frequency: ["(5150MHz, 5350MHz]", "(5470MHz, 5730MHz]", "(5925MHz, 6425MHz]"]}
      - {system: [wlan-high-power-base, wlan-high-power-mobile]}
    all_rows: {bandwidth: 1MHz, measured_at: eirp}
    notes:
      - kind: judgement
        when: {frequency: ["(5150MHz, 5350MHz]", "(5925MHz, 6425MHz]"]}
        ja: 「基本周波数」の欄は条件ではなく f の起点と読みます（前身の第49条の20 では「基準チャネル」）。ある帯幅の行は、挙げられたチャネルと同じ帯域（5150〜5250、5250〜5350、5925〜6425 MHz）の全チャネルに当てはまります。
        en: The column 基本周波数 is the origin of f, not a condition; its forerunner in 第49条の20 heads it 基準チャネル. The rows of one bandwidth bind every channel in the named channel's sub-band (5150 to 5250, 5250 to 5350 or 5925 to 6425 MHz).
      - kind: judgement
        when: {frequency: "(5150MHz, 5350MHz]"}
        ja: 写しでは式の上付き文字が失われています。10 から mW までの間を指数、log を常用対数、f を MHz 単位の間隔と読みます。(2) の注は f を周波数としていますが、同じく間隔と読みます。
        en: The copy has flattened the superscripts. All between 10 and mW is the exponent, log is to base 10, and f is an offset in MHz, in (2) as well, whose note calls it a frequency.
    parts:
      - part: (1)
        title: {ja: 5.2・5.3 GHz 帯, en: The 5.2 and 5.3 GHz bands}
        applies_to:
          - {system: low-power-data, frequency: "(5150MHz, 5350MHz]"}
          - {system: wlan-high-power-mobile}
        yields_to: ["29(2)", "29(4)", "29(5)"]
        rows:
          - when: {bandwidth: "(, 18MHz]"}
            rows:
              - frequency: &w52 "(5150MHz, 5250MHz]"
                origin: {centre: 5240MHz}
                rows:
                  - {band: "(, 5142MHz]", limit: 2.5uW}
                  - {band: "(5142MHz, 5150MHz]", limit: 15uW}
                  - {band: "[5250MHz, 5251MHz)", limit: &a {decades: 1, slope: -1, from: 9MHz}}
                  - {band: "[5251MHz, 5260MHz)", limit: &b {decades: -1, slope: -8/90, from: 11MHz}}
                  - {band: "[5260MHz, 5266.7MHz)", limit: &c {decades: -1.8, slope: -6/50, from: 20MHz}}
                  - {band: "[5266.7MHz, )", limit: 2.5uW}
              - frequency: &w53 "(5250MHz, 5350MHz]"
                origin: {centre: 5260MHz}
                rows:
                  - {band: "(, 5233.3MHz]", limit: 2.5uW}
                  - {band: "(5233.3MHz, 5240MHz]", limit: *c}
                  - {band: "(5240MHz, 5249MHz]", limit: *b}
                  - {band: "(5249MHz, 5250MHz]", limit: *a}
                  - {band: "[5350MHz, )", limit: 2.5uW}
          - when: {bandwidth: "(18MHz, 20MHz]"}
            rows:
              - frequency: *w52
                rows:
                  - origin: {centre: 5180MHz}
                    rows:
                      - {band: "(, 5142MHz]", limit: 2.5uW}
                      - {band: "(5142MHz, 5150MHz]", limit: 15uW}
                  - origin: {centre: 5240MHz}
                    rows:
                      - {band: "[5250MHz, 5250.2MHz)", limit: &d {decades: 1, slope: -8/3, from: 9.75MHz}}
                      - {band: "[5250.2MHz, 5251MHz)", limit: *a}
                      - {band: "[5251MHz, 5260MHz)", limit: *b}
                      - {band: "[5260MHz, 5266.7MHz)", limit: *c}
                      - {band: "[5266.7MHz, )", limit: 2.5uW}
              - frequency: *w53
                rows:
                  - origin: {centre: 5260MHz}
                    rows:
                      - {band: "(, 5233.3MHz]", limit: 2.5uW}
                      - {band: "(5233.3MHz, 5240MHz]", limit: *c}
                      - {band: "(5240MHz, 5249MHz]", limit: *b}
                      - {band: "(5249MHz, 5249.8MHz]", limit: *a}
                      - {band: "(5249.8MHz, 5250MHz]", limit: *d}
                  - {origin: {centre: 5320MHz}, band: "[5350MHz, )", limit: 2.5uW}
          - when: {bandwidth: "(20MHz, 40MHz]"}
            rows:
              - frequency: *w52
                rows:
                  - origin: {centre: 5190MHz}
                    rows:
                      - {band: "(, 5141.6MHz]", limit: 2.5uW}
                      - {band: "(5141.6MHz, 5150MHz]", limit: 15uW}
                  - origin: {centre: 5230MHz}
                    rows:
                      - {band: "[5250MHz, 5251MHz)", limit: &e {decades: 0, slope: -1, from: 20MHz, logs: [1/2]}}
                      - {band: "[5251MHz, 5270MHz)", limit: &f {decades: -1, slope: -8/190, from: 21MHz, logs: [1/2]}}
                      - {band: "[5270MHz, 5278.4MHz)", limit: &g {decades: -1.8, slope: -3/50, from: 40MHz, logs: [1/2]}}
                      - {band: "[5278.4MHz, )", limit: 2.5uW}
              - frequency: *w53
                rows:
                  - origin: {centre: 5270MHz}
                    rows:
                      - {band: "(, 5221.6MHz]", limit: 2.5uW}
                      - {band: "(5221.6MHz, 5230MHz]", limit: *g}
                      - {band: "(5230MHz, 5249MHz]", limit: *f}
                      - {band: "(5249MHz, 5250MHz]", limit: *e}
                  - origin: {centre: 5310MHz}
                    rows:
                      - {band: "[5350MHz, 5358.4MHz)", limit: 15uW}
                      - {band: "[5358.4MHz, )", limit: 2.5uW}
          - when: {bandwidth: "(40MHz, 80MHz]"}
            rows:
              - frequency: *w52
                origin: {centre: 5210MHz}
                rows:
                  - {band: "(, 5123.2MHz]", limit: 2.5uW}
                  - {band: "(5123.2MHz, 5150MHz]", limit: 15uW}
                  - {band: "[5250MHz, 5251MHz)", limit: &h {decades: 0, slope: -1, from: 40MHz, logs: [1/4]}}
                  - {band: "[5251MHz, 5290MHz)", limit: &i {decades: -1, slope: -8/390, from: 41MHz, logs: [1/4]}}
                  - {band: "[5290MHz, 5296.7MHz)", limit: &j {decades: -1.8, slope: -3/100, from: 80MHz, logs: [1/4]}}
                  - {band: "[5296.7MHz, )", limit: 2.5uW}
              - frequency: *w53
                origin: {centre: 5290MHz}
                rows:
                  - {band: "(, 5203.3MHz]", limit: 2.5uW}
                  - {band: "(5203.3MHz, 5210MHz]", limit: *j}
                  - {band: "(5210MHz, 5249MHz]", limit: *i}
                  - {band: "(5249MHz, 5250MHz]", limit: *h}
                  - {band: "[5350MHz, 5376.8MHz)", limit: 15uW}
                  - {band: "[5376.8MHz, )", limit: 2.5uW}
          - when: {bandwidth: "(80MHz, 160MHz]"}
            frequency: "(5150MHz, 5350MHz]"
            origin: {centre: 5250MHz}
            rows:
              - {band: "(, 5099.6MHz]", limit: 2.5uW}
              - {band: "(5099.6MHz, 5150MHz]", limit: 15uW}
              - {band: "[5350MHz, 5400.4MHz)", limit: 15uW}
              - {band: "[5400.4MHz, )", limit: 2.5uW}
      - part: (2)
        title: {ja: 自動車内の 5.2 GHz 帯, en: The 5.2 GHz band inside a vehicle}
        applies_to: {system: low-power-data, frequency: *w52, flag: in-vehicle}
        notes:
          - {kind: note, ja: 車内の親機から制御される側の機器は、この部分の対象外です。, en: A device that an in-vehicle station controls is not covered by this part.}
        rows:
          - when: {bandwidth: "(, 20MHz]"}
            rows:
              - origin: {centre: 5180MHz}
                rows:
                  - {band: "(, 5142MHz]", limit: 0.5uW}
                  - {band: "(5142MHz, 5150MHz]", limit: 3uW}
              - origin: {centre: 5240MHz}
                rows:
                  - {band: "[5250MHz, 5250.2MHz)", limit: {<<: *d, times: 0.2}}
                  - {band: "[5250.2MHz, 5251MHz)", limit: {<<: *a, times: 0.2}}
                  - {band: "[5251MHz, 5260MHz)", limit: {<<: *b, times: 0.2}}
                  - {band: "[5260MHz, 5266.7MHz)", limit: {<<: *c, times: 0.2}}
                  - {band: "[5266.7MHz, 5365MHz]", limit: 0.5uW}
          - when: {bandwidth: "(20MHz, 40MHz]"}
            rows:
              - origin: {centre: 5190MHz}
                rows:
                  - {band: "(, 5141.6MHz]", limit: 0.5uW}
                  - {band: "(5141.6MHz, 5150MHz]", limit: 3uW}
              - origin: {centre: 5230MHz}
                rows:
                  - {band: "[5250MHz, 5251MHz)", limit: {<<: *e, times: 0.2}}
                  - {band: "[5251MHz, 5270MHz)", limit: {<<: *f, times: 0.2}}
                  - {band: "[5270MHz, 5278.4MHz)", limit: {<<: *g, times: 0.2}}
                  - {band: "[5278.4MHz, 5400MHz]", limit: 0.5uW}
          - when: {bandwidth: "(40MHz, 80MHz]"}
            origin: {centre: 5210MHz}
            rows:
              - {band: "(, 5123.2MHz]", limit: 0.5uW}
              - {band: "(5123.2MHz, 5150MHz]", limit: 3uW}
              - {band: "[5250MHz, 5251MHz)", limit: {<<: *h, times: 0.2}}
              - {band: "[5251MHz, 5290MHz)", limit: {<<: *i, times: 0.2}}
              - {band: "[5290MHz, 5296.7MHz)", limit: {<<: *j, times: 0.2}}
              - {band: "[5296.7MHz, 5480MHz]", limit: 0.5uW}
      - part: (3)
        title: {ja: 5.6 GHz 帯, en: The 5.6 GHz band}
        applies_to: {system: low-power-data, frequency: "(5470MHz, 5730MHz]"}
        yields_to: ["29(4)", "29(5)", "29(6)"]
        notes:
          - {kind: judgement, page_only: true, ja: 80+80 MHz の組合せには (4)〜(6) だけを当て、この部分は重ねません。, en: "An 80+80 MHz pair takes (4), (5) or (6) alone, and not this part as well."}
        rows:
          - {item: ア, when: {bandwidth: "(, 20MHz]", not: {flag: ofdm}}, band: ["(, 5470MHz]", "[5730MHz, )"], limit: 12.5uW}
          - item: イ
            when: {bandwidth: "(, 20MHz]", flag: ofdm}
            rows:
              - {band: "(, 5460MHz)", limit: 2.5uW}
              - {band: ["[5460MHz, 5470MHz]", "[5745MHz, 5765MHz]"], limit: 12.5uW}
              - {band: "(5765MHz, )", limit: 2.5uW}
          - item: ウ
            rows:
              - when: {bandwidth: "(20MHz, 40MHz]"}
                rows:
                  - {band: "(, 5460MHz]", limit: 12.5uW}
                  - {band: "(5460MHz, 5470MHz]", limit: 50uW}
                  - {band: "[5770MHz, )", limit: 12.5uW}
              - when: {bandwidth: "(40MHz, 80MHz]"}
                rows:
                  - {band: "(, 5460MHz]", limit: 12.5uW}
                  - {band: "(5460MHz, 5469.5MHz]", limit: 50uW}
                  - {band: "(5469.5MHz, 5470MHz]", limit: 51.2uW}
                  - {band: "[5770MHz, )", limit: 12.5uW}
              - when: {bandwidth: "(80MHz, 160MHz]"}
                rows:
                  - {band: "(, 5419.6MHz]", limit: 12.5uW}
                  - {band: "(5419.6MHz, 5470MHz]", limit: 50uW}
                  - {band: "[5725MHz, )", limit: 12.5uW}
      - part: (4)
        title: {ja: 5210 MHz と 5.6 GHz 帯の 80+80 MHz, en: 80+80 MHz on 5210 MHz and the 5.6 GHz band}
        applies_to:
          - {system: [low-power-data, wlan-high-power-mobile], frequency: 5210MHz, paired_frequency: &upper [5530MHz, 5610MHz, 5690MHz]}
          - {system: [low-power-data, wlan-high-power-mobile], frequency: *upper, paired_frequency: 5210MHz}
        notes:
          - &segments
            kind: judgement
            ja: 使用する二つのセグメントの行を許容値とし、表の残りの行は参考値として示します。
            en: The rows of the two segments in use bind; the table's other rows are shown as guidance.
          - kind: misprint
            warn: true
            ja: 5134.8〜5150 MHz の値は 162.5 μW と印刷されていますが、12.5 μW の誤りと読みます。前身の規定の値が 12.5 μW で、(8) の 5 分の 1 にも当たります。
            en: The value from 5134.8 to 5150 MHz is printed as 162.5 μW, and is read as a misprint for 12.5 μW, which is the forerunner's value and a fifth of that in (8).
          - kind: note
            when: {segment: 5530MHz}
            ja: 5210 MHz の側が高出力の基地局か中継局であるときは、5370〜5470 MHz の値が緩くなります。その値は参考値として示します。
            en: Where the 5210 MHz segment comes from a high-power base or relay station, the values from 5370 to 5470 MHz are looser. They are shown as guidance.
        rows:
          - origin: {centre: 5210MHz}
            rows:
              - {band: "(, 5134.8MHz]", limit: 2.5uW}
              - {band: "(5134.8MHz, 5150MHz]", limit: 12.5uW}
              - {band: "[5250MHz, 5251MHz)", limit: &k {decades: 0, slope: -1, from: 40MHz, logs: [1/8]}}
              - {band: "[5251MHz, 5285.2MHz)", limit: &l {decades: -1, slope: -8/390, from: 41MHz, logs: [1/8]}}
              - {band: "[5285.2MHz, 5370MHz)", limit: 2.5uW}
          - origin: {centre: 5530MHz}
            binds_when: {segment: 5530MHz}
            remark: &other-segment {ja: 使用していないセグメントの行, en: the row of a segment that is not in use}
            rows:
              - band: "[5370MHz, 5454.8MHz]"
                limit: 2.5uW
                except: [{limit: 12.5uW, guidance: true, remark: &beside {ja: 高出力の基地局・中継局と同時に使う場合, en: when used together with a high-power base or relay station}}]
              - {band: "(5454.8MHz, 5470MHz]", limit: 15uW, except: [{limit: 50uW, guidance: true, remark: *beside}]}
          - &at-5610 {origin: {centre: 5610MHz}, binds_when: {segment: 5610MHz}, remark: *other-segment, band: "[5730MHz, )", limit: 15uW}
          - &at-5690 {origin: {centre: 5690MHz}, binds_when: {segment: 5690MHz}, remark: *other-segment, band: "[5770MHz, )", limit: 15uW}
      - part: (5)
        title: {ja: 5290 MHz と 5.6 GHz 帯の 80+80 MHz, en: 80+80 MHz on 5290 MHz and the 5.6 GHz band}
        applies_to:
          - {system: low-power-data, frequency: 5290MHz, paired_frequency: *upper}
          - {system: low-power-data, frequency: *upper, paired_frequency: 5290MHz}
        notes: [*segments]
        rows:
          - origin: {centre: 5290MHz}
            rows:
              - {band: "(, 5214.8MHz]", limit: 2.5uW}
              - {band: "(5214.8MHz, 5249MHz]", limit: *l}
              - {band: "(5249MHz, 5250MHz]", limit: *k}
              - {band: "[5350MHz, 5365.2MHz)", limit: 15uW}
              - {band: "[5365.2MHz, 5410MHz)", limit: 2.5uW}
          - origin: {centre: 5530MHz}
            binds_when: {segment: 5530MHz}
            remark: *other-segment
            rows:
              - {band: "[5410MHz, 5454.8MHz]", limit: 2.5uW}
              - {band: "(5454.8MHz, 5470MHz)", limit: 15uW}
          - *at-5610
          - *at-5690
      - part: (6)
        title: {ja: 5530 MHz と 5690 MHz の 80+80 MHz, en: 80+80 MHz on 5530 and 5690 MHz}
        applies_to:
          - {system: low-power-data, frequency: 5530MHz, paired_frequency: 5690MHz}
          - {system: low-power-data, frequency: 5690MHz, paired_frequency: 5530MHz}
        rows:
          - {band: "(, 5419.6MHz]", limit: 12.5uW}
          - {band: "(5419.6MHz, 5470MHz]", limit: 50uW}
          - {band: "[5770MHz, )", limit: 15uW}
      - part: (7)
        title: {ja: 5.2 GHz 帯高出力の基地局と中継局, en: High-power base and relay stations at 5.2 GHz}
        applies_to: {system: wlan-high-power-base, frequency: *w52}
        yields_to: ["29(8)"]
        rows:
          - when: {bandwidth: "(, 18MHz]"}
            origin: {centre: 5240MHz}
            rows:
              - {band: "(, 5142MHz]", limit: 12.5uW}
              - {band: "(5142MHz, 5150MHz]", limit: 75uW}
              - {band: "[5250MHz, 5251MHz)", limit: {<<: *a, logs: [5]}}
              - {band: "[5251MHz, 5260MHz)", limit: {<<: *b, logs: [5]}}
              - {band: "[5260MHz, 5266.7MHz)", limit: {<<: *c, logs: [5]}}
              - {band: "[5266.7MHz, )", limit: 12.5uW}
          - when: {bandwidth: "(18MHz, 20MHz]"}
            rows:
              - origin: {centre: 5180MHz}
                rows:
                  - {band: "(, 5142MHz]", limit: 12.5uW}
                  - {band: "(5142MHz, 5150MHz]", limit: 75uW}
              - origin: {centre: 5240MHz}
                rows:
                  - {band: "[5250MHz, 5250.2MHz)", limit: {<<: *d, logs: [5]}}
                  - {band: "[5250.2MHz, 5251MHz)", limit: {<<: *a, logs: [5]}}
                  - {band: "[5251MHz, 5260MHz)", limit: {<<: *b, logs: [5]}}
                  - {band: "[5260MHz, 5266.7MHz)", limit: {<<: *c, logs: [5]}}
                  - {band: "[5266.7MHz, )", limit: 12.5uW}
          - when: {bandwidth: "(20MHz, 40MHz]"}
            rows:
              - origin: {centre: 5190MHz}
                rows:
                  - {band: "(, 5141.6MHz]", limit: 12.5uW}
                  - {band: "(5141.6MHz, 5150MHz]", limit: 75uW}
              - origin: {centre: 5230MHz}
                rows:
                  - {band: "[5250MHz, 5251MHz)", limit: {<<: *e, logs: [5, 1/2]}}
                  - {band: "[5251MHz, 5270MHz)", limit: {<<: *f, logs: [5, 1/2]}}
                  - {band: "[5270MHz, 5278.4MHz)", limit: {<<: *g, logs: [5, 1/2]}}
                  - {band: "[5278.4MHz, )", limit: 12.5uW}
          - when: {bandwidth: "(40MHz, 80MHz]"}
            origin: {centre: 5210MHz}
            rows:
              - {band: "(, 5123.2MHz]", limit: 12.5uW}
              - {band: "(5123.2MHz, 5150MHz]", limit: 75uW}
              - {band: "[5250MHz, 5251MHz)", limit: {<<: *h, logs: [5, 1/4]}}
              - {band: "[5251MHz, 5290MHz)", limit: {<<: *i, logs: [5, 1/4]}}
              - {band: "[5290MHz, 5296.7MHz)", limit: {<<: *j, logs: [5, 1/4]}}
              - {band: "[5296.7MHz, )", limit: 12.5uW}
      - part: (8)
        title: {ja: 5.6 GHz 帯と同時に使う高出力の基地局と中継局, en: High-power base and relay stations paired with the 5.6 GHz band}
        applies_to:
          - {system: wlan-high-power-base, frequency: 5210MHz, paired_frequency: *upper}
          - {system: wlan-high-power-base, frequency: *upper, paired_frequency: 5210MHz}
        notes:
          - kind: judgement
            ja: この部分にあるのは 5210 MHz の行だけです。5.6 GHz 帯の側の小電力データ通信システムの値は (4) を見てください。
            en: This part has rows for 5210 MHz only. For the low-power data equipment on the 5.6 GHz segment, see (4).
        rows:
          - origin: {centre: 5210MHz}
            rows:
              - {band: "(, 5134.8MHz]", limit: 12.5uW}
              - {band: "(5134.8MHz, 5150MHz]", limit: 62.5uW}
              - {band: "[5250MHz, 5251MHz)", limit: {<<: *k, logs: [5, 1/8]}}
              - {band: "[5251MHz, 5285.2MHz)", limit: {<<: *l, logs: [5, 1/8]}}
              - {band: "[5285.2MHz, )", limit: 12.5uW}
      - part: (9)
        title: {ja: 6 GHz 帯の超低電力（VLP）, en: "The 6 GHz band, very low power"}
        applies_to: {system: low-power-data, frequency: "(5925MHz, 6425MHz]", eirp: "(, 25mW]"}
        rows:
          - when: {bandwidth: "(, 20MHz]"}
            rows:
              - {origin: {centre: 5955MHz}, band: "(, 5925MHz]", limit: 0.2uW}
              - {origin: {centre: 6415MHz}, band: "[6425MHz, 6425.5MHz)", limit: 50uW}
              - {origin: {centre: 6415MHz}, band: "[6425.5MHz, )", limit: 12.5uW}
          - when: {bandwidth: "(20MHz, 40MHz]"}
            rows:
              - {origin: {centre: 5965MHz}, band: "(, 5925MHz]", limit: 0.2uW}
              - {origin: {centre: 6405MHz}, band: "[6425MHz, 6425.4MHz)", limit: 50uW}
              - {origin: {centre: 6405MHz}, band: "[6425.4MHz, )", limit: 12.5uW}
          - when: {bandwidth: "(40MHz, 80MHz]"}
            rows:
              - {origin: {centre: 5985MHz}, band: "(, 5925MHz]", limit: 0.2uW}
              - {origin: {centre: 6385MHz}, band: "[6425MHz, 6425.2MHz)", limit: 50uW}
              - {origin: {centre: 6385MHz}, band: "[6425.2MHz, )", limit: 12.5uW}
          - when: {bandwidth: "(80MHz, 160MHz]"}
            rows:
              - {origin: {centre: 6025MHz}, band: "(, 5925MHz]", limit: 0.2uW}
              - {origin: {centre: 6345MHz}, band: "[6425MHz, 6425.1MHz)", limit: 50uW}
              - {origin: {centre: 6345MHz}, band: "[6425.1MHz, )", limit: 12.5uW}
          - when: {bandwidth: "(160MHz, 320MHz]"}
            rows:
              - {origin: {centre: 6105MHz}, band: "(, 5925MHz]", limit: 0.2uW}
              - {origin: {centre: 6265MHz}, band: "[6425MHz, )", limit: 12.5uW}
      - part: (10)
        title: {ja: 6 GHz 帯の屋内低電力（LPI）, en: "The 6 GHz band, low power indoor"}
        applies_to: {system: low-power-data, frequency: "(5925MHz, 6425MHz]", eirp: "(25mW, 200mW]"}
        rows:
          - when: {bandwidth: "(, 20MHz]"}
            rows:
              - {origin: {centre: 5955MHz}, band: "(, 5925MHz]", limit: 2uW}
              - {origin: {centre: 6415MHz}, band: "[6425MHz, 6435.9MHz)", limit: 50uW}
              - {origin: {centre: 6415MHz}, band: "[6435.9MHz, )", limit: 12.5uW}
          - when: {bandwidth: "(20MHz, 40MHz]"}
            rows:
              - {origin: {centre: 5965MHz}, band: "(, 5925MHz]", limit: 2uW}
              - {origin: {centre: 6405MHz}, band: "[6425MHz, 6440.1MHz)", limit: 50uW}
              - {origin: {centre: 6405MHz}, band: "[6440.1MHz, )", limit: 12.5uW}
          - when: {bandwidth: "(40MHz, 80MHz]"}
            rows:
              - {origin: {centre: 5985MHz}, band: "(, 5925MHz]", limit: 2uW}
              - {origin: {centre: 6385MHz}, band: "[6425MHz, 6440.4MHz)", limit: 50uW}
              - {origin: {centre: 6385MHz}, band: "[6440.4MHz, )", limit: 12.5uW}
          - when: {bandwidth: "(80MHz, 160MHz]"}
            rows:
              - {origin: {centre: 6025MHz}, band: "(, 5925MHz]", limit: 2uW}
              - {origin: {centre: 6345MHz}, band: "[6425MHz, 6425.5MHz)", limit: 50uW}
              - {origin: {centre: 6345MHz}, band: "[6425.5MHz, )", limit: 12.5uW}
          - when: {bandwidth: "(160MHz, 320MHz]"}
            rows:
              - {origin: {centre: 6105MHz}, band: "(, 5925MHz]", limit: 2uW}
              - {origin: {centre: 6265MHz}, band: "[6425MHz, 6425.7MHz)", limit: 50uW}
              - {origin: {centre: 6265MHz}, band: "[6425.7MHz, )", limit: 12.5uW}
