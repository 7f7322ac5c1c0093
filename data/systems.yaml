# kind_of: whatever a clause says of that system, it says of this one.
# group: a class that clauses name, but that no one transmitter is.
# own_bands: the system lives in bands that the table names, so an answer from the general table gets a warning.
# since, until: the first edition that knows the system, and the first that no longer does.
- category: {id: general, ja: 一般・アマチュア, en: General and amateur}
  systems:
    - {id: other, ja: その他の無線局, en: Other station, aliases: [その他, 一般, general]}
    - {id: experimental, ja: 実験試験局, en: Experimental station, aliases: [実験局]}
    - {id: amateur, ja: アマチュア局, en: Amateur station, aliases: [アマチュア無線, アマチュア, ハム, ham, ham radio, amateur radio]}
    - {id: amateur-satellite, ja: 人工衛星に開設するアマチュア局, en: Amateur station on a satellite, kind_of: [amateur, space], since: 2026-03-25, aliases: [アマチュア衛星]}
- category: {id: licence-exempt, ja: 免許不要の小電力, en: Licence-exempt}
  systems:
    - {id: low-power, ja: 特定小電力無線局, en: Specified low-power station, own_bands: true, aliases: [特小, 特定小電力, LoRa, LoRaWAN, Wi-SUN, Sigfox, Wi-Fi HaLow, Z-Wave, EnOcean, LPWA, テレメーター, SRD]}
    - {id: low-power-rfid, ja: 移動体識別用の特定小電力無線局, en: Low-power RFID reader, kind_of: [low-power], own_bands: true, aliases: [特小RFID]}
    - {id: low-power-vehicle, ja: タイヤ空気圧モニター・キーレスエントリー, en: Tyre pressure monitor or keyless entry, kind_of: [low-power], own_bands: true, since: 2026-03-25, aliases: [TPMS, RKE, キーレス, keyless entry, スマートキー]}
    - {id: low-power-sensor, ja: 60 GHz 帯の移動体検知センサー, en: 60 GHz motion sensor, kind_of: [low-power], own_bands: true, since: 2026-03-25, aliases: [ミリ波センサー, mmWave sensor]}
    - {id: low-power-radar, ja: 特定小電力のミリ波レーダー, en: Low-power millimetre-wave radar, kind_of: [low-power, radiodetermination], since: 2026-03-25, aliases: [ミリ波レーダー, 車載レーダー, automotive radar]}
    - {id: low-power-data, ja: 小電力データ通信システム, en: Low-power data system, own_bands: true, aliases: [Wi-Fi, WLAN, 無線LAN, wireless LAN, Bluetooth, BLE, ブルートゥース, Zigbee, Thread, WiGig, 小電力データ通信]}
    - {id: wlan-high-power-base, ja: 5.2 GHz 帯高出力データ通信システムの基地局・中継局, en: High-power 5.2 GHz base or relay station, since: 2026-03-25, aliases: [屋外アクセスポイント, outdoor access point]}
    - {id: wlan-high-power-mobile, ja: 5.2 GHz 帯高出力データ通信システムの移動局など, en: High-power 5.2 GHz client station, since: 2026-03-25, aliases: [屋外無線LAN子機, outdoor Wi-Fi client]}
    - {id: low-power-security, ja: 小電力セキュリティシステム, en: Low-power security system, aliases: [防犯センサー, wireless alarm]}
    - {id: uwb, ja: 超広帯域無線システム, en: Ultra-wideband system, aliases: [超広帯域, ultra-wideband]}
    - {id: uwb-outdoor, ja: 屋外の UWB（7.587〜8.4 GHz）, en: Outdoor UWB (7.587 to 8.4 GHz), kind_of: [uwb], since: 2026-03-25, aliases: [屋外UWB]}
    - {id: uwb-outdoor-wide, ja: 屋外の UWB（7.25〜9 GHz）, en: Outdoor UWB (7.25 to 9 GHz), kind_of: [uwb], since: 2026-03-25, aliases: [屋外広帯域UWB]}
