"""The pages that look across all clauses: the calculator, the spectrum, precedence, changes, readings, downloads."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from markupsafe import Markup, escape

from jpspur.diff.clauses import KINDS
from jpspur.law import LINK_KINDS, Row, law
from jpspur.publish.downloads import FILES
from jpspur.publish.site.charts import log_axis, percent
from jpspur.publish.site.clause_pages import changes_between, cited_with_scope, links_of
from jpspur.publish.site.pages import Page, Renderer, wording
from jpspur.publish.site.tables import Cell, merged, side_by_side
from jpspur.query.bindings import joined, spans_text
from jpspur.query.catalogue import catalogue
from jpspur.query.rulebook import rulebook
from jpspur.text import COMMA

_SPECTRUM_HZ = (1e5, 3e11)
_ROW_HEIGHT, _AXIS = 24, 130


def _page(render: Renderer, name: str, hide: tuple[str, ...] = ("navigation", "toc"), **context: Any) -> Page:
    body = render.body(f"{name}.md.j2", f"{name}.md", edition=catalogue().newest, **context)
    return Page(f"{name}.md", render.say(name), body, hide, wording()[name], 0.2)


def _spectrum(render: Renderer) -> Page:
    edition, axis = catalogue().newest, log_axis(*_SPECTRUM_HZ)
    rows, anywhere = [], []
    for clause in law().clauses(edition):
        provisions = [p for p in rulebook(edition).provisions if p.clause == clause["number"] and not p.role]
        if not any(provision.links for provision in provisions):
            continue
        tests = [[t for t in p.condition.tests("frequency") if not t.negated] for p in provisions]
        spans = joined(span for test in tests[0] or (t for each in tests for t in each) for span in test.ranges)
        if not spans:
            anywhere.append(clause)
            continue
        ends = [(axis.place(max(span.low, axis.low)), axis.place(min(span.high, axis.high))) for span in spans]
        unbanded = (
            all(t.fact != "frequency" or t.negated for t in each) for each in provisions[0].condition.alternatives
        )
        rows.append(
            {
                "clause": clause,
                "order": ends[0],
                "words": spans_text(spans),
                "bars": [(percent(start), percent(max(stop - start, 0.007))) for start, stop in ends],
                "also_anywhere": bool(tests[0]) and any(unbanded),
            }
        )
    ticks = [(percent(axis.place(hertz)), name) for hertz, name in axis.ticks]
    return _page(render, "spectrum", rows=sorted(rows, key=lambda row: row["order"]), anywhere=anywhere, ticks=ticks)


def _precedence(render: Renderer) -> Page:
    edition, links = catalogue().newest, render.links("precedence.md")
    provisions = {provision.citation: provision for provision in rulebook(edition).provisions}
    general = next(provision for provision in provisions.values() if provision.role == "general")
    dots: dict[str, str] = {}
    pairs: dict[tuple[str, str], str] = {}
    cited: dict[tuple[str, str], list[Markup]] = defaultdict(list)
    for owner, link in links_of(edition):
        cited[owner["citation"], link["kind"]].append(cited_with_scope(render, links, link["target"], link, edition))
        clause, target = provisions[owner["citation"]].clause, provisions.get(link["target"], general)
        if target in general.ancestry:
            is_whole = dots.get(clause) == "whole" or not law().scope(link).en
            dots[clause] = "whole" if is_whole else "part"
        elif target.clause not in (clause, general.clause) and link["kind"] != "borrows":
            pairs[(clause, target.clause) if link["kind"] == "displaces" else (target.clause, clause)] = link["kind"]
    drawn = set(dots).union(*pairs)
    clauses = [clause for clause in law().clauses(edition) if clause["number"] in drawn]
    heights = {clause["number"]: _ROW_HEIGHT * number + 14 for number, clause in enumerate(clauses)}
    arcs = []
    for (winner, loser), kind in pairs.items():
        start, stop = heights[winner], heights[loser]
        bulge = round(_AXIS - 25 - 1.1 * _AXIS * abs(stop - start) / (_ROW_HEIGHT * len(clauses)))
        arcs.append((kind, f"M{_AXIS} {start}C{bulge} {start} {bulge} {stop} {_AXIS} {stop}"))
    comma = Markup(COMMA.get(render.lang))
    body = [
        [Cell(links.cite(owner, edition)), Cell(escape(LINK_KINDS[kind].get(render.lang))), Cell(comma.join(targets))]
        for (owner, kind), targets in cited.items()
    ]
    return _page(
        render,
        "precedence",
        nodes=[(clause, heights[clause["number"]], dots.get(clause["number"], "none")) for clause in clauses],
        arcs=arcs,
        axis=_AXIS,
        height=_ROW_HEIGHT * len(clauses) + 8,
        table=merged([render.say("provision"), render.say("relation"), render.say("other")], body, 1),
    )


def _changes(render: Renderer) -> Page:
    steps = [
        (*editions, [(change, side_by_side(render, change, editions)) for change in changes_between(*editions)])
        for editions in reversed(list(pairwise(catalogue().editions)))
    ]
    return _page(render, "changes", ("navigation",), steps=steps, KINDS=KINDS)


def readings(render: Renderer) -> Page:
    """Each once, with the editions in which it holds, under its newest citation."""
    rows = law()
    found: dict[tuple[str, str], tuple[int, Row, str, list[str]]] = {}
    for edition in catalogue().editions:
        for clause in rows.clauses(edition):
            for provision in rows.of(clause, "provisions", edition):
                for note in (note for note in rows.of(provision, "notes", edition) if note["kind"] != "note"):
                    key = provision["lineage"], note["text_en"]
                    editions = [*found[key][3], edition] if key in found else [edition]
                    found[key] = clause["position"], note, provision["citation"], editions
    ordered = [entry[1:] for entry in sorted(found.values(), key=lambda entry: entry[0])]
    return _page(render, "readings", ("toc",), readings=ordered)


def pages(render: Renderer) -> Iterator[Page]:
    home = render.body("home.md.j2", "index.md")
    yield Page("index.md", render.say("home_title"), home, ("navigation", "toc"), wording()["calculator"], 0.2)
    yield from (_spectrum(render), _precedence(render), _changes(render), _page(render, "downloads", files=FILES))
