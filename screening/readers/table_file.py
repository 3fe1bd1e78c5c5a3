"""Rows and cells from a table as people save it: CSV with any usual separator, or xlsx."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Callable, NamedTuple

from ..errors import InputError
from ..i18n import tr
from ..parameters.parsing import fault, parse_number
from .archive import ZIP_SIGNATURE
from .decoding import MEGABYTE, FilePath, decode, read_bytes
from .xlsx import Cell, Rows, read_workbook

MAX_TABLE_BYTES = 100 * MEGABYTE
MAX_ROWS = 2_000_000

#: In order of preference: a table with semicolons may have a comma in every row too.
_SEPARATORS = "\t;|,，"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_COMMENT = re.compile(r"(?i)#(?! ?\d+$)(\s|#|$)|※|注[\d\s:：)）]|notes?:|(total|合計|小計)$")
#: A number that can only have a decimal comma, or only a decimal point.
_DECIMAL = re.compile(r"(?![+-]?[1-9]\d{0,2}[.,]\d{3}$)[+-]?\d*([.,])\d+([eE][+-]?\d+)?")


class Row(NamedTuple):
    """``number`` is the line or row that the user sees. Text is trimmed."""

    number: int
    cells: tuple[Cell, ...]

    def cell(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]

    @property
    def is_comment(self) -> bool:
        """Whether it is a total, or starts with "# " or a note mark. A name such as #1 is not."""
        first = self.filled[0]
        return isinstance(first, str) and _COMMENT.match(first) is not None


@dataclass(frozen=True)
class Table:
    """Every row that is not blank. ``decimal`` is a comma where its numbers show that."""

    name: str
    rows: tuple[Row, ...]
    separator: str = ""
    decimal: str = ""

    def where(self, row: Row, heading: str = "") -> str:
        """The place of a row or cell, to start a message."""
        place = tr("{name}, row {row}").format(name=self.name, row=row.number)
        return f"{place}, {heading}" if heading else place

    def number(self, row: Row, column: int | None, heading: str = "") -> float | None:
        try:
            return parse_number(row.cell(column), decimal=self.decimal)
        except InputError as error:
            raise fault(self.where(row, heading), str(error)) from error


def read_table(path: FilePath, wanted: Callable[[Table], bool] | None = None) -> Table:
    """The table in a file. Of a workbook, it is the one visible sheet that is ``wanted``."""
    return parse_table(read_bytes(path, MAX_TABLE_BYTES), Path(path).name, wanted)


def parse_table(data: bytes, name: str, wanted: Callable[[Table], bool] | None = None) -> Table:
    """As ``read_table``, from bytes. ``name`` is the file, for messages."""
    if data.startswith(_OLD_EXCEL):
        message = tr("This is an xls or a locked workbook. Save it as xlsx or CSV, unlocked.")
        raise fault(name, message)
    if data.startswith(ZIP_SIGNATURE):
        sheets = read_workbook(data, name)
        tables = [_table(f"{name} [{sheet}]", rows) for sheet, rows in sheets.items()]
    else:
        tables = [_from_text(decode(data, name), name)]
    tables = [table for table in tables if table.rows]
    if not tables:
        raise fault(name, tr("The file is empty. Check that it is the right one, and saved."))
    if len(tables) == 1:
        return tables[0]
    fitting = list(filter(wanted, tables))
    if len(fitting) > 1:
        message = tr("More than one sheet could be meant: {names}. Hide or delete the others.")
        raise fault(name, message.format(names=", ".join(table.name for table in fitting)))
    return (fitting or tables)[0]


def _table(name: str, numbered: Rows, separator: str = "") -> Table:
    rows = tuple(Row(number, cells) for number, cells in numbered if cells.count("") < len(cells))
    if len(rows) > MAX_ROWS:
        raise fault(name, tr("It has more than {limit} rows. Split it.").format(limit=MAX_ROWS))
    texts = (cell for row in rows for cell in row.cells if isinstance(cell, str))
    marks = {found[1] for found in map(_DECIMAL.fullmatch, islice(texts, 100_000)) if found}
    return Table(name, rows, separator, "," if marks == {","} else "")


def _from_text(text: str, name: str) -> Table:
    if re.match(r"\s*(\{|<[?!h])", text):
        raise fault(name, tr("This is JSON, XML or HTML, not a table. Save it as CSV or xlsx."))
    declared = re.match(r'"?sep=(.)"?\n', text)
    if declared:
        text = text[declared.end() - 1 :]
    separator = declared[1] if declared else _separator(text)
    rows = (row for row in _split(text, separator, name) if any(row[1]))
    return _table(name, list(islice(rows, MAX_ROWS + 1)), separator)


def _separator(text: str) -> str:
    """The separator that most lines have, or a space for columns that are only aligned."""
    lines = (line for line in io.StringIO(text) if line.strip() and not line.startswith("#"))
    sample = [re.sub(r'"[^"]*"', "_", line).strip(" \n") for line in islice(lines, 500)]
    # Tabs that only pad another separator, or the ends of a line, separate nothing.
    sample = [re.sub(r"\t*([;|,])\t+|\t+([;|,])", r"\1\2", line).strip("\t") for line in sample]
    counts = {mark: sum(mark in line for line in sample) for mark in _SEPARATORS}
    most = max(counts.values())
    if most <= sum(" " in line for line in sample) / 4:
        return " "
    return next(mark for mark, count in counts.items() if count >= 0.7 * most)


def _split(text: str, separator: str, name: str) -> Iterator[tuple[int, tuple[Cell, ...]]]:
    if separator == " ":
        for number, line in enumerate(io.StringIO(text), 1):
            # A unit in brackets stays with its heading.
            yield number, tuple(re.split(r"\s+(?![\s(\[（])", line.strip()))
        return
    text = re.sub(rf'" +(?={re.escape(separator)}|\n|$)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    start = 1
    try:
        for cells in reader:
            yield start, tuple(cell.strip() for cell in cells)
            start = reader.line_num + 1
    except csv.Error as error:
        message = tr("Row {row} cannot be split into cells ({reason}). Check its quotation marks.")
        raise fault(name, message.format(row=start, reason=error)) from error
