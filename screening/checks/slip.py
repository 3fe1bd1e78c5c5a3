"""Circular slip: safety factors, critical kh, the settled crest and the limit level."""

from __future__ import annotations

import math
from dataclasses import replace

from ...engine.check import Check, Limit
from ...engine.lower_ground import fallen_on
from ...engine.slip.newmark import sliding_displacement
from ...engine.slip.search import Yield, analyse, analyse_all, critical_kh
from ...engine.slope import Circle, Slope
from ..i18n import mark
from ..parameters import PARAMETERS
from .declaration import Declared, Rule, terms
from .slip_searches import analyses_of
from .slope_models import BOTH, SlipCase, case_model, has_facing, is_known, rising_case, slip_cases
from .station import Station
from .weak_ground.slides import block_yield

_WORDS = (mark("Fs (Bishop)"), mark("Fs if the ground falls on"))

CHECKS = {
    "slip_land": Declared(mark("Land slope slip"), "slip_land", _WORDS),
    "slip_water": Declared(mark("Water slope slip"), "slip_water", _WORDS),
    "critical_kh_land": Declared(mark("Critical kh, land slope"), "slip_land"),
    "critical_kh_water": Declared(mark("Critical kh, water slope"), "slip_water"),
    "facing_gain_land": Declared(
        mark("Gain in critical kh from anchoring, land slope"),
        "slip_land",
        (mark("kh_1 on circle 0"),),
    ),
    "facing_gain_water": Declared(
        mark("Gain in critical kh from anchoring, water slope"),
        "slip_water",
        (mark("kh_1 on circle 0"),),
    ),
    "settled_crest": Declared(
        mark("Crest level after the earthquake"),
        "settled_crest",
        (mark("crest"), mark("k_y land"), mark("k_y water"), mark("δ land"), mark("δ water")),
    ),
}
TERMS = terms(
    CHECKS,
    {
        "just_built": mark("Just built"),
        "liquefaction": mark("Liquefaction (Δu)"),
        "no_circle": mark("No slip circle has a solution"),
    },
)

#: Spencer's factor is within a few per cent of Bishop's unless the critical circles were rejected.
SPENCER_AGREEMENT = 1.15

USUAL_SLIP_DEPTH = PARAMETERS["min_slip_depth"].default

#: A slope whose critical kh is below this slides by itself.
LEAST_YIELD = 0.001


def slip_checks(station: Station) -> list[Check]:
    checks = {
        (case, side): _slip_check(station, case, side)
        for case in slip_cases(station).values()
        for side in case.sides
    }
    # What cannot be seen is worth a search only where it could take away a pass.
    if all(check.passes for check in checks.values()):
        for key, fs in _if_ground_falls_on(station).items():
            check = checks[key]
            doubts = ("ground_falls_on",) * (replace(check, value=fs).passes is False)
            workings = {**check.workings, "Fs if the ground falls on": fs}
            checks[key] = replace(check, workings=workings, flags=check.flags + doubts)
    return list(checks.values())


def _if_ground_falls_on(station: Station) -> dict[tuple[SlipCase, str], float]:
    """The factors of each side on which the ground falls out of sight, were it to go on down."""
    models = {}
    for side in BOTH:
        # A pond drains through its embankment, so its bed is no lower than the land toe.
        is_pond = side == "water" and station.settings["standard"] == "pond"
        floor = station.levee.land_toe_level if is_pond else -math.inf
        if levee := fallen_on(station.levee, side, floor):
            fallen = replace(station, levee=levee)
            cases = (case for case in slip_cases(station).values() if side in case.sides)
            models.update({(case, side): case_model(fallen, case, side) for case in cases})
    slips = analyse_all(list(models.values()), station.settings["method"])[0] if models else []
    return {key: slip.fs for key, slip in zip(models, slips) if slip}


def _slip_check(station: Station, case: SlipCase, side: str) -> Check:
    name, required = f"slip_{side}", station.settings[case.required]
    if not is_known(station, side):
        return Check(name, case.name, None, required, missing=_unknown_side(station))
    found = analyses_of(station)
    model, slip = found.models[case.name, side], found.slips[case.name, side]
    if slip is None:
        return Check(name, case.name, None, required, missing=("no_circle",))
    workings = {
        "M_R [kN·m/m]": slip.resisting,
        "M_D [kN·m/m]": slip.driving,
        "W [kN/m]": slip.weight,
        "R [m]": slip.circle.r,
        "z_max [m]": slip.depth,
        "kh": model.kh,
    }
    if model.facing is not None:
        workings["P·cos θ1 [kN/m]"] = model.facing.force
    flags: tuple[str, ...] = ()
    if model.min_slip_depth > max(USUAL_SLIP_DEPTH, station.levee.height / 2):
        flags += ("slips_left_out",)
    if station.settings["foundation_depth"] is None and _reaches_base(model, slip.circle):
        flags += ("reaches_assumed_base",)
    if station.settings["method"] == "spencer" and (bishop := analyse(model, "bishop")):
        workings["Fs (Bishop)"] = bishop.fs
        if bishop.fs < required and slip.fs > SPENCER_AGREEMENT * bishop.fs:
            flags += ("spencer_unsettled",)
    return Check(
        name, case.name, slip.fs, required, workings=workings, flags=flags, circle=slip.circle
    )


