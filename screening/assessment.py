"""A station's checks and limit levels, and the verdict and margin that follow from them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..engine.check import Check, Limit
from ..engine.levee import Levee
from .flags import ASSUMED_GROUND, DOUBTS
from .ground.beds import Ground
from .section import Section


@dataclass(frozen=True, eq=False)
class Assessment:
    """``flags`` include the section's own. ``detail`` is the error behind a status of ``error``."""

    section: Section
    status: str
    levee: Levee | None = None
    checks: tuple[Check, ...] = ()
    limits: tuple[Limit, ...] = ()
    flags: tuple[str, ...] = ()
    detail: str = ""
    ground: Ground | None = None

    @property
    def counted(self) -> list[Check]:
        """The checks that count in the verdict."""
        return [check for check in self.checks if check.role != "informative"]

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.counted if check.passes is False]

    @property
    def verdict(self) -> str:
        """One failure is enough to fail. A pass needs every essential check, on trusted ground."""
        if self.failures:
            return "fail"
        return "not_assessed" if self.reasons else "pass"

    @property
    def reasons(self) -> tuple[str, ...]:
        """Why a station that does not fail cannot pass."""
        if self.failures:
            return ()
        if self.status != "ok":
            return (self.status,)
        if not self.checks:
            return ("sections_only",)
        doubts = tuple(flag for flag in self.flags if flag in DOUBTS)
        essential = [check for check in self.checks if check.role == "essential"]
        is_complete = essential and all(check.passes for check in essential)
        # Any other doubt accounts for the checks that it has left out.
        if not is_complete and set(doubts) <= {ASSUMED_GROUND}:
            return ("incomplete_checks", *doubts)
        return doubts

    @property
    def holds_on_assumed_ground(self) -> bool:
        """Whether it would pass if the ground were known to be as it was assumed."""
        return self.reasons == (ASSUMED_GROUND,)

    @property
    def governing(self) -> Check | None:
        """The safety factor that is smallest against its required value."""
        factors = [check for check in self.counted if check.ratio is not None]
        return min(factors, key=lambda check: check.ratio or 0.0, default=None)

    @property
    def first_limit(self) -> Limit | None:
        """The limit that gives out first, or None if that cannot be known."""
        return None if self.margin_at_most else self.lowest_limit

    @property
    def lowest_limit(self) -> Limit | None:
        """The first to give out of the limits that are known."""
        known = [limit for limit in self.limits if limit.level is not None]
        return min(known, key=lambda limit: limit.level or 0.0, default=None)

    @property
    def margin_at_most(self) -> bool:
        """Whether a limit is unknown, so that the true margin and reserve may be smaller."""
        is_wanting = any(limit.essential and limit.level is None for limit in self.limits)
        return is_wanting and self.lowest_limit is not None

    @property
    def margin(self) -> float | None:
        """The lowest known limit level above the crest, in m. See ``margin_at_most``."""
        return self._limit_above(self.levee.crest_level if self.levee else None)

    @property
    def reserve(self) -> float | None:
        """The lowest known limit level above the design level, in m."""
        return self._limit_above(self.section.design_level)

    def _limit_above(self, level: float | None) -> float | None:
        limit = self.lowest_limit
        if limit is None or limit.level is None or level is None:
            return None
        return limit.level - level

    def find(self, name: str, load_case: str) -> Check | None:
        return next((c for c in self.checks if (c.name, c.load_case) == (name, load_case)), None)


def worst(readings: Sequence[Assessment]) -> Assessment:
    """Of one station on different grounds, the worst whole, with the lowest of each limit level.

    Its checks all belong to one ground, so that they can be drawn and audited on it.
    """
    chosen = min(readings, key=_standing)
    limits: dict[tuple[str, str], Limit] = {}
    for limit in (limit for each in (chosen, *readings) for limit in each.limits):
        key = limit.name, limit.load_case
        limits[key] = min(limits.get(key, limit), limit, key=_limit_order)
    failed = {(check.name, check.load_case) for each in readings for check in each.failures}
    flags = chosen.flags + ("other_ground_fails",) * (len(failed) > len(chosen.failures))
    return replace(chosen, limits=tuple(limits.values()), flags=flags)


def _standing(assessment: Assessment) -> tuple:
    """Worst first. A failure on known ground says more than one on assumed ground."""
    is_assumed = ASSUMED_GROUND in assessment.flags
    if assessment.failures:
        rank = (0, is_assumed)
    else:
        rank = (1 if assessment.reasons else 2, assessment.holds_on_assumed_ground)
    governing = assessment.governing
    return (*rank, governing.ratio if governing else math.inf, -len(assessment.failures))


def _limit_order(limit: Limit) -> float:
    """A limit that is needed and unknown on one ground is unknown."""
    if limit.level is None:
        return -math.inf if limit.essential else math.inf
    return limit.level
