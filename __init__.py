"""Levee Screen: stability screening of levees, sea dikes and ponds."""

from __future__ import annotations

from typing import Any

from . import _moved

__version__ = "0.1.0"

_moved.install()


def classFactory(iface: Any) -> Any:
    """Entry point for QGIS. The import waits until here so the package loads without QGIS."""
    from .plugin.main import LeveeScreenPlugin

    return LeveeScreenPlugin(iface)
