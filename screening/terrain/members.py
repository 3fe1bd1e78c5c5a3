"""Files that lie loose, in zips or in zips within zips, read as streams and never unpacked."""

from __future__ import annotations

import io
import os
import threading
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import PurePath
from typing import IO

from ..i18n import tr
from ..parameters.parsing import fault
from ..readers import archive
from ..readers.decoding import FilePath, check_size, unreadable


@dataclass(frozen=True)
class Member:
    """The file at ``path``, or the one reached from it through the zip members in ``chain``.

    ``name`` is for messages.
    """

    name: str
    path: str
    chain: tuple[str, ...] = ()

    @property
    def leaf(self) -> PurePath:
        """Its own name, in lower case."""
        return PurePath(self.name.replace("\\", "/").rpartition("/")[2].lower())

    @property
    def pair(self) -> tuple[str, ...]:
        """What it shares with a file beside it that differs only in its suffix."""
        *outer, own = (self.path, *self.chain)
        return (*outer, os.path.splitext(own)[0].lower())

    @property
    def gdal_path(self) -> str:
        path = self.path
        for member in self.chain:
            path = f"/vsizip/{{{path}}}/{member}"
        return path


class Store(threading.local):
    """Opens members. Each thread keeps the zips around its last one open, for the next."""

    def __init__(self) -> None:
        self._zips: dict[tuple[str, ...], zipfile.ZipFile] = {}

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return Store, ()

    def list(self, paths: Sequence[FilePath], suffixes: tuple[str, ...]) -> Iterator[Member]:
        """The files named, and those with these suffixes in the folders and zips among them."""
        suffixes = (*suffixes, ".zip")
        for path in archive.files_under(paths, suffixes):
            yield from self._within(Member(os.path.basename(path), os.path.abspath(path)), suffixes)

    def _within(self, member: Member, suffixes: tuple[str, ...]) -> Iterator[Member]:
        if member.leaf.suffix != ".zip":
            yield member
            return
        if len(member.chain) >= archive.MAX_ZIP_DEPTH:
            message = tr("The zips are nested more than {limit} deep. Unpack the outer ones.")
            raise fault(member.name, message.format(limit=archive.MAX_ZIP_DEPTH))
        entries = self._zip((member.path, *member.chain), member.name).infolist()
        for entry in sorted(entries, key=lambda entry: entry.filename):
            if archive.is_wanted(entry.filename, suffixes):
                name = f"{member.name}/{archive.true_name(entry)}"
                inner = Member(name, member.path, (*member.chain, entry.filename))
                yield from self._within(inner, suffixes)

    def _zip(self, key: tuple[str, ...], name: str) -> zipfile.ZipFile:
        self._zips = {held: file for held, file in self._zips.items() if key[: len(held)] == held}
        if key not in self._zips:
            source: IO[bytes] | str = key[0]
            if len(key) > 1:
                outer, limit = self._zip(key[:-1], name), archive.MAX_INNER_ZIP_BYTES
                source = io.BytesIO(archive.read_member(outer, key[-1], limit, name))
            self._zips[key] = archive.open_zip(source, name)
        return self._zips[key]

    @contextmanager
    def open(self, member: Member) -> Iterator[IO[bytes]]:
        if not member.chain:
            try:
                with open(member.path, "rb") as file:
                    yield file
            except OSError as error:
                raise unreadable(member.path, error) from error
            return
        holder = self._zip((member.path, *member.chain[:-1]), member.name)
        with archive.streamed(holder, member.chain[-1], member.name) as file:
            yield file

    def read(self, member: Member, limit: int) -> bytes:
        """A whole member, if it has no more than ``limit`` bytes."""
        with self.open(member) as file:
            data = file.read(limit + 1)
        check_size(len(data), limit, member.name)
        return data

    @contextmanager
    def text(self, member: Member) -> Iterator[IO[str]]:
        """A member that holds numbers. Whatever is not ASCII or UTF-16 may come out garbled."""
        with self.open(member) as file:
            start = file.read(4)
        encoding = "utf-8-sig"
        if start[:2] in (b"\xff\xfe", b"\xfe\xff"):
            encoding = "utf-16"
        elif b"\0" in start:
            encoding = "utf-16-be" if start[0] == 0 else "utf-16-le"
        with self.open(member) as file:
            yield io.TextIOWrapper(file, encoding, errors="replace")
