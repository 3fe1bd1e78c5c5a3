"""A sea dike's body under its weight, an earthquake and a tsunami: Coast 4.5 and 4.6."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ...engine.check import Check, Limit
from ...engine.rigid.bearing import bearing_capacity
from ...engine.rigid.body import Body, Reaction, make_body, mirrored, reaction
from ...engine.rigid.passive_wedge import Wedge, find_wedges, wedge_factor
from ...engine.rigid.tsunami import Wave, back_force, crest_force, face_force, uplift
from ..i18n import mark
from . import rigid_body as rigid
from .declaration import Declared, Rule, terms
from .rigid_body import DESIGN, LIMIT, STATIC, Outcome
from .station import Station

CHECKS = {
    "passive_wedge": Declared(mark("Passive wedge"), "body"),
    "overturning_seaward": Declared(mark("Overturning towards the sea"), "body"),
}
TERMS = terms(
    CHECKS, {"whole_section": mark("A section with both slopes standing above their toes")}
)

_CHECKS = (
    ("bearing", "static"),
    *((name, "earthquake") for name in ("sliding", "overturning", "bearing")),
    *((name, "tsunami") for name in DESIGN),
)


def body_checks(station: Station) -> list[Check]:
    """Bearing at rest, the earthquake and the design tsunami; then the bore and overflow."""
    if not _applies(station):
        return []
    solved = _solve(station)
    if solved is None:
        return [Check(*key, None, None, missing=("whole_section",)) for key in _CHECKS]
    dike, limits = solved
    return [
        _static_bearing(dike),
        *_earthquake_checks(dike),
        *rigid.design_checks(dike.station, dike.respond, DESIGN),
        *rigid.limit_checks(dike.station, dike.respond, limits),
    ]


def tsunami_limits(station: Station) -> list[Limit]:
    """The level at which each check of the body gives out, under the bore and under overflow."""
    if not _applies(station):
        return []
    solved = _solve(station)
    if solved is None:
        keys = [(name, case) for case in ("impact", "overflow") for name in LIMIT]
        return [Limit(*key, None, missing=("whole_section",)) for key in keys]
    return list(solved[1])


def _applies(station: Station) -> bool:
    return station.settings["standard"] == "coast" and station.settings["structure"] != "wall"


@dataclass(frozen=True, eq=False)
class _Dike:
    """``seaward`` is the body as it slides the other way. ``capacity`` is the derived q_u."""

    station: Station
    body: Body
    seaward: Body
    wedges: list[Wedge]
    width: float
    capacity: float

    def weight(self, body: Body) -> float:
        return body.area * self.station.fill.unit_weight + self.station.settings["armour_weight"]

    def respond(self, levels: np.ndarray, wave: Wave) -> dict[str, Outcome]:
        station, body, weight = self.station, self.body, self.weight(self.body)
        gamma_w = station.settings["water_unit_weight"]
        front = face_force(body.front, wave, gamma_w, body.toe)
        lift = uplift(body, wave, gamma_w, station.settings["time_lag"])
        total = body.own_force(weight) + front
        loads = {
            "level [m]": levels,
            "W [kN/m]": weight,
            "P_H [kN/m]": front.horizontal,
            "P_V [kN/m]": front.vertical,
            "U [kN/m]": lift,
            "β [°]": math.degrees(body.dip),
        }
        if wave.crest_depth.any():
            crest = crest_force(body, wave, gamma_w, station.settings["crest_pressure_factor"])
            back = back_force(body, wave, gamma_w)
            total += crest + back
            loads["h_c [m]"], loads["h_s [m]"] = wave.crest_depth, wave.toe_depth
            loads["P_c [kN/m]"] = crest.vertical
            loads["P_sH [kN/m]"], loads["P_sV [kN/m]"] = -back.horizontal, back.vertical
        base = reaction(total, body.length, lift, body.dip)
        level = {"level [m]": levels}
        return {
            "sliding": rigid.sliding(station, base, loads),
            "overturning": rigid.overturning(base, level),
            "bearing": rigid.bearing(station, base.normal, self.width, self.capacity, level),
            "passive_wedge": self._weakest_wedge(levels, wave),
        }

    def _weakest_wedge(self, levels: np.ndarray, wave: Wave) -> Outcome:
        fill, settings = self.station.fill, self.station.settings
        gamma_w = settings["water_unit_weight"]
        common = {"level [m]": levels, "α [°]": 45 - fill.friction / 2}
        if not self.wedges:
            return Outcome(np.full(len(levels), np.inf), {**common, "W [kN/m]": 0.0})
        rows = np.empty((len(self.wedges), 6, len(levels)))
        for row, wedge in zip(rows, self.wedges):
            weight = wedge.area * fill.unit_weight
            push = face_force(wedge.face, wave, gamma_w, wedge.face[0])
            pore = settings["time_lag"] * wedge.pore_force(wave.uplift_level, gamma_w)
            row[0] = wedge_factor(weight, wedge.length, fill.cohesion, fill.friction, push, pore)
            row[1], row[2], row[3:] = weight, wedge.length, (push.horizontal, push.vertical, pore)
        values, *figures = rows[rows[:, 0].argmin(axis=0), :, np.arange(len(levels))].T
        names = ("W [kN/m]", "l [m]", "P_H [kN/m]", "P_V [kN/m]", "U_n [kN/m]")
        return Outcome(values, {**common, **dict(zip(names, figures))})


@lru_cache(maxsize=1)
def _solve(station: Station) -> tuple[_Dike, list[Limit]] | None:
    """Kept from a station's checks for its limits. None if the body is not all there."""
    levee = station.levee
    station = replace(station, levee=levee)
    if levee.shape.water_side_missing or levee.shape.land_side_missing:
        return None
    body, seaward = make_body(levee), make_body(mirrored(levee))
    if body is None or seaward is None:
        return None
    width = min(station.settings["bearing_width"] or body.bearing_width, body.length)
    capacity = float(bearing_capacity(rigid.foundation_beds(station), width))
    dike = _Dike(station, body, seaward, find_wedges(levee, station.fill.friction), width, capacity)
    return dike, rigid.find_limits(station, dike.respond)


