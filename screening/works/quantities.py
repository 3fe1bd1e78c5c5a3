"""What a design takes at one station, a metre of levee, from the section before and after it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...engine.improvement.earthworks import added_fill
from ...engine.improvement.ground_works import BLANKET_THICKNESS
from ...engine.improvement.sheet_layout import face_levels, sheet_lines
from ...engine.levee import Levee
from ..checks.geotextile import SHEET_INPUTS
from ..checks.water.solution import WELL_INPUTS
from ..i18n import mark
from ..parameters.settings import Settings
from ..section import Section
from ..standards import levee_of
from .measures import DENSIFIED, SIDES, densified_sides, faced_sides, reinforced_sides

TERMS = {
    "ditch_filled": mark("The ditch is filled in, and needs another place"),
    "into_the_water": mark("The work narrows the river or pond"),
    "beyond_profile": mark("The work runs past the profile, where the ground is taken as level"),
    "existing_works": mark("Existing cover, drain or sheets must be rebuilt, and are not counted"),
}

#: Of a toe drain, in m.
DRAIN_THICKNESS = 0.5

#: Works at a toe still serve it if it moves no more than this, in m.
MOVED = 1.0

_AT_TOES = {"water": ("cutoff_depth", "riverside_blanket_length"), "land": WELL_INPUTS}
_ANCHORS = ("anchor_upper_length", "anchor_lower_length")
_TREATED = ("treated_toe_width", "treated_toe_depth", "treated_strength")


@dataclass(frozen=True)
class Work:
    """``amounts`` are by item, in their units a metre.

    The levee stood between the offsets ``old``, and with the work it stands between ``new``.
    """

    amounts: dict[str, float]
    old: tuple[float, float]
    new: tuple[float, float]
    cautions: tuple[str, ...] = ()


def work_at(before: Section, after: Section) -> Work:
    old, new = levee_of(before), levee_of(after)
    if old is None or new is None:
        return Work({}, (0.0, 0.0), (0.0, 0.0))
    toes = old.shape.water_toe, old.shape.land_toe
    amounts: Counter[str] = Counter()
    extent, cautions = toes, []
    if before.settings["structure"] == "wall":
        concrete = _concrete(new) - _concrete(old)
        berm = "concrete" if after.settings["berm_material"] == "blocks" else "rubble"
        amounts.update({"concrete": concrete})
        amounts.update({berm: _rubble(new) - _rubble(old)})
        extent = new.shape.water_toe, new.shape.land_toe
    else:
        if after.levels is not before.levels and after.shape is not None:
            # Not ``new``, which is simplified again and so differs from ``old`` everywhere.
            placed = Levee(np.column_stack([after.offsets, after.levels]), after.shape)
            known = Levee(old.between(after.offsets[0], old.ground[-1, 0]), old.shape)
            area, *ends = added_fill(known, placed)
            amounts.update({"fill": area})
            extent = ends[0], ends[1]
            cautions = list(_cautions(before, old, new, extent))
        settings = _left_standing(before.settings, old, new), after.settings
        for item, amount in (*_materials(*settings, new), *_in_the_ground(*settings)):
            amounts.update({item: amount})
        beyond = _beyond_toes(*settings)
        extent = (
            min(extent[0], new.shape.water_toe - beyond["water"]) if beyond["water"] else extent[0],
            max(extent[1], new.shape.land_toe + beyond["land"]) if beyond["land"] else extent[1],
        )
    amounts.update({"land": toes[0] - extent[0] + extent[1] - toes[1]})
    used = {item: float(amount) for item, amount in amounts.items() if amount > 1e-6}
    return Work(used, toes, extent, tuple(cautions))


def _concrete(wall: Levee) -> float:
    return (wall.crest_level - wall.water_toe_level) * wall.crest_width


def _rubble(wall: Levee) -> float:
    ground = wall.between(wall.shape.land_shoulder, wall.shape.land_toe)[1:]
    heights = ground[:, 1] - wall.water_toe_level
    return float(np.sum((heights[1:] + heights[:-1]) / 2 * np.diff(ground[:, 0])))


def _cautions(
    before: Section, old: Levee, new: Levee, extent: tuple[float, float]
) -> Iterator[str]:
    settings = before.settings
    if old.shape.ditch is not None and new.shape.ditch is None:
        yield "ditch_filled"
    if extent[0] < old.shape.water_toe:
        yield "into_the_water"
    if extent[0] < old.ground[0, 0] or extent[1] > old.ground[-1, 0]:
        yield "beyond_profile"
    covered = settings["cover"] not in ("bare", "grass") or settings["pavement_thickness"]
    if covered or settings["drain_length"] or reinforced_sides(settings) or faced_sides(settings):
        yield "existing_works"


def _left_standing(settings: Settings, old: Levee, new: Levee) -> Settings:
    """The works that a design can keep. Those at a toe that it moves must be built again."""
    moved = [
        s
        for s in SIDES
        if abs(getattr(new.shape, f"{s}_toe") - getattr(old.shape, f"{s}_toe")) > MOVED
    ]
    lost = [name for side in moved for name in _AT_TOES[side]]
    kept = [side for side in densified_sides(settings) if side not in moved]
    given = {
        n: value
        for n, value in settings.given.items()
        if n not in lost and (kept or n not in DENSIFIED)
    }
    if len(kept) == 1:
        given["densified_side"] = (kept[0], "zone")
    return Settings(given)


def _changed(before: Settings, after: Settings, *names: str) -> bool:
    return any(before[name] != after[name] for name in names)


def _new_sides(before: Settings, after: Settings, names: tuple[str, ...]) -> list[str]:
    """The slopes on which these settings of sheets or treated soil mean new work."""
    if after.missing(*names):
        return []
    kept = () if _changed(before, after, *names) else reinforced_sides(before)
    return [side for side in reinforced_sides(after) if side not in kept]


def _newly_faced(before: Settings, after: Settings) -> list[str]:
    kept = () if _changed(before, after, "facing", *_ANCHORS) else faced_sides(before)
    return [side for side in faced_sides(after) if side not in kept]


def _has_new_blocks(before: Settings, after: Settings) -> bool:
    names = ("cover", "block_mass", "toe_block_width", "toe_block_height", "filter_strength")
    return after["cover"] == "blocks" and _changed(before, after, *names)


def _has_new_bags(before: Settings, after: Settings) -> bool:
    return after["cover"] == "soil_bags" and _changed(before, after, "cover", "armour_tied")


def _newly_densified(before: Settings, after: Settings) -> list[str]:
    kept = () if _changed(before, after, *DENSIFIED) else densified_sides(before)
    return [side for side in densified_sides(after) if side not in kept]


def _slope_length(levee: Levee, side: str) -> float:
    ends = sorted(getattr(levee.shape, f"{side}_{part}") for part in ("toe", "shoulder"))
    return float(np.hypot(*np.diff(levee.between(*ends), axis=0).T).sum())


def _materials(before: Settings, after: Settings, levee: Levee) -> Iterator[tuple[str, float]]:
    run = levee.shape.land_toe - levee.shape.land_shoulder
    drain = min(after["drain_length"], run) - min(before["drain_length"], run)
    yield "drain", DRAIN_THICKNESS * drain

    layout, rebuilt = (after["geotextile_spacing"], after["geotextile_length"]), 0.0
    for side in _new_sides(before, after, SHEET_INPUTS):
        length = sum(right - left for _, left, right in sheet_lines(levee, side, *layout))
        rebuilt += length * layout[0]
        yield "geotextile", length
    if rebuilt:
        body = levee.between(levee.shape.water_toe, levee.shape.land_toe)
        heights = body[:, 1] - min(levee.land_toe_level, levee.water_toe_level)
        whole = float(np.sum((heights[1:] + heights[:-1]) / 2 * np.diff(body[:, 0])))
        yield "rebuilding", min(rebuilt, whole)

    for side in _new_sides(before, after, ("treated_width",)):
        toe, crest = face_levels(levee, side)
        yield "treated_soil", after["treated_width"] * (crest - toe)
    for _ in _new_sides(before, after, _TREATED):
        yield "treated_soil", after["treated_toe_width"] * after["treated_toe_depth"]
    for side in _newly_faced(before, after):
        yield "facing", _slope_length(levee, side) + sum(after[name] or 0.0 for name in _ANCHORS)
    if _has_new_blocks(before, after):
        yield "blocks", _slope_length(levee, "land") + (after["toe_apron_width"] or 0.0)
        yield "concrete", (after["toe_block_width"] or 0.0) * (after["toe_block_height"] or 0.0)
    if _has_new_bags(before, after):
        yield "soil_bags", _slope_length(levee, "land") + levee.crest_width
        yield "gabions", after["toe_apron_width"]
    if _changed(before, after, "pavement_thickness", "pavement_base_thickness"):
        yield "pavement", levee.crest_width
    details = ("cover", "armour_thickness", "crest_slab_thickness", "joint_spacing", "armour_tied")
    if after["cover"] == "geotextile_blocks" and _changed(before, after, *details):
        slab = after["crest_slab_thickness"]
        yield "armour", sum(_slope_length(levee, side) for side in SIDES)
        yield "concrete", slab * levee.crest_width
        yield "treated_soil", (after["treated_crest_depth"] - slab) * levee.crest_width


def _in_the_ground(before: Settings, after: Settings) -> Iterator[tuple[str, float]]:
    """A deeper cut-off is a new one, but a blanket can be carried on."""
    if _changed(before, after, "cutoff_depth"):
        yield "cutoff", after["cutoff_depth"]
    longer = after["riverside_blanket_length"] - before["riverside_blanket_length"]
    yield "blanket", BLANKET_THICKNESS * longer
    if _changed(before, after, *WELL_INPUTS):
        yield "wells", after["relief_well_depth"] / after["relief_well_spacing"]
    for _ in _newly_densified(before, after):
        yield "densified", after["densified_width"] * after["densified_depth"]


def _beyond_toes(before: Settings, after: Settings) -> dict[str, float]:
    """How far anchorages, toe protection and improved ground reach out from each toe, in m."""
    reach = dict.fromkeys(SIDES, 0.0)
    for side in _newly_faced(before, after):
        reach[side] = after["anchor_lower_length"] or 0.0
    for side in _new_sides(before, after, _TREATED):
        face = after["treated_width"]
        behind = face + (after["armour_thickness"] or 0.0) if face else 0.0
        reach[side] = max(reach[side], after["treated_toe_width"] - behind)
    for side in _newly_densified(before, after):
        reach[side] = max(reach[side], after["densified_width"] / 2)
    if _has_new_blocks(before, after) or _has_new_bags(before, after):
        toe = (after[name] or 0.0 for name in ("toe_block_width", "toe_apron_width"))
        reach["land"] = max(reach["land"], *toe)
    return reach
