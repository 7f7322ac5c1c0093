"""The geometry of a mask's charts. Positions are percentages, so that a chart fills any width."""

import math
from collections.abc import Callable
from typing import NamedTuple

from jpspur.quantities import format_frequency, format_number
from jpspur.query.answer import Answer
from jpspur.ticks import nice_step

_LOWEST_HZ = 9e3
_UNITS = ("Hz", "kHz", "MHz", "GHz", "THz")


class Axis(NamedTuple):
    low: float
    high: float
    ticks: list[tuple[float, str]]
    place: Callable[[float], float]
    # A straight slope bends on a log axis, so it is drawn in this many pieces.
    pieces: int


class Panel(NamedTuple):
    # A key of the wording.
    title: str
    bands: list[tuple[str, str, str]]
    x_ticks: list[tuple[str, str]]
    y_ticks: list[tuple[str, str]]
    edges: list[str]
    paths: dict[str, str]

    @property
    def kinds(self) -> list[str]:
        drawn = {"limited": self.paths["limit"], "guidance": self.paths["guidance"], "edge": self.edges}
        return [kind for kind, is_drawn in drawn.items() if is_drawn] + [kind for kind, _, _ in self.bands]


def percent(share: float) -> str:
    return f"{round(100 * share, 2):g}%"


def _steps(low: float, high: float, step: float) -> list[float]:
    return [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]


def log_axis(low: float, high: float) -> Axis:
    start, stop = math.log10(low), math.log10(high)
    decades = map(int, _steps(max(start, 0), stop, 1))
    ticks = [(10.0**n, "" if n % 2 else f"{10 ** (n % 3)} {_UNITS[n // 3]}") for n in decades]
    return Axis(low, high, ticks, lambda hertz: (math.log10(hertz) - start) / (stop - start), 12)


def _close_up_axis(answer: Answer, edges: list[float]) -> Axis:
    centre = answer.transmitter.frequency
    distances = [abs(edge - centre) for edge in edges if edge != centre]
    near = max(answer.boundary.offset_hz or min(centre / 50, *distances), (answer.necessary_bandwidth or 0) / 2)
    reach = min(1.3 * max([near, *(distance for distance in distances if distance <= 8 * near)]), 0.95 * centre)
    ticks = [
        (centre + offset, f"{'+' * (offset > 0)}{format_frequency(offset)}" if offset else "fc")
        for offset in _steps(-reach, reach, nice_step(reach / 2.5))
    ]
    return Axis(centre - reach, centre + reach, ticks, lambda hertz: (hertz - centre + reach) / (2 * reach), 1)


def _neighbours_axis(centre: float, edges: list[float], close_up: Axis) -> Axis | None:
    """For a mask with steps that are too far for the close-up, and too near for the log axis."""
    between = [
        edge for edge in edges if abs(edge - centre) < 0.4 * centre and not close_up.low <= edge <= close_up.high
    ]
    if len(between) < 3:
        return None
    first, last = min(centre, *between), max(centre, *between)
    low, high = first - (last - first) / 10, last + (last - first) / 10
    ticks = [(hertz, format_frequency(hertz)) for hertz in _steps(low, high, nice_step((high - low) / 4))]
    return Axis(low, high, ticks, lambda hertz: (hertz - low) / (high - low), 1)


def _panel(answer: Answer, axis: Axis, title: str, edges: list[float]) -> Panel:
    clipped = ((stretch, max(stretch.span.low, axis.low), min(stretch.span.high, axis.high)) for stretch in answer.mask)
    visible = [(stretch, start, stop) for stretch, start, stop in clipped if start <= stop]
    levels = [limit.level(f) for stretch, *ends in visible for limit in stretch.limits + stretch.guidance for f in ends]
    least, most = (min(levels) - 8, max(levels) + 8) if levels else (0, 1)
    step = nice_step((most - least) / 5)
    bottom, top = math.floor(least / step) * step, math.ceil(most / step) * step
    paths = {"area": "", "limit": "", "guidance": ""}
    bands: list[tuple[str, str, str]] = []
    for stretch, start, stop in visible:
        is_in_band = stretch.status == "in_band"
        width = max(axis.place(stop) - axis.place(start), 0.005 * is_in_band)
        if (stretch.status != "limited" or stretch.references) and width > 1e-4:
            bands.append(
                ("delegated" if stretch.references else stretch.status, percent(axis.place(start)), percent(width))
            )
        for limit in stretch.limits + stretch.guidance:
            count = axis.pieces if limit.slope_db_per_hz else 1
            points = (start + (stop - start) * index / count for index in range(count + 1))
            line = [f"{1000 * axis.place(f):.1f} {100 * (top - limit.level(f)) / (top - bottom):.1f}" for f in points]
            paths["limit" if limit in stretch.limits else "guidance"] += f"M{'L'.join(line)}"
            if limit in stretch.limits and width > 1e-4:
                paths["area"] += f"M{'L'.join(line)}V100H{line[0].split()[0]}Z"
    x_ticks = [(percent(axis.place(hertz)), name) for hertz, name in axis.ticks]
    y_ticks = [(percent((top - dbm) / (top - bottom)), format_number(dbm, 1)) for dbm in _steps(bottom, top, step)]
    shown_edges = [percent(axis.place(edge)) for edge in edges if axis.low < edge < axis.high]
    return Panel(title, bands, x_ticks, y_ticks if levels else [], shown_edges, paths)


def panels(answer: Answer) -> tuple[Panel, ...]:
    """The whole spectrum, the neighbouring bands if they have steps, and a close-up around the carrier."""
    centre, offset = answer.transmitter.frequency, answer.boundary.offset_hz
    edges = [stretch.span.low for stretch in answer.mask[1:]]
    whole = log_axis(
        min(_LOWEST_HZ, centre / 2), max(centre * 12, 3e9, *(edge for edge in edges if edge < centre * 25))
    )
    close_up = _close_up_axis(answer, edges)
    neighbours = _neighbours_axis(centre, edges, close_up)
    return (
        _panel(answer, whole, "overview", []),
        *([_panel(answer, neighbours, "neighbours", [])] if neighbours else []),
        _panel(
            answer, close_up, "close_up", [centre - offset, centre + offset] if offset and answer.uses_domains else []
        ),
    )
