"""The ground at a station, from its borehole logs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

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
from .placed_logs import PlacedLog
from .soils import INDEX_TESTS, Soil, Stratum, adopt, row_from_settings

#: A hole must go this many levee heights below the land toe, and this many metres at least.
NEEDED_HEIGHTS, NEEDED_DEPTH = 1.5, 6.0

#: Unless it ends in rock, or in sand or gravel of this N, as holes are meant to.
FIRM_N = 30.0

#: The top layer of a log may be carried this far up to the land toe, in m.
LARGEST_GAP = 1.0

#: A clay has consolidated under its own weight, to at least this strength in kPa for each metre of
#: its top's depth. That is a fifth of the effective stress in a light clay.
CONSOLIDATION = 1.0

_STRENGTHS = ("cohesion", "friction")
_OVERRIDDEN = (*_STRENGTHS, "spt_n", "unit_weight", "saturated_weight", "strength_gain")


def logged_ground(
    levee: Levee, settings: Settings, logs: Sequence[PlacedLog], used: int, undrained: bool = False
) -> Ground:
    """By the log of index ``used``. The others give what it does not reach, and sloping layers."""
    lead, toe = logs[used], levee.land_toe_level
    lower_toe = min(toe, levee.water_toe_level)
    floor = lower_toe - max(DEEPEST, 3 * (levee.crest_level - lower_toe))
    pieces = column(levee, lead, logs, settings["structure"] != "wall")
    pieces = between(pieces, levee.crest_level, floor)
    base = fill_base(levee, pieces) if pieces else toe
    made, natural = between(pieces, math.inf, base), between(pieces, base, -math.inf)
    doubts = [flag for piece in pieces for flag in piece.log.flags if flag == "collar_suspect"]
    groundwater = _groundwater(levee, settings, [log for log in logs if lead.is_abreast(log)])

    def bed(piece: Piece, top: np.ndarray, prefix: str) -> Bed:
        soil = _soil(piece, levee, settings, prefix, undrained)
        return Bed(soil, top, prefix == "fill", piece.log.borehole.name)

    beds = [bed(piece, level_line(piece.top), "fill") for piece in made]
    soundings: list[Sounding] = []
    if not made or not made[0].log.shows_fill(levee):
        fill = settings_fill(levee, settings, undrained)
        soundings += fill_soundings(
            levee, fill, made[0].top if made else base, groundwater, settings
        )
        beds.insert(0, Bed(fill, None, True))
    beds[0] = replace(beds[0], top=None)
    for index, piece in enumerate([*made, *natural], len(beds) - len(made)):
        soundings += _soundings(piece, index, settings, groundwater)

    tops = sloping_tops([piece.top for piece in natural[1:]], base, lead, logs)
    for piece, top in zip(natural, [natural_top(levee, base), *tops]):
        beds.append(bed(piece, top, "foundation"))
    if not natural:
        unknown = table_ground(levee, settings, ()).beds[1]
        beds.append(replace(unknown, top=natural_top(levee, base)))
    elif natural[0].top < base - LARGEST_GAP:
        doubts.append("log_starts_low")

    bottom = natural[-1].bottom if natural else base
    depth = settings["foundation_depth"]
    is_founded = _is_firm(beds[-1].soil) or (depth is not None and bottom <= lower_toe - depth)
    needed = max(NEEDED_HEIGHTS * (levee.crest_level - lower_toe), NEEDED_DEPTH)
    if not natural or (bottom > toe - needed and not is_founded):
        doubts.append("log_too_short")
    ground = Ground(tuple(beds), groundwater, tuple(soundings), bottom, lead)
    return replace(ground, doubts=tuple(dict.fromkeys(doubts)), is_founded=is_founded)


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
    soil = adopt(row, settings, prefix, stress, undrained)
    if soil.basis in ("assumed", "typical") and prefix == "fill":
        # The fill of the settings stands in for one that the log only names.
        given = settings_fill(levee, settings, undrained)
        if given.basis != "assumed":
            soil = replace(
                soil, cohesion=given.cohesion, friction=given.friction, basis=given.basis
            )
    if soil.basis == "correlated" and soil.friction == 0:
        least = CONSOLIDATION * (levee.land_toe_level - piece.top)
        soil = replace(soil, cohesion=max(soil.cohesion, round(least, 1)))
    if soil.basis == "correlated" and piece.part.borrows_n and row.spt_n == piece.part.row.spt_n:
        soil = replace(soil, basis="typical")
    return replace(soil, thickness=piece.top - piece.bottom)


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
