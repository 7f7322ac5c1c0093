import json
import math

import pytest

from jpspur import Transmitter, resolve
from jpspur.diff import diff_editions, diff_masks
from support import NEW, OLD


def changes_for(system, frequency, **facts):
    return diff_masks(*(resolve(Transmitter(system, frequency, edition=edition, **facts)) for edition in (OLD, NEW)))


def change_at(changes, hertz):
    return next((change for change in changes if change.span.holds(hertz)), None)


def numbers(changes, kind):
    return [change.number for change in changes if change.kind == kind]


def test_clauses_added_deleted_and_renumbered():
    changes = diff_editions(OLD, NEW)
    assert numbers(changes, "added") == ["19の2", *map(str, range(61, 73))]
    assert numbers(changes, "deleted") == ["35", "46"]
    assert [(c.old_number, c.new_number) for c in changes if c.kind == "renumbered"] == [("61", "73")]
    assert {"29", "51", "52"} <= set(numbers(changes, "changed"))
    assert not {"2", "25", "26"} & {change.number for change in changes}


def test_the_other_way_round_mirrors_it():
    assert numbers(diff_editions(NEW, OLD), "added") == ["35", "46"]
    assert diff_editions(NEW, NEW) == []


def test_a_part_that_only_moved_shows_only_its_number():
    (inmarsat,) = [change for change in diff_editions(OLD, NEW) if change.number == "37"]
    gsps = [each for each in inmarsat.differences if each.old_provision == "37(6)ア"]
    assert [(each.old.en, each.new.en) for each in gsps] == [("37(6)ア", "37(5)ア")]


def test_old_and_new_values_stand_side_by_side():
    (dect,) = [change for change in diff_editions(OLD, NEW) if change.number == "51"]
    assert {(each.old.en.split(",")[0], each.new) for each in dect.differences} == {
        ("-31 dBm", None),
        ("-36 dBm", None),
    }


def test_a_mask_that_became_looser():
    # Clause 18 gave 25 μW; the general table gives 50 μW.
    change = change_at(changes_for("mca", "855MHz", power="1W", bandwidth="8.5kHz"), 1.71e9)
    assert (change.kind, change.comparable) == ("looser", True)
    assert change.db == pytest.approx((10 * math.log10(2),) * 2)


def test_a_mask_that_became_stricter():
    # From the general 50 μW in 1 MHz at the feeder to 0.2 μW as EIRP.
    change = change_at(changes_for("Wi-Fi", "6025MHz", power="10mW", eirp="25mW", bandwidth="20MHz"), 5e9)
    assert (change.kind, change.comparable) == ("stricter", False)
    assert change.db[0] == pytest.approx(10 * math.log10(0.2 / 50))


def test_the_same_figure_measured_elsewhere_is_not_called_unchanged():
    changes = changes_for("Wi-Fi", "5180MHz", bandwidth="19MHz")
    assert change_at(changes, 10e9).kind == "measured_differently"
    assert change_at(changes, 5145e6).kind == "newly_limited"


def test_without_a_bandwidth_each_domain_is_compared():
    changes = changes_for("mca", "855MHz", power="1W")
    moved = {(change.domain, round(change.db[0], 2)) for change in changes}
    assert moved == {("out_of_band", 6.02), ("spurious", 3.01)}


def test_an_unchanged_mask():
    assert changes_for("amateur", "7.1MHz", power="100W", bandwidth="3kHz") == []


def test_the_command(run):
    status, output, _ = run("diff", OLD, NEW, "--details")
    assert status == 0
    assert "61 -> 73  [renumbered]" in output
    assert "-31 dBm" in output
    status, output, _ = run("diff", OLD, NEW, "--system", "mca", "--frequency", "855MHz", "--power", "1W", "--json")
    assert {change["change"] for change in json.loads(output)["changes"]} == {"looser"}
    assert run("diff", OLD, "2030-01-01")[0] == 2
