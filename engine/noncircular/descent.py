"""The descent from some surfaces to the lowest near each.

Each round tries many small moves of every surface, one at a time, and then tries together those
that helped. Vertices move along their own segments, so that a base stays in a thin seam.
"""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

import numpy as np

from ..slope import Slope
from .loads import loads_on
from .spencer import solve
from .surfaces import admitted, sliced

#: What is left of a move's step after it helped, and after it did not.
GROW, SHRINK = 1.3, 0.45

#: A round combines the best moves, up to these shares of all that it tried, at these scales.
SHARES = np.array([0.0, 0.06, 0.12, 0.25, 0.5, 1.0])
SCALES = np.array([0.5, 1.0, 1.8])

#: As shares of a surface's length.
LEAPS = np.array([-0.3, -0.2, -0.15, -0.1, -0.05, 0.05, 0.1, 0.15, 0.2, 0.3])[:, None]

#: Forces between slices that lean the wrong way help the slip along, and so give a false factor.
#: The search takes none whose ``lean`` is below this.
LEAST_LEAN = -0.15


class Found(NamedTuple):
    """Surfaces, with the rows of their factors and tan θ."""

    surfaces: np.ndarray
    solutions: np.ndarray

    def take(self, chosen: np.ndarray | int) -> Found:
        return Found(self.surfaces[..., chosen], self.solutions[:, chosen])


def lean(factor: np.ndarray, gradient: np.ndarray) -> np.ndarray:
    """tan θ, times any factor over 1: the less strength is in use, the more a lean matters."""
    return gradient * np.maximum(factor, 1.0)


def tried(
    slope: Slope,
    surfaces: np.ndarray,
    slices: int,
    start: np.ndarray | None = None,
    once: bool = False,
) -> Found:
    """Some surfaces, mended and solved. ``start`` and ``once`` are those of ``solve``."""
    surfaces, sound = admitted(slope, surfaces)
    loads = loads_on(slope, *sliced(surfaces, slices))
    solutions = solve(
        loads, start, sound, once=once, caution=1 / slices, fallback=slope.janbu_fallback
    )
    solutions[0, lean(*solutions) < LEAST_LEAN * (1 - 6 / slices)] = np.inf
    return Found(surfaces, solutions)


def descend(slope: Slope, found: Found, slices: int, rounds: int, first_step: float) -> Found:
    """``first_step`` is a share of each surface's size."""
    _, vertices, count = found.surfaces.shape
    each, size = np.arange(count), np.sqrt(np.ptp(found.surfaces, axis=1).prod(axis=0))
    steps = np.tile(first_step * size, (len(_patterns(vertices)[0]), 1))
    ranks = (SHARES * (len(steps) - 1)).astype(int)
    earlier = previous = found.surfaces
    for number in range(rounds):
        surfaces, solutions = found
        moves = _directions(surfaces) * steps
        probes = surfaces[:, :, None] + np.concatenate([moves, -moves], axis=2)
        start = np.tile(solutions, 2 * len(steps))
        near = tried(slope, probes.reshape(2, vertices, -1), slices, start, once=True)
        forth, back = near.solutions[0].reshape(2, -1, count) - solutions[0]
        gain = np.minimum(np.minimum(forth, back), 0.0)
        # Where both ways are worse, the bottom of the parabola through them may still be better.
        bottom = np.nan_to_num(0.5 * (back - forth) / (back + forth), posinf=0.0, neginf=0.0)
        is_better = gain < -1e-6
        reach = np.where(is_better, np.where(forth < back, 1.0, -1.0), bottom * (abs(bottom) < 0.3))
        order = gain.argsort(axis=0, kind="stable")
        sums = (moves * reach)[:, :, order, each].cumsum(axis=2)[:, :, ranks]
        shifts = (sums[:, :, None] * SCALES[:, None, None]).reshape(2, vertices, -1, count)
        # The way that the last two rounds went leads along a narrow valley.
        onward = (surfaces - earlier)[:, :, None] * SCALES[:, None]
        leaps = [_leaps(surfaces)] if number % 3 == 1 else []
        trials = surfaces[:, :, None] + np.concatenate([shifts, onward, *leaps], axis=2)
        far = tried(
            slope, trials.reshape(2, vertices, -1), slices, np.tile(solutions, trials.shape[2])
        )
        pool = Found(*(np.concatenate(pair, axis=-1) for pair in zip(found, far)))
        found = pool.take(pool.solutions[0].reshape(-1, count).argmin(axis=0) * count + each)
        steps = steps * np.where(is_better, GROW, SHRINK)
        earlier, previous = previous, surfaces
    return found


def _leaps(surfaces: np.ndarray) -> np.ndarray:
    """Long shifts of either end along the longest segment, as (2, vertices, leaps, surfaces).

    The factor has a valley wherever a wedge passes a break of the ground, which no small move
    can leave for the next.
    """
    segments, each = np.diff(surfaces, axis=1), np.arange(surfaces.shape[2])
    longest = segments[0].argmax(axis=0)
    way = segments[:, longest, each] / segments[0, longest, each] * np.ptp(surfaces[0], axis=0)
    is_lower = np.arange(surfaces.shape[1])[:, None, None] <= longest
    return way[:, None, None] * np.concatenate([is_lower * LEAPS, ~is_lower * LEAPS], axis=1)


def _directions(surfaces: np.ndarray) -> np.ndarray:
    """The (2, vertices, moves, surfaces) shifts of every move, for a step of 1."""
    segments = np.diff(surfaces, axis=1)
    segments /= np.hypot(*segments)
    axes = np.broadcast_to(np.diag([1.0, 0.5])[:, :, None], (2, 2, surfaces.shape[2]))
    ways, moved = _patterns(surfaces.shape[1])
    return np.concatenate([segments, axes], axis=1)[:, None, ways] * moved[:, :, None]


@cache
def _patterns(count: int) -> tuple[np.ndarray, np.ndarray]:
    """The way of each move (a segment, or level or upright), and the vertices that it moves."""
    level, upright, last = count - 1, count, count - 1
    moves = [(level, [0]), (level, [last]), (upright, range(count)), (level, range(count))]
    for i in range(1, last):
        moves += [(i - 1, [i]), (i, [i]), (upright, [i]), (level, [i])]
        # All that lies to one side of a vertex, as a wedge.
        moves.append((i, range(i + 1)) if i < last / 2 else (i - 1, range(i, count)))
        if i < last - 1:
            moves.append((upright, [i, i + 1]))
    moved = np.array([[i in chosen for _, chosen in moves] for i in range(count)], float)
    return np.array([way for way, _ in moves]), moved
