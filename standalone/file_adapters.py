"""Layers, rasters and transforms through geopandas, rasterio and pyproj. All can be pickled."""

from __future__ import annotations

import threading
import warnings
from dataclasses import dataclass, field
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pyproj
import rasterio
from rasterio.errors import NotGeoreferencedWarning, RasterioError, RasterioIOError
from rasterio.windows import Window

from ..screening.errors import InputError
from ..screening.i18n import tr
from ..screening.job import Feature, Projections, Raster, Transform, VectorLayer
from ..screening.readers.shapefile_encoding import undeclared_encoding
from ..screening.terrain.colours import PACKED
from ..screening.terrain.finding import Reading
from ..screening.terrain.other_forms import not_heights, unreadable_raster

#: Of GDAL's block cache, which would otherwise grow to a twentieth of the machine's memory.
CACHE_BYTES = 64 * 2**20

#: Before rasterio 1.4 the second is not one of the first.
_RASTER_FAULTS = (RasterioError, RasterioIOError)


def read_vector(path: str | Path, crs: str = "") -> VectorLayer:
    """Read ``file`` or ``file|layername=name``. ``crs`` is for a file that declares none."""
    file, _, layer = str(path).partition("|layername=")
    _require(file)
    try:
        with warnings.catch_warnings():
            # Of M values dropped and curves made linear, both of which are wanted.
            warnings.simplefilter("ignore")
            layer = layer or _only_layer(file)
            table = geopandas.read_file(
                file,
                layer=layer,
                encoding=undeclared_encoding(file),
                fid_as_index=True,
                on_invalid="ignore",
            )
    except (RuntimeError, OSError, UnicodeError, NotImplementedError) as error:
        message = tr("“{path}” cannot be read as a vector layer: {reason}")
        raise InputError(message.format(path=path, reason=error)) from error
    if not isinstance(table, geopandas.GeoDataFrame):
        message = tr(
            "“{path}” is a table without geometry. Give a layer of lines, points or areas."
        )
        raise InputError(message.format(path=path))

    # In the order of the ids, as in QGIS, so that the stations get the same numbers.
    table = table.sort_index(kind="stable")
    cells = table.drop(columns=table.geometry.name)
    if file.lower().endswith(".gpkg") and "fid" not in cells:
        # QGIS shows it as a field.
        cells.insert(0, "fid", table.index)
    names = tuple(cells.columns)
    rows = cells.astype(object).where(cells.notna(), None).to_numpy().tolist()
    features = tuple(
        Feature(int(fid), None if shape is None or shape.is_empty else shape, dict(zip(names, row)))
        for fid, shape, row in zip(table.index, table.geometry, rows)
    )
    is_unknown = table.crs is None or table.crs.name.lower().startswith("undefined")
    if not is_unknown and table.crs.is_geographic:
        # GeoJSON that names no CRS is said to be in degrees, even where it holds metres.
        west, south, east, north = np.abs(table.total_bounds)
        is_unknown = max(west, east) > 360 or max(south, north) > 90
        is_unknown = is_unknown and (bool(crs) or file.lower().endswith("json"))
    return VectorLayer(
        layer, crs_wkt(crs) if is_unknown else table.crs.to_wkt(), features, names, file
    )


def _only_layer(file: str) -> str:
    layers = geopandas.list_layers(file)
    spatial = layers[layers["geometry_type"].notna()]
    names = list((spatial if len(spatial) else layers)["name"])
    if len(names) != 1:
        message = tr("“{path}” holds these layers: {names}. Name one: “{path}|layername=NAME”.")
        raise InputError(message.format(path=file, names=", ".join(names)))
    return names[0]


def _require(file: str) -> None:
    if not Path(file).exists():
        raise InputError(tr("“{path}” does not exist. Check the path.").format(path=file))


def crs_wkt(crs: str) -> str:
    try:
        return pyproj.CRS.from_user_input(crs).to_wkt() if crs else ""
    except pyproj.exceptions.CRSError as error:
        message = tr("“{crs}” is not a known CRS. Give one such as EPSG:6677.")
        raise InputError(message.format(crs=crs)) from error


