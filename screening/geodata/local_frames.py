"""True metres and true right angles in any CRS.

Nothing is reprojected to a working CRS, which could suit only one region. Instead, map positions
are turned into Earth-centred coordinates wherever a distance or a direction is needed.
"""

from __future__ import annotations

import re

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..job import Projections, Raster, VectorLayer

#: The WGS 84 ellipsoid.
RADIUS = 6378137.0
ECCENTRICITY_SQUARED = 6.69437999014e-3

_LOCAL = re.compile(r"\s*(COMPOUNDCRS\[\"[^\"]*\",\s*)?(LOCAL_CS|ENGCRS|ENGINEERINGCRS)\[")
_LENGTH_UNIT = re.compile(r'(?:LENGTH|\b)UNIT\["[^"]*",\s*([\d.eE+-]+)')


def require_crs(layer: VectorLayer | Raster) -> str:
    if not layer.crs:
        message = tr(
            "“{layer}” has no coordinate reference system (CRS), so its distances are unknown. "
            "Assign the one it was made in: in QGIS under Layer Properties > Source, or on the "
            "command line with --crs."
        )
        raise InputError(message.format(layer=layer.name))
    return layer.crs


class Reprojection:
    """Takes (n, 2) positions from one CRS to another, with NaN where that cannot be done."""

    def __init__(self, projections: Projections, source: str, target: str, name: str) -> None:
        try:
            self._transform = None if source == target else projections.transform(source, target)
        except ValueError as error:
            message = tr(
                "The CRS of “{layer}” cannot be related to that of the other layers. Assign the "
                "CRS that it was made in."
            )
            raise InputError(message.format(layer=name)) from error

    @property
    def is_identity(self) -> bool:
        return self._transform is None

    def __call__(self, points: np.ndarray) -> np.ndarray:
        if self._transform is None:
            return points
        result = np.full(points.shape, np.nan)
        known = np.isfinite(points).all(axis=1)
        if known.any():
            result[known] = np.column_stack(self._transform(points[known, 0], points[known, 1]))
        result[~np.isfinite(result).all(axis=1)] = np.nan
        return result


class Frame:
    """The CRS of the centrelines, which is also that of the results."""

    def __init__(self, projections: Projections, lines: VectorLayer) -> None:
        self.crs = require_crs(lines)
        self._projections = projections
        self._local_unit = 0.0
        if _LOCAL.match(self.crs):
            unit = _LENGTH_UNIT.search(self.crs)
            self._local_unit = float(unit[1]) if unit else 1.0
        else:
            self._to_degrees = Reprojection(projections, self.crs, "EPSG:4326", lines.name)

    def taking(self, crs: str, name: str) -> Reprojection:
        """From another CRS into this one."""
        return Reprojection(self._projections, crs, self.crs, name)

    def onto(self, raster: Raster) -> Reprojection:
        """From this CRS into a raster's."""
        return Reprojection(self._projections, self.crs, require_crs(raster), raster.name)

    def earth(self, points: np.ndarray) -> np.ndarray:
        """Earth-centred (n, 3) coordinates in m, NaN for what is not a place on Earth."""
        if self._local_unit:
            plane = np.where(np.abs(points) < 1e9, points * self._local_unit, np.nan)
            return np.column_stack([plane, np.zeros(len(points))])
        degrees = self._to_degrees(points)
        longitude, latitude = np.radians(np.where(np.abs(degrees) <= (360, 90), degrees, np.nan)).T
        normal = RADIUS / np.sqrt(1 - ECCENTRICITY_SQUARED * np.sin(latitude) ** 2)
        ring = normal * np.cos(latitude)
        axial = normal * (1 - ECCENTRICITY_SQUARED) * np.sin(latitude)
        return np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), axial])

    def leftward(self, points: np.ndarray, forward: np.ndarray) -> np.ndarray:
        """The map vectors that go one true metre square to the left of ``forward``.

        ``forward`` must be about a metre long, since it sets the step of the derivatives.
        """
        step = np.hypot(*forward.T)[:, None]
        stepped = np.vstack([points, points + step * (1, 0), points + step * (0, 1)])
        here, along_x, along_y = np.split(self.earth(stepped), 3)
        x_axis, y_axis = (along_x - here) / step, (along_y - here) / step
        xx, xy, yy = _dot(x_axis, x_axis), _dot(x_axis, y_axis), _dot(y_axis, y_axis)
        dx, dy = forward.T
        square = np.column_stack([-(xy * dx + yy * dy), xx * dx + xy * dy])
        metres = np.linalg.norm(x_axis * square[:, :1] + y_axis * square[:, 1:], axis=1)
        if not self._local_unit:
            # A few grids, such as Krovak's, are mirror images of the ground.
            metres *= np.sign(_dot(np.cross(x_axis, y_axis), here))
        return square / np.where(metres == 0, np.nan, metres)[:, None]


def _dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.einsum("ij,ij->i", first, second)
