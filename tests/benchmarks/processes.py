"""Whole processes, timed."""

import os
import subprocess
import sys
import time
from pathlib import Path


def timed(arguments, environment=None):
    """Seconds and peak megabytes of Python with these arguments. Where the system tells no memory, NaN."""
    start = time.perf_counter()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([sys.executable, *map(str, arguments)], env=environment, **quiet) as process:
        megabytes = float("nan")
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return time.perf_counter() - start, megabytes


def compiled(folder):
    """An environment in which both sides run from compiled modules, as an installed package does."""
    return {**os.environ, "PYTHONPYCACHEPREFIX": str(Path(folder) / "compiled"), "PYTHONDONTWRITEBYTECODE": ""}
