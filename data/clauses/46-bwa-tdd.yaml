clause: "46"
title: {ja: 広帯域移動無線アクセスシステム（時分割）, en: Broadband wireless access (time division)}
summary: {ja: XGP などの許容値は告示にあり、この表には数値がありません。, en: The limits of XGP and its kin stand in a notice; the table gives no number.}
applies_to: {system: bwa-tdd}
displaces: ["2"]
rows:
  - {delegated: notice}
amended:
  - since: 2026-03-25
    deleted: true
    change: {ja: 項が削除され、対象は第45項に移りました。, en: The clause is deleted; its systems move to clause 45.}
    title: {ja: 削除（第45項に統合）, en: Deleted (merged into clause 45)}
    summary: {ja: 番号だけが残っている項です。, en: Only the number of this clause remains.}
