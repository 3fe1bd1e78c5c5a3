"""How often a resampled DEM is found out, and how often a true one is wrongly doubted.

Run as ``LEVEE_FIELD_DATA=FOLDER python benchmarks/resampled.py`` where rasterio is installed. Real
lidar is averaged into 5 m cells and resampled with GDAL, and so are seeded drawings of levees.
"""

from __future__ import annotations

import os
import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import rasterio
from rasterio.transform import array_bounds
from rasterio.warp import Resampling, calculate_default_transform, reproject
from shapely.geometry import LineString

from levee_screen.screening.geodata.local_frames import Frame
from levee_screen.screening.geodata.rasters import Sampler
from levee_screen.screening.job import Feature, Job, VectorLayer
from levee_screen.screening.sectioning.cutting import cut, plan
from levee_screen.screening.sectioning.dem_doubts import with_dem_doubts
from levee_screen.standalone.file_adapters import crs_wkt, projections
from levee_screen.standalone.jobs import read_job

#: The lines, the DEM, and another CRS whose grid is turned by a few degrees against the DEM's.
SITES = {
    "Odra": ("odra/levee_alignment.shp", "odra/dtm_2m.tif", "EPSG:32633"),
    "Elbe": ("elbe/centreline.geojson", "elbe/dem.tif", "EPSG:25832"),
    "De Tol": ("de-tol/centreline_model_traced.gpkg", "de-tol/de_tol_small.asc", ""),
}
KERNELS = ("nearest", "bilinear", "cubic", "cubic_spline")
DRAWINGS = 40


@dataclass(eq=False)
class Grid:
    values: np.ndarray
    transform: rasterio.Affine
    crs: str
    name: str = "dem"
    path: str = ""
    unit: str = "m"

    def __post_init__(self) -> None:
        self.height, self.width = self.values.shape
        self.geotransform = self.transform.to_gdal()

    def read(self, column: int, row: int, width: int, height: int) -> np.ndarray:
        return self.values[row : row + height, column : column + width].astype(float)

    def warped(self, cell: float, kernel: str, crs: str = "") -> Grid:
        crs = crs_wkt(crs) or self.crs
        bounds = array_bounds(self.height, self.width, self.transform)
        transform, width, height = calculate_default_transform(
            self.crs, crs, self.width, self.height, *bounds, resolution=cell
        )
        values = np.full((height, width), np.nan, "float32")
        source = {"src_transform": self.transform, "src_crs": self.crs, "src_nodata": np.nan}
        target = {"dst_transform": transform, "dst_crs": crs, "dst_nodata": np.nan}
        reproject(self.values, values, resampling=Resampling[kernel], **source, **target)
        return Grid(values, transform, crs)

    def rounded(self, step: float) -> Grid:
        return replace(self, values=np.round(self.values / step) * step)


def treatments(true: Grid, other_crs: str) -> Iterator[tuple[str, Grid]]:
    yield "True", true
    yield "True, rounded to 0.1 m", true.rounded(0.1)
    if not other_crs:
        return
    yield "True, reprojected (bilinear)", true.warped(true.transform.a, "bilinear", other_crs)
    coarse = true.warped(5, "average")
    for kernel in KERNELS:
        fine = coarse.warped(1, kernel)
        yield "5 m to 1 m", fine
        yield "5 m to 1 m, rounded to 0.01 m", fine.rounded(0.01)
        yield "5 m to 1 m, rounded to 0.1 m", fine.rounded(0.1)
        yield "5 m to 1 m, then reprojected (bilinear)", fine.warped(1, "bilinear", other_crs)
        yield "5 m to 1 m, then reprojected (nearest)", fine.warped(1, "nearest", other_crs)
        yield "5 m to 2 m", coarse.warped(2, kernel)


def real(folder: Path) -> Iterator[tuple[str, Job, Grid, str]]:
    for site, (lines, dem, other_crs) in SITES.items():
        job = read_job(folder / lines, folder / dem, crs="EPSG:28992")
        frame = Frame(job.projections, job.lines)
        points = np.array([section.point for chunk in plan(job) for section in cut(job, chunk)])
        cells, _ = Sampler(job.dem, frame, None, "dem_unit").locate(points, np.zeros_like(points))
        start = np.maximum(cells.min(axis=0) - 80, 0).astype(int)
        end = np.minimum(cells.max(axis=0) + 80, (job.dem.width, job.dem.height)).astype(int)
        values = job.dem.read(*start, *(end - start)).astype("float32")
        transform = rasterio.Affine.from_gdal(*job.dem.geotransform)
        transform *= rasterio.Affine.translation(*start)
        yield site, job, Grid(values, transform, job.dem.crs), other_crs


def drawn() -> Iterator[tuple[str, Job, Grid, str]]:
    """Exact levees of round dimensions on 1 m cells. Half run along the grid; half have a berm."""
    random, crs = np.random.default_rng(0), crs_wkt("EPSG:6677")
    for _ in range(DRAWINGS):
        height, half = random.choice([2, 3, 4, 5, 6]), random.choice([1.5, 2, 2.5, 3, 3.5])
        water, land = height * random.choice([1.5, 2, 2.5, 3, 4], 2)
        berm = random.choice([0, 0, 3, 4])
        offsets = [
            -half - water,
            -half,
            half,
            *(half + np.array([0.5, 0.5, 1]) * land + (0, berm, berm)),
        ]
        turn = random.choice([0, random.uniform(0, np.pi / 2)])
        across = np.array([np.cos(turn), -np.sin(turn)])
        x, y = np.meshgrid(np.arange(-60, 60) + 0.5, np.arange(60, -60, -1) - 0.5)
        levels = 10 + height * np.interp(
            x * across[0] + y * across[1], offsets, [0, 1, 1, 0.5, 0.5, 0]
        )
        line = LineString(np.outer([-5, 5], (-across[1], across[0])))
        job = Job(VectorLayer("line", crs, (Feature(1, line, {}),)), projections())
        yield "Drawn", job, Grid(levels, rasterio.Affine(1, 0, -60, 0, -1, 60), crs), "EPSG:32654"


def main() -> None:
    counts: dict[str, dict[str, np.ndarray]] = defaultdict(lambda: defaultdict(lambda: np.zeros(2)))
    seconds = stations = 0.0
    for site, job, true, other_crs in (*real(Path(os.environ["LEVEE_FIELD_DATA"])), *drawn()):
        for name, grid in treatments(true, other_crs):
            work = replace(job, dem=grid)
            found = [s for chunk in plan(work) for s in cut(work, chunk) if s.shape]
            flag = "resampled_dem" if name.startswith("True") else "coarse_dem"
            counts[name][site] += sum(flag in section.flags for section in found), len(found)
            if name == "True" and site in SITES:
                frame, start = Frame(job.projections, job.lines), time.process_time()
                with_dem_doubts(found, Sampler(job.dem, frame, None, "dem_unit"), frame)
                seconds, stations = seconds + time.process_time() - start, stations + len(found)
    sites = [*SITES, "Drawn"]
    print("| DEM |", " | ".join(sites), "|\n" + "| --- " * (len(sites) + 1) + "|")
    for name, row in counts.items():
        cells = ("{:.0f} of {:.0f}".format(*row[site]) if site in row else "–" for site in sites)
        print(f"| {name} |", " | ".join(cells), "|")
    print(f"\n{1000 * seconds / stations:.1f} ms a station, with reading.")


if __name__ == "__main__":
    main()
