"""Slip on surfaces of any shape, as a check of its own beside the circles."""

from __future__ import annotations

from ....engine.check import Check, Limit
from ....engine.noncircular.search import Slide
from ...i18n import mark
from ..declaration import Declared, Rule, terms
from ..slip_searches import analyses_of
from ..slope_models import rising_case, slip_cases
from ..station import Station
from .slides import limit_level, slides_of

_WORDS = (mark("Fs of the circles"),)

CHECKS = {
    "noncircular_land": Declared(mark("Land slope slip, non-circular"), "slip_land", _WORDS),
    "noncircular_water": Declared(mark("Water slope slip, non-circular"), "slip_water", _WORDS),
}
TERMS = terms(CHECKS, {"no_surface": mark("No non-circular surface has a solution")})


def noncircular_checks(station: Station) -> list[Check]:
    slides = slides_of(station)
    return [
        _check(station, case.name, side, station.settings[case.required], slides[case.name, side])
        for case in slip_cases(station).values()
        for side in case.sides
        if (case.name, side) in slides
    ]


def _check(station: Station, case: str, side: str, required: float, slide: Slide | None) -> Check:
    name, analyses = f"noncircular_{side}", analyses_of(station)
    model, slip = analyses.models[case, side], analyses.slips[case, side]
    if slide is None or slip is None:
        return Check(name, case, None, required, missing=("no_surface",))
    workings = {
        "θ [°]": slide.theta,
        "W [kN/m]": slide.weight,
        "z_max [m]": slide.depth,
        "kh": model.kh,
        "Fs of the circles": slip.fs,
    }
    is_on_base = model.base_y is not None and slide.surface[:, 1].min() < model.base_y + 0.05
    is_assumed = is_on_base and station.settings["foundation_depth"] is None
    flags = ("reaches_assumed_base",) * bool(is_assumed)
    flags += ("circles_too_high",) * bool(slide.fs < required <= slip.fs)
    surface = tuple((x, y) for x, y in slide.surface.round(4).tolist())
    return Check(name, case, slide.fs, required, workings=workings, flags=flags, surface=surface)


def noncircular_limits(station: Station) -> list[Limit]:
    """The level at which the land slope slips, where that sets the margin."""
    level = limit_level(station)
    return [] if level is None else [Limit("noncircular_land", rising_case(station).name, level)]


RULES = (Rule(noncircular_checks, order=45, is_slow=True),)
LIMITS = (Rule(noncircular_limits, order=45, is_slow=True),)