- category: {id: simple, ja: 簡易無線・構内無線・RFID, en: "Simple radio, premises and RFID"}
  systems:
    - {id: simple-radio, ja: 簡易無線局, en: Simple radio station, aliases: [簡易無線, パーソナル無線]}
    - {id: simple-radio-digital, ja: デジタル簡易無線局, en: Digital simple radio station, kind_of: [simple-radio], aliases: [デジ簡, デジタル簡易無線, DCR]}
    - {id: premises, ja: 構内無線局, en: Premises station, own_bands: true, aliases: [構内無線]}
    - {id: premises-rfid, ja: 移動体識別用の構内無線局, en: Premises RFID reader, kind_of: [premises], own_bands: true, since: 2026-03-25, aliases: [構内RFID]}
    - {id: premises-power-transfer, ja: 無線電力伝送用の構内無線局, en: Wireless power transmitter, kind_of: [premises], own_bands: true, since: 2026-03-25, aliases: [WPT, ワイヤレス給電, 無線電力伝送]}
    - {id: premises-power-receiver, ja: 無線電力伝送の受電装置, en: Wireless power receiver, kind_of: [premises], own_bands: true, since: 2026-03-25, aliases: [受電装置]}
    - {id: land-mobile-rfid, ja: 移動体識別用の陸上移動局, en: Land mobile RFID reader, kind_of: [land-mobile], own_bands: true, since: 2026-03-25, aliases: [高出力RFID, handheld RFID]}
