"""The JSON files and their schemas. Rows keep their columns, and gain their children and the values they point to."""

import json
from collections import defaultdict
from typing import Any

from jpspur.publish.dataset import JSON_TYPES, Column, Dataset, Row, Table, both
from jpspur.publish.downloads import clause_path

# A table that belongs inside another's rows, by the column that names its owner. Any other stands at the top.
OWNED_BY = {
    "provisions": "clause_id",
    "rules": "provision_id",
    "boundary_rules": "provision_id",
    "reference_bandwidths": "provision_id",
    "precedence_links": "provision_id",
    "notes": "provision_id",
    "condition_tests": "condition_id",
    "condition_values": "test_id",
    "limit_terms": "expression_id",
    "offset_origin_cases": "origin_id",
    "system_kinds": "system_id",
    "system_aliases": "system_id",
    "preset_facts": "preset_id",
    "canned_query_parameters": "query_id",
}
# Values, copied to where they are used: beside `band_id` stands `band`.
COPIED = ("bands", "power_tiers", "conditions", "limit_expressions", "offset_origins", "outside_references")


class _Tree:
    def __init__(self, data: Dataset) -> None:
        self.data = data
        self.top = [table for table in data.tables if table.name not in OWNED_BY]
        self.children: dict[str, list[Table]] = defaultdict(list)
        self.copied: dict[str, dict[str, tuple[str, str]]] = defaultdict(dict)
        for table in data.tables:
            for column in table.columns:
                if column.parent and column.name == OWNED_BY.get(table.name):
                    self.children[column.parent[0]].append(table)
                elif column.parent and column.parent[0] in COPIED and column.name.endswith("_id"):
                    self.copied[table.name][column.name.removesuffix("_id")] = column.name, column.parent[0]
        self._nested: dict[str, list[Row]] = {}

    def rows(self, name: str) -> list[Row]:
        if name not in self._nested:
            rows = self._nested[name] = [dict(row) for row in self.data.rows(name)]
            for key, (column, parent) in self.copied[name].items():
                values = {row["id"]: row for row in self.rows(parent)}
                for row in rows:
                    row[key] = values.get(row[column])
            for child in self.children[name]:
                owned = defaultdict(list)
                for row in self.rows(child.name):
                    owned[row[OWNED_BY[child.name]]].append(row)
                for row in rows:
                    row[child.name] = owned[row["id"]]
        return self._nested[name]

    def definition(self, table: Table) -> Row:
        properties = {column.name: _column_schema(table, column) for column in table.columns}
        for key, (_, parent) in self.copied[table.name].items():
            properties[key] = {"anyOf": [{"type": "null"}, _reference(parent)]}
        properties |= {child.name: _list_of(child.name) for child in self.children[table.name]}
        return _object(properties, description=both(table.description))


def _reference(name: str) -> Row:
    return {"$ref": f"#/$defs/{name}"}


def _list_of(name: str) -> Row:
    return {"type": "array", "items": _reference(name)}


def _object(properties: Row, **more: Any) -> Row:
    """Further keys are allowed, so that a later file passes today's schema."""
    return {**more, "type": "object", "properties": properties, "required": list(properties)}


def _column_schema(table: Table, column: Column) -> Row:
    kind = JSON_TYPES[table.type_of(column)]
    schema: Row = {"description": both(column.description), "type": kind if column.required else [kind, "null"]}
    if column.choices:
        schema["enum"] = [*column.choices, *([] if column.required else [None])]
    return schema


def _schema(tree: _Tree, properties: Row, views: list[Table]) -> bytes:
    data = tree.data
    about = {key: {"type": "string"} for key in data.about()} | {"editions": _list_of("editions")}
    head = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": both(data.title),
        "description": both(data.notice),
        "$comment": f"jpspur {data.metadata['version']}, {data.metadata['licence']}. {both(data.credit)}",
    }
    definitions = {table.name: tree.definition(table) for table in (*data.tables, *views)}
    return _encoded({**head, **_object({"dataset": _object(about), **properties}), "$defs": definitions}, indent=1)


def _encoded(value: Row, indent: int | None = None) -> bytes:
    separators = (",", ": " if indent else ":")
    return f"{json.dumps(value, ensure_ascii=False, allow_nan=False, indent=indent, separators=separators)}\n".encode()


def _holds(row: Row, edition: str) -> bool:
    return bool(row.get("valid_from", "") <= edition < (row.get("valid_to") or "9999"))


def _in_edition(row: Row, edition: str) -> Row:
    """Without the rules and notes that hold in other editions only."""
    return {
        key: [_in_edition(child, edition) for child in value if _holds(child, edition)] if key in OWNED_BY else value
        for key, value in row.items()
    }


def files(data: Dataset) -> dict[str, bytes]:
    tree, about = _Tree(data), {"dataset": data.about()}
    flat = defaultdict(list)
    for row in data.rows("limits"):
        flat[row["edition"], row["clause"]].append(row)
    written, index = {}, []
    for notice in data.rows("edition_notices"):
        edition = notice["edition_id"]
        head = {**about, "edition": edition, "notice_ja": notice["notice_ja"], "notice_en": notice["notice_en"]}
        for clause in sorted(tree.rows("clauses"), key=lambda clause: clause["position"]):
            if _holds(clause, edition):
                path = clause_path(edition, clause["number"])
                body = {"clause": _in_edition(clause, edition), "limits": flat[edition, clause["number"]]}
                written[path] = _encoded(head | body)
                titles = {key: clause[key] for key in ("title_ja", "title_en")}
                index.append({"edition": edition, "clause": clause["number"], **titles, "path": path})
    one_clause = {key: {"type": "string"} for key in ("edition", "notice_ja", "notice_en")}
    one_clause |= {"clause": _reference("clauses"), "limits": _list_of("limits")}
    return {
        **written,
        "clauses/index.json": _encoded({**about, "clauses": index}, indent=1),
        "clause.schema.json": _schema(tree, one_clause, [data.everything["limits"]]),
        "jpspur.json": _encoded(about | {table.name: tree.rows(table.name) for table in tree.top}),
        "jpspur.schema.json": _schema(tree, {table.name: _list_of(table.name) for table in tree.top}, []),
    }
