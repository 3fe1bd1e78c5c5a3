"""Where the slips that count may enter and leave the ground, and how deep they may go."""

from __future__ import annotations

from typing import NamedTuple

from ..station import Station
from .soil_layers import logged_depth

#: Circles may leave the ground this many levee heights beyond the toe, and go this many below it.
EXIT_HEIGHTS = 3.0
DEPTH_HEIGHTS = 1.5

#: The least reach beyond and below the toe, in m, for low levees.
LEAST_REACH = 6.0


class SlipBounds(NamedTuple):
    """Ranges of offsets, and the level of the base."""

    entries: tuple[float, float]
    exits: tuple[float, float]
    base: float


def slip_bounds(station: Station, side: str) -> SlipBounds:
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
    depth = settings["foundation_depth"]
    if depth is None:
        depth = max(DEPTH_HEIGHTS * height, LEAST_REACH, logged_depth(station), 2 * treated_depth)
    return SlipBounds(entries, exits, lowest_toe - depth)
