import gzip
import statistics
import tempfile
from pathlib import Path

from processes import timed

from browser import chromium, hosted
from jpspur.publish.site.examples import presets

FRAME_MS, BUDGET_KB = 16, 150
# The masks with the most stretches, beside the presets.
HEAVIEST = (
    "system=inmarsat-mobile-iot&frequency=1640MHz&bandwidth=200kHz",
    "system=inmarsat-mobile-gsps&frequency=1640MHz",
)
# Both the power and the frequency move, so that the levels, the ranges and the charts all change.
TYPE_AND_LAY_OUT = """async () => {
  const [power, frequency] = ["power", "frequency"].map((name) => document.getElementById(`fact-${name}`));
  const [megahertz, times] = [parseFloat(frequency.value), []];
  for (let step = 0; step < 30; step++) {
    const start = performance.now();
    power.value = `${10 + step}mW`;
    frequency.value = `${(megahertz + step / 1000).toFixed(4)}MHz`;
    power.dispatchEvent(new Event("input", { bubbles: true }));
    document.body.offsetHeight;
    times.push(performance.now() - start);
    await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
  }
  if (!document.querySelector("#answer table")) throw new Error("there was no answer to time");
  return times;
}"""


def measure():
    with tempfile.TemporaryDirectory() as name:
        site = Path(name) / "site"
        timed(["-m", "jpspur", "build", site])
        files = [site / "ja/assets/rows.json", *site.glob("ja/assets/scripts/*/*.js")]
        size = sum(len(gzip.compress(path.read_bytes())) for path in files) / 1000
        with hosted(site) as url, chromium() as browser:
            page, medians = browser.new_page(), []
            page.goto(f"{url}ja/")
            for preset in presets():
                page.select_option("#preset", preset.id)
                medians.append(statistics.median(page.evaluate(TYPE_AND_LAY_OUT)))
            for facts in HEAVIEST:
                page.goto(f"{url}ja/?{facts}")
                page.locator("#answer table").first.wait_for()
                medians.append(statistics.median(page.evaluate(TYPE_AND_LAY_OUT)))
    return [
        (
            "calculator update with layout, typical transmitter, against a frame",
            statistics.median(medians),
            FRAME_MS,
            "ms",
            1,
        ),
        ("calculator update with layout, slowest transmitter, against a frame", max(medians), FRAME_MS, "ms", 1),
        ("calculator's script and data, gzipped, against the budget", size, BUDGET_KB, "kB", 1),
    ]
