"""The parameter table, which drives the dialogs, flags, validation and reference page."""

from __future__ import annotations

from ..i18n import mark
from . import (
    anchors,
    coast,
    facing,
    general,
    geotextile,
    lines,
    liquefaction,
    overflow,
    pond,
    river,
    seepage,
    soils,
    wall,
)
from .parameter import Parameter

GROUPS: dict[str, tuple[Parameter, ...]] = {
    mark("Job, loads and slip analysis"): general.PARAMETERS,
    mark("Lines and terrain"): lines.PARAMETERS,
    mark("River levees"): river.PARAMETERS,
    mark("Soils"): soils.PARAMETERS,
    mark("Seepage and uplift"): seepage.PARAMETERS,
    mark("Liquefaction"): liquefaction.PARAMETERS,
    mark("Overflow"): overflow.PARAMETERS,
    mark("Facings"): facing.PARAMETERS + anchors.PARAMETERS,
    mark("Tsunami"): coast.PARAMETERS,
    mark("Geotextile and treated soil"): geotextile.PARAMETERS,
    mark("Upright walls"): wall.PARAMETERS,
    mark("Ponds"): pond.PARAMETERS,
}

PARAMETERS: dict[str, Parameter] = {p.name: p for group in GROUPS.values() for p in group}
STANDARDS = tuple(PARAMETERS["standard"].choices)
