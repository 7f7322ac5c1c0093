clause: "18"
title: {ja: MCA・900 MHz 帯簡易無線・1.2〜2.69 GHz の陸上移動業務, en: "MCA, 900 MHz simple radio, and land mobile from 1.2 to 2.69 GHz"}
summary:
  ja: アナログ MCA、903〜905 MHz の簡易無線局と、角度変調で単一通信路の準マイクロ波の陸上移動業務の表です。
  en: For analogue MCA, simple radio from 903 to 905 MHz, and single-channel angle-modulated land mobile stations in the low microwave range.
applies_to:
  - {system: mca}
  - {system: simple-radio, frequency: "(903MHz, 905MHz]"}
  - &land {system: land-mobile-service, frequency: "(1215MHz, 2690MHz]", emission: [F, G], not: {flag: multichannel}}
yields_to: ["17(1)"]
displaces: ["2(1)"]
notes:
  - {kind: judgement, until: 2026-03-25, ja: 903〜905 MHz という限定は簡易無線局だけにかかると読みます。, en: The range 903 to 905 MHz qualifies the simple radio station only.}
  - {kind: judgement, page_only: true, ja: フラグ multichannel のない設備を単一通信路とします。, en: Equipment without the flag multichannel counts as single-channel.}
rows:
  - {power: "(50W, )", out_of_band: {both: [1mW, mean-60dB]}, spurious: {either: [50uW, carrier-70dB]}}
  - {power: "(1W, 50W]", out_of_band: same, spurious: carrier-60dB}
  - {power: "(, 1W]", out_of_band: 25uW, spurious: 25uW}
amended:
  - since: 2026-03-25
    change: {ja: アナログ MCA と 900 MHz 帯の簡易無線局が対象から外れました。, en: Analogue MCA and 900 MHz simple radio are no longer named.}
    title: {ja: 1.2〜2.69 GHz の角度変調の陸上移動業務, en: Angle-modulated land mobile from 1.2 to 2.69 GHz}
    summary:
      ja: 角度変調で単一通信路の、準マイクロ波の陸上移動業務の表です。
      en: For single-channel angle-modulated land mobile stations in the low microwave range.
    applies_to: *land
