"""The facts of a transmitter, checked as far as they can be without the database."""

import re
from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple

from jpspur.quantities import Quantity, format_frequency, format_power, parse_frequency, parse_power, plain
from jpspur.query.messages import message, nearest
from jpspur.text import InputError, Text, quoted

MOST_CARRIERS = 10_000


class Fact(NamedTuple):
    kind: str
    label: Text
    example: str


FACTS = {
    "system": Fact("name", Text("無線局の種類", "System"), "amateur"),
    "edition": Fact("name", Text("版", "Edition"), "2026-03-25"),
    "frequency": Fact("frequency", Text("中心周波数", "Centre frequency"), "7.1MHz"),
    "power": Fact("power", Text("平均電力", "Mean power"), "20mW"),
    "carrier_power": Fact("power", Text("搬送波電力", "Carrier power"), "10W"),
    "peak_power": Fact("power", Text("尖頭電力", "Peak power"), "100W"),
    "eirp": Fact("power", Text("EIRP", "EIRP"), "15dBW"),
    "paired_frequency": Fact("frequency", Text("対の中心周波数", "Paired frequency"), "5530MHz"),
    "bandwidth": Fact("frequency", Text("占有周波数帯幅", "Occupied bandwidth"), "3kHz"),
    "necessary_bandwidth": Fact("frequency", Text("必要周波数帯幅", "Necessary bandwidth"), "12.5kHz"),
    "carriers": Fact("count", Text("搬送波の数", "Carriers"), "2"),
    "carrier_spacing": Fact("frequency", Text("搬送波の間隔", "Carrier spacing"), "25kHz"),
    "channels": Fact("count", Text("単位チャネルの数", "Unit channels"), "1"),
    "unit_channel": Fact("frequency", Text("単位チャネルの幅", "Unit channel width"), "200kHz"),
    "boundary": Fact("frequency", Text("境界の離調", "Boundary offset"), "50MHz"),
    "emission": Fact("name", Text("電波の型式", "Class of emission"), "J3E"),
    "flags": Fact("names", Text("フラグ", "Flags"), "ofdm"),
}


def in_fact_order(names: Collection[str]) -> tuple[str, ...]:
    return tuple(name for name in FACTS if name in names)


def _given(value: object) -> bool:
    return value is not None and not (isinstance(value, str) and not value.strip())


def _hertz(value: object, fact: str) -> float | None:
    return parse_frequency(value, fact) if _given(value) else None


def _watts(value: object, fact: str) -> float | None:
    return parse_power(value, fact) if _given(value) else None


def _name(value: object, fact: str) -> str | None:
    if not _given(value):
        return None
    if not isinstance(value, str):
        raise InputError(message("not_text", value=quoted(value)), fact)
    return plain(value)


def _count(value: object, fact: str) -> int | None:
    if not _given(value):
        return None
    match = re.fullmatch(r"'\+?([0-9]{1,5})(\.0*)?'", quoted(plain(value) if isinstance(value, str) else value))
    if not match or not 1 <= int(match[1]) <= MOST_CARRIERS:
        raise InputError(message("not_count", value=quoted(value), most=MOST_CARRIERS), fact)
    return int(match[1])


def _flags(value: object) -> tuple[str, ...]:
    if not value and (value is None or isinstance(value, Iterable)):
        return ()
    items = value if isinstance(value, Iterable) and not isinstance(value, str | Mapping) else [value]
    words = " ".join(_name(item, "flags") or "" for item in items)
    return tuple(sorted(set(re.findall(r"[^\s,;、]+", words.lower().replace("_", "-")))))


class Transmitter:
    """A quantity is text with its unit, or a number of hertz or watts; the attributes hold hertz and watts."""

    __slots__ = tuple(FACTS)

    def __init__(
        self,
        system: str,
        frequency: Quantity,
        *,
        edition: str | None = None,
        power: Quantity | None = None,
        carrier_power: Quantity | None = None,
        peak_power: Quantity | None = None,
        eirp: Quantity | None = None,
        paired_frequency: Quantity | None = None,
        bandwidth: Quantity | None = None,
        necessary_bandwidth: Quantity | None = None,
        carriers: int | str | None = None,
        carrier_spacing: Quantity | None = None,
        channels: int | str | None = None,
        unit_channel: Quantity | None = None,
        boundary: Quantity | None = None,
        emission: str | None = None,
        flags: Iterable[str] | str | None = None,
    ) -> None:
        for fact, value in (("system", system), ("frequency", frequency)):
            if not _given(value):
                raise InputError(message("required", example=FACTS[fact].example), fact)
        self.system = _name(system, "system") or ""
        self.edition = _name(edition, "edition")
        self.frequency = parse_frequency(frequency)
        self.power = _watts(power, "power")
        self.carrier_power = _watts(carrier_power, "carrier_power")
        self.peak_power = _watts(peak_power, "peak_power")
        self.eirp = _watts(eirp, "eirp")
        self.paired_frequency = _hertz(paired_frequency, "paired_frequency")
        self.bandwidth = _hertz(bandwidth, "bandwidth")
        self.necessary_bandwidth = _hertz(necessary_bandwidth, "necessary_bandwidth")
        self.carriers = _count(carriers, "carriers")
        self.carrier_spacing = _hertz(carrier_spacing, "carrier_spacing")
        self.channels = _count(channels, "channels")
        self.unit_channel = _hertz(unit_channel, "unit_channel")
        self.boundary = _hertz(boundary, "boundary")
        self.emission = (_name(emission, "emission") or "").upper() or None
        self.flags = _flags(flags)
        self._check_together()

    def _check_together(self) -> None:
        if self.power and self.peak_power and self.peak_power < self.power:
            text = message("peak_below_mean", peak=format_power(self.peak_power), mean=format_power(self.power))
            raise InputError(text, "peak_power")
        lowest = min(self.frequency, self.paired_frequency or self.frequency)
        widths = (
            ("bandwidth", self.bandwidth),
            ("necessary_bandwidth", self.necessary_bandwidth),
            ("carrier_spacing", self.amplified_bandwidth),
        )
        for fact, width in widths:
            if width and width / 2 > lowest:
                text = message("below_zero", width=format_frequency(width), centre=format_frequency(lowest))
                raise InputError(text, fact)

    @property
    def amplified_bandwidth(self) -> float | None:
        """The width of all carriers in one amplifier."""
        if self.bandwidth and self.carriers and self.carrier_spacing:
            return self.bandwidth + (self.carriers - 1) * self.carrier_spacing
        return None

    @classmethod
    def from_facts(cls, facts: Mapping[str, Any]) -> "Transmitter":
        """From names and values as JSON or a URL gives them. An unknown name is refused, so that none is lost."""
        for name in facts:
            if name not in FACTS:
                raise InputError(message("unknown_fact", value=quoted(name), hint=nearest(str(name), FACTS)))
        return cls(**{"system": "", "frequency": "", **facts})

    def to_dict(self) -> dict[str, Any]:
        """The facts that were given, in hertz and watts; `from_facts` takes them back."""
        facts = {name: value for name in FACTS if (value := getattr(self, name)) is not None}
        return {**facts, "flags": list(self.flags)}

    def replace(self, **facts: Any) -> "Transmitter":
        return self.from_facts({**self.to_dict(), **facts})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Transmitter) and self.to_dict() == other.to_dict()

    def __hash__(self) -> int:
        return hash(tuple(getattr(self, name) for name in FACTS))

    def __repr__(self) -> str:
        return f"Transmitter({', '.join(f'{name}={value!r}' for name, value in self.to_dict().items())})"
