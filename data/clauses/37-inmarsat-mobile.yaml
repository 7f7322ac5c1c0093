clause: "37"
title: {ja: インマルサット携帯移動地球局, en: Inmarsat land and portable earth stations}
summary:
  ja: 端末の型ごとの EIRP のマスクです。古い型は第14項の値や別図の曲線を使い、新しい型には周波数と離調に沿って傾く表があります。
  en: EIRP masks for each type of terminal. The older types borrow clause 14 or a figure's curve; the newer have tables that slope over frequency and offset.
applies_to:
  system:
    - inmarsat-mobile-c
    - inmarsat-mobile-m
    - inmarsat-mobile-mini-m
    - inmarsat-mobile-f
    - inmarsat-mobile-d
    - inmarsat-mobile-bgan
    - inmarsat-mobile-bgan-aircraft
    - inmarsat-mobile-gsps
    - inmarsat-mobile-iot
displaces: ["2"]
notes:
  - kind: judgement
    ja: 第 n 高調波は n × (fc ± BN/2) の範囲とし、そこでは高調波の許容値だけを当てます。ただし書の数値がある所でも、別図の曲線は併せて示します。
    en: Harmonic n covers n × (fc ± BN/2), and there only the harmonic limit binds. Where a proviso gives a number, the figure's curve is named beside it.
