"""The layer that holds an engineer's corrections, and how it is drawn."""

from __future__ import annotations

from ..corrected import KINDS
from ..i18n import mark, tr
from ..schema import Column, Table, code
from . import qml
from .result_styles import CORRECTED, INK, WHITE, Style

CORRECTIONS = Table(
    "corrections",
    mark("Corrections"),
    (code("kind", mark("Correction")), Column("note", "TEXT", mark("Note"))),
    "LINESTRING",
)


def correction_styles() -> list[Style]:
    cased = [qml.line(WHITE, 1.2), qml.line(CORRECTED, 0.7)]
    rules = [
        qml.Rule(tr(KINDS["exclude"]), """"kind" = 'exclude'""", [qml.line(INK, 1.4), cased[1]]),
        qml.Rule(tr("Toe or shoulder"), "ELSE", cased),
    ]
    note = qml.escaped('"note"')
    parts = [
        qml.renderer("line", rules),
        qml.value_labels({"kind": {kind: tr(label) for kind, label in KINDS.items()}}),
        qml.aliases({column.name: column.heading for column in CORRECTIONS.columns}),
        qml.text_element("previewExpression", '"kind"'),
        qml.text_element("mapTip", f"[% {note} %]"),
    ]
    return [Style(tr(CORRECTIONS.label), qml.document(parts))]
