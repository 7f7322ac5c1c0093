clause: "64"
since: 2026-03-25
title: {ja: 地上型衛星航法補強システム（GBAS）, en: Ground-based augmentation systems (GBAS)}
summary: {ja: 許容値は告示にあり、この表には数値がありません。, en: The limits stand in a notice; the table gives no number.}
applies_to: {system: gbas, emission: [G1D, G7D], frequency: "[108.025MHz, 117.975MHz]"}
displaces: ["2", "15"]
rows:
  - {delegated: notice}
