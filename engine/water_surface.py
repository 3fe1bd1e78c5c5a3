"""Where a profile shows the surface of water, and so hides the bed."""

from __future__ import annotations

import numpy as np

from .slope import level_at

#: A level stretch of a DEM may be water from this width in m, and this many samples.
LEAST_WIDTH, LEAST_SAMPLES = 10.0, 6

#: A DEM draws water level within the first of these, in m. Lidar's returns scatter by the second.
DEAD_LEVEL, SCATTER = 1e-3, 0.03

#: Scattered water is looked for from this far below the toe, in m, because fields are level too.
BANK_DEPTH = 1.0

#: Where a larger share of the dry ground is dead level, the DEM is drawn or rounded.
LEVEL_LAND, LEVEL_ELSEWHERE = 0.25, 0.03

#: A survey that crosses a channel in one step this long, with this little rise in m, was not
#: sounded.
UNSOUNDED, EDGES_APART = 20.0, 0.1

#: Measured ground bends up and down at least this often. A drawing does not.
LEAST_BENDS = 8

Span = tuple[float, float]


def water_surfaces(
    ground: np.ndarray, water_shoulder: float, water_toe: float, land_toe: float
) -> list[Span]:
    """The stretches of a DEM's (n, 2) profile, on either side of a levee, that may be water."""
    x, y = ground.T
    is_level, behind = np.abs(np.diff(y)) < DEAD_LEVEL / 100, x >= land_toe - 1.0
    front, canals = (_level_runs(x, y, side, DEAD_LEVEL) for side in (x < water_shoulder, behind))
    found = []
    if front and is_level[behind[:-1]].sum() < LEVEL_LAND * behind[:-1].sum():
        found += front * _is_measured(y[behind], DEAD_LEVEL)
    if canals:
        dry = ~np.any([(x[:-1] >= a) & (x[:-1] < b) for a, b in (*front, *canals)], axis=0)
        if is_level[dry].sum() < LEVEL_ELSEWHERE * dry.sum() and _is_measured(y, SCATTER / 10):
            found += (*front, *canals)
    sunken = _level_runs(x, y, _is_sunken(ground, water_toe, land_toe), SCATTER)
    return _merged(found + sunken * bool(sunken and _is_measured(y, SCATTER / 2)))


def unsounded(ground: np.ndarray, water_toe: float, land_toe: float) -> np.ndarray:
    """The indices of the points of a survey from which it steps across a channel."""
    (x, y), low = ground.T, _is_sunken(ground, water_toe, land_toe)
    is_long = (np.diff(x) >= UNSOUNDED) & (np.abs(np.diff(y)) < EDGES_APART) & low[1:] & low[:-1]
    inner = np.flatnonzero(is_long[1:-1]) + 1
    return np.asarray(inner[(y[inner - 1] > y[inner]) & (y[inner + 2] > y[inner + 1])])


def _is_sunken(ground: np.ndarray, water_toe: float, land_toe: float) -> np.ndarray:
    x, y = ground.T
    front, behind = level_at(ground, np.array([water_toe, land_toe])) - BANK_DEPTH
    return np.asarray((x < water_toe) & (y <= front) | (x > land_toe) & (y <= behind))


def _level_runs(x: np.ndarray, y: np.ndarray, where: np.ndarray, tolerance: float) -> list[Span]:
    """Every stretch of the least width whose levels all lie within a tolerance."""
    if where.sum() <= LEAST_SAMPLES:
        return []
    first = np.flatnonzero(where)
    last = np.maximum(x.searchsorted(x[first] + LEAST_WIDTH), first + LEAST_SAMPLES)
    first, last = first[last < len(x)], last[last < len(x)]
    is_even = where[last] & (np.abs(y[last] - y[first]) <= tolerance)
    if not is_even.any():
        return []
    first, last = first[is_even], last[is_even]
    ends, padded = np.column_stack([first, last + 1]).ravel(), np.append(y, 0.0)
    spread = (np.maximum.reduceat(padded, ends) - np.minimum.reduceat(padded, ends))[::2]
    return _merged(list(zip(x[first[spread <= tolerance]], x[last[spread <= tolerance]])))


def _is_measured(levels: np.ndarray, least_bend: float) -> bool:
    bends = np.diff(levels, 2)
    return int(np.diff(bends[np.abs(bends) > least_bend] > 0).sum()) >= LEAST_BENDS


def _merged(spans: list[Span]) -> list[Span]:
    merged: list[Span] = []
    for start, end in sorted(spans):
        if merged and start <= merged[-1][1]:
            start, end = merged[-1][0], max(merged.pop()[1], end)
        merged.append((float(start), float(end)))
    return merged
