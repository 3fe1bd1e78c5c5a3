"""How a soil holds and passes water above the water table."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Callable

import numpy as np

#: Curves are tabulated at this step of ln(1 + suction/scale), and are level past the last point.
STEP = 0.01
POINTS = 1200

#: The least relative permeability, which keeps dry soil in the equations.
DRIEST = 1e-6

#: With n under 2, Mualem's permeability falls infinitely steeply from saturation, which defeats
#: any iteration. That corner is rounded over about this suction, in m.
ROUNDING = 0.005

OfSuction = Callable[[np.ndarray], np.ndarray]


@dataclass(frozen=True, eq=False)
class Curve:
    """Tables of the effective saturation and the relative permeability.

    ``porosity`` is the share of the soil's volume that can drain, and ``fringe`` the suction, in
    m, at which it does so in earnest.
    """

    porosity: float
    fringe: float
    saturation: np.ndarray
    permeability: np.ndarray

    @property
    def scale(self) -> float:
        return self.fringe / 20

    @cached_property
    def softness(self) -> float:
        """The suction in m at which a third of the permeability is left."""
        return self.scale * math.expm1(STEP * max(int((self.permeability > 1 / 3).sum()), 1))


def tabulate(
    saturation: OfSuction,
    permeability: OfSuction,
    porosity: float,
    fringe: float,
    driest: float = DRIEST,
) -> Curve:
    """The curve of any two functions of suction in m."""
    suction = fringe / 20 * np.expm1(STEP * np.arange(POINTS))
    return Curve(
        porosity, fringe, saturation(suction), driest + (1 - driest) * permeability(suction)
    )


@lru_cache(maxsize=256)
def van_genuchten(alpha: float, n: float, porosity: float, driest: float = DRIEST) -> Curve:
    """Van Genuchten's curve with Mualem's permeability. ``alpha`` is in 1/m."""
    m = 1 - 1 / n

    def saturation(suction: np.ndarray) -> np.ndarray:
        return np.asarray((1 + (alpha * suction) ** n) ** -m)

    def permeability(suction: np.ndarray) -> np.ndarray:
        rounding = (-np.expm1(-suction / ROUNDING)) ** max(1.5 / (n - 1) - 1, 0.0)
        held = saturation(suction * rounding)
        return np.asarray(np.sqrt(held) * (1 - (1 - held ** (1 / m)) ** m) ** 2)

    return tabulate(saturation, permeability, porosity, 1 / alpha, driest)


def typical_curve(k: float) -> Curve:
    """Our own curves: a fringe of 2 m in clay, falling to 0.2 m in clean sand and gravel."""
    order = math.log10(k)
    alpha = 10 ** np.interp(order, [-8, -4], [math.log10(0.5), math.log10(5.0)])
    porosity = np.interp(order, [-7, -5], [0.1, 0.2])
    return van_genuchten(round(float(alpha), 2), 2.5, round(float(porosity), 3), 1e-4)


class Tables:
    """Several curves, looked up together at points that each have one of them."""

    def __init__(self, curves: Sequence[Curve], chosen: np.ndarray) -> None:
        self.scale = np.array([curve.scale for curve in curves])[chosen]
        self.start = chosen * POINTS
        self.permeability = _with_rises([curve.permeability for curve in curves])
        self.water = _with_rises([curve.porosity * curve.saturation for curve in curves])

    def locate(self, pressure: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each point's row, its share of the way to the next, and rows a metre of pressure head."""
        suction = np.maximum(-pressure, 0.0)
        place = np.minimum(np.log1p(suction / self.scale) / STEP, POINTS - 1)
        row = place.astype(np.intp)
        return row + self.start, place - row, (pressure < 0) / (-STEP * (suction + self.scale))


def look_up(
    table: tuple[np.ndarray, np.ndarray], places: tuple[np.ndarray, np.ndarray, np.ndarray]
) -> tuple[np.ndarray, np.ndarray]:
    """Values at located points, and their derivatives by the pressure head."""
    row, share, rate = places
    rise = table[1].take(row)
    return table[0].take(row) + share * rise, rate * rise


def _with_rises(tables: list[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    values = np.array(tables)
    return values.ravel(), np.diff(values, append=values[:, -1:]).ravel()
