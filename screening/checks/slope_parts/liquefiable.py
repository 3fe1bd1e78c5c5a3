"""FL through the ground at a station, and the Δu that follows from it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby

import numpy as np

from ....engine import liquefaction as lq
from ....engine.improvement.ground_works import Zone, toe_zone, with_densified
from ....engine.polylines import lower, upper
from ....engine.slope import Layer, Slope, level_at, level_line
from ...ground.beds import Bed, Sounding, effective_stress, sounding_depths, thicknesses
from ...ground.soil_types import SOIL_TYPES
from ...ground.soils import LARGEST_DRAINED_COHESION, THIN_COVER, Soil
from ..seepage import piezometric_line
from ..station import ZONE_FACTORS, Station
from ..water.aquifers import PERVIOUS

#: The motions that each choice of ``earthquake_level`` covers.
MOTIONS = {"level_1": ("level_1",), "level_2": ("level_2_1", "level_2_2")}

#: For the motions of level 2, type I. Zones A and B each have parts with 1.2 and parts with 1.0.
OFFSHORE_ZONE_FACTORS = {"a": 1.2, "b": 1.2, "c": 0.8}

#: At level 1, khgL is this many times the kh of the slip analysis, on every ground type.
SURFACE_GAIN = 1.5

#: Less saturated soil than this, in m, is not judged: in natural ground, and in the fill.
LEAST_SATURATED, LEAST_SATURATED_FILL = 0.05, 0.5

#: Δu/σv' is rounded up to this step, and is nil below a fifth of it.
RATIO_STEP = 0.1

#: Firm ground, for the ground type, begins at this N in clay and in other soils.
FIRM_CLAY_N, FIRM_N = 25.0, 50.0

DENSIFIED_INPUTS = ("densified_width", "densified_depth", "densified_spt_n")

#: The vertical lines on which each slope's ground is judged.
_PLACES = {side: (f"{side}_toe", f"{side}_slope", "crest") for side in ("land", "water")}


@dataclass(frozen=True)
class Slice:
    """The saturated soil for which one sounding stands, between two depths.

    ``strength`` is RL, and ``load`` is L for a khgL of 1, both at ``depth``.
    """

    sounding: Sounding
    top: float
    bottom: float
    depth: float
    strength: float
    load: float


@dataclass(frozen=True, eq=False)
class Liquefaction:
    """The slices at each place, and the khgL of each motion.

    ``unknown`` are the beds that may liquefy but have no N value.
    """

    places: dict[str, list[Slice]]
    shaking: dict[str, float]
    covered: tuple[str, ...]
    unknown: tuple[Bed, ...] = ()

    def fl(self, piece: Slice, *motions: str) -> float:
        """The least under some motions, by default those that the verdict covers."""
        return min(
            lq.resistance_factor(piece.strength, self.shaking[motion] * piece.load, motion)
            for motion in motions or self.covered
        )

    def pl(self, place: str, *motions: str) -> float:
        """The greatest under some motions, by default those that the verdict covers."""
        return max(
            lq.potential_index(
                (self.fl(piece, motion), (piece.top + piece.bottom) / 2, piece.bottom - piece.top)
                for piece in self.places[place]
            )
            for motion in motions or self.covered
        )

    def worst_place(self) -> str | None:
        """That of the greatest PL or, where nothing liquefies, of the least FL."""
        judged = [place for place, pieces in self.places.items() if pieces]
        return min(
            judged,
            key=lambda p: (-round(self.pl(p), 6), round(min(map(self.fl, self.places[p])), 6)),
            default=None,
        )


@lru_cache(maxsize=256)
def liquefaction_of(station: Station) -> Liquefaction:
    covered = MOTIONS[station.settings["earthquake_level"]]
    suspects = [index for index, bed in enumerate(station.beds) if _may_liquefy(bed.soil)]
    shaking = _shaking(station) if suspects else {}
    if not any(shaking.get(motion) for motion in covered):
        return Liquefaction({}, shaking, covered)
    places, unknown = {}, set()
    for name, x, surface, water in _columns(station):
        places[name], lacking = _column(station, suspects, x, surface, water)
        unknown.update(lacking)
    beds = (station.beds[index] for index in sorted(unknown))
    return Liquefaction(places, shaking, covered, tuple(b for b in beds if not _is_typed(b.soil)))


def has_excess(station: Station) -> bool:
    """Whether an earthquake raises the pore pressure anywhere."""
    if any(bed.soil.excess_pore_ratio for bed in station.beds):
        return True
    return bool(liquefaction_of(station).places) and any(
        any(excess_ratios(station, side).values()) for side in _PLACES
    )


def excess_ratios(station: Station, side: str) -> dict[Sounding, float]:
    """Δu/σv' at each sounding that was judged, in beds for which none was given."""
    found, ratios = liquefaction_of(station), dict[Sounding, float]()
    for piece in (piece for place in _PLACES[side] for piece in found.places.get(place, ())):
        if not _is_typed(station.beds[piece.sounding.bed].soil):
            ratio = _stepped_ratio(found.fl(piece))
            ratios[piece.sounding] = max(ratio, ratios.get(piece.sounding, 0.0))
    return ratios


