"""The slope problems of a station: one for each slope and load case of its standard.

The map's numbers, the drawings and the exported slope files all come from these.
"""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache

from ...engine.slip.reinforcement import anchor_resistances
from ...engine.slope import Facing, Slope, Surcharge, level_at
from .geotextile import with_geotextile
from .seepage import with_core
from .slope_parts.liquefiable import with_excess
from .slope_parts.load_cases import BOTH, LOAD_CASES, SLIP_CASES, SlipCase, rising_case, slip_cases
from .slope_parts.slip_bounds import DEPTH_HEIGHTS, EXIT_HEIGHTS, LEAST_REACH, slip_bounds
from .slope_parts.slope_water import driving_level, with_water
from .slope_parts.soil_layers import LEAST_BANK, soil_layers
from .soils import Soil
from .station import Station

__all__ = [
    "BOTH",
    "DEPTH_HEIGHTS",
    "EXIT_HEIGHTS",
    "LEAST_BANK",
    "LEAST_REACH",
    "LOAD_CASES",
    "SLIP_CASES",
    "SlipCase",
    "anchored_facing",
    "case_model",
    "has_facing",
    "is_known",
    "rising_case",
    "slip_cases",
    "slope_models",
    "soil_model",
]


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
    level = station.level if level is None else level
    slope = with_water(station, case, soil_model(station, side, case.liquefied), level)
    load = 0.0 if case.kh_share or case.liquefied else settings["surcharge"]
    driving = None if case.drawdown else driving_level(station, case, level)
    overflow = 0.0 if driving is None else max(driving - levee.crest_level, 0.0)
    # Overflow passes the crest at critical depth.
    load += slope.gamma_w * 2 / 3 * overflow
    slope = replace(
        slope, surcharges=(replace(slope.surcharges[0], q=load),), kh=case.kh_share * station.kh
    )
    if case.kh_share:
        slope = replace(slope, facing=anchored_facing(station, slope))
    slope = with_geotextile(
        station, slope, "earthquake" if case.kh_share else case.name, overflow > 0
    )
    return with_excess(station, side, slope) if case.liquefied else slope


@lru_cache(maxsize=128)
def soil_model(station: Station, side: str, liquefied: bool = False) -> Slope:
    """Ground and soils, and the circles that count: those that start in the levee."""
    settings, levee, shape = station.settings, station.levee, station.levee.shape
    entries, exits, base = slip_bounds(station, side)
    ground = levee.between(min(*exits, *entries) - 1.0, max(*exits, *entries) + 1.0)
    slope = Slope(
        ground,
        soil_layers(station, liquefied),
        "right" if side == "land" else "left",
        base_y=base,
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
