"""The compiler refuses a waiver, mention or step that says too little or too much."""

import pytest

from jpspur_compiler import DataError, waivers
from jpspur_compiler.tables import Tables
from support import NEW, OLD

REASON = "reason: {ja: 理由, en: why}"
WAIVER = f"- {{id: a, cite: '3', text: [1mW], {REASON}}}\n"


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("waivers", "- {id: a, cite: '3', text: [1mW]}", "'reason' is a required"),
        ("waivers", f"- {{id: a, cite: '3', {REASON}}}", "needs figures"),
        ("waivers", WAIVER * 2, "doubles"),
        ("waivers", WAIVER.replace("id: a", f"id: a, since: {NEW}, until: {OLD}"), "no edition"),
        ("mentions", "- {clause: '3', prints: [50mW]}", "does not match"),
        ("fingerprints", "2020-01-01: {'3': '0123abcd'}", "not in editions"),
        ("steps", f"- {{cite: '3', step: 1dB, {REASON}}}", "either 'frequency' or 'offset'"),
    ],
)
def test_a_faulty_entry_is_refused_with_its_line(tmp_path, name, content, cause):
    tables = Tables()
    for edition in (OLD, NEW):
        tables.add("editions", "here", id=edition)
    (tmp_path / f"{name}.yaml").write_text(content, encoding="utf-8")
    with pytest.raises(DataError, match=rf"{name}\.yaml:\d: .*{cause}"):
        waivers.add(tables, tmp_path)
