"""leveescreen:sections, the first step of screening on its own."""

from __future__ import annotations

from ...screening.i18n import mark
from ..job_algorithm import JobAlgorithm

#: How the DEM is read, how lines are named, oriented and measured, and the surveys.
LINE_INPUTS = (
    "dem_unit",
    "dem_colours",
    "LINE_ID_FIELD",
    "WATER_SIDE_FIELD",
    "WATER_LAYER",
    "line_direction",
    "CHAINAGE_FIELD",
    "POSTS",
    "POSTS_FIELD",
    "SURVEYS",
    "SURVEYS_FOLDER",
    "SURVEYS_CRS",
)


class Sections(JobAlgorithm):
    NAME = "sections"
    TITLE = mark("Cut cross-sections")
    HELP = (
        mark(
            "Places stations along the centrelines, cuts a cross-section at each, and finds the "
            "levee's crest, shoulders and toes. It needs no water level and runs no checks."
        ),
        mark(
            "Use it before screening, to see that the lines lie on the levee and that the arrows "
            "point to the water, or to list crest levels, heights, widths and slopes."
        ),
        mark(
            "<b>Stations</b> holds those dimensions, or a status that says why there are none. "
            "<b>Sections</b> holds the ground as 3D lines, from water to land."
        ),
    )
    MAIN = ("CENTRELINES", "DEM", "water_side", "spacing")
    ADVANCED = ("ZONES", "SETTINGS", "CORRECTIONS", *LINE_INPUTS)
    SECTIONS_ONLY = True
