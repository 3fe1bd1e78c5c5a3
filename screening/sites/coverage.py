"""For each way of failing: the length that was checked, on what evidence, and what was not."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Callable

from ..checks.declaration import group_of
from ..checks.piping import EXIT_SYMBOLS
from ..flags import ASSUMED_GROUND, DOUBTS
from ..i18n import mark
from ..result import Result
from ..schema import Row, codes
from ..styling.map_classes import ASSUMED_FLAG

TERMS = {
    "on_terrain": mark("Terrain and design level"),
    "on_logs": mark("Boreholes"),
    "on_given_soils": mark("Soils given"),
    "on_assumed": mark("Assumed ground"),
    "on_doubtful": mark("Doubtful inputs"),
    "for_margin": mark("For the margin only"),
    "ground_unknown": mark("The ground is not known"),
    "older_release": mark("Screened before this check existed"),
    "no_rain": mark("The rain was set to nothing"),
    "no_motion": mark("No accelerogram, and no liquefaction found"),
    "not_for_this": mark("Not a check of this structure"),
}

_SHAKING = ("earthquake", "liquefaction")
_SLOPES = ("slip_land", "slip_water", "sloughing_land", "sloughing_water")
_COLUMNS = ("station_id", "check", "load_case", "value", "passes", "role", "missing", "workings")


@dataclass(frozen=True)
class Way:
    """``owns`` picks its rows of ``checks``, and ``proof`` is one that shows it was looked for.

    ``absent`` says why a station has neither. Without it, the way does not apply there.
    """

    label: str
    owns: Callable[[Row], bool]
    absent: str = ""
    needs_soils: bool = True
    proof: Callable[[Row], bool] | None = None


def _of(*groups: str, shaken: bool | None = None) -> Callable[[Row], bool]:
    def owns(row: Row) -> bool:
        is_case = shaken is None or (row["load_case"] in _SHAKING) == shaken
        return is_case and group_of(row["check"]) in groups and row["role"] != "informative"

    return owns


def _named(*names: str) -> Callable[[Row], bool]:
    return lambda row: row["check"] in names


def _is_shaken(row: Row) -> bool:
    return row["load_case"] == "earthquake" and _of(*_SLOPES, "body", "armour")(row)


def _is_liquefied(row: Row) -> bool:
    return row["check"] == "fl" or (row["load_case"] == "liquefaction" and _of(*_SLOPES)(row))


def _has_rain(row: Row) -> bool:
    return row["check"] == "seepage_face" and bool(json.loads(row["workings"]).get("rain [mm/h]"))


_SOLVED = _named("seepage_face")
_PIPING = _named(*(EXIT_SYMBOLS.keys() - {"uplift"}))

WAYS = (
    Way(mark("Crest too low"), _of("crest"), "not_for_this", needs_soils=False),
    Way(
        mark("Crest width and gradients"),
        _of("crest_width", "steep_land", "steep_water"),
        "",
        False,
    ),
    Way(mark("Slip and sloughing"), _of(*_SLOPES, shaken=False)),
    Way(mark("Sliding, overturning and bearing"), _of("body", "armour", shaken=False)),
    Way(mark("Uplift"), _named("uplift"), "ground_unknown", proof=_SOLVED),
    Way(mark("Piping"), _PIPING, "ground_unknown", proof=_SOLVED),
    Way(mark("Rain soaking in"), _named(), "ground_unknown", proof=_has_rain),
    Way(mark("Earthquake shaking"), _is_shaken, "not_for_this"),
    Way(mark("Liquefaction"), _is_liquefied, "ground_unknown", proof=_named("pl")),
    Way(mark("Settlement in an earthquake"), _of("settled_crest"), "no_motion"),
    Way(mark("Erosion by overflow"), _named("overflow_resistance"), "not_for_this", False),
)

#: What no station is checked for.
NEVER = (
    mark("Scour and wave attack"),
    mark("Settlement by consolidation"),
    mark("Culverts, pipes and burrows"),
)


@dataclass
class Coverage:
    """Lengths in m. ``evidence`` divides what was checked, and ``reasons`` what was not."""

    label: str
    failed: float = 0.0
    evidence: Counter[str] = field(default_factory=Counter)
    reasons: Counter[str] = field(default_factory=Counter)

    @property
    def checked(self) -> float:
        return sum(self.evidence.values())

    @property
    def unchecked(self) -> float:
        return sum(self.reasons.values())


def coverage(result: Result) -> list[Coverage]:
    """The ways that apply anywhere."""
    found = {way: Coverage(way.label) for way in WAYS}
    columns = ("length", "status", "flags", "borehole")
    stations = {r["station_id"]: r for r in result.stream("stations", ("station_id", *columns))}
    is_old = result.run["format_version"] < 2
    for number, rows in groupby(result.stream("checks", _COLUMNS), lambda row: row["station_id"]):
        if (station := stations.pop(number, None)) is not None:
            checks = list(rows)
            for way in WAYS:
                _count(found[way], way, station, checks, is_old)
    shown = [each for way, each in found.items() if way.absent or each.evidence or each.reasons]
    for each in shown:
        for station in stations.values():
            status = "sections_only" if station["status"] == "ok" else station["status"]
            each.reasons[status] += station["length"]
    return shown


def _count(total: Coverage, way: Way, station: Row, checks: Sequence[Row], is_old: bool) -> None:
    own, length = [row for row in checks if way.owns(row)], station["length"]
    proofs = [row for row in checks if way.proof and way.proof(row)]
    fails = any(row["passes"] is False and row["role"] != "informative" for row in own)
    # A crest level with no water level to compare it with has a value, but no outcome.
    undecided = [
        row
        for row in (*own, *proofs)
        if row["value"] is None or (row["role"] == "essential" and row["passes"] is None)
    ]
    if not fails and undecided:
        missing = next(_missing(undecided), "incomplete_checks")
        total.reasons["ground_unknown" if missing == "soil_types" else missing] += length
    elif own or proofs:
        total.evidence[_evidence(way, station, own)] += length
        total.failed += length * fails
    elif way.absent:
        total.reasons[_absence(way, checks, is_old)] += length


def _missing(rows: Sequence[Row]) -> Iterator[str]:
    return (code for row in rows for code in codes(row["missing"]))


def _absence(way: Way, checks: Sequence[Row], is_old: bool) -> str:
    if way.absent != "ground_unknown":
        return way.absent
    if is_old:
        return "older_release"
    if not any(map(_of(*_SLOPES), checks)) and way.proof in (_SOLVED, _has_rain):
        return "not_for_this"
    is_dry = way.proof is _has_rain and any(_SOLVED(r) and r["value"] is not None for r in checks)
    return "no_rain" if is_dry else way.absent


def _evidence(way: Way, station: Row, own: Sequence[Row]) -> str:
    flags = set(codes(station["flags"]))
    if way.proof is None and all(row["role"] == "informative" for row in own):
        return "for_margin"
    if flags & (DOUBTS - {ASSUMED_GROUND}):
        return "on_doubtful"
    if not way.needs_soils:
        return "on_terrain"
    if flags & {ASSUMED_GROUND, ASSUMED_FLAG}:
        return "on_assumed"
    return "on_logs" if station["borehole"] else "on_given_soils"
