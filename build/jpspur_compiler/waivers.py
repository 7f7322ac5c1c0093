"""What the audit needs beside the law itself: waivers, mentions, fingerprints and the law's own steps."""

from collections import Counter
from pathlib import Path
from typing import Any

from jpspur_compiler import catalogue, notation, source
from jpspur_compiler.source import DataError, listed
from jpspur_compiler.tables import Tables, bilingual


def add(tables: Tables, data: Path) -> None:
    for name, add_rows in (
        ("waivers", _add_waivers),
        ("mentions", _add_mentions),
        ("fingerprints", _add_fingerprints),
        ("steps", _add_steps),
    ):
        if (path := data / f"{name}.yaml").exists():
            add_rows(tables, source.read(path, "audit.schema.json", name))


def _add_waivers(tables: Tables, entries: Any) -> None:
    for position, entry in enumerate(entries, 1):
        figures = [(side, figure) for side in ("text", "data") for figure in entry.get(side, [])]
        if not figures:
            raise DataError(entry, "a waiver needs figures under 'text' or 'data'")
        tables.add(
            "waivers",
            entry,
            id=entry["id"],
            position=position,
            citation=entry["cite"],
            copies=entry.get("copies", "all"),
            **catalogue.dates(tables, entry),
            **bilingual("reason", entry["reason"]),
        )
        for order, (side, figure) in enumerate(figures, 1):
            tables.add("waived_figures", figure, waiver_id=entry["id"], position=order, side=side, figure=figure)


def _add_mentions(tables: Tables, entries: Any) -> None:
    counts: Counter[str] = Counter()
    for entry in entries:
        clause, dates = entry["clause"], catalogue.dates(tables, entry)
        for figure in entry["prints"]:
            counts[clause] += 1
            tables.add("mentions", figure, clause=clause, position=counts[clause], figure=figure, **dates)


def _add_fingerprints(tables: Tables, editions: Any) -> None:
    for edition, clauses in editions.items():
        for clause, digests in clauses.items():
            for digest in listed(digests):
                columns = {"edition_id": tables.named("editions", edition), "clause": clause, "fingerprint": digest}
                tables.add("wording_fingerprints", digest, **columns)


def _add_steps(tables: Tables, entries: Any) -> None:
    for entry in entries:
        axes = [axis for axis in ("frequency", "offset") if axis in entry]
        if len(axes) != 1:
            raise DataError(entry, "a step needs either 'frequency' or 'offset'")
        dates, place = catalogue.dates(tables, entry), entry[axes[0]]
        tables.add(
            "formula_steps",
            entry,
            id=f"{entry['cite']}@{dates['valid_from']}:{axes[0]}:{place}",
            citation=entry["cite"],
            axis=axes[0],
            at_hz=notation.hertz(place),
            step_db=float(notation.figure(entry["step"], ("dB",))[0]),
            **dates,
            **bilingual("reason", entry["reason"]),
        )
