"""The critical slip surface of any convex shape, and the factor of a given one."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..slip.mirror import Frame, facing_left
from ..slip.search import analyse
from ..slope import Circle, Slope, level_at
from .descent import LEAST_LEAN, Found, descend, lean, tried
from .loads import loads_on
from .spencer import on_plane, solve
from .starts import Path, around, blocks, chords, scoops, weak_paths
from .surfaces import ABOVE_GROUND, crossings, finely_sliced, subdivided

#: Every reported number comes from at least this many slices. The search uses fewer.
SLICES = 60
FEW_SLICES = 12

#: Shares of the way from a surface back to the start of its descent.
RETREATS = (0.0, 0.03, 0.1, 0.3, 1.0)

#: Where all the slices give this much more than a few did, the search is repeated with all.
MISLED = 1.03

#: A point of a given surface that is less than this under a boundary, in m, may be meant on it.
ROUNDING = 0.01

_UNSOLVED = np.full(2, np.nan)
_GUESSES = np.array([_UNSOLVED, (1.5, 0.0), (1.5, 0.3), (1.0, 0.6), (0.7, 1.0)])


class Stage(NamedTuple):
    """A descent of ``most`` surfaces at most, that are within ``slack`` times the lowest."""

    vertices: int
    most: int
    slack: float
    slices: int
    rounds: int
    first_step: float


STAGES = (
    Stage(5, 5, 1.35, FEW_SLICES, 5, 0.08),
    Stage(8, 3, 1.10, 16, 7, 0.04),
    Stage(13, 1, 1.0, 24, 8, 0.02),
)


@dataclass(frozen=True, eq=False)
class Slide:
    """A ``surface``, as (n, 2) points with rising x that include any crack, and its factor.

    ``theta`` is the inclination of the forces between slices in degrees, ``weight`` that of the
    soil in kN/m, and ``depth`` the greatest in m.
    """

    fs: float
    surface: np.ndarray
    theta: float
    weight: float
    depth: float


class Survey(NamedTuple):
    """The surfaces to start a search from, and the lowest of their factors, which is too high."""

    fs: float
    surfaces: list[np.ndarray]


def search(slope: Slope, hints: Sequence[np.ndarray] = ()) -> Slide | None:
    """The surface with the lowest factor by Spencer's method, or None if none has a solution.

    ``hints`` are further surfaces to start from.
    """
    slip = analyse(replace(slope, circle=None), "bishop", rough=True)
    circle = slip.circle if slip else None
    return refine(slope, [*survey(slope, circle).surfaces, *hints], circle)


def survey(slope: Slope, circle: Circle | None) -> Survey:
    """The first part of a search: a circle, scoops, and blocks along the ``weak_paths``.

    Of each kind it keeps the lowest, and the lowest that is quite unlike that one.
    """
    model, frame = _turned(slope)
    ends = chords(model)
    lines = (path.line for path in paths_of(slope))
    batches = [scoops(model, *ends), *(blocks(model, line, *ends) for line in lines)]
    batches += [around(frame.circle_back(circle), 5)] if circle else []
    kinds = np.repeat(np.arange(len(batches)), [batch.shape[2] for batch in batches])
    least, best = np.inf, []
    for variant in _variants(model) if len(kinds) else ():
        with np.errstate(all="ignore"):
            surfaces, (factors, _) = tried(variant, np.concatenate(batches, axis=2), FEW_SLICES)
        least = min(least, factors.min())
        for kind in range(len(batches)):
            own = np.where(kinds == kind, factors, np.inf)
            for _ in range(2):
                lowest = int(own.argmin())
                if own[lowest] < STAGES[0].slack * least:
                    best.append(frame.line(surfaces[..., lowest].T))
                    own[_distances(surfaces, lowest) < 0.4] = np.inf
    return Survey(float(least), best)


def refine(
    slope: Slope,
    surfaces: Sequence[np.ndarray],
    circle: Circle | None = None,
    stages: Sequence[Stage] = STAGES,
) -> Slide | None:
    """The second part: the descent from some surfaces and a circle, to the lowest."""
    model, frame = _turned(slope)
    circle = circle and frame.circle_back(circle)
    bases = [_without_crack(frame.line(surface)) for surface in surfaces]
    with np.errstate(all="ignore"):
        return _lowest(_refine(each, frame, bases, circle, stages) for each in _variants(model))


def on_surface(slope: Slope, surface: np.ndarray) -> Slide | None:
    """The factor of one surface, or None where it has a ``surface_fault`` or no solution."""
    model, frame = facing_left(replace(slope, circle=None))
    base = _underground(model, frame.line(surface))
    if isinstance(base, str):
        return None
    crack = float(level_at(model.ground, base[-1, 0]) - base[-1, 1])
    model = replace(model, crack_depth=crack * (crack > ABOVE_GROUND), cracked_layers=0)
    # Rounded points may fall just under the seam that they were meant to follow.
    raised = base.copy()
    for top in model.tops:
        gap = level_at(top, base[1:-1, 0]) - raised[1:-1, 1]
        raised[1:-1, 1] += gap * ((gap > 0) & (gap < ROUNDING))
    with np.errstate(all="ignore"):
        bases = [base] if (raised == base).all() else [base, raised]
        return _lowest(_slide(model, frame, each) for each in bases)


def surface_fault(slope: Slope, surface: np.ndarray) -> str | None:
    """Why soil cannot slide on a surface: ``concave``, ``above_ground`` or ``no_exit``."""
    model, frame = facing_left(replace(slope, circle=None))
    base = _underground(model, frame.line(surface))
    return base if isinstance(base, str) else None


@lru_cache(maxsize=32)
def paths_of(slope: Slope) -> list[Path]:
    """Its ``weak_paths``, with the slope turned to face left."""
    return weak_paths(_turned(slope)[0])


@lru_cache(maxsize=32)
def _turned(slope: Slope) -> tuple[Slope, Frame]:
    return facing_left(replace(slope, circle=None))


def _variants(model: Slope) -> list[Slope]:
    return [model, *model.with_fewer_cracks()]


def _refine(
    model: Slope,
    frame: Frame,
    bases: Sequence[np.ndarray],
    circle: Circle | None,
    stages: Sequence[Stage],
) -> Slide | None:
    waiting = [(base, _UNSOLVED) for base in bases]
    descents: list[tuple[float, Found, np.ndarray]] = []
    for stage in stages:
        ready = [(each, start) for each, start in waiting if len(each) <= stage.vertices]
        ready += [(each, _UNSOLVED) for each in around(circle, stage.vertices).T] if circle else []
        waiting = [(each, start) for each, start in waiting if len(each) > stage.vertices]
        if not ready:
            continue
        surfaces = np.array([subdivided(model, each, stage.vertices) for each, _ in ready]).T
        starts = np.array([start for _, start in ready]).T
        first = _leaders(tried(model, surfaces, stage.slices, starts), stage)
        if not first.surfaces.size:
            waiting += ready
            continue
        last = descend(model, first, stage.slices, stage.rounds, stage.first_step)
        waiting += zip(last.surfaces.T, last.solutions.T)
        for i, fs in enumerate(last.solutions[0]):
            descents.append((fs, last.take(i), first.surfaces[..., i]))
    best = None
    for fs, last, origin in sorted(descents, key=lambda descent: descent[0]):
        if best is not None and fs > best.fs * 0.998:
            break
        # A surface on the very edge of having a solution may have none with more slices.
        way_back = (last.surfaces + share * (origin - last.surfaces) for share in RETREATS)
        slides = (_slide(model, frame, each.T, last.solutions) for each in way_back)
        best = _lowest([best, next(filter(None, slides), None)])
    lowest = min((fs for fs, _, _ in descents), default=0.0)
    if (best is None or best.fs > MISLED * lowest) and stages[0].slices < SLICES:
        finer = [stage._replace(slices=SLICES) for stage in stages]
        return _lowest([best, _refine(model, frame, bases, circle, finer)])
    return best


def _lowest(slides: Iterable[Slide | None]) -> Slide | None:
    return min(filter(None, slides), key=lambda slide: slide.fs, default=None)


def _distances(surfaces: np.ndarray, one: int) -> np.ndarray:
    """How far each surface's ends and lowest level are from those of one, over its size."""
    x, y = surfaces
    ends, floors = x[[0, -1]], y.min(axis=0)
    apart = np.abs(ends - ends[:, [one]]).sum(axis=0) / np.ptp(x[:, one])
    return apart + 2 * np.abs(floors - floors[one]) / (np.ptp(y[:, one]) + 1e-9)


