"""Ground profiles: how far they reach, where they have gaps, and how far they can be trusted."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...engine.levee import Shape
from ...engine.lower_ground import OUTWARD, UNSEEN_ROOM, past_the_bank, reach_beyond
from ...engine.shape_finder.finder import FARTHEST_CREST, TOE_ROOM, find_shape
from ...engine.water_surface import unsounded
from ..parameters.settings import Settings
from .rasters import Sampler, cell_size

#: Half widths in m: of the first look, of a second where that shows no levee, and of what is
#: kept of a section that has no shape.
FIRST_REACH, SECOND_REACH, BARE_REACH = 90.0, 120.0, 40.0
#: A section goes on beyond the reach of its slips by this many levee heights and this many metres,
#: so that it shows any bank that would draw them farther.
ROOM_HEIGHTS, ROOM = 1.0, UNSEEN_ROOM + 6.0
#: It takes in any bank within this distance of a toe, in m, which slips in deep clay can reach.
DEEP_REACH = 80.0
#: And it goes on this far, in m, beyond the ditch.
BEYOND_DITCH = 10.0
#: A slope that falls less than this share of the other's height is short.
SHORT = 0.7
#: A gap beside a toe hides part of the slope, not a ditch or water, if the ground reappears within
#: the first distance and is lower by more than the second, both in m.
FAR_SIDE, HIDDEN_DROP = 20.0, 0.5
#: A DEM is coarse where one cell holds more than this share of a slope's fall, which is counted as
#: at least this many metres. See benchmarks/cell_size.py.
FALL_IN_A_CELL, LEAST_FALL = 0.35, 1.5
#: It is also coarse where cells over a size in m exceed a share of the levee's height. That
#: catches blurred berms, and grids that were smoothed before they were resampled.
CELL_BY_HEIGHT = ((1.05, 0.8), (2.1, 0.4))
#: Cells up to this size, in m, are never coarse.
FINE_CELL = 0.55
#: Larger cells, in m, may hide a levee altogether.
HIDING_CELL = 4.0


@dataclass(frozen=True, eq=False)
class Profile:
    offsets: np.ndarray = field(default_factory=lambda: np.empty(0))
    levels: np.ndarray = field(default_factory=lambda: np.empty(0))
    shape: Shape | None = None
    status: str = "no_data"
    flags: tuple[str, ...] = ()

    def level_at(self, offsets: float | tuple[float, ...] | np.ndarray) -> np.ndarray:
        known = np.isfinite(self.levels)
        return np.interp(offsets, self.offsets[known], self.levels[known])

    @property
    def height(self) -> float:
        """Of the crest above the land toe, or 0 where there is no levee."""
        if self.shape is None:
            return 0.0
        return self.shape.crest_level - float(self.level_at(self.shape.land_toe))


def cut_profiles(
    dem: Sampler, points: np.ndarray, landward: np.ndarray, is_wall: np.ndarray, settings: Settings
) -> list[Profile]:
    """The profile through each point, each widened until it holds its levee."""
    centres, across = dem.locate(points, landward)
    cells = cell_size(across)
    steps = np.select([cells < 0.75, cells < 2.5], [0.25, 0.5], 1.0)
    longest = settings["section_reach"]
    reaches = np.full(len(points), min(FIRST_REACH, longest))
    profiles = [Profile()] * len(points)
    waiting = np.isfinite(cells) & np.isfinite(centres).all(axis=1)
    while waiting.any():
        first = np.flatnonzero(waiting)[0]
        reach, step = reaches[first], steps[first]
        batch = np.flatnonzero(waiting & (reaches == reach) & (steps == step))
        offsets = step * np.arange(-(reach // step), reach // step + 1)
        sampled = dem.along(centres[batch, None] + offsets[:, None] * across[batch, None])[0]
        for index, levels in zip(batch, sampled):
            # Interpolation spreads a gap by up to a cell's diagonal.
            gap = settings["max_gap"] and settings["max_gap"] + 1.5 * cells[index] + step
            profile = interpret(offsets, levels, gap, is_wall[index])
            if reach < longest and _needs_more(profile, reach):
                reaches[index] = min(2 * reach, longest)
            else:
                waiting[index] = False
                profiles[index] = trimmed(_with_dem_flags(profile, cells[index]))
    return profiles


def interpret(offsets: np.ndarray, levels: np.ndarray, gap: float, is_wall: bool) -> Profile:
    """Find the levee on a profile, after bridging nodata up to ``gap`` metres wide."""
    if not np.isfinite(levels).any():
        return Profile(status="ok" if is_wall else "no_data")
    levels, bridged = _bridge(offsets, levels, gap)
    if is_wall:
        return Profile(offsets, levels, status="ok")
    unknown = np.isnan(levels)
    shape = find_shape(offsets, levels)
    if shape is None:
        is_blind = unknown[(offsets >= -FARTHEST_CREST) & (offsets <= 2 * FARTHEST_CREST)].any()
        return Profile(offsets, levels, status="no_data" if is_blind else "no_levee")
    body = (offsets >= shape.water_toe) & (offsets <= shape.land_toe)
    # With no land slope at all there is no height, and nothing to assess.
    if unknown[body].any() or shape.land_toe <= shape.land_shoulder:
        return Profile(offsets, levels, status="no_data")
    return _with_gap_flags(Profile(offsets, levels, status="ok"), shape, bridged)


def interpret_survey(offsets: np.ndarray, levels: np.ndarray, gap: float, is_wall: bool) -> Profile:
    """As ``interpret``. A channel that has points only at the water's edges becomes a gap."""
    profile = interpret(offsets, levels, gap, is_wall)
    if profile.shape is None:
        return profile
    ground = np.column_stack([offsets, levels])
    edges = unsounded(ground, profile.shape.water_toe, profile.shape.land_toe)
    if not len(edges):
        return profile
    offsets = np.insert(offsets, edges + 1, (offsets[edges] + offsets[edges + 1]) / 2)
    return interpret(offsets, np.insert(levels, edges + 1, np.nan), gap, is_wall)


