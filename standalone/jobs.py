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
from ..screening.readers.soil_values import read_ground
from ..screening.readers.surveys import read_surveys
from ..screening.terrain.opening import open_dem
from .file_adapters import crs_wkt, open_raster, projections, read_vector, tile_reading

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
    corrections: File = "",
    soils: File = "",
) -> Job:
    """Read the inputs of a screening from files. The keywords are the flags of the command.

    Args:
        lines: The centrelines. ``"FILE|layername=NAME"`` picks a layer, here and below.
        dem: The terrain, as a raster. It may be left out where there are ``surveys``.
        values: Settings by name, such as ``design_level`` and ``water_side``. They override the
            settings file, and are overridden by the fields of lines and zones.
        settings: A settings file.
        surveys: Surveyed cross-sections, as a file or a folder.
        level_field: The field of the lines that holds the design level.
        level_points: Design levels as points or a table, in the field ``level_points_field``.
        level_raster: Design levels as a raster.
        zones: Polygons with fields named after settings.
        strata: A table of foundation layers, measured down from the land toe.
        accelerogram: An earthquake record, for the settlement of the crest.
        line_id_field: The field that names each line.
        water_side_field: The field of the lines that holds the water side.
        water_layer: The river or sea, from which the water side is found.
        chainage_field: The field that holds the chainage at the start of each line.
        posts: Kilometre posts, with their chainage in the field ``posts_field``.
        crs: The CRS of any file that declares none. ``lines_crs``, ``dem_crs``, ``surveys_crs``
            and ``boreholes_crs`` give it for one input alone.
        boreholes: Borehole logs, as a file, a folder or a zip.
        feedback: Is told of logs that are skipped or in doubt. By default they are warnings.
        corrections: An engineer's corrections of toes and shoulders, and exclusions.

    Returns:
        A Job, to be given to ``screen``.

    Raises:
        InputError: For a file that cannot be read, or a setting that is unknown or out of range.

    Example:
        >>> from levee_screen import read_job
        >>> job = read_job("synthetic_centrelines.gpkg", "synthetic_dem.tif", {"Kh": "0.2"})
        >>> job.settings["kh"]
        0.2
    """
    if level_points and level_raster:
        raise InputError(tr("Give design levels as points or as a raster, not both."))

    def vector(path: File) -> VectorLayer | None:
        return read_vector(str(path), crs) if path else None

    def points(path: File) -> VectorLayer | None:
        return read_point_table(path, crs_wkt(crs)) if is_table(path) else vector(path)

    def raster(path: File) -> Raster | None:
        return open_raster(str(path), crs) if path else None

    given = parse_settings(values or {}, "")
    from_file = read_settings(settings) if settings else {}
    others = (settings, surveys, strata, accelerogram, boreholes, soils)
    centrelines = read_vector(str(lines), lines_crs or crs)
    logs = boreholes_near(
        [str(boreholes)] if boreholes else [],
        centrelines,
        projections(),
        read_vector,
        crs_wkt(boreholes_crs or crs),
        feedback,
    )
    layers, logs = read_ground(strata, soils, logs, feedback)
    in_force = Settings().over(from_file, "file").over(given)
    reading = tile_reading(dem_crs or crs, in_force["dem_colours"])
    return Job(
        lines=centrelines,
        projections=projections(),
        dem=open_dem(dem, reading, centrelines, projections(), feedback) if dem else None,
        surveys=read_surveys(surveys, surveys_crs or crs) if surveys else (),
        settings=in_force,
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
        strata=layers,
        motion=read_accelerogram(accelerogram) if accelerogram else None,
        other_paths=tuple(str(Path(path).absolute()) for path in others if path),
        boreholes=logs,
        corrections=vector(corrections),
    )
