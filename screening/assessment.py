"""A station's checks and limit levels, and the verdict and margin that follow from them."""

from __future__ import annotations

from dataclasses import dataclass

from ..engine.check import Check, Limit
from ..engine.levee import Levee
from .flags import DOUBTS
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
        essential = [check for check in self.checks if check.role == "essential"]
        complete = essential and all(check.passes for check in essential)
        trusted = self.status == "ok" and not DOUBTS.intersection(self.flags)
        return "pass" if complete and trusted else "not_assessed"

    @property
    def governing(self) -> Check | None:
        """The safety factor that is smallest against its required value."""
        factors = [check for check in self.counted if check.ratio is not None]
        return min(factors, key=lambda check: check.ratio or 0.0, default=None)

    @property
    def first_limit(self) -> Limit | None:
        """The limit that gives out first, or None if that cannot be known."""
        if any(limit.essential and limit.level is None for limit in self.limits):
            return None
        known = [limit for limit in self.limits if limit.level is not None]
        return min(known, key=lambda limit: limit.level or 0.0, default=None)

    @property
    def margin(self) -> float | None:
        """The first limit level above the crest, in m."""
        limit = self.first_limit
        if limit is None or limit.level is None or self.levee is None:
            return None
        return limit.level - self.levee.crest_level

    def find(self, name: str, load_case: str) -> Check | None:
        return next((c for c in self.checks if (c.name, c.load_case) == (name, load_case)), None)
