"""A soil's values from what is known of it: tests, then its N value, then its type."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from ..parameters.settings import Settings
from .soil_names import classify
from .soil_types import OF_CLASS, SOIL_TYPES, SoilType, permeability_from_grading, strength_from_spt

#: The limit of Pond table 3.5.2. A larger cohesion, or any of a clay, may be an undrained
#: strength, to which no friction should be added.
LARGEST_DRAINED_COHESION = 10.0

#: A clay of this N or less is also tried undrained, where its tests give a friction angle.
LOW_N = 8.0

#: Topsoil, fill and pavement up to this thickness, in m, need no test.
THIN_COVER = 1.0

#: The effective stress, in kPa, at which strengths are compared where there is no levee to give it.
USUAL_STRESS = 60.0

GRAINS = ("d10", "d20", "d50", "d70")

#: What a laboratory may have measured, besides strength and weight.
INDEX_TESTS = ("permeability", "fines", "plasticity_index", *GRAINS)


@dataclass(frozen=True)
class Stratum:
    """What is known of one layer. Those of the table of layers run down from the land toe.

    What is not known is None. ``soil`` is ``gravel``, ``sand`` or ``clay``, and ``description``
    the soil in the user's words.
    """

    thickness: float
    soil: str | None = None
    spt_n: float | None = None
    cohesion: float | None = None
    friction: float | None = None
    unit_weight: float | None = None
    saturated_weight: float | None = None
    strength_gain: float | None = None
    excess_pore_ratio: float | None = None
    name: str = ""
    description: str = field(default="", compare=False)
    permeability: float | None = None
    fines: float | None = None
    plasticity_index: float | None = None
    d10: float | None = None
    d20: float | None = None
    d50: float | None = None
    d70: float | None = None

    @property
    def type(self) -> SoilType | None:
        """By its description or else its name, as far as they agree with its class."""
        for found in map(classify, (self.description, self.name)):
            if found and self.soil in (None, found.soil_class):
                return found
        return SOIL_TYPES[OF_CLASS[self.soil]] if self.soil else None


@dataclass(frozen=True)
class Soil:
    """The values adopted for a layer.

    Its strength's ``basis`` is ``given``, ``correlated`` (from N), ``typical`` (cautious values
    for a layer too thin to have been tested, or for rock), ``assumed`` or ``half_given``.
    ``tested`` names the other fields that were given; the rest are typical of its ``type``,
    and None without one. ``permeability`` is a range, whose ends are equal when it was tested.
    """

    cohesion: float
    friction: float
    unit_weight: float
    saturated_weight: float
    basis: str
    name: str
    thickness: float = math.inf
    strength_gain: float = 0.0
    excess_pore_ratio: float = 0.0
    type: SoilType | None = None
    spt_n: float | None = None
    permeability: tuple[float, float] | None = None
    fines: float | None = None
    plasticity_index: float | None = None
    d10: float | None = None
    d20: float | None = None
    d50: float | None = None
    d70: float | None = None
    tested: frozenset[str] = frozenset()

    @property
    def soil_class(self) -> str | None:
        return self.type.soil_class if self.type else None

    @property
    def lightest(self) -> float:
        """Its saturated weight if a weight was given, and else no more than that of its type."""
        if self.type is None or self.tested & {"unit_weight", "saturated_weight"}:
            return self.saturated_weight
        return min(self.saturated_weight, self.type.unit_weight)

    def strength_at(self, stress: float) -> float:
        """In kPa, under an effective normal stress."""
        return _shear(self.cohesion, self.friction, stress)


def row_from_settings(settings: Settings, prefix: str) -> Stratum:
    """What the settings say of the ``fill`` or the ``foundation``."""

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
        given("strength_gain"),
        permeability=given("permeability"),
    )


def adopt(
    row: Stratum,
    settings: Settings,
    prefix: str,
    stress: float = USUAL_STRESS,
    undrained: bool = False,
) -> Soil:
    """Fill a row's gaps from its N value, else its type, else the settings of that ``prefix``.

    ``stress`` is the effective stress that the layer works at. With ``undrained``, a clay of low N
    has the strength that N gives, if that is less than what its tests give.
    """
    kind = row.type
    cohesion, friction, basis = _strength(row, settings, prefix, stress)
    if kind and kind.from_n == "clay" and row.spt_n is not None and friction > 0:
        from_n = strength_from_spt("clay", row.spt_n)
        is_open = basis != "given" or (undrained and row.spt_n <= LOW_N)
        if is_open and from_n[0] < _shear(cohesion, friction, stress):
            (cohesion, friction), basis = from_n, "correlated" if basis == "given" else basis

    weight = row.unit_weight or _typical_weight(row, settings, prefix)
    excess = row.excess_pore_ratio
    if excess is None and prefix == "foundation" and not (kind and kind.soil_class == "clay"):
        excess = settings["excess_pore_ratio"]
    if kind is None and basis == "given" and cohesion > 0 and friction == 0:
        # No sand has such a strength.
        kind = SOIL_TYPES["cohesive"]
    tested = {name: value for name in INDEX_TESTS if (value := getattr(row, name)) is not None}
    values = {**_typical_values(kind), **tested}
    if row.permeability is not None:
        values["permeability"] = (row.permeability, row.permeability)
    elif row.d20 is not None:
        values["permeability"] = permeability_from_grading(row.d20)
    others = {
        "unit_weight": row.unit_weight,
        "saturated_weight": row.saturated_weight,
        "excess_pore_ratio": excess,
    }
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
        kind,
        row.spt_n,
        tested=frozenset([*tested, *(name for name in others if others[name] is not None)]),
        **values,
    )


def _strength(
    row: Stratum, settings: Settings, prefix: str, stress: float
) -> tuple[float, float, str]:
    if row.cohesion is not None and row.friction is not None:
        return row.cohesion, row.friction, "given"
    cohesion, friction, basis = _untested(row, settings, prefix, stress)
    kind = row.type
    soil_class = kind.soil_class if kind else None
    if row.cohesion is not None:
        is_doubtful = row.cohesion > LARGEST_DRAINED_COHESION or soil_class == "clay"
        return row.cohesion, friction, "half_given" if is_doubtful and friction > 0 else basis
    if row.friction is None:
        return cohesion, friction, basis
    if row.friction > 0 and kind and kind.from_n == "sand":
        return 0.0, row.friction, "given"
    if row.friction > 0 and soil_class in ("clay", "peat"):
        # An undrained strength must not be added to a drained friction angle.
        return min(cohesion, SOIL_TYPES["clay"].cohesion), row.friction, "assumed"
    return cohesion, row.friction, basis


def _untested(
    row: Stratum, settings: Settings, prefix: str, stress: float
) -> tuple[float, float, str]:
    kind, spt_n = row.type, row.spt_n
    if kind is None:
        return settings[f"{prefix}_cohesion"], settings[f"{prefix}_friction"], "assumed"
    if spt_n is None or kind.from_n is None:
        is_cover = kind.code in ("topsoil", "fill", "pavement") and row.thickness <= THIN_COVER
        basis = "typical" if is_cover or kind.code == "rock" else "assumed"
        return kind.cohesion, kind.friction, basis
    if kind.from_n != "either":
        return (*strength_from_spt(kind.from_n, spt_n), "correlated")
    # Up to this stress, such a line lies under the strength as sand and the strength as clay.
    as_clay = math.degrees(math.atan2(strength_from_spt("clay", spt_n)[0], stress))
    return 0.0, min(strength_from_spt("sand", spt_n)[1], as_clay), "correlated"


def _typical_weight(row: Stratum, settings: Settings, prefix: str) -> float:
    """Light ground is the cautious choice, but heavy fill.

    A plain gravel, sand or clay of the settings or the table of layers has the settings' weight.
    """
    kind, name = row.type, f"{prefix}_unit_weight"
    if kind is None or row.soil or name in settings.given:
        return settings[name]
    return max(kind.unit_weight, settings[name]) if prefix == "fill" else kind.unit_weight


def _typical_values(kind: SoilType | None) -> dict:
    if kind is None:
        return {}
    names = ("permeability", "fines", "plasticity_index")
    return {**{name: getattr(kind, name) for name in names}, **dict(zip(GRAINS, kind.grains))}


def _shear(cohesion: float, friction: float, stress: float) -> float:
    return cohesion + stress * math.tan(math.radians(friction))
