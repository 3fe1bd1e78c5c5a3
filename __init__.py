"""Levee Screen: stability screening of levees, sea dikes and ponds.

``read_job`` reads the inputs, ``screen`` writes a result file, and ``Result`` reads it. ``assess``
and ``what_if`` work on one of its sections. Each is imported when it is first used, so that QGIS
can load the plugin even where a library is missing.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

from . import _moved

__version__ = "0.2.0"

_moved.install()

#: The public names, and the module that has each.
_PUBLIC = {
    "read_job": "standalone.jobs",
    "screen": "screening.pipeline",
    "Result": "screening.result",
    "assess": "screening.standards",
    "what_if": "screening.scenario",
    "Feedback": "screening.errors",
    "InputError": "screening.errors",
}
__all__ = list(_PUBLIC)


def __getattr__(name: str) -> Any:
    if name not in _PUBLIC:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_PUBLIC[name]}", __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_PUBLIC})


def classFactory(iface: Any) -> Any:
    """Entry point for QGIS. The import waits until here so the package loads without QGIS."""
    from .plugin.main import LeveeScreenPlugin

    return LeveeScreenPlugin(iface)
