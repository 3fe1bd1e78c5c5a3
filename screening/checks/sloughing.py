"""Shallow sloughing of a face, which the least depth of the circles hides."""

from __future__ import annotations

import math

import numpy as np

from ...engine.check import Check
from ...engine.surface.sloughing import Slab, weakest_slabs
from ...engine.toes import land_toes
from ..i18n import mark
from .declaration import Declared, Rule, terms
from .geotextile import is_face_held
from .slip_searches import model_of
from .slope_models import BOTH, SlipCase, is_known, slip_cases
from .station import Station

_WORDS = (mark("lower end"), mark("upper end"))

CHECKS = {
    "sloughing_land": Declared(mark("Shallow sloughing, land slope"), "sloughing_land", _WORDS),
    "sloughing_water": Declared(mark("Shallow sloughing, water slope"), "sloughing_water", _WORDS),
}
TERMS = terms(CHECKS, {})


def sloughing_checks(station: Station) -> list[Check]:
    """In the slip cases, with their required factors, but for the design earthquake.

    Shaking moves a skin of soil only while it lasts, so no case takes kh.
    """
    cases = [c for c in slip_cases(station).values() if c.kh_share < 1 and not c.liquefied]
    checks = []
    for side in BOTH:
        if is_known(station, side) and not is_face_held(station, side):
            own = [case for case in cases if side in case.sides]
            models = [model_of(station, case, side) for case in own]
            slabs = weakest_slabs(models, _face(station, side))
            checks += [_check(station, case, side, slab) for case, slab in zip(own, slabs)]
    return checks


def _face(station: Station, side: str) -> np.ndarray:
    levee, shape = station.levee, station.levee.shape
    if side == "land":
        return levee.between(shape.land_shoulder, land_toes(levee).outer)
    return levee.between(shape.water_toe, shape.water_shoulder)[::-1]


def _check(station: Station, case: SlipCase, side: str, slab: Slab) -> Check:
    workings = {
        "lower end [m]": slab.x_low,
        "upper end [m]": slab.x_high,
        "z [m]": slab.depth,
        "β [°]": slab.angle,
        "c [kPa]": slab.cohesion,
        "φ [°]": math.degrees(math.atan(slab.friction)),
        "γ·z [kPa]": slab.weight,
        "u [kPa]": slab.pore,
    }
    required = station.settings[case.required]
    surface = _outline(station, slab) if slab.fs < required else ()
    return Check(
        f"sloughing_{side}", case.name, slab.fs, required, workings=workings, surface=surface
    )


def _outline(station: Station, slab: Slab) -> tuple[tuple[float, float], ...]:
    """The slab's underside, for drawing."""
    x = sorted(np.linspace(slab.x_low, slab.x_high, 7).tolist())
    depths = [0.0, *[slab.depth] * 5, 0.0]
    return tuple((at, station.levee.level_at(at) - depth) for at, depth in zip(x, depths))


RULES = (Rule(sloughing_checks, order=35),)
