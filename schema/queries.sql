-- The canned queries. The compiler stores each in canned_queries, with its parameters in canned_query_parameters.
--
-- A query opens with "-- query: NAME", then its title and its description as "-- 日本語 | English", then a line for
-- each parameter: "-- :name = example -- 日本語 | English", with "?" after the name of one that may be left out.
-- The compiler puts a one-row table `given` in front, with a column for each parameter:
--   NAME_mhz, NAME_khz   become NAME_hz, and NAME_w stays; what is not a number above 0 is an error
--   edition, *_edition   blank is the newest; `edition` brings notice_ja and notice_en with it
--   any other            is text, and null where it is blank
-- `given` is empty while a required parameter is blank.
-- holds(b, x) is written out as the test that the row b of `bands` holds x, and holds_w(t, x) for `power_tiers`.

-- query: effective_limit
-- この送信設備の許容値 | The limit for my transmitter
-- すべての項と優先関係を当てはめた結果です。値には単位を付けます。at を空欄にすると、全周波数のマスクを示します。 | The result of all clauses and their precedence. Quantities carry their unit. With the field "at" blank, it gives the whole mask.
-- :system = amateur -- 無線局の種類（識別子、名称、通称） | System, by id, name or alias
-- :frequency = 7.1MHz -- 中心周波数 | Centre frequency
-- :power? = 100W -- 平均電力 | Mean power
-- :bandwidth? = 3kHz -- 占有周波数帯幅 | Occupied bandwidth
-- :at? = 14.2MHz -- 許容値を知りたい周波数 | Frequency at which the limit is wanted
-- :emission? = J3E -- 電波の型式 | Class of emission
-- :peak_power? -- 尖頭電力 | Peak power
-- :carrier_power? -- 搬送波電力 | Carrier power
-- :eirp? -- EIRP | EIRP
-- :necessary_bandwidth? -- 必要周波数帯幅 | Necessary bandwidth
-- :paired_frequency? -- 対の中心周波数（80+80 MHz） | Paired frequency (80+80 MHz)
-- :carriers? -- 共通増幅する搬送波の数 | Carriers in one amplifier
-- :carrier_spacing? -- 搬送波の間隔 | Carrier spacing
-- :channels? -- 単位チャネルの数 | Unit channels
-- :unit_channel? -- 単位チャネルの幅 | Unit channel width
-- :boundary? -- 告示による境界の離調 | Boundary offset from a notice
-- :flags? -- フラグ（空白区切り） | Flags, separated by spaces
-- :lang? -- 文の言語（ja か en。空欄は en） | Language of the words (ja or en; blank is en)
-- :edition? -- 版（空欄は最新） | Edition (blank is the newest)
WITH answer AS MATERIALIZED (
  SELECT given.*, limit_answer(json_object(
    'system', system, 'frequency', frequency, 'power', power, 'bandwidth', bandwidth, 'at', at, 'emission', emission,
    'peak_power', peak_power, 'carrier_power', carrier_power, 'eirp', eirp, 'necessary_bandwidth', necessary_bandwidth,
    'paired_frequency', paired_frequency, 'channels', channels, 'unit_channel', unit_channel, 'boundary', boundary,
    'carriers', carriers, 'carrier_spacing', carrier_spacing, 'flags', flags, 'lang', lang, 'edition', edition
  )) AS whole
  FROM given
), caveats AS MATERIALIZED (
  SELECT (SELECT group_concat(value, char(10)) FROM json_each(whole, '$.warnings')) AS warnings,
    (SELECT group_concat(value, char(10)) FROM json_each(whole, '$.assumptions')) AS assumptions,
    (SELECT group_concat(value, char(10)) FROM json_each(whole, '$.notes')) AS notes
  FROM answer
)
SELECT edition,
  coalesce(json_extract(part.value, '$.frequency_hz'), json_extract(part.value, '$.start_hz')) AS start_hz,
  coalesce(json_extract(part.value, '$.frequency_hz'), json_extract(part.value, '$.stop_hz')) AS stop_hz,
  json_extract(part.value, '$.status') AS status,
  json_extract(part.value, '$.domain') AS domain,
  coalesce(json_extract(line.value, '$.provision'),
    (SELECT group_concat(value, ', ') FROM json_each(part.value, '$.provisions'))) AS citation,
  json_extract(line.value, '$.dbm') AS dbm,
  coalesce(json_extract(line.value, '$.stop_dbm'), json_extract(line.value, '$.dbm')) AS stop_dbm,
  json_extract(line.value, '$.bandwidth_hz') AS bandwidth_hz,
  json_extract(line.value, '$.bandwidth_basis') AS bandwidth_basis,
  json_extract(line.value, '$.quantity') AS quantity,
  json_extract(line.value, '$.measured_at') AS measured_at,
  json_extract(line.value, '$.derivation') AS derivation,
  (SELECT group_concat(value, ', ') FROM json_each(part.value, '$.needs')) AS needs,
  (SELECT group_concat(json_extract(value, '$.name'), ', ') FROM json_each(part.value, '$.references')) AS left_to,
  warnings, assumptions, notes,
  coalesce(json_extract(part.value, '$.start_included'), 1) AS start_included,
  coalesce(json_extract(part.value, '$.stop_included'), 1) AS stop_included,
  notice_ja, notice_en
