"""How slopes and safety factors err as the sample's 1 m DEM is averaged into larger cells.

Run as ``python benchmarks/cell_size.py`` where rasterio is installed. A positive error is unsafe.
"""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import rasterio
from rasterio.enums import Resampling

from levee_screen.engine.slip.search import analyse
from levee_screen.screening.checks.slope_models import soil_model
from levee_screen.screening.job import Job, Raster
from levee_screen.screening.preparation.sample import NODATA, write_sample
from levee_screen.screening.sectioning.cutting import cut, plan
from levee_screen.screening.standards import station_of
from levee_screen.standalone.commands.sample import write_geotiff
from levee_screen.standalone.file_adapters import open_raster
from levee_screen.standalone.jobs import read_job

CELL_SIZES = (1.5, 2, 2.5, 3, 4, 5, 7, 10)
HEADINGS = (
    "Cell (m)",
    "Levee found",
    "Flagged coarse",
    "Slope n, median",
    "Slope n, worst",
    "Factor, median",
    "Factor, worst",
    "Factor, worst unflagged",
)


def coarsened(path: Path, size: float) -> Raster:
    target = path.with_name(f"{size}.tif")
    with rasterio.open(path) as fine:
        height, width = int(fine.height / size), int(fine.width / size)
        window = rasterio.windows.Window(0, 0, width * size, height * size)
        values = fine.read(
            1, window=window, out_shape=(height, width), resampling=Resampling.average
        )
        transform = fine.transform * rasterio.Affine.scale(size)
        write_geotiff(target, values, transform.to_gdal(), fine.crs.to_wkt(), NODATA)
    return open_raster(target)


def measure(job: Job) -> np.ndarray:
    """For each station: the land slope's n, its safety factor, and 1 if flagged coarse."""
    rows = []
    for section in (section for chunk in plan(job) for section in cut(job, chunk)):
        station = station_of(section)
        slip = station and analyse(soil_model(station, "land"), section.settings["method"])
        if station and slip:
            rows.append((station.levee.slope_land, slip.fs, "coarse_dem" in section.flags))
        else:
            rows.append((np.nan, np.nan, np.nan))
    return np.array(rows)


def summary(size: float, fine: np.ndarray, coarse: np.ndarray) -> list[str]:
    both = np.isfinite(fine[:, 0] + coarse[:, 0])
    slope, factor = (coarse[both, :2] / fine[both, :2] - 1).T
    is_flagged = coarse[both, 2] == 1
    errors = (np.median(slope), slope.max(), np.median(factor), factor.max())
    unflagged = "–" if is_flagged.all() else f"{factor[~is_flagged].max():+.0%}"
    counts = (f"{size:g}", str(both.sum()), str(is_flagged.sum()))
    return [*counts, *(f"{error:+.0%}" for error in errors), unflagged]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        sample = write_sample(folder, write_geotiff)
        job = read_job(
            sample.centrelines,
            sample.dem,
            settings=sample.settings,
            level_points=sample.levels,
            zones=sample.zones,
        )
        # A pond's highest section moves with the DEM, so its stations could not be compared.
        lines = tuple(line for line in job.lines.features if line.attributes["standard"] != "pond")
        job = replace(job, lines=replace(job.lines, features=lines))
        fine = measure(job)
        print(f"At 1 m, {np.isfinite(fine[:, 0]).sum()} stations have a levee.\n")
        print("|", " | ".join(HEADINGS), "|\n" + "| --- " * len(HEADINGS) + "|")
        for size in CELL_SIZES:
            coarse = measure(replace(job, dem=coarsened(sample.dem, size)))
            print("|", " | ".join(summary(size, fine, coarse)), "|", flush=True)


if __name__ == "__main__":
    main()
