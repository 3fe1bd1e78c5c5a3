"""The description of one slope stability problem.

``x`` runs right and ``y`` is elevation. A polyline is an (n, 2) array with rising ``x``, and
continues level past its ends.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from .polylines import lower, trimmed

METHODS = ("ordinary_modified", "ordinary", "bishop", "spencer")


def level_at(line: np.ndarray, x: np.ndarray | float) -> np.ndarray:
    """The elevation of a polyline at ``x``."""
    return np.asarray(np.interp(x, line[:, 0], line[:, 1]))


def level_line(y: float) -> np.ndarray:
    """A horizontal polyline."""
    return np.array([[0.0, y], [1.0, y]])


@dataclass(frozen=True)
class Circle:
    """A slip circle. ``x_exit`` (downhill) and ``x_entry`` (uphill) bound the arc, where known."""

    xc: float
    yc: float
    r: float
    x_exit: float | None = None
    x_entry: float | None = None


@dataclass(frozen=True, eq=False)
class Layer:
    """A soil below ``top``, which is clipped to the layer above and is None for the first.

    Below ``increase_from`` its cohesion gains ``c_increase`` kPa a metre. ``excess_ratio`` is the
    excess pore pressure Δu over the effective overburden, below the piezometric line.
    """

    top: np.ndarray | None
    c: float
    phi: float
    gamma: float
    gamma_sat: float
    c_increase: float = 0.0
    increase_from: float = 0.0
    excess_ratio: float = 0.0
    name: str = ""


@dataclass(frozen=True)
class Surcharge:
    """A vertical strip load of ``q`` kPa."""

    x1: float
    x2: float
    q: float


@dataclass(frozen=True)
class Reinforcement:
    """A horizontal sheet of design strength ``force`` kN/m.

    With θ the inclination of the arc where it cuts the sheet, ``mode`` chooses the moment:

    - ``active``: T·R·cos θ off the driving moment
    - ``passive``: T·R·cos θ onto the resisting moment
    - ``tangential``: T·R onto the resisting moment, for slopes flatter than 1:1
    - ``steep``: T·R·(cos θ + sin θ·tan φ) onto the resisting moment

    With a ``pullout_factor``, T is no more than the sheet's bond behind the arc,
    2·(adhesion + σv'·friction)·length / factor. Without one the sheet is fully anchored.
    """

    y: float
    x1: float
    x2: float
    force: float
    mode: Literal["active", "passive", "tangential", "steep"] = "passive"
    pullout_factor: float | None = None
    adhesion: float = 0.0
    friction: float = 0.0


@dataclass(frozen=True)
class Facing:
    """A facing anchored at both ends, which holds ``force`` kN/m along the slope.

    It covers the slope from ``x_toe`` to ``x_shoulder``, and its lower end is buried ``depth``
    below the toe.
    """

    x_toe: float
    x_shoulder: float
    depth: float
    force: float


@dataclass(frozen=True, eq=False)
class Aquifer:
    """Water under a blanket, at the polyline ``head``.

    Its excess over the piezometric line grows linearly from none at ``blanket_top`` to all of it
    at ``blanket_base``.
    """

    head: np.ndarray
    blanket_top: float
    blanket_base: float


@dataclass(frozen=True, eq=False)
class Heads:
    """Total heads in m, as a row of ``values`` along ``y`` for each of ``x``. Both rise.

    They are bilinear in between, and keep the value at the edge beyond it.
    """

    x: np.ndarray
    y: np.ndarray
    values: np.ndarray

    def at(self, x: np.ndarray | float, y: np.ndarray | float) -> np.ndarray:
        column, row = level_at(numbered(self.x), x), level_at(numbered(self.y), y)
        return bilinear(self.values.ravel(), 0, len(self.y), column, row)


def numbered(axis: np.ndarray) -> np.ndarray:
    """A polyline from a grid's coordinate to its index, which stays short of the last."""
    return np.column_stack([axis, np.minimum(np.arange(len(axis)), len(axis) - 1 - 1e-9)])


def bilinear(
    flat: np.ndarray,
    start: np.ndarray | int,
    rows: np.ndarray | int,
    column: np.ndarray,
    row: np.ndarray,
) -> np.ndarray:
    """Interpolate at fractional indices in a grid that lies in ``flat`` from ``start`` on."""
    i, j = column.astype(np.intp), row.astype(np.intp)
    corner, up = start + i * rows + j, row - j
    near, far = flat.take(corner), flat.take(corner + rows)
    near = near + up * (flat.take(corner + 1) - near)
    far = far + up * (flat.take(corner + (rows + 1)) - far)
    return np.asarray(near + (column - i) * (far - near))


@dataclass(frozen=True, eq=False)
class Slope:
    """Ground, soils, water and loads. ``docs/slope-files.md`` explains each field."""

    ground: np.ndarray
    layers: tuple[Layer, ...]
    slides_towards: Literal["left", "right"]
    base_y: float | None = None
    gamma_w: float = 9.81
    piezometric_line: np.ndarray | None = None
    ru: float = 0.0
    kh: float = 0.0
    kh_at: Literal["centroid", "base"] = "centroid"
    surcharges: tuple[Surcharge, ...] = ()
    crack_depth: float = 0.0
    crack_water_depth: float = 0.0
    crack_optional: bool = False
    min_slip_depth: float = 0.0
    reinforcement: tuple[Reinforcement, ...] = ()
    facing: Facing | None = None
    aquifer: Aquifer | None = None
    entry_range: tuple[float, float] | None = None
    exit_range: tuple[float, float] | None = None
    circle: Circle | None = None
    heads: Heads | None = None
    cracked_layers: int = 0
    janbu_fallback: bool = False

    @cached_property
    def tops(self) -> list[np.ndarray]:
        """The top of each layer after the first."""
        return [self.ground if layer.top is None else layer.top for layer in self.layers[1:]]

    @property
    def has_crack(self) -> bool:
        return bool(self.crack_depth or self.cracked_layers)

    @cached_property
    def crack_tips(self) -> np.ndarray:
        """The polyline at which slips end uphill: under ``crack_depth`` and ``cracked_layers``."""
        tips = self.ground - [0.0, self.crack_depth]
        for top in self.tops[: self.cracked_layers]:
            tips = trimmed(lower(tips, top), self.ground[0, 0], self.ground[-1, 0])
        return tips

    def with_fewer_cracks(self) -> list[Slope]:
        """The slopes that count beside this one if its cracks are optional.

        A crack shuts out every slip that is shallower than itself.
        """
        if not (self.crack_optional and self.has_crack):
            return []
        whole = replace(self, crack_depth=0.0, cracked_layers=0)
        has_both = self.crack_depth and self.cracked_layers
        return [replace(self, crack_depth=0.0), whole] if has_both else [whole]

    @cached_property
    def is_ponded(self) -> bool:
        """Whether water stands above the ground anywhere."""
        if self.piezometric_line is None:
            return False
        x = np.concatenate([self.ground[:, 0], self.piezometric_line[:, 0]])
        return bool((level_at(self.piezometric_line, x) - level_at(self.ground, x)).max() > 1e-9)
