"""The critical slip circle of a slope, for its safety factor, critical kh or required tension."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, fields, replace
from itertools import product

import numpy as np

from ..slope import METHODS, Circle, Slope, level_at
from .arcs import Arcs, arcs_between, arcs_of_circle
from .batch import Batch, Objective, Problem
from .descent import SLICES, descend, is_rugged, lowest_of_each
from .factors import fellenius_resistance, safety_factor, yield_coefficient
from .grid import site_of
from .mirror import Frame, facing_left
from .slices import Forces, total
from .stack import Values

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


def analyse(slope: Slope, method: str = "ordinary_modified", *, rough: bool = False) -> Slip | None:
    """The slope's own circle, or else the critical one. None if no circle has a solution.

    A ``rough`` search takes half the time, and its factor may be a few per cent too high.
    """
    return analyse_all([slope], method, rough=rough)[0][0]


def critical_kh(slope: Slope, method: str = "ordinary_modified") -> Yield | None:
    """The least kh that brings a circle to a factor of 1, or 0 if one fails without it."""
    return analyse_all([], method, [slope])[1][0]


def analyse_all(
    slopes: Sequence[Slope], method: str, shaken: Sequence[Slope] = (), *, rough: bool = False
) -> tuple[list[Slip | None], list[Yield | None]]:
    """``analyse`` each of ``slopes``, and find the ``critical_kh`` of each of ``shaken``.

    The results are those of separate calls, and come several times sooner where slopes share
    their soils.
    """
    if method not in METHODS:
        raise ValueError(f"Unknown method {method!r}: choose from {', '.join(METHODS)}.")

    def factor(forces: Forces, kh: Values) -> np.ndarray:
        return safety_factor(forces, method, kh)

    def coefficient(forces: Forces, _: Values) -> np.ndarray:
        return yield_coefficient(forces, method)

    problems: list[tuple[Slope, Objective, float]] = [(slope, factor, slope.kh) for slope in slopes]
    # Any kh but 0 asks for the seismic forces.
    problems += [(slope, coefficient, 1.0) for slope in shaken]
    uncracked = [
        (number, (other, objective, kh))
        for number, (slope, objective, kh) in enumerate(problems)
        for other in slope.with_fewer_cracks()
    ]
    found = _solve([*problems, *(problem for _, problem in uncracked)], method, rough)
    for (number, _), other in zip(uncracked, found[len(problems) :]):
        found[number] = min(filter(None, (found[number], other)), key=lambda s: s.fs, default=None)
    yields = [(max(f.fs, 0.0), f.circle) if f else None for f in found[len(slopes) : len(problems)]]
    return found[: len(slopes)], yields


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
    return None if found is None else (-found.fs, found.circle)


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
    wanted: Sequence[tuple[Slope, Objective, float]], method: str, rough: bool = False
) -> list[Slip | None]:
    """The lowest arc for each (slope, objective, kh), with the objective's value as its ``fs``."""
    models: dict[Hashable, tuple[Slope, Frame]] = {}
    problems, frames = [], []
    for slope, objective, kh in wanted:
        if (key := _forces_key(slope)) not in models:
            models[key] = facing_left(slope)
        problems.append(Problem(models[key][0], objective, kh))
        frames.append(models[key][1])

    sites = {model: site_of(model) for model, _ in models.values() if model.circle is None}
    groups = defaultdict(list)
    for problem in dict.fromkeys(problems):
        model = problem.model
        groups[(sites[model].key, is_rugged(model)) if model in sites else None].append(problem)
    found: dict[Problem, Slip] = {}
    buoyant = method != "ordinary"
    with np.errstate(all="ignore"):
        if given := groups.pop(None, None):
            batch = Batch(given, buoyant)
            found.update(_slips(batch, *_given(batch.problems)))
        # Circles on the edge of convergence with few slices may have no solution with all of them.
        for members, least_slices in product(groups.values(), (0, SLICES)):
            if unsolved := [problem for problem in members if problem not in found]:
                batch = Batch(unsolved, buoyant)
                own = [sites[problem.model] for problem in batch.problems]
                found.update(_slips(batch, *descend(batch, own, least_slices, rough)))
    slips = (found.get(problem) for problem in problems)
    return [s and replace(s, circle=frame.circle_back(s.circle)) for s, frame in zip(slips, frames)]


_FORCE_FIELDS = [field.name for field in fields(Slope) if field.name != "kh"]


def _forces_key(slope: Slope) -> Hashable:
    """Equal for slopes that are made of the same parts but for kh."""
    values = (getattr(slope, name) for name in _FORCE_FIELDS)
    return tuple(id(value) if isinstance(value, np.ndarray) else value for value in values)


def _given(problems: Sequence[Problem]) -> tuple[Arcs, np.ndarray]:
    """The stretches of each problem's own circle, and the problem of each."""
    stretches = []
    for model, circle in ((p.model, p.model.circle) for p in problems if p.model.circle):
        if circle.x_exit is None or circle.x_entry is None:
            arcs = arcs_of_circle(model.ground, circle.xc, circle.yc, circle.r, model.crack_tips)
        else:
            ends = np.array([[circle.x_exit], [circle.x_entry]])
            arcs = arcs_between(circle.xc, circle.yc, circle.r, *ends)
        stretches.append(np.array([arcs.xa, arcs.ya, arcs.xb, arcs.yb, arcs.beta]))
    owners = np.repeat(np.arange(len(stretches)), [each.shape[1] for each in stretches])
    return Arcs(*np.hstack(stretches)), owners


def _slips(batch: Batch, arcs: Arcs, owners: np.ndarray) -> dict[Problem, Slip]:
    """Each problem's lowest among its arcs."""
    # numpy sums a lone column in another order than several, and so rounds it differently.
    twice = np.arange(len(owners)).repeat(2)
    arcs, owners = arcs[twice], owners[twice]
    figures = np.empty((4, len(owners)))
    for part, forces in batch.forces(arcs, owners, SLICES):
        figures[:, part] = (
            batch.evaluate(forces, owners[part]),
            forces.driving + batch.kh[owners[part]] * forces.seismic_moment,
            forces.weight.sum(axis=0),
            forces.slices.height.max(axis=0),
        )
    best = lowest_of_each(figures[0], owners)
    rows = np.array([*figures, *arcs.circles, arcs.xa, arcs.xb])[:, best].T.tolist()
    return {
        batch.problems[owner]: Slip(fs, Circle(xc, yc, r, *ends), d * r, fs * d * r, weight, depth)
        for owner, (fs, d, weight, depth, xc, yc, r, *ends) in zip(owners[best], rows)
    }
