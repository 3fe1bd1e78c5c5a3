"""leveescreen:screen, the whole job from centrelines and a DEM to coloured layers."""

from __future__ import annotations

from ...screening.i18n import mark
from ..job_algorithm import JobAlgorithm
from .sections import LINE_INPUTS

_SOILS = tuple(
    f"{soil}_{quantity}"
    for soil in ("fill", "foundation")
    for quantity in ("soil", "cohesion", "friction", "unit_weight")
)


class Screen(JobAlgorithm):
    NAME = "screen"
    TITLE = mark("Screen levee")
    HELP = (
        mark(
            "Cuts a cross-section at every station along levees, sea dikes or pond embankments, "
            "checks each against its standard, and maps where they are weak and why. This is "
            "screening, not design."
        ),
        mark(
            "Choose the <b>centrelines</b> and the <b>DEM</b>, and give a <b>design level</b> on "
            "the DEM's datum. Check the <b>water side</b>: it is seen along the line as drawn, so "
            "a left-bank levee drawn downstream has its water on the right. Or name the bank, and "
            "the side follows from the flow. Arrows on the map show which side was taken."
        ),
        mark(
            "Each setting comes from the first of these that has it: the zone, the line's field, "
            "this dialog, the settings file, the standard's preset. Soils come from the "
            "<b>boreholes</b>, or from Advanced Parameters. Without either the ground is assumed, "
            "and nothing can pass: what holds is drawn hollow."
        ),
        mark(
            "The result is one GeoPackage. <b>Safety factor</b> shows the smallest factor divided "
            "by its required value. <b>Robustness margin</b> shows how far above the crest the "
            "water can rise before something gives out. Grey means not assessed, never safe. "
            "<b>Checks</b> holds every check with its workings."
        ),
    )
    MAIN = (
        "CENTRELINES",
        "DEM",
        "design_level",
        "LEVEL_LAYER",
        "water_side",
        "BOREHOLES_FOLDER",
        "BOREHOLES",
        "standard",
        "design_discharge",
    )
    ADVANCED = (
        "spacing",
        "SETTINGS",
        "ZONES",
        "CORRECTIONS",
        "LEVEL_FIELD",
        "cover",
        *_SOILS,
        "STRATA",
        "SOILS",
        "kh",
        "ACCELEROGRAM",
        "method",
        "LEVEL_TABLE",
        "LEVEL_LAYER_FIELD",
        *LINE_INPUTS,
    )