def _stepped_ratio(fl: float) -> float:
    steps = lq.excess_ratio(fl) / RATIO_STEP
    return round(math.ceil(steps - 1e-9) * RATIO_STEP, 6) if steps > 0.2 else 0.0


def densified_zone(station: Station, side: str) -> Zone | None:
    settings = station.settings
    if settings.missing(*DENSIFIED_INPUTS) or settings["densified_side"] not in (side, "both"):
        return None
    return toe_zone(station.levee, side, *(settings[name] for name in DENSIFIED_INPUTS[:2]))


def loose_slices(station: Station, side: str) -> list[Slice]:
    """Those under a toe, in natural ground, that have any Δu on that side."""
    ratios, beds = excess_ratios(station, side), station.beds
    pieces = liquefaction_of(station).places.get(f"{side}_toe", ())
    return [p for p in pieces if ratios.get(p.sounding) and not beds[p.sounding.bed].is_fill]


def _densified(station: Station, side: str, layers: list[Layer]) -> list[Layer]:
    """FL is found again with the new N value. A Δu that was typed in is not lowered."""
    zone, found = densified_zone(station, side), liquefaction_of(station)
    if zone is None or not (loose := loose_slices(station, side)):
        return layers
    if any(bed.soil.excess_pore_ratio for bed in station.beds):
        return layers
    x, surface, water = next(c[1:] for c in _columns(station) if c[0] == f"{side}_toe")
    beds, least_n = sorted({p.sounding.bed for p in loose}), station.settings["densified_spt_n"]
    pieces = _column(station, beds, x, surface, water, least_n)[0]
    inside = [found.fl(piece) for piece in pieces if piece.top < surface - zone.bottom]
    if not inside:
        return layers
    thickness = sum(piece.bottom - piece.top for piece in loose)
    return with_densified(layers, zone, _stepped_ratio(min(inside)), thickness)


def with_excess(station: Station, side: str, slope: Slope) -> Slope:
    """The slope with the Δu that FL gives. A natural bed is split wherever that changes."""
    steps: dict[int, list[tuple[float, float]]] = {}
    for sounding, ratio in sorted(excess_ratios(station, side).items(), key=lambda p: -p[0].level):
        steps.setdefault(sounding.bed, []).append((sounding.level, ratio))
    beds = station.beds
    natural = [index for index, bed in enumerate(beds) if not bed.is_fill]
    fills: dict[str, float] = {}
    for index in (index for index in steps if beds[index].is_fill):
        name = beds[index].soil.name
        fills[name] = max(fills.get(name, 0.0), *(ratio for _, ratio in steps[index]))
    if len(slope.layers) != len(beds) and fills:
        # Around a core, one soil stands for all the fill.
        fills[station.fill.name] = max(fills.values())
    made, below = slope.layers[: -len(natural)], slope.layers[-len(natural) :]
    layers = [replace(a, excess_ratio=fills[a.name]) if a.name in fills else a for a in made]
    ground = []
    for index, layer, following in zip(natural, below, [*below[1:], None]):
        ground += _split(layer, steps[index], following) if index in steps else [layer]
    layers += _densified(station, side, ground)
    line = slope.piezometric_line
    if fills and slope.heads is None and line is not None:
        line = _with_perched_water(station, line)
    return replace(slope, layers=tuple(layers), piezometric_line=line)


