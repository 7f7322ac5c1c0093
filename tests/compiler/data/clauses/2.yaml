clause: "2"
title: {ja: タグ, en: Tags}
summary: {ja: タグのマスクです。, en: The mask of tags.}
applies_to: {system: tag, frequency: "[900MHz, 930MHz]"}
displaces: ["1(1)"]
notes:
  - {kind: note, ja: バースト内の平均です。, en: Averaged within the burst.}
all_rows: {bandwidth: 1MHz}
rows:
  - {band: "(, 890MHz]", limit: -36dBm}
  - {band: "(890MHz, 900MHz]", limit: {line: -36dBm, slope: 3/5, per: MHz, from: 890MHz}}
  - {band: "(930MHz, )", when: {bandwidth: "(, 200kHz]"}, limit: -30dBm}
  - {band: "(930MHz, )", when: {bandwidth: "(200kHz, )"}, limit: -20dBm}
  - band: "(900MHz, 930MHz]"
    limit: -29dBm
    modulated: true
    except: [{offset: "(, 0Hz]", origin: {fixed: 100kHz}, in_band: true}]
amended:
  - since: 2002-02-02
    change: {ja: ビーコンが加わりました。, en: Beacons are added.}
    applies_to: {system: [tag, beacon], not: {flag: hopping}}
