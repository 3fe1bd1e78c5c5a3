"""One way in which overflow damages a cover. Its check and its limit level both follow from it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from ...engine.surface.overflow import Flow

Figures = tuple[float, dict[str, float]]


@dataclass(frozen=True)
class Mechanism:
    """``figures`` gives the safety factor and its workings at a head, in m above the crest.

    ``head_at`` gives the head at which the factor first falls to a given value. Both are None
    where inputs are ``missing``. One that is not ``decisive`` is reported, but counts nowhere.
    """

    name: str
    required: float
    figures: Callable[[float], Figures] | None = None
    head_at: Callable[[float], float] | None = None
    missing: tuple[str, ...] = ()
    flags: tuple[str, ...] = ()
    decisive: bool = True


def flow_workings(flow: Flow) -> dict[str, float]:
    return {"q [m²/s]": flow.discharge, "h_0 [m]": flow.depth, "v_0 [m/s]": flow.velocity}
