"""Zip archives and XML from users, opened within limits and never unpacked to disk."""

from __future__ import annotations

import io
import os
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO
from xml.etree import ElementTree  # a DTD is refused before parsing  # nosec B405

from ..errors import InputError
from ..i18n import tr
from ..parameters.parsing import fault
from .decoding import MEGABYTE, FilePath, check_size, decode, read_bytes, unreadable

MAX_MEMBERS = 100_000
MAX_INNER_ZIP_BYTES = 1000 * MEGABYTE
MAX_ZIP_DEPTH = 3
ZIP_SIGNATURE = b"PK"

# RuntimeError is a password, and NotImplementedError, its subclass, a rare compression method.
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError)


def open_zip(file: IO[bytes] | str, name: str) -> zipfile.ZipFile:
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


@contextmanager
def streamed(archive: zipfile.ZipFile, member: str, name: str) -> Iterator[IO[bytes]]:
    """One file of an archive, of any size, to be read a little at a time."""
    try:
        with archive.open(member) as file:
            yield file
    except InputError:
        raise
    except (KeyError, *_ZIP_FAULTS) as error:
        raise damaged(name, error) from error


def files_under(paths: Sequence[FilePath], suffixes: tuple[str, ...]) -> list[str]:
    """The files named, and those with these suffixes under the folders named, once each."""
    files = []
    for path in (str(Path(named)) for named in paths):
        if os.path.isdir(path):
            found = (os.path.join(top, name) for top, _, names in os.walk(path) for name in names)
            files += sorted(file for file in found if is_wanted(file, suffixes))
        else:
            files.append(path)
    return list(dict.fromkeys(files))


def is_wanted(path: str, suffixes: tuple[str, ...]) -> bool:
    # macOS adds a ._ file beside each one that it zips or copies, and Excel a ~$ file.
    return path.lower().endswith(suffixes) and not os.path.basename(path).startswith(("._", "~$"))


def _raise(error: InputError) -> None:
    raise error


def documents(
    path: FilePath,
    suffixes: tuple[str, ...],
    limit: int,
    on_fault: Callable[[InputError], None] = _raise,
) -> Iterator[tuple[str, bytes, float]]:
    """The name and bytes of a file, or of each wanted file in a zip and in the zips within it.

    With each comes the fraction of the path read before it. ``on_fault`` is told of a member
    that cannot be unpacked, and the rest are read if it returns.
    """

    def members(file: IO[bytes], name: str, depth: int) -> Iterator[tuple[str, bytes, float]]:
        if depth > MAX_ZIP_DEPTH:
            message = tr("The zips are nested more than {limit} deep. Unpack the outer ones.")
            raise fault(name, message.format(limit=MAX_ZIP_DEPTH))
        archive = open_zip(file, name)
        wanted = sorted(member for member in archive.namelist() if is_wanted(member, suffixes))
        for index, member in enumerate(wanted):
            inner = f"{name}/{true_name(archive.getinfo(member))}"
            try:
                if member.lower().endswith(".zip"):
                    nested = io.BytesIO(read_member(archive, member, MAX_INNER_ZIP_BYTES, inner))
                    for document, data, done in members(nested, inner, depth + 1):
                        yield document, data, (index + done) / len(wanted)
                else:
                    yield inner, read_member(archive, member, limit, inner), index / len(wanted)
            except InputError as error:
                on_fault(error)

    path = Path(path)
    if path.suffix.lower() != ".zip":
        yield path.name, read_bytes(path, limit), 0.0
        return
    try:
        with path.open("rb") as file:
            yield from members(file, path.name, 1)
    except OSError as error:
        raise unreadable(path, error) from error


def true_name(member: zipfile.ZipInfo) -> str:
    """Japanese Windows zips names in Shift_JIS, which Python takes for an American code page."""
    try:
        return member.filename.encode("cp437").decode("cp932")
    except UnicodeError:
        return member.filename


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
