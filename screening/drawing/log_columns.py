"""Borehole logs as columns with their N values, and the colours of the kinds of soil."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import NamedTuple

import numpy as np

from ..ground.log_parts import is_made, row_of
from ..ground.placed_logs import PlacedLog
from ..ground.soil_types import SoilType
from ..i18n import mark, tr
from .axes import SMALL, Axes, Key
from .canvas import INK, MUTED, WHITE, Drawing, Path, Pen, Text
from .text import shorten


class Kind(NamedTuple):
    """One of the few kinds of soil that a drawing tells apart."""

    label: str
    colour: str

    @property
    def tint(self) -> str:
        """For the ground that is inferred, against which the logs stand out."""
        return "#" + bytes((part + 255) // 2 for part in bytes.fromhex(self.colour[1:])).hex()


#: By soil class, in the order of a legend.
KINDS = {
    "fill": Kind(mark("Fill"), "#bba584"),
    "gravel": Kind(mark("Gravel"), "#f0a35e"),
    "sand": Kind(mark("Sand"), "#f7df68"),
    "silt": Kind(mark("Silt"), "#b5d98f"),
    "clay": Kind(mark("Clay"), "#7c9fa9"),
    "peat": Kind(mark("Peat or organic soil"), "#74427d"),
    "rock": Kind(mark("Rock"), "#b57474"),
    "mixed": Kind(mark("Topsoil or mixed soil"), "#b5b562"),
    "unknown": Kind(mark("Soil of unknown type"), "#c4c4c4"),
}
_OF_TYPE = {"sandy_silt": "silt", "silt": "silt", "organic_clay": "peat", "interbedded": "mixed"}

#: In mm: the width of a column, and that of the N values from 0 to ``FULL_N`` beside it.
COLUMN, GRAPH, FULL_N = 2.2, 5.0, 50.0
_FIGURES = 3.4
#: All that a column takes to the right of its middle.
REACH = COLUMN / 2 + GRAPH + _FIGURES

_N_PEN, _EDGE = Pen(INK, 0.2), Pen(INK, 0.15)
_FIGURE = 1.9


def kind_of_soil(soil: SoilType | None, is_fill: bool) -> Kind:
    if is_fill or soil is None:
        return KINDS["fill" if is_fill else "unknown"]
    return KINDS[_OF_TYPE.get(soil.code, soil.soil_class or "mixed")]


def soil_keys(kinds: Collection[Kind]) -> list[Key]:
    return [Key(tr(kind.label), fill=kind.colour) for kind in KINDS.values() if kind in kinds]


def log_keys(logs: Iterable[PlacedLog]) -> list[Key]:
    """For the marks beside the columns."""
    logs, keys = list(logs), []
    if any(len(n_values(log)) for log in logs):
        keys.append(Key(tr("SPT N, from 0 to 50"), (_N_PEN,)))
    if any(log.water_level is not None for log in logs):
        keys.append(Key(tr("Water in the hole"), symbol=_water_mark))
    return keys


def log_kinds(log: PlacedLog) -> list[Kind]:
    """Of each layer."""
    return [kind_of_soil(row_of(layer).type, is_made(layer)) for layer in log.borehole.layers]


def n_values(log: PlacedLog) -> np.ndarray:
    """Levels and N, from the top down. A layer that has one value shows it at its middle."""
    hole = log.borehole
    values = [(test.middle, test.n) for test in hole.spts]
    values += [
        ((top + layer.bottom) / 2, layer.spt_n)
        for top, layer in zip(hole.tops, hole.layers)
        if layer.spt_n is not None and not any(top <= t.middle < layer.bottom for t in hole.spts)
    ]
    return np.array([(log.collar - depth, n) for depth, n in sorted(values)]).reshape(-1, 2)


def draw_log(
    drawing: Drawing, axes: Axes, x: float, log: PlacedLog, room: float = REACH
) -> list[Kind]:
    """Draw a column at ``x`` mm, as far as it is in view, and return the kinds of soil seen.

    With less ``room`` to its right it loses the graph of N, and then the figures.
    """

    def down(level: float) -> float:
        return axes.at(0, level)[1]

    hole, seen = log.borehole, []
    left, right = x - COLUMN / 2, x + COLUMN / 2
    for top, layer, kind in zip(hole.tops, hole.layers, log_kinds(log)):
        box = (left, down(log.collar - top), right, down(log.collar - layer.bottom))
        if box[3] > box[1]:
            drawing.rectangle(box, kind.colour, _EDGE)
            seen.append(kind)
    drawing.reserve((left, down(log.collar), right, down(log.collar - hole.depth)))
    if (level := log.water_level) is not None and axes.y[0] < level < axes.y[1]:
        _water_mark(drawing, left - 1.1, down(level) - 0.7)
    if room >= COLUMN / 2 + _FIGURES:
        _draw_n(drawing, axes, right, log, room >= REACH)
    return seen


def _water_mark(drawing: Drawing, x: float, y: float) -> None:
    drawing.area([(x - 0.8, y - 0.7), (x + 0.8, y - 0.7), (x, y + 0.7)], "#1668a8")


def _draw_n(drawing: Drawing, axes: Axes, zero: float, log: PlacedLog, has_graph: bool) -> None:
    values = n_values(log)
    values = values[(values[:, 0] > axes.y[0] + 0.2) & (values[:, 0] < axes.y[1] - 0.2)]
    x = zero + has_graph * GRAPH * np.minimum(values[:, 1], FULL_N) / FULL_N
    y = axes.place(values[:, ::-1])[:, 1]
    if has_graph:
        if log.borehole.spts:
            drawing.line(np.column_stack([x, y]), _N_PEN)
        for across, down in zip(x.tolist(), y.tolist()):
            if not log.borehole.spts:
                drawing.line([(zero, down), (across, down)], _N_PEN)
            drawing.dot(across, down, 0.25, INK)
    # Where not every figure has room, the weakest are written.
    for index in np.argsort(values[:, 1], kind="stable").tolist():
        n = values[index, 1]
        near = x[np.abs(y - y[index]) < _FIGURE].max()
        text = Text(near + 0.6, y[index], f"{n:.0f}", _FIGURE)
        drawing.label(text, within=axes.box)


def name_log(drawing: Drawing, axes: Axes, x: float, log: PlacedLog, label: str) -> None:
    """Write above a column, or else beside its foot. ``label`` takes its name and distance."""
    name = shorten(log.borehole.name, 22.0, SMALL, drawing.measure)
    label = label.format(name=name, distance=log.distance)
    top, foot = (axes.at(0, log.collar - depth)[1] for depth in (0, log.borehole.depth))
    half = drawing.width_of(label, SMALL) / 2 + 1
    shifts = [(dx, dy) for dy in (0.0, -3.0, -6.0) for dx in (0, half, -half)]
    shifts.append((-half - COLUMN, foot - top))
    drawing.label(Text(x, top - 1.9, label, SMALL, MUTED, "middle"), shifts, axes.box, WHITE)


def draw_section_logs(drawing: Drawing, axes: Axes, logs: Iterable[PlacedLog]) -> list[Key]:
    """Each at its offset, or at the edge if that is out of view. The first is the one used."""
    left, right = axes.box[0] + COLUMN + 1, axes.box[2] - REACH
    shown: list[tuple[float, PlacedLog]] = []
    for log in logs:
        x = min(max(axes.at(log.offset, 0)[0], left), right)
        if left < right and all(abs(x - other) > REACH + COLUMN for other, _ in shown):
            shown.append((x, log))
    # The labels that are there already stay on top. The first white shape is the ground of one.
    is_label = [isinstance(item, Path) and item.fill == WHITE for item in drawing.items]
    first = [*is_label, True].index(True)
    above, drawing.items = drawing.items[first:], drawing.items[:first]
    kinds = [kind for x, log in shown for kind in draw_log(drawing, axes, x, log)]
    drawing.items += above
    for index, (x, log) in enumerate(shown):
        label = tr("{name}, {distance:.0f} m away")
        if len(shown) > 1 and not index:
            label = tr("{name} (governs), {distance:.0f} m away")
        name_log(drawing, axes, x, log, label)
    for x, log in shown:
        # A soil's number must not be taken for an N value.
        top, foot = (axes.at(0, log.collar - depth)[1] for depth in (0, log.borehole.depth))
        drawing.reserve((x - 2 * COLUMN, top, x + REACH + 1, foot))
    keys = [
        Key(tr("Log: {soil}").format(soil=key.label), fill=key.fill) for key in soil_keys(kinds)
    ]
    return [*keys, *log_keys(log for _, log in shown)]
