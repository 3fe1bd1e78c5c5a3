"""Speed and memory of a whole river screening, from the command line's own entry point.

The levee is generated, with no two sections alike, on a 1 m DEM that would take 16 MB a kilometre
if it were read whole. Each run has a fresh process. Its time includes planning, starting workers
and publishing, but not its imports. Memory is read from /proc, so this needs Linux.

    .venv-cli/bin/python benchmarks/scale.py --short 100 --long 1000
"""

import argparse
import json
import os
import platform
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import rasterio
from rasterio.windows import Window
from shapely.geometry import LineString

from levee_screen.screening.result import Result
from levee_screen.screening.schema import Table
from levee_screen.screening.storage.geopackage import write_layer
from levee_screen.standalone import cli

#: The levee runs north along the central meridian of UTM zone 54.
CRS = rasterio.CRS.from_epsg(32654)
EAST, SOUTH = 500_000.0, 3_600_000.0
TILE = 256
#: Only one column of tiles holds ground. The file leaves the others out.
COLUMNS, GROUND_COLUMN = 16 * TILE, 8 * TILE
#: Ground beyond each end of the line, in m.
OVERHANG = 100
LEVEL = 13.5


def wave(north, mean, amplitude, period):
    """Two sines whose periods never line up."""
    phase = 2 * np.pi * north / period
    return mean + amplitude * (0.6 * np.sin(phase) + 0.4 * np.sin(phase * np.e + 1))


def axis(north):
    return wave(north, 0.0, 15.0, 2300.0)


def ground(east, north, random):
    """Levels at metres east of the meridian. The water is to the west."""
    offset = east - axis(north)
    half_crest = wave(north, 2.5, 0.8, 710.0)
    slope = np.where(offset < 0, wave(north, 2.4, 0.5, 530.0), wave(north, 2.3, 0.7, 370.0))
    levee = wave(north, 14.5, 0.6, 970.0) - np.maximum(abs(offset) - half_crest, 0) / slope
    plain = wave(north, 10.0, 0.9, 1310.0) - 0.004 * offset
    return np.round(np.maximum(levee, plain) + random.normal(0, 0.02, offset.shape), 2)


def write_dem(path, kilometres):
    """Return the size of the DEM as 32-bit floats, in MB."""
    rows = TILE * int(np.ceil((1000 * kilometres + 2 * OVERHANG) / TILE))
    west, top = EAST - GROUND_COLUMN - TILE / 2, SOUTH - OVERHANG + rows
    random = np.random.default_rng(8)
    east = np.arange(TILE) + 0.5 - TILE / 2
    with rasterio.open(
        path,
        "w",
        driver="GTiff",
        width=COLUMNS,
        height=rows,
        count=1,
        dtype="float32",
        crs=CRS,
        transform=rasterio.Affine(1, 0, west, 0, -1, top),
        nodata=-9999,
        tiled=True,
        compress="deflate",
        sparse_ok=True,
        bigtiff="yes",
    ) as dem:
        for row in range(0, rows, TILE):
            north = top - SOUTH - (row + np.arange(TILE)[:, None] + 0.5)
            levels = ground(east, north, random).astype("float32")
            dem.write(levels, 1, window=Window(GROUND_COLUMN, row, TILE, TILE))
    return rows * COLUMNS * 4 / 1e6


def write_line(path, kilometres):
    north = np.linspace(0, 1000 * kilometres, int(50 * kilometres) + 2)
    line = LineString(np.column_stack([EAST + axis(north), SOUTH + north]))
    write_layer(path, Table("levee", "", (), "LINESTRING"), [{"geometry": line}], CRS.to_wkt())


#: Below the plain: bottom depth, soil, N, c, φ, γ, k and fines. Reaches have these in turn.
CLAY = (16.0, "clay", 9, 55, 0, 17, 1e-8, "")
GROUNDS = (
    (CLAY,),
    ((4.5, *CLAY[1:]), (14.0, "sand", 40, 0, 37, 19, 1e-4, 5), CLAY),
    ((3.0, "silt", 5, 30, 0, 17, 1e-7, 80), (9.0, "fine sand", 9, 0, 31, 18, 2e-5, 10), CLAY),
    ((2.5, *CLAY[1:]), (3.2, "peat", 1, 12, 0, 11, 1e-7, ""), CLAY),
)
HOLES_APART, REACH = 200, 1000


