clause: "3"
title: {ja: 船舶, en: Ships}
summary: {ja: 船舶の表です。, en: The table of ships.}
applies_to: {system: ship}
displaces: ["1(1)", "2"]
parts:
  - part: (1)
    title: {ja: 電話, en: Telephony}
    applies_to: {emission: J3E}
    rows:
      - {delegated: notice}
  - part: (2)
    title: {ja: その他, en: The rest}
    yields_to: ["3(1)"]
    same_as: "1(1)"
