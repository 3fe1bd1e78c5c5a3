"""The settings file: a flat JSON object, or a table of names and values."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..i18n import tr
from .text import FilePath, read_json
from .values import fault, parse_settings


def read_settings(path: FilePath) -> dict[str, Any]:
    """The valid values that the file gives, by parameter name."""
    content = read_json(path)
    if not isinstance(content, dict):
        raise fault(Path(path).name, tr("Write the settings as one object of names and values."))
    return parse_settings(content, Path(path).name)
