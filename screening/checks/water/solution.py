"""The seepage problem of a station. Stations that water cannot tell apart share one solution."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np

from ....engine.improvement import ground_works
from ....engine.levee import Levee
from ....engine.seepage.domain import MM_PER_HOUR, Cutoff, Domain, Drain, Medium, Wells
from ....engine.seepage.exits import SKIN
from ....engine.seepage.flood import Flood
from ....engine.seepage.impervious_core import Core, insert_core
from ....engine.seepage.levee_flow import COARSE, FINE, LeveeFlow, levee_spacing
from ....engine.seepage.network import NotConvergedError, banded_solver
from ....engine.slope import Layer, Slope, level_at
from ...parameters.hydrograph import hydrograph_points
from ..assumed_ground import is_assumed
from ..station import Station
from .aquifers import (
    Unit,
    base_level,
    cautious_sets,
    has_endless_blanket,
    is_described,
    middle_set,
    top_level,
    units_of,
)

CORE_WIDTHS = ("core_top_width", "core_bottom_width")
WELL_INPUTS = ("relief_well_spacing", "relief_well_depth")

#: Specific storage in 1/m.
PERVIOUS_STORAGE, TIGHT_STORAGE = 1e-4, 1e-3

#: The joints of a cut-off pass this much water, in m/s for each metre of head.
CUTOFF_LEAKAGE = 1e-7

#: An endless blanket is modelled for this many leakage lengths, and at most this far in m.
LEAKAGE_LENGTHS, FURTHEST = 4.0, 20_000.0


def is_solved(station: Station) -> bool:
    """Whether the station's pore pressures are to come from the solver."""
    return can_solve(station) and not is_assumed(station)


def can_solve(station: Station) -> bool:
    is_whole = station.levee.height > 0 and not station.levee.shape.land_side_missing
    return station.settings["structure"] != "wall" and is_whole and is_described(station)


def obstacle(station: Station) -> str | None:
    """The code of what keeps the design flood from being solved, if anything does."""
    if banded_solver() is None:
        return "no_scipy"
    try:
        flow = flow_of(station)
        _ = flow.design
        if station.settings["standard"] == "pond":
            flow.standing(full_level(station))
    except NotConvergedError:
        return "seepage_unsettled"
    return None


def full_level(station: Station) -> float:
    full = station.settings["full_level"]
    return station.level if full is None else float(full)


def flood_of(station: Station) -> Flood:
    """A pond stays full for long enough to reach steady seepage."""
    settings, levee = station.settings, station.levee
    low = settings["low_level"]
    flood = Flood(
        # A model with no water in it has no steady state to start from.
        max(station.groundwater, base_level(station) + 0.5),
        float(levee.ground[:, 1].min()) if low is None else low,
        settings["rain_intensity"] if settings["rain_total"] else 0.0,
        settings["rain_total"],
    )
    if settings["standard"] == "pond":
        return flood
    return replace(
        flood,
        duration=settings["flood_duration"],
        table=hydrograph_points(settings["flood_hydrograph"]),
        fall_rate=settings["flood_fall_rate"],
    )


def core_of(station: Station) -> Core | None:
    settings, levee = station.settings, station.levee
    if settings.missing(*CORE_WIDTHS) or levee.height <= 0:
        return None
    slope = settings["core_slope"] or max(levee.slope_water, 0.1)
    shoulder = min(levee.shape.water_shoulder + settings["core_setback"], levee.shape.land_shoulder)
    return Core(
        shoulder - slope * levee.height,
        levee.land_toe_level,
        levee.crest_level,
        slope,
        settings["core_bottom_width"],
        settings["core_top_width"],
    )


@lru_cache(maxsize=128)
def flow_of(station: Station, kind: str = "cautious") -> LeveeFlow:
    """With the ``cautious``, ``middle`` or ``highest`` permeabilities."""
    levee, units, flood = station.levee, units_of(station), flood_of(station)
    sets = [middle_set(units)] if kind == "middle" else [tuple(unit.high for unit in units)]
    if kind == "cautious":
        sets = cautious_sets(units, flood.rain * MM_PER_HOUR if flood.is_endless else None)
        sets = [_with_open_footing(station, each) for each in sets]
    soils = [_with_blanket(station, _media(station, units, each)) for each in sets]
    domain = _domain(station, units, soils[0])
    finest = FINE if may_be_bare(station) else COARSE
    key = (
        (levee.ground.tobytes(), levee.shape, domain.ground.tobytes(), finest),
        (domain.base_y, domain.cutoffs, domain.drains, domain.wells, flood, station.level),
        tuple(layer.top.tobytes() for layer in domain.layers if layer.top is not None),
        tuple((m.k, m.k_vertical, m.storage) for layers in soils for m in layers),
    )
    spacing = levee_spacing(levee, domain, station.level, finest)
    return _shared(_Keyed(key, LeveeFlow(levee, domain, spacing, soils, flood, station.level)))


@dataclass(frozen=True)
class _Keyed:
    key: tuple
    flow: LeveeFlow = field(compare=False)


@lru_cache(maxsize=64)
def _shared(keyed: _Keyed) -> LeveeFlow:
    return keyed.flow


