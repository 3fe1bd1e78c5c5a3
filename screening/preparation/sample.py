"""A synthetic district to try the screening on. Nothing in it is real."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Callable

import numpy as np
from shapely import affinity
from shapely.geometry import LineString, Point, Polygon, box

from ..errors import InputError
from ..i18n import tr
from ..parameters import PARAMETERS
from ..schema import Column, Row, Table
from ..storage.geopackage import write_layer
from . import sample_terrain as ground
from .borehole_file import write_boreholes
from .sample_logs import sample_logs
from .sample_terrain import SOFT, STEEP, along_river

#: EPSG:6677.
CRS = (
    'PROJCS["JGD2011 / Japan Plane Rectangular CS IX",GEOGCS["JGD2011",'
    'DATUM["Japanese_Geodetic_Datum_2011",SPHEROID["GRS 1980",6378137,298.257222101,'
    'AUTHORITY["EPSG","7019"]],AUTHORITY["EPSG","1128"]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","6668"]],'
    'PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",36],'
    'PARAMETER["central_meridian",139.833333333333],PARAMETER["scale_factor",0.9999],'
    'PARAMETER["false_easting",0],PARAMETER["false_northing",0],UNIT["metre",1],'
    'AXIS["Northing",NORTH],AXIS["Easting",EAST],AUTHORITY["EPSG","6677"]]'
)
#: Out at sea off the Boso peninsula, so that no base map can make it look like a real place.
WEST, SOUTH = 70_000.0, -80_000.0
NODATA = -9999.0
SEED = 6677

#: Chainages of the river levee that a zone armours against overflow.
ARMOURED = (2106.0, 2320.0)

SETTINGS = {
    "fill_soil": "clay",
    "fill_cohesion": 4,
    "fill_friction": 32,
    "fill_unit_weight": 18,
    "foundation_soil": "clay",
    "foundation_cohesion": 9,
    "foundation_friction": 30,
    "foundation_unit_weight": 18,
    "foreshore_length": 30,
    "kh": 0.12,
}

CONCRETE = {
    "cover": "concrete",
    "armour_thickness": 0.5,
    "armour_tied": "yes",
    "crest_slab_thickness": 0.5,
    "joint_spacing": 8,
    "treated_strength": 600,
    "treated_toe_width": 5,
    "treated_toe_depth": 2,
}

#: Takes a path, float32 values with the north row first, GDAL's geotransform, WKT and nodata.
RasterWriter = Callable[[Path, np.ndarray, "tuple[float, ...]", str, float], None]


@dataclass(frozen=True)
class Sample:
    """The sample's files. A GeoPackage's layer is named as the field here."""

    dem: Path
    centrelines: Path
    levels: Path
    zones: Path
    buildings: Path
    water: Path
    settings: Path
    boreholes: Path = Path()


def sample_in(folder: str | Path) -> Sample:
    layers = (f"{name}.gpkg" for name in ("centrelines", "levels", "zones", "buildings", "water"))
    names = ("dem.tif", *layers, "settings.json", "boreholes.gpkg")
    return Sample(*(Path(folder, f"synthetic_{name}") for name in names))


def write_sample(folder: str | Path, write_raster: RasterWriter) -> Sample:
    """Write the sample, the same every time. The caller's own library writes the GeoTIFF."""
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = tr("The folder {folder} cannot be made ({cause}). Choose another.")
        raise InputError(message.format(folder=folder, cause=error.strerror)) from error
    sample, generator = sample_in(folder), np.random.default_rng(SEED)
    levels = np.nan_to_num(ground.terrain(generator), nan=NODATA)
    geotransform = (WEST, 1.0, 0.0, SOUTH + ground.HEIGHT, 0.0, -1.0)
    write_raster(sample.dem, levels, geotransform, CRS, NODATA)
    _write(sample.centrelines, "centrelines", _centrelines(generator))
    _write(sample.levels, "levels", _levels())
    _write(sample.zones, "zones", _zones())
    _write(sample.buildings, "buildings", list(_buildings(generator)))
    _write(sample.water, "water", _water())
    holes = (replace(h, x=h.x + WEST, y=h.y + SOUTH) for h in sample_logs(generator))
    write_boreholes(sample.boreholes, holes, CRS)
    sample.settings.write_text(json.dumps(SETTINGS, indent=2) + "\n", encoding="utf-8")
    return sample


