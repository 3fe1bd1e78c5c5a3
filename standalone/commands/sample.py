"""``levee-screen sample``: write the synthetic district, and say how to screen it."""

from __future__ import annotations

import argparse
import os
import shlex
from pathlib import Path

import numpy as np

from ...screening.i18n import tr
from ...screening.preparation.sample import write_sample


def add_arguments(parser: argparse.ArgumentParser) -> None:
    where = parser.add_mutually_exclusive_group(required=True)
    where.add_argument("folder", nargs="?", metavar="FOLDER", help=tr("Where to write the files."))
    where.add_argument("--out", metavar="FOLDER", help=tr("The same, as a flag."))


def run(arguments: argparse.Namespace) -> int:
    folder = arguments.folder or arguments.out
    sample = write_sample(folder, write_geotiff)
    files = {
        "--lines": sample.centrelines,
        "--dem": sample.dem,
        "--level-points": sample.levels,
        "--boreholes": sample.boreholes,
        "--zones": sample.zones,
        "--settings": sample.settings,
        "--out": Path(folder, "result.gpkg"),
    }
    flags = " ".join(f"{flag} {_typed(path)}" for flag, path in files.items())
    print(tr("Wrote a synthetic sample to {folder}. To screen it:").format(folder=folder))
    print(f"levee-screen run --line-id-field name {flags}")
    return 0


def _typed(path: Path) -> str:
    return f'"{path}"' if os.name == "nt" else shlex.quote(str(path))


def write_geotiff(
    path: Path, values: np.ndarray, geotransform: tuple[float, ...], crs: str, nodata: float
) -> None:
    """One float32 band, tiled and compressed. The first row is the northernmost."""
    import rasterio

    with rasterio.open(
        path,
        "w",
        driver="GTiff",
        height=values.shape[0],
        width=values.shape[1],
        count=1,
        dtype="float32",
        crs=crs,
        transform=rasterio.Affine.from_gdal(*geotransform),
        nodata=nodata,
        tiled=True,
        compress="deflate",
        predictor=3,
    ) as raster:
        raster.write(values.astype("float32"), 1)