FROM answer, caveats, json_each(whole, iif(at IS NULL, '$.mask', '$.points')) part
LEFT JOIN json_each(part.value, '$.limits') line
ORDER BY part.key, line.key;

-- query: general_limit
-- 周波数と電力から一般の許容値 | The general limit for a frequency and power
-- 一般の表の値です。個別の項が当てはまる送信設備では、そちらが優先します。condition のある行はただし書で、その条件に当たれば上の行に代わります。 | From the general table; a special clause may override it. A row with a condition is a proviso, which replaces the row above it where the condition holds.
-- :frequency_mhz = 145 -- 基本周波数 (MHz) | Fundamental frequency (MHz)
-- :power_w = 20 -- 平均電力 (W) | Mean power (W)
-- :carrier_power_w? -- 搬送波電力 (W)。空欄は平均電力 | Carrier power (W); blank is the mean power
-- :peak_power_w? -- 尖頭電力 (W)。空欄は平均電力 | Peak power (W); blank is the mean power
-- :edition? -- 版（空欄は最新） | Edition (blank is the newest)
WITH powers (reference, watts) AS (
  SELECT 'mean', power_w FROM given
  UNION ALL SELECT 'carrier', coalesce(carrier_power_w, power_w) FROM given
  UNION ALL SELECT 'peak', coalesce(peak_power_w, power_w) FROM given
), digits AS (
  SELECT reference, printf('%.15e', watts) AS written FROM powers
), series (reference, decade, z, n, power_of_z, total) AS (
  -- Not every SQLite has log10, so it is summed: ln m = 2 (z + z³/3 + z⁵/5 + …) with z = (m − 1) / (m + 1).
  SELECT reference, CAST(substr(written, 19) AS INTEGER), 1 - 2 / (substr(written, 1, 17) + 1.0), 1, 1.0, 0.0 FROM digits
  UNION ALL
  SELECT reference, decade, z, n + 2, power_of_z * z * z, total + 2 * z * power_of_z / n FROM series WHERE n < 151
), levels (reference, dbm) AS (
  SELECT reference, 10 * (decade + total / 2.302585092994046) + 30 FROM series WHERE n = 151
  UNION ALL SELECT 'absolute', 0
)
SELECT given.edition, r.citation, r.domain,
  (
    SELECT round(iif(x.joiner = 'either', max(dbm + offset_db), min(dbm + offset_db)), 6) + 0.0
    FROM limit_terms JOIN levels USING (reference) WHERE expression_id = x.id
  ) AS dbm,
  x.text_ja AS limit_ja, x.text_en AS limit_en, r.bandwidth_basis,
  own.text_ja AS condition_ja, own.text_en AS condition_en,
  band.text_ja AS carrier_band_ja, band.text_en AS carrier_band_en, tier.text_ja AS tier_ja, tier.text_en AS tier_en,
  '個別の項が当てはまる場合は、そちらが優先します。' AS caveat_ja, 'A special clause may override this.' AS caveat_en,
  r.id AS rule_id, notice_ja, notice_en
