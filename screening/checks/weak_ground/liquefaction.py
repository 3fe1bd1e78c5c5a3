"""FL and PL, and the crest that is left once the ground has liquefied.

The Δu that follows from FL acts in the ``liquefaction`` case of the slip analysis.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Literal

from ....engine import liquefaction as lq
from ....engine.check import LARGEST_FACTOR, Check
from ...i18n import mark
from ..assumed_ground import is_assumed
from ..declaration import EMBANKMENTS, Declared, Rule, terms
from ..slip_searches import analyses_of
from ..slope_models import BOTH, slip_cases
from ..slope_parts.liquefiable import Liquefaction, liquefaction_of
from ..station import Station
from .slides import slides_of

CASE = "liquefaction"

CHECKS = {
    "fl": Declared(mark("Least FL, at the earthquake level covered"), "other"),
    "pl": Declared(mark("PL, at the earthquake level covered"), "other"),
    "fl_level_1": Declared(mark("Least FL, level 1"), "other"),
    "fl_level_2_1": Declared(mark("Least FL, level 2 type I"), "other"),
    "fl_level_2_2": Declared(mark("Least FL, level 2 type II"), "other"),
    "liquefied_crest": Declared(
        mark("Crest level after liquefaction, at worst"),
        "settled_crest",
        (mark("crest"), mark("liquefied thickness"), mark("Fs with kh"), mark("Fs with Δu")),
    ),
}
TERMS = terms(
    CHECKS,
    {
        "sand_n_value": mark("An N value for the saturated sand or silt"),
        "level_1": mark("Level 1"),
        "level_2": mark("Level 2"),
    },
)

#: Below this FL, Δu is large enough for a guess at the fines to matter.
TELLING_FL = 1.3


def liquefaction_checks(station: Station) -> list[Check]:
    """FL informs, and acts through Δu. It counts only under a wall, which has no Δu case."""
    found = liquefaction_of(station)
    place, is_wall = found.worst_place(), station.settings["structure"] == "wall"
    fl = Check("fl", "earthquake", None, 1.0, "minimum", "essential" if is_wall else "informative")
    pl = Check("pl", "earthquake", 0.0, None, "maximum", "informative")
    by_depth = []
    if place is not None:
        pieces = [piece for own in found.places.values() for piece in own]
        least = min(*map(found.fl, pieces), LARGEST_FACTOR)
        soils = (station.beds[p.sounding.bed].soil for p in pieces if found.fl(p) < TELLING_FL)
        flags = ("liquefies",) * bool(least <= 1)
        flags += ("fines_assumed",) * any("fines" not in soil.tested for soil in soils)
        fl, pl = replace(fl, value=least, flags=flags), replace(pl, value=found.pl(place))
        by_depth = [_by_depth(found, place, motion) for motion in lq.SHAKING]
    if found.unknown and not (is_wall and fl.passes is False):
        # On assumed ground nothing passes anyway, and the station may still be said to hold.
        role: Literal["optional", "essential"] = "optional" if is_assumed(station) else "essential"
        return [replace(fl, value=None, role=role, missing=("sand_n_value",)), *by_depth]
    if place is not None:
        return [fl, pl, *by_depth]
    return [] if is_assumed(station) or CASE in slip_cases(station) else [pl]


def _by_depth(found: Liquefaction, place: str, motion: str) -> Check:
    factors = {
        f"FL({piece.depth:.2f} m)": min(found.fl(piece, motion), LARGEST_FACTOR)
        for piece in found.places[place]
    }
    workings = {"khgL": found.shaking[motion], "PL": found.pl(place, motion), **factors}
    least = min(factors.values())
    name = f"fl_{motion}"
    return Check(name, "earthquake", least, None, "minimum", "informative", workings=workings)


def settlement_checks(station: Station) -> list[Check]:
    """The crest, less an upper bound of its settlement, against the water it must still hold."""
    if CASE not in slip_cases(station):
        return []
    levee, found = station.levee, liquefaction_of(station)
    factors = {key: slip.fs for key, slip in analyses_of(station).slips.items() if slip}
    for key, slide in slides_of(station).items():
        factors[key] = min(factors[key], slide.fs) if slide else factors[key]
    sides = [side for side in BOTH if {("earthquake", side), (CASE, side)} <= factors.keys()]
    if not sides:
        return []
    liquefied = max(
        (sum(p.bottom - p.top for p in own if found.fl(p) <= 1) for own in found.places.values()),
        default=0.0,
    )

    def sinking(side: str) -> tuple[float, float, str]:
        height = levee.crest_level - getattr(levee, f"{side}_toe_level")
        share = lq.settlement_share(factors["earthquake", side], factors[CASE, side])
        # The table of shares comes from shaking of about level 1.
        if liquefied and station.settings["earthquake_level"] == "level_2":
            share = lq.MOST_SETTLEMENT
        bound = share * height + lq.MOST_SHRINKAGE * liquefied
        return min(bound, lq.MOST_SETTLEMENT * height), height, side

    settlement, height, side = max(map(sinking, sides))
    workings = {
        "crest [m]": levee.crest_level,
        "H [m]": height,
        "Fs with kh": factors["earthquake", side],
        "Fs with Δu": factors[CASE, side],
        "liquefied thickness [m]": liquefied,
        "S [m]": settlement,
    }
    crest, water = levee.crest_level - settlement, _water_to_hold(station)
    check = Check("liquefied_crest", CASE, crest, water, "minimum", unit="m", workings=workings)
    if water is None:
        # What holds the design flood holds the everyday water too.
        holds = crest >= station.level or not settlement
        known = replace(check, required=min(station.level, levee.crest_level))
        return [known if holds else replace(check, missing=("everyday_level",))]
    return [check]


def _water_to_hold(station: Station) -> float | None:
    settings = station.settings
    if settings["standard"] == "coast":
        return station.level
    if settings["standard"] == "pond" and settings["everyday_level"] is None:
        return station.level if settings["full_level"] is None else settings["full_level"]
    return settings["everyday_level"]


RULES = (
    Rule(liquefaction_checks, (*EMBANKMENTS, "wall"), 45),
    Rule(settlement_checks, order=45, is_slow=True),
)