def seismic_checks(station: Station) -> list[Check]:
    """Critical kh of each slope, what anchoring the facing adds to it, and the settled crest."""
    checks, models, yields = [], analyses_of(station).models, analyses_of(station).yields
    for side in BOTH:
        blank = Check(f"critical_kh_{side}", "earthquake", None, None, "minimum", "informative")
        if not is_known(station, side):
            checks.append(replace(blank, missing=_unknown_side(station)))
            continue
        model, found = models["earthquake", side], yields[side]
        if found is None:
            checks.append(replace(blank, missing=("no_circle",)))
            continue
        checks.append(replace(blank, value=found[0], required=station.kh, circle=found[1]))
        checks += _facing_gain(station, side, model, found[0])
    if station.motion is not None:
        checks.append(_settled_crest(station, yields))
    return checks


def slip_limits(station: Station) -> list[Limit]:
    """The level at which the land slope slips."""
    blank = Limit("slip_land", rising_case(station).name, None)
    if not is_known(station, "land"):
        return [replace(blank, missing=_unknown_side(station))]
    level = analyses_of(station).limit_level
    if level is None:
        return [replace(blank, missing=("no_circle",))]
    return [replace(blank, level=level, capped=level >= station.top_level)]


def _reaches_base(model: Slope, circle: Circle) -> bool:
    left, right = sorted(circle.xc if x is None else x for x in (circle.x_exit, circle.x_entry))
    run = max(left - circle.xc, circle.xc - right, 0.0)
    lowest = circle.yc - math.sqrt(max(circle.r**2 - run**2, 0.0))
    return model.base_y is not None and lowest < model.base_y + 0.05


def _unknown_side(station: Station) -> tuple[str]:
    return ("land_side_missing" if station.levee.shape.land_side_missing else "water_side_missing",)


def _facing_gain(station: Station, side: str, model: Slope, with_facing: float) -> list[Check]:
    settings = station.settings
    names = ("anchor_upper_length", "anchor_lower_length", "facing_strength")
    if not has_facing(station, side) or not any(settings[name] for name in names[:2]):
        return []
    blank = Check(f"facing_gain_{side}", "earthquake", None, None, "minimum", "informative")
    bare = model.facing and critical_kh(replace(model, facing=None), settings["method"])
    if model.facing is None or not bare:
        return [replace(blank, missing=tuple(name for name in names if not settings[name]))]
    workings = {"kh_0": bare[0], "kh_1": with_facing, "P·cos θ1 [kN/m]": model.facing.force}
    # The thesis keeps the unanchored circle, and so leaves out those that dive under the facing.
    if same_circle := critical_kh(replace(model, circle=bare[1]), settings["method"]):
        workings["kh_1 on circle 0"] = same_circle[0]
    return [replace(blank, value=with_facing - bare[0], workings=workings)]


def _settled_crest(station: Station, yields: dict[str, Yield | None]) -> Check:
    """The crest sinks by the whole displacement, of both slopes where their slips overlap."""
    levee, motion = station.levee, station.motion
    blank = Check("settled_crest", "earthquake", None, station.level, "minimum", unit="m")
    if motion is None or len(yields) < len(BOTH):
        return replace(blank, missing=_unknown_side(station))
    workings, entries, flags = {"crest [m]": levee.crest_level}, {}, set()
    for side, found in yields.items():
        if liquefied := slip_cases(station).get("liquefaction"):
            weakened = critical_kh(case_model(station, liquefied, side), station.settings["method"])
            found = weakened if weakened and found and weakened[0] < found[0] else found
        if found is None:
            return replace(blank, missing=("no_circle",))
        blocks = (block_yield(station, case, side) for case in ("earthquake", "liquefaction"))
        kh, entries[side] = min([(found[0], found[1].x_entry or 0.0), *filter(None, blocks)])
        moved = levee.height
        if kh < LEAST_YIELD:
            flags.add("flow_slide")
        else:
            records = (motion.acceleration, -motion.acceleration)
            moved = max(sliding_displacement(record, motion.time_step, kh) for record in records)
        workings.update({f"k_y {side}": kh, f"δ {side} [m]": moved})
    moves = [workings[f"δ {side} [m]"] for side in BOTH]
    settlement = sum(moves) if entries["land"] < entries["water"] else max(moves)
    workings["S [m]"] = settlement = min(settlement, levee.height)
    return replace(blank, value=levee.crest_level - settlement, workings=workings, flags=(*flags,))


RULES = (Rule(slip_checks, order=30, is_slow=True), Rule(seismic_checks, order=40, is_slow=True))
LIMITS = (Rule(slip_limits, order=30, is_slow=True),)
