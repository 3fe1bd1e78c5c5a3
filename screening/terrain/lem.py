"""LEM grids: rows of heights in tenths of a metre, with a CSV header of the same name."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..parameters.parsing import fault, normalise
from ..readers.archive import damaged
from ..readers.decoding import MEGABYTE
from ..readers.gsi import WATER, Tile
from ..readers.table_file import parse_table
from .members import Member, Store
from .plane_zones import ZONES, sheet_of, zone_crs
from .tile_set import check_cells

#: A row starts with its number, which ends at this character. Each height then has so many.
LEAD, DIGITS = 10, 5
#: The values for water, and for cells outside the survey.
WATER_CODE, OUTSIDE_CODE = -9999, -1111

_COUNTS = ("東西方向の点数", "南北方向の点数")
_SPACINGS = ("東西方向のデータ間隔", "南北方向のデータ間隔")
#: West, south, east and north. As in Japanese surveying, X runs north.
_CORNERS = ("区画左下Y座標", "区画左下X座標", "区画右上Y座標", "区画右上X座標")
_ZONE, _YEAR = "平面直角座標系番号", "測量年"


def read_header(store: Store, grid: Member, header: Member) -> Tile:
    table = parse_table(store.read(header, MEGABYTE), header.name)
    rows = {_key(row.filled[0]): row for row in table.rows if len(row.filled) > 1}

    def number(item: str, is_needed: bool = True) -> float:
        row = rows.get(_key(item))
        value = None if row is None else table.number(row, row.cells.index(row.filled[1]), item)
        if value is None and is_needed:
            message = tr("This LEM header lacks {item}. Use the CSV file that came with the grid.")
            raise fault(header.name, message.format(item=item))
        return value or 0.0

    counts, spacings = (np.array([number(item) for item in pair]) for pair in (_COUNTS, _SPACINGS))
    corners = np.array([number(item) for item in _CORNERS])
    # Corners are in centimetres, though some programs write metres.
    spans = corners[2:] - corners[:2]
    scales = [s for s in (0.01, 1.0) if np.allclose(s * spans, counts * spacings, 0, 0.011)]
    if not scales or min(*counts, *spacings) <= 0 or (counts % 1).any():
        raise damaged(header.name, tr("its corners do not fit its number of cells"))
    west, _, _, north = (scales[0] * corners).tolist()
    width, height = map(int, counts)
    check_cells(width, height, grid.name)
    sheet = sheet_of(grid.leaf.name)
    zone = int(number(_ZONE, False)) or (sheet[0] if sheet else 0)
    year = str(rows[_key(_YEAR)].filled[1]) if _key(_YEAR) in rows else ""
    geotransform = (west, float(spacings[0]), 0.0, north, 0.0, -float(spacings[1]))
    crs = zone_crs(zone) if zone in ZONES else ""
    return Tile(grid.name, "", geotransform, width, height, "A", year, crs)


def _key(item: object) -> str:
    return normalise(item).replace(" ", "").replace("の", "")


def read_levels(grid: Member, tile: Tile, store: Store) -> np.ndarray:
    """North row first, in m. Rows that hold no ground may be left out of the file."""
    levels = np.full((tile.height, tile.width), np.nan, np.float32)
    length = LEAD + DIGITS * tile.width
    row = 0
    with store.text(grid) as file:
        for number, line in enumerate(iter(lambda: file.readline(length + 100), ""), 1):
            record = line.rstrip("\x1a \t\r\n")
            if not record:
                continue
            try:
                row = int(record[LEAD - 4 : LEAD])
                values = np.frombuffer(record[LEAD:].encode("ascii"), f"S{DIGITS}").astype(int)
            except ValueError:
                raise _bad_line(tile, number) from None
            if len(values) != tile.width or not 1 <= row <= tile.height:
                raise _bad_line(tile, number)
            is_code = [values == WATER_CODE, values == OUTSIDE_CODE]
            levels[row - 1] = np.select(is_code, [WATER, np.nan], values / 10)
    if not row:
        raise _bad_line(tile, 1)
    return levels


def _bad_line(tile: Tile, number: int) -> InputError:
    reason = tr("line {line} is not a numbered row of {count} heights")
    return damaged(tile.name, reason.format(line=number, count=tile.width))
