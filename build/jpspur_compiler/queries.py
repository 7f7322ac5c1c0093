"""The canned queries."""

from jpspur_compiler.tables import Tables


def add(tables: Tables) -> None:
    return
