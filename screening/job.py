"""The inputs of a job, in the plain form that both QGIS and the command line supply."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Callable, Protocol

import numpy as np
from shapely.geometry.base import BaseGeometry

from .ground.boreholes import Borehole
from .parameters.settings import Settings
from .section import Accelerogram, Stratum

Transform = Callable[[np.ndarray, np.ndarray], "tuple[np.ndarray, np.ndarray]"]


@dataclass(frozen=True, eq=False)
class Feature:
    """``geometry`` has no curves, and is None where it is empty. NULL attributes are None."""

    id: int
    geometry: BaseGeometry | None
    attributes: Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class VectorLayer:
    """``crs`` is WKT, or empty where unknown. ``path`` is the file behind the layer, if any.

    ``shown_as`` gives the true name of each field that QGIS shows garbled.
    """

    name: str
    crs: str
    features: tuple[Feature, ...]
    fields: tuple[str, ...] = ()
    path: str = ""
    shown_as: Mapping[str, str] = field(default_factory=dict)


class Raster(Protocol):
    """The first band of a raster, read in windows."""

    name: str
    path: str
    crs: str
    #: GDAL's six coefficients, from (column, row) to map coordinates.
    geotransform: tuple[float, ...]
    width: int
    height: int
    #: The unit of the values as the file declares it, or empty.
    unit: str

    def read(self, column: int, row: int, width: int, height: int) -> np.ndarray:
        """Floats with scale and offset applied, and NaN for declared nodata."""


class Projections(Protocol):
    """Coordinate transforms, always easting or longitude first."""

    def transform(self, source: str, target: str) -> Transform:
        """Between two CRSs, each given as WKT, ``EPSG:n`` or a PROJ string.

        A point that cannot be transformed comes back not finite. Raises ValueError where there
        is no way from the one CRS to the other.
        """


@dataclass(frozen=True, eq=False)
class SurveyedProfile:
    """A surveyed section: levels at rising offsets in m, placed by its points or its chainage.

    ``points`` are the (n, 2) map coordinates of the offsets in ``crs``, where the survey has them.
    ``runs`` is ``bank_to_bank`` for a river section from the left bank to the right, and
    ``left_to_right`` where the offsets were given as left and right. ``marks`` are the kinds and
    offsets of the points that the surveyors coded. ``assumed_unit`` is the unit in which a bare
    chainage was read. A section that cannot be read has no offsets, and its ``fault`` says why.
    ``remark`` is a warning about one that can.
    """

    name: str
    offsets: np.ndarray
    levels: np.ndarray
    points: np.ndarray | None = None
    crs: str = ""
    chainage: float | None = None
    runs: str = ""
    marks: tuple[tuple[str, float], ...] = ()
    assumed_unit: str = ""
    fault: str = ""
    remark: str = ""


@dataclass(frozen=True, eq=False)
class Job:
    """Everything a screening run reads. ``settings`` holds the settings file and the dialog."""

    lines: VectorLayer
    projections: Projections
    dem: Raster | None = None
    surveys: tuple[SurveyedProfile, ...] = ()
    settings: Settings = field(default_factory=Settings)
    level_field: str = ""
    level_layer: VectorLayer | Raster | None = None
    level_layer_field: str = ""
    zones: VectorLayer | None = None
    line_id_field: str = ""
    water_side_field: str = ""
    water_layer: VectorLayer | None = None
    chainage_field: str = ""
    posts: VectorLayer | None = None
    posts_field: str = ""
    strata: Mapping[str, tuple[Stratum, ...]] = field(default_factory=dict)
    motion: Accelerogram | None = None
    #: The other files that were read, such as the settings file, so that none is written over.
    other_paths: tuple[str, ...] = ()
    #: Vertical holes near the lines, each with a name of its own, placed in the lines' CRS.
    boreholes: tuple[Borehole, ...] = ()
    #: An engineer's corrections: lines or points with the fields ``kind`` and ``note``.
    corrections: VectorLayer | None = None
