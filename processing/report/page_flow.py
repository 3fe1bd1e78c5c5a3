"""Pages, and the setting of text and drawings down their columns. Lengths are mm."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Union

from ...screening.drawing.canvas import INK, Box, Drawing
from ...screening.drawing.text import wrap
from ...screening.i18n import mark
from ..painting import line_pitch, measure
from .projection import MapView

PAPERS = {
    mark("A4"): (297.0, 210.0),
    mark("A3"): (420.0, 297.0),
    mark("A4 portrait"): (210.0, 297.0),
    mark("A3 portrait"): (297.0, 420.0),
}
MARGIN, HEAD, FOOT, GUTTER = 14.0, 25.0, 16.0, 9.0
BODY, HEADING, TITLE = 3.0, 3.7, 4.6
ACCENT = "#17456e"


@dataclass(frozen=True)
class Label:
    """Lines of plain text, which can be edited in the layout."""

    box: Box
    lines: tuple[str, ...]
    size: float = BODY
    colour: str = INK
    bold: bool = False
    to_right: bool = False


@dataclass(frozen=True)
class Picture:
    """A drawing with its top left corner at a point. ``name`` is for the layout's item list."""

    left: float
    top: float
    drawing: Drawing
    name: str = ""


Item = Union[Label, Picture, MapView]


@dataclass
class Page:
    title: str
    is_continued: bool = False
    items: list[Item] = field(default_factory=list)


class Flow:
    """Fills pages from top to bottom, column by column. ``y`` is where the next item goes."""

    def __init__(self, paper: str) -> None:
        self.paper_width, self.paper_height = PAPERS[paper]
        self.bottom = self.paper_height - FOOT
        self.pages: list[Page] = []
        self._columns: list[tuple[float, float]] = []
        self._column = 0
        self.y = self._top = self._lowest = HEAD

    @property
    def left(self) -> float:
        return self._columns[self._column][0]

    @property
    def width(self) -> float:
        return self._columns[self._column][1]

    @property
    def room(self) -> float:
        return self.bottom - self.y

    @property
    def is_narrow(self) -> bool:
        """Whether the paper is too narrow for tables side by side."""
        return self.paper_width < 250

    @property
    def is_at_head(self) -> bool:
        """Whether a new column would have no more room than this one."""
        return self.y <= HEAD

    @property
    def is_in_first_column(self) -> bool:
        return self._column == 0

    def page(self, title: str) -> None:
        """Start a page of one column."""
        self.pages.append(Page(title))
        self.y = self._lowest = HEAD
        self.columns(1)

    def columns(self, *shares: float) -> None:
        """Go on below all that is on the page, in columns of these relative widths."""
        unit = (self.paper_width - 2 * MARGIN - GUTTER * (len(shares) - 1)) / sum(shares)
        self._columns = [
            (MARGIN + unit * sum(shares[:index]) + GUTTER * index, unit * share)
            for index, share in enumerate(shares)
        ]
        self._column, self.y = 0, max(self.y, self._lowest)
        self._top = self.y

    def halves(self, *shares: float) -> None:
        """Two columns where the paper has room for them, and otherwise one."""
        self.columns(*((1,) if self.is_narrow else shares or (1, 1)))

    def second_half(self) -> None:
        if len(self._columns) > 1 and self.is_in_first_column and not self.pages[-1].is_continued:
            self.next_column()

    def next_column(self) -> None:
        self._lowest = max(self.y, self._lowest)
        self._column = (self._column + 1) % len(self._columns)
        if self._column == 0:
            self.pages.append(Page(self.pages[-1].title, is_continued=True))
            self._top = self._lowest = HEAD
        self.y = self._top

    def need(self, height: float) -> None:
        """Move on to a column with this much room, or to an empty one."""
        while height > self.room + 1e-6 and not self.is_at_head:
            self.next_column()

    def add(self, item: Item) -> None:
        self.pages[-1].items.append(item)

    def canvas(self, height: float) -> Drawing:
        """An empty drawing as wide as the column."""
        return Drawing(self.width, height, measure)

    def picture(self, drawing: Drawing, name: str = "", gap: float = 3.0) -> None:
        self.need(drawing.height)
        self.add(Picture(self.left, self.y, drawing, name))
        self.y += drawing.height + gap

    def heading(self, text: str, keep: float = 22.0) -> None:
        """A heading with at least ``keep`` mm of room under it."""
        self.need(keep + 9)
        self.y += 0.0 if self.y == self._top else 2.0
        self.text(text, HEADING, ACCENT, bold=True, gap=1.2)

    def text(
        self, text: str, size: float = BODY, colour: str = INK, bold: bool = False, gap: float = 2.0
    ) -> None:
        """A paragraph. It is split between columns only if no column can hold it."""
        pitch = size * line_pitch()
        width = min(width for _, width in self._columns) - 1
        lines = wrap(text, width, size, measure, bold)
        while lines:
            self.need(len(lines) * pitch)
            count = max(int(self.room / pitch), 1)
            now, lines = tuple(lines[:count]), lines[count:]
            box = (self.left, self.y, self.left + self.width, self.y + len(now) * pitch + 0.5)
            self.add(Label(box, now, size, colour, bold))
            self.y += len(now) * pitch
        self.y += gap
