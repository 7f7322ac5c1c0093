clause: "35"
title: {ja: 5 GHz 帯無線アクセスシステム, en: 5 GHz wireless access systems}
summary: {ja: 許容値は告示にあり、この表には数値がありません。, en: The limits stand in a notice; the table gives no number.}
applies_to: {system: access-5ghz}
displaces: ["2"]
rows:
  - {delegated: notice}
amended:
  - since: 2026-03-25
    deleted: true
    change: {ja: 項が削除されました。, en: The clause is deleted.}
    title: {ja: 削除（旧 5 GHz 帯無線アクセスシステム）, en: Deleted (once 5 GHz wireless access systems)}
    summary: {ja: 番号だけが残っている項です。, en: Only the number of this clause remains.}
