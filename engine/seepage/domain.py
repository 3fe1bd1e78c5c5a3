"""The description of one seepage problem: the ground, its soils, and the water on it.

``x`` runs right and ``y`` is elevation, as for a slope. Units are m and s, but times are in hours.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .curves import Curve

#: A rain of 1 mm/h in m/s.
MM_PER_HOUR = 1e-3 / 3600


@dataclass(frozen=True, eq=False)
class Medium:
    """A soil below ``top``, which is clipped to the layer above and is None for the first.

    ``k`` is the horizontal permeability and ``storage`` the specific storage in 1/m. Without a
    ``curve`` it has one that is typical of its permeability.
    """

    top: np.ndarray | None
    k: float
    k_vertical: float | None = None
    storage: float = 1e-4
    curve: Curve | None = None


@dataclass(frozen=True)
class Cutoff:
    """A thin wall from the ground down to ``bottom``.

    ``leakage`` is the flow through a square metre of it under a metre of head, in 1/s.
    """

    x: float
    bottom: float
    leakage: float = 0.0


@dataclass(frozen=True)
class Drain:
    """A level drain from ``x1`` to ``x2``, which takes whatever water reaches it."""

    x1: float
    x2: float
    y: float


@dataclass(frozen=True)
class Wells:
    """A line of wells at ``x``, open down to ``bottom``, which overflow at the level ``outlet``.

    To reach one, water loses the head that it would in ``resistance`` m of its own layer.
    """

    x: float
    bottom: float
    resistance: float
    outlet: float


@dataclass(frozen=True, eq=False)
class Domain:
    """Soils between the ends of ``ground``, on a tight base."""

    ground: np.ndarray
    base_y: float
    layers: tuple[Medium, ...]
    cutoffs: tuple[Cutoff, ...] = ()
    drains: tuple[Drain, ...] = ()
    wells: tuple[Wells, ...] = ()


@dataclass(frozen=True)
class Water:
    """The water at one moment.

    ``left`` and ``right`` stand against that end, which is closed if they are None, and on the
    ground that they reach from there. Given ``floods_to``, the left water fills every hollow up to
    that offset, and no other. With ``real_ends``, an end may seep above its water.
    ``rain``, in m/s, falls between the offsets ``rain_on``, and runs off where it cannot soak in.
    """

    left: float | None = None
    right: float | None = None
    rain: float = 0.0
    rain_on: tuple[float, float] = (-math.inf, math.inf)
    floods_to: float | None = None
    real_ends: bool = True


@dataclass(frozen=True, eq=False)
class Event:
    """Water that changes with time.

    ``left`` and ``right`` are polylines of hours and levels. Each row of ``rain`` is an hour and
    the rain in m/s from then on. What is None stays as it is in ``water``.
    """

    water: Water
    left: np.ndarray | None = None
    right: np.ndarray | None = None
    rain: np.ndarray | None = None