FROM given
JOIN provisions p ON p.role = 'general'
JOIN rules r ON r.provision_id = p.id AND r.valid_from <= edition AND edition < coalesce(r.valid_to, '9999')
JOIN bands band ON band.id = r.carrier_band_id
JOIN power_tiers tier ON tier.id = r.tier_id
JOIN powers ON powers.reference = r.tier_by
JOIN limit_expressions x ON x.id = r.expression_id
LEFT JOIN conditions own ON own.id = r.condition_id
WHERE holds(band, frequency_hz)
  AND holds_w(tier, watts)
ORDER BY r.domain, r.rank, r.position;

-- query: domain_boundary
-- 帯幅から領域の境界 | The boundary for a bandwidth
-- 一般の表による、スプリアス領域が始まる周波数です。個別の項が別の境界を定める場合は、そちらが優先します。condition のある行は、その条件に当たれば上の行に代わります。 | Where the spurious domain starts by the general table; a special clause may override it. A row with a condition replaces the row above it where the condition holds.
-- :frequency_mhz = 145 -- 中心周波数 (MHz) | Centre frequency (MHz)
-- :bandwidth_khz = 16 -- 必要周波数帯幅 BN (kHz) | Necessary bandwidth BN (kHz)
-- :edition? -- 版（空欄は最新） | Edition (blank is the newest)
WITH found AS (
  SELECT given.*, r.id, r.citation, r.rank, r.condition_id, r.range_id, r.bn_id,
    coalesce(r.times_bn, 0) * bandwidth_hz + coalesce(r.offset_hz, 0) AS offset_hz
  FROM given
  JOIN provisions p ON p.valid_from <= edition AND edition < coalesce(p.valid_to, '9999')
  JOIN boundary_rules r ON r.provision_id = p.id
  WHERE p.id IN (SELECT provision_id FROM boundary_rules WHERE rank = 0) AND bandwidth_hz / 2 <= frequency_hz
)
SELECT edition, citation, offset_hz, max(0, frequency_hz - offset_hz) AS lower_hz, frequency_hz + offset_hz AS upper_hz,
  own.text_ja AS condition_ja, own.text_en AS condition_en,
  edge.text_ja AS range_ja, edge.text_en AS range_en, bn.text_ja AS bn_ja, bn.text_en AS bn_en,
  '個別の項が当てはまる場合は、そちらが優先します。' AS caveat_ja, 'A special clause may override this.' AS caveat_en,
  found.id AS boundary_id, notice_ja, notice_en
FROM found
LEFT JOIN bands edge ON edge.id = range_id
LEFT JOIN bands bn ON bn.id = bn_id
LEFT JOIN conditions own ON own.id = condition_id
WHERE (edge.id IS NULL OR holds(edge, frequency_hz + bandwidth_hz / 2))
  AND (bn.id IS NULL OR holds(bn, bandwidth_hz))
  AND (own.id IS NULL OR EXISTS (
    SELECT 1 FROM condition_tests t WHERE t.condition_id = own.id
    GROUP BY t.alternative
    HAVING min(t.fact != 'frequency' OR t.negated != EXISTS (
      SELECT 1 FROM condition_values v JOIN bands b ON b.id = v.band_id
      WHERE v.test_id = t.id AND holds(b, frequency_hz)
    ))
  ))
ORDER BY rank;

-- query: reference_bandwidth
-- 周波数から参照帯域幅 | The reference bandwidth at a frequency
-- 測る不要発射の周波数で選びます。測定帯域幅を自ら示す行では、そちらが優先します。 | It goes by the frequency of the unwanted emission. A row that states its own bandwidth overrides it.
-- :frequency_mhz = 290 -- 不要発射の周波数 (MHz) | Frequency of the unwanted emission (MHz)
-- :edition? -- 版（空欄は最新） | Edition (blank is the newest)
SELECT w.edition, w.citation, w.bandwidth_hz, w.band_ja, w.band_en, notice_ja, notice_en
FROM given JOIN bandwidths w USING (edition) JOIN bands b ON b.id = w.band_id
WHERE holds(b, frequency_hz);