- category: {id: land, ja: 固定・陸上移動・携帯, en: "Fixed, land mobile and portable"}
  systems:
    - {id: fixed, ja: 固定局, en: Fixed station, aliases: [固定マイクロ, microwave link]}
    - {id: municipal-digital, ja: 市町村デジタル防災無線の固定局, en: Municipal digital disaster radio, kind_of: [fixed], aliases: [防災無線, 防災行政無線]}
    - {id: fixed-telecom, ja: 電気通信業務用固定局, en: Carrier's fixed station, kind_of: [fixed], aliases: [エントランス回線, backhaul]}
    - {id: base, ja: 基地局, en: Base station, kind_of: [land-station, land-mobile-service], aliases: [業務無線基地局]}
    - {id: land-mobile-relay, ja: 陸上移動中継局, en: Land mobile relay station, kind_of: [land-station, land-mobile-service], aliases: [業務無線中継局]}
    - {id: land-mobile, ja: 陸上移動局, en: Land mobile station, kind_of: [mobile-station, land-mobile-service], aliases: [業務無線, LMR, PMR]}
    - {id: radio-mic, ja: 特定ラジオマイク, en: Professional radio microphone, kind_of: [land-mobile], aliases: [ラジオマイク, A型ワイヤレスマイク]}
    - {id: radio-mic-digital, ja: デジタル特定ラジオマイク, en: Professional digital radio microphone, kind_of: [land-mobile], aliases: [デジタルラジオマイク]}
    - {id: portable, ja: 携帯局, en: Portable station, kind_of: [mobile-station]}
    - {id: portable-ship, ja: 船舶で使う携帯局, en: Portable station on a ship, kind_of: [portable]}
    - {id: portable-aircraft, ja: 航空機で使う携帯局, en: Portable station on an aircraft, kind_of: [portable]}
    - {id: portable-base, ja: 携帯基地局, en: Base station for portable stations, kind_of: [land-station]}
    - {id: land-station, ja: 陸上局, en: Land station, group: true}
    - {id: mobile-station, ja: 移動局, en: Mobile station, group: true}
    - {id: land-mobile-service, ja: 陸上移動業務の無線局, en: Station of the land mobile service, group: true}
- category: {id: cordless, ja: コードレス電話・PHS, en: Cordless and PHS}
  systems:
    - {id: cordless, ja: コードレス電話, en: Analogue cordless telephone, aliases: [アナログコードレス電話]}
    - {id: cordless-narrowband, ja: 狭帯域デジタルコードレス電話, en: Narrowband digital cordless telephone, aliases: [自営PHS]}
    - {id: cordless-dect, ja: 広帯域デジタルコードレス電話, en: Wideband digital cordless telephone, aliases: [DECT, J-DECT]}
    - {id: cordless-ofdma, ja: OFDMA デジタルコードレス電話（親機）, en: OFDMA cordless telephone (base unit), aliases: [sXGP]}
    - {id: cordless-ofdma-handset, ja: OFDMA デジタルコードレス電話（子機）, en: OFDMA cordless telephone (handset), kind_of: [cordless-ofdma], since: 2026-03-25, aliases: [sXGP子機, sXGP handset]}
    - {id: phs-handset, ja: PHS の端末, en: PHS handset, aliases: [PHS端末]}
    - {id: phs-other, ja: PHS の基地局・中継局など, en: PHS base or relay station, aliases: [PHS基地局]}
- category: {id: public, ja: 携帯電話・公衆・共同利用, en: "Cellular, public and trunked"}
  systems:
    - {id: cellular-repeater, ja: 携帯無線通信の中継局, en: Cellular repeater, aliases: [携帯レピータ]}
    - {id: cellular-cdma, ja: CDMA 系の携帯無線通信, en: CDMA cellular station, aliases: [3G, W-CDMA, CDMA2000]}
    - {id: cellular-ofdma, ja: OFDMA・SC-FDMA 系の携帯無線通信, en: OFDMA or SC-FDMA cellular station, aliases: [LTE, 4G, 5G, NB-IoT, 携帯電話]}
    - {id: local-5g, ja: ローカル 5G, en: Local 5G, since: 2026-03-25, aliases: [private 5G]}
    - {id: pager, ja: 無線呼出局, en: Paging station, own_bands: true, aliases: [ポケベル, ポケットベル]}
    - {id: mca, ja: MCA 陸上移動通信, en: Analogue MCA, until: 2026-03-25, aliases: [アナログMCA]}
    - {id: mca-digital, ja: デジタル MCA 陸上移動通信, en: Digital MCA, aliases: [デジタルMCA]}
    - {id: mca-advanced, ja: 高度 MCA 陸上移動通信, en: Advanced MCA, since: 2026-03-25, aliases: [高度MCA, MCAアドバンス]}
    - {id: access-5ghz, ja: 5 GHz 帯無線アクセスシステム, en: 5 GHz wireless access system, until: 2026-03-25, aliases: [4.9GHz帯無線アクセス]}
    - {id: bwa-ofdma, ja: 広帯域移動無線アクセスシステム（OFDMA）, en: Broadband wireless access (OFDMA), aliases: [WiMAX]}
    - {id: bwa-tdd, ja: 広帯域移動無線アクセスシステム（時分割）, en: Broadband wireless access (time division), aliases: [AXGP, XGP, 地域BWA]}
    - {id: broadband-200mhz, ja: 200 MHz 帯広帯域移動無線通信, en: 200 MHz broadband mobile radio, aliases: [公共ブロードバンド, 公共BB]}
    - {id: jammer, ja: 携帯無線通信等を抑止する無線局, en: Cellular jammer, since: 2026-03-25, aliases: [通信抑止装置, ジャマー]}
    - {id: telecom-60mhz, ja: 60 MHz 帯の電気通信業務用無線局, en: Carrier's 60 MHz station, own_bands: true, since: 2026-03-25}
- category: {id: road, ja: 道路・ドローン, en: Road and drones}
  systems:
    - {id: vics, ja: 道路交通情報通信の無線局, en: Road traffic information beacon, until: 2026-03-25, aliases: [電波ビーコン]}
    - {id: dsrc-mobile, ja: 狭域通信システムの陸上移動局, en: DSRC on-board unit, aliases: [ETC, ETC車載器, ETC2.0]}
    - {id: dsrc-base, ja: 狭域通信システムの基地局, en: DSRC roadside unit, aliases: [ETC路側機, ITSスポット]}
    - {id: its-base, ja: 700 MHz 帯 ITS の基地局, en: 700 MHz ITS base station, aliases: [ITS路側機]}
    - {id: its-mobile, ja: 700 MHz 帯 ITS の陸上移動局, en: 700 MHz ITS on-board unit, aliases: [ITS Connect, V2X, 車車間通信]}
    - {id: its-fixed, ja: 700 MHz 帯 ITS の固定局, en: 700 MHz ITS fixed station, since: 2026-03-25, aliases: [路路間通信]}
    - {id: drone-video, ja: 無人移動体画像伝送システム, en: Drone or robot video link, aliases: [ドローン, drone, UAV]}
- category: {id: maritime, ja: 海上・航空, en: Maritime and aeronautical}
  systems:
    - {id: coast, ja: 海岸局, en: Coast station, kind_of: [land-station]}
    - {id: ship, ja: 船舶局, en: Ship station, kind_of: [mobile-station], aliases: [船舶, 船舶無線, 国際VHF, マリンVHF, marine VHF]}
    - {id: on-board, ja: 船上通信局, en: On-board communication station, kind_of: [mobile-station], aliases: [船上通信]}
    - {id: on-board-digital, ja: デジタル船上通信設備, en: Digital on-board communication, kind_of: [on-board], since: 2026-03-25}
    - {id: vdes, ja: VHF データ交換装置, en: VHF data exchange equipment, since: 2026-03-25}
    - {id: aeronautical, ja: 航空局, en: Aeronautical station, kind_of: [land-station, aeronautical-mobile], aliases: [対空通信]}
    - {id: aircraft, ja: 航空機局, en: Aircraft station, kind_of: [mobile-station, aeronautical-mobile], aliases: [航空無線, エアバンド, airband]}
    - {id: aeronautical-mobile, ja: 航空移動業務の無線局, en: Station of the aeronautical mobile service, group: true}
- category: {id: distress, ja: 遭難・救命, en: Distress}
  systems:
    - {id: survival-craft, ja: 生存艇・救命浮機の送信設備, en: Survival craft transmitter, aliases: [救命艇, lifeboat]}
    - {id: two-way-radiotelephone, ja: 双方向無線電話, en: Two-way survival radiotelephone, aliases: [船舶航空機間双方向無線電話]}
    - {id: sart, ja: 捜索救助用レーダートランスポンダ, en: Search and rescue radar transponder}
    - {id: ais-sart, ja: 捜索救助用位置指示送信装置, en: AIS search and rescue transmitter}
    - {id: elt, ja: 航空機用救命無線機, en: Emergency locator transmitter}
    - {id: epirb, ja: 衛星非常用位置指示無線標識, en: Satellite emergency position-indicating beacon, own_bands: true, aliases: [イーパブ]}
    - {id: plb, ja: 携帯用位置指示無線標識, en: Personal locator beacon, own_bands: true}
    - {id: vdr-beacon, ja: 航海情報記録装置の位置指示無線標識（第45条の3の5）, en: Voyage data recorder beacon, own_bands: true, aliases: [VDR]}
    - {id: aircraft-portable-radio, ja: 航空機用携帯無線機, en: Portable aircraft emergency radio, own_bands: true}
- category: {id: radiodetermination, ja: 無線測位・気象, en: Radiodetermination and meteorology}
  systems:
    - {id: radiodetermination, ja: 無線測位業務の無線局, en: Radiodetermination station, aliases: [無線測位, 無線航行, 無線標定, DME, VOR, ILS]}
    - {id: radar, ja: 一次レーダー, en: Primary radar, kind_of: [radiodetermination], aliases: [レーダー, 気象レーダー, weather radar]}
    - {id: radar-ship-9ghz, ja: 9 GHz 帯船舶用レーダー, en: 9 GHz ship radar, kind_of: [radar], since: 2026-03-25, aliases: [船舶レーダー, marine radar]}
    - {id: radar-90ghz, ja: 90 GHz 帯の無線測位設備, en: 90 GHz radiodetermination equipment, kind_of: [radiodetermination], since: 2026-03-25, aliases: [滑走路異物検知レーダー, FOD radar]}
    - {id: multilateration, ja: マルチラテレーションの送信設備, en: Multilateration transmitter, kind_of: [radiodetermination], aliases: [MLAT, 質問信号送信設備, 基準信号送信設備, ノントランスポンダ]}
    - {id: gbas, ja: 地上型衛星航法補強システム, en: Ground-based augmentation system, kind_of: [radiodetermination], own_bands: true, since: 2026-03-25}
    - {id: met-aids, ja: 気象援助局, en: Meteorological aids station}
    - {id: radiosonde, ja: ラジオゾンデ, en: Radiosonde, kind_of: [met-aids], aliases: [weather balloon]}
- category: {id: broadcasting, ja: 放送・放送中継, en: Broadcasting and programme relay}
  systems:
    - {id: broadcast-mf, ja: 中波放送, en: Medium-wave broadcasting, kind_of: [terrestrial-broadcast], aliases: [AM放送, AMラジオ, AM radio]}
    - {id: broadcast-hf, ja: 短波放送, en: Short-wave broadcasting, kind_of: [terrestrial-broadcast], aliases: [shortwave]}
    - {id: broadcast-fm, ja: 超短波放送, en: FM broadcasting, kind_of: [terrestrial-broadcast], aliases: [FM放送, FMラジオ, コミュニティFM, FM radio]}
    - {id: broadcast-digital-radio, ja: デジタル音声放送・V-Low マルチメディア放送, en: Digital radio or V-Low multimedia broadcasting, kind_of: [terrestrial-broadcast], aliases: [V-Low, デジタルラジオ]}
    - {id: broadcast-multimedia, ja: V-High マルチメディア放送, en: V-High multimedia broadcasting, kind_of: [terrestrial-broadcast], aliases: [V-High]}
    - {id: broadcast-tv, ja: 地上デジタルテレビジョン放送, en: Digital terrestrial television, kind_of: [terrestrial-broadcast], aliases: [地デジ, テレビ, ISDB-T, TV]}
    - {id: broadcast-area, ja: エリア放送, en: Area broadcasting, aliases: [エリアワンセグ]}
    - {id: broadcast-relay, ja: 放送中継を行う無線局, en: Broadcast relay station, aliases: [放送中継]}
    - {id: broadcast-relay-fixed, ja: 放送中継を行う固定局, en: Fixed broadcast relay station, kind_of: [broadcast-relay, fixed], aliases: [STL, TTL]}
    - {id: field-pickup, ja: 番組素材中継を行う移動業務の無線局, en: Field pickup unit, kind_of: [broadcast-relay], aliases: [FPU]}
    - {id: terrestrial-broadcast, ja: 地上基幹放送局, en: Terrestrial basic broadcasting station, group: true}
- category: {id: space, ja: 宇宙・地球局, en: Space and earth stations}
  systems:
    - {id: space, ja: 宇宙無線通信を行う無線局, en: Space radiocommunication station, aliases: [衛星通信, 人工衛星局, satellite]}
    - {id: fixed-satellite, ja: 固定衛星業務の無線局, en: Fixed-satellite station, kind_of: [space], aliases: [FSS, VSAT]}
    - {id: broadcast-satellite, ja: 放送衛星業務の無線局, en: Broadcasting-satellite station, kind_of: [space], aliases: [BSS, BS放送]}
    - {id: inmarsat-ship-c, ja: インマルサット C 型の船舶地球局, en: Inmarsat C ship earth station}
    - {id: inmarsat-ship-m, ja: インマルサット M 型の船舶地球局, en: Inmarsat M ship earth station, until: 2026-03-25}
    - {id: inmarsat-ship-f, ja: インマルサット F 型の船舶地球局, en: Inmarsat F ship earth station}
    - {id: aircraft-earth, ja: 航空機地球局, en: Aircraft earth station, own_bands: true}
    - {id: aircraft-earth-high-speed, ja: 高速データ通信ができる航空機地球局, en: Aircraft earth station with high-speed data, own_bands: true}
    - {id: aircraft-earth-bgan, ja: インマルサット BGAN 型の航空機地球局, en: Inmarsat BGAN aircraft earth station, own_bands: true, since: 2026-03-25, aliases: [SwiftBroadband]}
    - {id: inmarsat-mobile-c, ja: インマルサット C 型の携帯移動地球局, en: Inmarsat C mobile earth station}
    - {id: inmarsat-mobile-m, ja: インマルサット M 型の携帯移動地球局, en: Inmarsat M mobile earth station, until: 2026-03-25}
    - {id: inmarsat-mobile-mini-m, ja: インマルサットミニ M 型の携帯移動地球局, en: Inmarsat mini-M mobile earth station, until: 2026-03-25}
    - {id: inmarsat-mobile-f, ja: インマルサット F 型の携帯移動地球局, en: Inmarsat F mobile earth station}
    - {id: inmarsat-mobile-d, ja: インマルサット D 型の携帯移動地球局, en: Inmarsat D mobile earth station}
    - {id: inmarsat-mobile-bgan, ja: インマルサット BGAN 型の携帯移動地球局, en: Inmarsat BGAN mobile earth station, aliases: [BGAN]}
    - {id: inmarsat-mobile-bgan-aircraft, ja: 航空機搭載用のインマルサット BGAN 型の携帯移動地球局, en: Inmarsat BGAN mobile earth station for aircraft}
    - {id: inmarsat-mobile-gsps, ja: インマルサット GSPS 型の携帯移動地球局, en: Inmarsat GSPS mobile earth station, aliases: [IsatPhone]}
    - {id: inmarsat-mobile-iot, ja: インマルサット IoT 型の携帯移動地球局, en: Inmarsat IoT mobile earth station, since: 2026-03-25}
    - {id: mobile-earth-49-23-2, ja: 第49条の23の2 の携帯移動地球局, en: Mobile earth station of Article 49-23-2, aliases: [Thuraya, スラヤ]}
    - {id: ngso-low-orbit, ja: 高度 600 km 以下の非静止衛星の地球局, en: Earth station of satellites up to 600 km, since: 2026-03-25, aliases: [Starlink, スターリンク]}
    - {id: ngso-high-orbit, ja: 高度 1100〜1300 km の非静止衛星の地球局, en: Earth station of satellites from 1100 to 1300 km, since: 2026-03-25, aliases: [OneWeb]}
    - {id: satellite-direct, ja: 衛星ダイレクト通信の地球局, en: Direct-to-satellite handset or repeater, since: 2026-03-25, aliases: [衛星ダイレクト, direct to cell]}
    - {id: earth-54-3-5, ja: 第54条の3第5項の地球局, en: Earth station of Article 54-3(5), since: 2026-03-25}