def _with_open_footing(station: Station, ks: tuple[float, ...]) -> tuple[float, ...]:
    """Water passes under a cut-off most easily if the soil that it ends in is at its most open."""
    levee, units, depth = station.levee, units_of(station), station.settings["cutoff_depth"]
    tip, x = levee.water_toe_level - depth, cutoff_offset(levee)
    crossed = [u for u in units if u.top is None or level_at(u.top, x) > tip] if depth else []
    if not any(unit.pervious and not unit.is_fill for unit in crossed) or crossed[-1].pervious:
        return ks
    return tuple(unit.high if unit is crossed[-1] else k for unit, k in zip(units, ks))


def may_be_bare(station: Station) -> bool:
    """Whether any erodible soil comes near enough to the surface to need fine cells."""
    levee = station.levee
    lowest = levee.ground[levee.ground[:, 0] >= levee.shape.land_toe, 1].min()
    return any(u.erodible and top_level(station, u) > lowest - SKIN for u in units_of(station))


def _media(station: Station, units: Sequence[Unit], ks: Sequence[float]) -> tuple[Medium, ...]:
    """A fill's permeability is the vertical one. A core is set into the thickest soil of it."""
    settings, core = station.settings, core_of(station)

    def medium(unit: Unit, k: float) -> Medium:
        ratio = settings["fill_anisotropy"] if unit.is_fill else 1.0
        return Medium(unit.top, k * ratio, k, PERVIOUS_STORAGE if unit.pervious else TIGHT_STORAGE)

    media = list(map(medium, units, ks))
    if core is None or settings["core_permeability"] is None:
        return tuple(media)
    fills = sum(unit.is_fill for unit in units)
    fill = max(range(fills), key=lambda index: units[index].soil.thickness)
    media = [replace(media[fill], top=None), *media[fills:]]
    named = [Layer(each.top, 0, 0, 0, 0, name=str(number)) for number, each in enumerate(media)]
    media.append(Medium(None, settings["core_permeability"], storage=TIGHT_STORAGE))
    plain = Slope(station.levee.ground, tuple(named), "right")
    layers = insert_core(plain, core, replace(named[0], name="-1")).layers
    return tuple(replace(media[int(layer.name)], top=layer.top) for layer in layers)


def _with_blanket(station: Station, media: tuple[Medium, ...]) -> tuple[Medium, ...]:
    """A built blanket is a first layer, which lies on the foreshore alone."""
    if not (length := station.settings["riverside_blanket_length"]):
        return media
    clay = Medium(None, ground_works.BLANKET_PERMEABILITY, storage=TIGHT_STORAGE)
    underside = ground_works.blanket_underside(station.levee, length)
    return (clay, replace(media[0], top=underside), *media[1:])


def covered_foreshore(station: Station) -> float:
    """How far from the water toe the ground is open to the water, at the most."""
    return max(station.settings[name] for name in ("foreshore_length", "riverside_blanket_length"))


def _domain(station: Station, units: Sequence[Unit], media: tuple[Medium, ...]) -> Domain:
    """From where the ground is open to the water, to where the section's data end."""
    settings, levee, shape = station.settings, station.levee, station.levee.shape
    base, depth = base_level(station), settings["cutoff_depth"]
    start = shape.water_toe - max(covered_foreshore(station), 0.5 if depth else 0.0)
    end = max(levee.ground[-1, 0], shape.land_toe + 2 * levee.height)
    if has_endless_blanket(station):
        end += min(LEAKAGE_LENGTHS * _leakage_length(station, units, base), FURTHEST)
    wall = Cutoff(cutoff_offset(levee), max(levee.water_toe_level - depth, base), CUTOFF_LEAKAGE)
    drain = _drain(levee, settings["drain_length"])
    walls = (wall,) if depth else ()
    return Domain(levee.between(start, end), base, media, walls, drain, _wells(station))


def cutoff_offset(levee: Levee) -> float:
    """Just inside the water toe, so that its head is in the fill and water cannot spill over it."""
    return min(levee.shape.water_toe + 0.5, (levee.shape.water_toe + levee.shape.land_toe) / 2)


def _wells(station: Station) -> tuple[Wells, ...]:
    levee, settings = station.levee, station.settings
    if settings.missing(*WELL_INPUTS):
        return ()
    spacing, depth = (settings[name] for name in WELL_INPUTS)
    resistance = ground_works.well_resistance(spacing)
    # An outlet inside pervious soil would act as an unbroken drain, with no resistance.
    toe, natural = levee.land_toe_level, (unit for unit in units_of(station) if not unit.is_fill)
    floor = max((top_level(station, unit) + SKIN for unit in natural if unit.pervious), default=toe)
    outlet = min(max(toe - settings["relief_well_outlet"], floor), toe)
    return (Wells(levee.shape.land_toe, toe - depth, resistance, outlet),)


def _drain(levee: Levee, length: float) -> tuple[Drain, ...]:
    toe = levee.shape.land_toe
    inner = max(toe - length, levee.shape.land_shoulder)
    return (Drain(inner, toe, levee.land_toe_level),) if inner < toe else ()


def _leakage_length(station: Station, units: Sequence[Unit], base: float) -> float:
    natural = [unit for unit in units if not unit.is_fill]
    sizes = -np.diff([*(top_level(station, unit) for unit in natural), base]).clip(max=0)
    cover = int(np.flatnonzero([unit.pervious for unit in natural])[-1])
    resistance = sum(size / unit.low for size, unit in zip(sizes[:cover], natural))
    return math.sqrt(resistance * sum(size * unit.high for size, unit in zip(sizes, natural)))
