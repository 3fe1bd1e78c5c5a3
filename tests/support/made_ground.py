"""Jobs on ground given by a formula, laid out in true metres and delivered in any CRS.

``x`` runs east and ``y`` north from a point at 38° N. The usual levee lies along y = 0 with the
water to the north: toes at 10 m, a crest 6 m wide at 14 m, slopes of 1:3 (water) and 1:2 (land).
"""

from dataclasses import dataclass, field
from functools import cache

import numpy as np
import pyproj
from shapely import wkt
from shapely.geometry import LineString, Point, mapping, shape

from levee_screen.screening.errors import Feedback
from levee_screen.screening.job import Feature, Job, VectorLayer
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.sectioning.cutting import cut, plan

SITE = "+proj=tmerc +lat_0=38 +lon_0=140.5 +k=1 +ellps=GRS80 +towgs84=0,0,0 +units=m +no_defs"
FEET = SITE.replace("+units=m", "+units=us-ft")
LINE = LineString([(0, 0), (210, 0)])


@cache
def between(source, target):
    return pyproj.Transformer.from_crs(source, target, always_xy=True).transform


class Proj:
    def transform(self, source, target):
        try:
            move = between(source, target)
        except pyproj.exceptions.ProjError as error:
            raise ValueError(source) from error
        return lambda x, y: move(x.tolist(), y.tolist())


def bank(across, height=4.0, water=3.0, land=2.0):
    """The usual levee's levels, by distance towards the water."""
    drop = np.maximum(np.abs(across) - 3, 0) / np.where(across > 0, water, land)
    return 10 + np.maximum(height - drop, 0)


def levee(x, y):
    return bank(y)


@dataclass(eq=False)
class Formula:
    """A raster that computes each window as it is read, and notes its size."""

    ground: object
    crs: str
    geotransform: tuple
    width: int
    height: int
    unit: str = ""
    name: str = "dem"
    path: str = ""
    windows: list = field(default_factory=list)

    def read(self, column, row, width, height):
        assert 0 <= column < column + width <= self.width
        assert 0 <= row < row + height <= self.height
        self.windows.append(width * height)
        i, j = np.meshgrid(column + np.arange(width) + 0.5, row + np.arange(height) + 0.5)
        a, b, c, d, e, f = self.geotransform
        x, y = a + b * i + c * j, d + e * i + f * j
        if self.crs not in (SITE, ""):
            x, y = between(self.crs, SITE)(x, y)
        return np.broadcast_to(self.ground(x, y), i.shape).astype(float)


def dem(ground=levee, crs=SITE, cell=0.5, reach=1000, turn=0.0, aspect=1.0, **options):
    """A raster ``reach`` metres each way from the origin, with cells of about ``cell`` metres."""
    x, y = between(SITE, crs)([0, 0], [0, 1]) if crs not in (SITE, "") else ([0, 0], [0, 1])
    size, count = cell * np.hypot(x[1] - x[0], y[1] - y[0]), 2 * round(reach / cell)
    cos, sin = np.cos(np.radians(turn)), np.sin(np.radians(turn))
    b, c, e, f = size * aspect * cos, size * sin, size * aspect * sin, -size * cos
    corner = x[0] - (b + c) * count / 2, y[0] - (e + f) * count / 2
    return Formula(ground, crs, (corner[0], b, c, corner[1], e, f), count, count, **options)


def _moved(coordinates, crs):
    if np.isscalar(coordinates[0]):
        return between(SITE, crs)(*coordinates)
    return [_moved(member, crs) for member in coordinates]


def layer(*rows, crs=SITE, name="lines"):
    """Each row is a geometry or its WKT, alone or with a dict of attributes."""
    features, fields = [], {}
    for number, row in enumerate(rows, 1):
        geometry, attributes = row if isinstance(row, tuple) else (row, {})
        geometry = wkt.loads(geometry) if isinstance(geometry, str) else geometry
        if crs not in (SITE, ""):
            drawn = mapping(geometry)
            geometry = shape({**drawn, "coordinates": _moved(drawn["coordinates"], crs)})
        features.append(Feature(number, geometry, attributes))
        fields.update(attributes)
    return VectorLayer(name, crs, tuple(features), tuple(fields))


def points(field_name, *rows, **options):
    """A point layer from rows of x, y and value."""
    return layer(*((Point(x, y), {field_name: v}) for x, y, v in rows), name="points", **options)


def job(lines=None, values=None, **inputs):
    settings = Settings().over({"design_level": 13.0, "water_side": "left", **(values or {})})
    return Job(lines or layer(LINE), Proj(), settings=settings, **{"dem": dem(), **inputs})


def sections(job, log=None):
    """All the job's sections. Messages and warnings are added to ``log``."""
    log = [] if log is None else log
    return [s for chunk in plan(job, Feedback(log.append, log.append)) for s in cut(job, chunk)]


def flagged(found, flag):
    return [round(section.chainage) for section in found if flag in section.flags]


def said(log, *words):
    """Whether one message has all the words."""
    return any(all(word in message for word in words) for message in log)


def on_site(section, offsets, crs):
    """Where offsets of a section lie, in true metres."""
    return np.array(between(crs, SITE)(*section.position(np.array(offsets)).T)).T


def assert_usual_levee(found, tolerance=0.1):
    """The true profile, within what interpolation rounds off at its corners."""
    assert found
    for section in found:
        assert section.status == "ok"
        assert np.abs(section.levels - bank(-section.offsets)).max() < tolerance
