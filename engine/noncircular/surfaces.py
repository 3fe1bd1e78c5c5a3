"""The shapes that a slip surface may take, and where it is cut into slices."""

from __future__ import annotations

from functools import cache
from itertools import combinations

import numpy as np

from ..slope import Slope, level_at

#: No segment is narrower than this, in m.
NARROWEST = 1e-3

#: A surface is somewhere this deep, and may stand this far above rough ground, in m.
SHALLOWEST = ABOVE_GROUND = 0.02

#: tan 50°. No passive wedge is steeper, and Spencer's equations give steeper ones false factors.
STEEPEST_EXIT = 1.19


def ranges(slope: Slope) -> tuple[tuple[float, float], tuple[float, float]]:
    """Where surfaces may leave the ground, and where they may enter it."""
    whole = (slope.ground[0, 0], slope.ground[-1, 0])
    return slope.exit_range or whole, slope.entry_range or whole


def admitted(slope: Slope, surfaces: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The surfaces mended where they break a rule, and whether each then keeps them all."""
    surfaces = _mended(slope, surfaces)
    least, depth, share = _covers(slope, surfaces)
    wanted = max(slope.min_slip_depth, SHALLOWEST)
    if len(shallow := np.flatnonzero(depth < wanted)):
        deeper = surfaces[..., shallow]
        deeper[1, 1:-1] -= (wanted - depth[shallow]) / np.maximum(share[shallow], 0.2)
        surfaces[..., shallow] = deeper = _mended(slope, deeper)
        least[shallow], depth[shallow], _ = _covers(slope, deeper)
    x, y = surfaces
    sound = (least >= -ABOVE_GROUND) & (depth >= wanted - 1e-6) & (x[-1] <= ranges(slope)[1][1])
    return surfaces, sound if slope.base_y is None else sound & (y[-1] >= slope.base_y)


def _covers(slope: Slope, surfaces: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each surface's least and greatest depth, and how far it sinks there with inner vertices."""
    x, y = surfaces
    ground = slope.ground[slice(*slope.ground[:, 0].searchsorted([x[0].min(), x[-1].max()]))]
    vertices, places = _end_to_end(x)
    along = (ground[:, 0] - x[0, :, None]) / (x[-1] - x[0])[:, None]
    under = ground[:, 1] - np.interp(along + places, vertices.ravel(), y.T.ravel())
    covers = np.hstack([(level_at(slope.ground, x) - y).T, under * ((along > 0) & (along < 1))])
    each, deepest = np.arange(len(covers)), covers.argmax(axis=1)
    inner = vertices - places
    at = np.hstack([inner, along])[each, deepest]
    share = np.minimum(np.minimum(at / inner[:, 1], (1 - at) / (1 - inner[:, -2])), 1.0)
    return covers.min(axis=1), covers[each, deepest], share


def _end_to_end(x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The (surfaces, vertices) x when each surface spans 1 from its own place, and those places.

    So laid, the surfaces make one polyline, which one call looks up.
    """
    places = 2.0 * np.arange(x.shape[1])[:, None]
    return ((x - x[0]) / (x[-1] - x[0])).T + places, places


def _mended(slope: Slope, surfaces: np.ndarray) -> np.ndarray:
    """Like surfaces that are convex, end where they may, and lie between ground and base."""
    x, y = mended = surfaces.copy()
    (first, last), (earliest, latest) = ranges(slope)
    x[0] = np.minimum(np.maximum(x[0], first), last)
    x[-1] = np.minimum(np.maximum(x[-1], earliest), latest)
    gaps = NARROWEST * np.arange(len(x))[:, None]
    x[1:-1] = np.minimum(x[1:-1], x[-1] - gaps[-2:0:-1])
    x[:] = np.maximum.accumulate(x - gaps) + gaps
    ground = level_at(slope.ground, x)
    np.minimum(y, ground, out=y)
    if slope.base_y is not None:
        np.maximum(y, slope.base_y, out=y)
    y[0], y[-1] = ground[0], level_at(slope.crack_tips, x[-1])
    y[1:-1] = np.maximum(y[1:-1], y[0] - STEEPEST_EXIT * (x[1:-1] - x[0]))
    left, middle, right, starts = _triples(len(x))
    chords = y[left] + (y[right] - y[left]) * (x[middle] - x[left]) / (x[right] - x[left])
    y[1:-1] = np.minimum(y[1:-1], np.minimum.reduceat(chords, starts))
    return mended


@cache
def _triples(count: int) -> tuple[np.ndarray, ...]:
    """Each inner vertex with every pair around it, and where each vertex's triples start."""
    left, middle, right = np.array(sorted(combinations(range(count), 3), key=lambda t: t[1])).T
    return left, middle, right, middle.searchsorted(np.arange(1, count - 1))


def sliced(surfaces: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """The x and y of slice edges: at each vertex, and at ``count`` equal steps besides."""
    x, y = surfaces
    vertices, places = _end_to_end(x)
    edges = np.hstack([vertices, np.arange(1, count) / count + places])
    edges.sort()
    levels = np.interp(edges, vertices.ravel(), y.T.ravel())
    return x[0] + (edges - places).T.copy() * (x[-1] - x[0]), levels.T.copy()


def crossings(surface: np.ndarray, line: np.ndarray) -> np.ndarray:
    """The x at which one (n, 2) surface passes from one side of a polyline to the other."""
    x = np.union1d(surface[:, 0], line[:, 0].clip(surface[0, 0], surface[-1, 0]))
    gap = level_at(line, x) - level_at(surface, x)
    at = np.flatnonzero(gap[:-1] * gap[1:] < -1e-12)
    return x[at] + (x[at + 1] - x[at]) * gap[at] / (gap[at] - gap[at + 1])


def finely_sliced(slope: Slope, surface: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """As ``sliced``, for one (n, 2) surface, with edges wherever its soil or the ground changes."""
    start, end = surface[[0, -1], 0]
    x = [surface[:, 0], np.linspace(start, end, count + 1), slope.ground[:, 0].clip(start, end)]
    edges = np.unique(np.concatenate([*x, *(crossings(surface, top) for top in slope.tops)]))
    edges = edges[np.diff(edges, prepend=-np.inf) > 1e-7]
    return edges[:, None], level_at(surface, edges)[:, None]


def subdivided(slope: Slope, surface: np.ndarray, count: int) -> np.ndarray:
    """One (n, 2) surface with ``count`` vertices: first where it changes soil, and so will bend."""
    x = surface[:, 0]
    spare = np.concatenate([[], *(crossings(surface, top) for top in slope.tops)])
    bend = np.abs(np.diff(np.arctan2(*np.diff(surface, axis=0).T[::-1])))
    # A vertex that has run into its neighbour is of more use elsewhere.
    x = x[np.concatenate([[True], (np.diff(x)[:-1] > 3 * NARROWEST) & (bend > 1e-4), [True]])]
    while len(x) < count:
        room = np.abs(spare[:, None] - x).min(axis=1)
        if room.max(initial=0.0) > 0.01 * (x[-1] - x[0]):
            new = spare[room.argmax()]
        else:
            # Rise counts double, because the ends of a slip curve and its base seldom does.
            longest = np.hypot(np.diff(x), 2 * np.diff(level_at(surface, x))).argmax()
            new = x[longest : longest + 2].mean()
        x = np.sort(np.append(x, new))
    return np.column_stack([x, level_at(surface, x)])
