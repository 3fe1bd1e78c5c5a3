"""Wells or densified ground that are only partly described, and so are given no credit."""

from __future__ import annotations

from ....engine.check import Check
from ...i18n import mark
from ..declaration import Declared, Rule, terms
from ..slope_parts.liquefiable import DENSIFIED_INPUTS
from ..station import Station
from ..water.solution import WELL_INPUTS

CHECKS = {
    "well_inputs": Declared(mark("Relief wells"), "other"),
    "densified_inputs": Declared(mark("Densified ground"), "other"),
}
TERMS = terms(CHECKS, {})

_INPUTS = {
    ("well_inputs", "flood"): WELL_INPUTS,
    ("densified_inputs", "liquefaction"): DENSIFIED_INPUTS,
}


def input_checks(station: Station) -> list[Check]:
    return [
        Check(*key, None, None, role="optional", missing=missing)
        for key, names in _INPUTS.items()
        if 0 < len(missing := station.settings.missing(*names)) < len(names)
    ]


RULES = (Rule(input_checks),)
