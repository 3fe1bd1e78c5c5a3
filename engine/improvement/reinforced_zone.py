"""The reinforced zone behind a face of geotextile blocks: Coast 4.5.1 and 4.5.2.

The zone is a parallelogram that leans on level fill. Trial wedges rise from its heel for the
earth pressure, and from its toe for the tension in the sheets.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..rigid.body import Reaction, point_force, reaction
from .sheet_layout import sheet_heights


@dataclass(frozen=True)
class Backfill:
    """Level fill in kPa, degrees and kN/m³, under a surcharge and a seismic coefficient."""

    cohesion: float
    friction: float
    unit_weight: float
    surcharge: float = 0.0
    kh: float = 0.0


@dataclass(frozen=True)
class Zone:
    """``length`` m wide behind a face of 1:``slope``. Its blocks add ``block_weight`` kN/m."""

    height: float
    slope: float
    length: float
    block_weight: float = 0.0


@dataclass(frozen=True)
class Thrust:
    """The greatest force of any trial wedge, in kN/m, and that wedge's angle ω in degrees."""

    horizontal: float
    vertical: float
    angle: float


def trial_wedge(height: float, slope: float, fill: Backfill, tilt: float) -> Thrust:
    """The active thrust on a back of 1:``slope`` that leans on the fill.

    The thrust dips ``tilt`` degrees below the horizontal: δ + α in the manual's terms.
    """
    omega = np.linspace(0.0, math.atan2(1.0, slope), 361)[1:]
    phi, dip = math.radians(fill.friction), math.radians(tilt)
    top = height * (1 / np.tan(omega) - slope)
    weight = top * (fill.unit_weight * height / 2 + fill.surcharge)
    push = weight * (np.sin(omega - phi) + fill.kh * np.cos(omega - phi))
    push -= fill.cohesion * height / np.sin(omega) * math.cos(phi)
    force = push / np.maximum(np.cos(omega - phi - dip), 1e-3)
    worst = int(np.argmax(force))
    thrust = max(float(force[worst]), 0.0)
    return Thrust(thrust * math.cos(dip), thrust * math.sin(dip), math.degrees(omega[worst]))


def earth_pressure(zone: Zone, fill: Backfill) -> Thrust:
    """On the back of the zone, with a friction angle of 2φ/3 there, or φ/2 in an earthquake."""
    delta = fill.friction * (1 / 2 if fill.kh else 2 / 3)
    return trial_wedge(zone.height, zone.slope, fill, delta - math.degrees(math.atan(zone.slope)))


def zone_weight(zone: Zone, fill: Backfill) -> float:
    return fill.unit_weight * zone.height * zone.length + zone.block_weight


def zone_reaction(zone: Zone, fill: Backfill, thrust: Thrust) -> Reaction:
    """On the zone's base, from its weight, its inertia and a thrust at a third of its height."""
    weight, run = zone_weight(zone, fill), zone.slope * zone.height
    own = point_force(fill.kh * weight, weight, (zone.length + run) / 2, zone.height / 2)
    earth = point_force(thrust.horizontal, thrust.vertical, zone.length + run / 3, zone.height / 3)
    return reaction(own + earth, zone.length)


@dataclass(frozen=True, eq=False)
class Sheets:
    """Bottom up: each sheet's tension, its length behind the wedge and the stress on that."""

    wedge: Thrust
    tension: np.ndarray
    anchorage: np.ndarray
    overburden: np.ndarray


def sheet_loads(zone: Zone, fill: Backfill, spacing: float, required: float) -> Sheets:
    """What holds every wedge through the toe at a safety factor of ``required``.

    The sheets share it in proportion to the vertical stress (Pond eq. 3.5.11 to 3.5.14).
    """
    friction = math.degrees(math.atan(math.tan(math.radians(fill.friction)) / required))
    weakened = Backfill(
        fill.cohesion / required, friction, fill.unit_weight, fill.surcharge, fill.kh
    )
    wedge = trial_wedge(zone.height, zone.slope, weakened, 0.0)
    heights = sheet_heights(zone.height, spacing)
    depths = zone.height - heights
    stress = fill.unit_weight * depths + fill.surcharge
    inside = heights * (1 / math.tan(math.radians(wedge.angle)) - zone.slope)

    def cover(distance: np.ndarray | float) -> np.ndarray:
        return np.asarray(np.minimum(distance / max(zone.slope, 1e-6), depths))

    return Sheets(
        wedge,
        wedge.horizontal * stress / stress.sum(),
        np.maximum(zone.length - inside, 0.0),
        fill.unit_weight * (cover(inside) + cover(zone.length)) / 2,
    )
