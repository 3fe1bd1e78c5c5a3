"""Geotextile and cement-treated soil: in the slip analysis, as a reinforced zone, and in detail."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...engine.check import Check
from ...engine.improvement.reinforced_zone import (
    Backfill,
    Zone,
    earth_pressure,
    sheet_loads,
    zone_reaction,
    zone_weight,
)
from ...engine.improvement.sheet_layout import (
    Treatment,
    face_levels,
    sheet_lines,
    steepest_slope,
    treated_base,
)
from ...engine.rigid.bearing import Bed, bearing_capacity
from ...engine.rigid.body import factor
from ...engine.slope import Layer, Reinforcement, Slope
from ..i18n import mark
from ..parameters.settings import Settings
from . import rigid_body as rigid
from .built_works.soil_bags import has_sound_bags
from .declaration import Declared, Rule, terms
from .rigid_body import DESIGN, STATIC, Outcome
from .station import Station

CHECKS = {
    "zone_rupture_water": Declared(
        mark("Geotextile rupture, water slope"), "armour", (mark("sheet"),)
    ),
    "zone_pullout_water": Declared(mark("Geotextile pull-out, water slope"), "armour"),
    "zone_sliding_water": Declared(mark("Sliding of the reinforced zone, water slope"), "armour"),
    "zone_overturning_water": Declared(
        mark("Overturning of the reinforced zone, water slope"), "armour"
    ),
    "zone_bearing_water": Declared(mark("Bearing of the reinforced zone, water slope"), "armour"),
    "zone_rupture_land": Declared(
        mark("Geotextile rupture, land slope"), "armour", (mark("sheet"),)
    ),
    "zone_pullout_land": Declared(mark("Geotextile pull-out, land slope"), "armour"),
    "zone_sliding_land": Declared(mark("Sliding of the reinforced zone, land slope"), "armour"),
    "zone_overturning_land": Declared(
        mark("Overturning of the reinforced zone, land slope"), "armour"
    ),
    "zone_bearing_land": Declared(mark("Bearing of the reinforced zone, land slope"), "armour"),
    "detailing": Declared(mark("Detailing"), "armour"),
    "detail_geotextile_length": Declared(mark("Geotextile length behind the blocks"), "armour"),
    "detail_treated_width": Declared(mark("Treated width behind the blocks"), "armour"),
    "detail_treated_permeability": Declared(mark("Permeability of the treated soil"), "armour"),
    "detail_treated_crest_depth": Declared(mark("Crest slab and treated soil together"), "armour"),
    "detail_treated_strength": Declared(mark("Strength of the treated soil"), "armour"),
    "detail_treated_toe_width": Declared(mark("Width of the scour protection"), "armour"),
    "detail_treated_toe_depth": Declared(mark("Depth of the scour protection"), "armour"),
    "detail_armour_thickness": Declared(mark("Thickness of the face armour"), "armour"),
    "detail_crest_slab_thickness": Declared(mark("Thickness of the crest slab"), "armour"),
    "detail_joint_spacing": Declared(mark("Spacing of expansion joints"), "armour"),
    "detail_armour_tied": Declared(mark("Faces tied to the crest slab and footings"), "armour"),
}
TERMS = terms(CHECKS, {})

SHEET_INPUTS = ("geotextile_strength", "geotextile_spacing", "geotextile_length")
SEISMIC_CASES = ("earthquake", "liquefaction")

#: Coast 4.3.1: each parameter's least value, or greatest if in ``_GREATEST``, and its unit.
ARMOUR_DETAILS = {
    "treated_strength": (500.0, "kPa"),
    "treated_toe_width": (5.0, "m"),
    "treated_toe_depth": (2.0, "m"),
    "armour_thickness": (0.5, "m"),
    "crest_slab_thickness": (0.2, "m"),
    "joint_spacing": (10.0, "m"),
    "armour_tied": (1.0, ""),
}
BLOCK_DETAILS = {
    "geotextile_length": (1.0, "m"),
    "treated_width": (1.0, "m"),
    "treated_permeability": (5e-6, "m/s"),
    "treated_crest_depth": (0.9, "m"),
    **ARMOUR_DETAILS,
}
_GREATEST = ("joint_spacing", "treated_permeability")

#: Pond table 3.5.8: a face steeper than 1:0.6 is a wall, and counts on 10 kPa of cohesion at most.
WALL_SLOPE, WALL_COHESION = 0.6, 10.0

#: Faces of 1:1 and steeper are steep. The allowance keeps a measured 1:1 on that side.
STEEP_SLOPE = 1.01


def with_geotextile(
    station: Station, slope: Slope, load_case: str, overflows: bool = False
) -> Slope:
    """The slip model with whatever sheets and treated soil the settings give.

    Treated soil takes no tension, so a crack runs through it at the head of a slip.
    """
    layers, sheets = _treated_layers(station, slope, overflows), _sheets(station, slope, load_case)
    if layers is slope.layers and not sheets:
        return slope
    return replace(
        slope,
        layers=layers,
        reinforcement=(*slope.reinforcement, *sheets),
        cracked_layers=len(layers) - len(slope.layers),
    )


def is_face_held(station: Station, side: str) -> bool:
    """Whether tied armour keeps a face from sloughing, or sheets that must be wrapped round it."""
    settings = station.settings
    if side not in _sides(settings):
        return False
    if settings.missing(*SHEET_INPUTS):
        return settings["cover"] == "concrete" and settings["armour_tied"] == "yes"
    is_armoured = settings["cover"] in ("geotextile_blocks", "concrete")
    is_armoured |= side == "land" and has_sound_bags(station)
    return is_armoured or steepest_slope(station.levee, side) <= STEEP_SLOPE


def zone_checks(station: Station) -> list[Check]:
    """The inner and outer stability of the zone behind each face of geotextile blocks."""
    settings = station.settings
    if settings["cover"] != "geotextile_blocks" or settings["structure"] == "wall":
        return []
    checks, levee = [], station.levee
    for side in _sides(settings):
        toe, crest = face_levels(levee, side)
        missing = settings.missing(*SHEET_INPUTS)
        if crest <= toe or getattr(levee.shape, f"{side}_side_missing"):
            missing += ("whole_section",)
        if missing:
            names = [f"zone_{name}_{side}" for name in ("rupture", "pullout")]
            checks += [Check(name, "static", None, None, missing=missing) for name in names]
            continue
        slope = steepest_slope(levee, side)
        zone = Zone(
            crest - toe, slope, settings["geotextile_length"], settings["zone_block_weight"]
        )
        for case in ("static", "earthquake"):
            found = [*_inner_checks(station, zone, case), *_outer_checks(station, zone, case)]
            checks += [replace(check, name=f"zone_{check.name}_{side}") for check in found]
    return checks


def detailing_checks(station: Station) -> list[Check]:
    """The standard details on which the armour's tests under overflow rest."""
    settings = station.settings
    details = {"geotextile_blocks": BLOCK_DETAILS, "concrete": ARMOUR_DETAILS}
    if settings["cover"] not in details or settings["structure"] == "wall":
        return []
    flags = ("one_slope_reinforced",) if len(_sides(settings)) == 1 else ()
    return [
        Check(
            f"detail_{name}",
            "detailing",
            _detail(settings, name),
            required,
            "maximum" if name in _GREATEST else "minimum",
            "optional",
            unit,
            flags=flags,
            missing=settings.missing(name),
        )
        for name, (required, unit) in details[settings["cover"]].items()
    ]


