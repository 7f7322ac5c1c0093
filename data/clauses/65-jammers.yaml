clause: "65"
since: 2026-03-25
title: {ja: 携帯電話などの通信抑止装置, en: Jammers of cellular and similar services}
summary: {ja: 独自の値はなく、抑止する相手のシステム（第17、21、45項）の値を借ります。, en: "A jammer has no values of its own; it borrows those of the system that it blocks (clauses 17, 21 and 45)."}
applies_to: {system: jammer}
displaces: ["2"]
borrows: ["17", "21", "45"]
rows:
  - {delegated: blocked-system}
