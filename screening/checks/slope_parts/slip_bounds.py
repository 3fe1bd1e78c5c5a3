"""Where the slips that count may enter and leave the ground, and how deep they may go."""

from __future__ import annotations

from typing import NamedTuple

from ....engine.lower_ground import EXIT_HEIGHTS as EXIT_HEIGHTS
from ....engine.lower_ground import LEAST_REACH as LEAST_REACH
from ....engine.lower_ground import OUTWARD, past_the_bank, reach_beyond
from ....engine.toes import land_toes
from ..station import Station
from .liquefiable import densified_zone
from .soil_layers import logged_depth

#: Circles may go below the lowest ground in reach by this many times its depth under the crest.
DEPTH_HEIGHTS = 1.5

#: In deep ground, circles also reach a bank that is up to this many times that depth from the toe.
BASE_DEPTHS = 4.0


class SlipBounds(NamedTuple):
    """Ranges of offsets, and the level of the base."""

    entries: tuple[float, float]
    exits: tuple[float, float]
    base: float


def slip_bounds(station: Station, side: str) -> SlipBounds:
    """A slip counts if it takes part of the levee, which ends at its outer plausible toe."""
    settings, levee, shape = station.settings, station.levee, station.levee.shape
    toes = {"water": shape.water_toe, "land": land_toes(levee).edge}
    sign, far_side = OUTWARD[side], "water" if side == "land" else "land"
    own_toes = {toes[side], getattr(shape, f"{side}_toe")}
    reaches = {toe: reach_beyond(levee.ground, toe, side, levee.crest_level) for toe in own_toes}
    lowest = min(reach.lowest for reach in reaches.values())

    treated_depth, treated_width = (settings[f"treated_toe_{n}"] or 0.0 for n in ("depth", "width"))
    if zone := densified_zone(station, side):
        treated_width = max(treated_width, (zone.right - zone.left) / 2 + zone.top - zone.bottom)
    lower_toe = min(levee.land_toe_level, levee.level_at(toes[side]))
    if station.ground.firm_depth is not None:
        base = lower_toe - station.ground.firm_depth
    else:
        floor = min(lowest, lower_toe)
        depth = max(DEPTH_HEIGHTS * (levee.crest_level - floor), LEAST_REACH)
        base = min(floor - depth, lower_toe - max(logged_depth(station), 2 * treated_depth))

    ends = [sign * toe + reach.distance for toe, reach in reaches.items()]
    within = BASE_DEPTHS * (levee.level_at(toes[side]) - base)
    ends.append(sign * toes[side] + past_the_bank(levee.ground, toes[side], side, within))
    # Circles must be able to pass under and beyond treated ground, or it would stop them all.
    ends.append(sign * toes[side] + treated_width + 3 * treated_depth)
    if side == "land" and shape.ditch:
        ends.append(shape.ditch[1] + 1.0)
    exits = sorted((getattr(shape, f"{side}_shoulder"), sign * max(ends)))

    # Ground behind the levee that stands above the lowest can slide too, with the levee on it.
    far_toe = getattr(shape, f"{far_side}_toe")
    behind = EXIT_HEIGHTS * max(levee.level_at(far_toe) - lowest, 0.0)
    entries = sorted((toes[side], far_toe - sign * behind))

    return SlipBounds((entries[0], entries[1]), (exits[0], exits[1]), base)