def _detail(settings: Settings, name: str) -> float | None:
    value = settings[name]
    if value is not None and name == "armour_tied":
        return float(value == "yes")
    if value is not None and name == "geotextile_length":
        block = settings["armour_thickness"]
        return value - (ARMOUR_DETAILS["armour_thickness"][0] if block is None else block)
    return value


def _sides(settings: Settings) -> tuple[str, ...]:
    armoured = settings["cover"] in ("geotextile_blocks", "concrete")
    side = settings["geotextile_side"] or ("both" if armoured else "land")
    return ("water", "land") if side == "both" else (side,)


def _treated_layers(station: Station, slope: Slope, overflows: bool) -> tuple[Layer, ...]:
    """All treated soil touches the surface, so it is one layer on top of the rest.

    Blocks and the crest slab are part of it, but under overflow they are fill (Coast 4.6.2 (4)).
    """
    settings = station.settings
    width = settings["treated_width"]
    treatment = Treatment(
        width + (settings["armour_thickness"] or 0.0) if width else 0.0,
        *(settings[f"treated_{name}"] or 0.0 for name in ("crest_depth", "toe_width", "toe_depth")),
    )
    if ("land" if slope.slides_towards == "right" else "water") not in _sides(settings):
        # Cemented soil on the other slope would crack off, and cannot hold this one.
        treatment = Treatment(crest_depth=treatment.crest_depth)
    if settings["treated_strength"] is None or treatment == Treatment():
        return slope.layers
    fill, *rest = slope.layers
    strength = (settings["treated_strength"] / 2, settings["treated_friction"])
    treated = Layer(None, *strength, fill.gamma, fill.gamma_sat, name="treated")
    underside = treated_base(station.levee, _sides(settings), treatment)
    below = (replace(fill, top=underside), *rest)
    armour = _armour(settings, treatment)
    if not overflows or armour == Treatment():
        return (treated, *below)
    return (
        fill,
        replace(treated, top=treated_base(station.levee, _sides(settings), armour)),
        *below,
    )


def _armour(settings: Settings, treatment: Treatment) -> Treatment:
    """The blocks and the slab within a treatment. An armoured crest has a slab, given or not."""
    slab = settings["crest_slab_thickness"]
    if slab is None and settings["cover"] in ("geotextile_blocks", "concrete"):
        slab = ARMOUR_DETAILS["crest_slab_thickness"][0]
    blocks = min(settings["armour_thickness"] or 0.0, treatment.face_width)
    return Treatment(blocks, min(slab or 0.0, treatment.crest_depth))


def _strength_and_pullout(settings: Settings, load_case: str) -> tuple[float, float]:
    """A sheet's design strength, and the safety factor required on its bond."""
    if load_case in SEISMIC_CASES:
        strength = settings["geotextile_strength"] * settings["geotextile_seismic_factor"]
        return strength, settings["required_pullout_earthquake"]
    return settings["geotextile_strength"], settings["required_pullout"]


