"""Zip archives and XML from users, opened within limits and never unpacked to disk."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import IO
from xml.etree import ElementTree  # a DTD is refused before parsing  # nosec B405

from ..errors import InputError
from ..i18n import tr
from .decoding import check_size, decode

MAX_MEMBERS = 100_000
ZIP_SIGNATURE = b"PK"

# RuntimeError is a password, and NotImplementedError, its subclass, a rare compression method.
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError)


def open_zip(file: IO[bytes], name: str) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(file)
    except _ZIP_FAULTS as error:
        raise damaged(name, error) from error
    if len(archive.infolist()) > MAX_MEMBERS:
        message = tr("{name} holds more than {limit} files. Split it.")
        raise InputError(message.format(name=name, limit=MAX_MEMBERS))
    return archive


def read_member(archive: zipfile.ZipFile, member: str, limit: int, name: str) -> bytes:
    """One file of an archive, if it unpacks to no more than ``limit`` bytes."""
    try:
        with archive.open(member) as file:
            size = archive.getinfo(member).file_size
            data = file.read(size) if size <= limit else b""
    except (KeyError, *_ZIP_FAULTS) as error:
        raise damaged(name, error) from error
    check_size(size, limit, name)
    return data


def damaged(name: str, reason: object) -> InputError:
    message = tr(
        "{name} is damaged, cut short or locked with a password ({reason}). "
        "Download or save it again."
    )
    return InputError(message.format(name=name, reason=reason))


def xml_elements(data: bytes, name: str) -> Iterator[ElementTree.Element]:
    """Each element as it closes, with the namespaces taken off its tag and attributes."""
    # Decoded here because expat does not know Shift_JIS, which older Japanese files declare.
    text = re.sub(r"^\s*<\?xml[^>]*>", "", decode(data, name))
    if "<!DOCTYPE" in text:
        message = tr("{name} has a DOCTYPE, which this format never has. Use the original file.")
        raise InputError(message.format(name=name))
    try:
        for _, element in ElementTree.iterparse(io.StringIO(text)):  # nosec B314
            element.tag = element.tag.rpartition("}")[2]
            element.attrib = {key.rpartition("}")[2]: value for key, value in element.items()}
            yield element
    except ElementTree.ParseError as error:
        raise damaged(name, error) from error
