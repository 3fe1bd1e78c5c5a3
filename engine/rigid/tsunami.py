"""Tsunami pressures on a levee's real faces: Coast 4.5.4, 4.6.1 and 4.6.2.

Every function takes an array of water levels and answers for all of them at once.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..check import LEVEL_PRECISION
from .body import Body, Force, Values, point_force

#: Froude number of the flow at the middle of the crest (Coast eq. 4.6.2-1).
CREST_FROUDE = 1.2

#: Pressure at the foot of the face under a bore, over the still water's (Coast eq. 4.6.1-3).
BORE_FOOT_FACTOR = 2.2


@dataclass(frozen=True, eq=False)
class Wave:
    """The water against a levee, as pressure heads in m.

    The head on the water face at elevation y is the sum over ``ramps`` of gradient·(top − y),
    each counted below its top only. ``uplift_level`` is the piezometric level under the heel.
    """

    ramps: tuple[tuple[Values, Values], ...]
    uplift_level: np.ndarray
    crest_depth: np.ndarray
    toe_depth: np.ndarray


def standing_wave(
    levels: np.ndarray, water_toe: float, crest: float, land_toe: float, factor: float
) -> Wave:
    """The design tsunami up to the crest, and steady overflow above it. All are elevations."""
    over = levels > crest + LEVEL_PRECISION
    crest_depth = np.where(over, levels - crest, 0.0) / (1 + CREST_FROUDE**2 / 2)
    toe_depth = shooting_depth(crest_depth, levels - min(land_toe, crest))
    top = np.where(over, water_toe + factor * (levels - water_toe), levels)
    uplift_level = np.where(over, crest + crest_depth + toe_depth, levels)
    return Wave(((top, np.where(over, 1.0, factor)),), uplift_level, crest_depth, toe_depth)


def shooting_depth(crest_depth: np.ndarray, energy: np.ndarray) -> np.ndarray:
    """The supercritical root h of h³ − E·h² + q²/2g = 0 (Coast eq. 4.6.2-3)."""
    flow = CREST_FROUDE**2 * crest_depth**3 / 2
    energy = np.maximum(energy, LEVEL_PRECISION)
    angle = np.arccos(np.clip(1 - 13.5 * flow / energy**3, -1.0, 1.0))
    return np.where(flow > 0, energy / 3 * (1 + 2 * np.cos((angle - 2 * np.pi) / 3)), 0.0)


def bore(levels: np.ndarray, water_toe: float, front_depth: float, factor: float) -> Wave:
    """A broken bore that reaches ``levels``, running on still water ``front_depth`` deep."""
    rise = np.maximum(levels - water_toe, 0.0)
    depth = np.minimum(rise, front_depth)
    still, head = water_toe + depth, factor * (rise - depth)
    # Below still water the head runs straight to its value at the foot.
    below = BORE_FOOT_FACTOR - 1 - head / np.maximum(depth, 1e-6)
    none = np.zeros_like(rise)
    return Wave(((still + head, 1.0), (still, np.where(depth > 0, below, 0.0))), still, none, none)


def face_force(face: np.ndarray, wave: Wave, gamma_w: float, pivot: np.ndarray) -> Force:
    """The exact resultant on a polyline that runs landward, with its moment about ``pivot``."""
    start, step = face[:-1] - pivot, np.diff(face, axis=0)
    rise = np.where(np.abs(step[:, 1]) < 1e-9, 1e-9, step[:, 1])
    lever, squared = (start * step).sum(axis=1), (step * step).sum(axis=1)
    total = Force()
    for top, gradient in wave.ramps:
        # Along a segment t runs from 0 to 1, and the depth is first − rise·t.
        first = top[:, None] - face[:-1, 1]
        surface = np.minimum(np.maximum(first / rise, 0.0), 1.0)
        low, high = np.where(rise > 0, 0.0, surface), np.where(rise > 0, surface, 1.0)
        squares, cubes = (high * high - low * low) / 2, (high * high * high - low * low * low) / 3
        depth = first * (high - low) - rise * squares
        depth_moment = first * squares - rise * cubes
        scale = gamma_w * gradient
        total += Force(
            scale * (depth @ step[:, 1]),
            scale * (depth @ step[:, 0]),
            -scale * (depth @ lever + depth_moment @ squared),
        )
    return total


def crest_force(body: Body, wave: Wave, gamma_w: float, factor: float) -> Force:
    """The weight of the overflow on the crest, less its lift (Coast eq. 4.6.2-9)."""
    weight = factor * gamma_w * wave.crest_depth * body.crest_width
    return point_force(0.0, weight, body.toe[0] - body.back[0, 0] + body.crest_width / 2, 0.0)


def back_force(body: Body, wave: Wave, gamma_w: float) -> Force:
    """The even pressure of the overflow on the land face (Coast eq. 4.6.2-10)."""
    run, rise = body.toe - body.back[0]
    pressure = gamma_w * wave.toe_depth
    return point_force(pressure * rise, pressure * run, run / 2, -rise / 2)


def uplift(body: Body, wave: Wave, gamma_w: float, time_lag: float) -> np.ndarray:
    """The resultant of a pressure that falls from the heel's to none at the toe."""
    head = np.maximum(wave.uplift_level - body.heel[1], 0.0)
    return np.asarray(time_lag * gamma_w * head * body.length / 2)


def first_failures(
    holds: Callable[[np.ndarray], Mapping[str, np.ndarray]], low: float, high: float
) -> dict[str, tuple[float, bool]]:
    """``first_failure`` for several checks that are worked out together, on arrays of levels."""
    coarse = np.append(np.arange(low, high, 0.25), high)
    found, brackets = {}, {}
    for name, held in holds(coarse).items():
        index = int(np.argmin(held))
        found[name] = (high, True) if held[index] else (float(coarse[max(index - 1, 0)]), False)
        if index > 0:
            brackets[name] = np.linspace(coarse[index - 1], coarse[index], 51)
    if brackets:
        fine = holds(np.concatenate(list(brackets.values())))
        for row, (name, levels) in enumerate(brackets.items()):
            held = fine[name].reshape(len(brackets), -1)[row]
            found[name] = (float(levels[max(int(np.argmin(held)) - 1, 0)]), False)
    return found
