"""Whole processes, timed."""

import os
import subprocess
import sys
from pathlib import Path

# A child starts with its parent's peak memory as its own, so a small process stands between.
_LAUNCHER = """
import os, subprocess, sys, time
start = time.perf_counter()
process = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
if hasattr(os, "wait4"):
    _, status, usage = os.wait4(process.pid, 0)
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
else:
    status, megabytes = process.wait(), float("nan")
print(time.perf_counter() - start, megabytes)
sys.exit(status != 0)
"""


def timed(arguments, environment=None):
    """Seconds and peak megabytes of Python with these arguments. Where the system tells no memory, NaN."""
    command = [sys.executable, "-S", "-c", _LAUNCHER, sys.executable, *map(str, arguments)]
    return tuple(map(float, subprocess.check_output(command, env=environment).split()))


def compiled(folder):
    """An environment in which both sides run from compiled modules, as an installed package does."""
    return {**os.environ, "PYTHONPYCACHEPREFIX": str(Path(folder) / "compiled"), "PYTHONDONTWRITEBYTECODE": ""}
