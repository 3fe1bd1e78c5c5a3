"""The descent to the lowest circle, for several problems on the same ground at once.

A coarse grid finds the valleys, and a pattern search then descends the best few. numpy spends more
on a call than on a few hundred circles, so all problems take each step together, and those that
differ in kh alone share their forces. No problem's result depends on its companions.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from .arcs import Arcs
from .grid import Grid, neighbour_pairs
from .reinforcement import add_facing, add_reinforcement
from .slices import Forces, Slices, Values, cut, load
from .slope import Slope

#: Every reported number comes from this many slices. Earlier rounds use fewer.
SLICES = 50

#: Each round of the pattern search follows at most so many valleys, that are at most so much above
#: the lowest, with so many slices.
ROUNDS = (
    (7, 0.5, 16),
    (5, 0.2, 20),
    (3, 0.1, 24),
    (2, 0.05, 24),
    (2, 0.02, 32),
    (1, 0.0, SLICES),
    (1, 0.0, SLICES),
)
FIRST_STEP = np.array([0.5, 0.5, 0.13])

#: What is left of a step along an axis after a move along it, and after none.
SHRINK_MOVED, SHRINK_STAYED = 0.75, 0.45

_MOVES = np.mgrid[-1:2, -1:2].reshape(2, 1, -1).astype(float)
_PAIRS = neighbour_pairs(3, 3)[:, None]
_DEPTH_MOVES = np.array([-1.0, 0.0, 1.0])[:, None, None]
_CHORDS = _MOVES.shape[2]

#: From forces and kh to what is minimised, for each arc.
Objective = Callable[[Forces, Values], np.ndarray]


@dataclass(frozen=True, eq=False)
class Loading:
    """A slope that slides left, and the (objective, kh) problems that share its forces."""

    model: Slope
    problems: Sequence[tuple[Objective, float]]
    seismic: bool
    buoyant: bool

    def forces(self, slices: Slices) -> Forces:
        model = self.model
        forces = load(model, slices, seismic=self.seismic, buoyant=self.buoyant)
        if model.reinforcement:
            add_reinforcement(model, forces)
        if model.facing is not None:
            add_facing(model, model.facing, forces)
        return forces


@dataclass(frozen=True, eq=False)
class Lowest:
    """The least value of a problem, on arc number ``column`` of ``forces``."""

    value: float
    forces: Forces
    column: int


def lowest_of(loading: Loading, arcs: Arcs) -> list[Lowest | None]:
    """Each problem's best among the given arcs."""
    if not len(arcs.beta):
        return [None] * len(loading.problems)
    forces = loading.forces(cut(loading.model, arcs, SLICES))
    values = (objective(forces, kh) for objective, kh in loading.problems)
    return [Lowest(v.min(), forces, int(v.argmin())) if v.min() < np.inf else None for v in values]


def descend(grid: Grid, loadings: Sequence[Loading]) -> list[Lowest | None]:
    """The lowest arc of every problem of every loading, in order."""
    firsts = np.cumsum([0] + [len(loading.problems) for loading in loadings])
    found: list[Lowest | None] = [None] * firsts[-1]
    places, lows, owners = _starts(grid, loadings)
    steps = np.tile(FIRST_STEP, (len(places), 1))
    for count, slack, slices in ROUNDS:
        leaders = owners.searchsorted(owners)
        ceiling = lows[leaders] + slack * (np.abs(lows[leaders]) + 0.3)
        kept = (np.arange(len(owners)) - leaders < count) & (lows <= ceiling)
        places, steps, owners = places[kept], steps[kept], owners[kept]
        if not len(owners):
            return found
        arcs, tried, valleys = _neighbours(grid, places, steps)
        arc_owners = owners[valleys]
        edges = arc_owners.searchsorted(firsts)
        values, batches = np.empty(len(valleys)), []
        for loading, first, start, end in zip(loadings, firsts, edges, edges[1:]):
            if end > start:
                forces = loading.forces(cut(loading.model, arcs[start:end], slices))
                values[start:end] = _values(loading, forces, arc_owners[start:end] - first)
                batches.append((start, end, forces))

        best = np.lexsort((values, valleys))[valleys.searchsorted(np.unique(valleys))]
        best = best[np.lexsort((values[best], arc_owners[best]))]
        moved = np.abs(tried[best] - places[valleys[best]]) > 1e-9
        steps = steps[valleys[best]] * np.where(moved, SHRINK_MOVED, SHRINK_STAYED)
        places, lows, owners = tried[best], values[best], arc_owners[best]

    for index, owner in zip(best[::-1], owners[::-1]):
        if values[index] < np.inf:
            start, _, forces = next(batch for batch in batches if index < batch[1])
            found[owner] = Lowest(values[index], forces, index - start)
    return found


def _starts(grid: Grid, loadings: Sequence[Loading]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The places of the coarse grid's valleys, their values, and the problem of each."""
    if not len(grid.places):
        return grid.places, np.empty(0), np.empty(0, int)
    rows = []
    for loading in loadings:
        blocks = [loading.forces(block) for block in grid.coarse]
        for objective, kh in loading.problems:
            rows.append(np.concatenate([objective(forces, kh) for forces in blocks]))
    values = np.array(rows)
    owners, indices = grid.valleys(values, ROUNDS[0][0])
    return grid.places[indices], values[owners, indices], owners


def _neighbours(
    grid: Grid, places: np.ndarray, steps: np.ndarray
) -> tuple[Arcs, np.ndarray, np.ndarray]:
    """The arcs a step or none away from some places, their places, and which one each is near."""
    nodes = (places.T[:2, :, None] + steps.T[:2, :, None] * _MOVES).reshape(2, -1)
    nodes = np.minimum(np.maximum(nodes, 0.0), grid.last[:, None])
    depths = (places[:, 2:] + steps[:, 2:] * _DEPTH_MOVES).clip(0, 1).repeat(_CHORDS, axis=2)
    shallow = np.flatnonzero(places[:, 2] <= steps[:, 2])
    pairs = (_PAIRS + _CHORDS * shallow[:, None]).reshape(2, -1)
    arcs, tried, chords = grid.arcs(nodes, depths.reshape(3, -1), pairs)
    return arcs, tried, chords // _CHORDS


def _values(loading: Loading, forces: Forces, problem: np.ndarray) -> np.ndarray:
    """Each arc's value in its own problem, with one evaluation for each kind of objective."""
    objectives, kh = zip(*loading.problems)
    if len(objectives) == 1:
        return objectives[0](forces, kh[0])
    values = {objective: objective(forces, np.take(kh, problem)) for objective in set(objectives)}
    by_problem = np.array([values[objective] for objective in objectives])
    return by_problem[problem, np.arange(len(problem))]
