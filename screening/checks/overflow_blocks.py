"""A land slope of linked blocks on a filter sheet, with its toe (River 5.4.3, 5.4.4)."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ...engine.check import Check, first_failure
from ...engine.slope import level_at
from ...engine.surface import linked_blocks as armour
from ...engine.surface.linked_blocks import Blocks
from ...engine.surface.overflow import factor_of, head_at_shear, head_at_velocity, uniform_flow
from ...engine.surface.steepest_face import Face
from ...engine.surface.toe_block import ToeBlock, toe_forces
from ..i18n import mark
from ..parameters.settings import Settings
from .declaration import Declared, terms
from .overflow_mechanism import Figures, Mechanism, flow_workings
from .station import Station

#: The method holds for 1:2 or flatter. These allow for what such a slope measures on a DEM.
STEEPEST_MEAN = 1.95
STEEPEST_FACE = 1.75
HEAVIEST_BLOCKS = 821.0
FILTER_FACTOR = 2.0
TOE_FACTOR = 1.5
#: The least sizes, in m, that keep scour from undermining the toe.
LEAST_SIZES = {"toe_block_width": 0.3, "toe_block_height": 0.5, "toe_apron_width": 1.5}
#: Ground beyond the toe is level while it falls by less than this step in m, and this gradient.
LEVEL_STEP, LEVEL_FALL = 0.2, 0.1
#: The toe drain is half the levee's height long, up to this in m.
LONGEST_DRAIN = 4.0
#: Clay from this plasticity index, and gravel above this permeability in m/s, need no drain.
PLASTIC, OPEN_GRAVEL = 15.0, 1e-4
#: Assumed, to get the fill's dry unit weight from its moist one.
WATER_CONTENT = 0.2

CHECKS = {
    "block_sliding": Declared(mark("Sliding of blocks"), "cover"),
    "block_sliding_covered": Declared(mark("Sliding of blocks under soil cover"), "cover"),
    "block_lifting": Declared(mark("Lifting of blocks"), "cover"),
    "filter_rupture": Declared(mark("Rupture of the filter sheet"), "cover"),
    "filter_crest_pullout": Declared(mark("Pull-out of the filter sheet from the crest"), "cover"),
    "filter_slope_pullout": Declared(mark("Pull-out of the filter sheet from the slope"), "cover"),
    "toe_sliding": Declared(mark("Sliding of the toe block"), "cover"),
    "toe_overturning": Declared(mark("Overturning of the toe block"), "cover"),
    "toe_width": Declared(mark("Width of the toe block"), "cover"),
    "toe_height": Declared(mark("Height of the toe block"), "cover"),
    "toe_apron": Declared(mark("Width of the toe apron"), "cover"),
    "toe_ground": Declared(mark("Level ground for the toe's protection"), "cover"),
    "toe_drain_length": Declared(mark("Length of the toe drain under blocks"), "cover"),
}
TERMS = terms(CHECKS, {})


def blocks_of(settings: Settings, mass: float) -> Blocks:
    return Blocks(mass, settings["block_lift"], settings["block_drag"], settings["block_roughness"])


def is_too_steep(face: Face) -> bool:
    return face.slope < STEEPEST_FACE or face.length < face.height * math.hypot(1, STEEPEST_MEAN)


def block_flags(settings: Settings, face: Face) -> tuple[str, ...]:
    """Where these blocks leave the method's range or rest on assumptions."""
    raised = {
        "blocks_too_steep": is_too_steep(face),
        "blocks_too_heavy": (settings["block_mass"] or 0) > HEAVIEST_BLOCKS,
        "blocks_assumed": not {"block_lift", "block_roughness"} <= settings.given.keys(),
    }
    return tuple(flag for flag, applies in raised.items() if applies)


def block_mechanisms(station: Station, face: Face, load: float) -> list[Mechanism]:
    """``load`` is the head under which the checks are made."""
    return [
        *_slope_mechanisms(station, face, load),
        *_filter_mechanisms(station, face),
        *_toe_mechanisms(station, face, load),
    ]


def toe_size_checks(settings: Settings) -> list[Check]:
    """The method has no formula for scour at the toe, only least sizes from its tests."""
    sizes = {"toe_width": "toe_block_width", "toe_height": "toe_block_height"}
    if _has_apron_only(settings):
        sizes = {"toe_apron": "toe_apron_width"}
    return [
        Check(
            name,
            "overflow",
            settings[size],
            LEAST_SIZES[size],
            "minimum",
            unit="m",
            missing=settings.missing(size),
        )
        for name, size in sizes.items()
    ]


