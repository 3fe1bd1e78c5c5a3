"""What the rules for sea dikes, reinforced zones and walls share."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...engine.check import Check, Limit
from ...engine.rigid.bearing import Bed
from ...engine.rigid.body import Reaction, Values, factor
from ...engine.rigid.tsunami import Wave, bore, first_failures, standing_wave
from ..i18n import mark
from .declaration import Declared, terms
from .station import Station

CHECKS = {
    "sliding": Declared(mark("Sliding"), "body"),
    "overturning": Declared(mark("Overturning"), "body"),
    "bearing": Declared(mark("Bearing"), "body"),
}
TERMS = terms(CHECKS, {})

#: Coast tables 4.5.1-1, 4.5.2-1, 4.5.4-1, 4.6.1-1 and 4.6.2-1. Overturning is e over the base.
STATIC = {"sliding": 1.5, "overturning": 1 / 6, "bearing": 3.0}
DESIGN = {"sliding": 1.2, "overturning": 1 / 3, "bearing": 2.0, "passive_wedge": 1.2}
LIMIT = {"sliding": 1.0, "overturning": 1 / 2, "bearing": 1.0, "passive_wedge": 1.0}

#: Still water ahead of the bore where nothing says otherwise, in m, as in Coast's example.
FRONT_DEPTH = 1.0


@dataclass(frozen=True, eq=False)
class Outcome:
    """A check's values and workings at each of some water levels.

    It is a safety factor, unless it is the eccentricity on a base ``length`` m long.
    """

    values: Values
    workings: Mapping[str, Values]
    flags: tuple[str, ...] = ()
    length: float | None = None

    def holds(self, required: float) -> np.ndarray:
        if self.length is None:
            return np.asarray(self.values >= required)
        return np.asarray(self.values <= required * self.length)

    def worst(self, name: str, load_case: str, required: float) -> Check:
        """The check at the level where it is worst, and of equals the last."""
        values = np.atleast_1d(self.values)
        at = len(values) - 1 - int(np.argmin((values if self.length is None else -values)[::-1]))
        workings = {
            key: float(each[at] if isinstance(each, np.ndarray) and each.ndim else each)
            for key, each in self.workings.items()
        }
        check = Check(name, load_case, values[at], required, workings=workings, flags=self.flags)
        if self.length is None:
            return check
        return replace(check, kind="maximum", unit="m", required=required * self.length)


#: The outcome of each check under a wave that reaches the given levels.
Response = Callable[[np.ndarray, Wave], Mapping[str, Outcome]]


def sliding(station: Station, base: Reaction, loads: Mapping[str, Values]) -> Outcome:
    """On the given base, or else in the weaker of the fill and the top of the foundation."""
    friction, adhesion = station.settings["base_friction"], station.settings["base_adhesion"]
    contacts = [(adhesion or 0.0, friction)]
    if friction is None:
        contacts = [
            (soil.cohesion if adhesion is None else adhesion, math.tan(math.radians(soil.friction)))
            for soil in (station.foundation[0], station.fill)
        ]
    weakest = np.argmin([c * base.length + mu * base.normal for c, mu in contacts], axis=0)
    c, mu = np.array(contacts)[weakest].T
    workings = {"ΣV [kN/m]": base.normal, "ΣH [kN/m]": base.shear, "L [m]": base.length}
    return Outcome(
        factor(base.resistance(contacts), base.shear),
        {**loads, **workings, "μ": mu, "c_B [kPa]": c},
        ("assumed_base_friction",) if friction is None else (),
    )


def overturning(base: Reaction, loads: Mapping[str, Values]) -> Outcome:
    workings = {"ΣV [kN/m]": base.normal, "M_R − M_D [kN·m/m]": base.moment, "L [m]": base.length}
    return Outcome(base.eccentricity, {**loads, **workings}, length=base.length)


def bearing(
    station: Station, normal: Values, width: Values, derived: Values, loads: Mapping[str, Values]
) -> Outcome:
    """Even pressure over ``width``, against the given capacity or else the ``derived`` one."""
    given = station.settings["bearing_capacity"]
    capacity, pressure = derived if given is None else given, np.maximum(normal, 0.0) / width
    workings = {"ΣV [kN/m]": normal, "B [m]": width, "q [kPa]": pressure, "q_u [kPa]": capacity}
    flags = ("assumed_bearing_capacity",) if given is None else ()
    return Outcome(factor(capacity, pressure), {**loads, **workings}, flags)


def foundation_beds(station: Station) -> list[Bed]:
    """The foundation, under water as it is in a tsunami."""
    water = station.settings["water_unit_weight"]
    return [
        Bed(soil.thickness, soil.cohesion, soil.friction, max(soil.saturated_weight - water, 0.0))
        for soil in station.foundation
    ]


def front_depth(station: Station) -> float:
    depth, low_level = station.settings["front_depth"], station.settings["low_level"]
    if depth is not None:
        return depth
    return FRONT_DEPTH if low_level is None else max(low_level - station.levee.water_toe_level, 0.0)


def wave(station: Station, load_case: str, levels: np.ndarray) -> Wave:
    """The bore for ``impact``. Otherwise standing water, which overflows above the crest."""
    levee, settings = station.levee, station.settings
    toe = levee.water_toe_level
    if load_case == "impact":
        return bore(levels, toe, front_depth(station), settings["bore_factor"])
    crest, land_toe = levee.crest_level, levee.land_toe_level
    return standing_wave(levels, toe, crest, land_toe, settings["wave_factor"])


def design_checks(
    station: Station, respond: Response, required: Mapping[str, float]
) -> list[Check]:
    """Under the design tsunami. One that overflows has first stood at every lower level."""
    rising = np.arange(station.levee.crest_level, min(station.level, station.top_level), 0.1)
    levels = np.append(rising, station.level)
    outcomes = respond(levels, wave(station, "tsunami", levels))
    return [each.worst(name, "tsunami", required[name]) for name, each in outcomes.items()]


def find_limits(station: Station, respond: Response) -> list[Limit]:
    """The level at which each check gives out, under the bore and under overflow."""
    return [limit for case in ("impact", "overflow") for limit in _limits(station, respond, case)]


def _limits(station: Station, respond: Response, load_case: str) -> list[Limit]:
    flags = {}

    def holds(levels: np.ndarray) -> dict[str, np.ndarray]:
        outcomes = respond(levels, wave(station, load_case, levels))
        flags.update({name: each.flags for name, each in outcomes.items()})
        return {name: each.holds(LIMIT[name]) for name, each in outcomes.items()}

    found = first_failures(holds, station.levee.water_toe_level, station.top_level)
    return [Limit(name, load_case, *found[name], flags=flags[name]) for name in found]


def limit_checks(station: Station, respond: Response, limits: list[Limit]) -> list[Check]:
    """Informative rows for the bore and overflow, at the user's level or at the first limit."""
    height, still = station.settings["bore_height"], front_depth(station)
    chosen = {
        "impact": None if height is None else station.levee.water_toe_level + still + height,
        "overflow": station.settings["tsunami_overflow_level"],
    }
    checks = []
    for case, level in chosen.items():
        if level is None:
            level = min(x.level for x in limits if x.load_case == case and x.level is not None)
        levels = np.array([level])
        for name, outcome in respond(levels, wave(station, case, levels)).items():
            check = outcome.worst(name, case, LIMIT[name])
            workings = dict(check.workings)
            if case == "impact":
                rise = max(level - station.levee.water_toe_level, 0.0)
                workings.update({"h [m]": min(still, rise), "η [m]": max(rise - still, 0.0)})
            checks.append(replace(check, role="informative", workings=workings))
    return checks
