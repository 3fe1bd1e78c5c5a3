"""What every check returns, and the search for the water level at which one gives out."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Callable, Literal

from .slope import Circle

#: Stored in place of a safety factor that is larger, or infinite because nothing drives failure.
LARGEST_FACTOR = 99.0

#: Limit levels are found to this precision, in m.
LEVEL_PRECISION = 0.01


@dataclass(frozen=True)
class Check:
    """One comparison of a value with its required value, in one load case.

    ``kind``
        ``factor`` is a safety factor, and competes for a station's ``fs_ratio``. ``minimum`` and
        ``maximum`` are other quantities, in ``unit``, bounded by ``required``.
    ``role``
        ``essential`` counts in the verdict, and a station cannot pass without it. ``optional``
        counts when it can be assessed, and flags the station otherwise. ``informative`` never
        counts.
    ``workings``
        The figures needed to redo it by hand, keyed by symbol and unit: ``"P_H [kN/m]"``.
    ``missing``
        The parameters, or other terms, whose absence left ``value`` as None.
    ``circle``, ``surface``
        The critical slip: a circle, or the points of a surface of any shape.
    """

    name: str
    load_case: str
    value: float | None
    required: float | None
    kind: Literal["factor", "minimum", "maximum"] = "factor"
    role: Literal["essential", "optional", "informative"] = "essential"
    unit: str = ""
    workings: Mapping[str, float] = field(default_factory=dict)
    flags: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()
    circle: Circle | None = None
    surface: tuple[tuple[float, float], ...] = ()

    def __post_init__(self) -> None:
        if self.value is None:
            return
        value = min(self.value, LARGEST_FACTOR) if self.kind == "factor" else self.value
        object.__setattr__(self, "value", None if math.isnan(value) else float(value))

    @property
    def passes(self) -> bool | None:
        """Whether it holds, or None where there is nothing to compare."""
        if self.value is None or self.required is None:
            return None
        rounding = 1e-9  # so that 0.6 m of freeboard from 10.6 - 10.0 is enough
        if self.kind == "maximum":
            return bool(self.value <= self.required + rounding)
        return bool(self.value >= self.required - rounding)

    @property
    def ratio(self) -> float | None:
        """A safety factor divided by its required value."""
        if self.kind != "factor" or self.value is None or not self.required:
            return None
        return self.value / self.required


@dataclass(frozen=True)
class Limit:
    """The highest water level up to which one check holds at its limit state.

    ``capped`` says that it still held at the top of the search. A ``level`` of None means not
    assessed, and then an ``essential`` limit leaves the station without a margin.
    """

    name: str
    load_case: str
    level: float | None
    capped: bool = False
    essential: bool = True
    flags: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()


def first_failure(
    holds: Callable[[float], bool], low: float, high: float, step: float = 0.25
) -> tuple[float, bool]:
    """Return the last level that holds before the first that fails, and whether none failed.

    Factors need not fall steadily with level, so this walks up in steps before it bisects.
    What fails already at ``low`` gives ``low``.
    """
    if not holds(low):
        return low, False
    while low < high:
        trial = min(low + step, high)
        if not holds(trial):
            while trial - low > LEVEL_PRECISION / 2:
                middle = (low + trial) / 2
                low, trial = (middle, trial) if holds(middle) else (low, middle)
            return low, False
        low = trial
    return high, True
