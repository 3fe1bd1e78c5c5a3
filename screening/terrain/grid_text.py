"""Grid text: a line for each cell, as ``id,x,y,z,flag`` or without the id or the flag.

A file may have tens of millions of lines, so it is read in blocks: once to find its grid, and
again for its heights.
"""

from __future__ import annotations

import io
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..parameters.parsing import fault, looks_numeric
from ..readers.gsi import WATER, Tile
from .members import Member, Store
from .plane_zones import sheet_of, zone_crs
from .tile_set import check_cells

#: Characters read at once, and the most lines of titles and headings before the numbers.
BLOCK, MOST_HEADINGS = 2**21, 10
#: A point may lie this share of a cell from its centre.
OFF_CENTRE = 0.1
#: With more cells than this for each point, the points are scattered and form no grid.
SPARSEST = 500
#: The flag or the height of water. The other flags are 1, and 0 where a height is interpolated.
WATER_CODE = -9999

_NUMBERS = re.compile(r"\s*(?:[-+]?\.?\d[\d.]*(?:[eE][-+]?\d+)?(?:\s+|$)){3,7}")


class NotAGrid(InputError):
    """Points that are scattered, such as a point cloud or a survey."""


@dataclass(frozen=True)
class TextGrid:
    """The first cell centre, spacing and count along each coordinate, in the order of the file.

    ``column`` is where the coordinates start. ``scan`` says which of them is the easting, if the
    lines run as is usual: along rows from west to east.
    """

    member: Member
    column: int
    starts: tuple[float, ...]
    spacings: tuple[float, ...]
    counts: tuple[int, ...]
    scan: int | None

    def bounds(self, east: int) -> tuple[float, ...]:
        """West, south, east and north, if that coordinate is the easting."""
        low = np.subtract(self.starts, np.divide(self.spacings, 2))
        high = low + np.multiply(self.spacings, self.counts)
        return tuple(float(edge[axis]) for edge in (low, high) for axis in (east, 1 - east))

    def fits_sheet(self, east: int) -> bool:
        """Whether it then lies on the map sheet after which it is named."""
        sheet = sheet_of(self.member.leaf.name)
        if sheet is None:
            return False
        middle = np.reshape(self.bounds(east), (2, 2)).mean(axis=0)
        return bool((middle > sheet[1][:2]).all() and (middle < sheet[1][2:]).all())

    def tile(self, east: int) -> Tile:
        west, _, _, north = self.bounds(east)
        geotransform = (west, self.spacings[east], 0.0, north, 0.0, -self.spacings[1 - east])
        sheet = sheet_of(self.member.leaf.name)
        crs = zone_crs(sheet[0]) if sheet and self.fits_sheet(east) else ""
        size = self.counts[east], self.counts[1 - east]
        return Tile(self.member.name, "", geotransform, *size, "A", "", crs)


