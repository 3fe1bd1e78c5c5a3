"""What every reader of a vector layer needs: its fields, its geometries and its warnings."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

import numpy as np
from shapely.geometry import LineString, MultiPolygon, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union

from ..errors import Cancelled, Feedback, InputError
from ..i18n import tr
from ..job import Feature, VectorLayer
from ..parameters.parsing import normalise
from .local_frames import Frame, Reprojection, require_crs

#: Of each kind of warning, the log gets this many.
MOST_WARNINGS = 20


class Log:
    """Warnings by kind, so that one fault repeated on 100,000 ponds does not bury the rest."""

    def __init__(self, feedback: Feedback) -> None:
        self.info = feedback.info
        self._feedback = feedback
        self._counts: Counter[str] = Counter()

    def warn(self, kind: str, message: str) -> None:
        self._counts[kind] += 1
        if self._counts[kind] <= MOST_WARNINGS:
            self._feedback.warn(message)
        elif self._counts[kind] == MOST_WARNINGS + 1:
            self._feedback.warn(tr("More warnings of that kind are left out."))

    def check_cancelled(self) -> None:
        if self._feedback.is_cancelled():
            raise Cancelled


def place_of(layer: VectorLayer, feature: Feature) -> str:
    return tr("“{layer}”, feature {id}").format(layer=layer.name, id=feature.id)


def off_the_earth(layer: VectorLayer) -> InputError:
    message = tr(
        "The coordinates of “{layer}” do not fit its CRS, as when metres are labelled as degrees. "
        "Assign the CRS that it was made in."
    )
    return InputError(message.format(layer=layer.name))


def field_names(layer: VectorLayer) -> tuple[str, ...]:
    return layer.fields or (tuple(layer.features[0].attributes) if layer.features else ())


def find_field(layer: VectorLayer, name: str) -> str:
    """The layer's own spelling of a field that the user named, or empty if none was named."""
    fields = field_names(layer)
    name = layer.shown_as.get(name, name)
    if not name or name in fields:
        return name
    for field in fields:
        if normalise(field) == normalise(name):
            return field
    message = tr("“{layer}” has no field “{field}”. Choose one of: {fields}.")
    raise InputError(message.format(layer=layer.name, field=name, fields=", ".join(fields)))


def usual_field(layer: VectorLayer, name: str, usual: tuple[str, ...]) -> str:
    """The named field, or else the first of the usual names that the layer has, or else empty."""
    if name:
        return find_field(layer, name)
    fields = {normalise(field): field for field in field_names(layer)}
    return next((fields[key] for key in usual if key in fields), "")


def pieces(geometry: BaseGeometry | None, *kinds: str) -> Iterator[BaseGeometry]:
    """The single geometries of these types in a geometry, however deeply it is nested."""
    if geometry is None or geometry.is_empty:
        return
    if geometry.geom_type in kinds:
        yield geometry
    else:
        for member in getattr(geometry, "geoms", ()):
            yield from pieces(member, *kinds)


def plan_view(geometry: BaseGeometry) -> np.ndarray:
    """The (n, 2) vertices of a point, line or ring, without Z and M."""
    return np.array(geometry.coords, dtype=float)[:, :2]


def lines_of(feature: Feature, move: Reprojection) -> list[LineString]:
    """A feature's lines in another CRS."""
    moved = (move(plan_view(line)) for line in pieces(feature.geometry, "LineString"))
    return [LineString(vertices) for vertices in moved if np.isfinite(vertices).all()]


def area_of(feature: Feature, move: Reprojection) -> BaseGeometry | None:
    """A feature's polygons in another CRS, repaired where invalid, or None if it has none."""
    polygons: list[BaseGeometry] = []
    for polygon in pieces(feature.geometry, "Polygon"):
        if not move.is_identity:
            rings = [move(plan_view(ring)) for ring in (polygon.exterior, *polygon.interiors)]
            if not np.isfinite(np.vstack(rings)).all():
                continue
            polygon = Polygon(rings[0], rings[1:])
        if np.isfinite(polygon.bounds).all():
            polygons += pieces(polygon if polygon.is_valid else _repaired(polygon), "Polygon")
    if len(polygons) < 2:
        return polygons[0] if polygons else None
    return MultiPolygon(list(pieces(unary_union(polygons), "Polygon")))


def _repaired(polygon: Polygon) -> BaseGeometry:
    """Shapely 1.7 has no make_valid, and its zero buffer loses one half of a bow tie."""

    def enclosed(rings: Iterable[BaseGeometry]) -> BaseGeometry:
        # A union with one of its own points splits a line where it crosses itself.
        noded = (LineString(ring).union(Point(ring.coords[0])) for ring in rings)
        return unary_union([face for lines in noded for face in polygonize(lines)])

    return enclosed([polygon.exterior]).difference(enclosed(polygon.interiors))


def points_of(layer: VectorLayer, frame: Frame) -> tuple[list[Feature], np.ndarray]:
    """Each point's feature and its (n, 3) Earth-centred position."""
    move = frame.taking(require_crs(layer), layer.name)
    found = [(f, plan_view(point)) for f in layer.features for point in pieces(f.geometry, "Point")]
    if not found:
        message = tr("“{layer}” has no points. Choose a point layer, or clear its selection.")
        raise InputError(message.format(layer=layer.name))
    earth = frame.earth(move(np.vstack([point for _, point in found])))
    known = np.isfinite(earth).all(axis=1)
    if not known.any():
        raise off_the_earth(layer)
    return [feature for (feature, _), keep in zip(found, known) if keep], earth[known]
