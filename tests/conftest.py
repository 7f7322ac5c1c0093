"""Compiles the data before the tests, so that they never see a stale database."""

from pathlib import Path

import pytest

from jpspur import resources
from jpspur.cli import main
from jpspur_compiler import compile_database

DATA = Path(__file__).parents[1] / "data"


def pytest_configure(config):
    if not hasattr(config, "workerinput"):
        compile_database(DATA, Path(resources.DATABASE))


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setenv("JPSPUR_LANG", "en")


@pytest.fixture
def run(capsys):
    """Runs the command in this process; gives its status, output and errors."""

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return (status, *capsys.readouterr())

    return run
