"""The passive wedge that a tsunami pushes up and out of the water face: Coast 4.5.4 (5)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..levee import Levee
from .body import Force, Values, area_and_centroid, factor, water_face

#: Thinner wedges, in m, are the roughness of the profile.
THINNEST = 0.1


@dataclass(frozen=True, eq=False)
class Wedge:
    """The soil above a plane that rises at ``angle`` radians from the foot of ``face``."""

    face: np.ndarray
    angle: float
    length: float
    area: float

    def pore_force(self, level: np.ndarray, gamma_w: float) -> np.ndarray:
        """Water pressure on the plane, falling from its foot to ``level`` or to its upper end."""
        head = np.maximum(level - self.face[0, 1], 0.0)
        wet = np.minimum(head / math.sin(self.angle), self.length)
        return np.asarray(gamma_w * head * wet / 2)


def find_wedges(levee: Levee, friction: float) -> list[Wedge]:
    """One wedge for each part of the water face that is steeper than 45° − φ/2."""
    angle = math.radians(45 - friction / 2)
    gradient, shape = math.tan(angle), levee.shape
    face = water_face(levee)
    beyond = levee.between(shape.water_shoulder, shape.land_toe)[1:]
    far = beyond[-1] + [(beyond[-1, 1] - face[:, 1].min()) / gradient + 1.0, 0.0]
    outline = np.vstack([face[:-1], beyond, far if far[0] > beyond[-1, 0] else beyond[-1]])
    above = outline[:, 1] - gradient * outline[:, 0]

    wedges, foot = [], 0
    while foot < len(face) - 2:
        if above[foot + 1] <= above[foot]:
            foot += 1
            continue
        depth = above[foot:] - above[foot]
        out = 1 + int(np.argmax(depth[1:] <= 0))
        end = foot + out
        share = depth[out - 1] / (depth[out - 1] - depth[out])
        tip = outline[end - 1] + share * (outline[end] - outline[end - 1])
        if depth[:out].max() * math.cos(angle) >= THINNEST:
            ring = np.vstack([outline[foot:end], tip])
            loaded = ring if end < len(face) - 1 else face[foot:]
            wedges.append(Wedge(loaded, angle, math.dist(ring[0], tip), area_and_centroid(ring)[0]))
        foot = end
    return wedges


def wedge_factor(
    weight: float,
    length: float,
    cohesion: float,
    friction: float,
    push: Force,
    pore_force: Values,
) -> Values:
    """The safety factor by the formula of Coast appendix 2, with no geotextile tension.

    ``pore_force`` is normal to the plane, where the formula has U·cos α.
    """
    angle = math.radians(45 - friction / 2)
    cos, sin = math.cos(angle), math.sin(angle)
    normal = (weight + push.vertical) * cos + push.horizontal * sin - pore_force
    grip = np.maximum(normal, 0.0) * math.tan(math.radians(friction))
    resisting = cohesion * length + weight * sin + grip
    return factor(resisting, push.horizontal * cos - push.vertical * sin)
