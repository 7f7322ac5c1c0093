"""`trace`, `check` and `limit-line` as a user runs them, and the report."""

import hashlib
import json
import re
from pathlib import Path

import numpy as np
import pytest

from jpspur import Transmitter
from jpspur.cli import trace as trace_command
from jpspur.measure import Trace, check, render_report
from jpspur.measure.chart import charts

# Clause 41 allows 0 dBm; the example's third harmonic is -42.8 dBm before the attenuator is counted.
FACTS = ["--system", "amateur", "--frequency", "7.1MHz", "--power", "100W", "--bandwidth", "3kHz"]


@pytest.fixture(autouse=True)
def example(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, output, _ = run("trace", "--example", "sweep.csv")
    assert status == 0
    assert "made up" in output


def test_the_example_passes_over_the_whole_customary_range(run):
    status, output, errors = run("check", "sweep.csv", *FACTS, "--offset", "40")
    assert (status, errors) == (0, "")
    assert output.startswith("PASS")
    assert re.search(r"21\.3 MHz +3 +-2\.80 +0\.00 +\+2\.80 +pass .* 41", output)
    for words in ("is covered", "made up", "edition 2026-03-25"):
        assert words in output
    assert "Warnings" not in output


def test_exit_status_and_json_follow_the_verdict(run):
    status, output, _ = run("check", "sweep.csv", *FACTS, "--offset", "43", "--json")
    answer = json.loads(output)
    assert (status, answer["verdict"], answer["edition"]) == (1, "fail", "2026-03-25")
    assert (answer["worst"]["frequency_hz"], answer["worst"]["margin_db"]) == (21_300_000, -0.2)
    Path("bare.csv").write_text("MHz,dBm\n14.2,-20\n14.21,-30\n", encoding="ascii")
    assert run("check", "bare.csv", *FACTS)[0] == 3
    assert run("check", "*.csv", *FACTS, "--rbw", "10kHz")[0] == 0


@pytest.mark.parametrize(
    ("arguments", "why"),
    [
        (["missing.csv"], "missing.csv"),
        (["sweep.csv", "--offset", "30", "--offset", "10"], "given twice"),
        (["sweep.csv", "--offset", ""], "decibels"),
        (["sweep.csv", "--trace", "9"], "no trace 9"),
        (["sweep.csv", "--report", "sweep.csv"], "is an input"),
        (["sweep.csv", "--report", "mine.csv"], "left as it is"),
    ],
)
def test_bad_input_is_one_line_and_loses_nothing(arguments, why, run):
    Path("mine.csv").write_bytes(b"my data")
    before = Path("sweep.csv").read_bytes()
    status, output, errors = run("check", *arguments, *FACTS)
    assert (status, output, errors.count("\n")) == (2, "", 1)
    assert why in errors
    assert (Path("sweep.csv").read_bytes(), Path("mine.csv").read_bytes()) == (before, b"my data")


def test_the_example_never_overwrites_another_file(run):
    assert run("trace", "--example", "sweep.csv")[0] == 0
    Path("sweep.csv").write_bytes(b"my data")
    assert run("trace", "--example", "sweep.csv")[0] == 2
    assert Path("sweep.csv").read_bytes() == b"my data"


def test_a_long_reading_shows_progress_on_standard_error(run, monkeypatch):
    monkeypatch.setattr(trace_command, "_PATIENCE", {True: 0, False: 0})
    _, output, errors = run("trace", "sweep.csv", "--json")
    percents = [int(percent) for percent in re.findall(r"([0-9]+)%", errors)]
    assert percents == sorted(percents)
    assert percents[0] < percents[-1] == 100
    assert len(json.loads(output)["traces"]) == 4


@pytest.mark.parametrize(("lang", "words"), [("en", ["PASS", "Assumptions"]), ("ja", ["適合", "前提", "架空"])])
def test_the_report_stands_alone_and_holds_the_evidence(lang, words, run):
    Path("loss.csv").write_text("MHz,dB\n0,0\n1000,1\n", encoding="ascii")
    run("check", "sweep.csv", *FACTS, "--offset", "40", "--loss", "loss.csv", "--report", "r.html", "--lang", lang)
    page = Path("r.html").read_text(encoding="utf-8")
    checksums = [hashlib.sha256(Path(name).read_bytes()).hexdigest() for name in ("sweep.csv", "loss.csv")]
    for expected in (*words, *checksums, f'<html lang="{lang}">', "2026-03-25", "100 W", "40 dB", "21.3 MHz"):
        assert expected in page
    assert page.count("<svg") == 2
    assert not re.search(r"<script|https?:|src=|url\(|Text\(", page)


def test_a_name_stays_text_in_the_report():
    trace = Trace([14.2e6], [-20], rbw=10e3, name="<script>{{ 7 * 7 }}</script>")
    page = render_report(check(trace, Transmitter("amateur", "7.1MHz", power="100W", bandwidth="3kHz")))
    assert "<script" not in page
    assert "&lt;script&gt;{{ 7 * 7 }}" in page


def test_the_chart_of_a_long_trace_is_small_and_keeps_its_one_peak():
    hertz, dbm = 31e6 + 1e3 * np.arange(300_000), np.full(300_000, -80.0)
    dbm[123_457] = 5
    result = check(Trace(hertz, dbm, rbw=100e3), Transmitter("amateur", "7.1MHz", power="100W", bandwidth="3kHz"))
    chart = charts(result)["whole"]
    heights = [float(y) for y in re.findall(r" ([0-9.]+)", chart.traces[0])]
    assert len(heights) < 2000
    assert min(heights) == chart.marks[0].y


def test_limit_line_keeps_the_file_apart_from_what_is_said_of_it(run):
    status, output, errors = run("limit-line", *FACTS, "--format", "tinysa")
    assert status == 0
    assert re.fullmatch(r"([0-9]+, -?[0-9.]+ \r\n){2,6}", output)
    assert "edition 2026-03-25" in errors
    assert run("limit-line", *FACTS, "--format", "tinysa", "-o", "line.tbl")[1] == ""
    assert Path("line.tbl").read_bytes() == output.encode()
    assert "tinysa-ultra" in run("limit-line", *FACTS, "--format", "hp")[2]
