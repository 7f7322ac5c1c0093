clause: "55"
title: {ja: 23 GHz 帯の陸上移動局と固定局, en: Land mobile and fixed stations in the 23 GHz band}
summary: {ja: 許容値は告示にあり、この表には数値がありません。, en: The limits stand in a notice; the table gives no number.}
applies_to: {system: [land-mobile, fixed], frequency: "(23.2GHz, 23.6GHz]"}
displaces: ["2"]
notes:
  - {kind: judgement, ja: 帯域の端は第49条の31 と第58条の2の11 から取りました。, en: The band edges are those of 第49条の31 and 第58条の2の11.}
rows:
  - {delegated: notice}
