"""The audit's waivers."""

from pathlib import Path

from jpspur_compiler.tables import Tables


def add(tables: Tables, data: Path) -> None:
    return
