"""A drawing as SVG, in the small part of the format that Qt reads."""

from __future__ import annotations

from html import escape

from .canvas import Drawing, Path, Text
from .text import plain

#: Units to the mm. Qt rounds font sizes to whole units.
_UNITS = 100


def to_svg(drawing: Drawing, font: str = "sans-serif") -> str:
    """``font`` is the family that the drawing's ``measure`` measures."""
    head = (
        '<svg xmlns="http://www.w3.org/2000/svg" version="1.2" baseProfile="tiny" '
        f'width="{drawing.width:.2f}mm" height="{drawing.height:.2f}mm" '
        f'viewBox="0 0 {drawing.width * _UNITS:.0f} {drawing.height * _UNITS:.0f}">'
        f'<g font-family="{escape(font)}" stroke-linejoin="round" stroke-linecap="butt">'
    )
    items = (_text(item) if isinstance(item, Text) else _path(item) for item in drawing.items)
    return "\n".join([head, *items, "</g></svg>"])


def _text(text: Text) -> str:
    weight = ' font-weight="bold"' if text.bold else ""
    return (
        f'<text x="{text.x * _UNITS:.0f}" y="{text.baseline * _UNITS:.0f}" '
        f'font-size="{text.size * _UNITS:.0f}" fill="{text.colour}" '
        f'text-anchor="{text.anchor}"{weight}>{escape(plain(text.text))}</text>'
    )


def _path(path: Path) -> str:
    points = " ".join(map(str, (path.points * _UNITS).round().astype(int).ravel().tolist()))
    style = f'fill="{path.fill or "none"}"'
    if pen := path.pen:
        style += f' stroke="{pen.colour}" stroke-width="{pen.width * _UNITS:.0f}"'
        if pen.dashes:
            dashes = ",".join(f"{dash * _UNITS:.0f}" for dash in pen.dashes)
            style += f' stroke-dasharray="{dashes}"'
    return f'<{"polygon" if path.fill else "polyline"} points="{points}" {style}/>'