class _Handles(threading.local):
    """Each thread and process opens the file for itself."""

    dataset: Any = None

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return _Handles, ()


@dataclass(eq=False)
class _RasterFile:
    name: str
    path: str
    crs: str
    geotransform: tuple[float, ...]
    width: int
    height: int
    unit: str
    tags: dict[str, str] = field(default_factory=dict)
    _handles: _Handles = field(default_factory=_Handles, repr=False)

    def read(self, column: int, row: int, width: int, height: int) -> np.ndarray:
        try:
            with rasterio.Env(GDAL_CACHEMAX=CACHE_BYTES):
                if self._handles.dataset is None:
                    self._handles.dataset = rasterio.open(self.path)
                dataset = self._handles.dataset
                window = Window(column, row, width, height)
                values = dataset.read(1, window=window, out_dtype="float64")
                is_void = dataset.read_masks(1, window=window) == 0
                for band in (2, 3) if self.unit == PACKED else ():
                    values = 256 * values + dataset.read(band, window=window)
                    is_void &= dataset.read_masks(band, window=window) == 0
                values[is_void] = np.nan
        except _RASTER_FAULTS as error:
            raise _unreadable(self.path, error) from error
        return values * dataset.scales[0] + dataset.offsets[0]


def open_raster(path: str | Path, crs: str = "") -> Raster:
    """The first band of a raster file. ``crs`` is for a file that declares none."""
    raster = open_grid(str(path), crs)
    if raster.unit == PACKED:
        raise not_heights(str(path))
    return raster


def open_grid(path: str, crs: str = "") -> Raster:
    """As ``open_raster``, but colours are packed into one number, and it may lie in a zip."""
    if not path.startswith("/vsizip/"):
        _require(path)
        path = str(Path(path).absolute())
    try:
        with warnings.catch_warnings(), rasterio.Env(GTIFF_REPORT_COMPD_CS=True):
            warnings.simplefilter("ignore", NotGeoreferencedWarning)
            with rasterio.open(path) as dataset:
                bands = [band.name for band in dataset.colorinterp]
                is_packed = bands[:3] == ["red", "green", "blue"] and dataset.dtypes[0] == "uint8"
                is_picture = not bands or (bands[0] in ("red", "palette") and not is_packed)
                if is_picture or dataset.transform.is_identity:
                    raise not_heights(path)
                return _RasterFile(
                    name=Path(path).stem,
                    path=path,
                    crs=dataset.crs.to_wkt(version="WKT2_2019") if dataset.crs else crs_wkt(crs),
                    geotransform=dataset.transform.to_gdal(),
                    width=dataset.width,
                    height=dataset.height,
                    unit=PACKED if is_packed else dataset.units[0] or "",
                    tags=dataset.tags(),
                )
    except _RASTER_FAULTS as error:
        raise _unreadable(path, error) from error


def tile_reading(crs: str = "", colours: str | None = None, axes: str = "") -> Reading:
    """How tiles are opened. ``crs`` is for those that declare none."""
    return Reading(partial(open_grid, crs=crs), crs_wkt, crs_wkt(crs), colours, axes)


def _unreadable(path: str, error: Exception) -> InputError:
    return unreadable_raster(path, str(error.__cause__ or error))


class _Proj:
    def transform(self, source: str, target: str) -> Transform:
        transformer = _transformer(source, target)
        # Lists, since pyproj would take an array of one item for a scalar.
        return lambda x, y: transformer.transform(x.tolist(), y.tolist())


@lru_cache(maxsize=32)
def _transformer(source: str, target: str) -> pyproj.Transformer:
    try:
        start, end = (pyproj.CRS.from_user_input(crs).to_2d() for crs in (source, target))
        return pyproj.Transformer.from_crs(start, end, always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise ValueError(str(error)) from error


def projections() -> Projections:
    return _Proj()
