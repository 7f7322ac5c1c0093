clause: "3"
title: {ja: 周波数を広く切り換える 50 kW 以上の送信設備, en: Transmitters of 50 kW and more that switch over an octave}
summary:
  ja: 30 MHz 以下で 1 オクターブ以上にわたって周波数を切り換える大電力の送信設備には、60 dB の減衰が求められます。50 mW は努力目標です。
  en: A high-power transmitter up to 30 MHz that switches over an octave or more must reach 60 dB of attenuation; 50 mW is an aim.
applies_to: {frequency: "(, 30MHz]", power: "[50kW, )", flag: octave-switched}
displaces: ["2(1)"]
notes:
  - kind: judgement
    ja: 「できる限り」が付く 50 mW は義務ではないと読み、参考値として示します。許容値は 60 dB の方です。
    en: The 50 mW is asked for only as far as possible (できる限り), so it is shown as guidance. The 60 dB binds.
all_rows: {quantity: mean}
rows:
  - {domain: [out_of_band, spurious], limit: 50mW, guidance: true, remark: {ja: 努力目標, en: "an aim, not a duty"}}
  - {out_of_band: mean-60dB, spurious: carrier-60dB}
