"""Uplift, exit gradients and backward erosion, over the whole land side."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...engine.check import LARGEST_FACTOR, Check, Limit, first_failure
from ...engine.seepage.network import NotConvergedError
from ...engine.slope import Aquifer
from ..i18n import mark
from .assumed_ground import is_assumed
from .declaration import Declared, Rule, terms
from .station import Station
from .water.aquifers import (
    BLANKET,
    TIGHT,
    blanket_settings,
    top_level,
    units_of,
)
from .water.exit_checks import MEASURES, uplift_factors, view_of
from .water.solution import can_solve, obstacle

_PLACE = (mark("offset"), mark("ground level"))
CHECKS = {
    "uplift": Declared(mark("Uplift"), "seepage", (*_PLACE, mark("head above toe"))),
    "gradient_vertical": Declared(mark("Exit gradient, vertical"), "seepage", _PLACE),
    "gradient_horizontal": Declared(mark("Exit gradient, horizontal"), "seepage", _PLACE),
    "backward_erosion": Declared(
        mark("Backward erosion"), "seepage", (*_PLACE, mark("at the cautious end"))
    ),
}
TERMS = terms(
    CHECKS,
    {
        "tested_permeability": mark("A permeability test: it holds only for some typical values"),
        "soil_at_exit": mark("The kind of soil at the exit, which may be sand"),
        "cover_weight": mark("The unit weight of the cover: it holds only if that is heavy"),
        "soil_types": mark("The kinds of soil in the ground"),
    },
)

#: The checks that have an exit, and what a drawing writes beside it.
EXIT_SYMBOLS = {
    "uplift": "G/W",
    "gradient_vertical": "iv",
    "gradient_horizontal": "ih",
    "backward_erosion": "Hc/ΔH",
}


def exit_reserve(check: Check) -> float | None:
    """A factor over its required value, or the allowed gradient over the one found."""
    if check.kind == "factor" or check.value is None or check.required is None:
        return check.ratio
    return check.required / max(check.value, check.required / LARGEST_FACTOR)


def seepage_ratio(checks: Sequence[Check]) -> float | None:
    """The least reserve at any exit. None where one is undecided and none fails, or unchecked."""
    own = [check for check in checks if check.name in (*EXIT_SYMBOLS, "seepage_face")]
    reserves = [found for check in own if (found := exit_reserve(check)) is not None]
    least = min(reserves, default=LARGEST_FACTOR)
    return least if own and (least < 1 or all(c.value is not None for c in own)) else None


def uplift_checks(station: Station) -> list[Check]:
    """The weight of any tight cover over the water pressure under it, where that is least."""
    if not can_solve(station):
        missing, is_essential = _wanted(station)
        role = "essential" if is_essential else "optional"
        required = station.settings["required_uplift"]
        return [Check("uplift", "flood", None, required, role=role, missing=missing)]  # type: ignore[arg-type]
    return _checks(station, "uplift")


def uplift_limits(station: Station) -> list[Limit]:
    """The level at which the cover lifts."""
    if not can_solve(station):
        missing, is_essential = _wanted(station)
        return [Limit("uplift", "flood", None, essential=is_essential, missing=missing)]
    return _limits(station, "uplift")


def piping_checks(station: Station) -> list[Check]:
    names = list(MEASURES)[1:] if can_solve(station) else []
    return [check for name in names for check in _checks(station, name)]


def piping_limits(station: Station) -> list[Limit]:
    names = list(MEASURES)[1:] if can_solve(station) else []
    return [limit for name in names for limit in _limits(station, name)]


def uplifting_aquifer(station: Station, level: float) -> Aquifer | None:
    """The solved head in the first aquifer that has a cover, for a slope with a quick line."""
    if not _applies(station, "uplift"):
        return None
    view = view_of(station)
    base = top_level(station, units_of(station)[view.covered.index.min()])
    heads = view.heads(level)
    head = np.column_stack([heads.x, heads.at(heads.x, base + 0 * heads.x)])
    return Aquifer(head, station.levee.land_toe_level, base)


def _wanted(station: Station) -> tuple[tuple[str, ...], bool]:
    """What an unsolved station lacks, and whether more than assumed ground bars its pass."""
    if station.levee.shape.land_side_missing:
        return ("land_side_missing",), False
    missing = tuple(name for name, value in blanket_settings(station).items() if value is None)
    if len(missing) < len(BLANKET):
        return missing, True
    return ("soil_types",), not is_assumed(station)


def _applies(station: Station, name: str) -> bool:
    """Clay ground under clay fill has no exits, and needs no mesh to show it."""
    if not any(unit.pervious for unit in units_of(station)):
        return False
    view = view_of(station)
    if name == "backward_erosion":
        units, found = units_of(station), {*view.bare.index, *view.covered.index}
        return any(units[index].erodible and not units[index].is_fill for index in found)
    return len(view.covered if name == "uplift" else view.bare) > 0


def _checks(station: Station, name: str) -> list[Check]:
    """A failure that rests on a guess is no failure, and no pass."""
    if not _applies(station, name):
        return []
    if problem := obstacle(station):
        return [Check(name, "flood", None, None, missing=(problem,))]
    found = MEASURES[name](view_of(station), station.level)
    if found is None:
        return []
    check, unit = found
    if check.passes:
        return [_if_light(station, check) if name == "uplift" else check]
    missing, may_be_tight = None, not unit.erodible and unit.low < TIGHT
    if unit.soil.soil_class is None and "permeability" not in unit.soil.tested:
        missing = "soil_at_exit"
    elif may_be_tight or _holds_in_the_middle(station, name):
        missing = "tested_permeability"
    if missing is None:
        return [check]
    workings = {**check.workings, "at the cautious end": check.value or 0.0}
    return [replace(check, value=None, missing=(missing,), workings=workings)]


def _if_light(station: Station, check: Check) -> Check:
    """An uplift check that holds must not owe that to a unit weight that nobody gave."""
    least = float(uplift_factors(view_of(station), station.level, is_light=True)[0].min())
    if replace(check, value=least).passes:
        return check
    workings = {**check.workings, "at the cautious end": least}
    return replace(check, value=None, missing=("cover_weight",), workings=workings)


def _holds_in_the_middle(station: Station, name: str) -> bool:
    if all(unit.low == unit.high for unit in units_of(station)):
        return False
    try:
        found = MEASURES[name](view_of(station, "middle"), station.level)
    except NotConvergedError:
        return False
    return found is None or bool(found[0].passes)


def _limits(station: Station, name: str) -> list[Limit]:
    """Factors give out at 1, and gradients at what is allowed."""
    if not _applies(station, name):
        return []
    if problem := obstacle(station):
        return [Limit(name, "flood", None, missing=(problem,))]
    view, levee = view_of(station), station.levee
    if not len(view.bare) and name == "backward_erosion":
        return []  # It cannot begin until the cover has lifted, which has its own limit.

    def holds(level: float) -> bool:
        if name == "uplift":
            return bool(uplift_factors(view, level, is_light=True)[0].min() >= 1)
        found = MEASURES[name](view, level)
        if found is None:
            return True
        return (found[0].value or 0.0) >= 1 if found[0].kind == "factor" else bool(found[0].passes)

    low, top = levee.land_toe_level, station.top_level
    design = min(max(station.level, low), top)
    try:
        # Heads only rise with the water, so one step spans the search on either side.
        low, high = (design, top) if holds(design) else (low, design)
        level, capped = first_failure(holds, low, high, step=high - low)
    except NotConvergedError:
        return [Limit(name, "flood", None, missing=("seepage_unsettled",))]
    return [Limit(name, "flood", level, capped)]


RULES = (Rule(uplift_checks, order=50), Rule(piping_checks, order=51))
LIMITS = (Rule(uplift_limits, order=50), Rule(piping_limits, order=51))
