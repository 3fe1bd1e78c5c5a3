"""The layers that a comparison adds to a result, its kinds of change, and how they are drawn."""

from __future__ import annotations

from ..i18n import mark, tr
from ..schema import Column, Table, code, real
from ..vocabulary import all_terms, term
from . import qml
from .map_classes import BLUE, DARK_BLUE, GREY, HOLDS, HOLLOW_WIDTH, ORANGE, RED, MapClass
from .map_tips import map_tip
from .result_styles import INK, WHITE, Style

#: In the order of the legend. A change is named by what the levee has become.
KINDS = {
    "now_fails": MapClass(mark("Now fails"), RED, 3.3, "fail"),
    "now_unassessed": MapClass(mark("Now not assessed"), "#7b3294", 2.6, "not_assessed"),
    "now_holds": MapClass(mark("Now holds on assumed ground (hollow)"), BLUE, 2.6, HOLDS),
    "now_passes": MapClass(mark("Now passes"), DARK_BLUE, 2.6, "pass"),
    "still_fails": MapClass(mark("Still fails"), ORANGE, 1.5),
    "unchanged": MapClass(mark("Otherwise unchanged"), GREY, 1.0),
    "only_after": MapClass(mark("Only in the later result"), INK, 1.0),
    "only_before": MapClass(mark("Only in the earlier result"), "#c9ab90", 1.0),
}

TERMS = {name: kind.label for name, kind in KINDS.items()}

CHANGES = Table(
    "changes",
    mark("Changes"),
    (
        code("change", mark("Change")),
        code("verdict_before", mark("Verdict before")),
        code("verdict_after", mark("Verdict after")),
        code("class_before", mark("Class before")),
        code("class_after", mark("Class after")),
        Column("line_id", "TEXT", mark("Line")),
        code("bank", mark("River bank")),
        real("start", mark("From chainage"), "m"),
        real("end", mark("To chainage"), "m"),
        real("length", mark("Length"), "m"),
        real("fs_ratio_before", mark("Safety factor ÷ required, before")),
        real("fs_ratio_after", mark("Safety factor ÷ required, after")),
        real("design_level_before", mark("Design level before"), "m"),
        real("design_level_after", mark("Design level after"), "m"),
        real("crest_level_before", mark("Crest level before"), "m"),
        real("crest_level_after", mark("Crest level after"), "m"),
        code("fails_before", mark("Failed checks before")),
        code("fails_after", mark("Failed checks after")),
        code("reason_before", mark("Why not assessed before")),
        code("reason_after", mark("Why not assessed after")),
        Column("station_id_before", "INTEGER", mark("Station before")),
        Column("station_id_after", "INTEGER", mark("Station after")),
    ),
    "LINESTRING",
)

#: What differs between the two runs. ``name`` is ``result``, ``release``, an input or a setting.
DIFFERENCES = Table(
    "differences",
    mark("What differs between the runs"),
    (
        Column("name", "TEXT", mark("Name")),
        Column("before", "TEXT", mark("Before")),
        Column("after", "TEXT", mark("After")),
    ),
)

COMPARISON_TABLES = (CHANGES, DIFFERENCES)

_TIP = (
    *("class_before", "class_after", "length", "fs_ratio_before", "fs_ratio_after"),
    *("fails_before", "fails_after", "reason_before", "reason_after"),
)


def change_styles(table: Table) -> list[Style]:
    parts = [qml.aliases({column.name: column.heading for column in table.columns})]
    if table is CHANGES:
        labels = {each: term(each) for each in all_terms()}
        named = (*KINDS, "pass", "fail", "not_assessed", HOLDS, "left_bank", "right_bank")
        single = (c.name for c in table.columns if c.coded and c.name not in _TIP[-4:])
        title = qml.filled(
            tr("{line}, {chainages}"),
            line='"line_id"',
            chainages=qml.filled(
                tr("{start} to {end} m"), start='round("start")', end='round("end")'
            ),
        )
        parts += [
            qml.renderer("line", _rules()),
            qml.value_labels({name: {each: labels[each] for each in named} for name in single}),
            qml.text_element("previewExpression", title),
            qml.text_element("mapTip", map_tip(table, labels, _TIP, title)),
        ]
    return [Style(tr(table.label), qml.document(parts))]


def _rules() -> list[qml.Rule]:
    """A change lies over what is unchanged, and a new failure over all."""
    rules = []
    for rank, (name, kind) in enumerate(KINDS.items()):
        level = 3 * (len(KINDS) - rank)
        layers = [qml.line(INK, kind.width + 0.3, level)] * bool(kind.verdict)
        layers.append(qml.line(kind.colour, kind.width, level + 1))
        layers += [qml.line(WHITE, HOLLOW_WIDTH, level + 2)] * (kind.verdict == HOLDS)
        rules.append(qml.Rule(tr(kind.label), f'"change" = {qml.literal(name)}', layers))
    return rules
