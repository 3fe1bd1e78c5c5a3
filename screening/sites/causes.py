"""Dividing a weak stretch where its cause or ground changes, so that one design suits each part."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Callable, Optional

from ..checks.declaration import group_of
from ..schema import Row, codes
from ..section import Section
from ..standards import station_of

#: A part that is shorter than this, in m, joins a neighbour whose work it needs anyway.
SHORT = 50.0

#: Soils differ where one is this many times as strong, under this stress in kPa.
CONTRAST, STRESS = 1.5, 50.0

#: The ground is compared down to this depth below the land toe, in m.
DEPTH = 10.0

#: A crest is raised or widened only where it falls short, so that work may run through any site.
_ADAPTING = ("crest", "crest_width")


@dataclass(frozen=True)
class Footing:
    """What sets the size of a design: the kinds of structure and soil, and their strengths."""

    kinds: frozenset
    strengths: tuple[float, float]

    def is_like(self, other: Footing) -> bool:
        pairs = zip(self.strengths, other.strengths)
        return self.kinds == other.kinds and all(max(p) <= CONTRAST * min(p) for p in pairs)


FootingOf = Callable[[Row], Optional[Footing]]


def footing_of(section: Section) -> Footing | None:
    if (station := station_of(section)) is None:
        return None
    soils, depth = [], 0.0
    for soil in station.foundation:
        soils += [soil] * (depth < DEPTH)
        depth += soil.thickness
    classes = {"sand" if s.soil_class == "gravel" else s.soil_class for s in soils} - {"rock", None}
    kinds = {*classes, station.settings["standard"], station.settings["structure"]}
    weakest = min(soil.strength_at(STRESS) for soil in soils)
    return Footing(frozenset(kinds), (station.fill.strength_at(STRESS), weakest))


def causes_of(row: Row) -> frozenset[str]:
    """The kinds of work that a station needs, besides any on its crest."""
    found = set()
    for name, _, load_case in (code.partition(":") for code in codes(row.get("fails"))):
        group = group_of(name)
        side = group.rpartition("_")[2]
        if load_case == "liquefaction" or group == "settled_crest":
            found.add("liquefaction")
        elif group not in _ADAPTING:
            found.add(side if side in ("land", "water") else group)
    return frozenset(found)


def by_cause(
    line: Sequence[Row], weak: Sequence[int], footing: FootingOf, least: float
) -> list[list[int]]:
    """The positions ``weak`` in a line, in runs that have one cause and one ground."""
    known: list[Footing] = []

    def key(index: int) -> tuple[frozenset[str], int]:
        if (own := footing(line[index])) is None:
            return causes_of(line[index]), -1
        if not any(map(own.is_like, known)):
            known.append(own)
        return causes_of(line[index]), next(i for i, k in enumerate(known) if own.is_like(k))

    def length(index: int) -> float:
        return sum(line[each]["length"] or 0.0 for each in runs[index][1])

    def takes(host: int, guest: int) -> bool:
        (causes, ground), (needs, own) = runs[host][0], runs[guest][0]
        is_short = length(guest) < max(SHORT, least) + 1e-3
        return ground == own and (needs == causes or (needs < causes and is_short))

    runs = [(each, list(run)) for each, run in groupby(weak, key)]
    index = 0
    while index < len(runs) - 1:
        if takes(index, index + 1) or takes(index + 1, index):
            (first, ground), (second, _) = runs[index][0], runs[index + 1][0]
            runs[index : index + 2] = [
                ((first | second, ground), runs[index][1] + runs[index + 1][1])
            ]
            index = max(index - 1, 0)
        else:
            index += 1
    return [run for _, run in runs]
