clause: "61"
title: {ja: 総務大臣による別の定め, en: The Minister's power to set other values}
summary: {ja: 総務大臣は必要に応じて、この表のどの値も別の値にできます。そのような定めは収録していません。, en: The Minister may replace any value of this table where needed. No such decision is held here.}
notes:
  - {kind: note, ja: 総務大臣がこの表と違う値を定めることがあります。その場合は計算に入っていません。, en: The Minister may set values other than the table's; any such value is not computed here.}
amended:
  - since: 2026-03-25
    clause: "73"
    change: {ja: 第61項から第73項に番号が変わりました。, en: Renumbered from 61 to 73.}
