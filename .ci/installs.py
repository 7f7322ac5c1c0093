"""Installs the wheel, the sdist and a git URL in new environments, and serves each from another folder."""

import json
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx

ROOT = Path(__file__).resolve().parents[1]
ROUTES = {
    "/ja/": "計算機".encode(),
    "/en/": b"Calculator",
    "/en/manual/commands/": b"limit-line",
    "/datasette/jpspur": b"limits",
    "/downloads/jpspur.db": b"SQLite format 3",
}


def try_out(name: str, requirement: str, scratch: Path) -> None:
    folder = scratch / f"{name} 作業"
    folder.mkdir()
    scripts = scratch / name / ("Scripts" if os.name == "nt" else "bin")
    subprocess.run([sys.executable, "-m", "venv", scripts.parent], check=True)
    subprocess.run([scripts / "pip", "install", "--quiet", "--disable-pip-version-check", requirement], check=True)
    settings = {"cwd": folder, "env": os.environ | {"JPSPUR_CACHE": str(folder / "cache"), "JPSPUR_LANG": "en"}}
    facts = ["--system", "amateur", "--frequency", "7.1MHz", "--power", "100W", "--bandwidth", "3kHz"]
    answer = subprocess.check_output([scripts / "jpspur", "limit", *facts, "--at", "14.2MHz", "--json"], **settings)
    assert json.loads(answer)["points"][0]["limits"][0]["dbm"] == 0
    assert list(scripts.parent.rglob("jpspur/py.typed"))
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    with subprocess.Popen([scripts / "jpspur", "serve", "--port", "0"], **streams, **settings) as server:
        try:
            said = []
            for line in server.stdout:
                said.append(line)
                if "Serving at" in line:
                    break
            assert "Serving at" in said[-1], said
            with httpx.Client(base_url=said[-1].split()[2], timeout=60, trust_env=False) as client:
                for route, expected in ROUTES.items():
                    assert expected in client.get(route).raise_for_status().content, route
        finally:
            server.terminate()
    print(f"{name}: installed, and served {', '.join(ROUTES)}")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        # Away from the checkout, whose own build/ folder would shadow the tool.
        subprocess.run([sys.executable, "-m", "build", "--outdir", "dist", ROOT], cwd=scratch, check=True)
        ways = {
            "wheel": str(next(scratch.glob("dist/*.whl"))),
            "sdist": str(next(scratch.glob("dist/*.tar.gz"))),
            "git": f"git+{ROOT.as_uri()}",
        }
        with ThreadPoolExecutor() as pool:
            list(pool.map(lambda way: try_out(*way, scratch), ways.items()))


if __name__ == "__main__":
    main()
