"""An earthquake record: a table of times and accelerations, or a K-NET or PEER file."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..parameters.parsing import fault, looks_numeric, normalise
from ..section import Accelerogram
from .decoding import FilePath, decode, read_bytes
from .table_file import MAX_TABLE_BYTES, Row, Table, parse_table

GRAVITY = 9.80665
#: In g. Outside this range the unit is wrong: the greatest peak on record is about 4 g.
PEAKS = (0.01, 5.0)
#: In s. A longer step cannot follow the shaking.
MAX_TIME_STEP = 0.05
MIN_SAMPLES = 10
MAX_SAMPLES = 500_000
#: A mean is an offset from this size, in g, in a record of this length, in s, that crosses it
#: this often.
LEAST_OFFSET, SHORTEST_RECORD, LEAST_CROSSINGS = 1e-4, 2.0, 10

_PER_SECOND_SQUARED = r"/s(ec)?(\^?2|/s(ec)?)"
#: The size of each unit in g, by how it is written.
_UNITS = {
    rf"gals?|ガル|cm{_PER_SECOND_SQUARED}": 0.01 / GRAVITY,
    rf"m{_PER_SECOND_SQUARED}": 1 / GRAVITY,
    r"(?<!%)(?<!% )g(['’]?s)?": 1.0,
}
_TIME = re.compile(r"^[# ]*(time|t(?![a-z])|sec)|時間|時刻")
_MILLISECONDS = re.compile(r"(?<![a-z])(ms|msec)(?![a-z])|ミリ秒")

_NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_KNET_START = re.compile(r"\s*Origin Time\s")
#: KiK-net numbers its components: 1 to 3 in the borehole, and 4 to 6 at the surface.
_KNET_VERTICAL = re.compile(r"(?m)^Dir\.\s+(U-?D|3|6)\b")
#: The count and the step, as PEER's present and earlier files give them.
_PEER_SIZES = re.compile(
    rf"(?im)^[ \t]*(?:NPTS\s*=\s*(\d+)[ ,]*DT\s*=\s*({_NUMBER})|(\d+) +({_NUMBER}) +NPTS, *DT).*"
)
_PEER_VERTICAL = re.compile(
    r"(?im), *(\w*-)?(UP|DWN|DOWN|UD[12]?|V|VER|VERT|VERTICAL|Z|[BEH][HLN]Z) *(\(.*)?$"
)


def read_accelerogram(path: FilePath) -> Accelerogram:
    """The record in g, at equal steps and without a constant offset."""
    data, name = read_bytes(path, MAX_TABLE_BYTES), Path(path).name
    text = _text(data, name)
    if _KNET_START.match(text):
        step, values = _knet(text, name)
    elif sizes := _PEER_SIZES.search(text[:2000]):
        step, values = _peer(text, sizes, name)
    else:
        step, values = _tabulated(parse_table(data, name, _has_numbers))
    offset = _offset(step, values)
    values = values - offset
    peak = float(np.abs(values).max())
    if not PEAKS[0] <= peak <= PEAKS[1]:
        message = tr(
            "The peak is {peak:.3g} g, outside the plausible {low:g} to {high:g} g. "
            "Check the unit in the header."
        )
        raise fault(name, message.format(peak=peak, low=PEAKS[0], high=PEAKS[1]))
    return Accelerogram(Path(path).stem, step, values)


def _text(data: bytes, name: str) -> str:
    """Empty for a workbook."""
    try:
        return decode(data, name)
    except InputError:
        return ""


def _offset(step: float, values: np.ndarray) -> float:
    """The level about which a record shakes. The ground ends at rest, so its true mean is 0.

    Made-up pulses have a mean too, but they rest at 0 or cross that mean only a few times.
    """
    mean = float(values.mean())
    crossings = np.count_nonzero(np.diff(values > mean))
    is_record = step * len(values) >= SHORTEST_RECORD and crossings >= LEAST_CROSSINGS
    return mean if is_record and abs(mean) >= LEAST_OFFSET and np.median(values) else 0.0


def _knet(text: str, name: str) -> tuple[float, np.ndarray]:
    """K-NET's and KiK-net's ASCII format: a header, then counts that include an offset."""
    header, _, rest = text.partition("\nMemo.")
    rate = re.search(rf"Sampling Freq\(Hz\)\s+({_NUMBER})", header)
    duration = re.search(rf"Duration Time\(s\)\s+({_NUMBER})", header)
    scale = re.search(rf"Scale Factor\s+({_NUMBER})\(gal\)/({_NUMBER})", header)
    if not (rest and rate and duration and scale and float(rate[1]) and float(scale[2])):
        raise _damaged(name, "K-NET")
    if _KNET_VERTICAL.search(header):
        raise _vertical(name)
    step = 1 / float(rate[1])
    # The duration is in whole seconds.
    counts = _samples(rest.partition("\n")[2], (float(duration[1]) - 1) / step, step, name, "K-NET")
    return step, (counts - counts.mean()) * float(scale[1]) / float(scale[2]) * 0.01 / GRAVITY


def _peer(text: str, sizes: re.Match[str], name: str) -> tuple[float, np.ndarray]:
    """PEER's AT2 format: three lines of titles, the count and the step, then values in g."""
    titles = text[: sizes.start()]
    if not re.search(r"(?i)acceleration.* units of g\b", titles):
        message = tr("This PEER file does not hold accelerations in g. Choose the AT2 file.")
        raise fault(name, message)
    if _PEER_VERTICAL.search(titles):
        raise _vertical(name)
    count, step = int(sizes[1] or sizes[3]), float(sizes[2] or sizes[4])
    return step, _samples(text[sizes.end() :], count, step, name, "PEER")[:count]


def _samples(text: str, least: float, step: float, name: str, layout: str) -> np.ndarray:
    """Numbers in rows of any length. In fixed columns, a minus sign may be all that parts them."""
    words = re.sub(r"(?<=\d)-", " -", text).split()
    is_whole = max(least, MIN_SAMPLES) <= len(words) <= MAX_SAMPLES and least > 0
    if not is_whole or not all(re.fullmatch(_NUMBER, word) for word in words):
        raise _damaged(name, layout)
    if not 0 < step <= MAX_TIME_STEP:
        raise _damaged(name, layout)
    return np.array(words, dtype=float)


def _damaged(name: str, layout: str) -> InputError:
    message = tr("This {layout} record is cut short or was altered. Download it again.")
    return fault(name, message.format(layout=layout))


def _vertical(name: str) -> InputError:
    return fault(name, tr("This is the vertical component. Choose a horizontal one."))


def _has_numbers(sheet: Table) -> bool:
    return sum(map(_is_data, sheet.rows[:200])) >= MIN_SAMPLES


def _tabulated(table: Table) -> tuple[float, np.ndarray]:
    """A column of times and one of accelerations, whose unit is named above the numbers."""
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
    _check_times(table, rows, times)
    return _at_equal_steps(times, values)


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
