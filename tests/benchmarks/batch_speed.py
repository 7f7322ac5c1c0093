import csv
import tempfile
from itertools import cycle, islice
from pathlib import Path

from processes import compiled, timed

from jpspur.query.transmitter import FACTS
from random_transmitters import random_facts

_UNITS = {"frequency": "Hz", "power": "W"}


def _cell(fact, value):
    if isinstance(value, list):
        return " ".join(value)
    return value if isinstance(value, str) else f"{value!r}{_UNITS.get(FACTS[fact].kind, '')}"


def measure():
    """The transmitters repeat only after 2,000 rows, far beyond what `batch` remembers."""
    rows = [{fact: _cell(fact, value) for fact, value in facts.items()} for facts in random_facts(8, 2000)]
    with tempfile.TemporaryDirectory() as folder:
        results = []
        for count in (10, 10_000, 100_000, 10_000):
            path = Path(folder) / "rows.csv"
            with path.open("w", encoding="utf-8", newline="") as file:
                writer = csv.DictWriter(file, [*FACTS, "at"])
                writer.writeheader()
                writer.writerows({**row, "at": "1GHz"} for row in islice(cycle(rows), count))
            results.append(timed(["-m", "jpspur", "batch", path], compiled(folder)))
    _, before, long, after = results
    return [
        ("batch of 100,000 rows, against 10,000: time", long[0], (before[0] + after[0]) / 2, "s", 11),
        ("batch of 100,000 rows, against 10,000: memory", long[1], before[1], "MB", 1.2),
    ]
