"""Prepare a profile for the shape finder, measure its slopes, and place corners on it exactly."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

#: Spacing of the working grid, in m.
STEP = 0.1
#: Ground farther than this from the centreline, in m, is not looked at.
REACH = 300.0
#: A level beyond this, in m, is a nodata value.
LEVEL_LIMIT = 9000.0
#: A wider run of nodata, in m, ends the profile.
WIDEST_GAP = 5.0
#: What is narrower than these, in m, and stands out of level ground is not part of the earthwork.
WALL_WIDTH = 2.5
PIT_WIDTH = 1.0
#: Noise is averaged down to about this, in m.
QUIET = 0.015
#: Rough ground is averaged over at least this width, in m, since resampling hides its noise.
LEAST_SMOOTHING = 0.7
#: Smaller ups and downs, in m, do not break a slope.
ROUGHNESS = 0.08


@dataclass(frozen=True, eq=False)
class Profile:
    """The measured points, and the ground on an even grid without walls, pits and noise."""

    offsets: np.ndarray
    levels: np.ndarray
    grid: np.ndarray
    ground: np.ndarray
    spacing: float
    noise: float
    is_rough: bool

    def level_at(self, offset: float) -> float:
        return float(np.interp(offset, self.grid, self.ground))


def prepare(
    offsets: Sequence[float] | np.ndarray, levels: Sequence[float] | np.ndarray
) -> Profile | None:
    """The unbroken stretch of ground nearest the centreline, or None if it is under 1 m long."""
    x, z = _known_stretch(np.asarray(offsets, dtype=float), np.asarray(levels, dtype=float))
    if len(x) < 3:
        return None
    first, last = np.ceil(max(x[0], -REACH) / STEP), np.floor(min(x[-1], REACH) / STEP)
    if (last - first) * STEP < 1:
        return None
    grid = np.arange(first, last + 1) * STEP
    spacing, noise = _median(np.diff(x)), _noise(x, z)
    ground = -_without_walls(-np.interp(grid, x, z), PIT_WIDTH, noise)
    # A raster smears a wall over two cells, which is four samples.
    smear = 4.2 * spacing if spacing < 1.1 and np.ptp(np.diff(x)) < 0.01 else 0.0
    ground = _without_walls(ground, max(WALL_WIDTH, smear), noise)
    rough = _is_rough(x, z)
    width = min(spacing * (noise / QUIET) ** 2, 1.5) if noise > QUIET else 0.0
    width = max(width, LEAST_SMOOTHING) if rough else width
    if width:
        ground = _running_mean(ground, _cells(width))
    return Profile(x, z, grid, ground, spacing, noise, rough)


def _known_stretch(x: np.ndarray, z: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    if x.ndim != 1 or x.shape != z.shape:
        return np.empty(0), np.empty(0)
    placed = np.flatnonzero(np.abs(x) < 1e6)
    order = placed[np.argsort(x[placed], kind="stable")]
    known = np.flatnonzero(np.abs(z[order]) < LEVEL_LIMIT)
    x, z = x[order[known]], z[order[known]]
    if len(x) == 0:
        return x, z
    gaps = np.flatnonzero((np.diff(known) > 1) & (np.diff(x) > WIDEST_GAP))
    starts, ends = np.append(0, gaps + 1), np.append(gaps, len(x) - 1)
    nearest = np.argmin(np.maximum(x[starts], -x[ends]))
    stretch = slice(starts[nearest], ends[nearest] + 1)
    x, z = x[stretch], z[stretch]
    # A repeated offset is a vertical face: keep its points, in their order, a hair apart.
    hair = 1e-7 * np.arange(len(x))
    return np.maximum.accumulate(x - hair) + hair, z


def _noise(x: np.ndarray, z: np.ndarray) -> float:
    """The scatter of levels in m, from each close point's distance to its neighbours' chord."""
    span = x[2:] - x[:-2]
    close = (span < 2.5) & (np.abs(x[1:-1]) < 40)
    if close.sum() < 20:
        return 0.0
    chord = z[:-2] + (z[2:] - z[:-2]) * (x[1:-1] - x[:-2]) / span
    return 1.2 * _median(np.abs(z[1:-1] - chord)[close])


def _is_rough(x: np.ndarray, z: np.ndarray) -> bool:
    """Whether the levee is rough, bending up and down by turns as no drawn section does."""
    near = (x > -10) & (x < 30)
    bends = np.diff(np.diff(z[near]) / np.diff(x[near]))
    return bool(np.count_nonzero(np.diff(bends[np.abs(bends) > 0.005] > 0)) >= 8)


def _median(values: np.ndarray) -> float:
    """On arrays this short, numpy's own median spends most of its time on overhead."""
    ordered = np.sort(values)
    return float(ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]) / 2


def _cells(width: float) -> int:
    return 2 * int(width / STEP / 2) + 1


