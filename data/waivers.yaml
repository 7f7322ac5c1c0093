# Where the text and the data rightly differ. `text` lists what only the text has and `data` what only the data
# has, once for each occurrence. The audit fails when one of them is not there.

# Misprints.
- id: misprint-29-level
  cite: "29(4)"
  since: 2026-03-25
  text: [162.5uW / 1MHz]
  data: [12.5uW / 1MHz]
  reason: {ja: 誤記です。前身の規定の値で、(8) の 5 分の 1 に当たる 12.5 μW を採ります。, en: "A misprint. The data has the forerunner's 12.5 μW, which is a fifth of the value in (8)."}
- id: misprint-36-unit
  cite: "36(2)ア"
  text: ["[1.6264MHz, 1.6606MHz]"]
  data: ["[1626.4MHz, 1660.6MHz]"]
  reason: {ja: MHz が kHz と誤記されています。, en: MHz is misprinted as kHz.}
- id: misprint-40-citation
  cite: "40"
  until: 2026-03-25
  text: [displaces 38]
  data: [displaces 39]
  reason: &corrected {ja: 項番号の誤記で、2019-03-27 の改正で訂正されました。, en: "Misprinted clause numbers, which the amendment of 2019-03-27 corrected."}
- id: misprint-42-citations
  cite: "42"
  until: 2026-03-25
  text: [yields_to 35, yields_to 40, yields_to 55]
  data: [yields_to 37, yields_to 41, yields_to 56]
  reason: *corrected
- id: misprint-43-itself
  cite: "43(1)"
  until: 2026-03-25
  text: [itself 42]
  reason: &itself {ja: 自分の項番号を一つ小さく誤記しています。, en: The clause misprints its own number as one too low.}
- {id: misprint-51-itself, cite: "51(1)", until: 2026-03-25, text: [itself 50], reason: *itself}
- {id: misprint-52-itself, cite: "52(1)", until: 2026-03-25, text: [itself 51], reason: *itself}

# Numbered notes, which the Markdown export of e-Gov drops.
- id: lost-note-2
  cite: "2(3)"
  copies: without_notes
  data: [
    "(3400MHz, 4200MHz]", "(250MHz, )", ±1.5BN+250MHz,
    "(5725MHz, 6725MHz]", "(500MHz, )", ±1.5BN+500MHz,
    "(7250MHz, 7750MHz]", "(7900MHz, 8400MHz]", "(250MHz, )", ±1.5BN+250MHz,
    "(10.7GHz, 12.75GHz]", "(500MHz, )", ±1.5BN+500MHz,
    "(12.75GHz, 13.25GHz]", "(500MHz, )", ±1.5BN+500MHz,
    "(13.75GHz, 14.8GHz]", "(500MHz, )", ±1.5BN+500MHz]
  reason: &lost {ja: 番号付きの注にある内容で、この写しには注がありません。注のある 2017 年版の写しで照合しています。, en: "It stands in a numbered note, which this copy has lost. It is audited against the 2017 copy that has its notes."}
- {id: lost-note-7, cite: "7", copies: without_notes, data: [exempt], reason: *lost}
- {id: lost-note-21, cite: "21(1)", copies: without_notes, data: ["[2.25MHz, )", "[2.25MHz, )"], reason: *lost}
- id: lost-notes-37
  cite: "37"
  copies: without_notes
  data: [
    21kHz, ±11.25kHz, 42kHz, ±22.5kHz, 84kHz, ±45kHz, 95kHz, ±50kHz, 189kHz, ±100kHz, 190kHz, ±100kHz,
    21kHz, ±11.25kHz, 42kHz, ±22.5kHz, 84kHz, ±45kHz, 95kHz, ±50kHz, 189kHz, ±100kHz, 190kHz, ±100kHz,
    ΔW over 15dBW]
  reason: *lost

# Bands that the table names without edges.
- id: band-24
  cite: "24"
  since: 2026-03-25
  text: [2.4GHz帯, 2.4GHz帯, 5.7GHz帯, 5.7GHz帯, 5.7GHz帯]
  data: ["[2400MHz, 2500MHz)", "[2400MHz, 2500MHz)", "[5700MHz, 5800MHz)", "[5700MHz, 5800MHz)", "[5700MHz, 5800MHz)"]
  reason: &chosen {ja: 規則のどこにも帯域の端がないため、解釈で定めています。項の注を見てください。, en: "The ordinance gives the band no edges anywhere, so they are a judgement; see the clause's notes."}
- {id: band-38, cite: "38", text: [27MHz帯], data: ["[26.5MHz, 27.5MHz)"], reason: *chosen}
- id: band-34-with-26ghz
  cite: "34"
  until: 2026-03-25
  text: [22GHz帯, 26GHz帯, 38GHz帯]
  data: ["(22GHz, 22.4GHz]", "(22.6GHz, 23GHz]", "(25.25GHz, 27GHz]", "(38.05GHz, 38.5GHz]", "(39.05GHz, 39.5GHz]"]
  reason: &defined {ja: 帯域の端は規則の本文の定義から取っています。条番号は項の注にあります。, en: "The edges come from a definition in the body of the ordinance, which the clause's notes cite."}
