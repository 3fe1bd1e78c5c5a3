"""``levee-screen dem``: turn GSI's downloads, lidar grids or tiles into one GeoTIFF."""

from __future__ import annotations

import argparse
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from ...screening.i18n import tr
from ...screening.parameters import PARAMETERS

if TYPE_CHECKING:
    from ...screening.terrain.importing import Patch
    from ...screening.terrain.tile_set import TileSet


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add, colours = parser.add_argument, PARAMETERS["dem_colours"]
    add("paths", nargs="+", metavar="PATH", help=tr("Files, zips or folders of tiles."))
    add("--out", required=True, metavar="FILE.tif", help=tr("The GeoTIFF to write."))
    add("--crs", default="", help=tr("The CRS of files that declare none, such as EPSG:6677."))
    add(
        "--axes",
        choices=("east_first", "north_first"),
        default="",
        help=tr(
            "The order of the coordinates in grid text. Left empty, it is told from the files."
        ),
    )
    add("--colours", choices=tuple(colours.choices), help=tr(colours.help))


def run(arguments: argparse.Namespace) -> int:
    from ...screening.terrain.importing import import_tiles
    from ..file_adapters import tile_reading
    from ..terminal import terminal

    reading = tile_reading(arguments.crs, arguments.colours, arguments.axes)
    with terminal() as feedback:
        import_tiles(arguments.paths, Path(arguments.out), reading, _write, feedback)
    print(tr("Wrote {path}").format(path=arguments.out))
    return 0


def _write(path: Path, tiles: TileSet, patches: Iterable[Patch]) -> None:
    import rasterio

    from ...screening.terrain.importing import NODATA, OPTIONS
    from ..file_adapters import CACHE_BYTES

    profile = {
        **dict(option.split("=") for option in OPTIONS),
        "crs": tiles.crs,
        "transform": rasterio.Affine.from_gdal(*tiles.geotransform),
        "dtype": "float32",
        "nodata": NODATA,
    }
    size = (tiles.width, tiles.height, 1)
    cache = rasterio.Env(GDAL_CACHEMAX=CACHE_BYTES)
    with cache, rasterio.open(path, "w", "GTiff", *size, **profile) as raster:
        raster.update_tags(**tiles.tags)
        raster.units = (tiles.unit,)
        for levels, column, row in patches:
            window = rasterio.windows.Window(column, row, *levels.shape[::-1])
            raster.write(levels, 1, window=window)
