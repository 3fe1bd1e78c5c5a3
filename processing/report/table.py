"""Tables that fit their columns to the text, and continue on the next column or page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...screening.drawing.axes import Key
from ...screening.drawing.canvas import FAINT, INK, LEADING, MUTED, RULE, Drawing, Pen, Text
from ...screening.drawing.text import wrap
from ..painting import measure
from .page_flow import Flow

SIZE = 2.6
_PAD, _PITCH, _SPACE = 1.7, SIZE * LEADING, 1.3
_SWATCH, _BAR = 9.0, 22.0


@dataclass(frozen=True)
class Cell:
    """Text after the line of a map ``key``, or a ``bar`` from 0 to 1 long in the ``colour``."""

    text: str = ""
    colour: str = INK
    bold: bool = False
    key: Key | None = None
    bar: float | None = None

    @property
    def indent(self) -> float:
        return _SWATCH if self.key else 0.0


def add_table(
    flow: Flow, head: Sequence[str], rows: Sequence[Sequence[Cell | str]], aligned: str = ""
) -> None:
    """``aligned`` has an ``r`` for each column that is set to the right. ``head`` may be empty."""
    waiting = [[Cell(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
    heads = [[Cell(text, MUTED, True) for text in head]] if head else []
    cells = [*heads, *waiting]
    while waiting:
        widths = _widths(cells, flow.width)
        drawing = flow.canvas(0.0)
        for row in heads:
            _draw_row(drawing, row, widths, aligned, FAINT)
        empty = drawing.height
        while waiting and drawing.height + _height(waiting[0], widths) <= flow.room:
            _draw_row(drawing, waiting.pop(0), widths, aligned)
        if drawing.height == empty and flow.is_at_head:
            count = int((flow.room - empty - _SPACE) / _PITCH)
            first, waiting[0] = _split(waiting[0], widths, count)
            _draw_row(drawing, first, widths, aligned)
        if drawing.height > empty:
            drawing.height = min(drawing.height + 0.2, flow.room)
            flow.picture(drawing, " | ".join(filter(None, head)))
        if waiting:
            flow.next_column()


def table_height(flow: Flow, head: Sequence[str], rows: Sequence[Sequence[Cell | str]]) -> float:
    cells = [[Cell(text, bold=True) for text in head]]
    cells += [[Cell(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
    widths = _widths(cells, flow.width)
    return sum(_height(row, widths) for row in cells)


def _widths(rows: list[list[Cell]], total: float) -> list[float]:
    """Narrow columns get all that they ask for, and the wide ones share the rest."""
    wanted = [max(map(_natural_width, column)) + 2 * _PAD for column in zip(*rows)]
    if sum(wanted) <= total:
        return [width * total / sum(wanted) for width in wanted]
    widths, left = list(wanted), sorted(range(len(wanted)), key=wanted.__getitem__)
    while left:
        weight = wanted[left[0]] ** 0.5 / sum(wanted[index] ** 0.5 for index in left)
        index = left.pop(0)
        widths[index] = min(wanted[index], total * weight)
        total -= widths[index]
    return widths


def _natural_width(cell: Cell) -> float:
    if cell.bar is not None:
        return _BAR
    lines = wrap(cell.text, 400.0, SIZE, measure, cell.bold)
    return cell.indent + SIZE * max(measure(line, cell.bold) for line in lines) + 0.1


def _lines(cell: Cell, width: float) -> list[str]:
    return wrap(cell.text, width - 2 * _PAD - cell.indent, SIZE, measure, cell.bold)


def _height(row: list[Cell], widths: list[float]) -> float:
    return max(len(_lines(cell, width)) for cell, width in zip(row, widths)) * _PITCH + _SPACE


def _split(row: list[Cell], widths: list[float], count: int) -> tuple[list[Cell], list[Cell]]:
    """A row's first lines, and the rest of them."""
    pairs = [(cell, _lines(cell, width)) for cell, width in zip(row, widths)]
    return (
        [replace(cell, text="\n".join(lines[:count])) for cell, lines in pairs],
        [replace(cell, text="\n".join(lines[count:])) for cell, lines in pairs],
    )


def _draw_row(
    drawing: Drawing, row: list[Cell], widths: list[float], aligned: str, fill: str | None = None
) -> None:
    """Lengthen a drawing by one row."""
    top, left = drawing.height, 0.0
    drawing.height += _height(row, widths)
    if fill:
        drawing.rectangle((0, top, drawing.width, drawing.height), fill)
    y = top + (_SPACE + _PITCH) / 2
    for cell, width, side in zip(row, widths, aligned.ljust(len(row))):
        x = left + _PAD
        for pen in cell.key.pens if cell.key else ():
            drawing.line([(x, y), (x + _SWATCH - 2, y)], pen)
        if cell.bar:
            end = x + max(cell.bar * (width - 2 * _PAD), 0.3)
            drawing.rectangle((x, y - 1.1, end, y + 1.1), cell.colour)
        text = Text(x + cell.indent, y, "", SIZE, cell.colour, bold=cell.bold)
        if side == "r":
            text = replace(text, x=left + width - _PAD, anchor="end")
        for index, line in enumerate(_lines(cell, width)):
            drawing.write(replace(text, y=y + index * _PITCH, text=line))
        left += width
    drawing.line([(0, drawing.height), (drawing.width, drawing.height)], Pen(RULE, 0.12))
