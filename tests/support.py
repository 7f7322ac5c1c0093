"""What several test modules share."""

from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SHARED = ROOT.parent / "shared"
OLD, NEW = "2017-04-17", "2026-03-25"

needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(),
    reason="the law's texts, the acceptance cases and the real traces are not beside the repository",
)
