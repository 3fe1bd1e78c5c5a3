"""Fitting text to a width, and writing numbers."""

from __future__ import annotations

import re

from ...engine.check import LARGEST_FACTOR, Check
from ..checks.declaration import declared_words
from ..i18n import tr
from .canvas import Measure

_WIDE = "\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef"
_OPENING, _CLOSING = "（「『［", "、。，．）」』］：；・ー々ァィゥェォッャュョっゃゅょ"

#: What stays on one line: a word, or a Japanese character with the marks that cling to it.
_UNIT = re.compile(f"[{_OPENING}]*(?:[{_WIDE}]|[^ {_WIDE}]+)[{_CLOSING},.;:)]* *")
_CONTROL = re.compile("[\x00-\x20\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")

#: A space at which ``wrap`` does not break a line.
GLUE = "\u00a0"


def plain(text: str) -> str:
    """On one line, without control characters."""
    return _CONTROL.sub(" ", text).strip()


def wrap(text: str, width: float, size: float, measure: Measure, bold: bool = False) -> list[str]:
    """Lines no wider than ``width`` mm. A word that is wider by itself is split."""

    def fits(line: str) -> bool:
        return measure(line.rstrip(), bold) * size <= width + 1e-6

    lines = []
    for paragraph in text.split("\n"):
        paragraph, line = plain(paragraph), ""
        for unit in [paragraph] if fits(paragraph) else _UNIT.findall(paragraph):
            for piece in [unit] if fits(unit) else unit:
                if line and not fits(line + piece):
                    lines.append(line)
                    line = ""
                line += piece
        lines.append(line)
    return [line.replace(GLUE, " ").strip() for line in lines]


def shorten(text: str, width: float, size: float, measure: Measure, bold: bool = False) -> str:
    """One line no wider than ``width`` mm. The middle goes, as names often differ at the end."""
    text = short = plain(text)
    keep = min(len(text), int(5 * width / size))
    while short and measure(short, bold) * size > width:
        keep -= 1
        tail = keep // 3
        short = text[: keep - tail] + "…" + text[len(text) - tail :] if keep > 0 else ""
    return short


def number(value: float | None, digits: int = 2) -> str:
    """With a dash for what was not computed."""
    return "–" if value is None else f"{round(value, digits) + 0.0:,.{digits}f}"


def gradient(run: float) -> str:
    """One that is just steeper than 1:2 must not be rounded to it."""
    return f"1:{run:.2f}" if 1.95 <= run < 1.995 else f"1:{run:.1f}"


def signed(value: float | None) -> str:
    """A margin or a reserve, which is never rounded to nothing from below."""
    return compared(value, 0.0)[0] if value is not None and value < -1e-6 else number(value)


def compared(value: float | None, required: float | None) -> tuple[str, str]:
    """A value and its required value, with the digits that it takes to tell them apart."""
    digits = 2
    if value is not None and required is not None and abs(value - required) > 1e-9:
        while digits < 6 and round(value, digits) == round(required, digits):
            digits += 1
    exact = required is not None and abs(round(required, 2) - required) < 1e-9
    return number(value, digits), number(required, 2 if exact else digits)


def check_figures(check: Check) -> tuple[str, str]:
    """A check's value, and its required value after ≥ or ≤, each with its unit."""
    value, required = compared(check.value, check.required)
    if check.kind == "factor" and check.value == LARGEST_FACTOR:
        value = f"≥{GLUE}{LARGEST_FACTOR:g}"
    unit = f" {check.unit}" if check.unit else ""
    sign = "≤" if check.kind == "maximum" else "≥"
    return (
        value if check.value is None else value + unit,
        required if check.required is None else f"{sign}{GLUE}{required}{unit}",
    )


def workings(check: Check) -> list[str]:
    """Each figure that it takes to redo a check, as "symbol = value unit"."""
    figures: dict[str, float | None] = dict(check.workings)
    if circle := check.circle:
        place = (circle.r, circle.xc, circle.yc, circle.x_entry, circle.x_exit)
        for symbol, value in zip(("R", "x_c", "y_c", "x_1", "x_2"), place):
            figures[f"{symbol} [m]"] = None if value is None else round(value, 2)
    parts = []
    for key, value in figures.items():
        symbol, _, unit = key.removesuffix("]").partition(" [")
        if value is not None:
            value = value if unit == "m/s" else round(value, 6)
            digits = f"{value:.0f}" if abs(value) >= 1e4 else f"{value + 0.0:.5g}"
            figure = f"1:{value:.3g}" if unit == "1:n" else f"= {digits} {unit}"
            parts.append(f"{_symbol(symbol)} {figure}".strip().replace(" ", GLUE))
    return parts


def _symbol(symbol: str) -> str:
    if numbered := re.fullmatch(r"(.+) (\d+)", symbol):
        word = numbered[1] + " {number}"
        if word in declared_words():
            return tr(word).format(number=numbered[2])
    return tr(symbol) if symbol in declared_words() else symbol
