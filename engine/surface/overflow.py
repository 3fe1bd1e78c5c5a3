"""Water flowing over a levee, and what it does to bare soil and crest pavement (River 2.2, 5.4).

A ``head`` is the overflow depth in m: the level of still water above the crest.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from .steepest_face import Face

GRAVITY = 9.81
#: Densities are in t/m³, so that forces come out in kN.
WATER_DENSITY = 1.0
ASPHALT_DENSITY = 2.35
ASPHALT_ROUGHNESS = 0.016
#: The shear, in kPa, that strips aged asphalt.
ASPHALT_SHEAR = 0.08
#: C0 of q = C0·h^1.5, in m^0.5/s.
WEIR_COEFFICIENT = 1.55
#: h'/h on the crest: the supercritical root of r + C0² / (2·g·r²) = 1.
CREST_DEPTH_RATIO = (
    1 + 2 * math.cos((math.acos(1 - 27 * WEIR_COEFFICIENT**2 / (4 * GRAVITY)) - 2 * math.pi) / 3)
) / 3


@dataclass(frozen=True)
class Flow:
    """Uniform flow ``depth`` m deep at ``velocity`` m/s, with ``shear`` kPa on its bed."""

    depth: float
    velocity: float
    shear: float

    @property
    def discharge(self) -> float:
        """In m³/s a metre of crest."""
        return self.depth * self.velocity


def factor_of(resisting: float, driving: float) -> float:
    """A safety factor: never negative, and infinite where nothing drives failure."""
    return max(resisting, 0.0) / driving if driving > 0 else math.inf


def velocity_head(velocity: float) -> float:
    return velocity**2 / (2 * GRAVITY)


def critical_depth(head: float, height: float) -> float:
    """On the crest: the root of h_c = h_c³ / (3·(h + H)²) + 2·h/3."""
    if head <= 0:
        return 0.0
    return 2 * (head + height) * math.sin(math.asin(head / (head + height)) / 3)


def uniform_flow(head: float, face: Face, roughness: float) -> Flow:
    """The flow down a face of Manning's ``roughness`` (River 5.4.3)."""
    critical, gradient = critical_depth(head, face.height), math.sin(face.angle)
    depth = (roughness**2 * GRAVITY / gradient) ** 0.3 * critical**0.9
    velocity = depth ** (2 / 3) * math.sqrt(gradient) / roughness
    return Flow(depth, velocity, WATER_DENSITY * GRAVITY * depth * gradient)


def head_at_velocity(velocity: float, face: Face, roughness: float) -> float:
    """The head whose uniform flow has this velocity."""
    depth = (velocity * roughness / math.sqrt(math.sin(face.angle))) ** 1.5
    return _head_at_discharge(depth * velocity, face.height)


def head_at_shear(shear: float, face: Face, roughness: float) -> float:
    """The head whose uniform flow has this bed shear, in kPa."""
    gradient = math.sin(face.angle)
    depth = shear / (WATER_DENSITY * GRAVITY * gradient)
    return _head_at_discharge(depth ** (5 / 3) * math.sqrt(gradient) / roughness, face.height)


def _head_at_discharge(discharge: float, height: float) -> float:
    """The equation of ``critical_depth`` is a cubic in h + H too; this is its largest root."""
    if discharge <= 0:
        return 0.0
    critical = (discharge**2 / GRAVITY) ** (1 / 3)
    energy = 1.5 * critical + height
    angle = math.acos(max(1 - 6.75 * (critical / energy) ** 3, -1.0))
    return energy * (1 + 2 * math.cos(angle / 3)) / 3 - height


def bed_shear(flow: Flow, roughness: float) -> float:
    """The shear, in kPa, of this flow as it runs onto a bed of another roughness."""
    if flow.depth <= 0:
        return 0.0
    return WATER_DENSITY * GRAVITY * (roughness * flow.velocity) ** 2 / flow.depth ** (1 / 3)


def erosion_velocity(tensile_strength: float) -> float:
    """Above this, in m/s, soil of a tensile strength in kPa erodes fast.

    River gives a chart (figure 2.2-13); this is a fit to the three points its text prints.
    """
    return 2.94 * tensile_strength**0.474


def pavement_shear(head: float) -> float:
    """On the crest, in kPa (River 5.4.2)."""
    velocity = WEIR_COEFFICIENT * math.sqrt(head) / CREST_DEPTH_RATIO
    return bed_shear(Flow(CREST_DEPTH_RATIO * head, velocity, 0.0), ASPHALT_ROUGHNESS)


def pavement_stripping_head(factor: float) -> float:
    """The head at which asphalt has this factor against the shear, which grows as h^(2/3)."""
    return (ASPHALT_SHEAR / factor / pavement_shear(1.0)) ** 1.5


def pavement_uplift(head: float) -> float:
    """The net pressure, in kPa, of water that has got under the pavement."""
    return WATER_DENSITY * GRAVITY * (1 - CREST_DEPTH_RATIO) * head


def pavement_weight(thickness: float) -> float:
    """In kPa."""
    return ASPHALT_DENSITY * GRAVITY * thickness
