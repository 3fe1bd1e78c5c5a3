"""An earthquake record: a column of times and a column of accelerations."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ..i18n import tr
from ..parameters.parsing import fault, looks_numeric, normalise
from ..section import Accelerogram
from .decoding import FilePath
from .table_file import Row, Table, read_table

GRAVITY = 9.80665
#: In g. Outside this range the unit is wrong: the greatest peak on record is about 4 g.
PEAKS = (0.01, 5.0)
#: In s. A longer step cannot follow the shaking.
MAX_TIME_STEP = 0.05
MIN_SAMPLES = 10
MAX_SAMPLES = 500_000

_PER_SECOND_SQUARED = r"/s(ec)?(\^?2|/s(ec)?)"
#: The size of each unit in g, by how it is written.
_UNITS = {
    rf"gals?|ガル|cm{_PER_SECOND_SQUARED}": 0.01 / GRAVITY,
    rf"m{_PER_SECOND_SQUARED}": 1 / GRAVITY,
    r"(?<!%)(?<!% )g(['’]?s)?": 1.0,
}
_TIME = re.compile(r"^[# ]*(time|t(?![a-z])|sec)|時間|時刻")
_MILLISECONDS = re.compile(r"(?<![a-z])(ms|msec)(?![a-z])|ミリ秒")


def read_accelerogram(path: FilePath) -> Accelerogram:
    """The record in g, at equal steps. Its unit must be named above the numbers."""
    table = read_table(path, lambda sheet: sum(map(_is_data, sheet.rows[:200])) >= MIN_SAMPLES)
    first = _start(table)
    above = table.rows[:first]
    rows = [row for row in table.rows[first:] if not row.is_comment]
    if not MIN_SAMPLES <= len(rows) <= MAX_SAMPLES:
        message = tr(
            "It has {count} rows with two plain numbers. A record needs {low} to {high}, each "
            "with a time and an acceleration."
        )
        raise fault(table.name, message.format(count=len(rows), low=MIN_SAMPLES, high=MAX_SAMPLES))
    columns = _columns(table, rows)
    times, values = np.array([_pair(table, row, columns) for row in rows]).T
    headings = [normalise(above[-1].cell(column)) if above else "" for column in columns]
    if _TIME.search(headings[1]) and not _TIME.search(headings[0]):
        times, values = values, times
    if any(_MILLISECONDS.search(heading) for heading in headings):
        times = times / 1000
    values = values * _unit(above, table.name)
    peak = float(np.abs(values).max())
    if not PEAKS[0] <= peak <= PEAKS[1]:
        message = tr(
            "The peak is {peak:.3g} g, outside the plausible {low:g} to {high:g} g. "
            "Check the unit in the header."
        )
        raise fault(table.name, message.format(peak=peak, low=PEAKS[0], high=PEAKS[1]))
    _check_times(table, rows, times)
    return Accelerogram(Path(path).stem, *_at_equal_steps(times, values))


def _numeric_columns(row: Row) -> list[int]:
    return [i for i, cell in enumerate(row.cells) if looks_numeric(cell)]


def _is_data(row: Row) -> bool:
    return not row.is_comment and len(_numeric_columns(row)) > 1


def _start(table: Table) -> int:
    """The position of the first row of data, even if one of its two numbers is faulty."""
    runs = (table.rows[i : i + 2] for i in range(len(table.rows)))
    for position, run in enumerate(runs):
        if _numeric_columns(run[0]) and not run[0].is_comment and _is_data(run[-1]):
            return position
    return len(table.rows)


def _columns(table: Table, rows: list[Row]) -> list[int]:
    """The two columns of numbers. Columns of text beside them are notes."""
    columns = sorted({column for row in rows[:MIN_SAMPLES] for column in _numeric_columns(row)})
    if len(columns) != 2:
        message = tr(
            "It has {count} columns of numbers. Keep two: the time, and one horizontal component."
        )
        raise fault(table.name, message.format(count=len(columns)))
    return columns


def _pair(table: Table, row: Row, columns: list[int]) -> list[float | None]:
    pair = [table.number(row, column) for column in columns]
    if None in pair:
        raise fault(table.where(row), tr("The cell is empty. Fill it in, or delete the row."))
    return pair


def _unit(above: tuple[Row, ...], name: str) -> float:
    """The unit, in g, that the nearest line above the numbers names."""
    for row in reversed(above):
        text = " ".join(map(normalise, row.filled))
        # A figure such as "peak 0.6 g" says nothing of the column.
        text = re.sub(r"(?<![a-z^\d])\d[\d.,]* ?[a-z][a-z/^\d]*", "", text)
        sizes = [
            size
            for unit, size in _UNITS.items()
            if re.search(rf"(?<![a-z\d/-])({unit})(?![a-z\d/-])", text)
        ]
        if len(sizes) == 1:
            return sizes[0]
        if sizes or re.search(r"(acc[a-z.]*|加速度) ?[(\[]", text):
            break
    message = tr(
        "The header does not name one unit of acceleration: g, gal or m/s². Put a line such as "
        "“time (s), acceleration (gal)” just above the numbers."
    )
    raise fault(name, message)


def _check_times(table: Table, rows: list[Row], times: np.ndarray) -> None:
    steps = np.diff(times)
    wrong = np.flatnonzero((steps <= 0) | (steps > MAX_TIME_STEP * 1.001))
    if wrong.size:
        message = tr(
            "The time moves by {step:g} s. It must rise by at most {limit:g} s a row. Check that "
            "it is in seconds, and that no rows are missing or repeated."
        )
        text = message.format(step=steps[wrong[0]], limit=MAX_TIME_STEP)
        raise fault(table.where(rows[wrong[0] + 1]), text)


def _at_equal_steps(times: np.ndarray, values: np.ndarray) -> tuple[float, np.ndarray]:
    even, step = np.linspace(times[0], times[-1], len(times), retstep=True)
    # Times that were only rounded for printing stay this close; a missing row does not.
    if np.abs(times - even).max() <= 0.2 * step:
        return float(step), values
    count = min(round((times[-1] - times[0]) / np.diff(times).min()) + 1, MAX_SAMPLES)
    even, step = np.linspace(times[0], times[-1], count, retstep=True)
    return float(step), np.interp(even, times, values)