def _with_gap_flags(profile: Profile, shape: Shape, bridged: np.ndarray) -> Profile:
    """Say what was assumed near the toes. A short slope that ends out of sight may go on."""
    offsets, levels = profile.offsets, profile.levels
    water_fall, land_fall = shape.crest_level - profile.level_at((shape.water_toe, shape.land_toe))
    near = 2 * land_fall + 2
    around = (offsets >= shape.water_toe - near) & (offsets <= shape.land_toe + near)
    waterward = levels[around & (offsets < shape.water_toe)]
    landward = levels[around & (offsets > shape.land_toe)]
    # A DEM draws water dead level. Where the land is so too, it is a drawing, not water.
    is_flattened = _level_share(waterward) > 0.5 and _level_share(landward) < 0.25
    bed_unseen, ground_unseen = np.isnan(waterward).any() or is_flattened, np.isnan(landward).any()
    water_missing = shape.water_side_missing or (bed_unseen and water_fall < SHORT * land_fall)
    is_toe_seen = (offsets[around & np.isfinite(levels)] >= shape.land_toe + TOE_ROOM).any()
    may_go_on = land_fall < SHORT * water_fall or not is_toe_seen
    water_drop = _drop_over_gap(profile, shape.water_toe, -1)
    land_drop = _drop_over_gap(profile, shape.land_toe, 1)
    if (water_missing and water_drop > HIDDEN_DROP) or (may_go_on and land_drop > HIDDEN_DROP):
        return replace(profile, status="no_data")
    may_go_on = may_go_on and np.isnan(land_drop)
    land_missing = shape.land_side_missing or (ground_unseen and may_go_on)
    raised = {
        "gap_bridged": bridged[around].any(),
        "water_side_missing": water_missing,
        "land_side_missing": land_missing,
        "bed_unseen": bed_unseen and not water_missing,
        "ground_unseen": ground_unseen and not land_missing,
    }
    shape = replace(
        shape, water_side_missing=bool(water_missing), land_side_missing=bool(land_missing)
    )
    return replace(profile, shape=shape, flags=tuple(flag for flag in raised if raised[flag]))


