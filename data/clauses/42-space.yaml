clause: "42"
title: {ja: 告示で指定された宇宙無線通信, en: Space radiocommunication that a notice names}
summary: {ja: 告示で指定された衛星通信の設備は告示の値によります。指定のないものは一般の表のままです。, en: Satellite equipment that the notice names takes the notice's values. The rest keeps the general table.}
applies_to: {system: space, flag: designated}
yields_to: ["14", "36", "37", "41", "56"]
displaces: ["2(1)", "2(2)"]
notes:
  - kind: misprint
    until: 2026-03-25
    ja: 除く項が 14、35、36、40、55 と印刷されていますが、14、36、37、41、56 の誤りです（2019-03-27 の改正で訂正）。
    en: It is printed as leaving out 14, 35, 36, 40 and 55; 14, 36, 37, 41 and 56 are meant, as the amendment of 2019-03-27 confirms.
rows:
  - {delegated: notice}
amended:
  - since: 2026-03-25
    change: {ja: 第68、69、71、72項の設備も対象から外れました。, en: "Equipment under clauses 68, 69, 71 and 72 is left out too."}
    yields_to: ["14", "36", "37", "41", "56", "68", "69", "71", "72"]
