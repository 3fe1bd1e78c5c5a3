"""Forms of terrain that cannot be read, each with its name and what to do about it."""

from __future__ import annotations

from ..errors import InputError
from ..i18n import mark, tr
from .members import Member

_FORMS = {
    (".las", ".laz", ".e57", ".ply", ".pts"): mark(
        "{name} is a point cloud. Use the grid of the same survey, or export its ground points "
        "(class 2) to a GeoTIFF with cells of 1 m or less."
    ),
    (".dxf", ".dwg", ".sfc", ".p21", ".dm", ".landxml", ".tin"): mark(
        "{name} is a drawing or a TIN. Export its ground surface to a GeoTIFF with cells of 1 m "
        "or less, or give surveyed sections."
    ),
    (".shp", ".geojson", ".kml", ".kmz", ".fgb"): mark(
        "{name} is a vector layer. Interpolate its points or contours into a GeoTIFF, or give "
        "surveyed sections."
    ),
    (".7z", ".lzh", ".rar", ".tar", ".tgz"): mark(
        "{name} is an archive, but not a zip. Unpack it, and choose the folder."
    ),
    (".xlsx", ".xls"): mark(
        "{name} is a workbook. Save a grid of x, y and z as CSV, or give it as surveyed sections."
    ),
}
SUFFIXES = tuple(suffix for suffixes in _FORMS for suffix in suffixes)


def advice(member: Member) -> str:
    """What a file is and what to do, if its suffix shows a form that cannot be read."""
    texts = (text for suffixes, text in _FORMS.items() if member.leaf.suffix in suffixes)
    return tr(next(texts, "")).format(name=member.name)


def not_heights(name: str) -> InputError:
    message = tr(
        "“{layer}” is not a georeferenced grid of heights. Give a raster file, such as a GeoTIFF, "
        "with heights in its first band. A PNG elevation tile needs a world file to place it."
    )
    return InputError(message.format(layer=name))


def unreadable_raster(path: str, reason: str) -> InputError:
    """``reason`` is GDAL's."""
    message = tr(
        "“{path}” cannot be read as a raster. If it is damaged or cut short, download it again. "
        "If it is of another kind, export its heights to a GeoTIFF. (GDAL says: {reason})"
    )
    return InputError(message.format(path=path, reason=reason))
