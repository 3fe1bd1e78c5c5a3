"""The size that the Cabinet Order on river structures asks of a levee: crest width and slopes."""

from __future__ import annotations

from ...engine.check import Check
from ...engine.dimensions import nominal_crest_width, steepest_half
from ..i18n import mark
from ..parameters.river import CREST_WIDTHS
from .declaration import Declared, Rule, terms
from .freeboard import MEASURED_WORDS, allowing
from .slope_models import BOTH, is_known
from .station import Station

CHECKS = {
    "slope_rule_land": Declared(mark("Gradient of the land slope"), "steep_land", MEASURED_WORDS),
    "slope_rule_water": Declared(
        mark("Gradient of the water slope"), "steep_water", MEASURED_WORDS
    ),
}
TERMS = terms(CHECKS, {})

#: The Order sets no width or slope for a levee under this height, in m.
LEAST_HEIGHT = 0.6

#: The most, in m, that is allowed for the error of a difference of two heights, and of a width.
LARGEST_FALL_ERROR, LARGEST_WIDTH_ERROR = 0.2, 1.0

#: The slopes that each cover revets.
_REVETS = {"blocks": ("land",), "concrete": BOTH, "geotextile_blocks": BOTH}


def river_checks(station: Station) -> list[Check]:
    """A side that the data do not show whole has no rule, and cannot pass in any case."""
    if station.levee.height < LEAST_HEIGHT:
        return []
    sides = [side for side in BOTH if is_known(station, side)]
    earthen = [side for side in sides if not _is_revetted(station, side)]
    widths = [_width_check(station)] if len(sides) == len(BOTH) else []
    if not station.settings["required_slope"]:
        return widths
    return [*widths, *(_slope_check(station, side) for side in earthen)]


def _fall_error(station: Station) -> float:
    return min(4 * station.precision.noise + station.precision.step, LARGEST_FALL_ERROR)


def _width_check(station: Station) -> Check:
    settings, required = station.settings, station.settings["required_crest_width"]
    is_land_high = station.levee.land_toe_level > station.level
    if is_land_high and settings.source("required_crest_width") == "preset":
        required = CREST_WIDTHS[0]
    blur = 0.75 * max(station.precision.cell - 1, 0.0)
    scatter = min(0.05 + 4 * _fall_error(station), LARGEST_WIDTH_ERROR / 2)
    error = min(scatter + blur, LARGEST_WIDTH_ERROR)
    value, workings = allowing(nominal_crest_width(station.levee), error, required, " [m]")
    return Check("crest_width", "static", value, required, "minimum", unit="m", workings=workings)


def _slope_check(station: Station, side: str) -> Check:
    required = station.settings["required_slope"]
    slope, fall = steepest_half(station.levee, side)
    error = min(_fall_error(station) + 0.015 * fall, fall / 5)
    value, workings = allowing(slope, slope * error / (fall - error), required)
    return Check(f"slope_rule_{side}", "static", value, required, "minimum", workings=workings)


def _is_revetted(station: Station, side: str) -> bool:
    settings = station.settings
    is_faced = settings["facing"] != "none" and settings["facing_side"] in (side, "both")
    return is_faced or side in _REVETS.get(settings["cover"], ())


RULES = (Rule(river_checks, ("river",), 15),)
