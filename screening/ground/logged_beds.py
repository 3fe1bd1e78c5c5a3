"""The ground at a station, from its borehole logs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import takewhile

import numpy as np

from ...engine.levee import Levee
from ...engine.slope import level_line
from ..parameters.settings import Settings
from .beds import (
    DEEPEST,
    Bed,
    Ground,
    Sounding,
    effective_stress,
    fill_soundings,
    settings_fill,
    sounding_depths,
    table_ground,
    working_stress,
)
from .log_column import Piece, between, column, fill_base, natural_top, pieces_of, sloping_tops
from .log_parts import FIRM_N
from .placed_logs import PlacedLog
from .soils import INDEX_TESTS, LARGEST_DRAINED_COHESION, Soil, Stratum, adopt, row_from_settings

#: A hole must go this many levee heights below the land toe, and this many metres at least.
NEEDED_HEIGHTS, NEEDED_DEPTH = 1.5, 6.0

#: Unless it ends in rock, or in this many metres of firm sand or gravel. Less may be a crust.
FIRM_THICKNESS = 3.0

#: The top layer of a log may be carried this far up to the land toe, in m.
LARGEST_GAP = 1.0

#: A clay has consolidated under its own weight, to at least this strength in kPa for each metre of
#: its top's depth. That is a fifth of the effective stress in a light clay.
CONSOLIDATION = 1.0

_STRENGTHS = ("cohesion", "friction")
_OVERRIDDEN = (*_STRENGTHS, "spt_n", "unit_weight", "saturated_weight", "strength_gain")


def logged_ground(
    levee: Levee,
    settings: Settings,
    logs: Sequence[PlacedLog],
    used: int,
    undrained: bool = False,
    existing: Levee | None = None,
) -> Ground:
    """By the log of index ``used``. The others give what it does not reach, and sloping layers.

    Where ``levee`` has proposed fill, the holes were drilled in the ``existing`` one.
    """
    drilled = existing or levee
    lead, toe = logs[used], levee.land_toe_level
    lower_toe = min(toe, levee.water_toe_level)
    floor = lower_toe - max(DEEPEST, 3 * (levee.crest_level - lower_toe))
    pieces = column(drilled, lead, logs, settings["structure"] != "wall")
    pieces = between(pieces, levee.crest_level, floor)
    base = fill_base(drilled, pieces) if pieces else toe
    made, natural = between(pieces, math.inf, base), between(pieces, base, -math.inf)
    doubts = [flag for piece in pieces for flag in piece.log.flags if flag == "collar_suspect"]
    abreast = [log for log in logs if lead.is_abreast(log)]
    groundwater = _groundwater(levee, settings, abreast)

    def bed(piece: Piece, top: np.ndarray, prefix: str) -> Bed:
        soil = _soil(piece, levee, settings, prefix, undrained)
        return Bed(soil, top, prefix == "fill", piece.log.borehole.name)

    beds = [bed(piece, level_line(piece.top), "fill") for piece in made]
    soundings: list[Sounding] = []
    if not made or not made[0].log.shows_fill(drilled):
        fill = settings_fill(levee, settings, undrained)
        soundings += fill_soundings(
            levee, fill, made[0].top if made else base, groundwater, settings
        )
        beds.insert(0, Bed(fill, None, True))
    beds[0] = replace(beds[0], top=None)
    for index, piece in enumerate([*made, *natural], len(beds) - len(made)):
        soundings += _soundings(piece, index, settings, groundwater)

    underside = natural_top(levee, base, drilled)
    tops = sloping_tops([piece.top for piece in natural[1:]], base, lead, logs)
    for piece, top in zip(natural, [underside, *tops]):
        beds.append(bed(piece, top, "foundation"))
    if not natural:
        unknown = table_ground(levee, settings, ()).beds[1]
        beds.append(replace(unknown, top=underside))
    elif natural[0].top < base - LARGEST_GAP:
        doubts.append("log_starts_low")

    bottom = natural[-1].bottom if natural else base
    depth = settings["foundation_depth"]
    is_short = bottom > toe - max(NEEDED_HEIGHTS * (levee.crest_level - lower_toe), NEEDED_DEPTH)
    is_founded = _ends_firm(beds, FIRM_THICKNESS if is_short else 0.0)
    if depth is not None and bottom <= lower_toe - depth:
        is_founded = True
        # A depth for the whole job does not hide what a log shows under it.
        depth = depth if _is_local(settings, "foundation_depth") else lower_toe - bottom
    if not natural or (is_short and not is_founded):
        doubts.append("log_too_short")
    return replace(
        Ground(tuple(beds), groundwater, tuple(soundings), bottom, lead),
        doubts=tuple(dict.fromkeys(doubts)),
        is_founded=is_founded,
        firm_depth=depth,
        artesian_level=max(map(_artesian_level, abreast)),
    )


def _ends_firm(beds: Sequence[Bed], thickness: float) -> bool:
    firm = list(takewhile(_is_firm, (bed.soil for bed in beds[::-1] if not bed.is_fill)))
    if any(soil.soil_class == "rock" for soil in firm):
        return True
    return bool(firm) and sum(soil.thickness for soil in firm) >= thickness - 1e-6


def _artesian_level(log: PlacedLog) -> float:
    level = log.water_level
    return level if level is not None and level > log.collar else -math.inf


def _is_firm(soil: Soil) -> bool:
    if soil.soil_class in ("sand", "gravel", "rock") and (soil.spt_n or 0) >= FIRM_N:
        return True
    return soil.type is not None and soil.type.code == "rock"


def _is_local(settings: Settings, name: str) -> bool:
    return settings.source(name) in ("line", "zone")


def _groundwater(levee: Levee, settings: Settings, logs: Sequence[PlacedLog]) -> float:
    """The highest that was read or given, unless a line or zone gives it."""
    given = levee.land_toe_level - settings["groundwater_depth"]
    levels = [log.water_level for log in logs if log.water_level is not None]
    if not levels or _is_local(settings, "groundwater_depth"):
        return given
    if "groundwater_depth" in settings.given:
        levels.append(given)
    return min(max(levels), levee.land_toe_level)


def _soil(piece: Piece, levee: Levee, settings: Settings, prefix: str, undrained: bool) -> Soil:
    row = _overridden(piece.part.row, settings, prefix)
    stress = working_stress(levee, piece.top, piece.bottom)
    if prefix == "fill":
        soil = _fill(row, settings_fill(levee, settings, undrained), settings, stress, undrained)
    else:
        soil = adopt(row, settings, prefix, stress, undrained)
        if row.type and not row.unit_weight and soil.unit_weight > row.type.unit_weight:
            # A weight for the whole job does not make peat heavy.
            weight = row.type.unit_weight
            soil = replace(
                soil, unit_weight=weight, saturated_weight=row.saturated_weight or weight
            )
    if soil.basis == "correlated" and soil.friction == 0:
        least = CONSOLIDATION * (levee.land_toe_level - piece.top)
        soil = replace(soil, cohesion=max(soil.cohesion, round(least, 1)))
    is_untested = piece.part.borrows_n or piece.part.is_guessed
    if soil.basis == "correlated" and is_untested and row.spt_n == piece.part.row.spt_n:
        soil = replace(soil, basis="assumed" if piece.part.is_guessed else "typical")
    return replace(soil, thickness=piece.top - piece.bottom)


def _fill(row: Stratum, given: Soil, settings: Settings, stress: float, undrained: bool) -> Soil:
    """A logged bed of fill, with what the fill of the settings adds to it.

    That gives a kind to plain 盛土, and a strength where the log has none. Its tested strength also
    replaces one from N that is higher. It says nothing of a bed of another kind.
    """
    if settings["fill_soil"] and row.type and row.type.code == "fill":
        row = replace(row, soil=settings["fill_soil"])
    soil = adopt(row, settings, "fill", stress, undrained)
    if given.basis == "assumed" or _differ(soil, given):
        return soil
    if soil.basis in ("assumed", "typical"):
        return replace(soil, cohesion=given.cohesion, friction=given.friction, basis=given.basis)
    is_weaker = any(given.strength_at(at) < soil.strength_at(at) for at in (0.0, stress))
    if soil.basis == "correlated" and given.basis == "given" and is_weaker:
        tested = replace(row, cohesion=given.cohesion, friction=given.friction)
        return adopt(tested, settings, "fill", stress, undrained)
    return soil


def _differ(logged: Soil, given: Soil) -> bool:
    """Whether one is cohesive and the other is not."""
    if logged.soil_class in ("sand", "gravel"):
        return given.soil_class == "clay" or given.cohesion > LARGEST_DRAINED_COHESION
    return logged.soil_class in ("clay", "peat") and given.soil_class in ("sand", "gravel")


def _overridden(row: Stratum, settings: Settings, prefix: str) -> Stratum:
    """With what a line or zone says of the whole ``fill`` or ``foundation``."""
    given = row_from_settings(settings, prefix)
    if row.permeability is None and row.d20 is None:
        row = replace(row, permeability=given.permeability)
    names = [
        n for n in (*_OVERRIDDEN, "soil", "permeability") if _is_local(settings, f"{prefix}_{n}")
    ]
    values: dict = dict.fromkeys(_STRENGTHS) if "spt_n" in names else {}
    if "soil" in names and given.soil != (row.type and row.type.soil_class):
        values.update(dict.fromkeys((*_STRENGTHS, "spt_n", *INDEX_TESTS)))
    return replace(row, **{**values, **{name: getattr(given, name) for name in names}})


def _soundings(piece: Piece, bed: int, settings: Settings, groundwater: float) -> list[Sounding]:
    """A piece's own tests or, failing those, its N value at about every metre."""
    log, part = piece.log, piece.part
    top, bottom = log.collar - piece.top, log.collar - piece.bottom
    tests = [(test.middle, test.n) for test in part.tests if top <= test.middle < bottom]
    is_zoned = _is_local(settings, "foundation_spt_n") and not part.is_made
    spt_n = settings["foundation_spt_n"] if is_zoned else part.row.spt_n
    if spt_n is not None and (is_zoned or not tests):
        tests = [(depth, spt_n) for depth in sounding_depths(top, bottom)]
    water = log.collar - (groundwater if log.water_level is None else log.water_level)
    above, weight = _as_drilled(log), settings["water_unit_weight"]
    return [
        Sounding(log.collar - depth, n, effective_stress(above, depth, water, weight), bed)
        for depth, n in tests
    ]


@lru_cache(maxsize=64)
def _as_drilled(log: PlacedLog) -> list[Soil]:
    """The soils in a hole, for their weights."""
    return [
        adopt(replace(p.part.row, thickness=p.top - p.bottom), Settings(), "foundation")
        for p in pieces_of(log)
    ]