all_rows: {measured_at: eirp}
parts:
  - &type-c {part: (1), title: {ja: C 型, en: Type C}, applies_to: {system: inmarsat-mobile-c}, same_as: "14(1)"}
  - part: (2)
    title: {ja: M 型, en: Type M}
    applies_to: {system: inmarsat-mobile-m}
    parts:
      - part: ア
        title: &others {ja: 高調波以外, en: Other than harmonics}
        rows:
          - {delegated: figure-1, bandwidth: 4kHz}
          - {band: "[1626.4MHz, 1660.6MHz]", offset: "(100kHz, )", limit: eirp-60dB, bandwidth: discrete}
      - {part: イ, title: &harmonics {ja: 高調波, en: Harmonics}, same_as: "14(2)イ"}
  - {part: (3), title: {ja: ミニ M 型と F 型, en: Types mini-M and F}, applies_to: {system: [inmarsat-mobile-mini-m, inmarsat-mobile-f]}, same_as: "14(3)"}
  - &type-d
    part: (4)
    title: {ja: D 型, en: Type D}
    applies_to: {system: inmarsat-mobile-d}
    parts:
      - part: ア
        title: {ja: F1D, en: F1D}
        applies_to: {emission: F1D}
        rows:
          - {delegated: figure-1}
          - {harmonics: true, unspecified: true}
      - part: イ
        title: {ja: G1D, en: G1D}
        applies_to: {emission: G1D}
        rows:
          - {harmonics: true, limit: -38dBW, bandwidth: 100kHz}
          - {band: "(, 156MHz]", limit: -84.8dBW, bandwidth: 120kHz, quantity: peak}
          - {band: "(156MHz, 165MHz]", limit: -100.8dBW, bandwidth: 9kHz, quantity: peak}
          - {band: "(165MHz, 230MHz]", limit: -84.8dBW, bandwidth: 120kHz, quantity: peak}
          - {band: "(230MHz, 1000MHz]", limit: -77.8dBW, bandwidth: 120kHz, quantity: peak}
          - {band: "(1000MHz, 1559MHz]", limit: -71dBW, bandwidth: 100kHz}
          - {band: "(1559MHz, 1605MHz]", limit: -70dBW, bandwidth: 1MHz}
          - {band: "(1605MHz, 1610MHz]", limit: {line: -80dBW, slope: 34/5, per: MHz, from: 1605MHz}, bandwidth: 100kHz}
          - {band: "(1610MHz, 1626MHz]", limit: -46dBW, bandwidth: 100kHz}
          - {band: "(1626MHz, 1626.5MHz]", limit: -36dBW, bandwidth: 3kHz}
          - band: "(1626.5MHz, 1660.5MHz]"
            bandwidth: 3kHz
            origin: {fixed: 16kHz}
            rows:
              - {offset: "(0kHz, 100kHz]", limit: -3dBW}
              - {offset: "(100kHz, 200kHz]", limit: -16dBW}
              - {offset: "(200kHz, 700kHz]", limit: -36dBW}
              - {offset: "(700kHz, 34000kHz]", limit: -46dBW}
          - {band: "(1660.5MHz, 1661MHz]", limit: -36dBW, bandwidth: 3kHz}
          - {band: "(1661MHz, 1690MHz]", limit: -46dBW, bandwidth: 100kHz}
          - {band: "(1690MHz, 3400MHz]", limit: -71dBW, bandwidth: 100kHz}
          - {band: "(3400MHz, 10.7GHz]", limit: -65dBW, bandwidth: 100kHz}
          - {band: "(10.7GHz, 21.2GHz]", limit: -59dBW, bandwidth: 100kHz}
          - {band: "(21.2GHz, 40GHz]", limit: -53dBW, bandwidth: 100kHz}
  - &bgan
    part: (5)
    title: {ja: BGAN 型, en: Type BGAN}
    applies_to: {system: [inmarsat-mobile-bgan, inmarsat-mobile-bgan-aircraft]}
    notes:
      - kind: unseen
        since: 2026-03-25
        when: {not: {system: inmarsat-mobile-bgan}}
        ja: 2026 年版の写しでは f、Δf、ΔW の注が欠けているため、2017 年版から未確認のまま引き継いでいます。
        en: The copy of the 2026 text has lost the notes on f, Δf and ΔW; they are carried over unseen from 2017.
    parts:
      - part: ア
        title: {ja: 航空機搭載用以外, en: Not for aircraft}
        applies_to: {system: inmarsat-mobile-bgan}
        rows:
          - {domain: [out_of_band, spurious], limit: eirp-60dB, bandwidth: discrete, modulated: true}
      - part: イ
        title: {ja: 航空機搭載用で EIRP が 15 dBW 以下, en: "For aircraft, EIRP up to 15 dBW"}
        applies_to: {eirp: "(, 15dBW]", not: {system: inmarsat-mobile-bgan}}
        rows:
          - {harmonics: true, limit: -38dBW, bandwidth: 300kHz}
          - {band: "(, 230MHz]", limit: -84.8dBW, bandwidth: 120kHz, quantity: peak}
          - {band: "(230MHz, 1000MHz]", limit: -77.8dBW, bandwidth: 120kHz, quantity: peak}
          - &below
            rows:
              - {band: "(1000MHz, 1559MHz]", limit: -61dBW, bandwidth: 1MHz}
              - {band: "(1559MHz, 1605MHz]", limit: -70dBW, bandwidth: 1MHz}
              - {band: "(1605MHz, 1612.5MHz]", limit: {line: -70dBW, slope: 23/15, per: MHz, from: 1605MHz}, bandwidth: 1MHz}
              - {band: "(1612.5MHz, 1616.5MHz]", limit: {line: -55dBW, slope: 5/4, per: MHz, from: 1612.5MHz}, bandwidth: 1MHz}
              - {band: "(1616.5MHz, 1621.5MHz]", limit: {line: -50dBW, slope: 4/5, per: MHz, from: 1616.5MHz}, bandwidth: 1MHz}
              - {band: "(1621.5MHz, 1624.5MHz]", limit: -60dBW, bandwidth: 30kHz}
          - &skirt
            bandwidth: 30kHz
            rows:
              - {band: "(1624.5MHz, 1625MHz]", limit: {line: -60dBW, slope: 5, per: MHz, from: 1624.5MHz}}
              - {band: "(1625MHz, 1625.125MHz]", limit: {line: -57.5dBW, slope: 12/5, per: MHz, from: 1625MHz}}
              - {band: "(1625.125MHz, 1625.8MHz]", limit: {line: -57.2dBW, slope: 32/3, per: MHz, from: 1625.125MHz}}
              - {band: "(1625.8MHz, 1626MHz]", limit: {line: -50dBW, slope: 15, per: MHz, from: 1625.8MHz}}
              - {band: "(1626MHz, 1626.2MHz]", limit: {line: -47dBW, slope: 35, per: MHz, from: 1626MHz}}
              - {band: "(1626.2MHz, 1626.5MHz]", limit: -40dBW}
          - band: "(1626.5MHz, 1662.5MHz]"
            bandwidth: 3kHz
            origin: &channel-edge
              - {when: {bandwidth: 21kHz}, fixed: 11.25kHz}
              - {when: {bandwidth: 42kHz}, fixed: 22.5kHz}
              - {when: {bandwidth: 84kHz}, fixed: 45kHz}
              - {when: {bandwidth: 95kHz}, fixed: 50kHz}
              - {when: {bandwidth: 189kHz}, fixed: 100kHz}
              - {when: {bandwidth: 190kHz}, fixed: 100kHz}
            rows: &close-in
              - {offset: "(0kHz, 25kHz]", limit: {line: 0dBW, slope: -3/5, per: kHz, over: offset, from: 0kHz}}
              - {offset: "(25kHz, 125kHz]", limit: {line: -15dBW, slope: -7/20, per: kHz, over: offset, from: 25kHz}}
              - {offset: "(125kHz, 425kHz]", limit: -50dBW}
              - {offset: "(425kHz, 1500kHz]", limit: {line: -50dBW, slope: -3/215, per: kHz, over: offset, from: 425kHz}}
              - {offset: "(1500kHz, 36000kHz]", limit: -65dBW}
          - &above
            rows:
              - {band: "(1662.5MHz, 1665.5MHz]", limit: -60dBW, bandwidth: 30kHz}
              - {band: "(1665.5MHz, 1670.5MHz]", limit: -60dBW, bandwidth: 100kHz}
              - {band: "(1670.5MHz, 1680.5MHz]", limit: -60dBW, bandwidth: 300kHz}
              - {band: "(1680.5MHz, 1690.5MHz]", limit: -60dBW, bandwidth: 1MHz}
          - {band: "(1690.5MHz, 12.75GHz]", limit: -60dBW, bandwidth: 3MHz}
      - part: ウ
        title: {ja: 航空機搭載用で EIRP が 15 dBW を超えるもの, en: "For aircraft, EIRP above 15 dBW"}
        applies_to: {eirp: "(15dBW, )", not: {system: inmarsat-mobile-bgan}}
        notes:
          - {kind: note, ja: ΔW は、最大 EIRP が 15 dBW を上回る分の dB 値です。, en: ΔW is the number of decibels by which the maximum EIRP exceeds 15 dBW.}
        rows:
          - {harmonics: true, limit: -38dBW, bandwidth: 300kHz}
          - {band: "(, 230MHz]", limit: -84.8dBW, bandwidth: 120kHz, quantity: peak}
          - {band: "(230MHz, 1000MHz]", limit: -77.8dBW, bandwidth: 120kHz, quantity: peak}
          - {band: "(1000MHz, 1559MHz]", limit: -61dBW, bandwidth: 1MHz}
          - {band: "(1559MHz, 1605MHz]", limit: -70dBW, bandwidth: 1MHz}
          - {band: "(1605MHz, 1610MHz]", limit: {line: -70dBW, slope: 24/5, per: MHz, from: 1605MHz}, bandwidth: 1MHz}
          - {band: "(1610MHz, 1621.5MHz]", limit: -46dBW, bandwidth: 1MHz}
          - {band: "(1621.5MHz, 1624.5MHz]", limit: {line: -46dBW, slope: 2, per: MHz, from: 1621.5MHz}, bandwidth: 1MHz}
          - *skirt
          - band: "(1626.5MHz, 1662.5MHz]"
            bandwidth: 3kHz
            origin: *channel-edge
            rows:
              - {offset: "(0kHz, 25kHz]", limit: {line: 5dBW, slope: -4/5, per: kHz, over: offset, from: 0kHz}}
              - offset: "(25kHz, 125kHz]"
                limit: {line: -15dBW, slope: -35/100, per: kHz, over: offset, from: 25kHz, excess: {over: 15dBW, slope: 1/100}}
              - {offset: "(125kHz, 425kHz]", limit: {line: -50dBW, excess: {over: 15dBW, level: 1}}}
              - offset: "(425kHz, 1500kHz]"
                limit: {line: -50dBW, slope: -10/1075, per: kHz, over: offset, from: 425kHz, excess: {over: 15dBW, level: 1, slope: -1/1075}}
              - {offset: "(1500kHz, 36000kHz]", limit: -60dBW}
          - {band: "(1662.5MHz, 1690MHz]", limit: -36dBW, bandwidth: 1MHz}
          - {band: "(1690MHz, 3400MHz]", limit: -61dBW, bandwidth: 1MHz}
          - {band: "(3400MHz, 10.7GHz]", limit: -55dBW, bandwidth: 1MHz}
          - {band: "(10.7GHz, 12.75GHz]", limit: -49dBW, bandwidth: 1MHz}
  - &gsps
    part: (6)
    title: {ja: GSPS 型, en: Type GSPS}
    applies_to: {system: inmarsat-mobile-gsps}
    notes:
      - {kind: misprint, until: 2026-03-25, ja: PDF から起こした写しでは「GPS型」となっていますが、GSPS 型のことです。, en: The copy recognised from a PDF has GPS型; GSPS型 is meant.}
      - kind: judgement
        ja: 搬送波の近くで値があるのは、離調がちょうど 450 kHz の所と 1.5 MHz 以上の所だけです。その間は「規定なし」とします。
        en: Near the carrier there are values at an offset of exactly 450 kHz and from 1.5 MHz; the rest is unspecified.
    parts:
      - part: ア
        title: *others
        rows:
          - {band: "[9kHz, 50MHz)", limit: -64dBW, bandwidth: 10kHz}
          - {band: "[50MHz, 500MHz)", limit: -64dBW, bandwidth: 100kHz}
          - {band: "[500MHz, 1000MHz)", limit: -64dBW, bandwidth: 3MHz}
          - {band: "[1000MHz, 1596.5MHz)", limit: -58dBW, bandwidth: 3MHz}
          - {band: "[1596.5MHz, 1606.5MHz)", limit: -58dBW, bandwidth: 1MHz}
          - {band: "[1606.5MHz, 1616.5MHz)", limit: -58dBW, bandwidth: 300kHz}
          - {band: "[1616.5MHz, 1621.5MHz)", limit: -58dBW, bandwidth: 100kHz}
          - {band: "[1621.5MHz, 1624.5MHz)", limit: -58dBW, bandwidth: 30kHz}
          - band: "[1624.5MHz, 1626.5MHz)"
            rows: &near-58
              - {offset: 450kHz, limit: -58dBW, bandwidth: 7.5kHz}
              - {offset: "[1.5MHz, )", limit: same, bandwidth: 25kHz}
          - band: "[1626.5MHz, 1660.5MHz)"
            rows:
              - {offset: 450kHz, limit: -54dBW, bandwidth: 7.5kHz}
              - {offset: "[1.5MHz, )", limit: same, bandwidth: 25kHz}
          - {band: "[1660.5MHz, 1662.5MHz)", rows: *near-58}
          - {band: "[1662.5MHz, 1665.5MHz)", limit: -58dBW, bandwidth: 30kHz}
          - {band: "[1665.5MHz, 1670.5MHz)", limit: -58dBW, bandwidth: 100kHz}
          - {band: "[1670.5MHz, 1680.5MHz)", limit: -58dBW, bandwidth: 300kHz}
          - {band: "[1680.5MHz, 1690.5MHz)", limit: -58dBW, bandwidth: 1MHz}
          - {band: "[1690.5MHz, 12.75GHz)", limit: -58dBW, bandwidth: 3MHz}
      - {part: イ, title: *harmonics, rows: [{harmonics: true, limit: -38dBW}]}
