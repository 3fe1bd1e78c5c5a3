"""An upright wall under a tsunami or an earthquake: Port eq. 3.1.9, with the loads of Coast."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..levee import Levee, Shape
from .body import Force, Reaction, Values, point_force, reaction
from .rubble import WALL_FRICTION, Rubble
from .tsunami import Wave, face_force

#: An upright face is drawn over this run, in m, because offsets must rise.
_BATTER = 1e-3

#: Of the plain concrete of a block berm, in kN/m³.
CONCRETE_WEIGHT = 22.6


@dataclass(frozen=True)
class Wall:
    """A rectangle of ``weight`` kN/m in air, in still water ``depth`` m deep on both sides."""

    base: float
    height: float
    width: float
    weight: float
    depth: float = 0.0

    def buoyancy(self, gamma_w: float) -> float:
        return gamma_w * min(self.depth, self.height) * self.width


def wall_outline(base: float, crest: float, width: float, rubble: Rubble | None) -> Levee:
    """The wall on level ground, centred on offset 0, with any berm on its land side."""
    half, reach = width / 2, 2 * (crest - base) + 5
    points = [(-half - reach, base), (-half - _BATTER, base), (-half, crest), (half, crest)]
    toe = half + _BATTER
    berms: tuple[tuple[float, float], ...] = ()
    if rubble is not None:
        edge = toe + max(rubble.width, _BATTER)
        points += [(toe, base + rubble.height), (edge, base + rubble.height)]
        berms, toe = ((toe, edge),), edge + max(rubble.slope * rubble.height, _BATTER)
    points += [(toe, base), (toe + reach, base)]
    return Levee(np.array(points), Shape(-half - _BATTER, -half, half, toe, crest, berms))


def wave_push(wall: Wall, levels: np.ndarray, wave: Wave, gamma_w: float) -> Force:
    """The wave on the front, less the still water behind. A falling nappe earns no credit."""
    face = np.array([[0.0, wall.base], [0.0, wall.base + wall.height]])
    depth = np.clip(levels - wall.base, 0.0, min(wall.depth, wall.height))
    behind = point_force(-gamma_w * depth**2 / 2, 0.0, 0.0, depth / 3)
    return face_force(face, wave, gamma_w, np.array([wall.width, wall.base])) + behind


def wave_uplift(wall: Wall, levels: np.ndarray, gamma_w: float, time_lag: float) -> np.ndarray:
    """P_U, from the rise of the water in front above the still water."""
    rise = np.maximum(levels - wall.base - min(wall.depth, wall.height), 0.0)
    return np.asarray(time_lag * gamma_w * rise * wall.width / 2)


def block_berm(
    wall: Wall, height: float, width: float, uplift: Values, gamma_w: float
) -> tuple[Values, Values]:
    """The uplift on a wall with blocks behind it, and what the blocks press on the mound with.

    ``uplift`` is that on the wall alone. The pressure now falls to nothing only at the far edge of
    the blocks, which lie under water.
    """
    share = width / (wall.width + width)
    lifting = uplift * share * width / wall.width
    weight = (CONCRETE_WEIGHT - gamma_w) * height * width
    return uplift * (1 + share), np.maximum(weight - lifting, 0.0)


def earthquake_push(wall: Wall, kh: float, gamma_w: float) -> Force:
    """Inertia, and Westergaard's pressure of the still water on both faces."""
    depth = min(wall.depth, wall.height)
    water = point_force(2 * 7 / 12 * kh * gamma_w * depth**2, 0.0, 0.0, 0.4 * depth)
    return point_force(kh * wall.weight, 0.0, 0.0, wall.height / 2) + water


def wall_reaction(wall: Wall, push: Force, uplift: Values, gamma_w: float) -> Reaction:
    """On the base, with no help from a berm."""
    own = point_force(0.0, wall.weight - wall.buoyancy(gamma_w), wall.width / 2, 0.0)
    return reaction(own + push, wall.width, uplift)


def sliding_resistance(base: Reaction, friction: float, berm: float) -> Values:
    """f·(W − P_B − P_U − P_V) + P_H2max, with ``berm`` as P_H2max. A lifted wall has none."""
    lift = berm * math.tan(math.radians(WALL_FRICTION))
    # A berm that would lift the wall off its base gives only the push that just does so.
    share = np.clip(base.normal / lift, 0.0, 1.0) if lift > 0 else 0.0
    return friction * np.maximum(base.normal - lift, 0.0) + share * berm
