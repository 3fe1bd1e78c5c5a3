"""Writing a file whole or not at all."""

from __future__ import annotations

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import InputError
from ..i18n import tr


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """An empty file to write, which takes the place of ``path`` if all goes well.

    It lies beside ``path``, and so gets that folder's permissions. On Windows a file moved out of
    a temporary folder stays its owner's alone, and colleagues cannot open it.
    """
    target = os.path.realpath(path)
    draft = Path(f"{target}.partial")
    try:
        draft.write_bytes(b"")
        try:
            yield draft
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        # GDAL reports a full disk in words alone.
        if error.errno in (errno.ENOSPC, errno.EDQUOT) or os.strerror(errno.ENOSPC) in str(error):
            text = tr("The disk is too full for {path}. Free some space, and try again.")
            raise InputError(text.format(path=path)) from error
        text = tr(
            "Cannot write {path}: {reason}. Close it if it is open, or choose another folder."
        )
        raise InputError(text.format(path=path, reason=error.strerror or error)) from error
