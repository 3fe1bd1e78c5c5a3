"""The water in, under and against a slope in each load case."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ....engine.seepage.levee_flow import Frame, LeveeFlow
from ....engine.slope import Aquifer, Heads, Slope
from ..piping import uplifting_aquifer
from ..seepage import aquifer, piezometric_line
from ..station import Station
from ..water.exit_checks import time_lag
from ..water.solution import flow_of, is_solved, obstacle
from .load_cases import SlipCase


def with_water(station: Station, case: SlipCase, slope: Slope, level: float) -> Slope:
    """The slope with the pore pressures and outside water of a case, for a flood at ``level``."""
    driving = driving_level(station, case, level)
    if driving is not None and takes_solved_heads(station, case):
        line, heads = _solved(flow_of(station), case.water == "full", case.drawdown, driving)
        return replace(slope, piezometric_line=line, heads=heads)
    under = None if case.drawdown or driving is None else _aquifer(station, driving)
    return replace(slope, piezometric_line=_water(station, case, level)[1], aquifer=under)


def takes_solved_heads(station: Station, case: SlipCase) -> bool:
    """The coast manual's saturated dike, a measured level and a time lag keep the quick line."""
    if case.water not in ("design", "full") or not is_solved(station) or obstacle(station):
        return False
    is_lagged = time_lag(station) < 1 and flow_of(station).flood.is_endless
    return station.settings["phreatic_level"] is None and not is_lagged


@lru_cache(maxsize=16)
def _solved(
    flow: LeveeFlow, is_standing: bool, has_fallen: bool, level: float
) -> tuple[np.ndarray, Heads]:
    if is_standing:
        heads = np.maximum.reduce([found.heads for found in flow.standing(level)])
    elif has_fallen and level == flow.level:
        return flow.on_section(flow.design.drawdown, fallen=True)
    else:
        heads = flow.highest(level)
    outside = min(flow.flood.low, level) if has_fallen else level
    return flow.on_section(Frame(outside, heads), has_fallen)


def _aquifer(station: Station, level: float) -> Aquifer | None:
    """What lifts the ground under a quick line."""
    found = aquifer(station, level)
    if found is None and is_solved(station) and not obstacle(station):
        return uplifting_aquifer(station, level)
    return found


def driving_level(station: Station, case: SlipCase, level: float) -> float | None:
    """The level that drives seepage in a case, or None where it has no flood."""
    if case.water == "none":
        return None
    full = station.settings["full_level"]
    return full if case.water == "full" and full is not None else level


def _water(station: Station, case: SlipCase, flood: float) -> tuple[float | None, np.ndarray]:
    """The level that drives seepage, and the piezometric line."""
    settings, levee, level = station.settings, station.levee, driving_level(station, case, flood)
    if level is None:
        return None, _line(station, None, None)
    inside, outside = level, None
    if case.water == "saturated" and levee.land_toe_level < level < levee.crest_level:
        inside, outside = levee.crest_level, level
    if case.drawdown:
        low = settings["low_level"]
        outside = float(levee.ground[:, 1].min()) if low is None else low
    return level, _line(station, inside, outside)


_line = lru_cache(maxsize=8)(piezometric_line)
