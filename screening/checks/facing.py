"""Sliding of a facing down its slope, and of whatever holds it (Facing 2.2)."""

from __future__ import annotations

import math
from dataclasses import replace

from ...engine.check import Check
from ...engine.slip.reinforcement import anchor_resistances
from ...engine.surface import loose_facing
from ...engine.surface.overflow import factor_of
from ...engine.surface.steepest_face import Face, steep_face
from ..i18n import mark
from .declaration import Declared, Rule, terms
from .station import Station

#: Of concrete on soil with φ = 30°, as in Facing's example. Stronger fill earns no more.
USUAL_FRICTION = 0.57
FOOTING = ("footing_top_width", "footing_base_width", "footing_height")

CHECKS = {
    "facing_sliding_water": Declared(mark("Sliding of the facing, water slope"), "facing_water"),
    "facing_sliding_land": Declared(mark("Sliding of the facing, land slope"), "facing_land"),
    "facing_footing_water": Declared(mark("Footing of the facing, water slope"), "facing_water"),
    "facing_footing_land": Declared(mark("Footing of the facing, land slope"), "facing_land"),
    "facing_apron_water": Declared(mark("Apron of the facing, water slope"), "facing_water"),
    "facing_apron_land": Declared(mark("Apron of the facing, land slope"), "facing_land"),
    "facing_pins_water": Declared(mark("Anchor pins of the facing, water slope"), "facing_water"),
    "facing_pins_land": Declared(mark("Anchor pins of the facing, land slope"), "facing_land"),
    "facing_anchor_water": Declared(
        mark("Upper anchorage of the facing, water slope"), "facing_water"
    ),
    "facing_anchor_land": Declared(
        mark("Upper anchorage of the facing, land slope"), "facing_land"
    ),
}
TERMS = terms(CHECKS, {"whole_faced_slope": mark("The whole slope under the facing")})


def facing_checks(station: Station) -> list[Check]:
    settings = station.settings
    if settings["facing"] == "none" or settings["structure"] == "wall":
        return []
    sides = ("water", "land") if settings["facing_side"] == "both" else (settings["facing_side"],)
    checks = []
    for side in sides:
        face = steep_face(station.levee, side)
        for load_case, kh in (("static", 0.0), ("earthquake", station.kh)):
            checks += _load_case(station, side, face, load_case, kh)
    return checks


def _load_case(station: Station, side: str, face: Face, load_case: str, kh: float) -> list[Check]:
    """Friction counts where it is enough, or all there is. Otherwise the best restraint does."""
    settings, shape = station.settings, station.levee.shape
    sliding = Check(f"facing_sliding_{side}", load_case, None, settings["required_facing"])
    if shape.land_side_missing if side == "land" else shape.water_side_missing:
        return [replace(sliding, missing=("whole_faced_slope",))]

    friction = _friction(station)
    sliding = replace(
        sliding,
        value=loose_facing.sliding_factor(friction, face.angle, kh),
        workings={"slope [1:n]": face.slope, "μ": friction, "kh": kh},
    )
    restraints = _restraints(station, side, face, sliding, kh)
    if sliding.passes:
        return [sliding, *restraints]
    held = replace(sliding, role="informative", flags=("facing_restrained",))
    if not restraints:
        return [replace(sliding, flags=("facing_unrestrained",))]
    # One that holds is enough; failing that, one that is not fully described might.
    best = max(restraints, key=lambda c: (bool(c.passes), c.value is None, c.value or 0.0))
    return [held, *(replace(c, role="essential") if c is best else c for c in restraints)]


def _friction(station: Station) -> float:
    if station.settings["facing_friction"] is not None:
        return station.settings["facing_friction"]
    return min(math.tan(math.radians(station.fill.friction)), USUAL_FRICTION)


def _anchorage(station: Station, face: Face) -> float:
    """What the upper anchorage holds, in kN/m, with the soil over it submerged."""
    settings, fill = station.settings, station.fill
    weight = max(fill.saturated_weight - settings["water_unit_weight"], 0.0)
    buried = settings["anchor_cover"], settings["anchor_upper_length"], 0.0
    angle = math.degrees(face.angle)
    return anchor_resistances(fill.cohesion, fill.friction, weight, angle, *buried)[0]


def _restraints(station: Station, side: str, face: Face, sliding: Check, kh: float) -> list[Check]:
    """An informative check of each restraint that the settings mention."""
    settings, friction = station.settings, _friction(station)
    weight = settings["facing_weight"] or 0.0
    length = settings["facing_length"] or face.height / math.sin(face.angle)
    # Friction is factored, so that what is left to hold is consistent with the required factor.
    usable = friction / max(settings["required_facing"], 1.0)
    thrust = loose_facing.facing_thrust(weight, length, usable, face.angle, kh)
    level_thrust = thrust * math.cos(face.angle)

    def check(
        kind: str, resisting: float, driving: float, parts: dict[str, float], *needs: str
    ) -> Check:
        missing = settings.missing("facing_weight", *needs)
        workings = {"L [m]": length, "F_c [kN/m]": thrust, **parts, "R [kN/m]": resisting}
        return replace(
            sliding,
            name=f"facing_{kind}_{side}",
            value=None if missing else factor_of(resisting, driving),
            role="informative",
            workings={} if missing else {**sliding.workings, **workings},
            missing=missing,
        )

    found = []
    if len(settings.missing(*FOOTING)) < len(FOOTING):
        top, base, height = (settings[name] or 0.0 for name in FOOTING)
        concrete = loose_facing.footing_weight(top, base, height)
        soil = station.fill.unit_weight
        passive = loose_facing.passive_force(settings["footing_passive"], soil, height)
        resisting = loose_facing.base_resistance(concrete, friction, kh) + passive
        parts = {"W_footing [kN/m]": concrete, "F_pp [kN/m]": passive}
        found.append(check("footing", resisting, level_thrust, parts, *FOOTING))
    if settings["facing"] == "loose_blocks":  # which carry no tension
        return found
    if apron := settings["facing_apron_length"]:
        resisting = loose_facing.base_resistance(weight * apron, friction, kh)
        found.append(check("apron", resisting, level_thrust, {"L_B [m]": apron}))
    if pins := settings["facing_pin_resistance"]:
        found.append(check("pins", pins, thrust, {}))
    if settings["anchor_upper_length"]:
        bond = _anchorage(station, face)
        resisting = min(bond, settings["facing_strength"] or 0.0)
        found.append(
            check("anchor", resisting, thrust, {"P_upper [kN/m]": bond}, "facing_strength")
        )
    return found


RULES = (Rule(facing_checks, order=70),)
