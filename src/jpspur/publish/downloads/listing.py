"""The index page of downloads/, since a static host lists no folder."""

from collections.abc import Mapping
from pathlib import Path

import jinja2

from jpspur.publish.dataset import Dataset
from jpspur.publish.downloads import FILES


def page(data: Dataset, files: Mapping[str, bytes]) -> bytes:
    template = Path(__file__).with_name("index.html").read_text(encoding="utf-8")
    environment = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True)
    return environment.from_string(template).render(data=data, listed=FILES, files=files).encode()
