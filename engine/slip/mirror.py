"""Turning any slope into one that slides left, which is all that the slip code has to handle."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..slope import Circle, Heads, Slope


@dataclass(frozen=True)
class Frame:
    """Model x is ``sign`` times the slope's x."""

    sign: float

    def line(self, points: np.ndarray) -> np.ndarray:
        return points if self.sign > 0 else points[::-1] * [-1.0, 1.0]

    def span(self, first: float, second: float) -> tuple[float, float]:
        return (first, second) if self.sign > 0 else (-second, -first)

    def circle_back(self, circle: Circle) -> Circle:
        ends = (None if x is None else self.sign * x for x in (circle.x_exit, circle.x_entry))
        return Circle(self.sign * circle.xc, circle.yc, circle.r, *ends)


def facing_left(slope: Slope) -> tuple[Slope, Frame]:
    """The slope mirrored if need be, with room for circles at both ends of its ground."""
    frame = Frame(1.0 if slope.slides_towards == "left" else -1.0)
    ground = _with_room(slope)
    if frame.sign > 0:
        return (slope if ground is slope.ground else replace(slope, ground=ground)), frame

    water, facing, aquifer = slope.piezometric_line, slope.facing, slope.aquifer
    heads = slope.heads
    mirrored = replace(
        slope,
        slides_towards="left",
        ground=frame.line(ground),
        layers=tuple(
            layer if layer.top is None else replace(layer, top=frame.line(layer.top))
            for layer in slope.layers
        ),
        piezometric_line=None if water is None else frame.line(water),
        surcharges=tuple(replace(s, x1=-s.x2, x2=-s.x1) for s in slope.surcharges),
        reinforcement=tuple(replace(s, x1=-s.x2, x2=-s.x1) for s in slope.reinforcement),
        facing=facing and replace(facing, x_toe=-facing.x_toe, x_shoulder=-facing.x_shoulder),
        aquifer=aquifer and replace(aquifer, head=frame.line(aquifer.head)),
        heads=heads and Heads(-heads.x[::-1], heads.y, heads.values[::-1]),
        exit_range=slope.exit_range and frame.span(*slope.exit_range),
        entry_range=slope.entry_range and frame.span(*slope.entry_range),
        circle=slope.circle and frame.circle_back(slope.circle),
    )
    return mirrored, frame


def _with_room(slope: Slope) -> np.ndarray:
    """The ground, continued level where it stops within half its height of a slope or a load.

    Otherwise its ends bound the search, as a model's edges do in other programs.
    """
    ground = slope.ground
    (left, left_y), (right, right_y) = ground[0], ground[-1]
    if slope.circle:
        low, high = slope.circle.xc - slope.circle.r, slope.circle.xc + slope.circle.r
        if slope.circle.x_exit is not None and slope.circle.x_entry is not None:
            low, high = sorted([slope.circle.x_exit, slope.circle.x_entry])
    elif slope.exit_range and slope.entry_range:
        low, high = (
            min(*slope.exit_range, *slope.entry_range),
            max(*slope.exit_range, *slope.entry_range),
        )
    else:
        sloping = np.flatnonzero(np.diff(ground[:, 1]))
        marks = [*ground[sloping, 0], *ground[sloping + 1, 0]]
        marks += [x for strip in slope.surcharges for x in (strip.x1, strip.x2)]
        if not marks:
            return ground
        first, last = min(marks), max(marks)
        size = float(np.ptp(ground[:, 1])) or last - first
        low = first - 3 * size if first - left < size / 2 else left
        high = last + 3 * size if right - last < size / 2 else right
        ranges = (*(slope.exit_range or ()), *(slope.entry_range or ()))
        low, high = min([low, *ranges]), max([high, *ranges])
    before, after = [[low, left_y]] * int(low < left), [[high, right_y]] * int(high > right)
    return np.vstack([*before, ground, *after]) if before or after else ground
