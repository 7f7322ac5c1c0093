import shutil
from pathlib import Path

import pytest


@pytest.fixture
def data(tmp_path):
    """A copy of a small, valid data folder, free to be spoilt."""
    return Path(shutil.copytree(Path(__file__).parent / "data", tmp_path / "データ"))


@pytest.fixture
def edit(data):
    """Replaces one passage of a file, and gives the line on which it starts."""

    def edit(name, old, new):
        text = (data / name).read_text(encoding="utf-8")
        assert text.count(old) == 1
        (data / name).write_text(text.replace(old, new), encoding="utf-8")
        return text.count("\n", 0, text.index(old)) + 1

    return edit
