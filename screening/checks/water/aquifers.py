"""The beds of a station as water sees them: covers and aquifers, with ranges of permeability."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import takewhile

import numpy as np

from ....engine.polylines import trimmed, upper
from ....engine.seepage.exits import SKIN, Band
from ....engine.slope import level_at, level_line
from ...ground.beds import Bed
from ...ground.soil_types import SOIL_TYPES
from ...ground.soils import LARGEST_DRAINED_COHESION, THIN_COVER, Soil
from ..assumed_ground import beds_that_matter, is_assumed
from ..station import Station

BLANKET = ("blanket_thickness", "blanket_permeability", "aquifer_thickness", "aquifer_permeability")

#: Any soil this permeable, in m/s, is an aquifer. One of no known type is tight under ``TIGHT``.
PERVIOUS, TIGHT = 1e-5, 1e-6

#: A fine soil or rock that may be more permeable than ``TIGHT`` is an aquifer under a cover that
#: may be this many times tighter.
COVER_CONTRAST = 10.0

#: Topsoil on sand counts as more of that sand, up to this thickness in m.
THIN_TOPSOIL = 0.5

#: Beds that begin deeper than this many levee heights, and than this in m, are left out.
DEEPEST_HEIGHTS, DEEPEST = 4.0, 20.0


@dataclass(frozen=True, eq=False)
class Unit(Band):
    """A bed, with the ends of its range of permeability in m/s."""

    soil: Soil
    low: float
    high: float


def blanket_settings(station: Station) -> dict[str, float | None]:
    """Those that apply. A log outranks thicknesses that are given for the whole job."""
    settings, has_log = station.settings, station.ground.log is not None
    values = {name: settings[name] for name in BLANKET}
    for name in ("blanket_thickness", "aquifer_thickness"):
        if has_log and settings.source(name) not in ("line", "zone"):
            values[name] = None
    return values


def is_described(station: Station) -> bool:
    """Whether anything says which of the ground is tight and which is not."""
    settings = blanket_settings(station)
    if None not in settings.values():
        return True
    natural = [bed for bed in beds_that_matter(station) if not bed.is_fill]
    if any(bed.soil.permeability is None for bed in natural):
        return False
    # A blanket's thickness speaks of an aquifer, of which something must then be known.
    has_aquifer = any(_unit(station, bed).pervious for bed in natural)
    return has_aquifer or settings["blanket_thickness"] is None


@lru_cache(maxsize=128)
def units_of(station: Station) -> tuple[Unit, ...]:
    """Top down, as the beds and the blanket settings describe them."""
    units = as_logged(station)
    fill = [unit for unit in units if unit.is_fill]
    natural = _with_thin_covers(units[len(fill) :], station)
    return (*fill, *_with_fine_aquifers(_with_blanket(station, natural)))


@lru_cache(maxsize=128)
def as_logged(station: Station) -> tuple[Unit, ...]:
    """The beds alone. Behind the land toe, ground that is higher than the toe is not fill."""
    levee, toe = station.levee, station.levee.shape.land_toe
    floor = levee.land_toe_level - max(DEEPEST_HEIGHTS * levee.height, DEEPEST)
    beds = [bed for bed in station.beds if bed.top is None or bed.top[:, 1].max() > floor]
    units = [_unit(station, bed) for bed in beds]
    first = sum(unit.is_fill for unit in units)
    top = units[first].top
    if top is not None and level_at(top, toe) > levee.land_toe_level - SKIN:
        # Earlier beds of fill would otherwise cut this one off at their own tops.
        for index, unit in enumerate(units[: first + 1]):
            if unit.top is not None:
                units[index] = replace(unit, top=_to_the_surface(station, unit.top))
    return tuple(units)


def _to_the_surface(station: Station, top: np.ndarray) -> np.ndarray:
    ground, toe = station.levee.ground, station.levee.shape.land_toe
    step = np.array([[toe, top[:, 1].min() - 1], [toe + 1e-4, ground[:, 1].max() + 1]])
    return trimmed(upper(top, step), ground[0, 0], max(ground[-1, 0], toe + 1))


def _unit(station: Station, bed: Bed) -> Unit:
    soil = bed.soil
    low, high = soil.permeability or SOIL_TYPES["fill" if bed.is_fill else "mixed"].permeability
    erodible = soil.soil_class in ("sand", "gravel")
    if soil.soil_class is None:
        erodible = high >= TIGHT
        if bed.is_fill and (soil.cohesion > LARGEST_DRAINED_COHESION or is_assumed(station)):
            erodible = False
    return Unit(bed.top, erodible or low >= PERVIOUS, erodible, bed.is_fill, soil, low, high)


def _with_thin_covers(natural: tuple[Unit, ...], station: Station) -> list[Unit]:
    """Thin topsoil that was not tested passes water as the soil under it does."""
    units = list(natural)
    for index in reversed(range(len(units) - 1)):
        unit, below = units[index : index + 2]
        is_cover = unit.soil.type and unit.soil.type.code in ("topsoil", "fill", "pavement")
        depth = station.levee.land_toe_level - top_level(station, below)
        is_thin = depth <= (THIN_TOPSOIL if below.pervious else THIN_COVER) + 1e-6
        if is_cover and is_thin and unit.low < unit.high:
            units[index] = replace(below, top=unit.top)
    return units


def _with_fine_aquifers(natural: list[Unit]) -> list[Unit]:
    """What lifts a cover is the contrast in permeability, whatever the soil under it is called.

    Peat is pressed tight under a levee, unless a test says otherwise.
    """
    units, tightest = [], math.inf
    for unit in natural:
        is_open = unit.high > max(TIGHT, COVER_CONTRAST * tightest)
        is_open &= unit.soil.soil_class != "peat" or "permeability" in unit.soil.tested
        units.append(replace(unit, pervious=True) if is_open else unit)
        if not unit.pervious:
            tightest = min(tightest, unit.low)
    return units


def top_level(station: Station, unit: Unit) -> float:
    """Under the land toe."""
    toe = station.levee.land_toe_level
    if unit.top is None:
        return toe
    return min(float(level_at(unit.top, station.levee.shape.land_toe)), toe)


def _with_blanket(station: Station, natural: list[Unit]) -> list[Unit]:
    """Thicknesses in the settings replace those logged. Permeabilities stand in for tests."""
    thickness, k_blanket, depth, k_aquifer = blanket_settings(station).values()
    count = max((i + 1 for i, unit in enumerate(natural) if not unit.pervious), default=0)
    for index in range(1, len(natural)):
        if natural[index].pervious and not natural[index - 1].pervious:
            count = index
            break
    if count == len(natural) and thickness is None:
        return natural
    cover = natural[:count]
    aquifer = list(takewhile(lambda unit: unit.pervious, natural[count:]))
    rest = natural[count + len(aquifer) :]
    if thickness is not None:
        tight = [unit for unit in cover if not unit.pervious] or [_typical(natural[0], "cohesive")]
        cover = [replace(min(tight, key=lambda unit: unit.low), top=natural[0].top)]
        if aquifer and rest and depth is None:
            depth = top_level(station, aquifer[0]) - top_level(station, rest[0])
        known = [unit for unit in aquifer if unit.soil.permeability]
        best = max(known or [_typical(natural[0], "sand")], key=lambda unit: unit.high)
        aquifer = [replace(best, top=level_line(station.levee.land_toe_level - thickness))]
    if depth is not None:
        bottom = top_level(station, aquifer[0]) - depth
        aquifer = [unit for unit in aquifer if top_level(station, unit) > bottom]
        floor = rest[0] if rest else replace(_typical(natural[0], "clay"), low=1e-12, high=1e-12)
        deeper = [unit for unit in rest[1:] if top_level(station, unit) < bottom]
        rest = [replace(floor, top=level_line(bottom)), *deeper]
    cover = [unit if unit.pervious else _with_k(unit, k_blanket) for unit in cover]
    return [*cover, *(_with_k(unit, k_aquifer) for unit in aquifer), *rest]


def _typical(like: Unit, code: str) -> Unit:
    kind = SOIL_TYPES[code]
    soil, is_sand = replace(like.soil, type=kind, tested=frozenset()), code == "sand"
    return Unit(like.top, is_sand, is_sand, False, soil, *kind.permeability)


def _with_k(unit: Unit, k: float | None) -> Unit:
    return unit if k is None or unit.low == unit.high else replace(unit, low=k, high=k)


def has_endless_blanket(station: Station) -> bool:
    """``blanket_permeability`` describes the blanket of blanket theory, which has no end inland."""
    natural = [unit for unit in units_of(station) if not unit.is_fill]
    is_covered = any(b.pervious and not a.pervious for a, b in zip(natural, natural[1:]))
    return is_covered and not station.settings.missing(BLANKET[1], BLANKET[3])


def base_level(station: Station) -> float:
    """Of the model. An aquifer that ends a log may go on, and is taken to a levee's width."""
    levee, units = station.levee, units_of(station)
    run = list(takewhile(lambda unit: unit.pervious and not unit.is_fill, units[::-1]))
    lowest = min(top_level(station, units[-1]), float(levee.ground[:, 1].min()))
    if not run:
        return min(lowest - 1.0, levee.land_toe_level - max(1.5 * levee.height, 3.0))
    # No cut-off reaches a tight base that nobody has seen.
    wall = 2 * station.settings["cutoff_depth"]
    lowest = min(lowest, levee.water_toe_level - wall) if wall else lowest
    logged = math.inf if station.ground.bottom is None else station.ground.bottom
    if has_endless_blanket(station) and logged < lowest - SKIN:
        return max(logged, lowest - 100.0)
    return min(
        max(min(logged, top_level(station, run[-1]) - levee.base_width), lowest - 100), lowest - 1
    )


