"""Problems whose arcs are evaluated together."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..slope import Slope
from .arcs import Arcs
from .reinforcement import add_facing, add_reinforcement
from .slices import Forces, Slices, cut, load
from .stack import Stack, Values, View, stack_key

#: Arcs are cut in blocks of about this many slices in all. Larger ones measure no faster.
BLOCK = 32_000

#: From forces and kh to what is minimised, for each arc.
Objective = Callable[[Forces, Values], np.ndarray]


class Problem(NamedTuple):
    """A slope that slides left, and what to minimise at ``kh`` in place of the slope's own."""

    model: Slope
    objective: Objective
    kh: float


class Batch:
    """``problems`` are in an order of their own, in which those of one stack are consecutive.

    Arcs come with the number of their problem in that order, which must not fall.
    """

    def __init__(self, problems: Sequence[Problem], buoyant: bool) -> None:
        by_model, by_stack = defaultdict(list), defaultdict(list)
        for problem in problems:
            by_model[problem.model].append(problem)
        for model, own in by_model.items():
            by_stack[stack_key(model), any(problem.kh for problem in own)].append(model)

        self.buoyant, self.seismic = buoyant, [seismic for _, seismic in by_stack]
        self.stacks = [Stack(models) for models in by_stack.values()]
        members = [
            (problem, stack, tile)
            for stack, models in enumerate(by_stack.values())
            for tile, model in enumerate(models)
            for problem in by_model[model]
        ]
        self.problems = [problem for problem, _, _ in members]
        self.stack, self.tile = np.array([numbers for _, *numbers in members]).T
        self.kh = np.array([problem.kh for problem in self.problems])
        self.objectives = list({problem.objective: None for problem in self.problems})
        self.objective = np.array([self.objectives.index(p.objective) for p in self.problems])

    def values(self, arcs: Arcs, owners: np.ndarray, slices: int) -> np.ndarray:
        """Each arc's value in its own problem."""
        values = np.empty(len(owners))
        for part, forces in self.forces(arcs, owners, slices):
            values[part] = self.evaluate(forces, owners[part])
        return values

    def forces(self, arcs: Arcs, owners: np.ndarray, slices: int) -> Iterator[tuple[slice, Forces]]:
        edges = self.stack[owners].searchsorted(np.arange(len(self.stacks) + 1)).tolist()
        for stack, (start, end) in enumerate(zip(edges, edges[1:])):
            for part in _blocks(start, end, slices):
                view = self.stacks[stack].view(self.tile[owners[part]])
                yield part, self._load(stack, view, cut(view, arcs[part], slices))

    def evaluate(self, forces: Forces, owners: np.ndarray) -> np.ndarray:
        kinds, kh = self.objective[owners], self.kh[owners]
        values = np.empty(len(owners))
        for kind, objective in enumerate(self.objectives):
            if (chosen := kinds == kind).any():
                np.copyto(values, objective(forces, kh), where=chosen)
        return values

    def shared_values(self, arcs: Arcs, numbers: Sequence[int], slices: int) -> np.ndarray:
        """A row of the same arcs' values for each of some problems on one ground."""
        values = np.empty((len(numbers), len(arcs.beta)))
        places = [(self.stack[number], self.tile[number]) for number in numbers]
        views = {(stack, tile): self.stacks[stack].view(tile) for stack, tile in places}
        for part in _blocks(0, len(arcs.beta), slices):
            shared = cut(views[places[0]], arcs[part], slices)
            forces = {place: self._load(place[0], view, shared) for place, view in views.items()}
            for row, (number, place) in enumerate(zip(numbers, places)):
                _, objective, kh = self.problems[number]
                values[row, part] = objective(forces[place], kh)
        return values

    def _load(self, stack: int, view: View, slices: Slices) -> Forces:
        forces, model = (
            load(view, slices, seismic=self.seismic[stack], buoyant=self.buoyant),
            view.slope,
        )
        if model.reinforcement:
            add_reinforcement(model, forces)
        if model.facing is not None:
            add_facing(model, model.facing, forces)
        return forces


def _blocks(start: int, end: int, slices: int) -> list[slice]:
    count = -(-(end - start) * slices // BLOCK)
    return [
        slice(start + (end - start) * k // count, start + (end - start) * (k + 1) // count)
        for k in range(count)
    ]
