"""What is wrong at a station, how badly, and which kind of work could touch it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import Callable

from ...engine.check import LEVEL_PRECISION, Check, Limit
from ...engine.slope import Circle, Slope
from ..assessment import Assessment
from ..checks.declaration import GROUPS as GROUPS
from ..checks.declaration import declared_rules, group_of
from ..checks.piping import EXIT_SYMBOLS, exit_reserve
from ..checks.slope_models import case_model, rising_case
from ..checks.station import Station
from ..i18n import mark
from ..result import Result
from ..schema import Row, codes, points
from ..section import Section
from ..standards import levee_of, rules_of

TERMS = {"margin_target": mark("Margin target")}

#: Stands in for the load case of a limit level that is below the target.
TARGET = "margin_target"

#: A crest or a margin that is this much too low, in m, has no reserve left.
FULL_DEFICIT = 1.5

#: Breaking a rule of size or detail takes at most this much off the reserve.
RULE_DEFICIT = 0.25

Key = tuple[str, str]


@dataclass(frozen=True)
class Problem:
    """A check that fails, or a limit level under the target. ``reserve`` is under 1."""

    name: str
    load_case: str
    reserve: float

    @property
    def key(self) -> Key:
        return self.name, self.load_case

    @property
    def code(self) -> str:
        return f"{self.name}:{self.load_case}"

    @property
    def group(self) -> str:
        return group_of(self.name)


def reserve(check: Check) -> float | None:
    """One scale for every kind of check, on which 1 just passes. A factor is over its required."""
    if check.value is None or check.required is None or check.kind == "factor":
        return check.ratio
    spare = (check.value - check.required) * (-1 if check.kind == "maximum" else 1)
    if group_of(check.name) in ("crest", "settled_crest"):
        return 1 + spare / FULL_DEFICIT
    if check.name in EXIT_SYMBOLS:
        return exit_reserve(check)
    return 1 + RULE_DEFICIT * max(spare / (abs(check.required) or 1.0), -1.0)


def limit_reserve(limit: Limit, goal: float) -> float | None:
    """The same scale for a limit level that should reach the level ``goal``."""
    # Armour gives a round margin, which must not miss a round target by a rounding error.
    return None if limit.level is None else 1 + (limit.level - goal + 1e-6) / FULL_DEFICIT


def problems_in(
    checks: Iterable[Check], limits: Iterable[Limit], goal: float | None
) -> list[Problem]:
    found = [
        Problem(check.name, check.load_case, reserve(check) or 0.0)
        for check in checks
        if check.role != "informative" and check.passes is False
    ]
    if goal is not None:
        reserves = ((limit.name, limit_reserve(limit, goal)) for limit in limits)
        found += [Problem(name, TARGET, r) for name, r in reserves if r is not None and r < 1]
    return found


def problems_of(assessment: Assessment, target: float | None) -> list[Problem]:
    """The worst first, and failures before a want of margin."""
    levee = assessment.levee
    goal = None if target is None or levee is None else levee.crest_level + target
    found = problems_in(assessment.checks, assessment.limits, goal)
    return sorted(found, key=lambda problem: (problem.load_case == TARGET, problem.reserve))


def quick_checks(station: Station) -> list[Callable[[Station], list[Check]]]:
    """The station's rules that search for no circle."""
    return [rule for rule in rules_of(station).checks if rule not in _slow("RULES")]


def quick_limits(station: Station) -> list[Callable[[Station], list[Limit]]]:
    return [rule for rule in rules_of(station).limits if rule not in _slow("LIMITS")]


def _slow(table: str) -> list[Callable]:
    return [rule.run for rule in declared_rules(table) if rule.is_slow]


def target_model(station: Station, target: float) -> Slope:
    """The land slope, which must have a factor of 1 for the margin to reach the target."""
    level = station.levee.crest_level + target + LEVEL_PRECISION
    return case_model(station, rising_case(station), "land", level)


def stored_assessment(result: Result, section: Section, row: Row) -> Assessment:
    """A station as it was screened, but for its workings. ``row`` is its row of ``segments``."""
    checks = map(_check, result.rows("checks", station_id=section.station_id))
    limits = (
        Limit(r["check"], r["load_case"], r["level"], bool(r["capped"]), r["essential"])
        for r in result.rows("limits", station_id=section.station_id)
    )
    flags = tuple(codes(row["flags"]))
    return Assessment(section, row["status"], levee_of(section), (*checks,), (*limits,), flags)


def _check(row: Row) -> Check:
    circle = None if row["r"] is None else Circle(*(row[field.name] for field in fields(Circle)))
    names = ("check", "load_case", "value", "required", "kind", "role")
    return Check(*(row[name] for name in names), circle=circle, surface=points(row["surface"]))  # type: ignore[misc]
