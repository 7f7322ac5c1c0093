"""Sets up a private environment in .venv, then serves, tests or runs any jpspur command.

python run.py serve
python run.py test [PYTEST OPTIONS]
python run.py bench [GROUP ...]
python run.py screenshot
python run.py limit --system amateur --frequency 7.1MHz --power 100W
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Installing compiles the database, so a change to any of these calls for installing again.
INPUTS = ("pyproject.toml", "data/**/*.yaml", "schema/*", "build/**/*.py")
OLDEST_PYTHON = (3, 11)
DEVELOPMENT_TASKS = {
    "test": ["-m", "pytest", "--numprocesses=auto", "--dist=loadfile"],
    "bench": ["tests/benchmarks"],
    "screenshot": ["tests/screenshot.py"],
}


def install(*, for_development: bool) -> None:
    digest = hashlib.sha256(str(ROOT).encode())
    for path in sorted(path for pattern in INPUTS for path in ROOT.glob(pattern)):
        digest.update(path.name.encode() + path.read_bytes())
    stamps = [ENVIRONMENT / name for name in ("installed-dev", "installed")[: 1 if for_development else 2]]
    is_current = any(stamp.exists() and stamp.read_bytes() == digest.digest() for stamp in stamps)
    if is_current and PYTHON.exists() and (ROOT / "src" / "jpspur" / "jpspur.db").exists():
        return
    print("Installing into .venv / .venv にインストールしています", file=sys.stderr, flush=True)
    if not any(PYTHON.parent.glob("pip*")):
        venv.create(ENVIRONMENT, with_pip=True)
    target = ".[dev]" if for_development else "."
    command = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", target]
    if subprocess.call(command, cwd=ROOT):
        sys.exit("The installation failed; see pip's message above. / インストールに失敗しました。")
    stamps[-1].write_bytes(digest.digest())


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("jpspur needs Python 3.11 or later. / Python 3.11 以降が必要です。")
    task = DEVELOPMENT_TASKS.get(arguments[0]) if arguments else None
    install(for_development=task is not None)
    command = [*task, *arguments[1:]] if task else ["-m", "jpspur", *arguments]
    with subprocess.Popen([str(PYTHON), *command], cwd=ROOT if task else None) as process:
        while True:
            try:
                return process.wait()
            except KeyboardInterrupt:
                # The command got the same Ctrl-C, and ends in its own time.
                continue


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
