"""Cement on the land face of a pervious fill holds the seepage back, unless it is drained."""

from __future__ import annotations

from ....engine.check import Check
from ...i18n import mark
from ..declaration import Declared, Rule, terms
from ..overflow_blocks import standard_drain
from ..station import Station
from ..water.aquifers import units_of

CHECKS = {"treated_drain": Declared(mark("Length of the toe drain behind treated soil"), "seepage")}
TERMS = terms(CHECKS, {})


def drain_behind_cement(station: Station) -> float:
    """The length in m that a cemented face needs. A sea dike follows its own manual's details."""
    is_open = any(unit.pervious for unit in units_of(station) if unit.is_fill)
    return standard_drain(station) if is_open and station.settings["standard"] != "coast" else 0.0


def drain_checks(station: Station) -> list[Check]:
    settings = station.settings
    is_treated = settings["treated_width"] and settings["treated_strength"] is not None
    if not is_treated or settings["geotextile_side"] == "water":
        return []
    needed, length = drain_behind_cement(station), settings["drain_length"]
    return [Check("treated_drain", "flood", length, needed, "minimum", unit="m")] * (needed > 0)


RULES = (Rule(drain_checks),)
