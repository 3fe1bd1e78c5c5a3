"""The water in, under and against a slope in each load case."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ....engine.slope import Slope
from ..seepage import aquifer, piezometric_line
from ..station import Station
from .load_cases import SlipCase


def with_water(station: Station, case: SlipCase, slope: Slope, level: float) -> Slope:
    """The slope with the pore pressures and outside water of a case, for a flood at ``level``."""
    driving, line = _water(station, case, level)
    return replace(
        slope, piezometric_line=line, aquifer=None if case.drawdown else aquifer(station, driving)
    )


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