- id: band-34
  cite: "34"
  since: 2026-03-25
  text: [22GHz帯, 38GHz帯, 22GHz帯]
  data: ["(22GHz, 23.2GHz]", "(38.05GHz, 38.5GHz]", "(39.05GHz, 39.5GHz]"]
  reason: *defined
- {id: band-44, cite: "44", text: [1500MHz帯], data: ["(1427.9MHz, 1462.9MHz]", "(1475.9MHz, 1510.9MHz]"], reason: *defined}
- {id: band-53, cite: "53", text: [80GHz帯], data: ["[71GHz, 86GHz]"], reason: *defined}
- {id: band-55, cite: "55", text: [23GHz帯, 23GHz帯], data: ["(23.2GHz, 23.6GHz]"], reason: *defined}

# What a reading adds.
- id: other-bands-7
  cite: "7"
  data: ["(30MHz, 146MHz]", "(162.0375MHz, 335.4MHz]"]
  reason: {ja: 条文が「その他の周波数帯」として扱う範囲を、数値で書いています。, en: The data spells out what the text calls the remaining bands.}
- id: beacon-frequencies-12
  cite: "12"
  data: ["[406MHz, 406.1MHz]", 121.5MHz]
  reason: {ja: 航空機用救命無線機を第12項と第13項に振り分けるため、第13項の周波数を使っています。, en: "These are the frequencies of clause 13, by which the ELT is divided between the two clauses."}
- id: overlap-28
  cite: "28"
  data: [yields_to 26]
  reason: {ja: 第26項と帯域が重なる所では第26項によるという解釈です。, en: "Where the bands of 26 and 28 overlap, 26 is read as governing."}
- id: sub-bands-29
  cite: "29(1)"
  since: 2026-03-25
  data: [
    "(5150MHz, 5250MHz]", "(5250MHz, 5350MHz]", "(5150MHz, 5250MHz]", "(5250MHz, 5350MHz]",
    "(5150MHz, 5250MHz]", "(5250MHz, 5350MHz]", "(5150MHz, 5250MHz]", "(5250MHz, 5350MHz]", "(5150MHz, 5350MHz]"]
  reason: &sub-band {ja: 各行は、挙げられたチャネルと同じ帯域の全チャネルに当てはまるという解釈です。, en: The rows are read as binding every channel in the named channel's sub-band.}
- {id: sub-band-29-high-power, cite: "29(7)", since: 2026-03-25, data: ["(5150MHz, 5250MHz]"], reason: *sub-band}
- id: pairs-29
  cite: "29(3)"
  since: 2026-03-25
  data: [yields_to 29(4), yields_to 29(5), yields_to 29(6)]
  reason: {ja: 80+80 MHz の組合せには (4)〜(6) だけを当てるという解釈です。, en: An 80+80 MHz pair is read as taking its own part alone.}
- id: own-segment-29
  cite: "29(8)"
  since: 2026-03-25
  data: [5210MHz]
  reason: {ja: 表に一度だけ現れる 5210 MHz を、f の起点と対象の条件の両方に使っています。, en: "The table prints 5210 MHz once; the data uses it as the origin of f and as a condition."}

# What no row needs.
- id: count-2
  cite: "2(3)"
  copies: with_notes
  text: [以上]
  reason: {ja: 注2 で周波数範囲の個数を数える語で、範囲の端ではありません。, en: In note 2 the word counts frequency ranges; it is no edge.}
- id: octaves-3
  cite: "3"
  text: [以上]
  reason: {ja: オクターブの数についての語で、フラグ octave-switched が表します。, en: "The word counts octaves, which the flag octave-switched stands for."}
- id: reference-emission-8
  cite: "8"
  text: [F1B]
  reason: {ja: 別図の曲線の基準となる電力の型式で、適用の条件ではありません。, en: It names the power from which the figure's curve counts; it is no condition.}
- id: proviso-29
  cite: "29(4)"
  since: 2026-03-25
  text: [5210MHz, 5210MHz]
  reason: {ja: 相手の局についてのただし書の条件です。入力では表せないため、その値は参考値にしています。, en: "The provisos' condition is on another station, which the facts cannot express; their values are guidance."}
- id: repeated-citation-22
  cite: "22"
  text: [displaces 18]
  reason: {ja: 本文がすでに置き換えている第18項を、ただし書がもう一度挙げています。, en: "The proviso cites 18 again, which the clause displaces already."}
- id: standing-power-61
  cite: "61"
  until: 2026-03-25
  text: [displaces 1 to 60]
  reason: &standing {ja: 総務大臣の一般的な権限で、計算には入れません。, en: "A standing power of the Minister, which is never computed."}
- {id: standing-power-73, cite: "73", since: 2026-03-25, text: [displaces 1 to 72], reason: *standing}
