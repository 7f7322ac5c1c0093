"""The dataset as files. The same database gives the same bytes."""

import hashlib
from pathlib import Path
from typing import NamedTuple

from jpspur import resources
from jpspur.text import Text


class File(NamedTuple):
    # Relative to downloads/.
    path: str
    what: Text
    whom: Text


FILES = (
    File(
        "jpspur.xlsx",
        Text(
            "Excel ブック。許容値、境界、解釈を読める表にしたもの", "A workbook of the limits, boundaries and readings"
        ),
        Text("表計算ソフトで絞り込んで読みたい方", "Anyone who wants to read and filter in a spreadsheet"),
    ),
    File(
        "jpspur.db",
        Text(
            "SQLite データベース。すべての表、ビュー、定型クエリ",
            "The SQLite database: tables, views and canned queries",
        ),
        Text("SQL で調べる方、アプリに組み込む方", "Analysts who know SQL, and applications that embed it"),
    ),
    File(
        "jpspur.json",
        Text("項、規定、行を入れ子にした一つの JSON", "One JSON file, nested by clause, provision and rule"),
        Text("許容値を試験ソフトに取り込む方", "Makers of test software"),
    ),
    File(
        "jpspur.schema.json",
        Text("jpspur.json の JSON Schema", "The JSON Schema of jpspur.json"),
        Text("検証したり、型を生成したりする方", "Those who validate it, or generate types from it"),
    ),
    File(
        "clauses/index.json",
        Text("項ごとの JSON（clauses/版/項番号.json）の一覧", "The list of JSON files, one a clause and edition"),
        Text("必要な項だけを取得するスクリプト", "Scripts that fetch only the clause they need"),
    ),
    File(
        "clause.schema.json",
        Text("項ごとの JSON の JSON Schema", "The JSON Schema of a clause's file"),
        Text("項ごとの JSON を検証する方", "Those who validate the clauses' files"),
    ),
    File(
        "jpspur-csv.zip",
        Text("すべての表とビューの CSV と datapackage.json", "Every table and view as CSV, with datapackage.json"),
        Text("pandas、R、DuckDB で分析する方", "Users of pandas, R or DuckDB"),
    ),
    File(
        "datapackage.json",
        Text("csv/ の型、キー、説明（Frictionless 形式）", "Types, keys and descriptions of csv/, for Frictionless"),
        Text("CSV を型付きで読み込む方、データカタログ", "Data catalogues, and tools that load CSV with its types"),
    ),
    File(
        "datasette-metadata.json",
        Text("Datasette 用の説明、ファセット、定型クエリ", "Descriptions, facets and canned queries for Datasette"),
        Text("jpspur.db を自分の Datasette で公開する方", "Anyone who hosts jpspur.db in their own Datasette"),
    ),
    File(
        "SHA256SUMS",
        Text("すべてのファイルの SHA-256", "The SHA-256 of every file"),
        Text("使ったファイルを記録に残す試験所", "Labs that record which files they used"),
    ),
)


def clause_path(edition: str, number: str) -> str:
    """Relative to downloads/."""
    return f"clauses/{edition}/{number.replace('の', '-')}.json"


def write_downloads(folder: Path) -> None:
    from jpspur.publish.dataset import dataset
    from jpspur.publish.downloads import listing, nested, tabular, workbook
    from jpspur.publish.sql.metadata import metadata_file

    data = dataset()
    files = {
        "jpspur.db": Path(resources.DATABASE).read_bytes(),
        "jpspur.xlsx": workbook.workbook(data),
        "datasette-metadata.json": metadata_file(data),
        **nested.files(data),
        **tabular.files(data),
    }
    sums = "".join(f"{hashlib.sha256(files[path]).hexdigest()}  {path}\n" for path in sorted(files))
    files["SHA256SUMS"] = sums.encode()
    files["index.html"] = listing.page(data, files)
    for path, content in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(content)
