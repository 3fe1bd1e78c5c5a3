"""How the crest and the land slope's cover stand up to overflow, under every standard."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Literal

from ...engine.check import Check, Limit
from ...engine.surface import linked_blocks as armour
from ...engine.surface import overflow
from ...engine.surface.steepest_face import Face, steep_face
from ..i18n import mark
from ..parameters.settings import Settings
from . import overflow_blocks as blocks
from .built_works.soil_bags import DESIGNED_OVERFLOW, bag_checks, has_sound_bags
from .declaration import Declared, Rule, terms
from .overflow_mechanism import Figures, Mechanism, flow_workings
from .station import Station

#: The overflow, in m, at which River's full-scale tests proved blocks and their toe.
BLOCKS_TESTED = 0.3
#: The deepest overflow, in m, that armour stood undamaged (Coast 2.1 and appendix 1). Without
#: improved ground at the toe, scour washed out the footing at 2 m. With it, plain concrete
#: peeled off the shoulder from 3 m.
UNPROTECTED_TOE_TESTED = 1.0
ARMOUR_TESTED = {"concrete": 3.0, "geotextile_blocks": 6.0}
#: The improved ground of those tests, in m and kPa (Coast 4.3.1).
SCOUR_PROTECTION = {"treated_toe_width": 5.0, "treated_toe_depth": 2.0, "treated_strength": 500.0}

CHECKS = {
    "erosion": Declared(mark("Erosion"), "cover", (mark("slope"),)),
    "overflow_resistance": Declared(mark("Overflow depth withstood"), "cover"),
    "block_mass_needed": Declared(mark("Block mass needed"), "cover"),
    "pavement_shear": Declared(mark("Stripping of the crest pavement"), "cover"),
    "pavement_uplift": Declared(mark("Uplift of the crest pavement"), "cover"),
    "tested_overflow": Declared(mark("Deepest overflow proven by tests"), "cover"),
}
TERMS = terms(
    CHECKS,
    {
        "whole_land_slope": mark("The whole land slope"),
        "flatter_land_slope": mark("A land slope of 1:2 or flatter"),
        "overflow_test": mark("A hydraulic test at this overflow depth"),
    },
)


def cover_checks(station: Station) -> list[Check]:
    """The cover under the benchmark overflow, or under the design level if that is higher."""
    settings = station.settings
    if settings["structure"] == "wall":
        return []
    depth, role = _load_depth(station), _role(station)
    summary = Check("overflow_resistance", "overflow", None, depth, "minimum", role, "m")
    if station.levee.shape.land_side_missing:
        return [replace(summary, missing=("whole_land_slope",))]

    face, extra = steep_face(station.levee, "land"), _velocity_head(settings)
    head = depth + extra
    mechanisms = _mechanisms(station, face, head)
    load = {"h [m]": head, "v²/2g [m]": extra, "slope [1:n]": face.slope}
    checks = [_check(mechanism, head, load, role) for mechanism in mechanisms]
    flags: tuple[str, ...] = ()
    if settings["cover"] == "blocks":
        checks += [replace(check, role=role) for check in blocks.toe_checks(station)]
        flags = blocks.block_flags(settings, face)
        if depth > BLOCKS_TESTED + 1e-9:
            flags += ("beyond_tested_overflow",)

    checks += [replace(check, role=role) for check in bag_checks(station)]

    missing = tuple(dict.fromkeys(name for check in checks for name in check.missing))
    heads = [m.head_at(m.required) for m in mechanisms if m.decisive and m.head_at]
    if _rests_on_tests(station):
        tested, flags = _tested_head(settings)
        heads.append(tested)
        if head > tested:  # which is unknown, not a failure
            missing, flags = ("overflow_test",), (*flags, "beyond_tested_overflow")
    else:
        checks.append(_mass_needed(settings, face, head, load))
        if _toe_is_open(station):
            heads.append(_erosion_head(settings, face, 1.0))
    stood = min(max(min(heads, default=0.0) - extra, 0.0), depth + settings["margin_cap"])
    value = None if missing else stood
    return [*checks, replace(summary, value=value, workings=load, flags=flags, missing=missing)]


def cover_limits(station: Station) -> list[Limit]:
    """The level at which each part of the cover reaches a factor of 1.0."""
    settings, crest = station.settings, station.levee.crest_level
    if settings["structure"] == "wall":
        return []
    if station.levee.shape.land_side_missing:
        return [Limit("erosion", "overflow", None, missing=("whole_land_slope",))]

    face, extra = steep_face(station.levee, "land"), _velocity_head(settings)

    def limit(name: str, head: float, flags: tuple[str, ...] = ()) -> Limit:
        level = crest + max(head - extra, 0.0)
        capped = level >= station.top_level
        return Limit(name, "overflow", min(level, station.top_level), capped, flags=flags)

    mechanisms = _mechanisms(station, face, _load_depth(station) + extra)
    heads = {m.name: m.head_at(1.0) for m in mechanisms if m.decisive and m.head_at}
    if settings["cover"] != "blocks":
        limits = [limit(m.name, heads[m.name], m.flags) for m in mechanisms]
        if _rests_on_tests(station):
            limits.append(limit("tested_overflow", *_tested_head(settings)))
        return limits

    # A gap in the armour leaves soil open to the flow, so it earns no more than bare soil.
    flags = blocks.block_flags(settings, face)
    missing = tuple(dict.fromkeys(name for m in mechanisms for name in m.missing))
    if missing or _toe_is_open(station):
        heads["erosion"] = _erosion_head(settings, face, 1.0)
        flags += ("armour_undescribed",) if missing else ("toe_unprotected",)
    elif min(heads.values()) > BLOCKS_TESTED:
        flags += ("beyond_tested_overflow",)
    return [replace(limit(name, head, flags), missing=missing) for name, head in heads.items()]


def _load_depth(station: Station) -> float:
    return max(station.settings["benchmark_depth"], station.level - station.levee.crest_level)


def _velocity_head(settings: Settings) -> float:
    return overflow.velocity_head(settings["bank_velocity"])


def _role(station: Station) -> Literal["essential", "informative"]:
    overtopped = station.level > station.levee.crest_level + 1e-9
    settings = station.settings
    # A pond that is excused its freeboard must show that its armour earns that.
    excused = settings["overflow_tolerant"] == "yes" and settings["cover"] not in ("bare", "grass")
    required = settings["overflow_required"] == "yes" or (
        excused and settings["standard"] == "pond"
    )
    return "essential" if overtopped or required else "informative"


def _check(
    mechanism: Mechanism,
    head: float,
    load: dict[str, float],
    role: Literal["essential", "informative"],
) -> Check:
    value, workings = mechanism.figures(head) if mechanism.figures else (None, {})
    return Check(
        mechanism.name,
        "overflow",
        value,
        mechanism.required,
        role=role if mechanism.decisive else "informative",
        workings={**load, **workings},
        flags=mechanism.flags,
        missing=mechanism.missing,
    )


def _mechanisms(station: Station, face: Face, head: float) -> list[Mechanism]:
    settings = station.settings
    found = _pavement(settings["pavement_thickness"]) if settings["pavement_thickness"] else []
    if settings["cover"] == "blocks":
        return [*blocks.block_mechanisms(station, face, head), *found]
    if _rests_on_tests(station):
        return found
    erosion = _erosion(settings, face)
    if missing := tuple(name for check in bag_checks(station) for name in check.missing):
        # Soil bags that are not fully described may hold, and earn no margin over bare soil.
        erosion = replace(erosion, figures=None, missing=missing, flags=("armour_undescribed",))
    return [erosion, *found]


def _erosion(settings: Settings, face: Face) -> Mechanism:
    """Grass earns no credit: average turf is gone at 0.2 m of overflow (River 2.3.4)."""
    strength = settings["soil_tensile_strength"]
    allowed = overflow.erosion_velocity(strength)

    def figures(head: float) -> Figures:
        flow = overflow.uniform_flow(head, face, settings["slope_roughness"])
        workings = {**flow_workings(flow), "σ [kPa]": strength, "v_limit [m/s]": allowed}
        return overflow.factor_of(allowed, flow.velocity), workings

    flags = ("concrete_untied",) if settings["cover"] in ARMOUR_TESTED else ()
    flags += ("bags_unproven",) * (settings["cover"] == "soil_bags")
    return Mechanism("erosion", 1.0, figures, partial(_erosion_head, settings, face), flags=flags)


def _erosion_head(settings: Settings, face: Face, factor: float) -> float:
    velocity = overflow.erosion_velocity(settings["soil_tensile_strength"]) / factor
    return overflow.head_at_velocity(velocity, face, settings["slope_roughness"])


def _pavement(thickness: float) -> list[Mechanism]:
    weight = overflow.pavement_weight(thickness)

    def stripping(head: float) -> Figures:
        shear, allowed = overflow.pavement_shear(head), overflow.ASPHALT_SHEAR
        return overflow.factor_of(allowed, shear), {"τ' [kPa]": shear, "τ_a [kPa]": allowed}

    def lifting(head: float) -> Figures:
        uplift = overflow.pavement_uplift(head)
        return overflow.factor_of(weight, uplift), {"W [kPa]": weight, "P [kPa]": uplift}

    return [
        Mechanism("pavement_shear", 1.0, stripping, overflow.pavement_stripping_head),
        Mechanism("pavement_uplift", 1.0, lifting, lambda factor: lifting(1.0)[0] / factor),
    ]


def _mass_needed(settings: Settings, face: Face, head: float, load: dict[str, float]) -> Check:
    """To hold by friction alone, against the mass of the blocks or else the method's heaviest."""
    given = settings["block_mass"] if settings["cover"] == "blocks" else None
    trial = blocks.blocks_of(settings, given or blocks.HEAVIEST_BLOCKS)
    flow = overflow.uniform_flow(head, face, trial.roughness)
    in_range = given or not blocks.is_too_steep(face)
    mass = armour.mass_needed(trial, face, flow.velocity) if in_range else None
    return Check(
        "block_mass_needed",
        "overflow",
        mass,
        trial.mass,
        "maximum",
        "informative",
        "kg/m²",
        {**load, **flow_workings(flow), "C_L": trial.lift, "ks [m]": trial.roughness_height},
        missing=("flatter_land_slope",) if mass is None else (),
    )


def _toe_is_open(station: Station) -> bool:
    """Whether blocks end at a toe that is not known to be safe from scour, or is not drained."""
    if station.settings["cover"] != "blocks":
        return False
    return not all(check.passes for check in blocks.toe_checks(station))


def _rests_on_tests(station: Station) -> bool:
    """Slabs with open joints were pushed off within seconds of overflow (Coast 2.1)."""
    is_tied = station.settings["cover"] in ARMOUR_TESTED and station.settings["armour_tied"] != "no"
    return is_tied or has_sound_bags(station)


def _tested_head(settings: Settings) -> tuple[float, tuple[str, ...]]:
    """What its publication shows of soil bags, or of concrete armour with this toe, and flags."""
    if settings["cover"] == "soil_bags":
        return DESIGNED_OVERFLOW, ()
    if all((settings[name] or 0) >= least for name, least in SCOUR_PROTECTION.items()):
        return ARMOUR_TESTED[settings["cover"]], ()
    return UNPROTECTED_TOE_TESTED, ("toe_unprotected",)


RULES = (Rule(cover_checks, order=60),)
LIMITS = (Rule(cover_limits, order=60),)
