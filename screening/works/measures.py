"""The measures, as changes to a Section."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...engine.improvement import earthworks
from ...engine.levee import Levee
from ..checks.geotextile import BLOCK_DETAILS, SHEET_INPUTS
from ..i18n import mark
from ..parameters.settings import Settings
from ..schema import Row
from ..section import Section
from ..standards import station_of
from .block_sizing import size_blocks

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


@dataclass(frozen=True)
class Measure:
    """``mends`` are the groups of problems that it can touch, and ``text`` gives its ``sizes``."""

    label: str
    text: str
    sizes: tuple[str, ...]
    mends: tuple[str, ...]
    is_earthwork: bool = False


_SHEETS = ("length", "spacing", "strength")
_TREATED_TOE = ("treated_toe_depth", "treated_toe_width", "treated_strength")

#: In the order in which they are built.
# fmt: off
MEASURES = {
    "raise_crest": Measure(
        mark("Raise the crest"), mark("Crest raised to {freeboard:g} m above the design level"),
        ("freeboard",), ("crest", "settled_crest"), True),
    "widen_crest": Measure(
        mark("Widen the crest"), mark("Crest widened to {width:g} m"),
        ("width",), ("crest_width", "body"), True),
    "flatten_land": Measure(
        mark("Flatten the land slope"), mark("Land slope flattened to 1:{slope:g}"),
        ("slope",),
        ("steep_land", "body", "seepage", "sloughing_land", "slip_land", "settled_crest",
         "facing_land"), True),
    "flatten_water": Measure(
        mark("Flatten the water slope"), mark("Water slope flattened to 1:{slope:g}"),
        ("slope",),
        ("steep_water", "body", "sloughing_water", "slip_water", "settled_crest", "facing_water"),
        True),
    "land_berm": Measure(
        mark("Land berm"), mark("Land berm {height:g} m high and {width:g} m wide"),
        ("height", "width"), ("body", "seepage", "slip_land", "sloughing_land"), True),
    "water_berm": Measure(
        mark("Water-side berm"), mark("Water-side berm {height:g} m high and {width:g} m wide"),
        ("height", "width"), ("slip_water", "sloughing_water"), True),
    "land_bank_berm": Measure(
        mark("Berm against the bank behind the levee"),
        mark("Berm {height:g} m high and {width:g} m wide against the bank behind the levee"),
        ("height", "width"), ("slip_land",), True),
    "water_bank_berm": Measure(
        mark("Berm against the river bank"),
        mark("Berm {height:g} m high and {width:g} m wide against the river bank"),
        ("height", "width"), ("slip_water",), True),
    "toe_drain": Measure(
        mark("Toe drain"), mark("Toe drain {length:g} m long"),
        ("length",), ("seepage", "sloughing_land", "slip_land")),
    "armour": Measure(
        mark("Geotextile-block armour"),
        mark("Geotextile-block armour, with sheets of {strength:g} kN/m, {length:g} m long, "
             "every {spacing:g} m"),
        _SHEETS, ("cover", "armour")),
    "geotextile_land": Measure(
        mark("Geotextile, land slope"),
        mark("Land slope sheets of {strength:g} kN/m, {length:g} m long, every {spacing:g} m"),
        _SHEETS, ("slip_land", "sloughing_land")),
    "geotextile_water": Measure(
        mark("Geotextile, water slope"),
        mark("Water slope sheets of {strength:g} kN/m, {length:g} m long, every {spacing:g} m"),
        _SHEETS, ("slip_water", "sloughing_water")),
    "treated_land": Measure(
        mark("Ground treatment, land toe"),
        mark("Land toe and face cement-treated, {depth:g} m deep and {width:g} m wide"),
        ("depth", "width"), ("slip_land", "sloughing_land")),
    "treated_water": Measure(
        mark("Ground treatment, water toe"),
        mark("Water toe and face cement-treated, {depth:g} m deep and {width:g} m wide"),
        ("depth", "width"), ("slip_water", "sloughing_water")),
    "anchored_land": Measure(
        mark("Anchored facing, land slope"),
        mark("Land slope facing anchored {upper:g} m at the crest and {lower:g} m at the toe"),
        ("upper", "lower"), ("slip_land", "facing_land")),
    "anchored_water": Measure(
        mark("Anchored facing, water slope"),
        mark("Water slope facing anchored {upper:g} m at the crest and {lower:g} m at the toe"),
        ("upper", "lower"), ("slip_water", "facing_water")),
    "overflow_blocks": Measure(
        mark("Overflow blocks with toe protection"),
        mark("Blocks, filter sheet, toe block and pavement for {depth:g} m of overflow"),
        ("depth",), ("cover",)),
    "rubble_berm": Measure(
        mark("Rubble berm"), mark("Rubble berm {height:g} m high and {width:g} m wide"),
        ("height", "width"), ("body",)),
}
# fmt: on

TERMS = {name: measure.label for name, measure in MEASURES.items()}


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
        section = _with_ground(section, shaped)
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
    kind, _, side = name.partition("_")
    other = {"geotextile": "treated", "treated": "geotextile"}.get(kind)
    return any(f"{other}_{each}" in design for each in SIDES if each != side)


def sharing(name: str, design: Design) -> list[str]:
    """A measure, and its twin on the other slope if the design has it: they have one size."""
    kind = name.partition("_")[0]
    twins = [f"{kind}_{side}" for side in SIDES if kind in ("geotextile", "treated", "anchored")]
    return [*(twin for twin in twins if twin in design and twin != name), name]


def reinforced_sides(settings: Settings) -> tuple[str, ...]:
    """The slopes that have sheets or treated soil."""
    if settings.missing(*SHEET_INPUTS) and settings["treated_strength"] is None:
        return ()
    armoured = settings["cover"] in ("geotextile_blocks", "concrete")
    return _sides(settings["geotextile_side"] or ("both" if armoured else "land"))


def faced_sides(settings: Settings) -> tuple[str, ...]:
    return () if settings["facing"] == "none" else _sides(settings["facing_side"])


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

    if name == "toe_drain":
        return at_least({"drain_length": sizes[0]})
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
        return {**block, "geotextile_side": _joined(reinforced_sides(settings), side)}
    if kind == "anchored":
        anchors = at_least(dict(zip(("anchor_upper_length", "anchor_lower_length"), sizes)))
        return {**FABRIC_FORM, **anchors, "facing_side": _joined(faced_sides(settings), side)}
    if name == "overflow_blocks" and (station := station_of(section)):
        if (
            settings["cover"] in ("concrete", "geotextile_blocks")
            and settings["armour_tied"] != "no"
        ):
            return {}
        return size_blocks(station, sizes[0]) or {}
    return {}


def _wall_settings(section: Section, wall: Levee, design: Design) -> dict[str, Any]:
    settings, values = section.settings, {}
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
    for name, size in zip(("rubble_height", "rubble_width"), design.get("rubble_berm", ())):
        values[name] = max(size, settings[name] or 0.0)
    return values
