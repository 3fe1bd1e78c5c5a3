"""The surfaces from which a search starts: a circle, and blocks along each weak layer."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..pore_pressure import water_pressure
from ..slip.ground_nodes import tracks
from ..slope import Circle, Slope, level_at
from .surfaces import ranges

#: The gradients of the wedges at the exit and at the entry, which the first blocks take in turn.
#: Sand needs a flatter exit than clay, and an earthquake a flatter entry.
WEDGES = np.array([(0.75, 1.3), (0.35, 0.9)])

#: A path runs this far inside its soil, in m.
INSIDE = 2e-3

#: A layer that is thinner than this, in m, needs no second path along its top.
THIN = 1.0

#: A soil is weak beside another if it has under this share of its strength.
CONTRAST = 0.9


class Path(NamedTuple):
    """A line along which a block may slide.

    ``contrast`` is its strength over that of the strongest soil above it.
    """

    line: np.ndarray
    contrast: float


def weak_paths(slope: Slope) -> list[Path]:
    """The weaker side of each boundary that has one, and the firm base."""
    (start, _), (_, end) = ranges(slope)
    knots = np.concatenate([np.linspace(start, end, 33), *(top[:, 0] for top in slope.tops)])
    x = np.unique(knots.clip(start, end))
    ground = level_at(slope.ground, x)
    floor = -np.inf if slope.base_y is None else slope.base_y
    tops = np.minimum.accumulate([ground, *(level_at(top, x) for top in slope.tops)])
    tops = np.maximum(tops, floor)
    bottoms = np.vstack([tops[1:], np.full(len(x), max(floor, tops.min() - np.ptp(x)))])
    at_top, at_bottom = _strengths(slope, x, tops, bottoms)
    exists = tops - bottoms > 2 * INSIDE

    paths = []
    for number in np.flatnonzero(exists.any(axis=1)):
        here = exists[number]
        middles = np.where(exists, (at_top + at_bottom) / 2, 0.0)[: number + 1].max(axis=0)
        for own, others, facing, y in (
            (at_bottom, range(number + 1, len(tops)), at_top, bottoms[number] + INSIDE),
            (at_top, range(number - 1, -1, -1), at_bottom, tops[number] - INSIDE),
        ):
            across = np.full(len(x), np.inf if own is at_bottom and floor > -np.inf else np.nan)
            for other in reversed(others):
                across = np.where(exists[other], facing[other], across)
            weak = here & (own[number] < CONTRAST * across)
            if weak.any():
                strength = own[number, weak].sum()
                contrast = strength / (middles[weak].sum() + 1e-9)
                paths.append(Path(np.column_stack([x, y]), contrast))
                if (tops[number] - bottoms[number]).max() < THIN:
                    break
    return paths


def _strengths(
    slope: Slope, x: np.ndarray, tops: np.ndarray, bottoms: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The (layers, x) shear strengths on level planes, at the top of each layer and at its base."""
    rows = [
        (a.c, a.phi, a.gamma, a.gamma_sat, a.excess_ratio, a.c_increase, a.increase_from)
        for a in slope.layers
    ]
    c, phi, gamma, saturated, excess, gain, gain_from = np.array(rows).T[:, :, None]
    water = bottoms[-1] if slope.piezometric_line is None else level_at(slope.piezometric_line, x)
    wet = np.clip(water, bottoms, tops) - bottoms
    weights = gamma * (tops - bottoms - wet) + saturated * wet
    ponded = slope.gamma_w * np.maximum(water - tops[0], 0.0)
    below = weights.cumsum(axis=0)

    def at(y: np.ndarray, stress: np.ndarray) -> np.ndarray:
        pressure = water_pressure(slope, np.broadcast_to(x, y.shape), y)
        effective = np.maximum(stress + ponded - np.maximum(pressure, slope.ru * stress), 0.0)
        effective = effective * (1 - excess * (y <= water))
        return c + gain * np.maximum(gain_from - y, 0.0) + effective * np.tan(np.radians(phi))

    return at(tops, below - weights), at(bottoms, below)


def chords(slope: Slope) -> tuple[np.ndarray, np.ndarray]:
    """The x of the first exits and entries: at break points and outcrops, and between them."""
    exits, entries = (t.at(np.arange(round(t.node[-1]) + 1)) for t in tracks(slope))
    exits, entries = (each.ravel() for each in np.meshgrid(exits, entries))
    rise = level_at(slope.ground, entries) - level_at(slope.ground, exits)
    loaded = np.zeros(len(exits), bool)
    for strip in slope.surcharges:
        loaded |= (strip.q > 0) & (entries > strip.x1) & (exits < strip.x2)
    wanted = (entries > exits) & ((rise > 0.05 * np.ptp(slope.ground[:, 1])) | loaded)
    return exits[wanted], entries[wanted]


def blocks(slope: Slope, path: np.ndarray, exits: np.ndarray, entries: np.ndarray) -> np.ndarray:
    """Surfaces of five vertices, which go down to a path, along it and up again."""
    low = level_at(slope.ground, exits)
    high = level_at(slope.crack_tips, entries)
    first, last = exits, entries
    down, up = WEDGES[np.arange(len(exits)) % len(WEDGES)].T
    for _ in range(2):
        first = exits + np.maximum(low - level_at(path, first), 0.0) / down
        last = entries - np.maximum(high - level_at(path, last), 0.0) / up
    wanted = last - first > 0.02 * (entries - exits)
    exits, first, last, entries = (each[wanted] for each in (exits, first, last, entries))
    # The middle vertex goes where the path sags most.
    shares = np.array([0.5, 0.2, 0.35, 0.65, 0.8])[:, None]
    between = first + shares * (last - first)
    chord = (1 - shares) * level_at(path, first) + shares * level_at(path, last)
    deepest = np.round(chord - level_at(path, between), 3).argmax(axis=0)
    x = np.array([exits, first, between[deepest, np.arange(len(exits))], last, entries])
    return np.array([x, level_at(path, x)])


def scoops(slope: Slope, exits: np.ndarray, entries: np.ndarray) -> np.ndarray:
    """Shallow surfaces of five vertices. Under a steep face, deeper ones have no solution."""
    along = np.array([0.0, 0.3, 0.6, 0.85, 1.0])[:, None]
    low = level_at(slope.ground, exits)
    rise = level_at(slope.crack_tips, entries) - low
    sag = 0.4 * along * (1 - along) * np.hypot(entries - exits, rise)
    return np.array([exits + along * (entries - exits), low + along * rise - sag])


def around(circle: Circle, vertices: int) -> np.ndarray:
    """A batch of two surfaces that follow a circle: one with its vertices on it, and one just
    outside it, which is nowhere shallower."""
    ends = np.array([circle.x_exit, circle.x_entry], dtype=float)
    first, last = np.arcsin(np.clip((ends - circle.xc) / circle.r, -1, 1))
    angles = np.linspace(first, last, vertices)
    radii = np.tile([circle.r, circle.r / math.cos((angles[1] - angles[0]) / 2)], (vertices, 1))
    radii[[0, -1]] = circle.r
    angles = angles[:, None]
    return np.array([circle.xc + radii * np.sin(angles), circle.yc - radii * np.cos(angles)])
