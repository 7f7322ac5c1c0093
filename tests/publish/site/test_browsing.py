import pytest
from playwright.sync_api import expect

from support import OLD

SEARCHES = {
    "アマチュア局": "systems/amateur/",
    "船舶": "systems/ship/",
    "小電力データ通信": "systems/low-power-data/",
    "９２０ＭＨｚ": "clauses/25/",
    "50µW": "clauses/2/",
    "50μW": "clauses/2/",
    "50uW": "clauses/2/",
    "LoRa": "systems/low-power/",
    "clause 41": "clauses/41/",
    "clause 4": "clauses/4/",
    "第41項": "clauses/41/",
    "旧スプリアス": "guides/old-standard/",
}
KINDS_OF_PAGE = (
    *("", "?system=inmarsat-mobile-iot&frequency=1640MHz&bandwidth=200kHz", "clauses/", "clauses/2/", "clauses/29/"),
    *(f"clauses/{OLD}/37/", "systems/", "systems/low-power-data/", "spectrum/", "precedence/", "changes/", "readings/"),
    *("downloads/", "guides/domains/", "guides/notices/", "manual/commands/", "manual/dictionary/"),
)


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_search_finds_the_right_page_first(visit, site_url, lang):
    page = visit(f"{lang}/spectrum/")
    box, found = page.locator(".md-search__input"), page.locator(".md-search-result__link")
    box.click()
    for query, path in SEARCHES.items():
        box.fill("zzzzzz")
        box.press("End")
        expect(found).to_have_count(0, timeout=15000)
        box.fill(query)
        box.press("End")
        expect(found.first).to_have_attribute("href", f"{site_url}{lang}/{path}", timeout=15000)


def test_the_language_switch_keeps_the_page_the_facts_and_the_anchor(visit, site_url):
    page = visit("ja/clauses/29/#p29-9")
    page.click(".language-switch")
    assert page.url == f"{site_url}en/clauses/29/#p29-9"
    page = visit("en/?system=DECT&frequency=1899.072MHz")
    page.fill("#fact-bandwidth", "1728kHz")
    page.click(".language-switch")
    expect(page.locator("#fact-system")).to_have_value("広帯域デジタルコードレス電話")
    expect(page.locator("#fact-bandwidth")).to_have_value("1728kHz")


@pytest.mark.parametrize(("locale", "lang"), [("ja-JP", "ja"), ("en-GB", "en"), ("de-DE", "en")])
def test_the_root_leads_to_the_readers_language(visit, site_url, locale, lang):
    expect(visit("?system=ham", locale=locale)).to_have_url(f"{site_url}{lang}/?system=ham")


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_no_page_scrolls_sideways_on_a_phone(visit, site_url, lang):
    page = visit(f"{lang}/", width=375)
    for path in KINDS_OF_PAGE:
        page.goto(f"{site_url}{lang}/{path}")
        page.locator("h1").wait_for()
        if not path.endswith("/"):
            page.locator("#answer table").first.wait_for()
        page.evaluate("document.querySelectorAll('article details').forEach((fold) => (fold.open = true))")
        assert page.evaluate("document.documentElement.scrollWidth") <= 375, path


def test_a_clause_reads_without_javascript(visit):
    page = visit("en/clauses/41/", java_script_enabled=False)
    expect(page.locator("table.law").first).to_contain_text("50 μW [-13.01 dBm]")
    expect(page.locator("svg.plot").first).to_be_visible()


def test_both_themes(visit):
    def brightness(scheme):
        colour = visit("en/", color_scheme=scheme).evaluate("getComputedStyle(document.body).backgroundColor")
        return int(colour.split("(")[1].split(",")[0])

    assert brightness("dark") < 80 < 200 < brightness("light")
