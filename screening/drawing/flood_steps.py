"""A station's water at the steps of its flood, for the viewer to go through."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine.seepage.levee_flow import Frame
from ...engine.seepage.network import NotConvergedError
from ..checks.water.solution import flow_of, is_solved, obstacle
from ..i18n import tr
from ..section import Section
from ..standards import station_of
from .scene import Scene
from .text import number

#: A flood without end is shown at this many levels, from the land toe's to the design level.
LEVELS = 8


def step_count(section: Section) -> int:
    """0 where the seepage was not solved."""
    station = station_of(section)
    if station is None or not is_solved(station) or obstacle(station):
        return 0
    return len(flow_of(station).design.frames) or LEVELS


def at_step(scene: Scene, section: Section, step: int) -> Scene:
    """The scene with the water of one step. Slips and exits belong to the checks, and go."""
    if step < 0 or step >= step_count(section) or (station := station_of(section)) is None:
        return scene
    flow = flow_of(station)
    if frames := flow.design.frames:
        frame = frames[step]
        title = tr("After {hours} h, water at {level} m")
    else:
        lowest = min(station.levee.land_toe_level, station.level)
        level = float(np.linspace(lowest, station.level, LEVELS)[step])
        try:
            frame = Frame(level, flow.highest(level))
        except NotConvergedError:
            return scene
        title = tr("Steady, water at {level} m")
    has_fallen = any(earlier.level > frame.level + 1e-6 for earlier in frames[:step])
    line, heads = flow.on_section(frame, has_fallen)
    wet = (replace(s, piezometric_line=line, heads=heads, aquifer=None) for s in scene.slopes)
    title = title.format(hours=number(frame.hours or 0.0, 1), level=number(frame.level))
    return replace(scene, title=title, slopes=tuple(wet), arcs=(), exit=None, proposed=None)
