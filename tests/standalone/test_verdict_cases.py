"""Made-up levees whose verdict is known, screened from files as a user would.

Each case gives its reason under ``why``. ``no_pass`` means that it fails or is not assessed.
"""

import json
from pathlib import Path

import numpy as np
import pytest
import rasterio
from scipy.ndimage import map_coordinates

from levee_screen import Result, read_job, screen

CASES = json.loads((Path(__file__).parents[1] / "data" / "verdict_cases.json").read_text("utf-8"))
WEST, NORTH, SIZE, CRS = -150, 50, (80, 300), "EPSG:6677"


def cell_means(case, cell):
    """The profile runs from west to east."""
    rows, columns = (round(length / cell) for length in SIZE)
    within = WEST + cell * (np.arange(columns)[:, None] + np.linspace(0.05, 0.95, 10))
    means = np.interp(within, *np.transpose(case["profile"])).mean(axis=1)
    return means + np.random.default_rng(0).normal(0, case.get("noise", 0), (rows, columns))


def write_dem(case, path):
    cell = case.get("cell", 0.5)
    levels = cell_means(case, cell)
    if "resampled_from" in case:
        coarse, order = case["resampled_from"]
        at = (np.indices(levels.shape) + 0.5) * cell / coarse - 0.5
        levels = map_coordinates(cell_means(case, coarse), at, order=order, mode="nearest")
    if step := case.get("rounded_to"):
        levels = step * np.round(levels / step)
    transform = rasterio.Affine(cell, 0, WEST, 0, -cell, NORTH)
    layout = (*levels.shape[::-1], 1, CRS, transform, "float32")
    with rasterio.open(path, "w", "GTiff", *layout) as file:
        file.write(levels.astype("float32"), 1)


@pytest.mark.parametrize("name", CASES)
def test_the_verdict_is_right(name, tmp_path):
    case, lines = CASES[name], tmp_path / "line.geojson"
    line = {"type": "LineString", "coordinates": [[0, 0], [0, 20]]}
    crs = {"type": "name", "properties": {"name": CRS}}
    features = [{"type": "Feature", "properties": {}, "geometry": line}]
    lines.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    tables = {key: case[key] for key in ("strata", "boreholes") if key in case}
    if case.get("surveyed"):
        tables["surveys"] = ["profile,x,y,z", *(f"A,{x},10,{z}" for x, z in case["profile"])]
    files = {key: tmp_path / f"{key}.csv" for key in tables}
    for key, rows in tables.items():
        files[key].write_text("\n".join(rows), "utf-8")
    if "surveys" not in files:
        write_dem(case, files.setdefault("dem", tmp_path / "dem.tif"))
    values = {"design_level": case["level"], "water_side": case.get("water_side", "left")}
    screen(
        read_job(lines, values={**values, **case.get("settings", {})}, **files), tmp_path / "r.gpkg"
    )
    row = Result(tmp_path / "r.gpkg").rows("stations")[0]
    assert row["status"] == "ok"
    right = ("fail", "not_assessed") if case["expect"] == "no_pass" else (case["expect"],)
    assert row["verdict"] in right, (case["why"], row["fails"], row["reason"])
