"""Boreholes as one station sees them, and which of them it is assessed with."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine.levee import Levee
from .boreholes import Borehole

#: Holes that lie within this distance of each other along the line, in m, are one cross-section.
ABREAST = 20.0

#: A hole counts up to these distances, in m, beyond the water toe and beyond the land toe.
WATERWARD, LANDWARD = 30.0, 100.0

#: Within this distance of the levee, in m, a hole is one of the levee's own.
AT_THE_LEVEE = 30.0

#: Ground beside the levee is a hill or the other bank where it stands above the land toe by half
#: the levee's height, and by this many metres.
HIGHER_GROUND = 2.0

#: A collar may differ by this much, in m, from the terrain within the radius that follows.
COLLAR_TOLERANCE, COLLAR_RADIUS = 1.0, 3.0

#: How steeply the ground may rise or fall between a hole and the surveyed section that checks it.
GRADE = 0.01


@dataclass(frozen=True)
class PlacedLog:
    """Distances are true metres from the station.

    The hole lies ``along`` the line, and ``offset`` landward of it. ``collar`` is the level that
    its depths are taken from, and NaN until it has been compared with the terrain. ``flags`` say
    what came of that. A hole that is there ``for_fill`` only lends its fill to the others.
    """

    borehole: Borehole
    collar: float
    offset: float = 0.0
    along: float = 0.0
    distance: float = 0.0
    flags: tuple[str, ...] = ()
    for_fill: bool = False

    @property
    def water_level(self) -> float | None:
        depth = self.borehole.groundwater
        return None if depth is None else self.collar - depth

    def is_abreast(self, other: PlacedLog) -> bool:
        return abs(self.along - other.along) <= ABREAST

    def beyond_toes(self, levee: Levee) -> float:
        """How far outside the levee it stands, or 0 on it."""
        return max(levee.shape.water_toe - self.offset, self.offset - levee.shape.land_toe, 0.0)

    def shows_fill(self, levee: Levee) -> bool:
        """Whether it passes through at least half the levee's height."""
        is_high = self.collar >= levee.land_toe_level + levee.height / 2
        return is_high and self.is_in(levee)

    def is_in(self, levee: Levee) -> bool:
        """Whether it stands on the levee, and not so far uphill that its fill misses this one."""
        highest = levee.crest_level + max(levee.height / 2, COLLAR_TOLERANCE)
        return self.collar <= highest and not self.beyond_toes(levee)


def with_collar(log: PlacedLog, terrain: np.ndarray, slack: float = 0.0) -> PlacedLog:
    """The log with its collar checked against the levels of the ``terrain`` about the hole.

    A collar that is missing or cannot be right is taken from the terrain.
    """
    known, stated = terrain[np.isfinite(terrain)], log.borehole.elevation
    if not len(known):
        return log
    tolerance = COLLAR_TOLERANCE + slack
    if stated is not None and known.min() - tolerance <= stated <= known.max() + tolerance:
        return replace(log, collar=stated)
    is_sure = stated is None and np.ptp(known) + slack <= COLLAR_TOLERANCE
    flag = "collar_from_terrain" if is_sure else "collar_suspect"
    return replace(log, collar=round(float(np.median(known)), 2), flags=(flag,))


def on_section(log: PlacedLog, levee: Levee, has_profile: bool = True) -> PlacedLog:
    """The log with a collar. Where no DEM has checked that, the station's own profile does."""
    if not np.isnan(log.collar):
        return log
    if not has_profile and log.borehole.elevation is not None:
        return replace(log, collar=log.borehole.elevation)
    around = log.offset + np.linspace(-COLLAR_RADIUS, COLLAR_RADIUS, 5)
    levels = [levee.level_at(x) if has_profile else levee.land_toe_level for x in around]
    return with_collar(log, np.array(levels), GRADE * abs(log.along))


def choose_logs(
    near: Sequence[PlacedLog], levee: Levee, segment: tuple[float, float]
) -> tuple[PlacedLog, ...]:
    """The holes to assess a station with, nearest first.

    They are those in its ``segment``, given as distances along the line, and the nearest on each
    side unless the levee was bored at the station itself. Each brings the holes abreast of it.
    """
    usable = sorted((log for log in near if _is_usable(log, levee)), key=lambda log: log.distance)
    own = [log for log in usable if log.beyond_toes(levee) <= AT_THE_LEVEE]
    picked = [log for log in own if segment[0] <= log.along <= segment[1]]
    if not any(abs(log.along) <= ABREAST for log in picked):
        for holes in (own, usable):
            picked += [log for log in holes if log.along < 0][:1]
            picked += [log for log in holes if log.along >= 0][:1]
    chosen = [
        log for log in usable if log in picked or (log in own and any(map(log.is_abreast, picked)))
    ]
    if not any(log.shows_fill(levee) for log in chosen):
        chosen += [replace(log, for_fill=True) for log in usable if log.shows_fill(levee)][:1]
    return tuple(chosen)


def _is_usable(log: PlacedLog, levee: Levee) -> bool:
    beyond = log.beyond_toes(levee)
    if beyond > (WATERWARD if log.offset < levee.shape.water_toe else LANDWARD):
        return False
    # Close by, it may be on a wider part of the same levee.
    is_high = log.collar > levee.land_toe_level + max(levee.height / 2, HIGHER_GROUND)
    return not is_high or beyond <= 2 * COLLAR_RADIUS
