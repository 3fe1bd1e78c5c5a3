"""The layers in which a GeoPackage holds borehole logs, and a log's rows in them."""

from __future__ import annotations

from dataclasses import replace

from ..i18n import mark
from ..schema import Column, Row, Table, code, real
from .boreholes import Borehole

_HOLE = Column("borehole", "TEXT", mark("Borehole"))

BOREHOLES = Table(
    "boreholes",
    mark("Boreholes"),
    (
        _HOLE,
        real("elevation", mark("Collar elevation"), "m"),
        real("depth", mark("Depth"), "m"),
        real("groundwater", mark("Groundwater below the collar"), "m"),
        real("angle", mark("Angle from the vertical"), "°"),
        code("doubts", mark("Doubts about the log")),
        Column("source", "TEXT", mark("Source file")),
    ),
    "POINT",
)
LAYERS = Table(
    "layers",
    mark("Logged layers"),
    (
        _HOLE,
        real("top", mark("Top depth"), "m"),
        real("bottom", mark("Bottom depth"), "m"),
        Column("soil", "TEXT", mark("Soil as logged")),
        Column("symbol", "TEXT", mark("Soil symbol")),
        Column("name", "TEXT", mark("Layer name")),
        real("spt_n", mark("SPT N")),
        real("cohesion", mark("Cohesion"), "kPa"),
        real("friction", mark("Friction angle"), "°"),
        real("unit_weight", mark("Unit weight"), "kN/m³"),
        real("saturated_weight", mark("Saturated weight"), "kN/m³"),
        real("strength_gain", mark("Strength gain"), "kPa/m"),
        real("excess_pore_ratio", mark("Excess pore-pressure ratio")),
        real("permeability", mark("Permeability"), "m/s"),
        real("fines", mark("Fines"), "%"),
        real("plasticity_index", mark("Plasticity index")),
        *(real(size, size.upper(), "mm") for size in ("d10", "d20", "d50", "d70")),
    ),
    index="borehole",
)
SPT = Table(
    "spt",
    mark("Penetration tests"),
    (_HOLE, real("depth", mark("Depth"), "m"), real("n", mark("SPT N"))),
    index="borehole",
)
LOG_TABLES = (BOREHOLES, LAYERS, SPT)

#: The layer of points in the result of a job that has boreholes.
USED_LOGS = replace(
    BOREHOLES,
    columns=(
        *(column for column in BOREHOLES.columns if column.name != "angle"),
        Column("stations", "INTEGER", mark("Stations assessed with it")),
        Column("station_id", "INTEGER", mark("Nearest of those stations")),
        Column("line_id", "TEXT", mark("Line")),
        real("chainage", mark("Chainage"), "m"),
        real("offset", mark("Offset towards the land"), "m"),
        real("collar", mark("Collar elevation used"), "m"),
        code("flags", mark("Flags")),
    ),
    index="line_id",
)


def hole_row(hole: Borehole) -> Row:
    """With its ``x`` and ``y`` in place of a geometry."""
    kept = ("x", "y", "elevation", "depth", "groundwater", "angle", "source")
    own = {name: getattr(hole, name) for name in kept}
    return {"borehole": hole.name, **own, "doubts": ",".join(hole.doubts)}


def log_rows(hole: Borehole) -> dict[str, list[Row]]:
    """By table."""
    key = {"borehole": hole.name}
    layers = [
        {**vars(layer), **key, "top": top, "soil": layer.name, "name": layer.label}
        for top, layer in zip(hole.tops, hole.layers)
    ]
    return {
        BOREHOLES.name: [hole_row(hole)],
        LAYERS.name: [{k: v for k, v in row.items() if v not in (None, "")} for row in layers],
        SPT.name: [{**key, **vars(test)} for test in hole.spts],
    }
