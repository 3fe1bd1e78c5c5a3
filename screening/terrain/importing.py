"""From tiles to one GeoTIFF, which each door writes with its own library."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..errors import Feedback, InputError
from ..i18n import tr
from ..raster_tags import SOFTWARE
from ..readers.decoding import FilePath
from ..storage.drafts import replacing
from ..storage.geopackage import same_file
from .finding import Reading
from .opening import no_crs, open_tiles
from .tile_set import TileSet

NODATA = -9999.0
OPTIONS = ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES", "SPARSE_OK=YES", "BIGTIFF=IF_SAFER"]
#: The side of a block of the GeoTIFF, in cells.
BLOCK = 256
#: The share of the progress bar that finding the tiles takes.
FINDING = 0.3

#: Levels as float32 with ``NODATA``, and the column and row at which they start.
Patch = tuple[np.ndarray, int, int]
#: Writes the patches into a new GeoTIFF with the set's grid, unit and tags, or raises OSError.
Writer = Callable[[Path, TileSet, Iterable[Patch]], None]


def import_tiles(
    paths: Sequence[FilePath], output: Path, reading: Reading, write: Writer, feedback: Feedback
) -> None:
    """``output`` changes only once the mosaic is whole."""
    if output.suffix.lower() not in (".tif", ".tiff"):
        message = tr("The output {path} must be a GeoTIFF, with a name that ends in .tif.")
        raise InputError(message.format(path=output))
    if not output.absolute().parent.is_dir():
        message = tr("The folder of {path} does not exist. Create it, or choose another.")
        raise InputError(message.format(path=output))
    for path in paths:
        if not os.path.exists(path):
            raise InputError(tr("“{path}” does not exist. Check the path.").format(path=path))
    finding = replace(feedback, progress=lambda done: feedback.progress(FINDING * done))
    tiles = open_tiles(paths, reading, finding)
    if any(same_file(output, file) for file, _, _ in tiles.stamps):
        message = tr("{path} is an input of this job. Choose another file for the output.")
        raise InputError(message.format(path=output))
    if not tiles.crs:
        raise no_crs(tiles)
    tiles.tags = {**tiles.tags, SOFTWARE[0]: SOFTWARE[1]}
    with replacing(output) as draft:
        write(draft, tiles, _patches(tiles, feedback))
        feedback.step(1)
    # Statistics and pyramids of an earlier file would be shown in place of this one.
    for suffix in (".aux.xml", ".ovr"):
        Path(f"{output}{suffix}").unlink(missing_ok=True)
    message = tr("Imported {count} tiles into {width} by {height} cells.")
    feedback.info(message.format(count=len(tiles.boxes), width=tiles.width, height=tiles.height))


def _patches(tiles: TileSet, feedback: Feedback) -> Iterator[Patch]:
    """Tile by tile, so that each is read about once. Blocks are cut at the edges of the tile."""
    for done, index in enumerate(tiles.order):
        left, top, right, bottom = tiles.boxes[index].tolist()
        for row in range(top - top % BLOCK, bottom, BLOCK):
            share = (done + (min(row + BLOCK, bottom) - top) / (bottom - top)) / len(tiles.boxes)
            feedback.step(FINDING + (1 - FINDING) * share)
            for column in range(left - left % BLOCK, right, 16 * BLOCK):
                x, y = max(column, left), max(row, top)
                levels = tiles.read(
                    x, y, min(column + 16 * BLOCK, right) - x, min(row + BLOCK, bottom) - y
                )
                yield np.where(np.isnan(levels), NODATA, levels).astype(np.float32), x, y
