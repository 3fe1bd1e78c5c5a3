"""A Job from the names of files. The keywords are the flags of ``levee-screen run``."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Union

from ..screening.errors import Feedback, InputError
from ..screening.i18n import tr
from ..screening.job import Job, Raster, VectorLayer
from ..screening.parameters.parsing import parse_settings
from ..screening.parameters.settings import Settings
from ..screening.preparation.borehole_sources import boreholes_near
from ..screening.readers.accelerogram import read_accelerogram
from ..screening.readers.point_table import is_table, read_point_table
from ..screening.readers.settings_file import read_settings
from ..screening.readers.strata import read_strata
from ..screening.readers.surveys import read_surveys
from .file_adapters import crs_wkt, open_raster, projections, read_vector

File = Union[str, Path]

_WARNING = Feedback(warn=lambda message: warnings.warn(message, stacklevel=2))


def read_job(
    lines: File,
    dem: File = "",
    values: Mapping[str, Any] | None = None,
    *,
    settings: File = "",
    surveys: File = "",
    level_field: str = "",
    level_points: File = "",
    level_points_field: str = "",
    level_raster: File = "",
    zones: File = "",
    strata: File = "",
    accelerogram: File = "",
    line_id_field: str = "",
    water_side_field: str = "",
    water_layer: File = "",
    chainage_field: str = "",
    posts: File = "",
    posts_field: str = "",
    crs: str = "",
    lines_crs: str = "",
    dem_crs: str = "",
    surveys_crs: str = "",
    boreholes: File = "",
    boreholes_crs: str = "",
    feedback: Feedback = _WARNING,
) -> Job:
    """Read every input. ``values`` are settings by name, which override the settings file.

    ``feedback`` is told of logs that are skipped or in doubt. By default they are Python warnings.
    """
    if level_points and level_raster:
        raise InputError(tr("Give design levels as points or as a raster, not both."))

    def vector(path: File) -> VectorLayer | None:
        return read_vector(str(path), crs) if path else None

    def points(path: File) -> VectorLayer | None:
        return read_point_table(path, crs_wkt(crs)) if is_table(path) else vector(path)

    def raster(path: File, own_crs: str = "") -> Raster | None:
        return open_raster(str(path), own_crs or crs) if path else None

    given = parse_settings(values or {}, "")
    from_file = read_settings(settings) if settings else {}
    others = (settings, surveys, strata, accelerogram, boreholes)
    centrelines = read_vector(str(lines), lines_crs or crs)
    logs = boreholes_near(
        [str(boreholes)] if boreholes else [],
        centrelines,
        projections(),
        read_vector,
        crs_wkt(boreholes_crs or crs),
        feedback,
    )
    return Job(
        lines=centrelines,
        projections=projections(),
        dem=raster(dem, dem_crs),
        surveys=read_surveys(surveys, surveys_crs or crs) if surveys else (),
        settings=Settings().over(from_file, "file").over(given),
        level_field=level_field,
        level_layer=points(level_points) or raster(level_raster),
        level_layer_field=level_points_field,
        zones=vector(zones),
        line_id_field=line_id_field,
        water_side_field=water_side_field,
        water_layer=vector(water_layer),
        chainage_field=chainage_field,
        posts=points(posts),
        posts_field=posts_field,
        strata=read_strata(strata) if strata else {},
        motion=read_accelerogram(accelerogram) if accelerogram else None,
        other_paths=tuple(str(Path(path).absolute()) for path in others if path),
        boreholes=logs,
    )
