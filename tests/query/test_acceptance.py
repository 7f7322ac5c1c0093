"""The outside cases of both editions, through their own runner and the `batch` command."""

import os
import subprocess
import sys

import pytest

from support import NEW, OLD, SHARED, needs_shared


@needs_shared
@pytest.mark.parametrize("edition", [OLD, NEW])
def test_every_case_agrees(edition):
    folder = SHARED / "acceptance"
    cases = folder / f"cases-{edition}.jsonl"
    count = len(cases.read_text(encoding="utf-8").splitlines())
    command = [sys.executable, folder / "run.py", cases, sys.executable, "-m", "jpspur"]
    environment = {**os.environ, "PYTHONUTF8": "1"}
    result = subprocess.run(command, capture_output=True, encoding="utf-8", env=environment, check=False)
    assert result.returncode == 0, result.stdout + result.stderr
    assert result.stdout.strip() == f"{count} of {count} cases agree"
