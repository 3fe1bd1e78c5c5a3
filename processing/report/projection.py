"""Where a map looks. Each is drawn in a projection that is true to scale at its own place."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsPointXY,
    QgsUnitTypes,
)

from ...screening.drawing.canvas import Box
from ...screening.errors import InputError
from ...screening.i18n import tr

#: Kept clear of the levee along each edge of a map, in mm, for labels and the scale bar.
CLEARANCE = 15.0

#: The error of scale up to which a map is drawn in the result's own CRS.
SCALE_TOLERANCE = 0.001

#: The names of these members differ between QGIS versions.
METRES, MAP_UNITS = (QgsUnitTypes.decodeDistanceUnit(name)[0] for name in ("meters", "<unknown>"))

_LARGEST_SCALE = 500
_STEPS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)


@dataclass(frozen=True, eq=False)
class Plane:
    """A CRS whose ``unit``, in m, is true on the ground, and the way to it from the result's."""

    crs: QgsCoordinateReferenceSystem
    transform: QgsCoordinateTransform | None = None
    unit: float = 1.0
    #: A site grid is not tied to the globe, and its arrow points up the grid.
    has_north: bool = True

    def metres(self, points: np.ndarray) -> np.ndarray:
        """(n, 2) positions of the result, on this plane."""
        return (points if self.transform is None else _moved(self.transform, points)) * self.unit


class Planes:
    """The result's own CRS where that is true to scale, and otherwise a transverse Mercator."""

    def __init__(self, wkt: str, context: QgsCoordinateTransformContext) -> None:
        crs, self._context = QgsCoordinateReferenceSystem.fromWkt(wkt), context
        unit = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), METRES)
        is_site_grid = wkt.lstrip().startswith(("LOCAL_CS", "ENG")) or not crs.isValid()
        self._own = Plane(crs, None, unit, has_north=not is_site_grid)
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        self._to_degrees = QgsCoordinateTransform(crs, degrees, context)
        self._by_meridian: dict[float, Plane] = {}

    def around(self, points: np.ndarray) -> Plane:
        """The plane for some of the result's positions."""
        sample = points[:: len(points) // 20 + 1]
        if not self._own.has_north or self._is_true(sample):
            return self._own
        turns = np.exp(1j * np.radians(_moved(self._to_degrees, sample)[:, 0]))
        meridian = round(2 * math.degrees(np.angle(turns.mean()))) / 2
        if meridian not in self._by_meridian:
            crs = QgsCoordinateReferenceSystem.fromProj(
                f"+proj=tmerc +lon_0={meridian} +k=1 +datum=WGS84 +units=m +no_defs"
            )
            transform = QgsCoordinateTransform(self._own.crs, crs, self._context)
            self._by_meridian[meridian] = Plane(crs, transform)
        return self._by_meridian[meridian]

    def _is_true(self, points: np.ndarray) -> bool:
        """Whether 100 m in any direction from each point is 100 m on the ground."""
        if self._own.crs.isGeographic():
            return False
        ruler = QgsDistanceArea()
        ruler.setSourceCrs(self._own.crs, self._context)
        ruler.setEllipsoid("EPSG:7030")
        steps = np.array([(100, 0), (0, 100), (60, 80)]) / self._own.unit
        try:
            lengths = [
                ruler.measureLine(QgsPointXY(*point), QgsPointXY(*(point + step)))
                for point in points
                for step in steps
            ]
        except QgsCsException:
            return False
        return bool(np.allclose(lengths, 100, rtol=SCALE_TOLERANCE))


def _moved(transform: QgsCoordinateTransform, points: np.ndarray) -> np.ndarray:
    try:
        moved = [transform.transform(QgsPointXY(x, y)) for x, y in points.tolist()]
    except QgsCsException as error:
        text = tr("The result cannot be drawn on one map. Check the CRS of its centrelines.")
        raise InputError(text) from error
    return np.array([(point.x(), point.y()) for point in moved])


@dataclass(frozen=True, eq=False)
class MapView:
    """A map at 1:``scale`` around ``centre``, in m on its plane, turned clockwise by ``angle``°.

    ``style`` numbers the style of ``segments``.
    """

    box: Box
    plane: Plane
    centre: tuple[float, float]
    scale: float
    angle: float = 0.0
    style: int = 0
    is_strip: bool = False

    @property
    def size(self) -> np.ndarray:
        return np.subtract(self.box[2:], self.box[:2])

    @property
    def bar_box(self) -> Box:
        """The room for the scale bar, from the map's top left corner."""
        return 1.0, self.size[1] - 9.0, 62.0, self.size[1] - 1.0

    @property
    def arrow_box(self) -> Box:
        return self.size[0] - 14.0, 1.0, self.size[0] - 1.0, 14.0

    def on_paper(self, points: np.ndarray) -> np.ndarray:
        """Positions of the result, in mm from the map's top left corner."""
        offsets = turned(self.plane.metres(points) - self.centre, self.angle)
        return offsets * (1000 / self.scale, -1000 / self.scale) + self.size / 2


def turned(points: np.ndarray, angle: float) -> np.ndarray:
    """Clockwise about the origin, by degrees."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return points @ np.array([[cos, -sin], [sin, cos]])


def heading(points: np.ndarray) -> float:
    """The angle by which to turn a line so that it runs from left to right."""
    east, north = points[-1] - points[0]
    if math.hypot(east, north) < 0.3 * np.ptp(points, axis=0).max():
        return 0.0  # a ring has no direction
    return math.degrees(math.atan2(north, east))


def least_scale(points: np.ndarray, box: Box, angle: float) -> float:
    """The denominator at which positions in m just fit a map."""
    room = np.subtract(box[2:], box[:2]) - 2 * CLEARANCE
    return float((1000 * np.ptp(turned(points, angle), axis=0) / room).max())


def view_of(planes: Planes, points: np.ndarray, box: Box, along: bool, scale: float = 0) -> MapView:
    """A map of the result's positions, at ``scale`` or the nearest round one that holds them."""
    plane = planes.around(points)
    metres = plane.metres(points)
    angle = heading(metres) if along else 0.0
    least = max(least_scale(metres, box, angle), _LARGEST_SCALE)
    power = 10 ** math.floor(math.log10(least))
    view = MapView(box, plane, (0.0, 0.0), scale, angle, is_strip=along)
    if least > 1.02 * scale:
        view = replace(view, scale=next(step * power for step in _STEPS if step * power >= least))
    upright = turned(metres, angle)
    east, north = turned((upright.min(axis=0) + upright.max(axis=0)) / 2, -angle)
    return replace(view, centre=(float(east), float(north)))
