"""The critical slip circle of a slope, for its safety factor, critical kh or required tension."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from .arcs import Arcs, arcs_between, arcs_of_circle
from .descent import Loading, Lowest, Objective, descend, lowest_of
from .factors import fellenius_resistance, safety_factor, yield_coefficient
from .grid import Grid, grid_of
from .mirror import Frame, facing_left
from .slices import Forces, Values, total
from .slope import METHODS, Circle, Slope, level_at

#: A critical kh, with its circle.
Yield = tuple[float, Circle]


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
    return analyse_all([slope], method)[0][0]


def critical_kh(slope: Slope, method: str = "ordinary_modified") -> Yield | None:
    """The least kh that brings a circle to a factor of 1, or 0 if one fails without it."""
    return analyse_all([], method, [slope])[1][0]


def analyse_all(
    slopes: Sequence[Slope], method: str, shaken: Sequence[Slope] = ()
) -> tuple[list[Slip | None], list[Yield | None]]:
    """``analyse`` each of ``slopes``, and find the ``critical_kh`` of each of ``shaken``.

    The results are those of separate calls, and come sooner where slopes share their ground.
    """
    if method not in METHODS:
        raise ValueError(f"Unknown method {method!r}: choose from {', '.join(METHODS)}.")

    def factor(forces: Forces, kh: Values) -> np.ndarray:
        return safety_factor(forces, method, kh)

    def coefficient(forces: Forces, _: Values) -> np.ndarray:
        return yield_coefficient(forces, method)

    problems = [(slope, factor, slope.kh) for slope in slopes]
    # Any kh but 0 asks for the seismic forces.
    found = _solve([*problems, *((slope, coefficient, 1.0) for slope in shaken)], method)
    return (
        [None if f is None else _slip(*f, slope.kh) for f, slope in zip(found, slopes)],
        [None if f is None else (max(float(f[0].value), 0.0), f[1]) for f in found[len(slopes) :]],
    )


def on_circle(slope: Slope, circle: Circle, method: str) -> float:
    """The safety factor of one circle, or infinity where it has none."""
    slip = analyse(replace(slope, circle=circle), method)
    return np.inf if slip is None else slip.fs


def greatest_tension(
    slope: Slope, required_fs: float, steep: bool = False
) -> tuple[float, Circle] | None:
    """The most reinforcement, in kN/m, that any circle needs (Pond table 3.5.8), and that circle.

    It is negative where the slope needs none. On a ``steep`` slope the tension is taken to grow
    linearly with depth below the top of the slope.
    """

    def surplus(forces: Forces, kh: Values) -> np.ndarray:
        driving = forces.driving + kh * forces.seismic_moment
        spare = fellenius_resistance(forces, "ordinary_modified", kh) - required_fs * driving
        if not steep:
            return spare
        slices, arcs = forces.slices, forces.slices.arcs
        height = np.maximum(arcs.yb - arcs.ya, 1e-6)
        rise = np.maximum(slices.sin, 0.0) * slices.length * (slices.y >= arcs.ya)
        share = 2 * (arcs.yb - slices.y) * rise / height**2
        effect = total(share, slices.cos + slices.sin * forces.friction)
        return np.where(effect > 1e-6, spare / effect, np.inf)

    (found,) = _solve([(slope, surplus, slope.kh)], "ordinary_modified")
    return None if found is None else (-float(found[0].value), found[1])


def slip_surface(slope: Slope, circle: Circle, points: int = 60) -> np.ndarray:
    """The polyline of a found circle from exit to entry, with its tension crack, for drawing."""
    ends = np.array([circle.x_exit, circle.x_entry], dtype=float)
    first, last = np.arcsin(np.clip((ends - circle.xc) / circle.r, -1, 1))
    angles = np.linspace(first, last, points)
    arc = np.column_stack(
        [circle.xc + circle.r * np.sin(angles), circle.yc - circle.r * np.cos(angles)]
    )
    return np.vstack([arc, [ends[1], float(level_at(slope.ground, ends[1]))]])


def _solve(
    problems: Sequence[tuple[Slope, Objective, float]], method: str
) -> list[tuple[Lowest, Circle] | None]:
    """Group (slope, objective, kh) problems by their forces and then by their ground."""
    by_forces = defaultdict(list)
    for number, (slope, _, _) in enumerate(problems):
        by_forces[_forces_key(slope)].append(number)

    lowest: dict[int, Lowest | None] = {}
    frames: dict[int, Frame] = {}
    by_ground: dict[Grid, list[tuple[Loading, list[int]]]] = defaultdict(list)
    with np.errstate(all="ignore"):
        for numbers in by_forces.values():
            model, frame = facing_left(problems[numbers[0]][0])
            frames.update(dict.fromkeys(numbers, frame))
            own = [problems[number][1:] for number in numbers]
            loading = Loading(model, own, any(kh for _, kh in own), method != "ordinary")
            if model.circle is None:
                by_ground[grid_of(model)].append((loading, numbers))
            else:
                lowest.update(zip(numbers, lowest_of(loading, _given(model, model.circle))))
        for grid, members in by_ground.items():
            found = descend(grid, [loading for loading, _ in members])
            lowest.update(zip((number for _, numbers in members for number in numbers), found))
    in_order = ((lowest[number], frames[number]) for number in range(len(problems)))
    return [None if best is None else (best, _circle(best, frame)) for best, frame in in_order]


_FORCE_FIELDS = [field.name for field in fields(Slope) if field.name != "kh"]


def _forces_key(slope: Slope) -> Hashable:
    """Equal for slopes that are made of the same parts but for kh."""
    values = (getattr(slope, name) for name in _FORCE_FIELDS)
    return tuple(id(value) if isinstance(value, np.ndarray) else value for value in values)


def _given(model: Slope, circle: Circle) -> Arcs:
    if circle.x_exit is None or circle.x_entry is None:
        return arcs_of_circle(model.ground, circle.xc, circle.yc, circle.r, model.crack_depth)
    ends = np.array([[circle.x_exit], [circle.x_entry]])
    return arcs_between(circle.xc, circle.yc, circle.r, *ends)


def _circle(best: Lowest, frame: Frame) -> Circle:
    arcs = best.forces.slices.arcs
    figures = (float(values[best.column]) for values in (*arcs.circles, arcs.xa, arcs.xb))
    return frame.circle_back(Circle(*figures))


def _slip(best: Lowest, circle: Circle, kh: float) -> Slip:
    forces, column, fs = best.forces, best.column, float(best.value)
    driving = float((forces.driving + kh * forces.seismic_moment)[column] * circle.r)
    weight, depth = forces.weight[:, column].sum(), forces.slices.height[:, column].max()
    return Slip(fs, circle, driving, fs * driving, float(weight), float(depth))
