"""The WORKERS input, and the Python that worker processes of QGIS run in."""

from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsProperty,
)

from ..screening.errors import InputError
from ..screening.i18n import tr
from ..screening.parameters.parsing import parse_number
from ..screening.workers.pool import Workers, spare_cores
from .setting_inputs import is_unset

WORKERS, MOST_WORKERS = "WORKERS", 256


def workers_input() -> QgsProcessingParameterDefinition:
    """It has no default, so that a model suits whichever computer it is run on."""
    definition = QgsProcessingParameterNumber(
        WORKERS,
        tr("Cores to use, default: all but one"),
        QgsProcessingParameterNumber.Type.Integer,
        optional=True,
        minValue=1,
        maxValue=MOST_WORKERS,
    )
    definition.setHelp(tr("Each is a process of about 100 MB. With 1, QGIS does the work itself."))
    return definition


def given_workers(parameters: dict[str, Any], context: QgsProcessingContext) -> Workers:
    raw = parameters.get(WORKERS)
    if isinstance(raw, QgsProperty):
        raw, _ = raw.value(context.expressionContext())
    count = spare_cores() if is_unset(raw) else parse_number(raw, WORKERS)
    if count not in range(1, MOST_WORKERS + 1):
        text = tr("WORKERS: give a whole number from 1 to {most}, or leave it empty.")
        raise InputError(text.format(most=MOST_WORKERS))
    return Workers(int(count or 1), pythons())


def pythons() -> list[str]:
    """Where each system keeps the Python of QGIS. ``sys.executable`` may be QGIS itself."""
    version, beside = "python{}.{}".format(*sys.version_info), Path(sys.executable or ".").parent
    prefixes = [Path(prefix) for prefix in (sys.exec_prefix, sys.base_exec_prefix)]
    places = [prefix / "python.exe" for prefix in prefixes]
    if sys.platform == "darwin":
        places += [beside / "python", beside / "bin" / "python3"]
    places += [prefix / "bin" / version for prefix in prefixes]
    usable = (str(place) for place in places if place.is_file() and os.access(place, os.X_OK))
    return list(dict.fromkeys(usable))
