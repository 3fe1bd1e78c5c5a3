"""The text encoding of a shapefile that does not declare one."""

from __future__ import annotations

import re
import struct
from pathlib import Path

#: Of the attribute file, this many bytes are examined.
SAMPLE = 4_000_000

_JAPANESE = re.compile(r"[\u3041-\u30ff\u4e00-\u9fff\uff01-\uff5e]")
#: Shift_JIS that Western text does not resemble: two high bytes, katakana, or a lone kanji.
_SHIFT_JIS = re.compile(
    rb"[\x81-\x9f][\x80-\xfc]|\x83[@-~]\x83|(?<![A-Za-z])[\x88-\x98][@-~](?![A-Za-z])"
)


def undeclared_encoding(path: str) -> str | None:
    """UTF-8 or CP932 for a shapefile with no .cpg whose text is so encoded, and otherwise None."""
    file = Path(path)
    if file.suffix.lower() != ".shp" or _beside(file, ".cpg"):
        return None
    table = _beside(file, ".dbf")
    if table is None:
        return None
    with table.open("rb") as stream:
        texts = [text for text in _texts(stream.read(SAMPLE)) if not text.isascii()]
    if not texts:
        return None
    if _decoded(texts, "utf-8") is not None:
        return "UTF-8"
    japanese = _decoded(texts, "cp932")
    if japanese and _JAPANESE.search(japanese) and any(map(_SHIFT_JIS.search, texts)):
        return "CP932"
    return None


def _beside(file: Path, suffix: str) -> Path | None:
    options = (file.with_suffix(suffix), file.with_suffix(suffix.upper()))
    return next((option for option in options if option.is_file()), None)


def _texts(data: bytes) -> list[bytes]:
    """The field names and records of a dBase file."""
    if len(data) < 32:
        return []
    header, record = struct.unpack_from("<HH", data, 8)
    names = [data[start : start + 11].split(b"\0")[0] for start in range(32, header - 31, 32)]
    starts = range(header, len(data) - record + 1, max(record, 1))
    return names + [data[start : start + record] for start in starts]


def _decoded(texts: list[bytes], encoding: str) -> str | None:
    """The text, if nearly all of it decodes. A character may be cut short at a field's end."""
    text = b" ".join(texts).decode(encoding, "replace")
    foreign = sum(not character.isascii() for character in text)
    return text if text.count("\ufffd") <= 0.2 * foreign else None