def _padded(z: np.ndarray, size: int) -> np.ndarray:
    return np.concatenate([np.full(size // 2, z[0]), z, np.full(size // 2, z[-1])])


def _running_mean(z: np.ndarray, size: int) -> np.ndarray:
    """Over an odd number of cells about each one."""
    return np.convolve(_padded(z, size), np.ones(size), "valid") / size


def _running_least(z: np.ndarray, size: int) -> np.ndarray:
    """Over an odd number of cells about each one. Each pass doubles the cells that are covered."""
    least, covered = _padded(z, size), 1
    while covered < size:
        step = min(covered, size - covered)
        least, covered = np.minimum(least[:-step], least[step:]), covered + step
    return least


def _without_walls(z: np.ndarray, width: float, noise: float) -> np.ndarray:
    """Cut off narrow things with level ground at their foot. A narrow crest has none."""
    size = _cells(width)
    opened = -_running_least(-_running_least(z, size), size)
    excess = z - opened
    # A rounded crest stands out by the square of the width it is judged over.
    least = 0.15 * max(width / WALL_WIDTH, 1.0) ** 2 + 3 * noise
    if excess.max() < least:
        return z
    z = z.copy()
    edges = np.flatnonzero(np.diff(np.concatenate([[0], excess > least / 3, [0]])))
    for start, end in edges.reshape(-1, 2):
        if excess[start:end].max() < least:
            continue
        beside = [z[index] for index in (start - 9, end + 8) if 0 <= index < len(z)]
        if beside and opened[start:end].max() - max(beside) < 0.05 + noise:
            cut = slice(max(start - 2, 0), end + 2)
            z[cut] = opened[cut]
    return z


def swings(values: np.ndarray, least: float) -> list[tuple[int, int]]:
    """The (top, bottom) indices of each fall of at least `least`, ignoring smaller rises."""
    falling = values[1:] < values[:-1]
    turning = np.ones(len(values), dtype=bool)
    turning[1:-1] = falling[1:] != falling[:-1]
    (turns,) = turning.nonzero()
    falls = []
    top, bottom = 0, None
    high = low = float(values[0])
    for index, value in zip(turns.tolist(), values[turns].tolist()):
        if bottom is None:
            if value >= high:
                top, high = index, value
            elif value <= high - least:
                bottom, low = index, value
        elif value < low:
            bottom, low = index, value
        elif value >= low + least:
            falls.append((top, bottom))
            top, high, bottom = index, value, None
    return falls if bottom is None else [*falls, (top, bottom)]


def tilted(z: np.ndarray, gradient: float) -> np.ndarray:
    """Gridded ground tilted so that only what is steeper than a gradient still falls.

    Shoulders then become summits, and toes become hollows.
    """
    return z + gradient * STEP * np.arange(len(z))


def flights(z: np.ndarray, gradient: float, depth: float = 0.0) -> list[tuple[int, int]]:
    """The (top, bottom) of each fall steeper than a gradient that ends `depth` m below z[0]."""
    return [pair for pair in swings(tilted(z, gradient), ROUGHNESS) if z[0] - z[pair[1]] >= depth]


def face_gradient(z: np.ndarray, depth: float) -> float:
    """The median gradient over the top `depth` m of fall. Berms, having no fall, do not count."""
    fall = z[0] - np.minimum.accumulate(z)
    eighth = min(float(fall[-1]), depth) / 8
    steps = np.interp([eighth * mark for mark in range(9)], fall, np.arange(len(z))).tolist()
    return eighth / max(STEP * sorted(b - a for a, b in zip(steps, steps[1:]))[3], 1e-6)


def sharpen(profile: Profile, corners: list[float]) -> list[float]:
    """Move each corner to where the straight ground on its two sides meets.

    A raster rounds a corner over a cell each way. A corner stays put where the ground beside it is
    not straight, or where it ends the profile.
    """
    blur = min(max(3 * profile.spacing, 1.0), 3.0)
    slack = 0.01 + 2 * profile.noise
    measured = profile.offsets, profile.levels
    along = np.arange(-4, 5) / 4
    for _ in range(2):
        x = np.array([profile.offsets[0], *corners, profile.offsets[-1]])
        lengths = np.diff(x)
        room = np.stack([-lengths[:-1], lengths[1:]])
        near = np.minimum(0.38 * np.abs(room), blur)
        far = np.minimum(np.abs(room) - near, near + 2.0 + 40 * profile.noise)
        middle, half = np.sign(room) * (near + far) / 2, np.sign(room) * (far - near) / 2
        samples = (x[1:-1] + middle)[..., None] + half[..., None] * along
        z = np.interp(samples, *measured)
        mean, rise = z.mean(axis=-1), z @ along / (along @ along)
        scatter = np.abs(z - mean[..., None] - rise[..., None] * along).max(axis=-1)
        straight = scatter.max(axis=0) < slack
        if not straight.any():
            break
        level = np.interp(x[1:-1], *measured)
        with np.errstate(divide="ignore", invalid="ignore"):
            gradient = rise / half
            at_corner = mean - gradient * middle
            bend = gradient[0] - gradient[1]
            shift = (at_corner[1] - at_corner[0]) / bend
            # Rounding only ever cuts a corner, so the ground must lie inside both lines.
            inside = np.sign(bend) * (at_corner - level)
            sound = straight & (inside.min(axis=0) > -slack) & (np.abs(shift) < near.min(axis=0))
            climb = np.interp(x[1:-1] + np.where(sound, shift, 0.0), *measured) - level
            sound &= np.abs(climb) < 0.1 + 0.25 * blur * np.abs(bend)
        if not sound.any():
            break
        corners = (x[1:-1] + np.where(sound, shift, 0.0)).tolist()
    return corners
