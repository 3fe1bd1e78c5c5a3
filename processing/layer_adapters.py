"""QGIS layers in the plain form that a job takes. All of it may run in a worker thread."""

from __future__ import annotations

import threading
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsGeometry,
    QgsLineString,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from ..screening.job import Feature, Projections, Raster, Transform, VectorLayer
from ..screening.raster_tags import VERTICAL_TAG
from ..screening.readers.shapefile_encoding import undeclared_encoding
from ..screening.terrain.colours import PACKED
from ..screening.terrain.finding import Reading
from ..screening.terrain.other_forms import not_heights, unreadable_raster

#: GDAL's cached blocks are dropped after this many reads, so that memory does not grow.
READS_PER_FLUSH = 64

_RED_GREEN_BLUE = [gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand]


def vector_layer(
    source: QgsFeatureSource | QgsVectorLayer, name: str, path: str = ""
) -> VectorLayer:
    """Copy the features, with any unsaved edits. ``path`` is the file behind them, if any."""
    if isinstance(source, QgsProcessingFeatureSource):
        # Processing would stop at an invalid geometry, or skip it. Zones are repaired instead.
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        found = source.getFeatures(QgsFeatureRequest(), unchecked)
    else:
        found = source.getFeatures(QgsFeatureRequest())
    fields = tuple(source.fields().names())
    features = [
        Feature(f.id(), _geometry(f.geometry()), dict(zip(fields, map(_value, f.attributes()))))
        for f in found
    ]
    # A selection comes in no fixed order. Unsaved features count down from -1.
    features.sort(key=lambda feature: (feature.id < 0, abs(feature.id)))
    layer = VectorLayer(name, crs_wkt(source.sourceCrs()), tuple(features), fields, path)
    encoding = undeclared_encoding(path)
    return _recoded(layer, encoding) if encoding else layer


def crs_wkt(crs: QgsCoordinateReferenceSystem) -> str:
    if not crs.isValid() or crs.description().lower().startswith("undefined"):
        return ""
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def _value(raw: Any) -> Any:
    if isinstance(raw, QVariant):
        return None if raw.isNull() else raw.value()
    if raw is None or isinstance(raw, (str, int, float)):
        return None if raw != raw else raw
    return raw.toString("yyyy-MM-dd") if hasattr(raw, "daysTo") else str(raw)


def _geometry(geometry: QgsGeometry) -> BaseGeometry | None:
    if geometry.isEmpty():
        return None
    flat = geometry.constGet().clone()
    flat.dropZValue()
    flat.dropMValue()
    data = bytes(flat.asWkb())
    if QgsWkbTypes.isCurvedType(flat.wkbType()) or flat.hasCurvedSegments():
        # By GDAL and not QGIS, to give the vertices that the command line gets.
        curved = ogr.CreateGeometryFromWkb(data)
        data = bytes(curved.GetLinearGeometry().ExportToWkb())
    try:
        return wkb.loads(data)
    except ShapelyError:
        return None


def _recoded(layer: VectorLayer, encoding: str) -> VectorLayer:
    """Read again the text of a shapefile that QGIS may have taken for another encoding."""
    dataset = gdal.OpenEx(layer.path, gdal.OF_VECTOR, open_options=[f"ENCODING={encoding}"])
    table = dataset.GetLayer(0)
    saved = {row.GetFID(): [row.GetField(i) for i in range(row.GetFieldCount())] for row in table}
    names = _mended(list(layer.fields), [column.GetName() for column in table.schema])
    features = []
    for feature in layer.features:
        cells = _mended(
            [feature.attributes[key] for key in layer.fields], saved.get(feature.id, [])
        )
        features.append(replace(feature, attributes=dict(zip(names, cells))))
    shown_as = {shown: name for shown, name in zip(layer.fields, names) if shown != name}
    return replace(layer, features=tuple(features), fields=tuple(names), shown_as=shown_as)


def _mended(shown: list[Any], saved: list[Any]) -> list[Any]:
    """Replace only garbled text, and so keep what the user has typed since."""
    mended = [new if _is_garbled(old, new) else old for old, new in zip(shown, saved)]
    return mended + shown[len(mended) :]


def _is_garbled(shown: Any, saved: Any) -> bool:
    """Whether it is Japanese read as UTF-8 or as Western text, or UTF-8 read as Shift_JIS."""
    if not isinstance(shown, str) or not isinstance(saved, str) or shown.isascii():
        return False
    first = next(index for index, character in enumerate(shown) if not character.isascii())
    misread = saved.encode(errors="replace").decode("cp932", "replace")
    return "\ufffd" in shown or max(shown) < "\u3000" or misread.startswith(shown[: first + 1])


@dataclass(eq=False)
class _RasterFile:
    """Read through a GDAL handle of each thread's own, never through the layer's provider."""

    name: str
    path: str
    crs: str
    geotransform: tuple[float, ...]
    width: int
    height: int
    unit: str
    source: str
    user_nodata: list[tuple[float, float]]
    tags: dict[str, str] = field(default_factory=dict)
    _thread: threading.local = field(default_factory=threading.local, repr=False)

    def read(self, column: int, row: int, width: int, height: int) -> np.ndarray:
        state = self._thread
        if not hasattr(state, "dataset"):
            state.dataset, state.reads = _open(self.source), 0
        state.reads += 1
        values, is_void = np.zeros(width * height), np.ones(width * height, dtype=bool)
        for number in (1, 2, 3) if self.unit == PACKED else (1,):
            band = state.dataset.GetRasterBand(number)
            if state.reads % READS_PER_FLUSH == 0:
                band.FlushCache()
            # Not ReadAsArray, which fails where GDAL was built for another numpy.
            window = (column, row, width, height)
            try:
                data = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
                mask = band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte)
            except RuntimeError as error:
                raise unreadable_raster(self.source, str(error)) from error
            if data is None or mask is None:
                raise unreadable_raster(self.source, gdal.GetLastErrorMsg())
            values = 256 * values + np.frombuffer(data, float)
            is_void &= np.frombuffer(mask, np.uint8) == 0
        values[is_void] = np.nan
        values = values * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)
        for low, high in self.user_nodata:
            values[(values >= low - 1e-6 * abs(low)) & (values <= high + 1e-6 * abs(high))] = np.nan
        return values.reshape(height, width)


