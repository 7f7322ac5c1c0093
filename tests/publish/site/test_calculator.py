import csv
import json
from urllib.parse import parse_qs, quote, urlsplit

import pytest
from playwright.sync_api import expect

from jpspur.publish.site.examples import presets
from support import NEW, OLD

LORA = "system=low-power&frequency=923.2MHz&power=20mW&bandwidth=200kHz&unit_channel=200kHz"


def levels(page):
    return page.locator("#answer table.limits").first.locator(".level strong")


def address(page):
    return parse_qs(urlsplit(page.url).query)


def test_it_answers_as_one_types_and_keeps_the_facts_in_the_address(visit):
    page = visit("en/?system=amateur&frequency=7.1MHz&bandwidth=3kHz")
    expect(page.locator("#answer .callout.needs")).to_contain_text("Mean power")
    page.fill("#fact-power", "１００Ｗ")
    expect(levels(page)).to_have_text(["10 dBm", "0 dBm"])
    expect(page.locator("#answer")).to_contain_text("fc ± 10 kHz")
    page.fill("#fact-power", "1W")
    # At 1 W the rule is 50 μW, and not 50 dBc.
    expect(levels(page)).to_have_text(["-10 dBm", "-13.01 dBm"])
    assert address(page) == {
        "system": ["amateur"],
        "frequency": ["7.1MHz"],
        "power": ["1W"],
        "bandwidth": ["3kHz"],
        "edition": [NEW],
    }
    page.reload()
    expect(levels(page)).to_have_text(["-10 dBm", "-13.01 dBm"])


def test_the_picker_works_by_keyboard_and_drops_the_presets_facts(visit):
    page = visit("ja/")
    page.focus("#preset")
    page.keyboard.press("Tab")
    page.keyboard.type("ブルート")
    expect(page.locator("#system-options [role=option]")).to_have_count(1)
    page.keyboard.press("Enter")
    expect(page.locator("#fact-system")).to_have_value("小電力データ通信システム")
    expect(page.locator("#fact-bandwidth")).to_have_value("")
    page.keyboard.press("Tab")
    page.keyboard.type("2402MHz")
    expect(page.locator(".governing")).to_contain_text("26")


def test_it_asks_only_for_the_facts_that_matter(visit):
    page = visit("en/?system=low-power&frequency=422MHz")
    expect(page.locator("#fact-frequency")).to_be_visible()
    expect(page.locator("#fact-unit_channel")).to_be_hidden()
    page.fill("#fact-frequency", "923.2MHz")
    expect(page.locator("#fact-unit_channel")).to_be_visible()
    expect(page.locator("#fact-eirp")).to_be_hidden()
    page.check("#all-facts")
    expect(page.locator("#fact-eirp")).to_be_visible()


def test_every_preset_settles_its_answer_and_cites_its_bandwidth(visit):
    page = visit("en/")
    for preset in presets():
        page.select_option("#preset", preset.id)
        expect(page.locator("#answer")).to_contain_text(preset.source.en)
        assert levels(page).count() > 0
        assert page.locator("#answer .callout:is(.needs, .error)").count() == 0, preset.id


def test_the_edition_switch(visit):
    page = visit("en/?system=Wi-Fi&frequency=6025MHz&power=100mW&eirp=200mW&bandwidth=160MHz")
    expect(page.locator(".governing")).to_contain_text("29")
    page.select_option("#fact-edition", OLD)
    expect(page.locator(".callout.warning").last).to_contain_text(f"Edition {NEW} names this band")
    page.click(".governing a")
    assert page.url.endswith(f"/en/clauses/{OLD}/2/#p2-1")


def test_a_clause_that_gives_only_guidance_is_not_said_to_govern(visit):
    page = visit("en/?system=radar-ship-9ghz&frequency=9410MHz&power=10W&bandwidth=40MHz")
    expect(page.locator(".governing a")).to_have_text(["2(1): General limits"])


def test_bad_input_takes_the_last_answer_off_the_page(visit):
    page = visit("en/")
    page.fill("#fact-power", "20MW")
    expect(page.locator("#about-power")).to_contain_text("milliwatts or megawatts")
    expect(page.locator("#answer table")).to_have_count(0)


@pytest.mark.parametrize("name", ["system", "frequency", "edition", "emission", "flags", "at", "<i>x</i>"])
def test_text_from_the_address_stays_text(visit, name):
    facts = {"system": "amateur", "frequency": "7.1MHz", name: "<i>x</i>"}
    page = visit("en/?" + "&".join(f"{quote(key)}={quote(value)}" for key, value in facts.items()))
    expect(page.locator("#answer .callout").first).to_contain_text("<i>x</i>", ignore_case=True)
    assert page.locator("#calculator i").count() == 0


def test_stretches_without_a_number_look_different(visit):
    fills = set()
    for facts, kind in (
        ("system=LTE&frequency=2GHz&bandwidth=20MHz", "delegated"),
        ("system=sart&frequency=9.4GHz&bandwidth=20MHz", "exempt"),
        ("system=Wi-Fi&frequency=2437MHz&bandwidth=20MHz", "unspecified"),
        ("system=Wi-Fi&frequency=2437MHz&bandwidth=20MHz", "in_band"),
        ("system=other&frequency=100MHz", "needs"),
    ):
        band = visit(f"en/?{facts}").locator(f".plot rect.{kind}").first
        fills.add(band.evaluate("(band) => getComputedStyle(band).fill"))
    assert len(fills) == 5


def test_an_open_fold_follows_the_answer(visit):
    page = visit("en/?system=amateur&frequency=7.1MHz&power=100W&bandwidth=3kHz")
    page.click("summary:has-text('The mask by frequency')")
    expect(page.locator("#answer details[open]")).to_contain_text("up to 7.09 MHz")
    page.fill("#fact-frequency", "14.1MHz")
    expect(page.locator("#answer details[open]")).to_contain_text("up to 14.09 MHz")


def test_a_redrawn_answer_is_the_one_that_a_fresh_page_draws(visit):
    page = visit("en/?system=inmarsat-ship-c&frequency=1640MHz")
    page.select_option("#preset", "lora")
    page.fill("#fact-bandwidth", "400kHz")
    shape = """() => [...document.querySelectorAll("#answer *")].map((node) =>
      [node.localName, node.textContent, ...[...node.attributes].map((each) => `${each.name}=${each.value}`).sort()])"""
    redrawn = page.evaluate(shape)
    page.reload()
    page.locator("#answer table").first.wait_for()
    assert page.evaluate(shape) == redrawn


def test_downloads(visit):
    page = visit(f"ja/?{LORA}&at=1846.4MHz")
    with page.expect_download() as saved:
        page.click("#do-json")
    assert json.loads(saved.value.path().read_bytes())["points"][0]["limits"][0]["dbm"] == -30
    with page.expect_download() as saved:
        page.click("#do-csv")
    rows = list(csv.DictReader(saved.value.path().read_text("utf-8-sig").splitlines()))
    assert (rows[0]["status"], rows[0]["dbm"], "2026-04-03" in rows[0]["notice"]) == ("unspecified", "", True)
    assert [rows[-1][key] for key in ("start_hz", "dbm", "expression")] == ["1215000000", "-30", "'-30 dBm"]


def test_the_printed_page_has_the_facts_and_no_form(visit):
    page = visit(f"en/?{LORA}")
    page.emulate_media(media="print")
    expect(page.locator("#answer .facts")).to_contain_text("923.2 MHz")
    expect(page.locator("#answer .notice")).to_be_visible()
    expect(page.locator("#calculator form")).to_be_hidden()
    expect(page.locator("#do-print")).to_be_hidden()