-- query: clauses_at_frequency
-- この周波数を挙げている規定 | Which clauses name this frequency
-- named_as は、送信周波数として（carrier）、除外する送信周波数として（excluded）、不要発射の周波数として（emission）の別です。狭い範囲から順に並びます。 | named_as tells a transmitting frequency (carrier), one that is left out (excluded) and that of an unwanted emission (emission). The narrowest range comes first.
-- :frequency_mhz = 920.6 -- 周波数 (MHz) | Frequency (MHz)
-- :edition? -- 版（空欄は最新） | Edition (blank is the newest)
WITH held AS (
  SELECT r.* FROM given JOIN rules r ON r.valid_from <= edition AND edition < coalesce(r.valid_to, '9999')
), conditioned (provision_id, condition_id) AS (
  SELECT id, condition_id FROM provisions
  UNION SELECT provision_id, condition_id FROM held
  UNION SELECT provision_id, condition_id FROM boundary_rules
  UNION SELECT provision_id, condition_id FROM precedence_links
), named (provision_id, named_as, band_id, raster_hz) AS (
  SELECT provision_id, iif(t.negated, 'excluded', 'carrier'), v.band_id, t.raster_hz
  FROM conditioned JOIN condition_tests t USING (condition_id) JOIN condition_values v ON v.test_id = t.id
  WHERE t.fact IN ('frequency', 'paired_frequency', 'segment')
  UNION SELECT provision_id, 'carrier', carrier_band_id, NULL FROM held
  UNION SELECT provision_id, 'emission', band_id, NULL FROM held
)
SELECT edition, s.clause, s.citation, s.title_ja, s.title_en, named_as, b.text_ja AS band_ja, b.text_en AS band_en,
  notice_ja, notice_en
FROM given JOIN scopes s USING (edition) JOIN named USING (provision_id) JOIN bands b ON b.id = band_id
WHERE holds(b, frequency_hz)
  AND (raster_hz IS NULL OR (frequency_hz - b.low_hz) / raster_hz = round((frequency_hz - b.low_hz) / raster_hz))
ORDER BY named_as = 'emission', coalesce(b.high_hz, 1e13) - coalesce(b.low_hz, 0), s.position, b.id;

-- query: clauses_for_system
-- この種類の無線局を挙げている規定 | Which clauses name this system
-- その種類、またはそれを含む種類を名指しする規定です。excluded が 1 の規定は、それを除外しています。周波数や型式だけで対象を決める規定は出ません。 | Provisions that name the system, or one that it is a kind of; where excluded is 1 they leave it out. Those that go by frequency or class alone are not listed.
-- :system = amateur -- 無線局の種類（識別子、名称、通称） | System, by id, name or alias
-- :edition? -- 版（空欄は最新） | Edition (blank is the newest)
WITH chosen (id) AS (
  SELECT id FROM given JOIN systems ON lower(system) IN (id, lower(name_ja), lower(name_en))
  UNION SELECT system_id FROM given JOIN system_aliases ON lower(system) = lower(alias)
), kinds (system_id) AS (
  SELECT id FROM chosen UNION SELECT kind_of_id FROM chosen JOIN system_kinds ON system_id = id
), conditioned (provision_id, condition_id) AS (
  SELECT id, condition_id FROM provisions
  UNION SELECT provision_id, condition_id FROM given JOIN rules ON valid_from <= edition AND edition < coalesce(valid_to, '9999')
  UNION SELECT provision_id, condition_id FROM boundary_rules
), named AS (
  SELECT DISTINCT provision_id, system_id, t.negated
  FROM conditioned JOIN condition_tests t USING (condition_id) JOIN condition_values v ON v.test_id = t.id
  JOIN kinds USING (system_id)
)
SELECT edition, s.clause, s.citation, s.title_ja, s.title_en, system_id AS named_as, negated AS excluded,
  s.who_ja, s.who_en, notice_ja, notice_en
