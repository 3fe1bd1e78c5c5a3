"""Soil properties from what the user knows: test results, SPT N values, soil types or nothing."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..parameters.settings import Settings
from ..section import Stratum

#: Cohesion (kPa) and friction angle of untested soil. The angles are those of Pond table 3.5.1,
#: and the cohesions half the upper limits of table 3.5.2.
UNTESTED = {"gravel": (0.0, 35.0), "sand": (5.0, 30.0), "clay": (5.0, 25.0)}

#: The limit of Pond table 3.5.2. A larger cohesion, or any of a clay, may be an undrained
#: strength, to which no friction should be added.
LARGEST_DRAINED_COHESION = 10.0


@dataclass(frozen=True)
class Soil:
    """Its strength's ``basis`` is ``given``, ``correlated``, ``assumed`` or ``half_given``."""

    cohesion: float
    friction: float
    unit_weight: float
    saturated_weight: float
    basis: str
    name: str
    thickness: float = math.inf
    strength_gain: float = 0.0
    excess_pore_ratio: float = 0.0


def strength_from_spt(soil: str, spt_n: float) -> tuple[float, float]:
    """Cohesion and friction angle from an SPT N value.

    Clay is undrained, with cu = 6.25·N kPa (Terzaghi and Peck's qu = N/8 kgf/cm²). Sand and
    gravel have φ = 15 + √(15·N), at most 45° (Japan Road Association).
    """
    if soil == "clay":
        return 6.25 * spt_n, 0.0
    return 0.0, min(15 + math.sqrt(15 * spt_n), 45.0)


def fill_soil(settings: Settings) -> Soil:
    return _complete(_from_settings(settings, "fill"), settings, "fill")


def foundation_soils(settings: Settings, strata: tuple[Stratum, ...]) -> tuple[Soil, ...]:
    """The rows of the layer table, or else the one foundation of the settings."""
    if not strata:
        gain = settings["foundation_strength_gain"]
        strata = (replace(_from_settings(settings, "foundation"), strength_gain=gain),)
    return tuple(_complete(stratum, settings, "foundation") for stratum in strata)


def _from_settings(settings: Settings, prefix: str) -> Stratum:
    def given(name: str) -> float | None:
        key = f"{prefix}_{name}"
        return settings[key] if key in settings.given else None

    return Stratum(
        math.inf,
        settings[f"{prefix}_soil"],
        given("spt_n"),
        given("cohesion"),
        given("friction"),
        given("unit_weight"),
        given("saturated_weight"),
    )


def _complete(row: Stratum, settings: Settings, prefix: str) -> Soil:
    """Fill a row's gaps from its N value, else its soil type, else the settings."""
    if row.soil and row.spt_n is not None:
        (cohesion, friction), basis = strength_from_spt(row.soil, row.spt_n), "correlated"
    elif row.soil:
        (cohesion, friction), basis = UNTESTED[row.soil], "assumed"
    else:
        cohesion, friction = settings[f"{prefix}_cohesion"], settings[f"{prefix}_friction"]
        basis = "assumed"
    if row.cohesion is not None and row.friction is not None:
        cohesion, friction, basis = row.cohesion, row.friction, "given"
    elif row.cohesion is not None:
        cohesion = row.cohesion
        if (cohesion > LARGEST_DRAINED_COHESION or row.soil == "clay") and friction > 0:
            basis = "half_given"
    elif row.friction is not None:
        friction = row.friction
        if basis == "correlated" and row.soil == "clay" and friction > 0:
            # An undrained strength must not be added to a drained friction angle.
            cohesion, basis = min(cohesion, UNTESTED["clay"][0]), "assumed"

    weight = row.unit_weight or settings[f"{prefix}_unit_weight"]
    excess = row.excess_pore_ratio
    if excess is None and prefix == "foundation" and row.soil != "clay":
        excess = settings["excess_pore_ratio"]
    return Soil(
        cohesion,
        friction,
        weight,
        row.saturated_weight or weight,
        basis,
        row.name or prefix,
        row.thickness,
        row.strength_gain or 0.0,
        excess or 0.0,
    )
