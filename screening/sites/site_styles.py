"""The styles of the layers that ranking adds."""

from __future__ import annotations

from xml.etree.ElementTree import Element, SubElement  # it only writes  # nosec B405

from ..i18n import mark, tr
from ..schema import Table
from ..styling import qml
from ..styling.map_classes import BLUE, DARK_RED, GREY, LIGHT_BLUE, ORANGE, RED
from ..styling.map_tips import map_tip, station_name
from ..styling.result_styles import INK, WHITE, Style
from ..vocabulary import all_terms, term
from .site_schema import FOOTPRINTS, LISTS, NEXT_BOREHOLES, RELIABILITY, SITE_TABLES, SITES

PURPLE, SAND = "#7b3294", "#ffe066"

#: Each entry's label, filter, colour and width in mm, the most urgent first.
# fmt: off
SITE_CLASSES = (
    (mark("Improve"), """"action" = 'improve'""", RED, 3.6),
    (mark("Investigate: the soils would decide"),
     """"action" = 'investigate' AND "reason" IS NULL""", ORANGE, 3.2),
    (mark("Investigate: data are missing"),
     """"action" = 'investigate' AND "reason" IS NOT NULL""", PURPLE, 2.2),
    (mark("Survey"), """"action" = 'survey'""", GREY, 2.2),
)
#: Each entry's label, least and greatest probability, and colour. Failures are never blue.
CHANCE_CLASSES = (
    (mark("Falls short: 90 % or more"), 0.9, 2.0, DARK_RED),
    (mark("50 to 90 %"), 0.5, 0.9, RED),
    (mark("20 to 50 %"), 0.2, 0.5, ORANGE),
    (mark("5 to 20 %"), 0.05, 0.2, SAND),
    (mark("1 to 5 %"), 0.01, 0.05, LIGHT_BLUE),
    (mark("Under 1 %"), 0.0, 0.01, BLUE),
)
# fmt: on

#: Proposed boreholes are numbered at 1:50,000 or closer.
_BORE_SCALE = 50_000

_TIP = (
    *("verdict", "action", "fails", "reason", "missing", "p_weak", "p_failure", "key_input"),
    *("description", "outcome", "remains", "cautions", "cost", "score"),
    *("depth", "settles", "replaces"),
)


def site_styles(layer_name: str) -> list[Style]:
    table, drawing = SITE_TABLES[layer_name], []
    if table is SITES:
        drawing = [qml.renderer("line", _site_rules()), _site_labels()]
    elif table is FOOTPRINTS:
        drawing = [qml.renderer("fill", [qml.Rule(tr(table.label), "", [_fill()])])]
    elif table is RELIABILITY:
        drawing = [qml.renderer("marker", _chance_rules())]
    elif table is NEXT_BOREHOLES:
        rule = qml.Rule(tr("Proposed borehole"), "", [qml.marker("triangle", SAND, INK, 3.6)])
        label = qml.filled(tr("Bore {order}"), order='"order"')
        drawing = [qml.renderer("marker", [rule]), qml.labelling(label, "0", _BORE_SCALE)]
    return [Style(tr(table.label), qml.document([*drawing, *_fields(table)]))]


def _fields(table: Table) -> list[Element]:
    names = ("cohesion", "friction")
    strengths = [f"{soil}_{name}" for soil in ("fill", "foundation") for name in names]
    labels = {code: term(code) for code in (*all_terms(), *strengths)}
    single = (c.name for c in table.columns if c.coded and c.name not in LISTS)
    parts = [
        qml.value_labels(dict.fromkeys(single, labels)),
        qml.aliases({column.name: column.heading for column in table.columns}),
    ]
    if "chainage" in table.names:
        parts.append(qml.text_element("previewExpression", station_name()))
        parts.append(qml.text_element("mapTip", map_tip(table, labels, _TIP)))
    return parts


def _site_rules() -> list[qml.Rule]:
    """An unassessed stretch inside a weak site is narrower, and lies on top of it."""
    return [
        qml.Rule(tr(label), where, [qml.line(INK, width + 0.4), qml.line(colour, width, level)])
        for level, (label, where, colour, width) in enumerate(SITE_CLASSES, 1)
    ]


def _site_labels() -> Element:
    """The rank and action, level and beside the middle of even the shortest site."""
    actions = ", ".join(
        f"{qml.literal(code)}, {qml.literal(term(code))}"
        for code in ("improve", "investigate", "survey")
    )
    element = Element("labeling", type="simple")
    settings = SubElement(element, "settings")
    label = f"""concat("rank", '  ', map_get(map({actions}), "action"))"""
    text = SubElement(settings, "text-style", fieldName=label, isExpression="1", fontWeight="75")
    text.attrib.update(fontSize="10", fontSizeUnit="Point", textColor="40,40,40,255")
    SubElement(text, "text-buffer", bufferDraw="1", bufferSize="0.9", bufferColor="255,255,255,255")
    place = SubElement(
        settings, "placement", placement="0", dist="4", distUnits="MM", priority="10"
    )
    place.attrib.update(geometryGeneratorEnabled="1", geometryGeneratorType="PointGeometry")
    place.set("geometryGenerator", "line_interpolate_point($geometry, length($geometry) / 2)")
    SubElement(settings, "rendering", drawLabels="1", obstacle="1")
    return element


def _chance_rules() -> list[qml.Rule]:
    def dot(colour: str, size: float, level: int) -> list[Element]:
        marker = qml.marker("circle", colour, INK if colour == SAND else WHITE, size)
        marker.set("pass", str(level))
        return [marker]

    rules = [
        qml.Rule(tr(label), f'"p_weak" >= {low} AND "p_weak" < {high}', dot(colour, 2.8, 9 - rank))
        for rank, (label, low, high, colour) in enumerate(CHANCE_CLASSES)
    ]
    return [*rules, qml.Rule(term("not_assessed"), "ELSE", dot(GREY, 2.2, 6))]


def _fill() -> Element:
    layer = Element("layer", {"class": "SimpleFill", "pass": "0", "enabled": "1", "locked": "0"})  # nosec B105
    options = SubElement(layer, "Option", type="Map")
    values = {"color": "255,224,102,170", "outline_color": "107,74,27,255", "outline_width": "0.25"}
    for name, value in values.items():
        SubElement(options, "Option", name=name, type="QString", value=value)
    return layer