def _write(path: Path, name: str, rows: list[Row]) -> None:
    """Write rows, with a column for each of their keys, and move them to the map's origin."""
    values = {key: value for row in rows for key, value in row.items() if key != "geometry"}
    table = Table(
        name,
        name,
        tuple(_column(key, value) for key, value in values.items()),
        rows[0]["geometry"].geom_type.upper(),
    )
    moved = [{**row, "geometry": affinity.translate(row["geometry"], WEST, SOUTH)} for row in rows]
    write_layer(path, table, moved, CRS)


def _column(name: str, value: Any) -> Column:
    if isinstance(value, str):
        return Column(name, "TEXT", name)
    return Column(name, "REAL" if name in PARAMETERS else "INTEGER", name)


def _centrelines(generator: np.random.Generator) -> list[Row]:
    """A little off the crest, as digitised lines are, and with water on either side."""
    chainages = np.linspace(0, ground.LEVEE_LENGTH, 116)
    river = along_river(chainages, generator.normal(0, 0.3, chainages.size))
    dike = [(ground.COAST_X + 0.5, 20), (ground.COAST_X - 0.5, 370)]
    dam = [(ground.POND_X - 45, ground.POND_Y), (ground.POND_X + 45, ground.POND_Y + 0.5)]
    return [
        {
            "geometry": LineString(river),
            "name": tr(ground.RIVER),
            "standard": "river",
            "water_side": "left",
        },
        {
            "geometry": LineString(dike),
            "name": tr(ground.SEA_DIKE),
            "standard": "coast",
            "water_side": "right",
            "design_level": 4.6,
            **CONCRETE,
        },
        {
            "geometry": LineString(dam),
            "name": tr(ground.POND),
            "standard": "pond",
            "water_side": "right",
            "design_level": 7.4,
            "full_level": 6.8,
            "wave_runup": 0.4,
            "fill_cohesion": 14,
            "foundation_cohesion": 16,
            "foundation_friction": 30,
            "fill_permeability": 1e-7,
        },
    ]


def _levels() -> list[Row]:
    chainages = np.linspace(0, ground.LEVEE_LENGTH, 6)
    pairs = zip(along_river(chainages, -25.0), ground.river_level(chainages))
    return [{"geometry": Point(point), "design_level": round(level, 2)} for point, level in pairs]


def _reach(start: float, end: float) -> Polygon:
    chainages = np.linspace(start, end, 9)
    return Polygon([*along_river(chainages, -40.0), *along_river(chainages[::-1], 55.0)])


def _zones() -> list[Row]:
    return [
        {
            "geometry": _reach(SOFT.start, SOFT.end),
            "name": "Old channel of soft clay",
            "foundation_cohesion": 15,
            "foundation_friction": 0,
            "foundation_unit_weight": 16,
            "foundation_depth": 6,
        },
        {"geometry": _reach(*ARMOURED), "name": "Concrete armour", **CONCRETE},
    ]


def _water() -> list[Row]:
    """At ordinary levels."""
    chainages = np.arange(-120.0, ground.LEVEE_LENGTH + 200, 20)
    river = LineString(along_river(chainages, ground.thalweg(chainages))).buffer(24)
    sea = box(ground.COAST_X + 60, 0, ground.WIDTH, ground.HEIGHT)
    y = np.linspace(ground.POND_Y - 10, 45, 28)
    axis, narrowing = ground.pond_axis(y)
    banks = [np.column_stack([axis + side * (76 - narrowing), y]) for side in (1, -1)]
    land = box(0, 0, ground.COAST_X + 60, ground.HEIGHT)
    return [
        {"geometry": river.intersection(land), "name": "River"},
        {"geometry": sea, "name": "Sea"},
        {"geometry": Polygon([*banks[0], *banks[1][::-1]]), "name": "Pond"},
    ]


def _buildings(generator: np.random.Generator) -> Iterator[Row]:
    """Houses on streets that follow the levee: a town behind the steep reach, and hamlets."""
    town = (STEEP.start - 130, STEEP.end + 130, 5, 0.8)
    for start, end, streets, built in (town, (380, 540, 2, 0.5), (2090, 2260, 4, 0.5)):
        for offset in 48.0 + 26 * np.arange(streets):
            for chainage in np.arange(start, end, 24.0):
                if generator.random() > built:
                    continue
                here, ahead = along_river(np.array([chainage, chainage + 1]), offset)
                width, depth = generator.uniform(4, 7, 2)
                angle = np.degrees(np.arctan2(*(ahead - here)[::-1]))
                house = affinity.rotate(box(-width, -depth, width, depth), angle)
                yield {
                    "geometry": affinity.translate(house, *(here + generator.normal(0, 1.5, 2))),
                    "residents": int(generator.integers(1, 6)),
                }
