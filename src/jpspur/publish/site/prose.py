"""The pages that are written and not generated: the guides, whose figures the resolver fills in, and the manual."""

from pathlib import Path

from jpspur import resources
from jpspur.publish.site.examples import Example, example_of
from jpspur.publish.site.pages import Page, Renderer
from jpspur.query.transmitter import Transmitter
from jpspur.text import Lang

# The manual's first pages; any other follows by name.
_MANUAL_ORDER = ("commands", "python", "measuring", "sql", "dataset", "dictionary", "data", "limits")


def _page(path: str, markdown: str, boost: float) -> Page:
    heading, _, body = markdown.lstrip().partition("\n")
    return Page(path, heading.removeprefix("# ").strip(), body, boost=boost)


def _example(**facts: str) -> Example:
    return example_of(Transmitter.from_facts(facts))


def guides(render: Renderer) -> list[Page]:
    pages = []
    for source in sorted((resources.folder("site") / "guides" / render.lang).glob("*.md")):
        # The number in a file's name gives the order.
        path = f"guides/{source.name.split('-', 1)[1]}"
        markdown = render.body(f"guides/{render.lang}/{source.name}", path, worked=_example)
        pages.append(_page(path, markdown, 0.8))
    return pages


def manual(lang: Lang) -> list[Page]:
    def place(source: Path) -> tuple[int, str]:
        return (*_MANUAL_ORDER, source.stem).index(source.stem), source.stem

    docs = resources.folder("docs")
    pages = []
    for source in sorted(docs.glob("*.md"), key=place):
        twin = docs / lang / source.name
        markdown = (twin if twin.exists() else source).read_text(encoding="utf-8")
        pages.append(_page(f"manual/{source.name}", markdown.replace("](../images/", "](images/"), 0.3))
    return pages