def _leaders(found: Found, stage: Stage) -> Found:
    """The lowest surfaces, but for those that are all but the same as a lower one."""
    factors = found.solutions[0].copy()
    chosen: list[int] = []
    ceiling = stage.slack * factors.min()
    while len(chosen) < stage.most and np.isfinite(factors.min()) and factors.min() <= ceiling:
        chosen.append(int(factors.argmin()))
        factors[_distances(found.surfaces, chosen[-1]) < 0.06] = np.inf
        factors[chosen[-1]] = np.inf
    return found.take(np.array(chosen, int))


def _slide(
    model: Slope, frame: Frame, base: np.ndarray, start: np.ndarray | None = None
) -> Slide | None:
    edges, levels = finely_sliced(model, base, SLICES)
    loads, depth = loads_on(model, edges, levels), (level_at(model.ground, edges) - levels).max()
    starts = _GUESSES if start is None else [start]
    solutions = (
        solve(loads, each[:, None], fallback=model.janbu_fallback)[:, 0] for each in starts
    )
    fs, gradient = next((each for each in solutions if np.isfinite(each[0])), _UNSOLVED)
    if np.isnan(fs) and start is None and np.ptp(loads.sin) < 1e-6:
        fs, gradient = on_plane(loads)
    if np.isnan(fs) or (start is not None and lean(fs, gradient) < LEAST_LEAN):
        return None
    if model.has_crack and level_at(model.ground, base[-1, 0]) > base[-1, 1] + 1e-9:
        base = np.vstack([base, [base[-1, 0], level_at(model.ground, base[-1, 0])]])
    theta, weight = np.degrees(np.arctan(gradient)), loads.weight.sum()
    return Slide(float(fs), frame.line(base), float(theta), float(weight), float(depth))


