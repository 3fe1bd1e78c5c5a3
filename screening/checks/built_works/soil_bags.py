"""The pond manual's cover of linked soil bags. It has no formula, only a range and its details."""

from __future__ import annotations

from ....engine.check import Check
from ....engine.improvement.sheet_layout import steepest_slope
from ...i18n import mark
from ..declaration import Declared, terms
from ..overflow_blocks import toe_ground_check
from ..station import Station

#: The deepest overflow of the manual's designs, in m (Pond 3.4.4).
DESIGNED_OVERFLOW = 1.2

#: The settings of a standard cover. The tails are the sheets of Pond 3.5.3 (6). The manual gives
#: its gabions no size, so they have that of River's apron.
STANDARD_BAGS = {
    "geotextile_length": 2.0,
    "geotextile_spacing": 0.5,
    "geotextile_strength": 2.0,
    "toe_apron_width": 1.5,
}

#: On a face of 1:1 or steeper, the tails have the strength of the manual's own bags, in kN/m.
STEEP_TAILS = 14.4

#: The steepest face, as the n of 1:n, and the greatest height in m (Pond 3.5.1 and 1.4).
STEEPEST, HIGHEST = 0.6, 15.0

CHECKS = {
    "bag_tail_length": Declared(mark("Length of the soil bags' tails"), "cover"),
    "bag_tail_spacing": Declared(mark("Spacing of the soil bags' tails"), "cover"),
    "bag_tail_strength": Declared(mark("Strength of the soil bags' tails"), "cover"),
    "bag_gabions": Declared(mark("Width of the gabions below the soil bags"), "cover"),
    "bags_linked": Declared(mark("Soil bags linked, and laid over the crest"), "cover"),
    "bag_slope": Declared(mark("Gradient of the soil bags' face"), "cover"),
    "bag_height": Declared(mark("Height of an embankment with soil bags"), "cover"),
}
TERMS = terms(CHECKS, {})

_DETAILS = {
    "bag_tail_length": ("geotextile_length", "m"),
    "bag_tail_spacing": ("geotextile_spacing", "m"),
    "bag_tail_strength": ("geotextile_strength", "kN/m"),
    "bag_gabions": ("toe_apron_width", "m"),
}


def bag_checks(station: Station) -> list[Check]:
    """The method is for ponds. Elsewhere soil bags count as bare soil, and have no checks."""
    settings, levee = station.settings, station.levee
    if settings["cover"] != "soil_bags" or settings["standard"] != "pond":
        return []
    checks, slope, least = [], steepest_slope(levee, "land"), dict(STANDARD_BAGS)
    if slope < 1.0 + 1e-3:
        least["geotextile_strength"] = STEEP_TAILS
    for name, (size, unit) in _DETAILS.items():
        value = settings[size]
        if size.startswith("geotextile") and settings["geotextile_side"] == "water":
            value = None
        checks.append(
            Check(
                name,
                "overflow",
                value,
                least[size],
                "maximum" if name == "bag_tail_spacing" else "minimum",
                unit=unit,
                missing=(size,) if value is None else (),
            )
        )
    tied, missing = settings["armour_tied"], settings.missing("armour_tied")
    linked = None if missing else float(tied == "yes")
    return [
        *checks,
        toe_ground_check(station, STANDARD_BAGS["toe_apron_width"]),
        Check("bags_linked", "overflow", linked, 1.0, "minimum", missing=missing),
        Check("bag_slope", "overflow", slope, STEEPEST, "minimum"),
        Check("bag_height", "overflow", levee.height, HIGHEST, "maximum", unit="m"),
    ]


def has_sound_bags(station: Station) -> bool:
    checks = bag_checks(station)
    return bool(checks) and all(check.passes for check in checks)
