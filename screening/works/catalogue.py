"""The table of measures: their words, their sizes, and the problems that each can touch."""

from __future__ import annotations

from dataclasses import dataclass

from ..i18n import mark


@dataclass(frozen=True)
class Measure:
    """``mends`` are the groups of problems that it can touch, and ``text`` gives its ``sizes``."""

    label: str
    text: str
    sizes: tuple[str, ...]
    mends: tuple[str, ...]
    is_earthwork: bool = False


_SHEETS = ("length", "spacing", "strength")
_DENSIFIED = ("depth", "width", "n")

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
    "seepage_berm": Measure(
        mark("Seepage berm"), mark("Seepage berm {height:g} m thick and {width:g} m wide"),
        ("height", "width"), ("seepage",), True),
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
    "cutoff": Measure(
        mark("Cut-off wall"), mark("Cut-off wall {depth:g} m deep at the water toe"),
        ("depth",), ("seepage",)),
    "riverside_blanket": Measure(
        mark("Riverside blanket"),
        mark("Clay blanket 1.5 m thick and {width:g} m wide on the foreshore"),
        ("width",), ("seepage",)),
    "relief_wells": Measure(
        mark("Relief wells"), mark("Relief wells {depth:g} m deep, every {spacing:g} m"),
        ("depth", "spacing"), ("seepage",)),
    "densified_land": Measure(
        mark("Densification, land toe"),
        mark("Land toe densified to N = {n:g}, {depth:g} m deep and {width:g} m wide"),
        _DENSIFIED, ("slip_land", "settled_crest")),
    "densified_water": Measure(
        mark("Densification, water toe"),
        mark("Water toe densified to N = {n:g}, {depth:g} m deep and {width:g} m wide"),
        _DENSIFIED, ("slip_water", "settled_crest")),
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
    "overflow_apron": Measure(
        mark("Overflow blocks with an apron"),
        mark("Blocks, filter sheet, 1.5 m apron and pavement for {depth:g} m of overflow"),
        ("depth",), ("cover",)),
    "soil_bags": Measure(
        mark("Overflow-tolerant soil bags"),
        mark("Linked soil bags on the crest and land slope, with {length:g} m tails and gabions"),
        ("length",), ("crest", "cover")),
    "block_berm": Measure(
        mark("Block berm"), mark("Berm of concrete blocks, {height:g} m high and {width:g} m wide"),
        ("height", "width"), ("body",)),
    "rubble_berm": Measure(
        mark("Rubble berm"), mark("Rubble berm {height:g} m high and {width:g} m wide"),
        ("height", "width"), ("body",)),
}
# fmt: on

TERMS = {name: measure.label for name, measure in MEASURES.items()}
