"""The search for the critical slip circle.

A coarse grid finds the valleys, and a pattern search then descends the best few together, so that
numpy always works on a whole batch of circles. The result depends on the slope alone.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Callable

import numpy as np

from .arcs import Arcs, arcs_between, arcs_of_circle
from .factors import fellenius_resistance, safety_factor, yield_coefficient
from .grid import Grid
from .mirror import Frame, facing_left
from .reinforcement import add_facing, add_reinforcement
from .slices import Forces, Slices, cut, load, total
from .slope import METHODS, Circle, Slope, level_at

#: Every reported number comes from this many slices. Earlier rounds of the search use fewer.
SLICES = 50

#: The rounds of the pattern search: how many valleys each follows, and with how many slices.
ROUNDS = ((5, 20), (4, 20), (3, 24), (2, 24), (2, 32), (1, SLICES), (1, SLICES))
FIRST_STEP = np.array([0.5, 0.5, 0.13])

_EXIT_MOVES, _ENTRY_MOVES = (a.ravel() for a in np.mgrid[-1.0:2, -1.0:2])
_DEPTH_MOVES = np.array([-1.0, 0.0, 1.0])[:, None, None]

Objective = Callable[[Slope, Slices], np.ndarray]


@dataclass(frozen=True)
class Slip:
    """A circle with its factor, moments in kN·m/m, soil weight in kN/m and greatest depth in m."""

    fs: float
    circle: Circle
    driving: float
    resisting: float
    weight: float
    depth: float


def analyse(slope: Slope, method: str = "ordinary_modified") -> Slip | None:
    """The slope's own circle, or else the critical one. None if no circle has a solution."""
    if method not in METHODS:
        raise ValueError(f"Unknown method {method!r}: choose from {', '.join(METHODS)}.")

    def factor(model: Slope, slices: Slices) -> np.ndarray:
        return safety_factor(forces_on(model, slices, method), method, model.kh)

    model, frame = facing_left(slope)
    found = _least(model, factor)
    if found is None:
        return None
    fs, arc = found
    slices = cut(model, arc, SLICES)
    forces = forces_on(model, slices, method)
    driving = ((forces.driving + model.kh * forces.seismic_moment) * arc.circles[2]).item()
    weight, depth = float(forces.weight.sum()), float(slices.height.max())
    return Slip(fs, _circle(arc, frame), driving, fs * driving, weight, depth)


def critical_kh(slope: Slope, method: str = "ordinary_modified") -> tuple[float, Circle] | None:
    """The least kh that brings a circle to a factor of 1, or 0 if one fails without it."""

    def coefficient(model: Slope, slices: Slices) -> np.ndarray:
        return yield_coefficient(forces_on(model, slices, method, seismic=True), method)

    model, frame = facing_left(slope)
    found = _least(model, coefficient)
    return None if found is None else (max(found[0], 0.0), _circle(found[1], frame))


def greatest_tension(
    slope: Slope, required_fs: float, steep: bool = False
) -> tuple[float, Circle] | None:
    """The most reinforcement, in kN/m, that any circle needs (Pond table 3.5.8), and that circle.

    It is negative where the slope needs none. On a ``steep`` slope the tension is taken to grow
    linearly with depth below the top of the slope.
    """

    def surplus(model: Slope, slices: Slices) -> np.ndarray:
        forces = forces_on(model, slices, "ordinary_modified")
        driving = forces.driving + model.kh * forces.seismic_moment
        spare = fellenius_resistance(forces, "ordinary_modified", model.kh) - required_fs * driving
        if not steep:
            return spare
        arcs = slices.arcs
        height = np.maximum(arcs.yb - arcs.ya, 1e-6)
        rise = np.maximum(slices.sin, 0.0) * slices.length * (slices.y >= arcs.ya)
        share = 2 * (arcs.yb - slices.y) * rise / height**2
        effect = total(share, slices.cos + slices.sin * forces.friction)
        return np.where(effect > 1e-6, spare / effect, np.inf)

    model, frame = facing_left(slope)
    found = _least(model, surplus)
    return None if found is None else (-found[0], _circle(found[1], frame))


def forces_on(model: Slope, slices: Slices, method: str, seismic: bool = False) -> Forces:
    """All loads on the slices of a slope that slides left."""
    forces = load(model, slices, seismic=seismic or model.kh != 0, buoyant=method != "ordinary")
    if model.reinforcement:
        add_reinforcement(model, forces)
    if model.facing is not None:
        add_facing(model, model.facing, forces)
    return forces


