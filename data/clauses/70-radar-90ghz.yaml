clause: "70"
since: 2026-03-25
title: {ja: 90 GHz 帯の無線測位, en: Radiodetermination in the 90 GHz band}
summary: {ja: 第45条の13 の設備は、どちらの領域も平均電力から 70 dB の減衰が求められます。, en: The equipment of 第45条の13 must be 70 dB below its mean power in both domains.}
applies_to: {system: radar-90ghz}
displaces: ["2(1)"]
rows:
  - {domain: [out_of_band, spurious], limit: mean-70dB, modulated: true}
