"""The slope problems of a station: one for each slope and load case of its standard.

The map's numbers, the drawings and the exported slope files all come from these.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ...engine.slip.reinforcement import anchor_resistances
from ...engine.slope import Facing, Layer, Slope, Surcharge, level_at, level_line
from .geotextile import with_geotextile
from .seepage import aquifer, piezometric_line, with_core
from .soils import Soil
from .station import Station

BOTH = ("land", "water")

#: Circles may leave the ground this many levee heights beyond the toe, and go this many below it.
EXIT_HEIGHTS = 3.0
DEPTH_HEIGHTS = 1.5

#: The least reach beyond and below the toe, in m, for low levees.
LEAST_REACH = 6.0

#: A water toe that is this much lower than the land toe, in m, stands at the foot of a bank.
LEAST_BANK = 0.3


@dataclass(frozen=True)
class SlipCase:
    """A load case of the slip analysis.

    ``water`` is ``none``, ``design``, ``saturated`` (the design level outside a saturated body) or
    ``full`` (a pond's normal level). ``required`` names the parameter of the required factor.
    """

    name: str
    sides: tuple[str, ...]
    water: str
    required: str
    kh_share: float = 0.0
    drawdown: bool = False
    liquefied: bool = False


_STATIC = SlipCase("static", BOTH, "none", "required_static")
_DRAWDOWN = SlipCase("drawdown", ("water",), "design", "required_drawdown", drawdown=True)
_EARTHQUAKE = SlipCase("earthquake", BOTH, "none", "required_earthquake", kh_share=1.0)
_LIQUEFACTION = SlipCase("liquefaction", BOTH, "none", "required_earthquake", liquefied=True)

SLIP_CASES = {
    "river": (
        _STATIC,
        SlipCase("flood", ("land",), "design", "required_flood"),
        _DRAWDOWN,
        _EARTHQUAKE,
        _LIQUEFACTION,
    ),
    "coast": (
        _STATIC,
        SlipCase("tsunami", ("land",), "saturated", "required_flood"),
        _DRAWDOWN,
        _EARTHQUAKE,
        _LIQUEFACTION,
    ),
    "pond": (
        replace(_STATIC, name="just_built", kh_share=0.5),
        SlipCase("flood", BOTH, "design", "required_flood"),
        replace(_DRAWDOWN, water="full", kh_share=0.5),
        replace(_EARTHQUAKE, water="full"),
        replace(_LIQUEFACTION, water="full"),
    ),
}
LOAD_CASES = tuple({case.name: None for cases in SLIP_CASES.values() for case in cases})


def slip_cases(station: Station) -> dict[str, SlipCase]:
    """By name. The Δu method is among them only on liquefiable ground."""
    liquefiable = any(soil.excess_pore_ratio for soil in station.foundation)
    cases = SLIP_CASES[station.settings["standard"]]
    return {case.name: case for case in cases if liquefiable or not case.liquefied}


def rising_case(station: Station) -> SlipCase:
    """The case whose water the search for the margin raises."""
    cases = slip_cases(station)
    return cases.get("flood") or cases["tsunami"]


def is_known(station: Station, side: str) -> bool:
    """Whether the profile shows a slope well enough to analyse it."""
    shape = station.levee.shape
    return not (shape.land_side_missing or (side == "water" and shape.water_side_missing))


def slope_models(station: Station) -> dict[tuple[str, str], Slope]:
    """Every model of a station, by the name of its check and its load case."""
    if station.settings["structure"] == "wall":
        return {}
    return {
        (f"slip_{side}", case.name): case_model(station, case, side)
        for case in slip_cases(station).values()
        for side in case.sides
        if is_known(station, side)
    }


def case_model(station: Station, case: SlipCase, side: str, level: float | None = None) -> Slope:
    """One model, with the water at ``level`` in place of the design level if that is given."""
    settings, levee = station.settings, station.levee
    slope = soil_model(station, side, case.liquefied)
    level, line = _water(station, case, station.level if level is None else level)
    load = 0.0 if case.kh_share or case.liquefied else settings["surcharge"]
    if level is not None and not case.drawdown:
        # Overflow passes the crest at critical depth.
        load += slope.gamma_w * 2 / 3 * max(level - levee.crest_level, 0.0)
    slope = replace(
        slope,
        piezometric_line=line,
        aquifer=None if case.drawdown else aquifer(station, level),
        surcharges=(replace(slope.surcharges[0], q=load),),
        kh=case.kh_share * station.kh,
    )
    if case.kh_share:
        slope = replace(slope, facing=anchored_facing(station, slope))
    return with_geotextile(station, slope, "earthquake" if case.kh_share else case.name)


@lru_cache(maxsize=128)
def soil_model(station: Station, side: str, liquefied: bool = False) -> Slope:
    """Ground and soils, and the circles that count: those that start in the levee."""
    settings, levee, shape = station.settings, station.levee, station.levee.shape
    toe = shape.land_toe if side == "land" else shape.water_toe
    lowest_toe = min(levee.land_toe_level, levee.level_at(toe))
    height = levee.crest_level - lowest_toe
    # Circles must be able to pass under and beyond treated ground, or it would stop them all.
    treated_depth, treated_width = (settings[f"treated_toe_{n}"] or 0.0 for n in ("depth", "width"))
    reach = max(EXIT_HEIGHTS * height, LEAST_REACH, treated_width + 3 * treated_depth)
    if side == "land":
        ditch = shape.ditch[1] if shape.ditch else toe
        exits = (shape.land_shoulder, max(toe + reach, ditch + 1.0))
    else:
        exits = (toe - reach, shape.water_shoulder)
    entries = (shape.water_toe, shape.land_toe)
    ground = levee.between(min(*exits, *entries) - 1.0, max(*exits, *entries) + 1.0)

    depth = settings["foundation_depth"]
    if depth is None:
        logged = sum(row.thickness for row in station.strata if math.isfinite(row.thickness))
        depth = max(DEPTH_HEIGHTS * height, LEAST_REACH, logged, 2 * treated_depth)
    layers, top = [_layer(station.fill, None, False)], levee.land_toe_level
    for soil in station.foundation:
        layers.append(_layer(soil, top, liquefied))
        top -= soil.thickness
    if _fill_reaches_water_toe(station):
        base = [[shape.water_toe, levee.water_toe_level], [shape.land_toe, levee.land_toe_level]]
        layers[1] = replace(layers[1], top=np.array(base))
    slope = Slope(
        ground,
        tuple(layers),
        "right" if side == "land" else "left",
        base_y=lowest_toe - depth,
        gamma_w=settings["water_unit_weight"],
        ru=settings["ru"],
        kh_at=settings["kh_at"],
        surcharges=(Surcharge(shape.water_shoulder, shape.land_shoulder, 0.0),),
        crack_depth=settings["crack_depth"],
        crack_water_depth=settings["crack_water_depth"],
        crack_optional=True,
        min_slip_depth=settings["min_slip_depth"],
        entry_range=entries,
        exit_range=exits,
    )
    return with_core(station, slope)


def anchored_facing(station: Station, slope: Slope) -> Facing | None:
    """The facing on this slope, if it is described and anchored at both ends.

    Its tests were of shaking alone, so ``case_model`` credits it only with kh.
    """
    settings, levee, shape = station.settings, station.levee, station.levee.shape
    side = "land" if slope.slides_towards == "right" else "water"
    lengths = settings["anchor_upper_length"], settings["anchor_lower_length"]
    if not (all(lengths) and settings["facing_strength"] and has_facing(station, side)):
        return None
    toe, shoulder, run = (
        (shape.land_toe, shape.land_shoulder, levee.slope_land)
        if side == "land"
        else (shape.water_toe, shape.water_shoulder, levee.slope_water)
    )
    cover, angle = settings["anchor_cover"], math.degrees(math.atan2(1, run))

    def resistances(soil: Soil, x: float) -> tuple[float, float]:
        wet = 0.0
        if slope.piezometric_line is not None:
            above = float(level_at(slope.piezometric_line, x)) - (levee.level_at(x) - cover)
            wet = min(max(above / cover, 0.0), 1.0)
        weight = (1 - wet) * soil.unit_weight + wet * (soil.saturated_weight - slope.gamma_w)
        return anchor_resistances(soil.cohesion, soil.friction, weight, angle, cover, *lengths)

    upper, lower = (
        resistances(station.fill, shoulder)[0],
        resistances(station.foundation[0], toe)[1],
    )
    return Facing(toe, shoulder, cover, max(min(settings["facing_strength"], upper, lower), 0.0))


def has_facing(station: Station, side: str) -> bool:
    """Whether a facing that can carry tension lies on that slope."""
    settings = station.settings
    continuous = settings["facing"] in ("block_mat", "fabric_form")
    return continuous and settings["facing_side"] in (side, "both")


def _fill_reaches_water_toe(station: Station) -> bool:
    """Whether to take a bank below the land toe's level as fill.

    A DEM cannot tell that from natural ground, so without a table of layers it is the weaker of
    the two, at the stress of a slip through the water slope.
    """
    levee, fill = station.levee, station.fill
    if station.strata or levee.land_toe_level - levee.water_toe_level < LEAST_BANK:
        return False
    stress = fill.unit_weight * (levee.crest_level - levee.water_toe_level) / 4

    def strength(soil: Soil) -> float:
        return soil.cohesion + stress * math.tan(math.radians(soil.friction))

    return strength(fill) < strength(station.foundation[0])


def _layer(soil: Soil, top: float | None, liquefied: bool) -> Layer:
    return Layer(
        None if top is None else level_line(top),
        soil.cohesion,
        soil.friction,
        soil.unit_weight,
        soil.saturated_weight,
        soil.strength_gain,
        top or 0.0,
        soil.excess_pore_ratio if liquefied else 0.0,
        soil.name,
    )


def _water(station: Station, case: SlipCase, level: float) -> tuple[float | None, np.ndarray]:
    """The level that drives seepage, and the piezometric line."""
    settings, levee = station.settings, station.levee
    if case.water == "none":
        return None, _line(station, None, None)
    if case.water == "full" and settings["full_level"] is not None:
        level = settings["full_level"]
    inside, outside = level, None
    if case.water == "saturated" and levee.land_toe_level < level < levee.crest_level:
        inside, outside = levee.crest_level, level
    if case.drawdown:
        low = settings["low_level"]
        outside = float(levee.ground[:, 1].min()) if low is None else low
    return level, _line(station, inside, outside)


_line = lru_cache(maxsize=8)(piezometric_line)
