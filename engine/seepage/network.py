"""Richards' equation on a mesh, as flows along its edges, and Newton's method for it.

With linear triangles the flow along an edge is T·kr·Δh. Storage is lumped at the nodes. A node on
the boundary is either held at a head or takes the rain, and the iteration finds which: that one
rule makes seepage faces, run-off and drains.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np

from .curves import Tables, look_up, typical_curve
from .domain import Medium, Water, Wells
from .mesh import SAME, WALL, Mesh

#: The permeability of a cut-off that does not leak, in m/s.
TIGHT = 1e-18

#: On the diagonal, this holds a node at its head.
PENALTY = 1e20

#: An iteration may multiply or divide a suction by about this much.
SUCTION_STEP = 2.5

#: Iterations that are made before swings are damped.
FREE_ITERATIONS = 5

#: A step that is shorter than this, in m, is close to the answer.
CLOSE = 0.05


class NotConvergedError(ArithmeticError):
    """The iteration found no solution."""


@cache
def banded_solver() -> Any:
    """LAPACK, or None where scipy cannot be loaded."""
    try:
        from scipy.linalg import lapack
    except Exception:  # A broken build raises all kinds.
        return None
    return lapack


@dataclass(frozen=True, eq=False)
class Boundary:
    """By node. ``held`` nodes are at their ``head``. Those that ``seep`` cannot rise above it.

    ``supply`` is the rain on each, in m³/s a metre, and ``left`` marks those in the left water.
    """

    head: np.ndarray
    held: np.ndarray
    seep: np.ndarray
    supply: np.ndarray
    left: np.ndarray


@dataclass(frozen=True, eq=False)
class Solution:
    """By node: the total head, and the ``inflow`` from outside in m³/s a metre."""

    heads: np.ndarray
    inflow: np.ndarray
    boundary: Boundary
    iterations: int

    @property
    def flow(self) -> float:
        """What enters from the left water."""
        return float(self.inflow[self.boundary.left].sum())


def boundary_of(mesh: Mesh, water: Water) -> Boundary:
    y, surface = mesh.y, mesh.surface
    head, seep = y.copy(), mesh.drained.copy()
    seep[surface] = True
    wet = np.zeros((2, len(y)), bool)
    for side, level in enumerate((water.left, water.right)):
        if level is None:
            continue
        end = mesh.column == side * mesh.column[-1]
        seep |= end & water.real_ends
        wet[side] = end & (y <= level + SAME / 2)
        if side or water.floods_to is None:
            wet[side, reached(mesh, level, side)] = True
        else:
            covered = (mesh.x[surface] < water.floods_to) & (y[surface] <= level + SAME / 2)
            wet[0, surface[covered]] = True
        head[wet[side]] = level
    x = mesh.x[surface]
    shares = np.concatenate([x[:1], (x[1:] + x[:-1]) / 2, x[-1:]]).clip(*water.rain_on)
    supply = np.zeros(len(y))
    supply[surface] = water.rain * np.diff(shares)
    held = wet[0] | wet[1]
    return Boundary(head, held, seep & ~held, supply, wet[0] & ~wet[1])


def reached(mesh: Mesh, level: float, from_right: int) -> np.ndarray:
    """The nodes of the ground that water covers from one end, up to a cut-off at most.

    Ground that is just at the water's level stops it, unless a cut-off holds it back anyway.
    """
    nodes = mesh.surface[::-1] if from_right else mesh.surface
    depth, walls = level - mesh.y[nodes], [wall.x for wall in mesh.domain.cutoffs]
    covered = np.logical_and.accumulate(depth > SAME / 2)
    if walls and covered.all():
        covered = mesh.x[nodes] > max(walls) if from_right else mesh.x[nodes] < min(walls)
    shore = np.append(False, covered[:-1] & ~covered[1:]) & (np.abs(depth) <= SAME / 2)
    return np.asarray(nodes[covered | shore])


def _well_links(
    mesh: Mesh, wells: Wells, parts: np.ndarray, k: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Edges from each part on the wells' screen to their outlet, with their conductances.

    The first two corners of a triangle lie in one column, and each gap there has two triangles.
    """
    outlet = mesh.outlet_of(wells)
    own = np.flatnonzero(mesh.column[mesh.triangles[:, 0]] == mesh.column[outlet])
    nodes, inlets = mesh.triangles[own, :2], parts[own, :2]
    low, high = mesh.y[nodes].clip(wells.bottom, mesh.y[outlet]).T
    shares = (k[own] * (high - low) / (4 * wells.resistance)).repeat(2)
    is_below = nodes.ravel() < outlet
    ends = np.full(is_below.sum(), inlets[nodes == outlet][0])
    return inlets.ravel()[is_below], ends, shares[is_below]


