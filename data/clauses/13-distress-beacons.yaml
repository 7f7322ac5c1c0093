clause: "13"
title: {ja: 406 MHz・121.5 MHz の遭難ビーコン, en: Distress beacons on 406 and 121.5 MHz}
summary:
  ja: EPIRB、PLB、ELT などの許容値は告示にあり、この表には数値がありません。
  en: The limits of EPIRBs, PLBs, ELTs and their kin stand in a notice; the table gives no number.
applies_to: {system: [epirb, plb, vdr-beacon, elt, aircraft-portable-radio], frequency: ["[406MHz, 406.1MHz]", 121.5MHz]}
displaces: ["2", "7", "9", "10"]
notes:
  - kind: judgement
    ja: 条文が挙げるのはスプリアス発射だけですが、第2項の全体を置き換えているので、両方の領域が告示によると読みます。
    en: The text names spurious emissions only, but it displaces all of clause 2, so both domains are left to the notice.
rows:
  - {delegated: notice}
