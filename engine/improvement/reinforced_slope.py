"""The design of a geotextile-reinforced slope that falls to the right (Pond 3.5.3)."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..slip.search import analyse, greatest_tension
from ..slope import Circle, Reinforcement, Slope, level_at

#: The least anchorage, length and soil cover of a sheet, in m.
LEAST_ANCHORAGE = 1.0
LEAST_LENGTH = 3.0
LEAST_COVER = 0.5

#: Lengths are rounded up to this, in m.
LENGTH_STEP = 0.1

_SAMPLES = 400


@dataclass(frozen=True)
class Product:
    """A geotextile of design ``strength`` kN/m, which bonds with adhesion + σv'·friction kPa."""

    strength: float
    adhesion: float
    friction: float
    pullout_factor: float


@dataclass(frozen=True)
class Face:
    """The slope to reinforce, of 1:``slope`` from ``top`` to ``toe`` (levels), in lifts."""

    shoulder: float
    top: float
    toe: float
    slope: float
    lift: float

    @property
    def height(self) -> float:
        return self.top - self.toe

    @property
    def steep(self) -> bool:
        """Pond table 3.5.8 counts 1:1 as steep. The allowance keeps a measured 1:1 so."""
        return self.slope <= 1.01


@dataclass(frozen=True)
class Sheet:
    """A sheet from the face at offset ``end``, which has ``room`` m of levee behind it.

    ``to_circle`` is its length in the sliding mass, and ``anchorage`` the length behind the circle
    that holds its ``tension``: infinite where the levee is too narrow.
    """

    level: float
    end: float
    room: float
    tension: float
    to_circle: float
    anchorage: float

    @property
    def needed(self) -> float:
        return self.to_circle + max(self.anchorage, LEAST_ANCHORAGE)


@dataclass(frozen=True)
class Design:
    """The greatest required ``tension`` in kN/m, and sheets of one ``length`` that give ``fs``.

    There are no sheets where the slope needs none, or where the product is too weak to lay.
    """

    tension: float
    circle: Circle
    sheets: tuple[Sheet, ...] = ()
    length: float = 0.0
    fs: float | None = None


def design_slope(model: Slope, face: Face, product: Product, required_fs: float) -> Design | None:
    """The widest spacing, and then the shortest length, with which every circle holds.

    Where none does, it is the closest spacing at full length, with the factor that this reaches.
    """
    found = greatest_tension(model, required_fs, face.steep)
    if found is None:
        return None
    tension, circle = found
    design = Design(tension, circle)
    if tension <= 0:
        return design

    for layout in _layouts(model, face, product.strength, tension, circle):
        sheets = tuple(lay_sheet(model, face, circle, product, *sheet) for sheet in layout)
        longest = _steps(max(sheet.room for sheet in sheets))
        design = _tried(model, face, product, replace(design, sheets=sheets), longest)
        if design.fs is not None and design.fs >= required_fs:
            break
    else:
        return design

    short = _steps(max(LEAST_LENGTH, *(min(s.needed, s.room) for s in design.sheets))) - 1
    while longest - short > 1:
        middle = (short + longest) // 2
        trial = _tried(model, face, product, design, middle)
        if trial.fs is not None and trial.fs >= required_fs:
            design, longest = trial, middle
        else:
            short = middle
    return design


def lay_sheet(
    model: Slope, face: Face, circle: Circle, product: Product, level: float, tension: float
) -> Sheet:
    """Find a sheet's anchorage by Pond eq. 3.5.15, with σv' averaged over that length."""
    start, end = _span(model.ground, face.shoulder, level)
    crossing = _crossing(circle, level)
    if crossing is None or crossing >= end:
        return Sheet(level, end, end - start, tension, 0.0, 0.0)
    behind = np.linspace(0.0, max(crossing - start, 0.0), _SAMPLES)
    x, fill = crossing - behind, model.layers[0]
    cover = np.maximum(level_at(model.ground, x) - level, 0.0)
    stress = fill.gamma * cover
    if model.piezometric_line is not None:
        wet = np.clip(level_at(model.piezometric_line, x) - level, 0.0, cover)
        stress += (fill.gamma_sat - model.gamma_w - fill.gamma) * wet
    bond = 2 * (product.adhesion + product.friction * stress) / product.pullout_factor
    held = np.concatenate([[0.0], np.cumsum((bond[1:] + bond[:-1]) / 2 * np.diff(behind))])
    anchorage = float(np.interp(tension, held, behind, right=math.inf))
    return Sheet(level, end, end - start, tension, end - crossing, anchorage)


