"""A sloping impervious core: its outline, and the flow through it (Pond 3.4.4 (6))."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..polylines import trimmed, upper
from ..slope import Layer, Slope, level_line


@dataclass(frozen=True)
class Core:
    """A core from level ``base`` to ``top``, whose water face rises at 1:``slope`` from ``heel``.

    Widths are horizontal, in m.
    """

    heel: float
    base: float
    top: float
    slope: float
    bottom_width: float
    top_width: float

    @property
    def height(self) -> float:
        return self.top - self.base

    @property
    def back_slope(self) -> float:
        """The n of 1:n of its land face, positive where it leans the way the water face does."""
        return self.slope - (self.bottom_width - self.top_width) / self.height

    def face_at(self, level: float) -> float:
        """The offset of its water face."""
        return self.heel + self.slope * (level - self.base)


def core_flow(core: Core, level: float) -> float:
    """Flow through the core over its permeability, q/k in m.

    This is the mean loss of head, over the mean of the top and bottom flow lines, times the
    mean of the wetted faces. Pond eq. 3.4.5 prints their sum for the mean length, which halves it.
    The top line counts as no longer than the bottom one, which is exact for a thin core.
    """
    depth = min(level, core.top) - core.base
    if depth <= 0:
        return 0.0
    front, back = math.atan2(1, core.slope), math.atan2(1, core.back_slope)
    arc, exit_height = _arc(core, depth, front, back)
    # A back that is upright or leans the other way has no normal that is longer than the base.
    bottom = core.bottom_width * math.sin(front) / max(math.cos(back - front), math.sin(front))
    area = (depth / math.sin(front) + exit_height / math.sin(back)) / 2
    return (depth - exit_height / 2) / ((min(arc, bottom) + bottom) / 2) * area


def _arc(core: Core, depth: float, front: float, back: float) -> tuple[float, float]:
    """The length of the phreatic arc in the core, and the height at which it leaves."""
    water_width = core.bottom_width + (core.back_slope - core.slope) * depth
    radius = (core.bottom_width + water_width) / 2
    centre_x = core.slope * depth - radius * math.cos(front)
    centre_y = depth - radius * math.sin(front)
    to_back = (core.bottom_width - centre_x) * math.sin(back) + centre_y * math.cos(back)
    turn = front + math.asin(max(-1.0, min(centre_y / radius, 1.0)))
    if to_back < radius:
        turn = min(turn, math.asin(max(to_back / radius, -1.0)) - (back - front))
    turn = max(turn, 0.0)
    return radius * turn, min(max(centre_y + radius * math.sin(front - turn), 0.0), depth)


def insert_core(slope: Slope, core: Core, soil: Layer) -> Slope:
    """Set a core of ``soil`` into the first layer, which is the fill, down to the second."""
    fill, *foundation = slope.layers
    lowest = level_line(min(core.base, float(slope.ground[:, 1].min())))
    floor = foundation[0].top if foundation and foundation[0].top is not None else lowest
    bottom = min(float(floor[:, 1].min()), core.base)
    sky = max(core.top, float(slope.ground[:, 1].max()))
    shoulder = core.face_at(core.top)
    back = shoulder + core.top_width
    outline = [[core.face_at(bottom), bottom], [shoulder, core.top], [shoulder + 1e-3, sky]]
    foot = back - core.back_slope * (core.top - bottom)
    if foot < back - 0.01:
        under = np.array([[foot, bottom], [back, core.top], [back + 1e-3, sky]])
        added = [
            replace(soil, top=_above(np.array(outline), floor)),
            replace(fill, top=_above(under, floor)),
        ]
    else:
        outline += [[back - 1e-3, sky], [back, core.top], [max(foot, back + 0.01), bottom]]
        added = [replace(soil, top=_above(np.array(outline), floor))]
    return replace(slope, layers=(fill, *added, *foundation))


def _above(outline: np.ndarray, floor: np.ndarray) -> np.ndarray:
    line = upper(outline, floor)
    return trimmed(line, line[0, 0], line[-1, 0])