def _static_bearing(dike: _Dike) -> Check:
    station, weight = dike.station, dike.weight(dike.body)
    total = weight + station.settings["surcharge"] * dike.body.crest_width
    outcome = rigid.bearing(station, total, dike.width, dike.capacity, {"W [kN/m]": weight})
    return outcome.worst("bearing", "static", STATIC["bearing"])


def _earthquake_checks(dike: _Dike) -> list[Check]:
    """The manual's example shakes the dike landward only, but the other way may be worse."""
    station = dike.station

    def shaken(body: Body) -> tuple[Reaction, dict[str, float]]:
        weight = dike.weight(body)
        loads = {"W [kN/m]": weight, "kh": station.kh, "β [°]": math.degrees(body.dip)}
        return reaction(body.own_force(weight, station.kh), body.length, dip=body.dip), loads

    landward, seaward = shaken(dike.body), shaken(dike.seaward)
    slides = [rigid.sliding(station, *each) for each in (landward, seaward)]
    outcomes = {
        "sliding": min(slides, key=lambda outcome: float(outcome.values)),
        "overturning": rigid.overturning(*landward),
        "bearing": rigid.bearing(station, dike.weight(dike.body), dike.width, dike.capacity, {}),
    }
    tipping = rigid.overturning(*seaward)
    return [
        *(each.worst(name, "earthquake", DESIGN[name]) for name, each in outcomes.items()),
        tipping.worst("overturning_seaward", "earthquake", DESIGN["overturning"]),
    ]


RULES = (Rule(body_checks, ("coast",), 20),)
LIMITS = (Rule(tsunami_limits, ("coast",), 20),)
