"""Find a levee's crest, shoulders, toes, berms and ditch on a measured profile."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..levee import Shape
from .profile import STEP, Profile, prepare, sharpen, swings
from .side import Side, trace

#: The least fall, in m, from the crest to the land toe, and to the water toe or water surface.
LEAST_HEIGHT = 0.4
LEAST_WATER_FALL = 0.25
#: A rise higher than this, in m, is not taken for roughness of the ground.
SURE_HEIGHT = 1.0
#: The centreline may lie this far, in m, from the nearer shoulder.
FARTHEST_CREST = 10.0
#: A wider top, in m, is high ground.
WIDEST_CREST = 50.0
#: Level ground that ends in nodata is taken for a crest up to this width, in m.
WIDEST_CUT_CREST = 20.0
#: A toe needs this much ground beyond it, in m, to count as seen.
TOE_ROOM = 1.0
#: The crest level is that of a strip this wide, at most this far above the median, both in m.
CREST_STRIP = 2.0
CAMBER = 0.2
#: A slope that keeps one gradient over this length, in m, is not the work of a DEM's cells.
PLANE_LENGTH = 12.0
#: A hollow in a top is a drain if it is no wider than this, in m, and the ground falls this many
#: times its depth on both sides, without first rising this far above its rim, in m.
WIDEST_DRAIN = 10.0
DRAIN_DEPTHS = 2.0
ABOVE_DRAIN = 0.5


def find_shape(
    offsets: Sequence[float] | np.ndarray, levels: Sequence[float] | np.ndarray
) -> Shape | None:
    """The levee at the centreline, or None where there is none.

    Offsets, in m, rise from water to land with 0 on the centreline. They may be uneven or
    repeated. Levels are in m, NaN where unknown.
    """
    profile = prepare(offsets, levels)
    if profile is None:
        return None
    profile = _without_drains(profile)
    best, best_score = None, -np.inf
    for top in _summits(profile):
        shape = _shape_at(profile, top)
        if shape is None:
            continue
        distance = max(shape.water_shoulder, -shape.land_shoulder, 0.0)
        relief = shape.crest_level - max(map(profile.level_at, (shape.water_toe, shape.land_toe)))
        # Height counts only up to 1 m: enough to beat a hump, but a hill gains nothing by its size.
        score = min(relief, 1.0) - distance / FARTHEST_CREST
        if distance <= FARTHEST_CREST and score > best_score and _stands_out(profile, shape):
            best, best_score = shape, score
            if score >= 1.0:
                break
    return best


def _without_drains(profile: Profile) -> Profile:
    """Fill the drains in a top, whose banks would otherwise be taken for the levee's slopes."""
    z, room = profile.ground, int(WIDEST_CREST / STEP)
    falls = swings(np.append(z, z.min() - 1), 0.8 * LEAST_WATER_FALL)
    for (left, bed), (right, _) in zip(falls, falls[1:]):
        rim = min(z[left], z[right])
        depth = rim - z[bed]
        sides = z[max(bed - room, 0) : bed + 1][::-1], z[bed : bed + room]
        # Its edges are where the banks near the rim, since the top itself may slope.
        widths = [int(np.argmax(side >= rim - 0.25 * depth)) for side in sides]
        foot = rim - DRAIN_DEPTHS * depth
        if 0 < STEP * sum(widths) <= WIDEST_DRAIN and all(
            _falls_to(side, foot, rim + ABOVE_DRAIN) for side in sides
        ):
            z = np.concatenate([z[:left], np.maximum(z[left:right], rim), z[right:]])
    return profile if z is profile.ground else replace(profile, ground=z)


def _falls_to(z: np.ndarray, low: float, high: float) -> bool:
    """Whether ground gets below one level before it gets above another."""
    return bool(z[np.argmax((z < low) | (z > high))] < low)


def _summits(profile: Profile) -> list[int]:
    """Grid indices of the tops whose crest could reach to near the centreline."""
    z, x = profile.ground, profile.grid
    ends_low = np.append(z, z.min() - 1)
    window = np.flatnonzero(np.abs(x) <= FARTHEST_CREST)
    summits = []
    for top, _ in swings(ends_low, 0.8 * LEAST_WATER_FALL) if len(window) else []:
        nearest = min(max(top, window[0]), window[-1])
        between = z[min(top, nearest) : max(top, nearest) + 1]
        if abs(x[top]) <= WIDEST_CREST and z[top] - between.min() < 1.0:
            summits.append(top)
    return summits


