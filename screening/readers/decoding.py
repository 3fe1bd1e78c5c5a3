"""Bytes, text and JSON from a user's file, in the encodings that people save them in."""

from __future__ import annotations

import codecs
import json
import os
import re
from pathlib import Path
from typing import Any, Union

from ..errors import InputError
from ..i18n import tr

FilePath = Union[str, "os.PathLike[str]"]

MEGABYTE = 2**20
MAX_FILE_BYTES = 200 * MEGABYTE
MAX_JSON_BYTES = 10 * MEGABYTE
MAX_JSON_DEPTH = 32

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Western, Chinese and Korean text often decodes as Shift_JIS, into nonsense. Real Japanese has the
# lead byte of a kana or a common kanji somewhere.
_JAPANESE = re.compile(rb"[\x81-\x9f]")
_JSON_TOKENS = re.compile(r'"(?:[^"\\]|\\.)*"?|[\[\]{}]', re.DOTALL)


def read_bytes(path: FilePath, limit: int = MAX_FILE_BYTES) -> bytes:
    """The whole file, if it has no more than ``limit`` bytes."""
    try:
        with open(path, "rb") as file:
            check_size(os.fstat(file.fileno()).st_size, limit, Path(path).name)
            return file.read(limit)
    except OSError as error:
        raise unreadable(path, error) from error


def unreadable(path: FilePath, error: OSError) -> InputError:
    return InputError(
        tr(
            "Cannot read {path}: {reason}. Check the path, and close the file in other programs."
        ).format(path=os.fspath(path), reason=error.strerror or error)
    )


def check_size(size: int, limit: int, name: str) -> None:
    if size > limit:
        raise InputError(
            tr(
                "{name} is larger than the limit of {limit} MB. "
                "Check that it is the right file, or split it."
            ).format(name=name, limit=limit // MEGABYTE)
        )


def read_text(path: FilePath, limit: int = MAX_FILE_BYTES) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or Shift_JIS, with ``\\n`` ending its lines."""
    return decode(read_bytes(path, limit), Path(path).name)


def decode(data: bytes, name: str) -> str:
    """As ``read_text``, from bytes. ``name`` is the file, for messages."""
    for encoding in _likely_encodings(data):
        try:
            # Old Japanese programs end a file with Ctrl-Z.
            text = data.decode(encoding).lstrip("\ufeff").rstrip("\x1a\0")
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return re.sub(r"\r+\n?", "\n", text) if "\r" in text else text
    raise InputError(
        tr(
            "{name} is not text in UTF-8, UTF-16 or Shift_JIS. "
            "Save it as UTF-8 (in Excel: CSV UTF-8)."
        ).format(name=name)
    )


def _likely_encodings(data: bytes) -> list[str]:
    for byte_order_mark, encoding in _MARKS:
        if data.startswith(byte_order_mark):
            return [encoding]
    head = data[:4096].rstrip(b"\0")
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 10:
        return ["utf-16-be" if even > odd else "utf-16-le"]
    return ["utf-8", "cp932"] if _JAPANESE.search(data) else ["utf-8"]


def read_json(path: FilePath) -> Any:
    """The content of a JSON file. Repeated keys, NaN and Infinity are refused."""
    return parse_json(read_text(path, MAX_JSON_BYTES), Path(path).name)


def parse_json(text: str, name: str) -> Any:
    """As ``read_json``, from text. ``name`` is the file, for messages."""

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                raise InputError(
                    tr("{name} gives “{key}” twice. Delete one.").format(name=name, key=key)
                )
            found[key] = value
        return found

    def refuse(word: str) -> None:
        raise InputError(
            tr("{name} holds {word}, which is not a number. Write a number or null.").format(
                name=name, word=word
            )
        )

    _check_depth(text, name)
    try:
        return json.loads(text, object_pairs_hook=unique, parse_constant=refuse, parse_int=_integer)
    except json.JSONDecodeError as error:
        raise InputError(
            tr(
                "{name} is not valid JSON at line {line}, column {column}: {reason}. "
                "Check the quotes and commas there. JSON has no comments and no final comma."
            ).format(name=name, line=error.lineno, column=error.colno, reason=error.msg)
        ) from error


def _integer(digits: str) -> float:
    """Python refuses very long integers, and they overflow later arithmetic."""
    return int(digits) if len(digits) < 20 else float(digits)


def _check_depth(text: str, name: str) -> None:
    depth = 0
    for token in _JSON_TOKENS.finditer(text):
        first = text[token.start()]
        depth += (first in "[{") - (first in "]}")
        if depth > MAX_JSON_DEPTH:
            raise InputError(
                tr(
                    "{name} is nested more than {limit} levels deep. "
                    "Check that it is the right file."
                ).format(name=name, limit=MAX_JSON_DEPTH)
            )