def ground_types(station: Station) -> tuple[str, ...]:
    """The one that was given, or else all that the N values down to firm ground allow."""
    if "ground_type" in station.settings.given:
        return (station.settings["ground_type"],)
    soils = list(station.foundation)
    is_open = not _is_firm(soils[-1])
    while soils and _is_firm(soils[-1]):
        soils.pop()
    known, unknown, top = [], [], station.levee.land_toe_level
    end = top if station.ground.bottom is None else station.ground.bottom
    for soil in soils:
        size = max(min(soil.thickness, top - end), 0.0)
        top -= size
        if soil.spt_n is None:
            unknown.append((size, lq.wave_speed(0, True)))
        else:
            known.append((size, lq.wave_speed(soil.spt_n, soil.soil_class in ("clay", "peat"))))
    firmest, softest = lq.ground_type(known), "iii" if is_open else lq.ground_type(known + unknown)
    return lq.GROUND_TYPES[lq.GROUND_TYPES.index(firmest) : lq.GROUND_TYPES.index(softest) + 1]


def _is_firm(soil: Soil) -> bool:
    if soil.spt_n is None:
        return soil.type is SOIL_TYPES["rock"]
    return soil.spt_n >= (FIRM_CLAY_N if soil.soil_class == "clay" else FIRM_N)


def _shaking(station: Station) -> dict[str, float]:
    """For each motion, the strongest of the ground types that are possible."""
    kinds, zone, shaking = ground_types(station), station.settings["seismic_zone"], {}
    for motion, by_type in lq.SHAKING.items():
        factors = OFFSHORE_ZONE_FACTORS if motion == "level_2_1" else ZONE_FACTORS
        shaking[motion] = factors[zone] * max(by_type[kind] for kind in kinds)
    if station.settings["kh"] is not None:
        shaking["level_1"] = SURFACE_GAIN * station.settings["kh"]
    return shaking


def _is_typed(soil: Soil) -> bool:
    """Whether its Δu was typed in."""
    return "excess_pore_ratio" in soil.tested


def _may_liquefy(soil: Soil) -> bool:
    if soil.type is None:
        # It could be sand. The presets stand for no soil at all, and never pass.
        is_sandy = soil.friction > 0 and soil.cohesion <= LARGEST_DRAINED_COHESION
        is_sandy |= soil.permeability is not None and soil.permeability[1] >= PERVIOUS
        return soil.basis != "assumed" and (is_sandy or "fines" in soil.tested) and _is_graded(soil)
    is_cover = soil.type.code in ("topsoil", "pavement") and soil.thickness <= THIN_COVER
    return not is_cover and soil.soil_class != "rock" and _is_graded(soil)


def _is_graded(soil: Soil) -> bool:
    """Whether its grading lets it liquefy. What is not known of that does not exempt it."""
    grading = soil.fines, soil.plasticity_index, soil.d10, soil.d50
    return lq.can_liquefy(*(value or 0.0 for value in grading))


def _columns(station: Station) -> Iterator[tuple[str, float, float, float]]:
    """Each place's name and offset, and the levels of the ground and of the water there."""
    levee, settings, shape = station.levee, station.settings, station.levee.shape
    if settings["structure"] == "wall":
        yield "land_toe", shape.land_toe, levee.land_toe_level, station.groundwater
        return
    full = station.level if settings["full_level"] is None else settings["full_level"]
    line = piezometric_line(station, full if settings["standard"] == "pond" else None)
    line = _with_perched_water(station, line)
    offsets = {
        "land_toe": shape.land_toe,
        "water_toe": shape.water_toe,
        "land_slope": (shape.land_toe + shape.land_shoulder) / 2,
        "water_slope": (shape.water_toe + shape.water_shoulder) / 2,
        "crest": (shape.water_shoulder + shape.land_shoulder) / 2,
    }
    for name, x in offsets.items():
        surface, water = levee.level_at(x), float(level_at(line, x))
        if min(surface, levee.land_toe_level) - water <= lq.DEEPEST_WATER:
            yield name, x, surface, min(water, surface)


