"""Read-only access to the database that ships in the package."""

import sqlite3
from math import inf
from typing import Any

from jpspur import resources
from jpspur.intervals import Interval
from jpspur.text import Text

# For a table with dates, in a query that binds :edition.
IN_EDITION = "valid_from <= :edition AND (valid_to IS NULL OR :edition < valid_to)"


def connect(path: str = resources.DATABASE) -> sqlite3.Connection:
    """Rows come as `sqlite3.Row`. The caller closes it."""
    escaped = path.replace("%", "%25").replace("?", "%3f").replace("#", "%23")
    # An empty authority, so that a network path is not taken for a host.
    prefix = "file://" if escaped.startswith("/") else "file:"
    try:
        connection = sqlite3.connect(f"{prefix}{escaped}?mode=ro&immutable=1", uri=True)
    except sqlite3.OperationalError:
        raise FileNotFoundError(2, "the database is missing; install jpspur again", path) from None
    connection.row_factory = sqlite3.Row
    return connection


def text(row: Any, column: str) -> Text:
    """The pair of columns `column_ja` and `column_en`."""
    return Text(row[f"{column}_ja"], row[f"{column}_en"])


def intervals(connection: sqlite3.Connection) -> dict[str, Interval]:
    """Every band and power tier, by id."""
    rows = connection.execute(
        "SELECT id, low_hz, high_hz, low_closed, high_closed FROM bands"
        " UNION ALL SELECT id, low_w, high_w, low_closed, high_closed FROM power_tiers"
    )
    return {
        name: Interval(-inf if low is None else low, inf if high is None else high, bool(low_in), bool(high_in))
        for name, low, high, low_in, high_in in rows
    }
