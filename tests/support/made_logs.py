"""Borehole logs for a levee 4 m high, on level ground at 0."""

import math
from dataclasses import replace

from plain_sections import plain_section

from levee_screen.screening.ground.boreholes import Borehole, LoggedLayer, Spt
from levee_screen.screening.ground.placed_logs import PlacedLog


def fill(bottom=4.0):
    return LoggedLayer(bottom, "盛土（粘性土）", cohesion=15, friction=28, permeability=1e-8)


def clay(bottom, strength=60.0):
    return LoggedLayer(bottom, "粘土", cohesion=strength, friction=0, unit_weight=17)


def spts(*values):
    """N values at every metre, from 1.15 m down."""
    return tuple(Spt(1.15 + index, n) for index, n in enumerate(values))


def placed(*layers, name="B-1", collar=4.0, offset=0.0, along=0.0, **more):
    hole = Borehole(name, 0.0, 0.0, elevation=collar, layers=layers, **more)
    return PlacedLog(hole, collar, offset, along, math.hypot(offset, along))


def logged_section(*logs, level=2.8, size=(4.0, 6.0, 3.0, 3.0), **settings):
    return replace(plain_section(level, size, **settings), logs=logs)
