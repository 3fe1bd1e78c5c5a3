"""How boreholes look on the map."""

from __future__ import annotations

from dataclasses import replace
from xml.etree.ElementTree import Element  # it only writes  # nosec B405

from ..ground.log_tables import BOREHOLES
from ..i18n import mark, tr
from ..schema import Table
from . import qml
from .map_classes import GREY, ORANGE
from .result_styles import INK, WHITE, Style

#: Holes are named at 1:15,000 or closer.
NAME_SCALE = 15_000

#: Each class of a result's holes, with its filter and colour. The first is that of any hole.
HOLE_CLASSES = (
    (mark("Borehole"), """"stations" > 0 AND strpos("flags", 'collar_suspect') = 0""", INK),
    (
        mark("Borehole whose collar is in doubt"),
        """strpos("flags", 'collar_suspect') > 0""",
        ORANGE,
    ),
    (mark("Borehole that no station used"), "ELSE", GREY),
)


def hole_marker(colour: str) -> list[Element]:
    """The ringed dot of a site plan."""
    return [qml.marker("circle", WHITE, colour, 2.4), qml.marker("circle", colour, colour, 1.0)]


def log_styles(table: Table) -> list[Style]:
    """For one of ``LOG_TABLES``, or for ``USED_LOGS``."""
    parts = [
        qml.aliases({column.name: column.heading for column in table.columns}),
        qml.text_element("previewExpression", '"borehole"'),
    ]
    if table.geometry:
        rules = [qml.Rule(tr(text), where, hole_marker(ink)) for text, where, ink in HOLE_CLASSES]
        if table is BOREHOLES:
            rules = [replace(rules[0], where="")]
        parts += [qml.renderer("marker", rules), qml.labelling('"borehole"', "180", NAME_SCALE)]
    return [Style(tr(table.label), qml.document(parts))]
