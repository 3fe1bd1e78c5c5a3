"""Blocks on a filter sheet under overflow (River 5.4.3).

River works with one block. Here its forces are divided by its plan area, so they are in kPa.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from .overflow import ASPHALT_DENSITY, GRAVITY, WATER_DENSITY, Flow, factor_of
from .steepest_face import Face

CONCRETE_DENSITY = 2.3
#: Shallow, fast flow pulls harder than the flume tests of revetment blocks show.
DRAG_INCREASE = 3.5
LIFT_INCREASE = 1.8
UNEVENNESS = 1.3
SHEET_FRICTION = 0.65
#: Pull-out resistance over the load on a sheet tucked into the slope. Under the crest it is 1.
SLOPE_GRIP = 1.5
#: Of the crushed stone under the pavement, in kN/m³.
SUBMERGED_STONE = 10.0


@dataclass(frozen=True)
class Blocks:
    """``mass`` in kg/m², ``lift`` C_Lg, ``drag`` C_Dg·A_D/A_b, ``roughness_height`` ks in m."""

    mass: float
    lift: float
    drag: float
    roughness_height: float

    @property
    def roughness(self) -> float:
        """Manning's n."""
        return self.roughness_height ** (1 / 6) / (7.66 * math.sqrt(GRAVITY))

    @property
    def weight(self) -> float:
        return self.mass * GRAVITY / 1000

    @property
    def submerged_weight(self) -> float:
        return (1 - WATER_DENSITY / CONCRETE_DENSITY) * self.weight

    def lift_at(self, velocity: float) -> float:
        return WATER_DENSITY / 2 * LIFT_INCREASE * UNEVENNESS * self.lift * velocity**2

    def drag_at(self, velocity: float) -> float:
        return WATER_DENSITY / 2 * DRAG_INCREASE * UNEVENNESS * self.drag * velocity**2


@dataclass(frozen=True)
class Balance:
    """Forces or moments for and against a failure."""

    resisting: float
    driving: float

    @property
    def factor(self) -> float:
        return factor_of(self.resisting, self.driving)


def block_sliding(blocks: Blocks, face: Face, velocity: float) -> Balance:
    weight = blocks.submerged_weight
    return Balance(
        SHEET_FRICTION * (weight * math.cos(face.angle) - blocks.lift_at(velocity)),
        weight * math.sin(face.angle) + blocks.drag_at(velocity),
    )


def block_lifting(blocks: Blocks, face: Face, velocity: float) -> Balance:
    """Square to the slope, where a toe block cannot help."""
    return Balance(blocks.submerged_weight * math.cos(face.angle), blocks.lift_at(velocity))


def sliding_velocity(blocks: Blocks, face: Face, factor: float = 1.0) -> float:
    """The velocity at which sliding falls to ``factor``: 0 if it is lower in still water."""
    still = block_sliding(blocks, face, 0.0)
    pull = factor * blocks.drag_at(1.0) + SHEET_FRICTION * blocks.lift_at(1.0)
    return math.sqrt(max(still.resisting - factor * still.driving, 0.0) / pull)


def lifting_velocity(blocks: Blocks, face: Face, factor: float = 1.0) -> float:
    return math.sqrt(block_lifting(blocks, face, 1.0).factor / factor)


def mass_needed(blocks: Blocks, face: Face, velocity: float) -> float | None:
    """The kg/m² at which such blocks just hold by friction, or None if the face is too steep."""
    limit = sliding_velocity(blocks, face)
    return blocks.mass * (velocity / limit) ** 2 if limit > 0 else None


def covered_sliding(blocks: Blocks, face: Face, flow: Flow, soil: float, lost: float) -> Balance:
    """The whole slope, in kN/m, under ``soil`` kPa of cover of which the share ``lost`` is gone."""
    bare = block_sliding(blocks, face, flow.velocity)
    weight = blocks.weight + soil
    resisting = SHEET_FRICTION * weight * math.cos(face.angle)
    driving = weight * math.sin(face.angle) + flow.shear
    return Balance(
        face.length * (lost * bare.resisting + (1 - lost) * resisting),
        face.length * (lost * bare.driving + (1 - lost) * driving),
    )


def block_thrust(blocks: Blocks, face: Face, velocity: float) -> float:
    """What friction leaves for the toe block to hold, in kN/m down the slope."""
    balance = block_sliding(blocks, face, velocity)
    return max(balance.driving - balance.resisting, 0.0) * face.length


def slope_pullout(embedment: float, face: Face, dry_weight: float) -> float:
    """The resistance, in kN/m, of a sheet tucked level into the slope."""
    return SLOPE_GRIP * dry_weight * embedment**2 * math.tan(face.angle) / 2


def crest_pullout(embedment: float, pavement: float, base: float) -> float:
    """The resistance, in kN/m, of a sheet under these thicknesses of asphalt and crushed stone."""
    asphalt = (ASPHALT_DENSITY - WATER_DENSITY) * GRAVITY
    return embedment * (asphalt * pavement + SUBMERGED_STONE * base)
