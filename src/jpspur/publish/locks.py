"""Locks between processes. SQLite's work alike on every system, and go when their process does."""

import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path


def _take(connection: sqlite3.Connection, path: Path, shared: bool) -> bool:
    try:
        connection.execute("PRAGMA journal_mode = MEMORY")
        connection.execute("BEGIN" if shared else "BEGIN EXCLUSIVE")
        connection.execute("SELECT count(*) FROM sqlite_master").fetchall()
    except sqlite3.DatabaseError as error:
        connection.rollback()
        if error.sqlite_errorcode in (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CORRUPT):
            # A lock is an empty file; whatever is in this one is damage.
            path.write_bytes(b"")
        elif error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
            raise OSError(None, str(error), str(path)) from None
        return False
    return True


@contextmanager
def locked(path: Path, waiting: Callable[[], None], *, shared: bool = False) -> Iterator[None]:
    """Calls `waiting` once if another process keeps it waiting; that may raise, to give up."""
    try:
        connection = sqlite3.connect(path, timeout=0, isolation_level=None)
    except sqlite3.OperationalError as error:
        raise OSError(None, str(error), str(path)) from None
    with closing(connection):
        tries = 0
        while not _take(connection, path, shared):
            if (tries := tries + 1) == 2:
                waiting()
            time.sleep(0.05)
        yield
