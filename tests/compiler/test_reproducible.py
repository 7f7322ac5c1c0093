"""The same data gives the same bytes, and more data leaves the ids of the rest alone."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

from jpspur import resources
from jpspur_compiler import compile_database
from support import ROOT

COMPILE = "import sys, pathlib, jpspur_compiler; jpspur_compiler.compile_database(*map(pathlib.Path, sys.argv[1:]))"
# Where a row stands among its neighbours is meant to change.
ORDER = ("position", "row_number")


def rows_by_id(data):
    target = data.parent / "out.db"
    compile_database(data, target)
    with closing(sqlite3.connect(target)) as connection:
        connection.row_factory = sqlite3.Row
        tables = connection.execute(
            "SELECT t.name FROM sqlite_master t, pragma_table_info(t.name) c"
            " WHERE t.type = 'table' AND c.name = 'id' AND c.pk"
        ).fetchall()
        return {
            (table, row["id"]): {key: value for key, value in dict(row).items() if key not in ORDER}
            for (table,) in tables
            for row in connection.execute(f'SELECT * FROM "{table}"')
        }


def test_another_process_compiles_the_real_data_to_the_same_bytes(tmp_path):
    # Another order of sets and another folder must leave no trace.
    environment = {**os.environ, "PYTHONHASHSEED": "12345", "PYTHONPATH": str(ROOT / "build")}
    command = [sys.executable, "-c", COMPILE, "data", tmp_path / "again.db"]
    subprocess.run(command, cwd=ROOT, env=environment, check=True)
    assert (tmp_path / "again.db").read_bytes() == Path(resources.DATABASE).read_bytes()


def test_line_ends_a_byte_order_mark_and_file_times_leave_no_trace(data, tmp_path):
    compile_database(data, tmp_path / "first.db")
    for path in data.rglob("*.yaml"):
        path.write_text(path.read_text(encoding="utf-8"), encoding="utf-8-sig", newline="\r\n")
    compile_database(data, tmp_path / "second.db")
    assert (tmp_path / "first.db").read_bytes() == (tmp_path / "second.db").read_bytes()


def test_ids_do_not_shift_when_rows_are_added_before_them(data, edit):
    before = rows_by_id(data)
    edit("clauses/2.yaml", "\nrows:\n", "\nrows:\n  - {harmonics: true, when: {emission: F1D}, limit: -38dBW}\n")
    edit("clauses/2.yaml", "notes:\n", "notes:\n  - {kind: misprint, ja: 誤植です。, en: A misprint.}\n")
    edit("clauses/2.yaml", '["1(1)"]', '["1(2)", "1(1)"]')
    edit(
        "clauses/1.yaml", "boundaries:\n", "boundaries:\n      - {when: {system: tag}, offset: 1MHz, prevails: true}\n"
    )
    edit("systems.yaml", "  systems:\n", "  systems:\n    - {id: buoy, ja: ブイ, en: Radio buoy}\n")
    branch = 'clause: "1の2"\ntitle: {ja: 追加, en: Added}\nsummary: {ja: 追加, en: Added}\nrows: [{limit: 1W}]\n'
    (data / "clauses" / "0.yaml").write_text(branch, encoding="utf-8")
    after = rows_by_id(data)
    assert {key: after.get(key) for key in before} == before
    added = {table for table, _ in after.keys() - before.keys()}
    assert added >= {"rules", "notes", "precedence_links", "boundary_rules", "systems", "clauses", "conditions"}


def test_a_corrected_value_keeps_its_rules_id(data, edit):
    before = rows_by_id(data)
    edit("clauses/2.yaml", "-29dBm", "-28dBm")
    after = rows_by_id(data)
    assert {key for key in before if key[0] == "rules"} == {key for key in after if key[0] == "rules"}
    assert {
        row["absolute_dbm"] for key, row in after.items() if key not in before and key[0] == "limit_expressions"
    } == {-28}
