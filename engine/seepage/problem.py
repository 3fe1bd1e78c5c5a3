"""A seepage problem that stands by itself, on a mesh that is chosen from its shape."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..slope import level_at
from .domain import Domain, Event
from .mesh import Mesh, Spacing, make_mesh
from .network import Network, Solution
from .solver import steady, transient, water_at

#: About how many cells lie along and up the part of the ground that slopes.
ALONG, UP = 60, 24

#: The sharpest hollows of the ground, up to this many, get fine cells.
MOST_HOLLOWS = 4


@dataclass(frozen=True, eq=False)
class Problem:
    """Steady under the event's last water, or else transient from a level water table.

    Cells and time steps are ``fineness`` times smaller than usual.
    """

    domain: Domain
    event: Event
    initial_level: float | None = None
    hours: float | None = None
    probes: tuple[tuple[float, float], ...] = ()
    fineness: float = 1.0


@dataclass(frozen=True, eq=False)
class Answer:
    """``imbalance`` is the water that is not accounted for, as a share of all that moved."""

    mesh: Mesh
    solution: Solution
    imbalance: float


def mesh_of(problem: Problem) -> Mesh:
    """Fine wherever flow gathers: hollows, the water's edges, and the tips of walls and drains."""
    domain, hours = problem.domain, problem.hours or np.inf
    water, (x, y) = water_at(problem.event, hours, hours), domain.ground.T
    turns = np.diff(np.arctan2(np.diff(y), np.diff(x)))
    hollows = [i + 1 for i in np.argsort(-turns)[:MOST_HOLLOWS] if turns[i] > 0.1]
    focus = [(x[i], y[i]) for i in hollows]
    ends = [
        (x[end], level) for end, level in ((0, water.left), (-1, water.right)) if level is not None
    ]
    focus += [
        (at, level) for at, level in ends if domain.base_y <= level <= level_at(domain.ground, at)
    ]
    focus += [(wall.x, wall.bottom) for wall in domain.cutoffs]
    focus += [(at, drain.y) for drain in domain.drains for at in (drain.x1, drain.x2)]
    sloping = np.flatnonzero(np.abs(np.diff(y)) > 0.05 * np.diff(x))
    body = (x[sloping[0]], x[sloping[-1] + 1]) if len(sloping) > 1 else (x[0], x[-1])
    lowest = min((level for _, level in focus), default=domain.base_y)
    height = max(y.max() - lowest, (y.max() - domain.base_y) / 3)
    widest = max(body[1] - body[0], (x[-1] - x[0]) / 5) / (ALONG * problem.fineness)
    tallest = height / (UP * problem.fineness)
    finest, growth = max(min(widest, tallest) / 5, 0.005), 0.25 / problem.fineness
    levels = [level for _, level in ends]
    return make_mesh(domain, Spacing(focus, body, widest, tallest, finest, growth, levels))


def solve(problem: Problem, mesh: Mesh | None = None) -> Answer:
    """Raises NotConvergedError where no solution is found."""
    network = Network(mesh := mesh or mesh_of(problem))
    if problem.hours is None or problem.initial_level is None:
        found = steady(network, water_at(problem.event, np.inf, np.inf))
        return Answer(mesh, found, _share(found.inflow.sum(), found.inflow.clip(min=0).sum()))
    start = np.full(network.size, problem.initial_level)
    *_, last = transient(network, problem.event, start, [problem.hours], 3 * problem.fineness)
    gain = network.stored(last.solution.heads).sum() - network.stored(start).sum()
    return Answer(
        mesh, last.solution, _share(last.entered - last.left - gain, max(last.entered, last.left))
    )


def _share(error: float, whole: float) -> float:
    return float(abs(error) / whole) if whole > 1e-15 else 0.0
