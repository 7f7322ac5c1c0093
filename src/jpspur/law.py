"""The database's rows put into words, for the pages and the differences between editions."""

import sqlite3
from collections import defaultdict
from contextlib import closing
from functools import cache

from jpspur.quantities import format_frequency, format_number
from jpspur.query import database
from jpspur.query.database import text
from jpspur.query.messages import LABELS, message
from jpspur.text import COMMA, Text

Row = sqlite3.Row
NOTHING = Text("", "")
LINK_KINDS = {
    "displaces": Text("置き換える規定", "Displaces"),
    "lifts": Text("適用を除く範囲", "Lifts"),
    "yields_to": Text("先に当てる規定", "Gives way to"),
    "borrows": Text("値を借りる規定", "Borrows from"),
}
_OTHER_CLAUSES = Text("他のすべての項", "all other clauses")
_SCOPED = Text("{target}（{scope}）", "{target} ({scope})")
_ORIGIN = Text("Δf の起点 {origin}", "Δf from {origin}")
_RELATIVE = Text("f − fc が {span}", "f − fc {span}")
_TIER_BY_PEAK = Text("{tier}（尖頭電力）", "{tier} (peak)")
_BINDS = Text("{condition} のときに適用。それ以外は参考値", "binds for: {condition}; otherwise guidance")
_BY_DOMAIN = Text("領域による", "by domain")
_NAMED = (
    *("bands", "power_tiers", "conditions", "limit_expressions", "offset_origins", "outside_references"),
    *("clauses", "provisions", "systems", "editions"),
)
_ATTACHED = ("rules", "precedence_links", "boundary_rules", "reference_bandwidths", "notes")


def same(words: str) -> Text:
    return Text(words, words)


def holds_in(row: Row, edition: str) -> bool:
    return bool(row["valid_from"] <= edition < (row["valid_to"] or "9999"))


class Law:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self.rows = {
            table: {row["id"]: row for row in connection.execute(f"SELECT * FROM {table}")} for table in _NAMED
        }
        self._children: dict[tuple[str, str], list[Row]] = defaultdict(list)
        for table, owner in (("provisions", "clause_id"), *((table, "provision_id") for table in _ATTACHED)):
            for row in connection.execute(f"SELECT * FROM {table} ORDER BY position"):
                self._children[table, row[owner]].append(row)

    def clauses(self, edition: str) -> list[Row]:
        found = (row for row in self.rows["clauses"].values() if holds_in(row, edition))
        return sorted(found, key=lambda row: row["position"])

    def of(self, owner: Row, table: str, edition: str) -> list[Row]:
        """A clause's provisions, or a provision's rules, links, boundaries, bandwidths or notes."""
        rows = self._children.get((table, owner["id"]), [])
        return [row for row in rows if table not in ("rules", "notes") or holds_in(row, edition)]

    def words(self, table: str, key: str | None) -> Text:
        if key is None:
            return NOTHING
        return text(self.rows[table][key], "name" if table in ("outside_references", "systems") else "text")

    def tier(self, rule: Row) -> Text:
        tier = self.words("power_tiers", rule["tier_id"])
        return _TIER_BY_PEAK.format(tier=tier) if rule["tier_by"] == "peak" else tier

    def frequencies(self, rule: Row) -> Text:
        """Where the unwanted emission lies, the domain aside."""
        parts = [LABELS["harmonics"]] if rule["harmonics"] else []
        if rule["band_id"]:
            parts.append(self.words("bands", rule["band_id"]))
        if rule["relative_id"]:
            parts.append(_RELATIVE.format(span=self.words("bands", rule["relative_id"])))
        if rule["offset_id"]:
            parts.append(message("at_offset", span=self.words("bands", rule["offset_id"])))
        return COMMA.join(parts)

    def origin(self, rule: Row) -> Text:
        return _ORIGIN.format(origin=self.words("offset_origins", rule["origin_id"])) if rule["origin_id"] else NOTHING

    def value(self, rule: Row) -> Text:
        if rule["reference_id"]:
            return message("left_to", names=self.words("outside_references", rule["reference_id"]))
        if rule["expression_id"] is None:
            return LABELS[rule["effect"]]
        value = self.words("limit_expressions", rule["expression_id"])
        return _SCOPED.format(target=value, scope=LABELS["guidance"]) if rule["effect"] == "guidance" else value

    def bandwidth(self, rule: Row) -> Text:
        if rule["bandwidth_hz"]:
            return same(format_frequency(rule["bandwidth_hz"]))
        return NOTHING if rule["expression_id"] is None else LABELS.get(rule["bandwidth_basis"], _BY_DOMAIN)

    def measured(self, rule: Row) -> Text:
        if rule["expression_id"] is None:
            return NOTHING
        keys = (rule["quantity"], rule["measured_at"], "modulated" if rule["modulated"] else "unmodulated")
        return COMMA.join(LABELS[key] for key in keys if key)

    def remark(self, rule: Row) -> Text:
        if rule["binds_condition_id"]:
            return _BINDS.format(condition=self.words("conditions", rule["binds_condition_id"]))
        return text(rule, "remark") if rule["remark_en"] else NOTHING

    def scope(self, link: Row) -> Text:
        parts = [LABELS[link["domain"]]] if link["domain"] else []
        if link["offset_id"]:
            parts.append(message("at_offset", span=self.words("bands", link["offset_id"])))
        return listed(*parts, self.words("conditions", link["condition_id"]))

    def link(self, link: Row) -> Text:
        target, scope = same(link["target"]) if link["target"] else _OTHER_CLAUSES, self.scope(link)
        return _SCOPED.format(target=target, scope=scope) if scope.en else target

    def boundary(self, rule: Row) -> Text:
        if rule["reference_id"]:
            return message("left_to", names=self.words("outside_references", rule["reference_id"]))
        parts = [f"{format_number(rule['times_bn'], 3)} BN"] if rule["times_bn"] else []
        parts += [format_frequency(rule["offset_hz"])] if rule["offset_hz"] else []
        return same(f"fc ± {parts[0]}" if len(parts) == 1 else f"fc ± ({' + '.join(parts)})")


def listed(*parts: Text) -> Text:
    return COMMA.join(part for part in parts if part.en)


@cache
def law() -> Law:
    with closing(database.connect()) as connection:
        return Law(connection)