def _drop_over_gap(profile: Profile, toe: float, outward: int) -> float:
    """How much lower the ground is beyond the first gap past a toe. NaN if it is not seen again."""
    beyond = outward * (profile.offsets - toe)
    levels = profile.levels[(beyond > 0) & (beyond <= FAR_SIDE)][::outward]
    resumed = levels[np.logical_or.accumulate(np.isnan(levels)) & np.isfinite(levels)]
    return float(profile.level_at(toe) - resumed[0]) if len(resumed) else np.nan


def _level_share(levels: np.ndarray) -> float:
    """How much of the known ground is dead level, or NaN if none is known."""
    steps = np.abs(np.diff(levels[np.isfinite(levels)]))
    return float((steps < 1e-5).mean()) if len(steps) else np.nan


def _bridge(offsets: np.ndarray, levels: np.ndarray, gap: float) -> tuple[np.ndarray, np.ndarray]:
    """The levels with small gaps filled, and where they were."""
    unknown = np.isnan(levels)
    if not unknown.any():
        return levels, unknown
    known = offsets[~unknown]
    edges = np.concatenate([[-np.inf], known, [np.inf]])
    after = np.searchsorted(edges, offsets)
    bridged = unknown & (edges[after] - edges[after - 1] <= gap)
    return np.where(bridged, np.interp(offsets, known, levels[~unknown]), levels), bridged


def _extent(profile: Profile) -> tuple[float, float]:
    """The offsets between which the checks may need the ground."""
    shape = profile.shape
    if shape is None:
        return -BARE_REACH, BARE_REACH
    lowest = profile.level_at((shape.water_toe, shape.land_toe)).min()
    room = ROOM_HEIGHTS * (shape.crest_level - lowest) + ROOM
    ground = np.column_stack([profile.offsets, profile.levels])[np.isfinite(profile.levels)]

    def limit(side: str, toe: float) -> float:
        usual = reach_beyond(ground, toe, side, shape.crest_level).distance + room
        return toe + OUTWARD[side] * max(usual, past_the_bank(ground, toe, side, DEEP_REACH))

    start, end = limit("water", shape.water_toe), limit("land", shape.land_toe)
    return min(start, 0.0), max(end, shape.ditch[2] + BEYOND_DITCH if shape.ditch else 0.0, 0.0)


def _needs_more(profile: Profile, reach: float) -> bool:
    if profile.status == "no_levee":
        return reach < SECOND_REACH
    if profile.shape is None:
        return False
    start, end = _extent(profile)
    has_water_end, has_land_end = np.isfinite(profile.levels[[0, -1]])
    return bool((start < -reach and has_water_end) or (end > reach and has_land_end))


def trimmed(profile: Profile) -> Profile:
    """Keep the ground that the checks may need, with one point beyond it on each side."""
    first, last = np.searchsorted(profile.offsets, _extent(profile))
    kept = slice(max(first - 1, 0), last + 1)
    return replace(
        profile, offsets=profile.offsets[kept].copy(), levels=profile.levels[kept].copy()
    )


def _with_dem_flags(profile: Profile, cell: float) -> Profile:
    if _is_coarse(profile, cell):
        return replace(profile, flags=(*profile.flags, "coarse_dem"))
    return profile


def _is_coarse(profile: Profile, cell: float) -> bool:
    """Whether cells of this size flatten the slopes that were seen whole."""
    shape = profile.shape
    if shape is None:
        return profile.status == "no_levee" and cell > HIDING_CELL
    slopes = []
    if not shape.water_side_missing:
        slopes.append((shape.water_toe, shape.water_shoulder))
    if not shape.land_side_missing:
        if any(cell > max(size, share * profile.height) for size, share in CELL_BY_HEIGHT):
            return True
        slopes.append((shape.land_shoulder, shape.land_toe))
    for start, end in slopes if cell > FINE_CELL else ():
        offsets = profile.offsets[(profile.offsets >= start) & (profile.offsets <= end)]
        upper, lower = profile.level_at(np.add.outer((cell / 2, -cell / 2), offsets))
        fall = max(shape.crest_level - profile.level_at((start, end)).min(), LEAST_FALL)
        if (np.abs(upper - lower) > FALL_IN_A_CELL * fall).any():
            return True
    return False
