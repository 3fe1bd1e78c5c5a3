"""An upright wall, with any berm of rubble or blocks (Port), under Coast's tsunami loads."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...engine.check import Check, Limit
from ...engine.levee import Levee
from ...engine.rigid.bearing import bearing_capacity
from ...engine.rigid.body import Reaction, Values, factor
from ...engine.rigid.rubble import WALL_FRICTION, Rubble, berm_resistance
from ...engine.rigid.tsunami import Wave
from ...engine.rigid.wall import (
    Wall,
    block_berm,
    earthquake_push,
    sliding_resistance,
    wall_outline,
    wall_reaction,
    wave_push,
    wave_uplift,
)
from ..i18n import mark
from ..parameters.settings import Settings
from . import rigid_body as rigid
from .declaration import Declared, Rule, terms
from .rigid_body import DESIGN, Outcome
from .station import Station

CHECKS = {
    "sliding_without_berm": Declared(mark("Sliding without the rubble berm"), "body"),
    "sliding_with_berm": Declared(mark("Sliding with the smallest standard rubble berm"), "body"),
    "berm_height_rule": Declared(mark("Height of the rubble berm"), "body"),
    "berm_width_rule": Declared(mark("Width of the rubble berm"), "body"),
}
TERMS = terms(CHECKS, {})

#: What gives a wall its outline. ``wall_height`` may stand in for either level.
WALL_INPUTS = ("wall_crest_level", "wall_base_level", "wall_width")

#: The most that is assumed for concrete on the ground.
GREATEST_FRICTION = 0.6


def wall_levee(settings: Settings, ground_level: float | None) -> Levee | None:
    """The wall's outline, or None without its dimensions. It stands on the ground by default."""
    crest, base, width = (settings[name] for name in WALL_INPUTS)
    height = settings["wall_height"]
    if base is None:
        base = ground_level if crest is None or height is None else crest - height
    if crest is None and base is not None and height is not None:
        crest = base + height
    if crest is None or base is None or width is None or not crest > base:
        return None
    return wall_outline(base, crest, width, _rubble(settings, crest - base))


def wall_checks(station: Station) -> list[Check]:
    """Sliding, overturning and bearing under the design tsunami and the earthquake."""
    settings = station.settings
    if settings["structure"] != "wall":
        return []
    if missing := _missing(settings):
        return [Check(name, "tsunami", None, None, missing=missing) for name in _ESSENTIAL]
    model = _model(station)
    height, rubble = model.wall.height, _rubble(settings, model.wall.height)
    checks = rigid.design_checks(station, replace(model, rubble=rubble).respond, DESIGN)

    if rubble is None:
        other = replace(model, rubble=_stone(settings, height / 3, height / 3))
        checks.append(_other_sliding(other, "sliding_with_berm"))
    else:
        alone = _other_sliding(replace(model, rubble=None), "sliding_without_berm")
        checks += [alone, *_size_rules(rubble, height, needed=not alone.passes)]
    if not model.knows_ground:
        unknown = ("bearing_capacity",)
        checks.append(Check("bearing", "tsunami", None, None, role="optional", missing=unknown))
    limits = rigid.find_limits(station, model.respond)
    return [*checks, *model.earthquake(), *rigid.limit_checks(station, model.respond, limits)]


def wall_limits(station: Station) -> list[Limit]:
    """The level at which each check of the wall gives out, under the bore and under overflow."""
    if station.settings["structure"] != "wall":
        return []
    if missing := _missing(station.settings):
        keys = [(name, case) for case in ("impact", "overflow") for name in _ESSENTIAL]
        return [Limit(*key, None, missing=missing) for key in keys]
    model = _model(station)
    limits = rigid.find_limits(station, model.respond)
    if model.rubble is None and station.settings["rubble_height"]:
        return [replace(limit, flags=(*limit.flags, "small_berm")) for limit in limits]
    return limits


_ESSENTIAL = ("sliding", "overturning")

#: What a berm of blocks presses on the mound with.
_BLOCKS = "W'_b [kN/m]"


def _missing(settings: Settings) -> tuple[str, ...]:
    berm = ("rubble_width",) if settings["rubble_height"] else ()
    return settings.missing("wall_unit_weight", *berm)


def _stone(settings: Settings, height: float, width: float) -> Rubble:
    names = ("rubble_slope", "rubble_friction", "rubble_unit_weight", "rubble_cohesion")
    stone = Rubble(height, width, *(settings[name] for name in names))
    return replace(stone, slope=0.0) if settings["berm_material"] == "blocks" else stone


def _rubble(settings: Settings, wall_height: float) -> Rubble | None:
    height, width = settings["rubble_height"], settings["rubble_width"]
    return (
        _stone(settings, min(height, wall_height), width) if height and width is not None else None
    )


def _size_rules(rubble: Rubble, height: float, needed: bool) -> list[Check]:
    """A third of the wall's height each, to the centimetre. It counts if the wall needs them."""
    least = math.floor(100 * height / 3 + 1e-6) / 100
    sizes = {"berm_height_rule": rubble.height, "berm_width_rule": rubble.width}
    return [
        Check(
            name, "tsunami", size, least, "minimum", "essential" if needed else "informative", "m"
        )
        for name, size in sizes.items()
    ]