class Network:
    """A mesh with its soils, which are its domain's unless others are given.

    A node has a *part* in each soil that touches it, with its own volume and curve.
    """

    def __init__(self, mesh: Mesh, layers: Sequence[Medium] | None = None) -> None:
        self.mesh, self.size = mesh, len(mesh.y)
        media = list(layers or mesh.domain.layers)
        media += [
            Medium(None, max(w.leakage * WALL, TIGHT), storage=0.0) for w in mesh.domain.cutoffs
        ]
        corners, soil = mesh.triangles, mesh.soil[:, None]
        keys, parts = np.unique(corners * len(media) + soil, return_inverse=True)
        parts = parts.reshape(corners.shape)
        self.node, part_soil = np.divmod(keys, len(media))
        curves = [medium.curve or typical_curve(medium.k) for medium in media]
        self.tables = Tables(curves, part_soil)
        self.storage = np.array([medium.storage for medium in media])[part_soil]
        self.softness = np.full(self.size, np.inf)
        np.minimum.at(self.softness, self.node, np.array([c.softness for c in curves])[part_soil])

        # The side opposite each corner runs from the next corner to the one after.
        after, last = [1, 2, 0], [2, 0, 1]
        x, y = mesh.x[corners], mesh.y[corners]
        dx, dy = x[:, last] - x[:, after], y[:, last] - y[:, after]
        area = np.abs(dx[:, :1] * dy[:, 1:2] - dx[:, 1:2] * dy[:, :1]) / 2
        self.volume = np.bincount(parts.ravel(), area.repeat(3) / 3)
        kx, ky = np.array([(m.k, m.k_vertical or m.k) for m in media]).T[:, soil]
        passes = -(kx * dy[:, after] * dy[:, last] + ky * dx[:, after] * dx[:, last]) / (4 * area)
        one, other = parts[:, after], parts[:, last]
        for wells in mesh.domain.wells:
            links = _well_links(mesh, wells, parts, kx[:, 0])
            one, other, passes = map(np.append, (one, other, passes), links)
        pairs = np.minimum(one, other) * len(keys) + np.maximum(one, other)
        pairs, edge = np.unique(pairs.ravel(), return_inverse=True)
        conductance = np.bincount(edge, passes.ravel())
        # An obtuse triangle's negative share would let water run uphill.
        kept = conductance > 0
        self.conductance = conductance[kept]
        self.parts = np.divmod(pairs[kept], len(keys))
        self.ends = self.node[self.parts[0]], self.node[self.parts[1]]
        self.band = int((self.ends[1] - self.ends[0]).max())

    @cached_property
    def _places(self) -> tuple[np.ndarray, np.ndarray]:
        """Those used in LAPACK's banded storage, and which takes each edge's four entries."""
        (i, j), height = self.ends, 3 * self.band + 1
        rows, columns = np.concatenate([i, i, j, j]), np.concatenate([i, j, i, j])
        places, which = np.unique(
            columns * height + 2 * self.band + rows - columns, return_inverse=True
        )
        return places, which

    def stored(self, heads: np.ndarray) -> np.ndarray:
        """The water that each node could give up, in m³ a metre."""
        pressure = (heads - self.mesh.y)[self.node]
        return self._stored(pressure, self.tables.locate(pressure))[0]

    def _stored(
        self, pressure: np.ndarray, places: tuple[np.ndarray, np.ndarray, np.ndarray]
    ) -> tuple[np.ndarray, np.ndarray]:
        water, rate = look_up(self.tables.water, places)
        elastic = self.storage * (pressure >= 0)
        return (
            np.bincount(self.node, self.volume * (water + elastic * pressure)),
            np.bincount(self.node, self.volume * (rate + elastic)),
        )

    def solve(
        self,
        boundary: Boundary,
        start: np.ndarray,
        *,
        power: float = 1.0,
        upstream: float = 1.0,
        storing: tuple[float, np.ndarray] | None = None,
        tolerance: float = 1e-4,
        most: int = 25,
    ) -> Solution | None:
        """Iterate from the heads ``start``, until none moves by ``tolerance`` m. None if it fails.

        Relative permeabilities are raised to ``power``. An edge takes the share ``upstream`` of
        its own from its higher end. With ``storing`` as (a, b), each node stores a·water − b a
        second.
        """
        lapack = banded_solver()
        if lapack is None:
            raise ModuleNotFoundError("The seepage solver needs scipy.", name="scipy")
        band, ceiling, seep = self.band, boundary.head, boundary.seep
        heads = np.where(boundary.held, ceiling, start)
        heads, moved = np.where(seep, np.minimum(heads, ceiling), heads), np.inf
        was_held, before = boundary.held, 0 * heads
        matrix, (places, entry_places) = np.empty(self.size * (3 * band + 1)), self._places
        earlier = np.inf
        for iteration in range(most + 1):
            inflow, entries, diagonal = self._balance(heads, power, upstream, storing)
            residual = inflow - boundary.supply
            held = boundary.held | (seep & (heads >= ceiling) & (residual <= 0))
            if moved < tolerance and not (power and (was_held & ~held).any()):
                return Solution(heads, np.where(held, inflow, boundary.supply), boundary, iteration)
            # Close to the answer the matrix hardly changes, and its factors serve again.
            if not (moved < min(CLOSE, earlier / 3) and np.array_equal(held, was_held)):
                matrix.fill(0.0)
                matrix[places] = np.bincount(entry_places, entries)
                square = matrix.reshape(self.size, -1).T
                square[2 * band] += diagonal + PENALTY * held
                factors, pivots, fault = lapack.dgbtrf(square, band, band, overwrite_ab=True)
            step, _ = lapack.dgbtrs(factors, band, band, np.where(held, 0.0, -residual), pivots)
            step[held], was_held, earlier = 0.0, held, moved
            moved = np.abs(step).max()
            if fault or not np.isfinite(moved):
                return None
            if iteration >= FREE_ITERATIONS:
                # A node that swings across a corner of its curve may only come half way back.
                bound = np.where(step * before < 0, np.abs(before) / 2, np.inf)
                bound = np.maximum(bound, min(tolerance, moved / 10))
                step = step.clip(-bound, bound)
            last, heads = heads, self._limited(heads, step) if power else heads + step
            np.minimum(heads, ceiling, out=heads, where=seep)
            before = heads - last
        return None

    def _balance(
        self,
        heads: np.ndarray,
        power: float,
        upstream: float,
        storing: tuple[float, np.ndarray] | None,
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray | float]:
        """What each node needs from outside, and the derivatives of that by edge and by node."""
        (i, j), (a, b) = self.ends, self.parts
        pressure = (heads - self.mesh.y)[self.node]
        places = self.tables.locate(pressure)
        relative, rate = look_up(self.tables.permeability, places)
        if power != 1:
            rate, relative = power * rate * relative ** (power - 1), relative**power
        fall = heads[i] - heads[j]
        first = self.conductance * np.where(fall > 0, upstream, 1 - upstream)
        second = self.conductance - first
        passes = first * relative[a] + second * relative[b]
        flow = passes * fall
        need = np.bincount(i, flow, self.size) - np.bincount(j, flow, self.size)
        by_i, by_j = first * rate[a] * fall + passes, second * rate[b] * fall - passes
        entries = np.concatenate([by_i, by_j, -by_i, -by_j])
        if storing is None:
            return need, entries, 0.0
        water, capacity = self._stored(pressure, places)
        return need + storing[0] * water - storing[1], entries, storing[0] * capacity

    def _limited(self, heads: np.ndarray, step: np.ndarray) -> np.ndarray:
        """Steps are limited in the logarithm of suction, in which the curves are straighter."""
        y, soft = self.mesh.y, self.softness
        suction = np.maximum(y - heads, 0.0) + soft
        least = suction / SUCTION_STEP - soft
        highest = np.where(least > 0, y - least, np.inf)
        return np.asarray(np.clip(heads + step, y - (suction * SUCTION_STEP - soft), highest))
