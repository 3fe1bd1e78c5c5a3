"""Sections of a plain trapezoid, ready to assess."""

from levee_screen.engine.levee import trapezoid
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.section import Section

#: Tested clay, on which a sound levee passes.
TESTED = {
    "fill_soil": "clay",
    "fill_cohesion": 15.0,
    "fill_friction": 30.0,
    "foundation_soil": "clay",
    "foundation_cohesion": 60.0,
    "foundation_friction": 0.0,
}


def plain_section(level=3.0, size=(4.0, 5.0, 2.5, 2.5), strata=(), motion=None, **settings):
    """``size`` is the height, the crest width and the n of the water and land slopes."""
    levee = trapezoid(*size)
    return Section(
        offsets=levee.ground[:, 0],
        levels=levee.ground[:, 1],
        shape=levee.shape,
        design_level=level,
        settings=Settings().over(settings),
        strata=strata,
        motion=motion,
    )