def _other_sliding(model: _Model, name: str) -> Check:
    check = rigid.design_checks(model.station, model.respond, DESIGN)[0]
    return replace(check, name=name, role="informative", flags=())


def _model(station: Station) -> _Model:
    """With the berm only if it is large enough for Port's formula to stand by itself."""
    levee, settings = station.levee, station.settings
    base, low_level = levee.water_toe_level, settings["low_level"]
    height, width = levee.crest_level - base, levee.crest_width
    depth = 0.0 if low_level is None else max(low_level - base, 0.0)
    wall = Wall(base, height, width, settings["wall_unit_weight"] * height * width, depth)
    rubble = _rubble(settings, height)
    if rubble is not None and not all(rule.passes for rule in _size_rules(rubble, height, True)):
        rubble = None
    return _Model(station, wall, rubble)


@dataclass(frozen=True, eq=False)
class _Model:
    station: Station
    wall: Wall
    rubble: Rubble | None

    @property
    def knows_ground(self) -> bool:
        """Whether there is more than a preset soil to judge bearing by."""
        known = any(soil.basis != "assumed" for soil in self.station.foundation)
        return known or self.station.settings["bearing_capacity"] is not None

    def respond(self, levels: np.ndarray, wave: Wave) -> dict[str, Outcome]:
        settings = self.station.settings
        gamma_w = settings["water_unit_weight"]
        lift = wave_uplift(self.wall, levels, gamma_w, settings["time_lag"])
        push = wave_push(self.wall, levels, wave, gamma_w)
        loads = {"level [m]": levels, "P_U [kN/m]": lift}
        if self.rubble is not None and settings["berm_material"] == "blocks":
            found = block_berm(self.wall, self.rubble.height, self.rubble.width, lift, gamma_w)
            loads["P_U [kN/m]"], loads[_BLOCKS] = found
        return self._outcomes(wall_reaction(self.wall, push, loads["P_U [kN/m]"], gamma_w), loads)

    def earthquake(self) -> list[Check]:
        """Towards the water, where a berm is no help."""
        kh, gamma_w = self.station.kh, self.station.settings["water_unit_weight"]
        base = wall_reaction(self.wall, earthquake_push(self.wall, kh, gamma_w), 0.0, gamma_w)
        outcomes = replace(self, rubble=None)._outcomes(base, {"kh": kh})
        return [each.worst(name, "earthquake", DESIGN[name]) for name, each in outcomes.items()]

    def _outcomes(self, base: Reaction, loads: Mapping[str, Values]) -> dict[str, Outcome]:
        outcomes = {
            "sliding": self._sliding(base, loads),
            "overturning": rigid.overturning(base, loads),
        }
        if self.knows_ground:
            # A rigid wall bears on the width that is centred on the resultant.
            width = np.maximum(base.length - 2 * np.abs(base.eccentricity), 0.01)
            lean = np.degrees(np.arctan2(np.abs(base.shear), np.maximum(base.normal, 0.0)))
            derived = bearing_capacity(rigid.foundation_beds(self.station), width, lean)
            outcomes["bearing"] = rigid.bearing(self.station, base.normal, width, derived, loads)
        return outcomes

    def _sliding(self, base: Reaction, loads: Mapping[str, Values]) -> Outcome:
        settings, flags = self.station.settings, []
        friction = settings["base_friction"]
        if friction is None:
            angle = math.radians(2 / 3 * self.station.foundation[0].friction)
            friction = min(math.tan(angle), GREATEST_FRICTION)
            flags.append("assumed_base_friction")
        if settings["wall_base_level"] is None and settings.missing(
            "wall_crest_level", "wall_height"
        ):
            flags.append("wall_level_from_dem")
        workings = {
            **loads,
            "P_H [kN/m]": base.shear,
            "W [kN/m]": self.wall.weight,
            "P_B [kN/m]": self.wall.buoyancy(settings["water_unit_weight"]),
            "f": friction,
        }
        berm, blocks = 0.0, friction * loads.get(_BLOCKS, 0.0)
        if self.rubble is not None:
            workings["a [m]"], workings["b [m]"] = self.rubble.height, self.rubble.width
        if _BLOCKS in loads:
            workings["P_H2max [kN/m]"] = blocks
        elif self.rubble is not None:
            berm = berm_resistance(self.rubble)
            workings["P_H2max [kN/m]"] = berm
            workings["P_V [kN/m]"] = berm * math.tan(math.radians(WALL_FRICTION))
            if "rubble_friction" not in settings.given:
                flags.append("assumed_rubble")
        held = sliding_resistance(base, friction, berm) + blocks * (base.normal > 0)
        values = factor(held, base.shear)
        return Outcome(values, workings, tuple(flags))


RULES = (Rule(wall_checks, ("wall",), 20),)
LIMITS = (Rule(wall_limits, ("wall",), 20),)
