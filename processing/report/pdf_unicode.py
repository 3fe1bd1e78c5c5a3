"""Making Japanese in a PDF from Qt searchable.

Japanese fonts draw a kanji such as 水 (U+6C34) and its radical (U+2F54) with one glyph. Qt records
the lowest code of each glyph, so a search for 水位 would find nothing.
"""

from __future__ import annotations

import re
from functools import cache

from qgis.PyQt.QtGui import QFont, QRawFont

from ..painting import font_family

_CHARACTER_MAP = re.compile(rb"\d+ beginbfrange\n[\s0-9A-Fa-f<>\[\]]+endbfrange")
_LISTED = re.compile(rb"\[[^\]]*\]")
_CODE = re.compile(rb"<([0-9A-Fa-f]{4})>")


def with_true_characters(pdf: bytes) -> bytes:
    """Correct the fonts' maps to Unicode. No length changes, so the file's index still holds."""

    def code(match: re.Match[bytes]) -> bytes:
        meant = _meant(font_family()).get(int(match[1], 16))
        return match[0] if meant is None else b"<%04X>" % meant

    def listed(match: re.Match[bytes]) -> bytes:
        return _CODE.sub(code, match[0])

    return _CHARACTER_MAP.sub(lambda match: _LISTED.sub(listed, match[0]), pdf)


@cache
def _meant(family: str) -> dict[int, int]:
    """For each rare character that shares a glyph with an everyday one, the everyday one."""
    font = QRawFont.fromFont(QFont(family))

    def glyphs(codes: list[int]) -> list[tuple[int, int]]:
        found = font.glyphIndexesForString("".join(map(chr, codes)))
        return [(code, glyph) for code, glyph in zip(codes, found) if glyph]

    # Kana and kanji, against radicals, strokes and the hyphenation point that stands in for ・.
    everyday = {
        glyph: code for code, glyph in glyphs([*range(0x3041, 0x3100), *range(0x4E00, 0xA000)])
    }
    rare = glyphs([0x2027, *range(0x2E80, 0x2FE0), *range(0x3021, 0x303B), *range(0x3100, 0x3200)])
    return {code: everyday[glyph] for code, glyph in rare if glyph in everyday}
