clause: "23"
title: {ja: 315 MHz 帯・433 MHz 帯の特定小電力無線局, en: Specified low-power stations at 315 and 433 MHz}
summary:
  ja: キーレスエントリーやタグなどの許容値で、1 GHz を境に二つの値があります。どちらも EIRP です。
  en: For keyless entry, tags and the like. There is one value up to 1 GHz and one above, both as EIRP.
applies_to: {system: low-power, frequency: ["(312MHz, 315.25MHz]", "(433.67MHz, 434.17MHz]"]}
displaces: ["2"]
all_rows: {measured_at: eirp}
parts:
  - &band-315
    part: (1)
    title: {ja: 315 MHz 帯, en: 315 MHz band}
    applies_to: {frequency: "(312MHz, 315.25MHz]"}
    rows:
      - {band: "(, 1GHz]", limit: 250nW, bandwidth: 100kHz, except: [{band: "(312MHz, 315.25MHz]", in_band: true}]}
      - &above {band: "(1GHz, )", limit: 1uW, bandwidth: 1MHz}
  - &band-433
    part: (2)
    title: {ja: 433 MHz 帯, en: 433 MHz band}
    applies_to: {frequency: "(433.67MHz, 434.17MHz]"}
    rows:
      - {band: "(, 1GHz]", limit: 250nW, bandwidth: 100kHz, except: [{band: "(433.67MHz, 434.17MHz]", in_band: true}]}
      - *above
amended:
  - since: 2026-03-25
    change: {ja: 433 MHz 帯のタイヤ空気圧モニターとキーレスエントリーの (3) が加わりました。, en: Part (3) is added for tyre pressure monitors and keyless entry at 433 MHz.}
    parts:
      - *band-315
      - <<: *band-433
        title: {ja: 433 MHz 帯の国際輸送用データ伝送, en: Freight tags in the 433 MHz band}
        applies_to: {frequency: "(433.67MHz, 434.17MHz]", not: {system: low-power-vehicle}}
      - part: (3)
        title: {ja: 433 MHz 帯のタイヤ空気圧モニターとキーレスエントリー, en: Tyre pressure monitors and keyless entry in the 433 MHz band}
        applies_to: {system: low-power-vehicle, frequency: "(433.795MHz, 434.045MHz]"}
        rows:
          - {band: "(, 1GHz]", limit: 250nW, bandwidth: 100kHz, except: [{band: "(433.795MHz, 434.045MHz]", in_band: true}]}
          - *above
