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
from .grid import Grid
from .reinforcement import add_facing, add_reinforcement
from .slices import Forces, Slices, Values, cut, load
from .slope import Slope

#: Every reported number comes from this many slices. Earlier rounds use fewer.
SLICES = 50

#: The rounds of the pattern search: how many valleys each follows, and with how many slices.
ROUNDS = ((5, 20), (4, 20), (3, 24), (2, 24), (2, 32), (1, SLICES), (1, SLICES))
FIRST_STEP = np.array([0.5, 0.5, 0.13])

#: What is left of a step along an axis after a move along it, and after none.
SHRINK_MOVED, SHRINK_STAYED = 0.75, 0.45

_EXIT_MOVES, _ENTRY_MOVES = (a.ravel() for a in np.mgrid[-1.0:2, -1.0:2])
_DEPTH_MOVES = np.array([-1.0, 0.0, 1.0])[:, None, None]
_CHORDS = len(_EXIT_MOVES)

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
    return [Lowest(v.min(), forces, v.argmin()) if v.min() < np.inf else None for v in values]


def descend(grid: Grid, loadings: Sequence[Loading]) -> list[Lowest | None]:
    """The lowest arc of every problem of every loading, in order."""
    firsts = np.cumsum([0] + [len(loading.problems) for loading in loadings])
    found: list[Lowest | None] = [None] * firsts[-1]
    places, owners = _starts(grid, loadings)
    steps = np.tile(FIRST_STEP, (len(places), 1))
    for count, slices in ROUNDS:
        kept = np.arange(len(owners)) - owners.searchsorted(owners) < count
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

        best = np.lexsort((values, valleys))[np.flatnonzero(np.diff(valleys, prepend=-1))]
        best = best[np.lexsort((values[best], arc_owners[best]))]
        moved = np.abs(tried[best] - places[valleys[best]]) > 1e-9
        steps = steps[valleys[best]] * np.where(moved, SHRINK_MOVED, SHRINK_STAYED)
        places, owners = tried[best], arc_owners[best]

    for index, owner in zip(best[::-1], owners[::-1]):
        if values[index] < np.inf:
            start, _, forces = next(batch for batch in batches if index < batch[1])
            found[owner] = Lowest(values[index], forces, index - start)
    return found


def _starts(grid: Grid, loadings: Sequence[Loading]) -> tuple[np.ndarray, np.ndarray]:
    """The places of the coarse grid's valleys, and the problem that each belongs to."""
    indices: list[list[int]] = []
    for loading in loadings if len(grid.places) else ():
        blocks = [loading.forces(block) for block in grid.coarse]
        for objective, kh in loading.problems:
            values = np.concatenate([objective(forces, kh) for forces in blocks])
            indices.append(grid.valleys(values, ROUNDS[0][0]))
    owners = np.repeat(np.arange(len(indices)), [len(valleys) for valleys in indices] or 0)
    return grid.places[[index for valleys in indices for index in valleys]], owners


def _neighbours(
    grid: Grid, places: np.ndarray, steps: np.ndarray
) -> tuple[Arcs, np.ndarray, np.ndarray]:
    """The arcs a step or none away from some places, their places, and which one each is near."""
    exits = (places[:, :1] + steps[:, :1] * _EXIT_MOVES).clip(0, grid.last_exit)
    entries = (places[:, 1:2] + steps[:, 1:2] * _ENTRY_MOVES).clip(0, grid.last_entry)
    depths = (places[:, 2:] + steps[:, 2:] * _DEPTH_MOVES).clip(0, 1).repeat(_CHORDS, axis=2)
    arcs, tried, chords = grid.arcs(exits.ravel(), entries.ravel(), depths.reshape(3, -1))
    return arcs, tried, chords // _CHORDS


def _values(loading: Loading, forces: Forces, problem: np.ndarray) -> np.ndarray:
    """Each arc's value in its own problem, with one evaluation for each kind of objective."""
    objectives, kh = zip(*loading.problems)
    if len(objectives) == 1:
        return objectives[0](forces, kh[0])
    values = {objective: objective(forces, np.take(kh, problem)) for objective in set(objectives)}
    by_problem = np.array([values[objective] for objective in objectives])
    return by_problem[problem, np.arange(len(problem))]
