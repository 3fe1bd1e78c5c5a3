"""How boreholes look on the map."""

from __future__ import annotations

from xml.etree.ElementTree import Element  # it only writes  # nosec B405

from ..ground.log_tables import BOREHOLES
from ..i18n import tr
from ..schema import Table
from . import qml
from .result_styles import INK, WHITE, Style

#: Holes are named at 1:15,000 or closer.
NAME_SCALE = 15_000


def hole_marker() -> list[Element]:
    """The ringed dot of a site plan."""
    return [qml.marker("circle", WHITE, INK, 2.8), qml.marker("circle", INK, INK, 1.1)]


def log_styles(table: Table) -> list[Style]:
    """For one of ``LOG_TABLES``."""
    parts = [
        qml.aliases({column.name: column.heading for column in table.columns}),
        qml.text_element("previewExpression", '"borehole"'),
    ]
    if table is BOREHOLES:
        rule = qml.Rule(tr("Borehole"), "", hole_marker())
        parts += [qml.renderer("marker", [rule]), qml.labelling('"borehole"', "0", NAME_SCALE)]
    return [Style(tr(table.label), qml.document(parts))]
