"""The size that the Cabinet Order on river structures asks of a levee: crest width and slopes."""

from __future__ import annotations

from ...engine.check import Check
from ...engine.dimensions import FACE_DEPTHS, nominal_crest_width, steepest_parts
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

#: The error of a fall counts this many times over a single flight of a slope.
SHORT_FALL_ERRORS = 2.0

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
    if station.levee.height < FACE_DEPTHS[1]:
        # Its slopes are too short to show where the shoulders were before the cells rounded them.
        blur += station.precision.cell / 4
    scatter = min(0.05 + 4 * _fall_error(station), LARGEST_WIDTH_ERROR / 2)
    error = min(scatter + blur, LARGEST_WIDTH_ERROR)
    value, workings = allowing(nominal_crest_width(station.levee), error, required, " [m]")
    return Check("crest_width", "static", value, required, "minimum", unit="m", workings=workings)


def _slope_check(station: Station, side: str) -> Check:
    required = station.settings["required_slope"]
    parts = steepest_parts(station.levee, side)
    readings = []
    for slope, fall in parts:
        # The steepest of many short stretches owes more to noise than that of a few long ones.
        scatter = _fall_error(station) * (1 if fall == parts[0][1] else SHORT_FALL_ERRORS)
        error = min(scatter + 0.015 * fall, fall / 5)
        readings.append(allowing(slope, slope * error / (fall - error), required))
    # The longer fall gives the truer figure, so it stands unless the shorter alone fails.
    value, workings = next((r for r in readings if r[0] < required - 1e-9), readings[0])
    return Check(f"slope_rule_{side}", "static", value, required, "minimum", workings=workings)


def _is_revetted(station: Station, side: str) -> bool:
    settings = station.settings
    is_faced = settings["facing"] != "none" and settings["facing_side"] in (side, "both")
    return is_faced or side in _REVETS.get(settings["cover"], ())


RULES = (Rule(river_checks, ("river",), 15),)