def write_logs(path, kilometres):
    """A hole from the crest every 200 m, no two alike, so that each station has two grounds."""
    random = np.random.default_rng(9)
    rows = [
        "borehole,x,y,elevation,bottom,soil,spt_n,cohesion,friction,unit_weight,permeability,fines"
    ]
    for north in range(HOLES_APART // 2, int(1000 * kilometres), HOLES_APART):
        crest, plain = wave(north, 14.5, 0.6, 970.0), wave(north, 10.0, 0.9, 1310.0)
        layers = [
            (0.0, "fill (clay)", 7, 12, 30, 18, 1e-7, ""),
            *GROUNDS[north // REACH % len(GROUNDS)],
        ]
        place, stretch = (
            (EAST + axis(north), SOUTH + north, round(crest, 2)),
            random.uniform(0.9, 1.1),
        )
        for depth, *soil in layers:
            bottom = round(crest - plain + stretch * depth, 1)
            rows.append(",".join(map(str, (f"B{north}", *place, bottom, *soil))))
    path.write_text("\n".join(rows))


def job_flags(folder, kilometres, boreholes):
    write_line(folder / "lines.gpkg", kilometres)
    flags = {"lines": folder / "lines.gpkg", "dem": folder / "dem.tif", "level": LEVEL}
    flags.update({"water-side": "left", "out": folder / "result.gpkg"})
    if boreholes:
        write_logs(flags.setdefault("boreholes", folder / "logs.csv"), kilometres)
    return [f"--{name}={value}" for name, value in flags.items()]


def megabytes(key):
    status = Path("/proc/self/status").read_text()
    return int(re.search(rf"{key}:\s*(\d+)", status)[1]) * 1024 / 1e6


def measure(flags):
    """Run the command in this process, and print what it took."""
    import geopandas  # noqa: F401

    from levee_screen.screening.vocabulary import all_terms
    from levee_screen.standalone import jobs, terminal, workers  # noqa: F401

    all_terms()  # It imports every module of the screening.
    imports, start = megabytes("VmRSS"), time.perf_counter()
    code = cli.main(["run", "--debug", *flags])
    seconds = time.perf_counter() - start
    print(json.dumps({"seconds": seconds, "memory": megabytes("VmHWM") - imports}))
    return code


def screen(folder, kilometres, workers, boreholes):
    flags, out = job_flags(folder, kilometres, boreholes), folder / "result.gpkg"
    command = [sys.executable, __file__, "measure", *flags, f"--workers={workers}"]
    environment = {**cli.ENVIRONMENT, **os.environ}
    done = subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True)
    figures = json.loads(done.stdout.splitlines()[-1])

    rows = Result(out).rows("stations", ["fs", "margin"])
    if any(None in row.values() for row in rows):
        sys.exit("Some stations were not assessed, so the speed would be overstated.")
    count, seconds = len(rows), figures["seconds"]
    memory = f"{figures['memory']:.0f}" if workers == 1 else "–"
    print(
        f"| {kilometres:,g} | {workers} | {count:,} | {len({row['fs'] for row in rows}):,} "
        f"| {seconds:,.1f} | {count / seconds:.1f} | {memory} | {out.stat().st_size / 1e6:,.1f} |",
        flush=True,
    )
    out.unlink()
    return seconds


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--short", type=float, default=100, help="km, on one core and on two")
    parser.add_argument("--long", type=float, default=1000, help="km, on one core; 0 to skip")
    parser.add_argument("--boreholes", action="store_true", help="with a log every 200 m")
    arguments = parser.parse_args()
    short, long, logs = arguments.short, arguments.long, arguments.boreholes
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        whole = write_dem(folder / "dem.tif", max(short, long))
        print(f"{os.cpu_count()} cores, Python {platform.python_version()}, numpy {np.__version__}")
        print(f"DEM: {whole:,.0f} MB if read whole\n")
        print(
            "| km | Workers | Stations | Distinct factors | Seconds | Stations a second "
            "| Peak MB beyond the imports | Result, MB |\n" + "| ---: " * 8 + "|"
        )
        one, two = screen(folder, short, 1, logs), screen(folder, short, 2, logs)
        far = screen(folder, long, 1, logs) if long else None
    print(f"\nTwo workers are {one / two:.2f} times as fast as one.")
    if far:
        print(f"{long / short:g} times the length takes {far / one:.2f} times as long.")


if __name__ == "__main__":
    sys.exit(measure(sys.argv[2:]) if sys.argv[1:2] == ["measure"] else main())
