"""How a slope's safety factor depends on its soils' strengths, whichever circle is critical.

On one circle the factor is linear in each cohesion and each tan φ: exactly so by Fellenius's
methods, and very nearly by Bishop's. Each circle is thus a plane over the strengths, and the
slope's factor is the lowest of the planes.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .arcs import arcs_between
from .descent import SLICES, Loading
from .factors import safety_factor
from .grid import grid_of
from .mirror import facing_left
from .slices import Slices, cut
from .slope import Circle, Slope


class Planes:
    """The planes of a slope's circles.

    Each of ``stronger`` is the slope with one strength greater by the share ``step``. A plane is
    a row: the circle's factor, and then what it gains when each strength is doubled.
    """

    def __init__(self, slope: Slope, stronger: Sequence[Slope], step: float, method: str) -> None:
        self._model, self._frame = facing_left(slope)
        models = [self._model, *(facing_left(each)[0] for each in stronger)]
        self._loadings = [Loading(m, (), bool(m.kh), method != "ordinary") for m in models]
        self._step, self._method = step, method

    def everywhere(self) -> np.ndarray:
        """Of the search's coarse grid, which has circles of every place and depth."""
        with np.errstate(all="ignore"):
            grid = grid_of(self._model)
        blocks = [self._planes(block) for block in grid.coarse]
        return np.vstack([np.empty((0, len(self._loadings))), *blocks])

    def of(self, circle: Circle) -> np.ndarray:
        """Of a circle that a search found: one row, or none if it has no solution."""
        circle = self._frame.circle_back(circle)
        ends = np.array([[circle.x_exit], [circle.x_entry]], dtype=float)
        arcs = arcs_between(circle.xc, circle.yc, circle.r, *ends)
        return self._planes(cut(self._model, arcs, SLICES))

    def _planes(self, slices: Slices) -> np.ndarray:
        with np.errstate(all="ignore"):
            rows = np.column_stack(
                [
                    safety_factor(loading.forces(slices), self._method, loading.model.kh)
                    for loading in self._loadings
                ]
            )
        rows = rows[np.isfinite(rows).all(axis=1)]
        rows[:, 1:] = (rows[:, 1:] - rows[:, :1]) / self._step
        return rows


def heights(planes: np.ndarray, ratios: np.ndarray) -> np.ndarray:
    """The (planes, samples) factors, where ``ratios`` (samples, strengths) scale the strengths."""
    return planes[:, :1] + planes[:, 1:] @ (ratios - 1).T