def _sheet_friction(station: Station) -> float:
    ratio = station.settings["geotextile_friction_ratio"]
    return ratio * math.tan(math.radians(station.fill.friction))


def _sheets(station: Station, slope: Slope, load_case: str) -> list[Reinforcement]:
    """Those of the sliding slope only: the far slope's are not anchored in the sliding mass."""
    settings, side = station.settings, "land" if slope.slides_towards == "right" else "water"
    if settings.missing(*SHEET_INPUTS) or side not in _sides(settings):
        return []
    strength, pullout = _strength_and_pullout(settings, load_case)
    own_method = settings["cover"] == "geotextile_blocks" or settings["standard"] == "coast"
    steep = own_method or steepest_slope(station.levee, side) <= STEEP_SLOPE
    bond = (pullout, settings["geotextile_adhesion"], _sheet_friction(station))
    layout = (settings["geotextile_spacing"], settings["geotextile_length"])
    return [
        Reinforcement(*line, strength, "steep" if steep else "tangential", *bond)
        for line in sheet_lines(station.levee, side, *layout)
    ]


def _backfill(station: Station, load_case: str) -> Backfill:
    fill = station.fill
    loads = (station.settings["surcharge"], 0.0) if load_case == "static" else (0.0, station.kh)
    return Backfill(fill.cohesion, fill.friction, fill.unit_weight, *loads)


def _inner_checks(station: Station, zone: Zone, load_case: str) -> list[Check]:
    """Rupture and pull-out, each of the sheet that is nearest to it."""
    settings, fill = station.settings, _backfill(station, load_case)
    if zone.slope < WALL_SLOPE:
        fill = replace(fill, cohesion=min(fill.cohesion, WALL_COHESION))
    spacing, required = settings["geotextile_spacing"], settings[f"required_{load_case}"]
    sheets = sheet_loads(zone, fill, spacing, required)
    strength, pullout = _strength_and_pullout(settings, load_case)
    grip = settings["geotextile_adhesion"] + sheets.overburden * _sheet_friction(station)
    workings = {
        "n": zone.slope,
        "ΣT [kN/m]": sheets.wedge.horizontal,
        "ω [°]": sheets.wedge.angle,
        "sheet": np.arange(len(sheets.tension)) + 1,
        "T [kN/m]": sheets.tension,
    }
    rupture = Outcome(factor(strength, sheets.tension), {**workings, "T_A [kN/m]": strength})
    bond = Outcome(
        factor(2 * grip * sheets.anchorage, sheets.tension),
        {**workings, "L_e [m]": sheets.anchorage, "σ_v [kPa]": sheets.overburden},
    )
    return [rupture.worst("rupture", load_case, 1.0), bond.worst("pullout", load_case, pullout)]


def _outer_checks(station: Station, zone: Zone, load_case: str) -> list[Check]:
    """The zone as a wall. On a flat face it lies on the fill instead, and these do not count."""
    settings, fill = station.settings, _backfill(station, load_case)
    thrust = earth_pressure(zone, fill)
    base = zone_reaction(zone, fill, thrust)
    loads = {
        "n": zone.slope,
        "W [kN/m]": zone_weight(zone, fill),
        "P_H [kN/m]": thrust.horizontal,
        "P_V [kN/m]": thrust.vertical,
        "ω [°]": thrust.angle,
    }
    width = settings["zone_bearing_width"] or zone.length
    capacity = bearing_capacity(_beds_under_toe(station, zone), width)
    carried = base.normal + fill.surcharge * zone.length
    outcomes = {
        "sliding": rigid.sliding(station, base, loads),
        "overturning": rigid.overturning(base, loads),
        "bearing": rigid.bearing(station, carried, width, capacity, loads),
    }
    required = STATIC if load_case == "static" else DESIGN
    checks = [each.worst(name, load_case, required[name]) for name, each in outcomes.items()]
    if zone.slope <= STEEP_SLOPE:
        return checks
    return [replace(check, role="informative") for check in checks]


def _beds_under_toe(station: Station, zone: Zone) -> list[Bed]:
    """The foundation, topped by the treated toe where that reaches under the whole zone."""
    settings, beds = station.settings, rigid.foundation_beds(station)
    names = ("treated_strength", "treated_toe_depth", "treated_toe_width", "treated_width")
    strength, depth, toe_width, width = (settings[name] or 0.0 for name in names)
    reach = min(width + (settings["armour_thickness"] or 0.0), toe_width)
    if not (strength and depth and width) or reach < zone.length - 1e-9:
        return beds
    below, bottom = [Bed(depth, strength / 2, 0.0, beds[0].unit_weight)], 0.0
    for bed in [*beds[:-1], beds[-1]._replace(thickness=math.inf)]:
        bottom += bed.thickness
        if bottom > depth:
            below.append(bed._replace(thickness=min(bed.thickness, bottom - depth)))
    return below


RULES = (Rule(zone_checks, order=80), Rule(detailing_checks, order=90))
