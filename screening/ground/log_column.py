"""The column of soil that a station's logs show, on true elevations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine.levee import Levee
from ...engine.slope import level_line
from .log_parts import Part, parts_of
from .placed_logs import PlacedLog
from .soils import THIN_COVER

#: Thinner than this, in m, what is left of a layer that was cut off is dropped.
SLIVER = 0.02

#: The fill ends at a boundary in the log that is within this distance, in m, of the land toe.
SNAP = 0.3

#: Fill may have sunk by this share of the levee's height, and by this many metres at least.
SUNK_SHARE, SUNK = 1 / 3, 1.0

#: Layers slope between holes that are at least this far apart across the levee, in m, and by no
#: more than the gradient that follows. Otherwise they are not the same layers.
ACROSS, STEEPEST = 3.0, 1 / 3


@dataclass(frozen=True)
class Piece:
    """What is kept of a part of a log, between two levels."""

    top: float
    bottom: float
    part: Part
    log: PlacedLog


def pieces_of(log: PlacedLog) -> list[Piece]:
    parts = parts_of(log.borehole)
    return [Piece(log.collar - part.top, log.collar - part.bottom, part, log) for part in parts]


def between(pieces: Sequence[Piece], top: float, bottom: float) -> list[Piece]:
    cut = (replace(p, top=min(p.top, top), bottom=max(p.bottom, bottom)) for p in pieces)
    return [piece for piece in cut if piece.top - piece.bottom > SLIVER]


def column(levee: Levee, lead: PlacedLog, logs: Sequence[PlacedLog], has_fill: bool) -> list[Piece]:
    """The ``lead`` log, with what it does not reach taken from the others.

    Above it that is the nearest hole through the fill, and below it the deepest one abreast.
    """
    pieces = _under_the_levee(levee, lead, has_fill)
    others = [log for log in logs if log is not lead]
    abreast = [log for log in others if lead.is_abreast(log)]
    if pieces and not lead.shows_fill(levee):
        donors = [log for log in others if log.shows_fill(levee)]
        donor = min(donors, key=lambda log: abs(log.along - lead.along), default=None)
        if donor := donor or max(abreast, key=lambda log: log.collar, default=None):
            above = _under_the_levee(levee, donor, has_fill)
            pieces = between(above, math.inf, pieces[0].top) + pieces
    if pieces and abreast:
        deepest = min(abreast, key=lambda log: log.collar - log.borehole.depth)
        pieces += between(pieces_of(deepest), pieces[-1].bottom, -math.inf)
    return pieces


def fill_base(levee: Levee, pieces: Sequence[Piece]) -> float:
    """The bottom of what a hole in the levee logs as fill, or else the land toe's level.

    Made ground that could be sand, and lies too deep to have sunk there, may be reclaimed land
    that runs on beyond the toes. So it is foundation.
    """
    toe = levee.land_toe_level
    made = [piece for piece in pieces if piece.part.is_made and piece.log.is_in(levee)]
    deep = [p for p in made if p.bottom < toe - max(SUNK_SHARE * levee.height, SUNK)]
    if not all(map(_is_clay, deep)):
        first = next(piece for piece in deep if not _is_clay(piece))
        made = [piece for piece in made if piece.bottom >= first.top and _is_clay(piece)]
    if made and made[-1].bottom < toe:
        return made[-1].bottom
    bounds = [pieces[0].top, *(piece.bottom for piece in pieces[:-1])]
    nearest = min(bounds, key=lambda level: abs(level - toe))
    return nearest if abs(nearest - toe) <= SNAP else toe


def natural_top(levee: Levee, base: float, existing: Levee) -> np.ndarray:
    """The underside of the fill, which ends at the toes. Only the ``existing`` fill has sunk."""
    old, new, (x, y) = existing.shape, levee.shape, levee.ground.T

    def under_new_fill(start: float, end: float) -> list:
        return existing.between(start, end).tolist() if start < end else []

    points = [
        (new.water_toe - 0.01, y[x <= new.water_toe].max(initial=levee.water_toe_level)),
        *under_new_fill(new.water_toe, old.water_toe)[:-1],
        (old.water_toe, existing.water_toe_level),
        (max(old.water_shoulder, old.water_toe + 0.01), base),
        (min(old.land_shoulder, old.land_toe - 0.01), base),
        (old.land_toe, existing.land_toe_level),
        *under_new_fill(old.land_toe, new.land_toe)[1:],
        (new.land_toe + 0.01, y[x >= new.land_toe].max(initial=levee.land_toe_level)),
    ]
    line = np.array([(offset, max(level, base)) for offset, level in points])
    line[:, 0] = np.maximum.accumulate(line[:, 0]) + 1e-6 * np.arange(len(line))
    return line if line[:, 1].max() > base + SLIVER else level_line(base)


def sloping_tops(
    levels: Sequence[float], base: float, lead: PlacedLog, logs: Sequence[PlacedLog]
) -> list[np.ndarray]:
    """A polyline for each level in the lead log, through the same place in each hole abreast.

    ``base`` is the top of the natural ground. A hole with other layers is passed over.
    """
    shifts = {lead.offset: np.zeros(len(levels))}
    for other in logs:
        apart = min(abs(other.offset - offset) for offset in shifts)
        if apart >= ACROSS and lead.is_abreast(other) and not other.flags:
            pairs = [(own, level) for own, level in _same_boundaries(lead, other) if own < base]
            run = abs(other.offset - lead.offset)
            if pairs and all(abs(level - own) <= STEEPEST * run for own, level in pairs):
                own, level = np.array([*pairs[::-1], (base, base)]).T
                shifts[other.offset] = np.interp(levels, own, level - own)
    if len(shifts) == 1:
        return [level_line(level) for level in levels]
    offsets = sorted(shifts)
    return [np.array([(x, y + shifts[x][i]) for x in offsets]) for i, y in enumerate(levels)]


def _under_the_levee(levee: Levee, log: PlacedLog, has_fill: bool) -> list[Piece]:
    """A hole beside the levee says nothing of the fill, and a skin on the levee is not the fill."""
    pieces = pieces_of(log)
    if not has_fill or not log.is_in(levee):
        return between(pieces, levee.land_toe_level, -math.inf)
    while len(pieces) > 1 and log.shows_fill(levee) and _is_skin(pieces[0].part):
        pieces = [replace(pieces[1], top=pieces[0].top), *pieces[2:]]
    return pieces


def _is_clay(piece: Piece) -> bool:
    kind = piece.part.row.type
    return kind is not None and kind.soil_class == "clay"


def _is_skin(part: Part) -> bool:
    kind = part.row.type
    return bool(kind and kind.code in ("topsoil", "pavement")) and part.bottom <= THIN_COVER


def _same_boundaries(first: PlacedLog, second: PlacedLog) -> list[tuple[float, float]]:
    """The levels of each change of soil in both holes, if they have the same as deep as both go."""
    pairs = list(zip(_changes(first), _changes(second)))
    if any(one[0] != other[0] for one, other in pairs):
        return []
    return [(one[1], other[1]) for one, other in pairs[1:]]


def _changes(log: PlacedLog) -> list[tuple[str | None, float]]:
    """The class and top of each run of natural layers. Sand and gravel count as one."""
    runs: list[tuple[str | None, float]] = []
    for piece in pieces_of(log):
        kind = piece.part.row.type
        if piece.part.is_made or (kind and kind.code == "topsoil"):
            continue
        group = kind.soil_class if kind else None
        group = "sand" if group == "gravel" else group
        if not runs or runs[-1][0] != group:
            runs.append((group, piece.top))
    return runs