def drain_needed(station: Station) -> float:
    """In m: River 5.4.4 (4) drains every fill but plastic clay and open gravel."""
    fill = station.fill
    is_plastic = fill.soil_class == "clay" and (fill.plasticity_index or 0.0) >= PLASTIC
    is_open = fill.soil_class == "gravel" and (fill.permeability or (0.0,))[0] > OPEN_GRAVEL
    return 0.0 if is_plastic or is_open else standard_drain(station)


def standard_drain(station: Station) -> float:
    return min(round(station.levee.height / 2, 1), LONGEST_DRAIN)


def toe_checks(station: Station) -> list[Check]:
    """The sizes of the toe's protection, and of its drain where the fill needs one."""
    settings = station.settings
    checks, length = toe_size_checks(settings), settings["drain_length"]
    if _has_apron_only(settings):
        checks.append(toe_ground_check(station, LEAST_SIZES["toe_apron_width"]))
    elif not settings.missing("toe_block_width", "toe_block_height"):
        wedge = math.tan(math.radians(45 + station.foundation[0].friction / 2))
        reach = settings["toe_block_width"] + wedge * settings["toe_block_height"]
        checks.append(toe_ground_check(station, reach))
    if needed := drain_needed(station):
        checks.append(Check("toe_drain_length", "overflow", length, needed, "minimum", unit="m"))
    return checks


def toe_ground_check(station: Station, reach: float) -> Check:
    """There must be ground for the toe's protection, and for the soil that holds a block up."""
    levee, out = station.levee, np.arange(1, 201) * 0.05
    fall = levee.land_toe_level - level_at(levee.ground, levee.shape.land_toe + out)
    is_level = np.logical_and.accumulate(fall <= LEVEL_STEP + LEVEL_FALL * out)
    width = float(out[is_level].max(initial=0.0))
    return Check("toe_ground", "overflow", width, min(reach, out[-1]), "minimum", unit="m")


def toe_block_of(station: Station, width: float, height: float) -> ToeBlock:
    fill, ground = station.fill, station.foundation[0]
    soils = (fill.friction, fill.saturated_weight, ground.friction, ground.saturated_weight)
    return ToeBlock(width, height, *soils, station.settings["toe_paved_width"])


def dry_weight(station: Station) -> float:
    return station.fill.unit_weight / (1 + WATER_CONTENT)


def _has_apron_only(settings: Settings) -> bool:
    """A kerb beside a full apron is no toe block."""
    sizes, apron = ("toe_block_width", "toe_block_height"), settings["toe_apron_width"] or 0.0
    if apron >= LEAST_SIZES["toe_apron_width"]:
        return any((settings[name] or 0.0) < LEAST_SIZES[name] for name in sizes)
    return bool(apron) and settings.missing(*sizes) == sizes


def _slope_mechanisms(station: Station, face: Face, load: float) -> list[Mechanism]:
    """With a toe block, sliding is the toe's to hold, and the blocks must only not lift off."""
    settings = station.settings
    if settings["block_mass"] is None:
        return [Mechanism("block_sliding", 1.0, missing=("block_mass",))]
    blocks = blocks_of(settings, settings["block_mass"])
    soil = settings["block_soil_cover"] * station.fill.unit_weight

    def sliding(head: float) -> Figures:
        flow = uniform_flow(head, face, blocks.roughness)
        balance = armour.block_sliding(blocks, face, flow.velocity)
        return balance.factor, {
            **flow_workings(flow),
            "n": blocks.roughness,
            "W_w [kPa]": blocks.submerged_weight,
            "L [kPa]": blocks.lift_at(flow.velocity),
            "D [kPa]": blocks.drag_at(flow.velocity),
            "F_V [kPa]": balance.resisting,
            "F_H [kPa]": balance.driving,
        }

    def lifting(head: float) -> Figures:
        flow = uniform_flow(head, face, blocks.roughness)
        balance = armour.block_lifting(blocks, face, flow.velocity)
        workings = {"W_w·cos θ [kPa]": balance.resisting, "L [kPa]": balance.driving}
        return balance.factor, {**flow_workings(flow), **workings}

    def covered(head: float) -> Figures:
        flow = uniform_flow(head, face, blocks.roughness)
        balance = armour.covered_sliding(blocks, face, flow, soil, settings["block_soil_lost"])
        workings = {"F_V [kN/m]": balance.resisting, "F_H [kN/m]": balance.driving}
        return balance.factor, {**flow_workings(flow), "τ [kPa]": flow.shear, **workings}

    def sliding_head(factor: float) -> float:
        velocity = armour.sliding_velocity(blocks, face, factor)
        return head_at_velocity(velocity, face, blocks.roughness)

    def lifting_head(factor: float) -> float:
        velocity = armour.lifting_velocity(blocks, face, factor)
        return head_at_velocity(velocity, face, blocks.roughness)

    has_toe = not settings.missing("toe_block_width", "toe_block_height")
    has_toe &= not _has_apron_only(settings)
    flags = ("blocks_rest_on_toe",) if has_toe and sliding(load)[0] < 1 else ()
    found = [
        Mechanism("block_sliding", 1.0, sliding, sliding_head, flags=flags, decisive=not has_toe)
    ]
    if has_toe:
        found.append(Mechanism("block_lifting", 1.0, lifting, lifting_head))
    if soil:
        found.append(Mechanism("block_sliding_covered", 1.0, covered, decisive=False))
    return found


