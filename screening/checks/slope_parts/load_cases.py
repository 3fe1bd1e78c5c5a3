"""The load cases of the slip analysis under each standard."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..station import Station
from .liquefiable import has_excess

BOTH = ("land", "water")


@dataclass(frozen=True)
class SlipCase:
    """A load case of the slip analysis.

    ``water`` is ``none``, ``design``, ``saturated`` (the design level outside a saturated body) or
    ``full`` (a pond's normal level). ``required`` names the parameter of the required factor.
    """

    name: str
    sides: tuple[str, ...]
    water: str
    required: str
    kh_share: float = 0.0
    drawdown: bool = False
    liquefied: bool = False


_STATIC = SlipCase("static", BOTH, "none", "required_static")
_DRAWDOWN = SlipCase("drawdown", ("water",), "design", "required_drawdown", drawdown=True)
_EARTHQUAKE = SlipCase("earthquake", BOTH, "none", "required_earthquake", kh_share=1.0)
_LIQUEFACTION = SlipCase("liquefaction", BOTH, "none", "required_earthquake", liquefied=True)

SLIP_CASES = {
    "river": (
        _STATIC,
        SlipCase("flood", ("land",), "design", "required_flood"),
        _DRAWDOWN,
        _EARTHQUAKE,
        _LIQUEFACTION,
    ),
    "coast": (
        _STATIC,
        SlipCase("tsunami", ("land",), "saturated", "required_flood"),
        _DRAWDOWN,
        _EARTHQUAKE,
        _LIQUEFACTION,
    ),
    "pond": (
        replace(_STATIC, name="just_built", kh_share=0.5),
        SlipCase("flood", BOTH, "design", "required_flood"),
        replace(_DRAWDOWN, water="full", kh_share=0.5),
        replace(_EARTHQUAKE, water="full"),
        replace(_LIQUEFACTION, water="full"),
    ),
}
LOAD_CASES = tuple({case.name: None for cases in SLIP_CASES.values() for case in cases})


def slip_cases(station: Station) -> dict[str, SlipCase]:
    """By name. The Δu method is among them only on liquefiable ground."""
    liquefiable = has_excess(station)
    cases = SLIP_CASES[station.settings["standard"]]
    return {case.name: case for case in cases if liquefiable or not case.liquefied}


def rising_case(station: Station) -> SlipCase:
    """The case whose water the search for the margin raises."""
    cases = slip_cases(station)
    return cases.get("flood") or cases["tsunami"]
