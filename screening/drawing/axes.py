"""Axes and keys, which sections, profiles and maps share."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from .canvas import FAINT, LEADING, MUTED, RULE, Box, Drawing, Pen, Points, Text
from .text import number, wrap

SMALL = 2.3
_SWATCH, _GAP = 8.5, 4.0


@dataclass(frozen=True)
class Axes:
    """A ``box`` on a drawing that shows the values from ``x[0]`` to ``x[1]``, and likewise y."""

    box: Box
    x: tuple[float, float]
    y: tuple[float, float]

    def place(self, points: Points) -> np.ndarray:
        """Where (n, 2) values lie on the drawing. What is outside goes to the edge."""
        left, top, right, bottom = self.box
        x, y = np.asarray(points, dtype=float).reshape(-1, 2).T
        return np.column_stack(
            [np.interp(x, self.x, (left, right)), np.interp(y, self.y, (bottom, top))]
        )

    def at(self, x: float, y: float) -> tuple[float, float]:
        across, down = self.place([(x, y)])[0]
        return float(across), float(down)


def round_step(least: float) -> float:
    """The smallest 1, 2 or 5 times a power of ten that is at least ``least``."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(n * power for n in (1, 2, 5, 10) if n * power >= least * (1 - 1e-9))


def ticks(span: tuple[float, float], length: float, gap: float) -> list[tuple[float, str]]:
    """Round values and their labels, at least ``gap`` apart on an axis of ``length``."""
    step = round_step((span[1] - span[0]) * min(gap / length, 0.5))
    digits = max(0, -math.floor(math.log10(step) + 1e-9))
    counts = range(math.ceil(span[0] / step - 1e-9), math.floor(span[1] / step + 1e-9) + 1)
    return [(count * step, number(count * step, digits)) for count in counts]


def draw_axes(
    drawing: Drawing, axes: Axes, label_x: bool = True, x_text: Callable[[float], str] | None = None
) -> None:
    """The grid, the frame, and the figures to the left of it and below it."""
    left, top, right, bottom = axes.box
    widest = max(drawing.width_of(number(end, 0), SMALL) for end in axes.x)
    for value, label in ticks(axes.x, right - left, widest + 6):
        x = axes.at(value, 0)[0]
        drawing.line([(x, top), (x, bottom)], Pen(FAINT, 0.15))
        if label_x:
            drawing.line([(x, bottom), (x, bottom + 0.8)], Pen(MUTED, 0.15))
            label = x_text(value) if x_text else label
            drawing.label(Text(x, bottom + 2.6, label, SMALL, MUTED, "middle"))
    for value, label in ticks(axes.y, bottom - top, 4.0):
        y = axes.at(0, value)[1]
        drawing.line([(left - 0.8, y), (right, y)], Pen(FAINT, 0.15))
        drawing.label(Text(left - 1.2, y, label, SMALL, MUTED, "end"))
    corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    drawing.line(corners, Pen(RULE))


@dataclass(frozen=True)
class Key:
    """An entry of a legend: a patch of ``fill`` with a ``tag`` on it, or lines laid in order.

    A ``symbol`` draws itself about a point instead.
    """

    label: str
    pens: tuple[Pen, ...] = ()
    fill: str | None = None
    tag: str = ""
    symbol: Callable[[Drawing, float, float], None] | None = None


def keys_height(drawing: Drawing, keys: Sequence[Key], width: float) -> float:
    return draw_keys(Drawing(width, 0.0, drawing.measure), keys, 0.0, 0.0, width)


def draw_keys(
    drawing: Drawing, keys: Sequence[Key], left: float, top: float, width: float
) -> float:
    """Set keys in rows like words, and return the height that they take."""
    x, y, height, pitch = left, top, 0.0, SMALL * LEADING
    for key in dict.fromkeys(keys):
        lines = wrap(key.label, width - _SWATCH, SMALL, drawing.measure)
        wide = _SWATCH + max(drawing.width_of(line, SMALL) for line in lines)
        if x > left and x + wide > left + width:
            x, y, height = left, y + height, 0.0
        middle = y + 0.4 + pitch / 2
        if key.symbol:
            key.symbol(drawing, x + 5.4, middle)
        elif key.fill:
            box = (x + 0.2, middle - 1.4, x + 7, middle + 1.4)
            drawing.rectangle(box, key.fill, key.pens[0] if key.pens else Pen(RULE, 0.15))
            drawing.write(Text(x + 3.6, middle, key.tag, SMALL, anchor="middle"))
        else:
            for pen in key.pens:
                drawing.line([(x + 0.2, middle), (x + 7, middle)], pen)
        for index, line in enumerate(lines):
            drawing.write(Text(x + _SWATCH, middle + index * pitch, line, SMALL))
        x, height = x + wide + _GAP, max(height, len(lines) * pitch + 0.8)
    return y + height - top
