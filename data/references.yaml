# What the table points to and does not hold. No value from these is in the data.
- id: notice
  kind: notice
  name: {ja: 総務大臣の告示, en: a ministerial notice (告示)}
  missing: {ja: 許容値そのもの。この表は告示の番号を示していません。, en: The limits themselves. The table does not give the notice's number.}
- id: notice-radar
  kind: notice
  name: {ja: 一次レーダーについての総務大臣の告示, en: the ministerial notice on primary radar}
  missing: {ja: 参照帯域幅と、二つの領域の境界。, en: The reference bandwidth and the boundary between the two domains.}
- id: figure-1
  kind: figure
  name: {ja: 別図第1号, en: figure 別図第1号}
  missing: {ja: インマルサット端末のスプリアス発射の EIRP を周波数ごとに示す曲線。, en: "The curves of spurious EIRP by frequency, for Inmarsat terminals."}
- id: figure-4-8-8
  kind: figure
  name: {ja: 別図第4号の8の8, en: figure 別図第4号の8の8}
  missing: {ja: 8 kW を超えるテレビ送信設備の帯域外領域の値。, en: The out-of-band values of television transmitters above 8 kW.}
- id: figure-4-8-18
  kind: figure
  name: {ja: 別図第4号の8の18, en: figure 別図第4号の8の18}
  missing: {ja: エリア放送の 470〜710 MHz の中の値。, en: The values of area broadcasting from 470 to 710 MHz.}
- id: figure-4-10
  kind: figure
  name: {ja: 別図第4号の10, en: figure 別図第4号の10}
  missing: {ja: F1B の平均電力に対する帯域外領域の減衰量の曲線。, en: The curve of out-of-band attenuation below the mean power of F1B.}
- id: blocked-system
  kind: other_system
  name:
    ja: 抑止する相手のシステムの規定（cellular-repeater、cellular-cdma、cellular-ofdma、local-5g、phs-handset、phs-other、bwa-ofdma、bwa-tdd で調べてください）
    en: the rules of the system that is blocked (look up cellular-repeater, cellular-cdma, cellular-ofdma, local-5g, phs-handset, phs-other, bwa-ofdma or bwa-tdd)
  missing: {ja: どのシステムの値を借りるか。, en: Which system's values are borrowed.}
