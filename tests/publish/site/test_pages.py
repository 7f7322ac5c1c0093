"""The built files, read without a browser."""

import gzip
import html
import re
from urllib.parse import unquote, urljoin, urlsplit

import pytest

from jpspur.law import law
from jpspur.publish.site import clause_pages
from jpspur.publish.site.examples import provision_examples
from jpspur.publish.site.links import anchor, clause_address
from jpspur.publish.site.pages import Renderer, wording
from jpspur.query.catalogue import catalogue
from jpspur.query.rulebook import rulebook
from support import NEW, OLD, ROOT

HOST = "http://host/sub/"


@pytest.fixture(scope="module")
def pages(built_site):
    found = (path for path in built_site.rglob("*.html") if path.name != "404.html")
    return {path.relative_to(built_site).as_posix(): path.read_text("utf-8") for path in found}


def test_no_link_is_dead_under_a_sub_path(built_site, pages):
    ids = {path: set(re.findall(r'\bid="([^"]+)"', page)) for path, page in pages.items()}
    files = {path.relative_to(built_site).as_posix() for path in built_site.rglob("*")}
    dead, checked = set(), 0
    for path, page in pages.items():
        for link in set(re.findall(r'<\w+ [^>]*?\b(?:href|src)="([^"]*)"', page)):
            if link.startswith(("https://", "data:")):
                continue
            checked += 1
            url = urlsplit(urljoin(HOST + path, html.unescape(link)))
            target = unquote(url.path).removeprefix("/sub/") + ("index.html" if url.path.endswith("/") else "")
            if target not in files or (url.fragment and unquote(url.fragment) not in ids[target]):
                dead.add((path, link))
    assert checked > 10_000
    assert sorted(dead)[:10] == []


@pytest.mark.parametrize("edition", [OLD, NEW])
def test_every_citation_that_an_answer_can_give_has_one_anchor(pages, edition):
    for provision in rulebook(edition).provisions:
        page = pages[f"ja/{clause_address(provision.clause, edition)}index.html"]
        for cited in {provision.citation, *(row.citation for row in (*provision.rules, *provision.boundaries))}:
            assert page.count(f' id="{anchor(cited)}"') == 1, cited


def test_both_languages_have_every_page(pages):
    ja, en = ({path[3:] for path in pages if path.startswith(lang)} for lang in ("ja/", "en/"))
    assert ja == en
    assert {f"systems/{system.id}/index.html" for system in catalogue().search()} <= ja
    assert len([path for path in ja if re.fullmatch(rf"clauses/{OLD}/\d+/index.html", path)]) == 61
    assert len([path for path in ja if re.fullmatch(r"clauses/\d+(-2)?/index.html", path)]) == 74


def test_every_page_names_the_edition_and_no_template_leaks(pages):
    for path, page in pages.items():
        if path.startswith(("ja/", "en/")):
            assert "2026-04-03" in page, path
            assert not re.search(r"Text\(ja=|&lt;(?:a|span|small) |\{: #|<(?:td|dd|p|small)>None<", page), path


def test_cells_are_merged_as_in_the_law(pages):
    table = re.search(r'<table class="law.*?</table>', pages["en/clauses/41/index.html"], re.S)[0].replace(
        "\u00a0", " "
    )
    merged = [re.sub("<[^>]+>", "", cell) for cell in re.findall(r'<td rowspan="2"[^>]*>(.*?)</td>', table)]
    assert merged == ["the lower of 50 mW [16.99 dBm] and mean power − 40 dB", "50 μW [-13.01 dBm]"]


def test_a_changed_clause_shows_the_other_editions_values(pages):
    # The protected bands of 51(3) exist in 2017 only.
    assert "1892.846" in pages["en/clauses/51/index.html"]
    assert f'href="../../clauses/{OLD}/51/"' in pages["en/clauses/51/index.html"]


def test_every_figure_of_the_rows_is_on_its_page(pages):
    rows = law()
    for clause in rows.clauses(NEW):
        page = html.unescape(pages[f"en/{clause_address(clause['number'], NEW)}index.html"]).replace("\u00a0", " ")
        for provision in rows.of(clause, "provisions", NEW):
            for rule in rows.of(provision, "rules", NEW):
                assert all(term["text_en"] in page for term in rows.terms(rule)), rule["id"]
                assert rows.words("bands", rule["band_id"]).en in page, rule["id"]


@pytest.mark.parametrize("edition", [OLD, NEW])
def test_every_provision_with_a_mask_has_a_chart(edition):
    for provision in rulebook(edition).provisions:
        if any(rule.effect == "limit" for rule in provision.rules):
            assert provision_examples(provision, edition), provision.citation


def test_datasette_is_linked_only_where_there_is_one(pages):
    assert not any("Rows in Datasette" in page for page in pages.values())
    page = next(p for p in clause_pages.pages(Renderer("en", "https://sql.example/d")) if p.path == "clauses/41.md")
    assert f'href="https://sql.example/d/jpspur/limits?edition={NEW}&amp;clause=41"' in page.body


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_the_calculator_is_light(built_site, lang):
    assets = built_site / lang / "assets"
    files = [assets / "rows.json", *(assets / "scripts").glob("*/*.js")]
    assert sum(len(gzip.compress(path.read_bytes())) for path in files) < 150_000


def test_the_wording_has_the_same_fields_in_both_languages():
    for key, text in wording().items():
        assert set(re.findall(r"\{\w+\}", text.ja)) == set(re.findall(r"\{\w+\}", text.en)), key


def test_the_guides_are_in_both_languages():
    ja, en = (sorted(path.name for path in (ROOT / "site" / "guides" / lang).iterdir()) for lang in ("ja", "en"))
    assert ja == en
