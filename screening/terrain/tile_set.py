"""Many tiles as one raster. A tile is read when it is first needed, and few are kept in memory."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Union

import numpy as np

from ..i18n import tr
from ..job import Raster
from ..parameters.parsing import fault
from .members import Store

#: The most cells in a tile that is read whole. A sheet of 4 by 3 km in 0.5 m cells has 48 million.
MAX_CELLS = 50_000_000
#: At most so many tiles are kept, with so many cells. The last four stay, as they meet at a corner.
KEPT_TILES, KEPT_CELLS, ALWAYS_KEPT = 32, 50_000_000, 4

#: Gives a tile's levels, with ``WATER`` for water, or else a raster to read them from.
Loader = Callable[[Store], Union[np.ndarray, Raster]]


def check_cells(width: int, height: int, name: str) -> None:
    if width * height > MAX_CELLS:
        message = tr("It spans more than the limit of {limit:,} cells. Split it into tiles.")
        raise fault(name, message.format(limit=MAX_CELLS))


class _Kept(threading.local):
    """Each thread and process keeps its own tiles, the last used last."""

    def __init__(self) -> None:
        self.tiles: OrderedDict[int, np.ndarray | Raster] = OrderedDict()

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return _Kept, ()

    def cells(self) -> int:
        return sum(tile.size for tile in self.tiles.values() if isinstance(tile, np.ndarray))


@dataclass(eq=False)
class TileSet:
    """A Raster. ``boxes`` holds the left, top, right and bottom of each tile, the best first.

    ``order`` lists the tiles as they lie in their folders and zips. ``stamps`` are the path, size
    and date of each file.
    """

    name: str
    path: str
    crs: str
    geotransform: tuple[float, ...]
    width: int
    height: int
    unit: str
    tags: Mapping[str, str]
    stamps: tuple[tuple[str, int, int], ...]
    boxes: np.ndarray = field(repr=False)
    order: np.ndarray = field(repr=False)
    _loaders: tuple[Loader, ...] = field(repr=False)
    _store: Store = field(default_factory=Store, repr=False)
    _kept: _Kept = field(default_factory=_Kept, repr=False)

    def read(self, column: int, row: int, width: int, height: int) -> np.ndarray:
        values = np.full((height, width), np.nan)
        starts = np.maximum(self.boxes[:, :2], (column, row))
        ends = np.minimum(self.boxes[:, 2:], (column + width, row + height))
        for index in np.flatnonzero((ends > starts).all(axis=1)).tolist():
            (left, top), (right, bottom) = starts[index].tolist(), ends[index].tolist()
            part = values[top - row : bottom - row, left - column : right - column]
            # Water is no gap. What a lesser tile has there is interpolated, and no ground.
            is_gap = np.isnan(part)
            if is_gap.any():
                tile = self._tile(index)
                x, y = (starts[index] - self.boxes[index, :2]).tolist()
                if isinstance(tile, np.ndarray):
                    levels = tile[y : y + bottom - top, x : x + right - left]
                else:
                    levels = tile.read(x, y, right - left, bottom - top)
                part[is_gap] = levels[is_gap]
        values[np.isinf(values)] = np.nan
        return values

    def _tile(self, index: int) -> np.ndarray | Raster:
        kept = self._kept.tiles
        if index not in kept:
            kept[index] = self._loaders[index](self._store)
            while len(kept) > ALWAYS_KEPT and (
                len(kept) > KEPT_TILES or self._kept.cells() > KEPT_CELLS
            ):
                kept.popitem(last=False)
        kept.move_to_end(index)
        return kept[index]
