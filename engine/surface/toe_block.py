"""The toe block of an armoured land slope under overflow (River 5.4.4). Forces are in kN/m."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .linked_blocks import CONCRETE_DENSITY, Balance
from .overflow import GRAVITY, WATER_DENSITY, Flow, bed_shear
from .steepest_face import Face

CONCRETE_ROUGHNESS = 0.015
BASE_FRICTION = 0.6
#: The share of the passive pressure that backfill gives without moving far.
PASSIVE_SHARE = 0.5


@dataclass(frozen=True)
class ToeBlock:
    """A rectangle with its top flush with the ground, in m.

    Each soil has a friction angle in degrees and a saturated unit weight. The ground in front is
    paved for ``paved_width``.
    """

    width: float
    height: float
    fill_friction: float
    fill_weight: float
    ground_friction: float
    ground_weight: float
    paved_width: float = 0.0


@dataclass(frozen=True)
class ToeForces:
    """``jet`` is the flow's push on the top, ``jet_offset`` m from the back."""

    weight: float
    active: float
    passive: float
    jet: float
    jet_offset: float
    shear: float
    sliding: Balance
    overturning: Balance


def active_coefficient(friction: float, angle: float) -> float:
    """Coulomb's, on a vertical back with δ = 2φ/3, under a slope of ``angle`` radians.

    The formula has no value for a slope steeper than φ, so sin(φ − θ) is kept from going below 0.
    """
    phi = math.radians(friction)
    delta = 2 * phi / 3
    root = math.sin(phi + delta) * max(math.sin(phi - angle), 0.0)
    root /= math.cos(delta) * math.cos(angle)
    return math.cos(phi) ** 2 / (math.cos(delta) * (1 + math.sqrt(root)) ** 2)


def passive_width(height: float, friction: float) -> float:
    """How far the passive wedge reaches in level ground."""
    return height * math.tan(math.radians(45 + friction / 2))


def toe_forces(toe: ToeBlock, face: Face, flow: Flow, thrust: float) -> ToeForces:
    """``thrust`` is that of sliding blocks, down the slope onto the top of the back."""
    width, height, angle = toe.width, toe.height, face.angle
    weight = (CONCRETE_DENSITY - WATER_DENSITY) * GRAVITY * width * height
    active = active_coefficient(toe.fill_friction, angle) * toe.fill_weight * height**2 / 2
    delta = math.radians(2 * toe.fill_friction / 3)
    reach = passive_width(height, toe.ground_friction)
    passive = toe.ground_weight * reach**2 / 2 if toe.paved_width >= reach else 0.0
    jet = math.tan(angle / 2) * WATER_DENSITY * flow.discharge * flow.velocity
    jet_offset = flow.depth / (2 * math.sin(angle))
    shear = bed_shear(flow, CONCRETE_ROUGHNESS) * width

    on_top = shear + thrust * math.cos(angle)
    down_the_back = active * math.sin(delta) + thrust * math.sin(angle)
    # A jet that lands beyond the block does not press it down.
    normal = weight + down_the_back + (jet if jet_offset <= width else 0.0)
    sliding = Balance(
        BASE_FRICTION * normal + PASSIVE_SHARE * passive, active * math.cos(delta) + on_top
    )
    overturning = Balance(
        (down_the_back + weight / 2) * width
        + jet * (width - jet_offset)
        + PASSIVE_SHARE * passive * height / 3,
        (active * math.cos(delta) / 3 + on_top) * height,
    )
    return ToeForces(weight, active, passive, jet, jet_offset, shear, sliding, overturning)