def _shape_at(profile: Profile, top: int) -> Shape | None:
    z = profile.ground
    land = trace(z[top:], LEAST_HEIGHT, rough=profile.is_rough)
    if land is None and not _is_cut_crest(z[top:]):
        return None
    foreland = z[top] - min(0.8 * land.fall, land.fall - 0.3) if land else -np.inf
    water = trace(z[top::-1], LEAST_WATER_FALL, foreland=foreland, rough=profile.is_rough)
    if water is None and (land is None or not _is_cut_crest(z[top::-1])):
        return None

    water_corners, water_cut = _corners(profile, top, water, -1)
    land_corners, land_cut = _corners(profile, top, land, 1)
    count = len(water_corners)
    corners = sharpen(profile, water_corners[::-1] + land_corners)
    corners = [round(corner, 6) + 0.0 for corner in corners]
    water_shoulder, land_shoulder = corners[count - 1 : count + 1]
    width = land_shoulder - water_shoulder
    if width > (WIDEST_CREST if water and land else WIDEST_CUT_CREST):
        return None
    # A slope that runs straight into nodata is a levee's only if the line says the crest is there.
    if not (water and land) and width < 1 and abs(water_shoulder + width / 2) > 2:
        return None

    crest_level = _crest_level(profile, water_shoulder, land_shoulder)
    if water and land:
        rounding = crest_level - min(map(profile.level_at, (water_shoulder, land_shoulder)))
        blurred = rounding > 0.05 and not profile.is_rough and not _is_plane(z[top:], land)
        if _is_swell(water, land, width, blurred):
            return None
    water_fall, land_fall = (crest_level - profile.level_at(corners[end]) for end in (0, -1))
    # Two sampled slopes that both run off the profile say nothing of the height. A survey that
    # gives only its break points may well end at the toes.
    sampled = int(np.count_nonzero(profile.offsets > land_shoulder)) > 5
    land_unseen = _is_short(land_fall, water_fall) or (water_cut and sampled)
    ditch = None
    if land and land.ditch:
        near, bed, far = (max(at, corners[-1]) for at in _offsets(profile, top, land.ditch, 1))
        ditch = near, bed, far
    inner = corners[1 : count - 1] + corners[count + 1 : -1]
    return Shape(
        water_toe=corners[0],
        water_shoulder=water_shoulder,
        land_shoulder=land_shoulder,
        land_toe=corners[-1],
        crest_level=crest_level,
        berms=tuple(zip(inner[::2], inner[1::2])),
        ditch=ditch,
        water_side_missing=water is None or (water_cut and _is_short(water_fall, land_fall)),
        land_side_missing=land is None or (land_cut and land_unseen),
    )


def _crest_level(profile: Profile, start: float, end: float) -> float:
    """The crest's median level, raised to that of its best strip where this is not noise."""
    z = np.interp(start + (end - start) / 40 * np.arange(41), profile.grid, profile.ground)
    count = int(41 * CREST_STRIP / max(end - start, 2 * CREST_STRIP)) | 1
    strips = np.sort(z[np.arange(42 - count)[:, None] + np.arange(count)])[:, count // 2]
    median = np.sort(z[8:-8])[12]
    return float(min(max(strips.max() - 2 * profile.noise, median), median + CAMBER))


def _is_plane(z: np.ndarray, side: Side) -> bool:
    """Whether most of a long slope has one gradient. A smeared slope is an S-curve instead."""
    falls = -np.diff(z[side.corners[0] : side.corners[-1] + 1])
    even = falls[np.abs(falls / STEP - side.gradient) < 0.02 * side.gradient]
    return bool(STEP * len(even) >= PLANE_LENGTH and even.sum() >= 0.7 * falls.sum())


def _is_swell(water: Side, land: Side, width: float, blurred: bool) -> bool:
    """Whether a rise is too gentle for the width of its top to be an earthwork seen clearly.

    That is a natural bank, or a levee smeared by a coarse DEM, whose slopes would look too safe.
    """
    gentler = min(water.gradient, land.gradient)
    if blurred:
        return gentler < min(max(width / 70, 0.11), 0.2)
    return gentler < min(width / 200, 0.1)


def _stands_out(profile: Profile, shape: Shape) -> bool:
    """Whether a rise overtops the ground on at least one side, as a mere hummock does not."""
    x = profile.grid
    if shape.crest_level - profile.level_at(shape.water_toe) < LEAST_HEIGHT:
        # A ripple on a hillside: where the water should be, the ground is well above it.
        uphill = profile.ground[(x > shape.water_toe - 40) & (x < shape.water_toe - 10)]
        if len(uphill) and uphill.min() > shape.crest_level + LEAST_HEIGHT:
            return False
    if shape.crest_level - profile.level_at(shape.land_toe) > SURE_HEIGHT:
        return True
    sides = (x > -40) & (x < shape.water_toe), (x > shape.land_toe) & (x < 40)
    grounds = [np.sort(profile.ground[side]) for side in sides if STEP * side.sum() >= 10]
    highs = [z[int(0.95 * len(z))] for z in grounds]
    return not highs or bool(shape.crest_level - min(highs) >= LEAST_HEIGHT)


def _is_cut_crest(z: np.ndarray) -> bool:
    """Whether ground that runs outward from a top ends soon, still about as high."""
    return STEP * len(z) <= WIDEST_CUT_CREST and z.max() <= z[0] + 0.05 and z[0] - z[-1] < 0.5


def _is_short(fall: float, other_fall: float) -> bool:
    return bool(fall < other_fall - max(0.3, 0.2 * other_fall))


def _offsets(profile: Profile, top: int, steps: Sequence[int], direction: int) -> list[float]:
    return [round(float(profile.grid[top + direction * step]), 6) for step in steps]


def _corners(
    profile: Profile, top: int, side: Side | None, direction: int
) -> tuple[list[float], bool]:
    """A side's corners from shoulder to toe, and whether the profile ends at that toe."""
    end = float(profile.offsets[-1 if direction > 0 else 0])
    if side is None:
        return [end, end], True
    corners = _offsets(profile, top, side.corners, direction)
    cut = abs(end - corners[-1]) < TOE_ROOM
    if abs(end - corners[-1]) < 1.5 * STEP:
        corners[-1] = end
    return corners, cut
