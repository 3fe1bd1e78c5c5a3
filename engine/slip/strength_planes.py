"""How a slope's safety factor depends on its soils' strengths, whichever circle is critical.

On one circle the factor is linear in each cohesion and each tan φ: exactly so by Fellenius's
methods, and very nearly by Bishop's. Each circle is thus a plane over the strengths, and the
slope's factor is the lowest of the planes.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..slope import Circle, Slope
from .arcs import Arcs, arcs_between
from .batch import Batch, Problem
from .descent import COARSE_SLICES, SLICES
from .factors import safety_factor
from .grid import grids_of, site_of
from .mirror import facing_left
from .search_space import Space
from .slices import Forces
from .stack import Values


class Planes:
    """The planes of a slope's circles.

    Each of ``stronger`` is the slope with one strength greater by the share ``step``. A plane is
    a row: the circle's factor, and then what it gains when each strength is doubled.
    """

    def __init__(self, slope: Slope, stronger: Sequence[Slope], step: float, method: str) -> None:
        def factor(forces: Forces, kh: Values) -> np.ndarray:
            return safety_factor(forces, method, kh)

        self._model, self._frame = facing_left(slope)
        models = [self._model, *(facing_left(each)[0] for each in stronger)]
        problems = [Problem(model, factor, model.kh) for model in models]
        self._batch = Batch(problems, buoyant=method != "ordinary")
        self._numbers = [self._batch.problems.index(problem) for problem in problems]
        self._step = step

    def everywhere(self) -> np.ndarray:
        """Of the search's coarse grid, which has circles of every place and depth."""
        sites = [site_of(self._model)]
        with np.errstate(all="ignore"):
            (grid,) = grids_of(sites, Space(sites))
        return self._planes(grid.arcs, COARSE_SLICES)

    def of(self, circle: Circle) -> np.ndarray:
        """Of a circle that a search found: one row, or none if it has no solution."""
        circle = self._frame.circle_back(circle)
        ends = np.array([[circle.x_exit], [circle.x_entry]], dtype=float)
        return self._planes(arcs_between(circle.xc, circle.yc, circle.r, *ends), SLICES)

    def _planes(self, arcs: Arcs, slices: int) -> np.ndarray:
        with np.errstate(all="ignore"):
            rows = self._batch.shared_values(arcs, self._numbers, slices).T
        rows = rows[np.isfinite(rows).all(axis=1)]
        rows[:, 1:] = (rows[:, 1:] - rows[:, :1]) / self._step
        return rows


def heights(planes: np.ndarray, ratios: np.ndarray) -> np.ndarray:
    """The (planes, samples) factors, where ``ratios`` (samples, strengths) scale the strengths."""
    return planes[:, :1] + planes[:, 1:] @ (ratios - 1).T