FROM given JOIN scopes s USING (edition) JOIN named USING (provision_id)
ORDER BY s.position, system_id, negated;

-- query: what_displaces
-- この規定を置き換える規定 | What displaces a clause
-- displaces は置き換え、lifts は他の項すべての適用除外、takes_over は指定した規定の側が「その規定が当たるものを除く」としている関係です。 | displaces replaces it; lifts sets aside the limits of all other clauses; takes_over is a provision to which it gives way.
-- :citation = 41 -- 項または規定（例 41、2(1)） | Clause or provision, such as 41 or 2(1)
-- :edition? -- 版（空欄は最新） | Edition (blank is the newest)
WITH here AS MATERIALIZED (
  SELECT s.*, p.parent_id FROM given JOIN scopes s USING (edition) JOIN provisions p ON p.id = s.provision_id
), above (provision_id) AS (
  SELECT provision_id FROM given JOIN here USING (citation)
  UNION SELECT parent_id FROM above JOIN here USING (provision_id)
), below (provision_id) AS (
  SELECT provision_id FROM given JOIN here USING (citation)
  UNION SELECT here.provision_id FROM below JOIN here ON parent_id = below.provision_id
), family AS (
  SELECT clause, citation FROM here WHERE provision_id IN above OR provision_id IN below
), found AS (
  SELECT p.citation, p.kind, p.target, p.domain, p.offset_ja, p.offset_en, p.condition_ja, p.condition_en
  FROM given JOIN precedence p USING (edition)
  WHERE (p.kind = 'displaces' AND p.target IN (SELECT citation FROM family))
    OR (p.kind = 'lifts' AND p.clause NOT IN (SELECT clause FROM family)
      AND EXISTS (SELECT 1 FROM rules WHERE provision_id IN below))
  UNION ALL
  SELECT p.target, 'takes_over', p.citation, p.domain, p.offset_ja, p.offset_en, p.condition_ja, p.condition_en
  FROM given JOIN precedence p USING (edition)
  WHERE p.kind = 'yields_to' AND p.citation IN (SELECT citation FROM family)
)
SELECT given.edition, here.clause, here.citation, title_ja, title_en, kind, target, domain, offset_ja, offset_en,
  condition_ja, condition_en, who_ja, who_en, notice_ja, notice_en
FROM given, found JOIN here ON here.citation = found.citation
ORDER BY kind = 'lifts', here.position, target;

-- query: strictest_in_band
-- この周波数帯を守る最も厳しい許容値 | The strictest limits that protect a band
-- この範囲にかかる周波数を名指しする行を、dBm の低い順に並べます。線スペクトルにはこの順で厳しく、雑音状の発射では帯域幅も比べてください。電力や周波数で変わる値は最後に並びます。 | Rows that name frequencies in the range, lowest dBm first. That is the order for a discrete emission; for noise, weigh the bandwidths too. Levels that depend on power or frequency come last.
-- :start_mhz = 1884.5 -- 下端 (MHz) | Lower edge (MHz)
-- :stop_mhz = 1915.7 -- 上端 (MHz) | Upper edge (MHz)
-- :edition? -- 版（空欄は最新） | Edition (blank is the newest)
SELECT edition, l.clause, l.citation, l.title_ja, l.title_en, l.dbm, l.bandwidth_hz, l.bandwidth_basis, l.quantity,
  l.measured_at, l.band_ja, l.band_en, l.limit_ja, l.limit_en, l.domain, l.condition_ja, l.condition_en,
  l.binds_when_ja, l.binds_when_en, l.rule_id, notice_ja, notice_en
FROM given JOIN limits l USING (edition) JOIN rules r ON r.id = l.rule_id JOIN bands b ON b.id = r.band_id
WHERE l.status = 'limited'
  AND coalesce((max(start_hz, stop_hz), b.low_closed) > (b.low_hz, 0), 1)
  AND coalesce((min(start_hz, stop_hz), 0) < (b.high_hz, b.high_closed), 1)
