"""The measures, as changes to a Section."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.improvement import earthworks
from ...engine.levee import Levee
from ..checks.built_works.sealed_face import drain_behind_cement
from ..checks.built_works.soil_bags import STANDARD_BAGS
from ..checks.geotextile import BLOCK_DETAILS, SHEET_INPUTS
from ..checks.water.solution import WELL_INPUTS
from ..parameters.settings import Settings
from ..schema import Row
from ..section import Section
from ..standards import station_of
from .block_sizing import size_blocks
from .catalogue import MEASURES as MEASURES
from .catalogue import TERMS as TERMS
from .catalogue import Measure as Measure

#: The sizes of each measure that is used, in the order of its ``Measure.sizes``.
Design = Mapping[str, tuple[float, ...]]

SIDES = ("water", "land")

#: The fabric form of Facing's example, 100 mm thick: kPa and kN/m.
FABRIC_FORM = {"facing": "fabric_form", "facing_weight": 2.1, "facing_strength": 179.0}

#: Coast 4.3.1's standard details, on which its tests under overflow rest.
ARMOUR = {
    **{name: value for name, (value, _) in BLOCK_DETAILS.items()},
    "cover": "geotextile_blocks",
    "armour_tied": "yes",
}

#: A pond's cover of soil bags, which is built to be overflowed. The tails are of a light geogrid.
SOIL_BAGS = {**STANDARD_BAGS, "geotextile_strength": 30.0}

#: Of the drain into which relief wells overflow, in m.
DEEPEST_DRAIN = 1.5

#: Measures whose sizes are settings as they stand.
_AS_SETTINGS = {
    "toe_drain": ("drain_length",),
    "cutoff": ("cutoff_depth",),
    "riverside_blanket": ("riverside_blanket_length",),
}
#: A design has at most one of each set.
_RIVALS = (
    {"overflow_blocks", "overflow_apron", "armour", "soil_bags"},
    {"rubble_berm", "block_berm"},
)
#: The kinds of measure that have one size on both slopes.
_TWINS = ("geotextile", "treated", "anchored", "densified")
DENSIFIED = ("densified_depth", "densified_width", "densified_spt_n")
_TREATED_TOE = ("treated_toe_depth", "treated_toe_width", "treated_strength")


def improved_section(section: Section, site_row: Row) -> Section | None:
    """The section with the work of a row of ``sites`` or ``measures``, or None if it has none."""
    if not site_row.get("design"):
        return None
    stored = json.loads(site_row["design"])
    design = {name: tuple(stored[name][size] for size in MEASURES[name].sizes) for name in stored}
    return built(section, design)


def built(section: Section, design: Design) -> Section:
    """The section with a design on it. A measure that does not apply to it changes nothing."""
    station = station_of(section)
    if station is None:
        return section
    if section.settings["structure"] == "wall":
        return _with(section, _wall_settings(section, station.levee, design))
    shaped = _reshaped(station.levee, design, station.level)
    if shaped is not station.levee:
        section = replace(_with_ground(section, shaped), existing=section.existing or station.levee)
    if "raise_crest" in design and shaped is not station.levee:
        # The new crest runs through the whole segment, and so fills any dip in it.
        flags = tuple(flag for flag in section.flags if flag != "low_between")
        section = replace(section, lowest_crest=None, flags=flags)
    for name in MEASURES:
        if name in design:
            section = _with(section, _settings(section, name, design[name]))
    return section


def clashes(name: str, design: Design) -> bool:
    """Sheets and treated soil share their slopes, so they cannot have a different one each."""
    if any(name in rivals and (rivals - {name}) & design.keys() for rivals in _RIVALS):
        return True
    kind, _, side = name.partition("_")
    other = {"geotextile": "treated", "treated": "geotextile"}.get(kind)
    return any(f"{other}_{each}" in design for each in SIDES if each != side)


def sharing(name: str, design: Design) -> list[str]:
    """A measure, and its twin on the other slope if the design has it: they have one size."""
    kind = name.partition("_")[0]
    twins = [f"{kind}_{side}" for side in SIDES if kind in _TWINS]
    return [*(twin for twin in twins if twin in design and twin != name), name]


def reinforced_sides(settings: Settings) -> tuple[str, ...]:
    """The slopes that have sheets or treated soil."""
    if settings.missing(*SHEET_INPUTS) and settings["treated_strength"] is None:
        return ()
    armoured = settings["cover"] in ("geotextile_blocks", "concrete")
    return _sides(settings["geotextile_side"] or ("both" if armoured else "land"))


def faced_sides(settings: Settings) -> tuple[str, ...]:
    return () if settings["facing"] == "none" else _sides(settings["facing_side"])


def densified_sides(settings: Settings) -> tuple[str, ...]:
    return () if settings.missing(*DENSIFIED) else _sides(settings["densified_side"])


def _sides(choice: str) -> tuple[str, ...]:
    return SIDES if choice == "both" else (choice,)


def _joined(sides: tuple[str, ...], side: str) -> str:
    return side if set(sides) <= {side} else "both"


def _with(section: Section, values: Mapping[str, Any]) -> Section:
    settings = section.settings.with_valid(values, "zone")
    return replace(section, settings=settings) if values else section


def _reshaped(levee: Levee, design: Design, level: float) -> Levee:
    """A slope that the profile does not show to its toe cannot be built on."""
    known = {"land": not levee.shape.land_side_missing, "water": not levee.shape.water_side_missing}
    if known["land"] and "raise_crest" in design:
        levee = earthworks.raised(levee, level + design["raise_crest"][0])
    if known["land"] and "widen_crest" in design:
        levee = earthworks.widened(levee, *design["widen_crest"])
    for side in SIDES:
        if known[side] and f"flatten_{side}" in design:
            levee = earthworks.flattened(levee, side, *design[f"flatten_{side}"])
        if known[side] and f"{side}_berm" in design:
            levee = earthworks.with_berm(levee, side, *design[f"{side}_berm"])
        if known[side] and side == "land" and "seepage_berm" in design:
            levee = earthworks.with_berm(levee, side, *design["seepage_berm"])
        if known[side] and f"{side}_bank_berm" in design:
            levee = earthworks.with_bank_berm(levee, side, *design[f"{side}_bank_berm"])
    return levee


def _with_ground(section: Section, after: Levee) -> Section:
    """What was assumed of a missing water side stays an assumption, and is not made a profile."""
    ground, shape = after.ground, after.shape
    if shape.water_side_missing and section.shape is not None:
        start = section.offsets[np.isfinite(section.levels)][0]
        ground = after.between(start, ground[-1, 0])
        shape = replace(shape, water_toe=section.shape.water_toe)
    return replace(section, offsets=ground[:, 0], levels=ground[:, 1], shape=shape)


def _settings(section: Section, name: str, sizes: tuple[float, ...]) -> dict[str, Any]:
    """Both slopes share one layout of sheets and one facing, so the larger of two is taken."""
    settings, (kind, _, side) = section.settings, name.partition("_")

    def at_least(values: Mapping[str, Any]) -> dict[str, Any]:
        return {key: max(value, settings[key] or 0.0) for key, value in values.items()}

    if name in _AS_SETTINGS:
        return at_least(dict(zip(_AS_SETTINGS[name], sizes)))
    if name == "relief_wells" and (station := station_of(section)):
        return {**dict(zip(WELL_INPUTS, sizes[::-1])), "relief_well_outlet": _fall(station.levee)}
    if kind == "densified":
        sides = _joined(densified_sides(settings), side)
        return {**at_least(dict(zip(DENSIFIED, sizes))), "densified_side": sides}
    if name == "soil_bags":
        bags = at_least({**SOIL_BAGS, "geotextile_length": sizes[0]})
        bags["geotextile_spacing"] = SOIL_BAGS["geotextile_spacing"]
        sides = _joined(reinforced_sides(settings), "land")
        linked = dict.fromkeys(("armour_tied", "overflow_tolerant"), "yes")
        return {**bags, **linked, "cover": name, "geotextile_side": sides}
    if kind in ("geotextile", "armour"):
        length, spacing, strength = sizes
        sheets = {
            **at_least({"geotextile_length": length, "geotextile_strength": strength}),
            "geotextile_spacing": min(spacing, settings["geotextile_spacing"] or spacing),
        }
        if kind == "armour":
            toe = at_least({key: ARMOUR[key] for key in _TREATED_TOE})
            return {**ARMOUR, **toe, **sheets, "geotextile_side": "both"}
        return {**sheets, "geotextile_side": _joined(reinforced_sides(settings), side)}
    if kind == "treated":
        block = at_least(dict(zip(_TREATED_TOE, (*sizes, ARMOUR["treated_strength"]))))
        block.update(at_least({"treated_width": sizes[1] / 2}))  # half of it is under the slope
        if side == "land" and (station := station_of(section)):
            drain = drain_behind_cement(station)
            block.update(at_least({"drain_length": drain}) if drain else {})
        return {**block, "geotextile_side": _joined(reinforced_sides(settings), side)}
    if kind == "anchored":
        anchors = at_least(dict(zip(("anchor_upper_length", "anchor_lower_length"), sizes)))
        return {**FABRIC_FORM, **anchors, "facing_side": _joined(faced_sides(settings), side)}
    if kind == "overflow" and (station := station_of(section)):
        if (
            settings["cover"] in ("concrete", "geotextile_blocks")
            and settings["armour_tied"] != "no"
        ):
            return {}
        return size_blocks(station, sizes[0], name == "overflow_apron") or {}
    return {}


def _fall(levee: Levee) -> float:
    """How far below the land toe a drain can lie, and still run out onto the lowest ground."""
    lowest = levee.ground[levee.ground[:, 0] >= levee.shape.land_toe, 1].min(initial=np.inf)
    return float(np.clip(np.floor(20 * (levee.land_toe_level - lowest)) / 20, 0, DEEPEST_DRAIN))


def _wall_settings(section: Section, wall: Levee, design: Design) -> dict[str, Any]:
    settings, values = section.settings, dict[str, Any]()
    if "raise_crest" in design and section.design_level is not None:
        crest = section.design_level + design["raise_crest"][0]
        if crest > wall.crest_level:
            values["wall_height"] = crest - wall.water_toe_level
            if settings["wall_crest_level"] is not None:
                values["wall_crest_level"] = crest
                if settings["wall_height"] is None:  # or a base taken from the DEM would look given
                    del values["wall_height"]
    if "widen_crest" in design:
        values["wall_width"] = max(design["widen_crest"][0], settings["wall_width"])
    for measure, material in (("rubble_berm", "rubble"), ("block_berm", "blocks")):
        for name, size in zip(("rubble_height", "rubble_width"), design.get(measure, ())):
            values.update({name: max(size, settings[name] or 0.0), "berm_material": material})
    return values
