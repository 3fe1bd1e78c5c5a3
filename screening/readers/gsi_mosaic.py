"""Where tiles go in one raster, and which of them wins where they overlap."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import SILENT, Feedback, InputError
from ..i18n import tr
from .gsi import Tile

MAX_CELLS = 20_000_000_000
#: Of latitude, near enough to name a cell size.
_METRES_PER_DEGREE = 111_000
#: A smaller cell size is in degrees.
_LARGEST_DEGREES = 0.01


@dataclass(frozen=True)
class Mosaic:
    """``places`` holds an index into the tiles, a column and a row, in the order to write them."""

    crs: str
    geotransform: tuple[float, ...]
    width: int
    height: int
    places: tuple[tuple[int, int, int], ...]


def plan_mosaic(tiles: Sequence[Tile], feedback: Feedback = SILENT) -> Mosaic:
    """The raster that holds the finest tiles. The best grade, then the newest, is written last.

    Coarser tiles are left out. Resampled, they would pass for fine ones, and screening could no
    longer flag the slopes that they flatten.
    """
    finest = min(tiles, key=lambda tile: tile.geotransform[1])
    kept = {index: tile for index, tile in enumerate(tiles) if _same_cells(tile, finest)}
    if len(kept) < len(tiles):
        message = tr(
            "{count} tiles are coarser than the finest ({size:.2g} m cells) and were left out, "
            "so that they cannot pass for fine ones. Import and screen them separately."
        )
        size = -finest.geotransform[5]
        size *= _METRES_PER_DEGREE if size < _LARGEST_DEGREES else 1
        feedback.warn(message.format(count=len(tiles) - len(kept), size=size))
    _check_datums(list(kept.values()), feedback)

    west = min(tile.geotransform[0] for tile in kept.values())
    north = max(tile.geotransform[3] for tile in kept.values())
    step_x, step_y = finest.geotransform[1], finest.geotransform[5]
    places = []
    for index, tile in kept.items():
        column, row = (
            (tile.geotransform[0] - west) / step_x,
            (tile.geotransform[3] - north) / step_y,
        )
        if max(abs(column - round(column)), abs(row - round(row))) > 0.01:
            message = tr("{name} is not on the grid of the other tiles. Import it separately.")
            raise InputError(message.format(name=tile.name))
        places.append((index, round(column), round(row)))
    width = max(column + tiles[index].width for index, column, _ in places)
    height = max(row + tiles[index].height for index, _, row in places)
    if width * height > MAX_CELLS:
        message = tr(
            "The tiles span {width} by {height} cells, more than the limit of {limit:,} cells. "
            "Import one district at a time."
        )
        raise InputError(message.format(width=width, height=height, limit=MAX_CELLS))
    places.sort(key=lambda at: (-ord(tiles[at[0]].grade), tiles[at[0]].date, at[2], at[1]))
    geotransform = (west, step_x, 0.0, north, 0.0, step_y)
    return Mosaic(finest.crs, geotransform, width, height, tuple(places))


def _same_cells(one: Tile, other: Tile) -> bool:
    return all(
        math.isclose(one.geotransform[axis], other.geotransform[axis], rel_tol=1e-6)
        for axis in (1, 5)
    )


def _check_datums(tiles: list[Tile], feedback: Feedback) -> None:
    names = sorted({tile.datum for tile in tiles if tile.datum})
    datums = ", ".join(names)
    if len({tile.crs for tile in tiles if tile.own_crs is None}) > 1:
        message = tr(
            "The tiles mix {datums}, which differ by metres in places. Import each separately."
        )
        raise InputError(message.format(datums=datums))
    if len(names) > 1:
        message = tr(
            "The tiles mix {datums}, whose heights differ. No station can pass on them. "
            "Download them all in one edition."
        )
        feedback.warn(message.format(datums=datums))
    elif names:
        message = tr("The heights are on {datum}. Give design levels on the same datum.")
        feedback.info(message.format(datum=datums))