def _layouts(
    model: Slope, face: Face, strength: float, tension: float, circle: Circle
) -> Iterator[list[tuple[float, float]]]:
    """Levels and tensions of at least two sheets, from the widest spacing to the closest."""
    widest = 1.0 if face.steep else 2.0 if face.height <= 8 else 2.5
    previous = None
    for lifts in range(max(int(widest / face.lift + 1e-9), 1), 0, -1):
        if face.steep:
            layout = _graded(model, face, strength, tension, lifts)
        else:
            layout = _even(face, tension, circle, lifts)
        if len(layout) >= 2 and layout != previous and all(t <= strength for _, t in layout):
            yield layout
        previous = layout


def _even(face: Face, tension: float, circle: Circle, lifts: int) -> list[tuple[float, float]]:
    """Pond eq. 3.5.8, shared among the sheets that the circle cuts."""
    levels = np.arange(face.toe + face.lift, face.top - LEAST_COVER + 1e-9, lifts * face.lift)
    cut = sum(_crossing(circle, level) is not None for level in levels)
    return [(float(level), tension / cut) for level in levels] if cut else []


def _graded(
    model: Slope, face: Face, strength: float, tension: float, lifts: int
) -> list[tuple[float, float]]:
    """Pond eq. 3.5.11–14, from the toe up. Each sheet carries the soil up to the next.

    The first lies on the first lift and carries that too: a toe circle would miss one at the toe.
    """
    weight = model.layers[0].gamma
    load = max((strip.q for strip in model.surcharges), default=0.0)
    gradient = 2 * tension / (weight * face.height**2)
    layout: list[tuple[float, float]] = []
    depth, below = face.height - face.lift, face.lift
    while True:
        pressure = gradient * (weight * (depth + below) + load)
        spare_lifts = int((depth - LEAST_COVER) / face.lift + 1e-9)
        to_top = pressure * (depth + below)
        if spare_lifts < 1 or (depth <= lifts * face.lift and to_top <= strength):
            return [*layout, (face.top - depth, to_top)]
        strong_enough = max(int((strength / pressure - below) / face.lift), 1)
        spacing = min(lifts, spare_lifts, strong_enough) * face.lift
        layout.append((face.top - depth, pressure * (spacing + below)))
        depth, below = depth - spacing, 0.0


def _tried(model: Slope, face: Face, product: Product, design: Design, steps: int) -> Design:
    """The design at another length, with the least factor of all circles (Pond 3.5.3 (5))."""
    length = round(steps * LENGTH_STEP, 6)
    sheets = tuple(
        Reinforcement(
            sheet.level,
            sheet.end - min(length, sheet.room),
            sheet.end,
            product.strength,
            "steep" if face.steep else "tangential",
            product.pullout_factor,
            product.adhesion,
            product.friction,
        )
        for sheet in design.sheets
    )
    slip = analyse(replace(model, reinforcement=sheets), "ordinary_modified")
    return replace(design, length=length, fs=None if slip is None else slip.fs)


def _steps(length: float) -> int:
    return math.ceil(max(length, LEAST_LENGTH) / LENGTH_STEP - 1e-6)


def _crossing(circle: Circle, level: float) -> float | None:
    """Where the circle's uphill side cuts a level above its exit, or None if it does not."""
    exit_level = circle.yc - circle.r
    if circle.x_exit is not None:
        exit_level = circle.yc - math.sqrt(max(circle.r**2 - (circle.x_exit - circle.xc) ** 2, 0))
    if not exit_level + 1e-3 < level <= circle.yc:
        return None
    crossing = circle.xc - math.sqrt(circle.r**2 - (circle.yc - level) ** 2)
    return crossing if circle.x_entry is None or crossing >= circle.x_entry else None


def _span(ground: np.ndarray, inside: float, level: float) -> tuple[float, float]:
    """The stretch round the offset ``inside`` over which the ground is above a level."""
    x, above = ground[:, 0], ground[:, 1] - (level + 1e-6)
    turns = np.flatnonzero(above[:-1] * above[1:] < 0)
    edges = x[turns] + np.diff(x)[turns] * above[turns] / (above[turns] - above[turns + 1])
    start = edges[edges < inside].max(initial=x[0])
    return float(start), float(edges[edges >= inside].min(initial=x[-1]))