def _least(model: Slope, objective: Objective) -> tuple[float, Arcs] | None:
    with np.errstate(all="ignore"):
        arcs = _search(model, objective) if model.circle is None else _given(model, model.circle)
        if not len(arcs.beta):
            return None
        values = objective(model, cut(model, arcs, SLICES))
    best = int(values.argmin())
    return (float(values[best]), arcs[best : best + 1]) if np.isfinite(values[best]) else None


def _given(model: Slope, circle: Circle) -> Arcs:
    if circle.x_exit is None or circle.x_entry is None:
        return arcs_of_circle(model.ground, circle.xc, circle.yc, circle.r, model.crack_depth)
    ends = np.array([[circle.x_exit], [circle.x_entry]])
    return arcs_between(circle.xc, circle.yc, circle.r, *ends)


def _search(model: Slope, objective: Objective) -> Arcs:
    """The best arcs of the last round."""
    grid = _grid(_Geometry(model))
    arcs = grid.coarse_arcs[:0]
    if not len(grid.places):
        return arcs
    values = np.concatenate([objective(model, block) for block in grid.coarse()])
    places = grid.places[_valleys(grid.places, values, ROUNDS[0][0])]
    steps = np.tile(FIRST_STEP, (len(places), 1))
    for count, slices in ROUNDS:
        places, steps = places[:count], steps[:count]
        if not len(places):
            break
        exits = np.clip(places[:, :1] + steps[:, :1] * _EXIT_MOVES, 0, grid.last[0])
        entries = np.clip(places[:, 1:2] + steps[:, 1:2] * _ENTRY_MOVES, 0, grid.last[1])
        depths = np.clip(places[:, 2:] + steps[:, 2:] * _DEPTH_MOVES, 0, 1)
        depths = np.repeat(depths, len(_EXIT_MOVES), axis=2).reshape(3, -1)
        tried, tried_places, chord = grid.arcs(exits.ravel(), entries.ravel(), depths)
        values = objective(model, cut(model, tried, slices))
        order = values.argsort(kind="stable")
        valley, first = np.unique(chord[order] // len(_EXIT_MOVES), return_index=True)
        rank = first.argsort()
        valley, best = valley[rank], order[first[rank]]
        moved = np.abs(tried_places[best] - places[valley]) > 1e-9
        places, steps = tried_places[best], steps[valley] * np.where(moved, 0.75, 0.45)
        arcs = tried[best]
    return arcs


def _valleys(places: np.ndarray, values: np.ndarray, count: int) -> list[int]:
    """The lowest places that are not next to one another."""
    values, found = values.copy(), []
    for _ in range(count):
        best = int(values.argmin())
        if not np.isfinite(values[best]):
            break
        found.append(best)
        values[(np.abs(places - places[best]) <= (1.0, 1.0, 0.3)).all(axis=1)] = np.inf
    return found


class _Geometry:
    """A slope as a cache key that ignores its soils and water."""

    def __init__(self, model: Slope) -> None:
        self.model = model
        self.key = (
            tuple(line.tobytes() for line in (model.ground, *model.tops)),
            tuple((strip.x1, strip.x2) for strip in model.surcharges),
            (model.base_y, model.min_slip_depth, model.crack_depth),
            (model.exit_range, model.entry_range),
        )

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Geometry) and self.key == other.key


@lru_cache(maxsize=6)
def _grid(geometry: _Geometry) -> Grid:
    return Grid(geometry.model)


def _circle(arc: Arcs, frame: Frame) -> Circle:
    xc, yc, r = (value.item() for value in arc.circles)
    return frame.circle_back(Circle(xc, yc, r, arc.xa.item(), arc.xb.item()))


def slip_surface(slope: Slope, circle: Circle, points: int = 60) -> np.ndarray:
    """The polyline of a found circle from exit to entry, with its tension crack, for drawing."""
    ends = np.array([circle.x_exit, circle.x_entry], dtype=float)
    angles = np.linspace(*np.arcsin(np.clip((ends - circle.xc) / circle.r, -1, 1)), points)
    arc = np.column_stack(
        [circle.xc + circle.r * np.sin(angles), circle.yc - circle.r * np.cos(angles)]
    )
    return np.vstack([arc, [ends[1], float(level_at(slope.ground, ends[1]))]])


def on_circle(slope: Slope, circle: Circle, method: str) -> float:
    """The safety factor of one circle, or infinity where it has none."""
    slip = analyse(replace(slope, circle=circle), method)
    return np.inf if slip is None else slip.fs
