"""Tables without geometry, whose rows are placed by coordinates or by chainage."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from shapely import wkt
from shapely.errors import ShapelyError
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ..errors import InputError
from ..geodata.features import Log, field_names, pieces, plan_view
from ..geodata.local_frames import Frame
from ..i18n import tr
from ..job import Feature, VectorLayer
from ..parameters.parsing import as_text, parse_number
from ..readers.columns import split_heading
from ..readers.point_table import LATITUDES, LONGITUDES, WKT, XS, YS
from .alignment import LONGEST_EDGE, Alignment


def column_of(layer: VectorLayer, headings: tuple[str, ...]) -> str:
    """The field with the first of these headings that the layer has, whatever its unit."""
    fields = {split_heading(name)[0]: name for name in reversed(field_names(layer))}
    return next((fields[key] for key, _ in map(split_heading, headings) if key in fields), "")


def has_geometry(layer: VectorLayer) -> bool:
    return any(feature.geometry is not None for feature in layer.features)


def located(
    layer: VectorLayer, alignment: Alignment, reach: float, frame: Frame, log: Log
) -> VectorLayer:
    """A table as points, if it has coordinates. Any other layer comes back as it is."""
    if has_geometry(layer):
        return layer
    plane = [column_of(layer, XS), column_of(layer, YS)]
    degrees = [column_of(layer, LONGITUDES), column_of(layer, LATITUDES)]
    columns = next((c for c in ([column_of(layer, WKT)], plane, degrees) if all(c)), None)
    if columns is None:
        return layer

    def placed(columns: list[str], crs: str) -> VectorLayer:
        features = (replace(f, geometry=_point(f, columns)) for f in layer.features)
        return replace(layer, features=tuple(features), crs=crs)

    def is_near(table: VectorLayer) -> bool:
        found = [plan_view(p) for f in table.features for p in pieces(f.geometry, "Point")]
        if not found:
            return False
        earth = frame.earth(frame.taking(table.crs, table.name)(np.vstack(found)))
        away, _ = alignment.index.query(earth[np.isfinite(earth).all(axis=1)])
        return bool((away <= reach + LONGEST_EDGE).any())

    if columns is degrees:
        return placed(columns, "EPSG:4326")
    if not layer.crs:
        message = tr("The points of “{layer}” are taken to be in the CRS of the centrelines.")
        log.info(message.format(layer=layer.name))
    table = placed(columns, layer.crs or frame.crs)
    if columns is plane and not is_near(table):
        swapped = placed(columns[::-1], table.crs)
        if is_near(swapped):
            message = tr("The points of “{layer}” lie by the lines only with x as northing.")
            log.info(message.format(layer=layer.name))
            return swapped
    return table


def _point(feature: Feature, columns: list[str]) -> BaseGeometry | None:
    cells = [feature.attributes.get(column) for column in columns]
    try:
        if len(cells) == 1:
            return wkt.loads(as_text(cells[0])) if as_text(cells[0]) else None
        numbers = [parse_number(cell) for cell in cells]
    except (InputError, ShapelyError):
        return None
    return None if None in numbers else Point(numbers)
