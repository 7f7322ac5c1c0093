"""Remakes the pictures of the calculator that the READMEs show."""

import subprocess
import sys
import tempfile
from pathlib import Path

from browser import chromium, hosted
from jpspur.text import LANGUAGES
from support import ROOT

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        site = Path(name) / "site"
        subprocess.run([sys.executable, "-m", "jpspur", "build", site], check=True)
        with hosted(site) as url, chromium() as browser:
            page = browser.new_page(viewport={"width": 1280, "height": 820})
            for lang in LANGUAGES:
                page.goto(f"{url}{lang}/")
                page.locator("svg.plot").first.wait_for()
                page.screenshot(path=ROOT / "docs" / "images" / f"calculator-{lang}.png")
