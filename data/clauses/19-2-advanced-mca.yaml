clause: "19の2"
since: 2026-03-25
title: {ja: 高度 MCA, en: Advanced MCA}
summary: {ja: 高度 MCA の許容値は、どちらの領域も告示にあります。, en: The limits of advanced MCA stand in a notice for both domains.}
applies_to: {system: mca-advanced}
displaces: ["2(1)"]
rows:
  - {delegated: notice}