def _spaced(text: str) -> str:
    """With spaces between the numbers. Beside semicolons or tabs, a comma is a decimal mark."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("−", "-")
    if re.search(r"\d[\"\s]*[;\t][\"\s]*-?\d+,\d+[\"\s]*[;\t]", text[:2000]):
        text = text.replace(",", ".")
    for mark in ',;"|\x1a':
        text = text.replace(mark, " ")
    return text


def is_grid_text(store: Store, member: Member) -> bool:
    """Whether it starts as lines of three to seven numbers, and not as an ASCII raster."""
    with store.text(member) as file:
        start = file.read(4096)
    lines = [line for line in _spaced(start).splitlines() if line.strip()][: MOST_HEADINGS + 4]
    is_raster = re.match(r"\s*(ncols|north:|dsaa)", start, re.IGNORECASE)
    return not is_raster and sum(bool(_NUMBERS.fullmatch(line)) for line in lines) >= 4


def _blocks(store: Store, member: Member) -> Iterator[np.ndarray]:
    """The numbers, a row for each line. Headings of x, y and z put them in the usual order."""
    done = columns = 0
    heading: list[str] = []
    with store.text(member) as file:
        while text := file.read(BLOCK):
            text = _spaced(text + file.readline(BLOCK))
            while not columns and text:
                line, _, rest = text.partition("\n")
                if _NUMBERS.fullmatch(line):
                    columns = len(line.split())
                elif 2 * sum(map(looks_numeric, line.split())) > max(len(line.split()), 4):
                    raise _bad_line(member, line, done, len(line.split()))
                else:
                    text, done, heading = rest, done + 1, line.lower().split() or heading
            if not text.strip():
                continue
            try:
                values = np.loadtxt(io.StringIO(text), ndmin=2)
            except ValueError:
                raise _bad_line(member, text, done, columns) from None
            if values.shape[1] != columns:
                raise _bad_line(member, text, done, columns)
            done += text.count("\n")
            if len(heading) == columns and {"x", "y", "z"} <= set(heading):
                named = [heading.index(name) for name in ("x", "y", "z", "flag") if name in heading]
                values = values if named[:3] == [1, 2, 3] else values[:, named]
            yield values


def _bad_line(member: Member, text: str, done: int, columns: int) -> InputError:
    bad = (
        number
        for number, line in enumerate(text.split("\n"), done + 1)
        if line.strip() and not (_NUMBERS.fullmatch(line) and len(line.split()) == columns)
    )
    message = tr(
        "Line {line} does not hold {count} plain numbers, as each line must. Mend or delete it, "
        "or download the file again."
    )
    return fault(member.name, message.format(line=next(bad, done + 1), count=columns))


def find_grid(store: Store, member: Member, poll: Callable[[], None]) -> TextGrid:
    """Raises NotAGrid for scattered points. ``poll`` is called after each block."""
    column, scan, points = 0, None, 0
    seen = [np.empty(0), np.empty(0)]
    axes: list[tuple[float, float, int]] = []
    for values in _blocks(store, member):
        if not points:
            first = values[:, 0]
            has_id = values.shape[1] > 3 and len(np.unique(first)) == len(first)
            column = int(values.shape[1] == 5 or (has_id and not (first % 1).any()))
            scan = _scan(values[:, column : column + 2])
        points += len(values)
        seen = [np.union1d(old, values[:, column + axis]) for axis, old in enumerate(seen)]
        axes = [_axis(coordinates, member) for coordinates in seen]
        if axes[0][2] * axes[1][2] > SPARSEST * points:
            raise _scattered(member)
        check_cells(axes[0][2], axes[1][2], member.name)
        poll()
    if not axes or max(count for _, _, count in axes) < 2:
        raise _scattered(member)
    starts, spacings, counts = zip(*axes)
    # The corner of a survey may be a tile of one row.
    spacings = tuple(spacing or max(spacings) for spacing in spacings)
    return TextGrid(member, column, starts, spacings, counts, scan)


def _axis(coordinates: np.ndarray, member: Member) -> tuple[float, float, int]:
    """The first of some sorted coordinates, their spacing, and the number of cells they span."""
    if not np.isfinite(coordinates).all():
        raise _scattered(member)
    if len(coordinates) < 2:
        return float(coordinates[0]), 0.0, 1
    gaps = np.diff(coordinates)
    cells = np.append(0, np.cumsum(np.round(gaps / np.median(gaps[gaps < 1.5 * gaps.min()]))))
    spacing = (coordinates[-1] - coordinates[0]) / cells[-1]
    if np.abs((coordinates - coordinates[0]) / spacing - cells).max() > OFF_CENTRE:
        raise _scattered(member)
    return float(coordinates[0]), float(f"{spacing:.10g}"), int(cells[-1]) + 1


def _scan(points: np.ndarray) -> int | None:
    """Second, only if the rows also run from north to south: columns from the west look alike."""
    steps = np.diff(points, axis=0)
    if not len(steps):
        return None
    along = [((steps[:, axis] > 0) & (steps[:, 1 - axis] == 0)).mean() > 0.5 for axis in (0, 1)]
    return 0 if along[0] else 1 if along[1] and (steps[:, 0] <= 0).all() else None


def _scattered(member: Member) -> NotAGrid:
    message = tr(
        "{name} holds scattered points, such as a point cloud (_org, _grd), and no regular grid. "
        "Use the grid of the same survey (such as _1g.txt or .lem), or interpolate the ground "
        "points into a GeoTIFF first."
    )
    return NotAGrid(message.format(name=member.name))


def read_levels(grid: TextGrid, east: int, store: Store) -> np.ndarray:
    """North row first, with NaN where the file has no line."""
    levels = np.full((grid.counts[1 - east], grid.counts[east]), np.nan, np.float32)
    is_given = np.zeros(levels.shape, dtype=bool)
    for values in _blocks(store, grid.member):
        values = values[:, grid.column :]
        cells = np.round((values[:, :2] - grid.starts) / grid.spacings).astype(int)
        place = levels.shape[0] - 1 - cells[:, 1 - east], cells[:, east]
        heights = np.where((values[:, 2:4] == WATER_CODE).any(axis=1), WATER, values[:, 2])
        heights = heights.astype(np.float32)
        before = np.where(is_given[place], levels[place], heights)
        levels[place], is_given[place] = heights, True
        clash = np.isfinite(heights) & ((before != heights) | (levels[place] != heights))
        if clash.any():
            message = tr("The point {x:.2f}, {y:.2f} has two heights. Keep only the ground's.")
            x, y = values[clash.argmax(), :2]
            raise fault(grid.member.name, message.format(x=x, y=y))
    return levels
