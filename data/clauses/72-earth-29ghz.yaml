clause: "72"
since: 2026-03-25
title: {ja: 29 GHz 帯の非静止衛星の地球局, en: Earth stations of non-geostationary satellites at 29 GHz}
summary: {ja: 第54条の3第5項の設備の許容値は、告示にあります。, en: The limits of the equipment of 第54条の3第5項 stand in a notice.}
applies_to: {system: earth-54-3-5}
displaces: ["2(1)", "2(2)"]
rows:
  - {delegated: notice}
