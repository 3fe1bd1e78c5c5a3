"""The sizes in which each measure is tried at a site.

A ladder is one family of a measure, such as berms of one height, from its smallest size up.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

from ...engine.check import Check
from ...engine.improvement.earthworks import bank_height, flattened
from ...engine.surface.steepest_face import steep_face
from ..assessment import Assessment
from ..checks.built_works.soil_bags import STANDARD_BAGS
from ..checks.overflow_blocks import is_too_steep, standard_drain
from ..checks.slope_models import DEPTH_HEIGHTS, LEAST_REACH
from ..checks.slope_parts.liquefiable import loose_slices
from ..checks.slope_parts.soil_layers import logged_depth
from ..checks.station import Station
from .block_sizing import size_blocks
from .ground_ladders import GROUND_LADDERS, Size, steps
from .measures import Design

# These bound ordinary work, in m or as the n of 1:n. Anything larger needs a design of its own.
GREATEST_RAISE = 3.0
GREATEST_WIDENING = 10.0
FLATTEST_SLOPE = 7.0
NARROWEST_BERM, WIDEST_BERM, WIDEST_RIVER_BERM = 3.0, 20.0, 10.0
LONGEST_SHEET = 15.0
DEEPEST_TREATMENT = 15.0

#: No new slope of a river levee is steeper, whatever is allowed of the old ones.
RIVER_SLOPE = 2.0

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
    if name in ("rubble_berm", "block_berm"):
        berms = {s.settings["berm_material"] for s in stations if s.settings["rubble_height"]}
        if not walls or berms - {"blocks" if name == "block_berm" else "rubble"}:
            return []
        return _rubble(max(wall.crest_level - wall.water_toe_level for wall in walls))
    if name == "widen_crest":
        least = min(station.levee.crest_width for station in stations)
        widths = [*steps(least, least + 3, 0.1), *steps(least + 3, least + GREATEST_WIDENING, 0.5)]
        rule = _river_rule(stations, "required_crest_width")
        return [[(width,) for width in _from(rule, widths)]]
    if not levees:
        return []
    if name in GROUND_LADDERS:
        return GROUND_LADDERS[name]([s for s in stations if s.settings["structure"] != "wall"])
    if name == "soil_bags":
        return (
            [[(STANDARD_BAGS["geotextile_length"],)]] if all(map(_may_overflow, stations)) else []
        )
    is_river = any(station.settings["standard"] == "river" for station in stations)
    side = "water" if "water" in name else "land"
    height = max(levee.crest_level - getattr(levee, f"{side}_toe_level") for levee in levees)
    narrowest = min(levee.crest_width for levee in levees)
    if name.startswith("flatten"):
        steepest = min(steep_face(levee, side).slope for levee in levees)
        slopes = [*steps(steepest, 4, 0.1), *steps(max(steepest, 4), FLATTEST_SLOPE, 0.25)]
        least = max(_river_rule(stations, "required_slope"), RIVER_SLOPE * is_river)
        return [[(slope,) for slope in _from(least, slopes)]]
    if name.endswith("_bank_berm"):
        height = max(bank_height(levee, side) for levee in levees)
        if not height:
            return []
    if name.endswith("_berm"):
        widest = WIDEST_RIVER_BERM if is_river and side == "water" else WIDEST_BERM
        widths = [NARROWEST_BERM, *steps(NARROWEST_BERM, 10, 0.5), *steps(10, widest, 1)]
        heights = dict.fromkeys(max(round(share * float(height), 1), 0.3) for share in BERM_HEIGHTS)
        return [[(each, width) for width in widths] for each in heights]
    if name == "toe_drain":
        run = max(levee.shape.land_toe - levee.shape.land_shoulder for levee in levees)
        least = min(max(map(standard_drain, stations)), run)
        return [[(length,) for length in steps(least - 0.01, run, 0.5)]]
    if name.startswith("treated"):
        depths = _treated_depths(side, stations, before)
        return [[(depth, depth * shape) for depth in depths] for shape in TREATED_SHAPES]
    if name.startswith("anchored"):
        return [[(upper, upper / 2) for upper in steps(0.5, max(narrowest, 1), 0.5)]]
    if name.startswith("overflow"):
        least = math.ceil(100 * max(*map(_overflow, stations), target or 0.0) - 1e-6) / 100
        return [[(round(least + extra, 2),) for extra in (0, 0.01, 0.02, 0.05, 0.1)]]
    # The lowest sheet ends under the far shoulder, and so inside the fill.
    far = "land_shoulder" if side == "water" else "water_shoulder"
    room = min(abs(getattr(x.shape, f"{side}_toe") - getattr(x.shape, far)) for x in levees)
    lengths = [*steps(1, min(room, 8), 0.5), *steps(8, min(room, LONGEST_SHEET), 1)]
    layouts = SHEET_LAYOUTS[1:] if name == "armour" else SHEET_LAYOUTS
    return [[(length, *layout) for length in lengths] for layout in layouts]


def bulk(name: str, size: Size, stations: Sequence[Station]) -> float:
    """What makes one size of a measure smaller than a size on another of its ladders."""
    if name == "rubble_berm":
        return size[0] * (size[1] + stations[0].settings["rubble_slope"] * size[0] / 2)
    if name.endswith("_berm") or name.startswith("treated"):
        return size[0] * size[1]
    if name.startswith("densified"):
        return size[0] * size[1] * size[2]
    if name == "relief_wells":
        return size[0] / size[1]
    # Of sheets, the lightest layout that holds is taken, and then the shortest.
    return size[2] / size[1] * 1000 + size[0] if len(size) == 3 else size[0]


def prerequisite(name: str, stations: Sequence[Station]) -> Design:
    """What must be built before a measure can be."""
    levees = (s.levee for s in stations if s.settings["structure"] != "wall")
    if name == "overflow_apron":
        return _apron_slope([s for s in stations if s.settings["structure"] != "wall"])
    if name == "overflow_blocks" and any(is_too_steep(steep_face(x, "land")) for x in levees):
        return {"flatten_land": (BLOCK_SLOPE,)}
    return {}


def _apron_slope(stations: Sequence[Station]) -> Design:
    """The steepest slope on which friction alone holds the blocks, unless they hold as it is."""
    for slope in (0.0, *steps(BLOCK_SLOPE - 0.1, FLATTEST_SLOPE, 0.5)):
        shaped = (replace(s, levee=flattened(s.levee, "land", slope)) for s in stations)
        if all(size_blocks(s, _overflow(s), apron=True) for s in (shaped if slope else stations)):
            return {"flatten_land": (slope,)} if slope else {}
    return {}


def _overflow(station: Station) -> float:
    return max(station.settings["benchmark_depth"], station.level - station.levee.crest_level)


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


def _may_overflow(station: Station) -> bool:
    """Soil bags are for ponds, and for passing floods: the full level must be under the crest."""
    full = station.settings["full_level"]
    is_low = (station.level if full is None else full) <= station.levee.crest_level
    return station.settings["standard"] == "pond" and is_low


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
    sizes = [least, *steps(least, least + 2, 0.05), *steps(least + 2, least + 3, 0.1)]
    return [(size,) for size in sizes if size <= most]


def _treated_depths(
    side: str, stations: Sequence[Station], before: Sequence[Assessment]
) -> list[float]:
    """None unless the weakest slip is deep, and none that the search could not pass under.

    A block that reached the bottom of the model would stop every circle, so it may do that only
    where the firm ground has been given. It may reach under the slips, and under soil that
    liquefies, as far as the logs go.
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
    reach = reach if is_founded else reach * 2 / 3
    loose = max((piece.bottom for s in stations for piece in loose_slices(s, side)), default=0.0)
    logged = min(map(logged_depth, stations)) * all(station.logs for station in stations)
    weak = min(max(loose, *(depth for _, depth in slips)) + 2.0, logged)
    return steps(DEEP_SLIP, min(max(reach, weak), DEEPEST_TREATMENT), 0.5)


def _floor(check: Check) -> float:
    return check.circle.yc - check.circle.r if check.circle else min(y for _, y in check.surface)


def _rubble(wall_height: float) -> list[list[Size]]:
    """Port asks for a third of the wall's height, in both height and width."""
    heights = [
        math.ceil(10 * wall_height * share - 1e-6) / 10 for share in (1 / 3, 0.5, 2 / 3, 0.8)
    ]
    widths = [heights[0], *steps(heights[0], 4 * wall_height, 0.5)]
    return [[(height, width) for width in widths] for height in (*heights, round(wall_height, 2))]
