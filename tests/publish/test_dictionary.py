import re
from xml.etree import ElementTree

import pytest

from jpspur.publish import dictionary
from support import ROOT

FILES = dictionary.files()


@pytest.mark.parametrize("name", FILES)
def test_the_committed_file_is_fresh(name):
    committed = (ROOT / "docs" / name).read_text(encoding="utf-8")
    assert committed == FILES[name], "run: python -m jpspur_compiler && python -m jpspur.publish.dictionary"


@pytest.mark.parametrize("page", ["dictionary.md", "ja/dictionary.md"])
def test_every_table_view_and_column_is_described(page, plain_sql):
    sections = dict(section.split("\n", 1) for section in FILES[page].split("\n### ")[1:])
    for table in plain_sql("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')"):
        columns = [row["name"] for row in plain_sql("SELECT name FROM pragma_table_info(?)", [table["name"]])]
        assert re.findall(r"^\| \**`(\w+)`\** \| .+ \| .+ \|$", sections[table["name"]], re.M) == columns


def test_the_diagram_has_every_table_and_foreign_key(plain_sql):
    drawing = ElementTree.fromstring(FILES["images/tables-ja.svg"])
    words = {element.text for element in drawing.iterfind("{*}text")}
    assert {row["name"] for row in plain_sql("SELECT name FROM sqlite_master WHERE type = 'table'")} <= words
    keys = plain_sql(
        """SELECT 1 FROM sqlite_master m, pragma_foreign_key_list(m.name) k WHERE k."table" != 'editions'"""
    )
    assert len(drawing.findall("{*}circle")) == len(keys)