ORDER BY l.dbm IS NULL, l.dbm, l.bandwidth_hz DESC, l.rule_id;

-- query: left_to_notices
-- 告示・別図に委ねられているもの | What is left to notices and figures
-- 値がこの表になく、収録していないものの一覧です。what は許容値（limit）、測定帯域幅（bandwidth）、境界（boundary）の別です。 | Values that stand outside the table and are not held; what tells a limit, a measuring bandwidth and a boundary.
-- :edition? -- 版（空欄は最新） | Edition (blank is the newest)
WITH held AS (
  SELECT r.* FROM given JOIN rules r ON r.valid_from <= edition AND edition < coalesce(r.valid_to, '9999')
), left_out (provision_id, citation, what, domain, reference_id) AS (
  SELECT provision_id, citation, 'limit', domain, reference_id FROM held WHERE effect = 'delegated'
  UNION SELECT provision_id, citation, 'bandwidth', domain, NULL FROM held WHERE bandwidth_basis = 'notice'
  UNION SELECT provision_id, citation, 'boundary', NULL, reference_id FROM boundary_rules WHERE reference_id IS NOT NULL
)
SELECT edition, s.clause, l.citation, s.title_ja, s.title_en, l.what, l.domain, coalesce(o.kind, 'notice') AS kind,
  o.name_ja AS left_to_ja, o.name_en AS left_to_en, o.missing_ja, o.missing_en, notice_ja, notice_en
FROM given JOIN scopes s USING (edition) JOIN left_out l USING (provision_id)
LEFT JOIN outside_references o ON o.id = l.reference_id
ORDER BY s.position, l.citation, l.what DESC, l.domain, o.id;

-- query: edition_changes
-- 二つの版の違い | What changed between two editions
-- 項ごとの違いです。change は追加（added）、改正（amended）、番号の変更（renumbered）、削除（deleted）の別です。 | Clause by clause; change is added, amended, renumbered or deleted.
-- :from_edition = 2017-04-17 -- 比べる元の版 | Edition to compare from
-- :to_edition? -- 比べる先の版（空欄は最新） | Edition to compare to (blank is the newest)
WITH old AS (
  SELECT c.* FROM given JOIN clauses c ON valid_from <= from_edition AND from_edition < coalesce(valid_to, '9999')
), new AS (
  SELECT c.* FROM given JOIN clauses c ON valid_from <= to_edition AND to_edition < coalesce(valid_to, '9999')
), amendments AS (
  SELECT lineage, group_concat(change_ja, char(10)) AS ja, group_concat(change_en, char(10)) AS en
  FROM (
    SELECT c.* FROM given JOIN clauses c
    ON valid_from > min(from_edition, to_edition) AND valid_from <= max(from_edition, to_edition)
    ORDER BY valid_from
  )
  GROUP BY lineage
)
SELECT from_edition, to_edition, old.number AS from_clause, new.number AS to_clause,
  CASE
    WHEN coalesce(new.deleted, 1) THEN 'deleted'
    WHEN coalesce(old.deleted, 1) THEN 'added'
    WHEN old.number != new.number THEN 'renumbered'
    ELSE 'amended'
  END AS change,
  iif(coalesce(new.deleted, 1), old.title_ja, new.title_ja) AS title_ja,
  iif(coalesce(new.deleted, 1), old.title_en, new.title_en) AS title_en,
  amendments.ja AS change_ja, amendments.en AS change_en,
  first.notice_ja || char(10) || second.notice_ja AS notice_ja, first.notice_en || char(10) || second.notice_en AS notice_en
FROM given
JOIN edition_notices first ON first.edition_id = from_edition
JOIN edition_notices second ON second.edition_id = to_edition
CROSS JOIN (SELECT lineage FROM old UNION SELECT lineage FROM new)
LEFT JOIN old USING (lineage) LEFT JOIN new USING (lineage) LEFT JOIN amendments USING (lineage)
WHERE old.id IS NOT new.id AND NOT (coalesce(old.deleted, 1) AND coalesce(new.deleted, 1))
ORDER BY coalesce(new.position, old.position);