def _without_crack(surface: np.ndarray) -> np.ndarray:
    return surface[:-1] if len(surface) > 2 and surface[-1, 0] - surface[-2, 0] < 1e-4 else surface


def _underground(model: Slope, surface: np.ndarray) -> np.ndarray | str:
    """The part of a surface from the exit to the foot of any crack, or else its fault."""
    has_crack, surface = len(_without_crack(surface)) < len(surface), _without_crack(surface)
    x, y = surface.T
    chord = y[:-2] + (y[2:] - y[:-2]) * (x[1:-1] - x[:-2]) / (x[2:] - x[:-2])
    if (y[1:-1] > chord + ABOVE_GROUND).any():
        return "concave"
    if level_at(model.ground, x[0]) - y[0] > 5 * ABOVE_GROUND:
        return "no_exit"
    lowered = model.ground if has_crack or model.crack_optional else model.crack_tips
    cuts = np.concatenate([crossings(surface, model.ground), crossings(surface, lowered)])
    x = np.unique(np.concatenate([x, cuts, model.ground[:, 0].clip(x[0], x[-1])]))
    cover = level_at(model.ground, x) - level_at(surface, x)
    deep = np.flatnonzero(level_at(lowered, x) - level_at(surface, x) > 1e-6)
    if not len(deep):
        return "above_ground"
    first, last = max(int((cover > 1e-6).argmax()) - 1, 0), min(deep[-1] + 1, len(x) - 1)
    if cover[first:last].min() < -0.1 * cover.max():
        return "above_ground"
    inner = surface[(surface[:, 0] > x[first] + 1e-6) & (surface[:, 0] < x[last] - 1e-6), 0]
    x = np.concatenate([x[[first]], inner, x[[last]]])
    return np.column_stack([x, level_at(surface, x)])
