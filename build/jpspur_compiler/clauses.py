"""A clause file as dated versions, each a tree of provisions."""

from itertools import pairwise
from pathlib import Path
from typing import Any

from jpspur_compiler import attachments, catalogue, conditions, rules, source
from jpspur_compiler.source import DataError
from jpspur_compiler.tables import Row, Tables, bilingual, common_dates

# Keys that speak of one amendment, and so do not pass to the next.
_OWN_KEYS = ("amended", "change", "rewritten")
_RULING_KEYS = ("applies_to", "displaces", "lifts", "yields_to", "borrows", "rows", "parts", "boundaries")


def add(tables: Tables, folder: Path) -> None:
    paths = sorted(path for path in folder.glob("*") if not path.name.startswith("."))
    if not paths:
        raise DataError(folder, "there is no clause file")
    for path in paths:
        if path.suffix.lower() in (".yaml", ".yml") and path.suffix != ".yaml":
            raise DataError(f"{path}:1", "a clause file's name must end in .yaml")
    for path in (path for path in paths if path.suffix == ".yaml"):
        _add_versions(tables, source.read(path, "clause.schema.json"))
    for provision in tables.all("provisions"):
        if provision["same_as"]:
            _borrow(tables, provision)


def _add_versions(tables: Tables, first: Any) -> None:
    entries = [first, *first.get("amended", [])]
    starts = [catalogue.dates(tables, entry)["valid_from"] or "" for entry in entries]
    for entry, (before, start) in zip(entries[1:], pairwise(starts), strict=True):
        if start <= before:
            raise DataError(entry["since"], f"the amendment's date, {start}, is not after {before}")
    keys: dict[str, Any] = {}
    earlier: dict[str, Row] = {}
    for entry, start, stop in zip(entries, starts, [*starts[1:], None], strict=True):
        kept = ("clause", "title", "summary") if entry.get("deleted") or keys.get("deleted") else tuple(keys)
        keys = {key: keys[key] for key in kept if key in keys and key not in _OWN_KEYS} | entry
        if keys.get("deleted") and (left := next((key for key in entry if key in _RULING_KEYS), None)):
            raise DataError(left, f"a deleted clause has no '{left}'")
        number, _, branch = keys["clause"].partition("の")
        clause = tables.add(
            "clauses",
            entry,
            id=f"{keys['clause']}@{start}",
            number=keys["clause"],
            position=int(number) * 10 + int(branch or 0),
            lineage=f"{first['clause']}@{starts[0]}",
            valid_from=start,
            valid_to=stop,
            deleted=keys.get("deleted", False),
            **bilingual("title", keys["title"]),
            **bilingual("summary", keys["summary"]),
            **bilingual("change", keys.get("change")),
        )
        version = _Version(tables, clause, {} if entry.get("rewritten") else earlier, renumbered="parts" in entry)
        version.add(keys, entry, None, {}, next(iter(earlier.values()), None))
        earlier = version.provisions


class _Version:
    def __init__(self, tables: Tables, clause: Row, earlier: dict[str, Row], renumbered: bool) -> None:
        self.tables = tables
        self.clause = clause
        self.earlier = earlier
        # Parts that an amendment leaves alone keep their `was`, which spoke of the amendment before.
        self.renumbered = renumbered
        self.provisions: dict[str, Row] = {}

    def add(
        self, keys: dict[str, Any], where: object, parent: Row | None, defaults: dict[str, Any], before: Row | None
    ) -> None:
        citation = parent["citation"] + keys["part"] if parent else self.clause["number"]
        identifier = f"{citation}@{self.clause['valid_from']}"
        provision = self.provisions[citation] = self.tables.add(
            "provisions",
            where,
            id=identifier,
            clause_id=self.clause["id"],
            parent_id=parent and parent["id"],
            citation=citation,
            position=len(self.provisions) + 1,
            lineage=before["lineage"] if before else identifier,
            valid_from=self.clause["valid_from"],
            valid_to=self.clause["valid_to"],
            role=keys.get("role"),
            condition_id=conditions.any_of(self.tables, keys.get("applies_to")),
            same_as=keys.get("same_as"),
            **bilingual("title", keys["title"]),
            **bilingual("summary", keys.get("summary")),
        )
        defaults = rules.inherit(defaults, rules.check_defaults(keys.get("all_rows", {})))
        rules.add(self.tables, provision, keys.get("rows", []), defaults)
        attachments.add(self.tables, provision, keys)
        parts = keys.get("parts", [])
        for part in parts:
            self.add(part, part, provision, defaults, self._before(part, parts, before))

    def _before(self, part: Any, siblings: list[Any], parent_before: Row | None) -> Row | None:
        """The part of the previous version that this one continues."""
        if self.renumbered and "was" in part:
            if part["was"] not in self.earlier:
                raise DataError(part["was"], f"dangling citation: the version before has no {part['was']}")
            return self.earlier[part["was"]]
        citation = parent_before["citation"] + part["part"] if parent_before else ""
        moved = self.renumbered and any(sibling.get("was") == citation for sibling in siblings)
        return None if moved else self.earlier.get(citation)


def _borrow(tables: Tables, provision: Row) -> None:
    """Copies the rules that `same_as` names, from each version that holds while this provision does."""
    target, position = provision["same_as"], 0
    rows: dict[tuple[str, int], int] = {}
    for rule in tables.all("rules"):
        lender = owner = tables.get("provisions", rule["provision_id"])
        narrowed = False
        while owner["citation"] != target and owner["parent_id"]:
            narrowed = narrowed or owner["condition_id"] is not None
            owner = tables.get("provisions", owner["parent_id"])
        if owner["citation"] != target or not (dates := common_dates(rule, provision)):
            continue
        if narrowed or lender["same_as"]:
            raise DataError(target, f"{lender['citation']} borrows or has a condition of its own, so it cannot be lent")
        position += 1
        row_number = rows.setdefault((lender["id"], rule["row_number"]), len(rows) + 1)
        own = {"citation": provision["citation"], "position": position, "row_number": row_number}
        rules.store(tables, provision, rule, {**rule, **dates, **own, "borrowed_from": lender["id"]})
