"""Ground profiles: how far they reach, where they have gaps, and how far they can be trusted."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..engine.levee import Shape
from ..engine.shape import FARTHEST_CREST, find_shape
from .rasters import Sampler, cell_size
from .settings import Settings

#: Half widths in m: of the first look, of a second where that shows no levee, and of what is
#: kept of a section that has no shape.
FIRST_REACH, SECOND_REACH, BARE_REACH = 60.0, 120.0, 40.0
#: Slip circles get this many levee heights, and this many metres, beyond each toe.
ROOM_HEIGHTS, ROOM = 4.0, 10.0
#: A slope needs this many cells from shoulder to toe: see benchmarks/cell_size.py.
CELLS_ON_SLOPE = 3.0
#: Cells up to this size, in m, are never called coarse; nor are larger ones than this ever fine.
FINE_CELL, COARSE_CELL = 1.05, 4.0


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
        sampled = dem.interpolated(centres[batch, None] + offsets[:, None] * across[batch, None])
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
        is_blind = unknown[np.abs(offsets) <= FARTHEST_CREST].any()
        return Profile(offsets, levels, status="no_data" if is_blind else "no_levee")
    # The centreline counts as inside, or a scrap of bank beside a void would pass for the levee.
    inside = (offsets >= min(shape.water_toe, 0)) & (offsets <= max(shape.land_toe, 0))
    body = (offsets >= shape.water_toe) & (offsets <= shape.land_toe)
    if unknown[body].any() or unknown[inside].sum() > unknown[inside].size / 2:
        return Profile(offsets, levels, status="no_data")

    profile = Profile(offsets, levels, shape, "ok")
    near = 2 * profile.height + 2
    waterward = (offsets < shape.water_toe) & (offsets >= shape.water_toe - near)
    landward = (offsets > shape.land_toe) & (offsets <= shape.land_toe + near)
    is_flattened = _is_flat(levels[waterward]) and not _is_flat(levels[landward], 0.0)
    raised = {
        "gap_bridged": bridged[body | waterward | landward].any(),
        "water_side_missing": shape.water_side_missing,
        "land_side_missing": shape.land_side_missing,
        "bed_unseen": not shape.water_side_missing and (unknown[waterward].any() or is_flattened),
        "ground_unseen": not shape.land_side_missing and unknown[landward].any(),
    }
    return replace(profile, flags=tuple(flag for flag, is_set in raised.items() if is_set))


def _is_flat(levels: np.ndarray, share: float = 0.5) -> bool:
    """Whether more than a share of it is dead level, as water is drawn in a DEM."""
    return bool((np.abs(np.diff(levels)) < 1e-5).sum() > share * len(levels))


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
    ditch = shape.ditch[2] + ROOM if shape.ditch else -np.inf
    return min(shape.water_toe - room, 0.0), max(shape.land_toe + room, ditch, 0.0)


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
    is_coarse = profile.status == "no_levee" and cell > COARSE_CELL
    if profile.shape is not None:
        is_coarse = cell > FINE_CELL and cells_on_slope(profile.shape, cell) < CELLS_ON_SLOPE
    return replace(profile, flags=(*profile.flags, "coarse_dem")) if is_coarse else profile


def cells_on_slope(shape: Shape, cell: float) -> float:
    """How many cells lie between shoulder and toe, on the shorter of the slopes that were seen."""
    water = np.inf if shape.water_side_missing else shape.water_shoulder - shape.water_toe
    land = np.inf if shape.land_side_missing else shape.land_toe - shape.land_shoulder
    return min(water, land) / cell
