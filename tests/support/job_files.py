"""The small job as files on a national grid, and the command line as a process."""

import json
import subprocess
from pathlib import Path

import numpy as np
from small_job import LENGTH, REACH, terrain

EPSG, EAST, NORTH = 6677, 1000.0, -2000.0
PYTHON = Path(__file__).resolve().parents[2] / ".venv-cli" / "bin" / "python"


def write_grid(path, values):
    """An ASCII grid, which has no CRS."""
    rows, columns = values.shape
    header = (
        f"ncols {columns}\nnrows {rows}\nxllcorner {EAST - 20}\nyllcorner {NORTH - REACH}\n"
        "cellsize 1\nNODATA_value -9999"
    )
    np.savetxt(path, np.nan_to_num(values, nan=-9999), "%.3f", header=header, comments="")
    return path


def write_features(path, kind, *features):
    """GeoJSON, from pairs of properties and coordinates on the small job's grid."""
    collection = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{EPSG}"}},
        "features": [
            {
                "type": "Feature",
                "properties": properties,
                "geometry": {"type": kind, "coordinates": np.add(points, (EAST, NORTH)).tolist()},
            }
            for properties, points in features
        ],
    }
    path.write_text(json.dumps(collection), encoding="utf-8")
    return path


def write_job(folder):
    """Return the paths of the centreline and the DEM."""
    properties = {"name": "左岸", "hwl": 12.5, "side": "R", "from": 1000}
    line = (properties, [(0, 0), (LENGTH, 0)])
    lines = write_features(folder / "堤防 lines.geojson", "LineString", line)
    return lines, write_grid(folder / "dem.asc", terrain())


def start(folder, *arguments, python=PYTHON, **options):
    """Start ``python -m levee_screen`` in a folder."""
    command = [str(part) for part in (python, "-m", "levee_screen", *arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(command, cwd=folder, encoding="utf-8", **{**pipes, **options})
