"""Where the files that ship with the package are."""

from os.path import dirname, join
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pathlib import Path

# A string, because importing pathlib would slow every command's start.
DATABASE = join(dirname(__file__), "jpspur.db")  # noqa: PTH118, PTH120


def folder(name: str) -> "Path":
    """`site`, `docs` or `schema`: inside an installed wheel, or at the top of a checkout."""
    from pathlib import Path

    package = Path(__file__).parent
    packaged = package / "bundled" / name
    return packaged if packaged.is_dir() else package.parents[1] / name
