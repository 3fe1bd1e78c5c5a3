"""Whether the ground at a station is known well enough for a pass."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...engine.check import Check
from ..flags import ASSUMED_GROUND
from ..ground.beds import Bed, thicknesses
from .station import Station

#: A soil of unknown strength matters down to this many levee heights below the lower toe, and to
#: this depth in m at least. So does a deeper one that a critical slip reaches.
MATTERS_HEIGHTS, MATTERS_DEPTH = 2.5, 10.0

#: A slip may go this far below the end of a hole, in m, and still count as within it.
OVERSHOOT = 0.25


def is_assumed(station: Station) -> bool:
    """Whether the ground is assumed, as far as can be said before any check is made."""
    return ASSUMED_GROUND in ground_flags(station)


def ground_flags(station: Station, checks: Sequence[Check] = ()) -> list[str]:
    """What the soils that matter rest on and, if the ground is assumed, why."""
    ground, beds = station.ground, beds_that_matter(station, checks)
    bases = {bed.soil.basis for bed in beds} - {"given"}
    doubts = list(ground.doubts)
    if ground.log and ground.bottom is not None:
        is_open = not ground.is_founded and ground.bottom > _reach(station)
        if is_open and deepest_slip(checks) < ground.bottom - OVERSHOOT:
            doubts.append("log_too_short")
        if any(b.borehole and b.soil.type is None and b.soil.basis == "assumed" for b in beds):
            doubts.append("unclassed_soil")
    if "assumed" not in bases and _could_hide_sand(station, beds):
        doubts.append("soil_type_unknown")
    if _could_lift_from_below(station):
        doubts.append("log_too_short" if ground.log else "soil_type_unknown")
    flags = [*(f"{basis}_soils" for basis in sorted(bases)), *dict.fromkeys(doubts)]
    flags += ["undrained_by_n"] * station.undrained + list(ground.log.flags if ground.log else ())
    return [*flags, ASSUMED_GROUND] if doubts or "assumed" in bases else flags


def beds_that_matter(station: Station, checks: Sequence[Check] = ()) -> list[Bed]:
    """Those that lie within reach of the levee. An upright wall has no fill."""
    reach = min(_reach(station), deepest_slip(checks))
    is_wall = station.settings["structure"] == "wall"
    return [
        bed
        for bed in station.beds
        if (bed.top is None or bed.top[:, 1].max() > reach) and not (is_wall and bed.is_fill)
    ]


def deepest_slip(checks: Sequence[Check]) -> float:
    """The lowest level on any critical slip."""
    levels = [np.inf, *(y for check in checks for _, y in check.surface)]
    for circle in (check.circle for check in checks if check.circle):
        ends = [circle.xc if x is None else x for x in (circle.x_exit, circle.x_entry)]
        run = float(np.clip(circle.xc, min(ends), max(ends))) - circle.xc
        levels.append(circle.yc - np.sqrt(max(circle.r**2 - run**2, 0.0)))
    return float(min(levels))


def _could_hide_sand(station: Station, beds: Iterable[Bed]) -> bool:
    """Whether seepage under the levee cannot be judged, for ground known by its strength alone."""
    settings = station.settings
    if settings["structure"] == "wall" or settings["blanket_thickness"] is not None:
        return False
    return any(not bed.is_fill and bed.soil.permeability is None for bed in beds)


def _could_lift_from_below(station: Station) -> bool:
    """Whether the clay that is known would lift, if what lies under it were gravel.

    That is the ground below a hole, or the firm ground under the one soil of the settings.
    """
    levee, ground, settings = station.levee, station.ground, station.settings
    end = ground.bottom if ground.log else None
    if not (station.strata or ground.log) and ground.firm_depth is not None:
        end = min(levee.land_toe_level, levee.water_toe_level) - ground.firm_depth
    is_tight = ground.beds[-1].soil.soil_class in ("clay", "peat")
    if end is None or not is_tight or end <= _reach(station, to_firm=False):
        return False
    if settings["structure"] == "wall" or settings["blanket_thickness"] is not None:
        return False
    behind = levee.ground[levee.ground[:, 0] > levee.shape.land_toe].tolist()
    x, surface = min([(levee.shape.land_toe, levee.land_toe_level), *behind], key=lambda p: p[1])
    depths = np.minimum(
        np.cumsum([0, *thicknesses(ground.beds, x, surface)]), max(surface - end, 0)
    )
    weight = float(np.diff(depths) @ [bed.soil.lightest for bed in ground.beds])
    pressure = settings["water_unit_weight"] * (station.level - min(end, surface))
    return bool(weight < settings["required_uplift"] * pressure)


def _reach(station: Station, to_firm: bool = True) -> float:
    """The level down to which the ground matters, whatever the checks find."""
    levee, firm = station.levee, station.ground.firm_depth if to_firm else None
    toe = min(levee.land_toe_level, levee.water_toe_level)
    depth = max(MATTERS_HEIGHTS * (levee.crest_level - toe), MATTERS_DEPTH)
    return toe - (depth if firm is None else min(depth, max(firm, 0.01)))
