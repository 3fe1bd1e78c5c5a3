"""An engineer's corrections on a section, and in words."""

from __future__ import annotations

from ..i18n import tr
from ..section import Correction
from ..styling.result_styles import CORRECTED
from ..vocabulary import term
from .axes import SMALL, Axes, Key
from .canvas import INK, WHITE, Drawing, Pen
from .scene import Scene
from .text import number, shorten

#: The most of a note that a legend holds, in mm.
_NOTE_WIDTH = 150.0


def _moved(drawing: Drawing, x: float, y: float) -> None:
    corners = [(x, y - 1.3), (x + 1.3, y), (x, y + 1.3), (x - 1.3, y)]
    drawing.area(corners, CORRECTED, Pen(WHITE, 0.2))


def _found(drawing: Drawing, x: float, y: float) -> None:
    for side in (-0.8, 0.8):
        drawing.line([(x - 0.8, y - side), (x + 0.8, y + side)], Pen(INK, 0.25))


def what_was_done(correction: Correction) -> str:
    """Without its note."""
    kind = term(correction.kind) or tr("Correction")
    if correction.fault:
        return tr("{kind} not used: {fault}").format(kind=kind, fault=term(correction.fault))
    if correction.offset is None:
        return term("excluded")
    return tr("{point} moved to offset {offset} m").format(
        point=kind, offset=number(correction.offset, 1)
    )


def with_note(text: str, note: str) -> str:
    return tr("{correction}. Note: {note}").format(correction=text, note=note) if note else text


def draw_corrections(drawing: Drawing, axes: Axes, scene: Scene) -> list[Key]:
    keys, levee = [], scene.levee
    for correction in scene.corrections:
        note = shorten(correction.note, _NOTE_WIDTH, SMALL, drawing.measure)
        label = with_note(what_was_done(correction), note)
        if correction.fault or correction.offset is None or levee is None:
            keys.append(Key(label, (Pen(CORRECTED, 0.7),)))
            continue
        found = getattr(scene.found_shape, correction.kind)
        for offset, symbol in ((found, _found), (correction.offset, _moved)):
            if axes.x[0] <= offset <= axes.x[1]:
                symbol(drawing, *axes.at(offset, levee.level_at(offset)))
        keys += [Key(label, symbol=_moved), Key(tr("Where it was found"), symbol=_found)]
    return keys
