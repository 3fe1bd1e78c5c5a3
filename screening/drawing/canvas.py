"""What a drawing is made of. Lengths are mm from its top left corner, with y downwards."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable, Literal, Union

import numpy as np

INK, MUTED, RULE, FAINT, WHITE = "#1f2429", "#5c6670", "#b4bcc4", "#e9edf0", "#ffffff"

#: The height of ordinary text, in mm (7.4 pt), and the distance between lines in such heights.
TEXT_SIZE, LEADING = 2.6, 1.4

#: The fonts of Linux, macOS and Windows. A Japanese Windows lists its own by Japanese names.
JAPANESE_FONTS = (
    *("Noto Sans CJK JP", "Noto Sans JP", "Hiragino Sans", "Hiragino Kaku Gothic ProN"),
    *("Meiryo", "メイリオ", "Yu Gothic UI", "Yu Gothic", "游ゴシック", "IPAexGothic", "IPAPGothic"),
    *("TakaoPGothic", "VL PGothic", "MS PGothic"),
)

#: The width of a text of height 1, given whether it is bold.
Measure = Callable[[str, bool], float]

#: Left, top, right and bottom.
Box = tuple[float, float, float, float]
Points = Union[np.ndarray, Sequence[Union[np.ndarray, Sequence[float]]]]


def estimate(text: str, bold: bool = False) -> float:
    """A ``Measure`` that needs no font, and errs on the wide side."""
    wide = sum(unicodedata.east_asian_width(letter) in "WF" for letter in text)
    return wide + (len(text) - wide) * (0.66 if bold else 0.6)


@dataclass(frozen=True)
class Pen:
    """``dashes`` are lengths of ink and of gap in turn."""

    colour: str = INK
    width: float = 0.2
    dashes: tuple[float, ...] = ()


@dataclass(frozen=True, eq=False)
class Path:
    """An (n, 2) line. With a ``fill`` it is closed."""

    points: np.ndarray
    pen: Pen | None
    fill: str | None = None


@dataclass(frozen=True)
class Text:
    """One line of plain text. ``y`` is the middle of its letters."""

    x: float
    y: float
    text: str
    size: float = TEXT_SIZE
    colour: str = INK
    anchor: Literal["start", "middle", "end"] = "start"
    bold: bool = False

    @property
    def baseline(self) -> float:
        return self.y + 0.36 * self.size


@dataclass(eq=False)
class Drawing:
    """Items in the order in which they are painted. All of them lie inside its size."""

    width: float
    height: float
    measure: Measure = estimate
    items: list[Path | Text] = field(default_factory=list)
    _taken: list[Box] = field(default_factory=list)
    #: The ``Axes`` of a section, by which a place on the drawing can be read.
    axes: Any = None

    @property
    def texts(self) -> list[Text]:
        return [item for item in self.items if isinstance(item, Text)]

    def line(self, points: Points, pen: Pen) -> None:
        """A line, broken at any point that is NaN."""
        points = np.asarray(points, dtype=float).reshape(-1, 2)
        self.items += [Path(run, pen) for run in unbroken(points)]

    def area(self, points: Points, fill: str, pen: Pen | None = None) -> None:
        self.items.append(Path(np.asarray(points, dtype=float), pen, fill))

    def rectangle(self, box: Box, fill: str, pen: Pen | None = None) -> None:
        left, top, right, bottom = box
        self.area([(left, top), (right, top), (right, bottom), (left, bottom)], fill, pen)

    def dot(self, x: float, y: float, radius: float, fill: str, pen: Pen | None = None) -> None:
        turn = np.linspace(0, 2 * math.pi, 20, endpoint=False)
        self.area(np.column_stack([np.cos(turn), np.sin(turn)]) * radius + (x, y), fill, pen)

    def write(self, text: Text) -> None:
        """Text that later labels keep clear of."""
        if text.text:
            self.items.append(text)
            self._taken.append(self.box_of(text))

    def reserve(self, box: Box) -> None:
        """Keep later labels out of a box."""
        self._taken.append(box)

    def label(
        self,
        text: Text,
        shifts: Iterable[tuple[float, float]] = ((0.0, 0.0),),
        within: Box | None = None,
        fill: str | None = None,
        pen: Pen | None = None,
    ) -> Box | None:
        """Write at the first shift that is clear of other text, if any is, and give the box."""
        left, top, right, bottom = within or (0.0, 0.0, self.width, self.height)
        pad = 0.6 if pen else 0.2
        x0, y0, x1, y1 = self.box_of(text)
        for dx, dy in shifts:
            box = (x0 + dx - pad, y0 + dy - pad / 2, x1 + dx + pad, y1 + dy + pad / 2)
            inside = left <= box[0] and top <= box[1] and box[2] <= right and box[3] <= bottom
            if inside and not any(overlap(box, other) for other in self._taken):
                if fill:
                    self.rectangle(box, fill, pen)
                self.items.append(replace(text, x=text.x + dx, y=text.y + dy))
                self._taken.append(box)
                return box
        return None

    def width_of(self, text: str, size: float = TEXT_SIZE, bold: bool = False) -> float:
        return self.measure(text, bold) * size

    def box_of(self, text: Text) -> Box:
        width = self.width_of(text.text, text.size, text.bold)
        left = text.x - width * {"start": 0.0, "middle": 0.5, "end": 1.0}[text.anchor]
        return left, text.y - 0.6 * text.size, left + width, text.y + 0.6 * text.size


def overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def unbroken(points: np.ndarray) -> list[np.ndarray]:
    """The stretches of a line, of two points or more, between its NaNs."""
    known = np.concatenate([[False], np.isfinite(points).all(axis=1), [False]])
    edges = np.flatnonzero(known[1:] != known[:-1]).reshape(-1, 2)
    return [points[start:end] for start, end in edges if end - start > 1]
