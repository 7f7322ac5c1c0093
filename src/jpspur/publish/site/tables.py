"""A provision's rows laid out again as the law's table, with its merged cells."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup, escape

from jpspur.diff import ClauseChange
from jpspur.law import NOTHING, Row, law, listed, same
from jpspur.publish.site.links import anchor
from jpspur.publish.site.pages import Renderer
from jpspur.quantities import format_dbm, format_frequency
from jpspur.query.display import level_text
from jpspur.query.messages import LABELS
from jpspur.text import Text

_VALUE_COLUMNS = ("out_of_band", "spurious", "limit", "mean", "peak")


@dataclass
class Cell:
    content: Markup
    kind: str | None = None
    # How many rows it spans; 0 where the cell above covers it.
    rows: int = 1


class Table(NamedTuple):
    headings: list[Markup]
    rows: list[list[Cell]]
    footnotes: tuple[Text, ...] = ()


def merged(headings: Sequence[str], rows: list[list[Cell]], keys: int, joins: Iterable[tuple[int, int]] = ()) -> Table:
    """Equal cells merge down in the first `keys` columns, and at `joins`. A column with nothing in it is left out."""
    joins, tops = set(joins), list(rows[0]) if rows else []
    for number, row in enumerate(rows[1:], 1):
        is_same_group = True
        for index, cell in enumerate(row):
            is_equal = cell.content == tops[index].content
            is_same_group = is_same_group and is_equal and index < keys
            if is_same_group or (is_equal and (number, index) in joins):
                tops[index].rows += 1
                cell.rows = 0
            else:
                tops[index] = cell
    used = [index for index in range(len(headings)) if any(row[index].content for row in rows)]
    return Table([escape(headings[index]) for index in used], [[row[index] for index in used] for row in rows])


@cache
def _lines(*lines: str) -> Markup:
    return Markup("<br>").join(dict.fromkeys(filter(None, lines)))


def side_by_side(render: Renderer, change: ClauseChange, editions: tuple[str, str]) -> Table:
    def cell(words: Text | None) -> Cell:
        return Cell(escape(words.get(render.lang) if words else "—"), "value")

    body = [
        [Cell(escape(each.new_provision or each.old_provision)), cell(each.subject), cell(each.old), cell(each.new)]
        for each in change.differences
    ]
    headings = [render.say("provision"), render.say("subject"), *(render.say("edition", edition=e) for e in editions)]
    return merged(headings, body, 1)


class Tables:
    def __init__(self, render: Renderer, provision: Row, edition: str) -> None:
        self.render, self.provision, self.edition, self.law = render, provision, edition, law()
        self._anchored = {provision["citation"]}

    def all(self) -> list[Table]:
        return [table for table in (self._rules(), self._bandwidths(), self._boundaries()) if table.rows]

    def _words(self, texts: Iterable[Text]) -> Markup:
        return _lines(*(text.get(self.render.lang) for text in texts))

    def _small(self, *texts: Text) -> Markup:
        words = listed(*texts).get(self.render.lang)
        return Markup("<small>{}</small>").format(words) if words else Markup()

    def _items(self, rows: list[list[Cell]], citations: list[list[str]]) -> None:
        """Gives each item an anchor, in its first row. An anchor in a merged cell would keep it from merging."""
        for row, cited in zip(rows, citations, strict=True):
            visible = next(cell for cell in row if cell.rows)
            for citation in dict.fromkeys(each for each in cited if each not in self._anchored):
                self._anchored.add(citation)
                visible.content += Markup('<span id="{}"></span>').format(anchor(citation))

    def _item(self, row: Row) -> Text:
        return same(row["citation"].removeprefix(self.provision["citation"]))

    def _in_dbm(self, rule: Row, term: Row) -> str | None:
        """The term's level, or those at the ends of its slope, where no fact of the transmitter is needed."""
        if term["reference"] != "absolute" or term["excess_over_dbm"] is not None:
            return None
        if term["slope_over"] is None:
            return None if term["unit"] == "dBm" else format_dbm(term["offset_db"])
        by_offset = term["slope_over"] == "offset"
        band = self.law.rows["bands"].get(rule["offset_id"] if by_offset and rule["offset_id"] else rule["band_id"])
        edges = [band["low_hz"], band["high_hz"]] if band else [None]
        if by_offset and not rule["offset_id"]:
            centres = [case["centre_hz"] for case in self.law.origin_cases(rule)] or [None]
            edges = [None if None in (edge, *centres) else abs(edge - centres[0]) for edge in edges]
        if None in edges:
            return None
        levels = (term["offset_db"] + term["slope_db_per_hz"] * (edge - term["slope_from_hz"]) for edge in edges)
        return level_text(*levels).get(self.render.lang)

    def _value(self, rule: Row) -> Markup:
        value = escape(self.law.value(rule).get(self.render.lang))
        for term in self.law.terms(rule):
            if level := self._in_dbm(rule, term):
                figure = term[f"text_{self.render.lang}"]
                value = value.replace(figure, Markup('{} <span class="dbm">[{}]</span>').format(figure, level), 1)
        return value

    def _proviso(self, rule: Row, main: Row) -> Markup:
        describers: list[Callable[[Row], Text]] = [
            self._item,
            lambda row: self.law.words("conditions", row["condition_id"]),
            self.law.tier,
            lambda row: LABELS[row["domain"]] if row["domain"] else NOTHING,
        ]
        scope = [describe(rule) for describe in describers if describe(rule) != describe(main)]
        if (where := self.law.frequencies(rule, beyond=main)).en:
            scope.append(where)
        lead = self.render.say("except", scope=listed(*scope)) if listed(*scope).en else self.render.say("instead")
        details = self._small(self.law.remark(rule))
        return Markup('<div class="proviso">{} {}{}</div>').format(lead, self._value(rule), details)

    def _rules(self) -> Table:
        rows, say = self.law, self.render.say
        rules = rows.of(self.provision, "rules", self.edition)
        names = [name for name in _VALUE_COLUMNS if any(r["cell"] == name and not r["exception_number"] for r in rules)]
        is_stated = any(rule["bandwidth_hz"] for rule in rules)

        def is_centred(rule: Row) -> bool:
            return any(case["centre_hz"] for case in rows.origin_cases(rule))

        def method(rule: Row) -> Text:
            return listed(rows.measured(rule), NOTHING if is_stated else rows.bandwidth_basis(rule))

        methods = {name: {method(r) for r in rules if r["cell"] == name and r["expression_id"]} for name in names}
        selectors: dict[str, Callable[[Row], Text]] = {
            "item": self._item,
            "condition": lambda rule: rows.words("conditions", rule["condition_id"]),
            "carrier": lambda rule: rows.words("bands", rule["carrier_band_id"]),
            "tier": rows.tier,
            "origin": lambda rule: rows.words("offset_origins", rule["origin_id"]) if is_centred(rule) else NOTHING,
            "frequencies": rows.frequencies,
        }
        body, joins, citations = [], [], []
        for number, (_, group) in enumerate(groupby(rules, lambda rule: rule["row_number"])):
            row = list(group)
            mains = [rule for rule in row if not rule["exception_number"]]
            cells = [Cell(self._words(map(describe, mains))) for describe in selectors.values()]
            for name in names:
                main = next((rule for rule in mains if rule["cell"] == name), None)
                joins += [(number, len(cells))] if main and main["merged"] else []
                cells.append(Cell(self._cell(row, main, method) if main else Markup("—"), "value"))
                if main and len(methods[name]) == 1:
                    cells[-1].content = cells[-1].content.replace(self._small(method(main)), "", 1)
            body.append([*cells, Cell(self._words(map(rows.bandwidth, mains if is_stated else [])))])
            citations.append([rule["citation"] for rule in row])
        shared = {name: self._small(*found) if len(found) == 1 else "" for name, found in methods.items()}
        columns = (escape(say(f"{name}_column")) + shared[name] for name in names)
        table = merged([*map(say, selectors), *columns, say("bandwidth")], body, len(selectors) - 1, joins)
        self._items(table.rows, citations)
        origins = (rows.origin(rule) for rule in rules if not is_centred(rule))
        return table._replace(footnotes=tuple(dict.fromkeys(origin for origin in origins if origin.en)))

    def _cell(self, row: list[Row], main: Row, method: Callable[[Row], Text]) -> Markup:
        """A proviso for a column that the row lacks stands under the row's own value."""
        own = {rule["cell"] for rule in row if not rule["exception_number"]}
        provisos = (r for r in row if r["exception_number"] and (r["cell"] == main["cell"] or r["cell"] not in own))
        is_first = main["rank"] and not main["harmonics"]
        prevails = Markup(' <span class="tag">{}</span>').format(self.render.say("prevails")) if is_first else ""
        value = self._value(main) + prevails + self._small(method(main)) + self._small(self.law.remark(main))
        return value + Markup().join(dict.fromkeys(self._proviso(rule, main) for rule in provisos))

    def _bandwidths(self) -> Table:
        rows = self.law.of(self.provision, "reference_bandwidths", self.edition)
        texts = ([self.law.words("bands", row["band_id"]), same(format_frequency(row["bandwidth_hz"]))] for row in rows)
        headings = [self.render.say("frequencies"), self.render.say("reference_bandwidth")]
        return merged(headings, [[Cell(self._words([text])) for text in row] for row in texts], 0)

    def _boundaries(self) -> Table:
        rows, words = self.law.of(self.provision, "boundary_rules", self.edition), self.law.words
        body = []
        for row in rows:
            scope = listed(words("conditions", row["condition_id"]), words("bands", row["range_id"]))
            texts = (self._item(row), scope, words("bands", row["bn_id"]), self.law.boundary(row))
            body.append([Cell(self._words([text])) for text in texts])
        scope_heading = "range" if any(row["range_id"] for row in rows) else "condition"
        table = merged([self.render.say(key) for key in ("item", scope_heading, "bn", "boundary")], body, 2)
        self._items(table.rows, [[row["citation"]] for row in rows])
        return table