def _with_perched_water(station: Station, line: np.ndarray) -> np.ndarray:
    """The line raised to the water that a hole in the levee found in its fill."""
    levee, shape = station.levee, station.levee.shape
    holes = (log for log in station.logs if not log.beyond_toes(levee) and log.shows_fill(levee))
    level = max((log.water_level for log in holes if log.water_level is not None), default=-np.inf)
    if level <= levee.land_toe_level:
        return line
    x = np.array(
        [shape.water_toe, shape.water_shoulder, shape.land_shoulder + 1e-3, shape.land_toe]
    )
    low = line[:, 1].min()
    mound = [[x[0] - 1e-3, low], [x[0], level_at(line, x[0])], [x[1], level], [x[2], level]]
    mound += [[x[3], level_at(line, x[3])], [x[3] + 1e-3, low]]
    return upper(line, lower(np.array(mound, float), levee.ground))


def _column(
    station: Station,
    suspects: list[int],
    x: float,
    surface: float,
    water: float,
    least_n: float = 0,
) -> tuple[list[Slice], list[int]]:
    """The slices on one vertical line, and the beds there that lack an N value."""
    settings, beds = station.settings, station.beds
    sizes, weight = thicknesses(beds, x, surface), settings["water_unit_weight"]
    if settings["structure"] == "wall":
        sizes = [0.0 if bed.is_fill else size for bed, size in zip(beds, sizes)]
    soils = [replace(bed.soil, thickness=size) for bed, size in zip(beds, sizes)]
    depths, water_depth = [0.0, *np.cumsum(sizes).tolist()], surface - water
    deepest = lq.DEEPEST
    if (firm := settings["foundation_depth"]) is not None and not (station.strata or station.logs):
        deepest = min(deepest, surface - station.levee.land_toe_level + firm)

    def stress_at(depth: float) -> float:
        return max(effective_stress(soils, depth, water_depth, weight), 0.1)

    slices, lacking = [], []
    for index in suspects:
        soil, top = soils[index], max(depths[index], water_depth)
        bottom = min(depths[index + 1], deepest)
        if bottom - top < (LEAST_SATURATED_FILL if beds[index].is_fill else LEAST_SATURATED):
            continue
        own = sorted((s for s in station.soundings if s.bed == index), key=lambda s: -s.level)
        if not own and (n := _implied_n(soil)) is not None:
            own = [
                Sounding(surface - z, n, stress_at(z), index) for z in sounding_depths(top, bottom)
            ]
        lacking += [index] * (not own)
        between = [surface - (a.level + b.level) / 2 for a, b in zip(own, own[1:])]
        for sounding, start, end in zip(own, [top, *between], [*between, bottom]):
            start, end, depth = max(start, top), min(end, bottom), surface - sounding.level
            if end - start < LEAST_SATURATED:
                continue
            depth = depth if start < depth <= end else (start + end) / 2
            effective, edition = stress_at(depth), settings["liquefaction_edition"]
            load = lq.stress_ratio(1, depth, effective + weight * (depth - water_depth), effective)
            n1 = lq.normalised_n(sounding.n, sounding.effective_stress)
            n1 = max(n1, lq.normalised_n(least_n, effective))
            na = lq.corrected_n(n1, soil.fines or 0.0, soil.d50 or 0.0, edition)
            slices.append(Slice(sounding, start, end, depth, lq.cyclic_strength(na, edition), load))
    return slices, lacking


def _implied_n(soil: Soil) -> float | None:
    """Of a bed without soundings: its own, or what gives a silt's tested undrained strength."""
    if soil.spt_n is None and soil.soil_class == "clay" and not soil.friction:
        return soil.cohesion / 6.25 if soil.basis == "given" else None
    return soil.spt_n


def _split(layer: Layer, steps: list[tuple[float, float]], following: Layer | None) -> list[Layer]:
    """One layer for each run of (level, ratio) with the same ratio."""
    parts, above = [], None
    for ratio, group in groupby(steps, key=lambda step: step[1]):
        levels, top = [level for level, _ in group], layer.top
        if above is not None:
            top = level_line((above + levels[0]) / 2)
            # A top would push down the next one wherever it passed under it.
            if following and following.top is not None and following.top[:, 1].max() > top[0, 1]:
                top = upper(top, following.top)
        parts.append(replace(layer, top=top, excess_ratio=ratio))
        above = levels[-1]
    return parts