amended:
  - since: 2026-03-25
    change:
      ja: M 型とミニ M 型がなくなって番号が繰り上がり、BGAN 型の航空機地球局と IoT 型が加わりました。
      en: Types M and mini-M are gone and the parts move up. BGAN aircraft earth stations and type IoT are added.
    title: {ja: インマルサット携帯移動地球局と BGAN 型の航空機地球局, en: "Inmarsat land and portable earth stations, and BGAN on aircraft"}
    applies_to:
      - {system: aircraft-earth-bgan, frequency: "(1626.5MHz, 1660.5MHz]"}
      - system: [inmarsat-mobile-c, inmarsat-mobile-f, inmarsat-mobile-d, inmarsat-mobile-bgan, inmarsat-mobile-bgan-aircraft, inmarsat-mobile-gsps, inmarsat-mobile-iot]
    parts:
      - *type-c
      - {part: (2), was: "37(3)", title: {ja: F 型, en: Type F}, applies_to: {system: inmarsat-mobile-f}, same_as: "14(2)"}
      - {<<: *type-d, part: (3), was: "37(4)"}
      - {<<: *bgan, part: (4), was: "37(5)", applies_to: {system: [inmarsat-mobile-bgan, inmarsat-mobile-bgan-aircraft, aircraft-earth-bgan]}}
      - {<<: *gsps, part: (5), was: "37(6)"}
      - part: (6)
        title: {ja: IoT 型, en: Type IoT}
        applies_to: {system: inmarsat-mobile-iot}
        notes:
          - kind: unseen
            ja: 写しには Δf の注がありません。同じ表を持つ第56項にならい、占有周波数帯幅の許容値の端から測るものとしています。
            en: The copy has no note on Δf. As in clause 56, whose table this repeats, it is measured from the edge of the permitted bandwidth.
        parts:
          - part: ア
            title: *others
            rows:
              - {band: "(, 1000MHz]", limit: -66dBW, bandwidth: 100kHz, quantity: peak}
              - *below
              - *skirt
              - {band: "(1626.5MHz, 1662.5MHz]", bandwidth: 3kHz, origin: {bandwidth_share: 0.5}, rows: *close-in}
              - *above
              - {band: "(1690.5MHz, 2250MHz]", limit: -60dBW, bandwidth: 3MHz}
              - {band: "(2250MHz, 12.75GHz]", limit: -60dBW, bandwidth: 3MHz, quantity: peak}
          - {part: イ, title: *harmonics, rows: [{harmonics: true, limit: -38dBW, bandwidth: 3MHz}]}
