"""The sizes in which each measure is tried at a site.

A ladder is one family of a measure, such as berms of one height, from its smallest size up.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...engine.check import Check
from ...engine.improvement.earthworks import bank_height
from ...engine.surface.steepest_face import steep_face
from ..assessment import Assessment
from ..checks.overflow_blocks import is_too_steep
from ..checks.slope_models import DEPTH_HEIGHTS, LEAST_REACH
from ..checks.station import Station
from .measures import Design

Size = tuple[float, ...]

#: No crest is raised by more, in m. A larger deficit is more likely a wrong datum.
GREATEST_RAISE = 10.0
FLATTEST_SLOPE = 10.0
WIDEST_BERM = 40.0

#: A berm's height over the levee's.
BERM_HEIGHTS = (1 / 3, 1 / 2, 2 / 3)

#: Spacing in m and design strength in kN/m, from a light geogrid to a heavy one.
SHEET_LAYOUTS = ((1.0, 30.0), (0.5, 30.0), (0.5, 100.0))

#: A slip this far below the toe, in m, is one of the foundation, and treatment starts there.
DEEP_SLIP = 1.5
#: The widths of a treated block over its depth. A narrower block would tip over.
TREATED_SHAPES = (1.0, 1.5)

#: Each step gains less than the last, so a leap goes this much further than a straight line says.
OVERSHOOT = 1.25

#: The steepest slope that overflow blocks may lie on.
BLOCK_SLOPE = 2.0


def ladders(
    name: str, stations: Sequence[Station], before: Sequence[Assessment], target: float | None
) -> list[list[Size]]:
    """``stations`` have the rest of the design on them, and ``before`` is the site as it is."""
    walls = [s.levee for s in stations if s.settings["structure"] == "wall"]
    levees = [s.levee for s in stations if s.settings["structure"] != "wall"]
    if name == "raise_crest":
        return [_raises(before)]
    if name == "rubble_berm":
        return _rubble(max(w.crest_level - w.water_toe_level for w in walls)) if walls else []
    if name == "widen_crest":
        least = min(station.levee.crest_width for station in stations)
        widths = [*_steps(least, least + 3, 0.1), *_steps(least + 3, least + 20, 0.5)]
        rule = _river_rule(stations, "required_crest_width")
        return [[(width,) for width in _from(rule, widths)]]
    if not levees:
        return []
    side = "water" if "water" in name else "land"
    height = max(levee.crest_level - getattr(levee, f"{side}_toe_level") for levee in levees)
    narrowest, base = min(x.crest_width for x in levees), max(x.base_width for x in levees)
    if name.startswith("flatten"):
        steepest = min(steep_face(levee, side).slope for levee in levees)
        slopes = [*_steps(steepest, 4, 0.1), *_steps(max(steepest, 4), FLATTEST_SLOPE, 0.25)]
        return [[(slope,) for slope in _from(_river_rule(stations, "required_slope"), slopes)]]
    if name.endswith("_bank_berm"):
        height = max(bank_height(levee, side) for levee in levees)
        if not height:
            return []
    if name.endswith("_berm"):
        widths = [*_steps(0.5, 10, 0.5), *_steps(10, WIDEST_BERM, 1)]
        heights = dict.fromkeys(max(round(share * float(height), 1), 0.3) for share in BERM_HEIGHTS)
        return [[(each, width) for width in widths] for each in heights]
    if name == "toe_drain":
        run = max(levee.shape.land_toe - levee.shape.land_shoulder for levee in levees)
        return [[(length,) for length in _steps(0, run, 0.5)]]
    if name.startswith("treated"):
        depths = _treated_depths(side, stations, before)
        return [[(depth, depth * shape) for depth in depths] for shape in TREATED_SHAPES]
    if name.startswith("anchored"):
        return [[(upper, upper / 2) for upper in _steps(0.5, max(narrowest, 1), 0.5)]]
    if name == "overflow_blocks":
        loads = (
            max(s.settings["benchmark_depth"], s.level - s.levee.crest_level) for s in stations
        )
        least = math.ceil(100 * max(*loads, target or 0.0) - 1e-6) / 100
        return [[(round(least + extra, 2),) for extra in (0, 0.01, 0.02, 0.05, 0.1)]]
    lengths = [*_steps(1, min(base, 8), 0.5), *_steps(8, min(base, 100), 1)]
    layouts = SHEET_LAYOUTS[1:] if name == "armour" else SHEET_LAYOUTS
    return [[(length, *layout) for length in lengths] for layout in layouts]


def bulk(name: str, size: Size, stations: Sequence[Station]) -> float:
    """What makes one size of a measure smaller than a size on another of its ladders."""
    if name == "rubble_berm":
        return size[0] * (size[1] + stations[0].settings["rubble_slope"] * size[0] / 2)
    if name.endswith("_berm") or name.startswith("treated"):
        return size[0] * size[1]
    # Of sheets, the lightest layout that holds is taken, and then the shortest.
    return size[2] / size[1] * 1000 + size[0] if len(size) == 3 else size[0]


def prerequisite(name: str, stations: Sequence[Station]) -> Design:
    """What must be built before a measure can be."""
    levees = (s.levee for s in stations if s.settings["structure"] != "wall")
    if name == "overflow_blocks" and any(is_too_steep(steep_face(x, "land")) for x in levees):
        return {"flatten_land": (BLOCK_SLOPE,)}
    return {}


def first_enough(ladder: Sequence[Size], reserve: Callable[[Size], float]) -> Size | None:
    """The first size with a reserve of 1.

    A larger size may fail where a smaller one holds, so this climbs in bounded leaps towards
    where the reserve is heading, and then narrows in.
    """
    low, below, high = -1, 0.0, 0
    while ladder and (above := reserve(ladder[high])) < 1:
        if high == len(ladder) - 1:
            return None
        leap = 3 if low < 0 else high + 6
        if low >= 0 and above > below:
            leap = min(leap, math.ceil(OVERSHOOT * (1 - above) * (high - low) / (above - below)))
        low, below, high = high, above, min(high + leap, len(ladder) - 1)
    guesses = 2
    while high - low > 1:
        # A reserve of exactly 1 says only that nothing fails.
        share = (1 - below) / (above - below) if guesses > 0 and above > 1 else 0.5
        middle, guesses = min(low + math.ceil(share * (high - low)), high - 1), guesses - 1
        if (found := reserve(ladder[middle])) < 1:
            low, below = middle, found
        else:
            high, above = middle, found
    return ladder[high] if ladder else None


def _steps(low: float, high: float, step: float) -> list[float]:
    """The multiples of a step above ``low`` and up to ``high``."""
    if not low < high:
        return []
    counts = np.arange(math.floor(low / step + 1e-6) + 1, math.floor(high / step + 1e-6) + 1)
    return [round(float(count * step), 2) for count in counts]


def _river_rule(stations: Sequence[Station], name: str) -> float:
    """New work is built to a rule of size, with no allowance for the error of a DEM."""
    rivers = (s.settings for s in stations if s.settings["standard"] == "river")
    return max((each[name] for each in rivers if each["structure"] != "wall"), default=0.0)


def _from(least: float, sizes: list[float]) -> list[float]:
    larger = [size for size in sizes if size > least]
    return larger if len(larger) == len(sizes) else [least, *larger]


def _raises(before: Sequence[Assessment]) -> list[Size]:
    checks = [c for each in before for c in each.checks if c.name == "freeboard"]
    known = [
        (c.value, c.required) for c in checks if c.value is not None and c.required is not None
    ]
    if not known:
        return []
    least = math.ceil(100 * max(required for _, required in known) - 1e-6) / 100
    most = min(value for value, _ in known) + GREATEST_RAISE
    sizes = [least, *_steps(least, least + 2, 0.05), *_steps(least + 2, least + 3, 0.1)]
    return [(size,) for size in sizes if size <= most]


def _treated_depths(
    side: str, stations: Sequence[Station], before: Sequence[Assessment]
) -> list[float]:
    """None unless the weakest slip is deep, and none that the search could not pass under.

    A block that reached the bottom of the model would stop every circle, so it may do that only
    where the firm ground has been given.
    """
    slips = [
        (check.ratio, each.levee.land_toe_level - _floor(check))
        for each in before
        for check in each.checks
        if check.name in (f"slip_{side}", f"noncircular_{side}")
        and check.ratio is not None
        and (check.circle or check.surface)
        and each.levee
    ]
    if not slips or min(slips)[1] < DEEP_SLIP:
        return []
    reach = max(DEPTH_HEIGHTS * min(station.levee.height for station in stations), LEAST_REACH)
    is_founded = all(station.settings["foundation_depth"] is not None for station in stations)
    return _steps(DEEP_SLIP, reach if is_founded else reach * 2 / 3, 0.5)


def _floor(check: Check) -> float:
    return check.circle.yc - check.circle.r if check.circle else min(y for _, y in check.surface)


def _rubble(wall_height: float) -> list[list[Size]]:
    """Port asks for a third of the wall's height, in both height and width."""
    heights = [
        math.ceil(10 * wall_height * share - 1e-6) / 10 for share in (1 / 3, 0.5, 2 / 3, 0.8)
    ]
    widths = [heights[0], *_steps(heights[0], 4 * wall_height, 0.5)]
    return [[(height, width) for width in widths] for height in (*heights, round(wall_height, 2))]
