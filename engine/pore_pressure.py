"""The water pressure in a slope, at any points."""

from __future__ import annotations

import numpy as np

from .slope import Aquifer, Slope, level_at


def water_pressure(slope: Slope, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """In kPa, from the solved heads or else the piezometric line, and from any aquifer.

    ``ru`` and the Δu of liquefaction need the overburden, and are left to the caller.
    """
    x, y = np.broadcast_arrays(x, y)
    head = np.zeros(x.shape)
    if slope.heads is not None:
        head = np.maximum(slope.heads.at(x, y) - y, 0.0)
    elif slope.piezometric_line is not None:
        head = np.maximum(level_at(slope.piezometric_line, x) - y, 0.0)
    if slope.aquifer is not None:
        head = head + aquifer_excess(slope.aquifer, x, y, head)
    return slope.gamma_w * head


def aquifer_excess(
    aquifer: Aquifer, x: np.ndarray, y: np.ndarray, head: np.ndarray | float
) -> np.ndarray:
    """What an aquifer adds to the pressure head ``head``, in m."""
    excess = np.maximum(level_at(aquifer.head, x) - y - head, 0.0)
    thickness = max(aquifer.blanket_top - aquifer.blanket_base, 1e-12)
    return excess * np.clip((aquifer.blanket_top - y) / thickness, 0, 1)
