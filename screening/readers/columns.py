"""A table's header: where it is, which column is which, and in what units."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import Callable

from ..i18n import tr
from ..parameters.parsing import as_text, fault, given_twice, normalise, same_unit
from .table_file import Row, Table
from .xlsx import Cell

#: The other headings that mean each column, by the column's own name.
Spellings = Mapping[str, tuple[str, ...]]

MAX_TITLE_ROWS = 100

_DITTO = ("〃", "同上")
_UNITS = (
    r"[kcmμ]?m|ft|m?s|sec|kpa(?:/m)?|(?:kn|tf|kgf|t|g)/c?m\^?[23]|deg|°|度|gal|c?m/s\^?2"
    r"|[cm]?m/(?:s|sec|d|day)|%"
)
_BRACKETED = re.compile(r"(.*?) ?[(\[]([^()\[\]]*)[)\]]")
_SUFFIXED = re.compile(rf"(.+?)(?:_|,? )({_UNITS})")


def split_heading(heading: Cell) -> tuple[str, str]:
    """A heading's name, without case, spaces or primes, and its unit if it has one."""
    text = normalise(heading)
    found = _BRACKETED.fullmatch(text) or _SUFFIXED.fullmatch(text)
    name, unit = found.groups() if found else (text, "")
    return re.sub(r"[\s_.'’′*:-]", "", name), unit.strip()


def heading_lookup(spellings: Spellings) -> dict[str, str]:
    """Each column's name, by each heading that means it as ``split_heading`` gives it."""
    return {
        split_heading(heading)[0]: name
        for name, headings in spellings.items()
        for heading in (name, *headings)
    }


@dataclass(frozen=True)
class Columns:
    """A table under its header. ``index`` has the position of each column that was recognised."""

    table: Table
    header: Row
    headings: tuple[str, ...]
    index: Mapping[str, int]
    body: tuple[Row, ...]

    def heading(self, name: str) -> str:
        """The heading as the user typed it."""
        return self.headings[self.index[name]] if name in self.index else name

    def unit(self, name: str) -> str:
        return split_heading(self.heading(name))[1]

    def cell(self, row: Row, name: str) -> Cell:
        return row.cell(self.index.get(name))

    def number(self, row: Row, name: str) -> float | None:
        return self.table.number(row, self.index.get(name), self.heading(name))

    def require_unit(self, name: str, unit: str) -> None:
        """Refuse a column whose heading names another unit."""
        if self.unit(name) and not same_unit(self.unit(name), unit):
            message = tr("The column “{heading}” must be in {unit}. Convert it and its heading.")
            raise fault(self.table.name, message.format(heading=self.heading(name), unit=unit))

    def labels(self, rows: list[Row], name: str) -> list[str | None]:
        """A column that names groups of rows, with its gaps filled as merged cells would be.

        A gap is None where it cannot mean that: after a name that is written on every row.
        """
        cells = (as_text(self.cell(row, name)) for row in rows)
        runs = [(text, len(list(run))) for text, run in groupby(cells)]
        labels: list[str | None] = []
        for position, (text, count) in enumerate(runs):
            label: str | None = text
            if position and text in ("", *_DITTO):
                above, repeats = runs[position - 1]
                resumes = above in (following for following, _ in runs[position + 1 : position + 2])
                label = labels[-1] if text or above in _DITTO or repeats == 1 or resumes else None
            labels += [label] * count
        return labels

    def records(self) -> Iterator[Row]:
        """The rows of data. One whose cells have slipped out of their columns is an error."""
        width = len(self.header.cells)
        ragged = self.table.separator == "," and any(len(row.cells) == width for row in self.body)
        for row in self.body:
            if row.is_comment or row.cells == self.header.cells:
                continue
            beyond = row.cells[len(self.headings) :]
            if beyond.count("") < len(beyond) or (ragged and len(row.cells) > width):
                message = tr(
                    "The row has more cells than the header. Give every column a heading, and "
                    "look for a comma inside a number or a name."
                )
                raise fault(self.table.where(row), message)
            yield row


def find_columns(
    table: Table, spellings: Spellings, enough: Callable[[set[str]], bool]
) -> Columns | None:
    """The columns under the first row that names ``enough`` of them. Titles above are skipped."""
    lookup = heading_lookup(spellings)
    for position, row in enumerate(table.rows[:MAX_TITLE_ROWS]):
        headings = [as_text(cell) for cell in row.cells]
        headings[0] = headings[0].removeprefix("# ")
        names = [lookup.get(split_heading(heading)[0]) for heading in headings]
        if not enough({name for name in names if name}):
            continue
        index: dict[str, int] = {}
        for column, name in enumerate(names):
            if name in index:
                raise given_twice(table.name, headings[index[name]], headings[column], name)
            if name:
                index[name] = column
        while not headings[-1]:
            headings.pop()
        body = table.rows[position + 1 :]
        if body and all(map(_is_unit, body[0].filled)):
            headings = [_with_unit(text, body[0].cell(i)) for i, text in enumerate(headings)]
            body = body[1:]
        return Columns(table, row, tuple(headings), index, body)
    return None


def _is_unit(cell: Cell) -> bool:
    return re.fullmatch(rf"[(\[].*[)\]]|-|回|{_UNITS}", normalise(cell)) is not None


def _with_unit(heading: str, unit: Cell) -> str:
    bare = normalise(unit).strip("()[]-")
    return f"{heading} ({bare})" if bare else heading