def _filter_mechanisms(station: Station, face: Face) -> list[Mechanism]:
    """The sheet must stay in place once the blocks have gone."""
    settings = station.settings
    roughness = settings["slope_roughness"]
    length = max(min(settings["filter_sheet_length"] or face.length, face.length), 0.1)

    def sheet(name: str, resistance: float, *needs: str) -> Mechanism:
        def figures(head: float) -> Figures:
            flow = uniform_flow(head, face, roughness)
            tension = flow.shear * length
            return factor_of(resistance, tension), {
                **flow_workings(flow),
                "τ_0 [kPa]": flow.shear,
                "L_s [m]": length,
                "T [kN/m]": tension,
                "T_a [kN/m]" if name == "filter_rupture" else "F_0 [kN/m]": resistance,
            }

        def head_at(factor: float) -> float:
            return head_at_shear(resistance / (factor * length), face, roughness)

        if missing := settings.missing(*needs):
            return Mechanism(name, FILTER_FACTOR, missing=missing)
        return Mechanism(name, FILTER_FACTOR, figures, head_at)

    under_crest = armour.crest_pullout(
        min(settings["filter_crest_embedment"] or 0.0, station.levee.crest_width),
        settings["pavement_thickness"] or 0.0,
        settings["pavement_base_thickness"],
    )
    found = [
        sheet("filter_rupture", settings["filter_strength"] or 0.0, "filter_strength"),
        sheet("filter_crest_pullout", under_crest, "filter_crest_embedment", "pavement_thickness"),
    ]
    if length < face.length:
        embedment = settings["filter_slope_embedment"] or 0.0
        in_slope = armour.slope_pullout(embedment, face, dry_weight(station))
        found.append(sheet("filter_slope_pullout", in_slope, "filter_slope_embedment"))
    return found


def _toe_mechanisms(station: Station, face: Face, load: float) -> list[Mechanism]:
    settings, names = station.settings, ("toe_sliding", "toe_overturning")
    if _has_apron_only(settings):
        return []
    if missing := settings.missing("block_mass", "toe_block_width", "toe_block_height"):
        return [Mechanism(name, TOE_FACTOR, missing=missing) for name in names]
    blocks = blocks_of(settings, settings["block_mass"])
    toe = toe_block_of(station, settings["toe_block_width"], settings["toe_block_height"])

    def figures(name: str, head: float) -> Figures:
        flow = uniform_flow(head, face, blocks.roughness)
        thrust = armour.block_thrust(blocks, face, flow.velocity)
        forces = toe_forces(toe, face, flow, thrust)
        if name == "toe_sliding":
            balance, resisting, driving = forces.sliding, "F_V [kN/m]", "F_H [kN/m]"
        else:
            balance, resisting, driving = forces.overturning, "M_V [kN·m/m]", "M_H [kN·m/m]"
        return balance.factor, {
            "W_w [kN/m]": forces.weight,
            "P_A [kN/m]": forces.active,
            "P_P [kN/m]": forces.passive,
            "P_N [kN/m]": forces.jet,
            "X_N [m]": forces.jet_offset,
            "τ·B [kN/m]": forces.shear,
            "N_B [kN/m]": thrust,
            resisting: balance.resisting,
            driving: balance.driving,
        }

    def head_at(name: str, factor: float) -> float:
        def holds(head: float) -> bool:
            return figures(name, head)[0] >= factor

        # Stopping at the load first keeps the search's rounding from contradicting the check.
        head, held = first_failure(holds, 0.0, load)
        if held:
            head, held = first_failure(holds, load, load + settings["margin_cap"])
        return math.inf if held else head

    return [
        Mechanism(name, TOE_FACTOR, partial(figures, name), partial(head_at, name))
        for name in names
    ]
