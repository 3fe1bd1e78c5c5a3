"""Whether the ground at a station is known well enough for a pass."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...engine.check import Check
from ..ground.beds import Bed
from .station import Station

#: A soil of unknown strength matters down to this many levee heights below the lower toe, and to
#: this depth in m at least. So does a deeper one that a critical circle reaches.
MATTERS_HEIGHTS, MATTERS_DEPTH = 2.5, 10.0


def is_assumed(station: Station) -> bool:
    """Whether the ground is assumed, as far as can be said before any check is made."""
    return bool(station.ground.doubts) or any(
        bed.soil.basis == "assumed" for bed in beds_that_matter(station)
    )


def beds_that_matter(station: Station, checks: Iterable[Check] = ()) -> list[Bed]:
    """Those that lie within reach of the levee. An upright wall has no fill."""
    levee = station.levee
    toe = min(levee.land_toe_level, levee.water_toe_level)
    reach = toe - max(MATTERS_HEIGHTS * (levee.crest_level - toe), MATTERS_DEPTH)
    reach = min(reach, deepest_slip(checks))
    is_wall = station.settings["structure"] == "wall"
    return [
        bed
        for bed in station.beds
        if (bed.top is None or bed.top[:, 1].max() > reach) and not (is_wall and bed.is_fill)
    ]


def deepest_slip(checks: Iterable[Check]) -> float:
    """The lowest level on any critical circle."""
    levels = [np.inf]
    for circle in (check.circle for check in checks if check.circle):
        ends = [circle.xc if x is None else x for x in (circle.x_exit, circle.x_entry)]
        run = float(np.clip(circle.xc, min(ends), max(ends))) - circle.xc
        levels.append(circle.yc - np.sqrt(max(circle.r**2 - run**2, 0.0)))
    return float(min(levels))
