"""The sizes in which works against seepage and liquefaction are tried. They follow the layers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Callable

import numpy as np

from ..checks.slope_parts.liquefiable import DENSIFIED_INPUTS, loose_slices
from ..checks.station import Station
from ..checks.water.aquifers import top_level, units_of
from ..checks.water.solution import is_solved

Size = tuple[float, ...]

# These bound ordinary work, in m. Anything larger needs a design of its own.
DEEPEST = 20.0
WIDEST_SEEPAGE_BERM = 40.0
WIDEST_BLANKET = 60.0
WIDEST_DENSIFIED = 25.0

#: A cut-off that is to close an aquifer goes this far into the soil under it, in m.
EMBEDMENT = 1.0

#: The foreshore ends where the ground is this far from the level of the water toe, in m.
FORESHORE_RELIEF = 1.0

SEEPAGE_BERM_THICKNESSES = (1.0, 1.5, 2.0)
WELL_SPACINGS = (40.0, 30.0, 25.0, 20.0, 15.0, 12.0, 10.0, 8.0, 6.0, 5.0)

#: Sand compaction piles reach these N values, in soil with no more than this per cent of fines.
DENSIFIED_N, MOST_FINES = (15.0, 20.0, 25.0), 35.0


def steps(low: float, high: float, step: float) -> list[float]:
    """The multiples of a step above ``low`` and up to ``high``."""
    if not low < high:
        return []
    counts = np.arange(math.floor(low / step + 1e-6) + 1, math.floor(high / step + 1e-6) + 1)
    return [round(float(count * step), 2) for count in counts]


def _aquifer_floors(station: Station) -> list[float]:
    """The level at which each aquifer ends, from the top down. One that ends the log has none."""
    natural = [unit for unit in units_of(station) if not unit.is_fill]
    pairs = zip(natural, natural[1:])
    return [top_level(station, below) for unit, below in pairs if unit.pervious > below.pervious]


def _on_aquifers(stations: Sequence[Station]) -> list[Station]:
    """These works can be proved only where the seepage is solved."""
    solved = filter(is_solved, stations)
    return [s for s in solved if any(unit.pervious and not unit.is_fill for unit in units_of(s))]


def _cutoffs(stations: Sequence[Station]) -> list[list[Size]]:
    """One that only just reaches a tight layer would seal it on paper alone."""
    own = _on_aquifers(stations)
    floors = [s.levee.water_toe_level - level for s in own for level in _aquifer_floors(s)]
    depths = [
        depth
        for depth in steps(2, DEEPEST, 1.0)
        if not any(floor - 0.5 < depth < floor + EMBEDMENT - 1e-6 for floor in floors)
    ]
    return [[(depth,) for depth in depths]] if own else []


def _blankets(stations: Sequence[Station]) -> list[list[Size]]:
    """They lie on foreshore that the sections show."""
    if not _on_aquifers(stations):
        return []
    room = min(WIDEST_BLANKET, *map(foreshore_width, stations))
    return [[(width,) for width in steps(5, room, 5.0)]]


def foreshore_width(station: Station) -> float:
    levee, toe = station.levee, station.levee.shape.water_toe
    x = toe - np.arange(0.0, max(toe - levee.ground[0, 0], 0.5), 0.5)
    is_level = np.abs(np.interp(x, *levee.ground.T) - levee.water_toe_level) < FORESHORE_RELIEF
    for start, end in levee.gaps:
        is_level &= (x <= start) | (x >= end) | (end - start < 2.0)
    return 0.5 * float(np.logical_and.accumulate(is_level).sum())


def _wells(stations: Sequence[Station]) -> list[list[Size]]:
    """Through the first aquifer, and through them all."""
    ends = [
        [min(s.levee.land_toe_level - level, DEEPEST) for level in _aquifer_floors(s)] or [DEEPEST]
        for s in _on_aquifers(stations)
    ]
    if not ends:
        return []
    depths = {float(math.ceil(max(own[index] for own in ends))) for index in (0, -1)}
    return [[(depth, spacing) for spacing in WELL_SPACINGS] for depth in sorted(depths)]


def _seepage_berms(stations: Sequence[Station]) -> list[list[Size]]:
    if not _on_aquifers(stations):
        return []
    lowest = min(station.levee.height for station in stations)
    thicknesses = [each for each in SEEPAGE_BERM_THICKNESSES if each < 0.6 * lowest]
    return [[(t, width) for width in steps(8, WIDEST_SEEPAGE_BERM, 2.0)] for t in thicknesses]


def _densified(side: str, stations: Sequence[Station]) -> list[list[Size]]:
    """Down to the bottom of all that liquefies, and at least half as wide as that."""
    loose = [(s, piece) for s in stations for piece in loose_slices(s, side)]
    fines = [s.beds[piece.sounding.bed].soil.fines or 0.0 for s, piece in loose]
    if not loose or max(fines) > MOST_FINES:
        return []
    depth = math.ceil(2 * max(piece.bottom for _, piece in loose)) / 2
    old = [max(s.settings[name] or 0.0 for s in stations) for name in DENSIFIED_INPUTS]
    depth = max(depth, old[1])
    widths = steps(max(depth / 2, 3.0, old[0]) - 0.01, WIDEST_DENSIFIED, 1.0)
    return [[(depth, width, n) for width in widths] for n in DENSIFIED_N if n >= old[2]]


GROUND_LADDERS: dict[str, Callable[[Sequence[Station]], list[list[Size]]]] = {
    "cutoff": _cutoffs,
    "riverside_blanket": _blankets,
    "relief_wells": _wells,
    "seepage_berm": _seepage_berms,
    "densified_land": partial(_densified, "land"),
    "densified_water": partial(_densified, "water"),
}
