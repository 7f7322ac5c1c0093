-- What the views and the canned queries need beside the law. Comments are as in tables.sql.

-- 各版の答えに添える注意書き | The notice that goes with every answer from an edition
CREATE TABLE edition_notices (
  edition_id TEXT PRIMARY KEY REFERENCES editions, -- 版 | The edition
  notice_ja TEXT NOT NULL, -- 注意書き（日本語） | The notice in Japanese
  notice_en TEXT NOT NULL -- 注意書き（英語） | The notice in English
) STRICT;

-- 状態、領域、電力などのコードの名称 | Names of the codes for statuses, domains and powers
CREATE TABLE labels (
  id TEXT PRIMARY KEY, -- コード | The code
  name_ja TEXT NOT NULL, -- 名称（日本語） | Name in Japanese
  name_en TEXT NOT NULL -- 名称（英語） | Name in English
) STRICT;

-- よくある質問に答える定型クエリ | Canned queries that answer common questions
CREATE TABLE canned_queries (
  id TEXT PRIMARY KEY, -- クエリの名前 | Name of the query
  position INTEGER NOT NULL, -- 表示順 | Order of display
  title_ja TEXT NOT NULL, -- 見出し（日本語） | Title in Japanese
  title_en TEXT NOT NULL, -- 見出し（英語） | Title in English
  description_ja TEXT NOT NULL, -- 説明（日本語） | Description in Japanese
  description_en TEXT NOT NULL, -- 説明（英語） | Description in English
  needs_resolver INTEGER NOT NULL CHECK (needs_resolver IN (0, 1)), -- jpspur serve の SQL 関数が必要なら 1 | 1 where it calls the SQL functions of jpspur serve
  sql TEXT NOT NULL -- 名前付きパラメータを持つ SQL | Its SQL, with named parameters
) STRICT;

-- 定型クエリのパラメータ | The parameters of the canned queries
CREATE TABLE canned_query_parameters (
  query_id TEXT NOT NULL REFERENCES canned_queries, -- 属するクエリ | Its query
  name TEXT NOT NULL, -- パラメータの名前。_mhz、_khz、_w で終わるものはその単位の数値 | Its name; one that ends in _mhz, _khz or _w is a number in that unit
  position INTEGER NOT NULL, -- クエリの中での順 | Order within the query
  required INTEGER NOT NULL CHECK (required IN (0, 1)), -- 省略できないなら 1 | 1 where it may not be left out
  example TEXT, -- 入力例。例で省略するものは NULL | Its value in the example; null where the example leaves it out
  description_ja TEXT NOT NULL, -- 説明（日本語） | Description in Japanese
  description_en TEXT NOT NULL, -- 説明（英語） | Description in English
  PRIMARY KEY (query_id, name)
) STRICT;