def raster(layer: QgsRasterLayer, packed: bool = False) -> Raster:
    """The first band of a layer, with the CRS and any extra nodata that the user has set on it.

    With ``packed``, an image is taken too, with its colours packed into one number.
    """
    if layer.providerType() != "gdal":
        raise not_heights(layer.name())
    grid = _open_grid(layer.source(), layer.name())
    if grid.unit == PACKED and not packed:
        raise not_heights(layer.name())
    grid.crs = crs_wkt(layer.crs())
    grid.user_nodata = [(r.min(), r.max()) for r in layer.dataProvider().userNoDataValues(1)]
    return grid


def tile_reading(crs: str = "", colours: str | None = None, axes: str = "") -> Reading:
    """How tiles are opened. ``crs`` is WKT, for those that declare none."""

    def open_tile(path: str) -> Raster:
        grid = _open_grid(path, Path(path).stem)
        grid.crs = grid.crs or crs
        return grid

    return Reading(open_tile, lambda code: crs_wkt(_crs(code)), crs, colours, axes)


def _open_grid(source: str, name: str) -> _RasterFile:
    dataset = _open(source)
    bands = [dataset.GetRasterBand(number + 1) for number in range(min(dataset.RasterCount, 3))]
    colours = [band.GetColorInterpretation() for band in bands]
    is_packed = colours == _RED_GREEN_BLUE and bands[0].DataType == gdal.GDT_Byte
    is_picture = not bands or colours[0] in (gdal.GCI_RedBand, gdal.GCI_PaletteIndex)
    if (is_picture and not is_packed) or dataset.GetGeoTransform() == (0, 1, 0, 0, 0, 1):
        raise not_heights(name)
    return _RasterFile(
        name=name,
        path=(dataset.GetFileList() or [source])[0],
        crs=dataset.GetProjection(),
        geotransform=tuple(dataset.GetGeoTransform()),
        width=dataset.RasterXSize,
        height=dataset.RasterYSize,
        unit=PACKED if is_packed else bands[0].GetUnitType() or _vertical_unit(dataset),
        source=source,
        user_nodata=[],
        tags=_tags(dataset),
    )


def _tags(dataset: gdal.Dataset) -> dict[str, str]:
    """With the name of the file's own vertical CRS, which QGIS may drop from the layer's."""
    crs = dataset.GetSpatialRef()
    name = crs.GetAttrValue("VERT_CS") if crs and crs.IsCompound() else None
    return {**({VERTICAL_TAG: name} if name else {}), **dataset.GetMetadata()}


def _vertical_unit(dataset: gdal.Dataset) -> str:
    """Of the file's own vertical CRS, which QGIS may drop from the layer's."""
    crs = dataset.GetSpatialRef()
    return (crs.GetAttrValue("VERT_CS|UNIT") or "") if crs and crs.IsCompound() else ""


def _open(source: str) -> gdal.Dataset:
    try:
        dataset = gdal.Open(source)
    except RuntimeError as error:
        raise unreadable_raster(source, str(error)) from error
    if dataset is None:
        raise unreadable_raster(source, gdal.GetLastErrorMsg())
    return dataset


class _Transforms:
    def __init__(self, context: QgsCoordinateTransformContext) -> None:
        self._context = QgsCoordinateTransformContext(context)
        self._made: dict[tuple[str, str], QgsCoordinateTransform] = {}

    def transform(self, source: str, target: str) -> Transform:
        if (source, target) not in self._made:
            made = QgsCoordinateTransform(_crs(source), _crs(target), self._context)
            if not made.isValid():
                raise ValueError(source)
            self._made[source, target] = made
        # A copy, since a transform keeps state and must not be shared between threads.
        transform = QgsCoordinateTransform(self._made[source, target])
        return lambda x, y: _apply(transform, x, y)


def _crs(definition: str) -> QgsCoordinateReferenceSystem:
    if definition.startswith("+"):
        return QgsCoordinateReferenceSystem.fromProj(definition)
    if "[" in definition:
        return QgsCoordinateReferenceSystem.fromWkt(definition)
    return QgsCoordinateReferenceSystem(definition)


def _apply(
    transform: QgsCoordinateTransform, x: np.ndarray, y: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Transform all points in one call. One bad point fails that call, so then one at a time."""
    line = QgsLineString(x.tolist(), y.tolist())
    try:
        line.transform(transform)
        points = np.frombuffer(bytes(line.asWkb()), float, offset=9).reshape(-1, 2)
    except QgsCsException:
        points = np.array([_one(transform, *point) for point in zip(x, y)])
    return points[:, 0], points[:, 1]


def _one(transform: QgsCoordinateTransform, x: float, y: float) -> tuple[float, float]:
    try:
        point = transform.transform(QgsPointXY(x, y))
    except QgsCsException:
        return np.nan, np.nan
    return point.x(), point.y()


def projections(context: QgsProcessingContext) -> Projections:
    """Transforms by the datum shifts that the project has chosen."""
    return _Transforms(context.transformContext())
