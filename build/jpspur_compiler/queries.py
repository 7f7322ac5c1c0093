"""The canned queries of `schema/queries.sql`, and the notices and labels that their answers carry."""

import re
from typing import NamedTuple

from jpspur.query.messages import LABELS, message
from jpspur.text import COMMA, Text
from jpspur_compiler.source import SCHEMA, DataError
from jpspur_compiler.tables import Tables, bilingual

_TEXT = r"-- (.+) \| (.+)\n"
_QUERY = re.compile(rf"(\w+)\n{_TEXT}{_TEXT}((?:-- :.*\n)*)((?s:[^-].*));\s*")
_PARAMETER = re.compile(rf"-- :(\w+)(\?)?(?: = (\S+))? {_TEXT}")
_HOLDS = re.compile(r"holds(_w)?\((\w+), ([^()]+)\)")
_RESOLVER = re.compile(r"\blimit_(at|dbm|answer)\(")
_HERTZ = {"mhz": "1e6", "khz": "1e3"}

_EDITION = Text("{edition} 版（条文の最終確認 {seen}）", "edition {edition} (text last seen {seen})")
_NOTICE = Text(
    "無線設備規則 別表第三号 {editions}。その後の改正は含みません。正式な条文が優先します。",
    "無線設備規則 別表第三号, {editions}. Later amendments are not included, and the official text governs.",
)


class _Parameter(NamedTuple):
    name: str
    required: bool
    example: str | None
    description: Text


def add(tables: Tables) -> None:
    _add_notices(tables)
    for code, name in LABELS.items():
        tables.add("labels", code, id=code, **bilingual("name", name))
    path = SCHEMA / "queries.sql"
    for position, block in enumerate(path.read_text(encoding="utf-8").split("\n-- query: ")[1:], 1):
        _add_query(tables, f"{path.name}: {block.split()[0]}", position, block)


def _add_notices(tables: Tables) -> None:
    editions = [{"edition": row["id"], "seen": row["text_seen"]} for row in tables.all("editions")]
    for dates in editions:
        notice = bilingual("notice", message("edition_notice", **dates))
        tables.add("edition_notices", dates["edition"], edition_id=dates["edition"], **notice)
    whole = _NOTICE.format(editions=COMMA.join(_EDITION.format(**dates) for dates in editions))
    for key, value in {
        "editions": " ".join(dates["edition"] for dates in editions),
        **bilingual("notice", whole),
    }.items():
        tables.add("metadata", key, key=key, value=value)


def _add_query(tables: Tables, where: str, position: int, block: str) -> None:
    found = _QUERY.fullmatch(block)
    if not found or len(_PARAMETER.findall(found[6])) != found[6].count("\n"):
        raise DataError(where, "a query needs a title, a description, a line for each parameter, and a final ';'")
    parameters = [
        _Parameter(name, not optional, example or None, Text(japanese, english))
        for name, optional, example, japanese, english in _PARAMETER.findall(found[6])
    ]
    body = _HOLDS.sub(_holds, found[7])
    body = body.replace("WITH", ",", 1) if body.startswith("WITH") else f"\n{body}"
    tables.add(
        "canned_queries",
        where,
        id=found[1],
        position=position,
        **bilingual("title", Text(found[2], found[3])),
        **bilingual("description", Text(found[4], found[5])),
        needs_resolver=bool(_RESOLVER.search(body)),
        sql=f"{_given(parameters)}{body}",
    )
    for order, parameter in enumerate(parameters, 1):
        columns = {"name": parameter.name, "required": parameter.required, "example": parameter.example}
        texts = bilingual("description", parameter.description)
        tables.add("canned_query_parameters", where, query_id=found[1], position=order, **columns, **texts)


def _holds(call: re.Match[str]) -> str:
    unit, row, value = call[1] or "_hz", call[2], call[3]
    return (
        f"(coalesce(({value}, {row}.low_closed) > ({row}.low{unit}, 0), 1)"
        f" AND coalesce(({value}, 0) < ({row}.high{unit}, {row}.high_closed), 1))"
    )


def _refusal(cause: str) -> str:
    """A SELECT has no RAISE, but a bad JSON path stops it and is quoted in the error."""
    return f"json_extract('{{}}', '{cause}')"


def _column(name: str) -> str:
    stem, _, unit = name.rpartition("_")
    if unit == "edition":
        refusal = _refusal(f"{name} is not an edition that is held")
        return (
            f"CASE WHEN coalesce(:{name}, '') = '' THEN (SELECT max(id) FROM editions)\n"
            f"      WHEN :{name} IN (SELECT id FROM editions) THEN :{name} ELSE {refusal} END AS {name}"
        )
    if unit not in (*_HERTZ, "w"):
        return f"nullif(trim(:{name}), '') AS {name}"
    # CAST alone would read '7100 kHz' as 7100; beside it, text is equal only if it is a number through and through.
    number = f"CAST(:{name} AS REAL)"
    value, column = (number, name) if unit == "w" else (f"round({number} * {_HERTZ[unit]}, 3)", f"{stem}_hz")
    return (
        f"CASE WHEN {number} = :{name} AND {number} BETWEEN 1e-30 AND 1e30 THEN {value}\n"
        f"      WHEN :{name} != '' THEN {_refusal(f'{name} must be a plain number above 0')} END AS {column}"
    )


def _given(parameters: list[_Parameter]) -> str:
    columns = ",\n    ".join(_column(parameter.name) for parameter in parameters)
    required = " AND ".join(f":{parameter.name} != ''" for parameter in parameters if parameter.required)
    typed = f"SELECT\n    {columns}" + (f"\n  WHERE {required}" if required else "")
    notices = any(parameter.name == "edition" for parameter in parameters)
    given = "typed.*, notice_ja, notice_en FROM typed JOIN edition_notices ON edition_id = edition"
    return (
        f"WITH RECURSIVE typed AS MATERIALIZED (\n  {typed}\n"
        f"), given AS MATERIALIZED (\n  SELECT {given if notices else '* FROM typed'}\n)"
    )
