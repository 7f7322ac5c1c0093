import statistics
import tempfile
import time
from pathlib import Path

from processes import timed

from jpspur.publish.site.mkdocs import running_mkdocs
from jpspur.publish.site.sources import write_sources
from jpspur.text import LANGUAGES

ROUNDS = 3


def _mkdocs_alone(configs):
    start = time.perf_counter()
    for config in configs:
        with running_mkdocs(config) as wait:
            wait()
    return time.perf_counter() - start


def measure():
    """The baseline is MkDocs on the Markdown of one language and then of the other, already written."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        configs = [write_sources(folder / lang, folder / f"site-{lang}", lang, None) for lang in LANGUAGES]
        rounds = [(timed(["-m", "jpspur", "build", folder / f"{n}"])[0], _mkdocs_alone(configs)) for n in range(ROUNDS)]
    return [("build, against MkDocs alone", *map(statistics.median, zip(*rounds, strict=True)), "s", 1.5)]