def cautious_sets(units: tuple[Unit, ...], rain: float | None) -> list[tuple[float, ...]]:
    """Permeabilities at the ends of their ranges that raise the heads most, as one set or two.

    Covers are tight and aquifers open, so that pressure reaches the land side and stays there. In
    the first set, sand at the surface and sandy fill drain badly. In the second they let the
    river in quickly. That adds nothing where an endless ``rain``, in m/s, fills them anyway.
    """
    natural = [unit for unit in units if not unit.is_fill]
    bare = list(takewhile(lambda u: u.pervious and u.soil.type is natural[0].soil.type, natural))
    tightest = min((u.low for u in natural if not u.pervious and u.low < u.high), default=0.0)

    def k(unit: Unit, is_quick: bool) -> float:
        if unit.is_fill:
            return unit.high if is_quick else min(max(TIGHT, unit.low), unit.high)
        if unit.pervious:
            return unit.low if unit in bare and not is_quick else unit.high
        # Fine soils differ less than the ends of their ranges do, and make no aquifer together.
        return tightest if unit.low < unit.high else unit.low

    slow, quick = (tuple(k(unit, is_quick) for unit in units) for is_quick in (False, True))
    is_filled = rain is not None and all(a <= 4 * rain for a, b in zip(slow, quick) if a != b)
    return [slow] if slow == quick or is_filled else [slow, quick]


def middle_set(units: tuple[Unit, ...]) -> tuple[float, ...]:
    return tuple(math.sqrt(unit.low * unit.high) for unit in units)
