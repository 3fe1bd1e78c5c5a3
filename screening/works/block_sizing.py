"""The smallest blocks, filter sheet, toe protection and pavement that stand overflow."""

from __future__ import annotations

import math
from typing import Any

from ...engine.surface import linked_blocks as armour
from ...engine.surface import overflow
from ...engine.surface.steepest_face import Face, steep_face
from ...engine.surface.toe_block import toe_forces
from ..checks import overflow_blocks as blocks
from ..checks.station import Station

#: In kg/m², from the lightest blocks of River's full-scale tests.
MASSES = (305.0, *map(float, range(325, 801, 25)), blocks.HEAVIEST_BLOCKS)
#: In m. A larger toe block would be a retaining wall, with a design of its own.
TOE_HEIGHTS = (0.5, 0.75, 1.0, 1.25, 1.5)
TOE_WIDTHS = tuple(tenths / 10 for tenths in range(3, 51))
#: The pavement and its base in those tests, in m.
THINNEST_PAVEMENT = 0.05
THINNEST_BASE = 0.15
#: In kN/m and m.
WEAKEST_SHEET = 10.0
SHORTEST_SHEET = 1.0


def size_blocks(station: Station, depth: float, apron: bool = False) -> dict[str, Any] | None:
    """Settings under which every block check holds with water ``depth`` m over the crest.

    The velocity head is added. River leans on the toe only where it must, so this is the smallest
    toe block that holds, with the lightest blocks that it allows. None means that the slope is too
    steep or unknown, or that nothing in the method's range holds. With an ``apron`` in place of
    the toe block, the blocks must hold by friction alone.
    """
    settings = station.settings
    if settings["structure"] == "wall" or station.levee.shape.land_side_missing:
        return None
    face = steep_face(station.levee, "land")
    head = max(depth, 0.0) + overflow.velocity_head(settings["bank_velocity"])
    if blocks.is_too_steep(face) or head > overflow.pavement_stripping_head(1.0):
        return None
    concrete = (_size_with_apron if apron else _size_concrete)(station, face, head)
    sheets = _size_sheets(station, face, head)
    if concrete is None or sheets is None:
        return None
    drain = max(blocks.drain_needed(station), settings["drain_length"])
    return {"cover": "blocks", "drain_length": drain or None, **concrete, **sheets}


def _size_with_apron(station: Station, face: Face, head: float) -> dict[str, float] | None:
    settings = station.settings
    if len(settings.missing("toe_block_width", "toe_block_height")) < 2:
        return None
    for mass in MASSES:
        cover = blocks.blocks_of(settings, mass)
        velocity = overflow.uniform_flow(head, face, cover.roughness).velocity
        if armour.block_sliding(cover, face, velocity).factor >= 1:
            return {"block_mass": mass, "toe_apron_width": blocks.LEAST_SIZES["toe_apron_width"]}
    return None


def _size_concrete(station: Station, face: Face, head: float) -> dict[str, float] | None:
    options = []
    for mass in MASSES:
        cover = blocks.blocks_of(station.settings, mass)
        velocity = overflow.uniform_flow(head, face, cover.roughness).velocity
        if armour.block_lifting(cover, face, velocity).factor < 1:
            continue
        # The flow presses the toe block down, so it must hold without any flow too.
        flows = [overflow.uniform_flow(h, face, cover.roughness) for h in (head, 0.0)]
        loads = [(flow, armour.block_thrust(cover, face, flow.velocity)) for flow in flows]
        for height in TOE_HEIGHTS:
            if width := _toe_width(station, face, loads, height):
                options.append((round(width * height, 6), mass, width, height))
    if not options:
        return None
    return dict(zip(("block_mass", "toe_block_width", "toe_block_height"), min(options)[1:]))


def _toe_width(
    station: Station, face: Face, loads: list[tuple[overflow.Flow, float]], height: float
) -> float | None:
    """The least that holds under each flow and thrust."""

    def holds(width: float) -> bool:
        toe = blocks.toe_block_of(station, width, height)
        cases = (toe_forces(toe, face, flow, thrust) for flow, thrust in loads)
        return all(min(c.sliding.factor, c.overturning.factor) >= blocks.TOE_FACTOR for c in cases)

    low, high = 0, len(TOE_WIDTHS) - 1
    if not holds(TOE_WIDTHS[high]):
        return None
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(TOE_WIDTHS[middle]) else (middle + 1, high)
    return TOE_WIDTHS[high]


def _size_sheets(station: Station, face: Face, head: float) -> dict[str, float] | None:
    """The pavement, and the fewest sheets whose top one can be anchored under it."""
    settings = station.settings
    needed = _round_up(overflow.pavement_uplift(head) / overflow.pavement_weight(1.0), 100)
    pavement = max(needed, THINNEST_PAVEMENT, settings["pavement_thickness"] or 0.0)
    base = max(THINNEST_BASE, settings["pavement_base_thickness"])
    shear = overflow.uniform_flow(head, face, settings["slope_roughness"]).shear
    for count in range(1, max(int(face.length / SHORTEST_SHEET), 1) + 1):
        length = _round_up(face.length / count, 10)
        pull = blocks.FILTER_FACTOR * shear * length
        under_crest = _round_up(pull / armour.crest_pullout(1.0, pavement, base), 10)
        if under_crest > station.levee.crest_width:
            continue
        sized = {
            "pavement_thickness": pavement,
            "pavement_base_thickness": base,
            "filter_strength": max(_round_up(pull, 1), WEAKEST_SHEET),
            "filter_sheet_length": length,
            "filter_crest_embedment": under_crest,
        }
        if count > 1:
            grip = armour.slope_pullout(1.0, face, blocks.dry_weight(station))
            sized["filter_slope_embedment"] = _round_up(math.sqrt(pull / grip), 10)
        return sized
    return None


def _round_up(value: float, steps: int) -> float:
    """To the next of ``steps`` a unit, and at least one."""
    return max(math.ceil(value * steps), 1) / steps
