"""A section with an engineer's corrections, and what keeps them from giving a wrong pass.

A correction renames points of the ground, and never moves the ground itself.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ..engine.check import Check
from ..engine.levee import Shape
from ..engine.lower_ground import EXIT_HEIGHTS, LEAST_REACH, OUTWARD, reach_beyond
from ..engine.shape_finder.finder import CAMBER, LEAST_HEIGHT, LEAST_WATER_FALL
from ..engine.toes import WIDEST_DITCH
from .i18n import mark, tr
from .section import Correction, Section
from .vocabulary import term

#: From water to land.
POINTS = ("water_toe", "water_shoulder", "land_shoulder", "land_toe")

KINDS = {
    "water_toe": mark("Water toe"),
    "water_shoulder": mark("Water shoulder"),
    "land_shoulder": mark("Land shoulder"),
    "land_toe": mark("Land toe"),
    "exclude": mark("Exclusion"),
}

TERMS = {
    **KINDS,
    "excluded": mark("Excluded by a correction"),
    "no_points": mark("no earth levee was found here, so there is no point to move"),
    "slope_unseen": mark("that slope is not in the terrain data"),
    "beyond_section": mark("the section does not show enough ground there"),
    "out_of_order": mark("the toes and shoulders would be out of order"),
    "toe_too_high": mark("the toe would not lie below the shoulder"),
    "shoulder_too_low": mark("the shoulder would lie far below the crest"),
}

#: A shoulder lies no farther below the crest than this, in m, or this share of the height.
LOWEST_SHOULDER, LOWEST_SHOULDER_SHARE = 0.5, 0.25

#: A break of slope is judged over this run to each side, in m. Steeper ground than this is a slope.
BREAK_RUN, LEAST_GRADIENT = 1.5, 0.1

#: The checks that are measured between the points themselves.
DIMENSIONS = ("crest_width", "slope_rule_water", "slope_rule_land")

_FLAGS = ("corrected", "correction_unused")


def uncorrected(section: Section) -> Section:
    """The section as it was cut."""
    if not section.corrections:
        return section
    status = section.found_status
    if status == "no_level" and section.design_level is not None:
        status = "ok"
    flags = tuple(flag for flag in section.flags if flag not in _FLAGS)
    found = {"found_shape": None, "found_status": "", "corrections": ()}
    return replace(section, shape=section.found_shape, status=status, flags=flags, **found)  # type: ignore[arg-type]


def corrected(section: Section, corrections: Iterable[Correction]) -> Section:
    """The section with these corrections in place of any that it has.

    Of two for one point, the later prevails. If the points that are moved make no levee, none of
    them is used. A correction that is not used stays with its fault, and forbids a pass.
    """
    section, corrections = uncorrected(section), list(corrections)
    if not corrections:
        return section
    moves = {c.kind: c for c in corrections if c.kind in POINTS and not c.fault}
    others = [c for c in corrections if c.kind not in POINTS or c.fault]
    offsets = {kind: move.offset or 0.0 for kind, move in moves.items()}
    fault = _fault(section, offsets) if moves else ""
    shape = section.shape
    if shape is not None and moves and not fault:
        shape = _moved(section, shape, offsets)
    kept = (*(moves[kind].refused(fault) for kind in POINTS if kind in moves), *others)
    is_excluded = any(c.kind == "exclude" and not c.fault for c in kept)
    raised = (not all(c.fault for c in kept), any(c.fault for c in kept))
    return replace(
        section,
        shape=shape,
        status="excluded" if is_excluded else section.status,
        flags=section.flags + tuple(flag for flag, is_up in zip(_FLAGS, raised) if is_up),
        corrections=kept,
        found_shape=section.shape,
        found_status=section.status,
    )


def _levels(section: Section, offsets: Sequence[float] | np.ndarray) -> np.ndarray:
    known = np.isfinite(section.levels)
    return np.asarray(np.interp(offsets, section.offsets[known], section.levels[known]))


def _corners(shape: Shape) -> list[float]:
    return [getattr(shape, kind) for kind in POINTS]


def _is_ordered(shape: Shape) -> bool:
    """A side that is missing may have no width."""
    water, crest, land = np.diff(_corners(shape))
    return bool(crest >= 0 and land > 0 and (water >= 0 if shape.water_side_missing else water > 0))


def _fault(section: Section, offsets: dict[str, float]) -> str:
    if (found := section.shape) is None:
        return "no_points"
    sides = {kind.partition("_")[0] for kind in offsets}
    if any(getattr(found, f"{side}_side_missing") for side in sides):
        return "slope_unseen"
    shape = replace(found, **offsets)  # type: ignore[arg-type]
    if not _is_ordered(shape):
        return "out_of_order"
    body = (section.offsets >= shape.water_toe) & (section.offsets <= shape.land_toe)
    if np.isnan(section.levels[body]).any() or any(
        _is_cut_short(section, found, shape, side) for side in sides
    ):
        return "beyond_section"
    level = dict(zip(POINTS, _levels(section, _corners(shape))))
    drop = max(LOWEST_SHOULDER, LOWEST_SHOULDER_SHARE * (found.crest_level - level["land_toe"]))
    if any(level[kind] < found.crest_level - drop for kind in POINTS[1:3] if kind in offsets):
        return "shoulder_too_low"
    least = {"water": LEAST_WATER_FALL, "land": LEAST_HEIGHT}
    is_flat = any(level[f"{s}_shoulder"] - level[f"{s}_toe"] < least[s] / 2 for s in sides)
    return "toe_too_high" if is_flat else ""


def _is_cut_short(section: Section, found: Shape, shape: Shape, side: str) -> bool:
    """Whether a toe lies beyond the data, or its slips would reach past what was cut for them."""
    sign, known = OUTWARD[side], np.isfinite(section.levels)
    ground = np.column_stack([section.offsets, section.levels])[known]
    end = (sign * ground[:, 0]).max()
    old, new = (getattr(each, f"{side}_toe") for each in (found, shape))

    def fits(toe: float) -> bool:
        return bool(sign * toe + reach_beyond(ground, toe, side, found.crest_level).distance <= end)

    return bool(sign * new > end or (fits(old) and not fits(new)))


def _moved(section: Section, found: Shape, offsets: dict[str, float]) -> Shape:
    """The crest level follows the shoulders down, but never up."""
    shape = replace(found, **offsets)  # type: ignore[arg-type]
    toe, crest, ditch = shape.land_toe, found.crest_level, found.ditch
    if offsets.keys() & set(POINTS[1:3]):
        top = _levels(section, np.linspace(shape.water_shoulder, shape.land_shoulder, 41))
        crest = float(min(crest, top.max(), np.median(top) + CAMBER))
    slopes = np.reshape(_corners(shape), (2, 2))
    berms = (b for b in found.berms if any(low < b[0] and b[1] < high for low, high in slopes))
    if ditch is not None:
        ditch = (max(ditch[0], toe), max(ditch[1], toe), ditch[2]) if ditch[2] > toe else None
    return replace(shape, crest_level=crest, berms=tuple(berms), ditch=ditch)


def moved_points(section: Section) -> list[str]:
    """The points that lie where a correction put them. A measure may have rebuilt the others."""
    moves = (c for c in section.corrections if c.kind in POINTS and not c.fault)
    return [c.kind for c in moves if getattr(section.shape, c.kind, None) == c.offset]


def as_found(section: Section) -> Section | None:
    """The section with those points put back, or None if there are none."""
    shape, found, kinds = section.shape, section.found_shape, moved_points(section)
    if shape is None or found is None or not kinds:
        return None
    back = replace(shape, **{kind: getattr(found, kind) for kind in kinds})
    if shape == _moved(section, found, {kind: getattr(shape, kind) for kind in kinds}):
        back = found
    return replace(section, shape=back, corrections=()) if _is_ordered(back) else None


def is_mended(section: Section, failure: Check) -> bool:
    """Whether the corrections account for a check that fails with the points as they were found.

    They can if each lies on a break of slope, and the failure is of a dimension, or is a slip that
    stays well clear of the corrected levee, such as one in the river's bank.
    """
    shape, circle = section.shape, failure.circle
    if shape is None or not all(_is_on_break(section, shape, k) for k in moved_points(section)):
        return False
    ends = [x for x, _ in failure.surface or ()]
    if circle is not None and circle.x_entry is not None and circle.x_exit is not None:
        ends = [circle.x_entry, circle.x_exit]
    if not ends:
        return failure.name in DIMENSIONS
    height = shape.crest_level - _levels(section, (shape.water_toe, shape.land_toe)).min()
    clear = max(shape.water_toe - max(ends), min(ends) - shape.land_toe)
    return bool(clear > max(EXIT_HEIGHTS * height, LEAST_REACH))


def _is_on_break(section: Section, shape: Shape, kind: str) -> bool:
    side, _, point = kind.partition("_")
    at, sign = getattr(shape, kind), OUTWARD[side]
    inside, here, outside = _levels(section, at + sign * BREAK_RUN * np.array([-1, 0, 1]))
    if point == "shoulder":
        is_level = inside - here <= LEAST_GRADIENT * BREAK_RUN
        return bool(is_level and here >= shape.crest_level - LOWEST_SHOULDER)
    # A ditch right beside a toe counts only down to the level of its far side.
    outside = _levels(section, at + sign * np.arange(BREAK_RUN, WIDEST_DITCH, 0.5)).max()
    return bool(inside - here >= max(LEAST_GRADIENT * BREAK_RUN, 2 * (here - outside)))


def unused_corrections(sections: Iterable[Section], layer: str) -> list[str]:
    """A message for each correction that was not used, at the first station that it reached."""
    text = tr("“{layer}”, feature {id} is not used on line {line} at {chainage:,.0f} m: {fault}.")
    messages: dict[tuple, str] = {}
    for section in sections:
        place = {"layer": layer, "line": section.line_id, "chainage": section.chainage}
        for each in (each for each in section.corrections if each.fault):
            message = text.format(id=each.id, fault=term(each.fault), **place)
            messages.setdefault((each.id, each.fault), message)
    return list(messages.values())
