"""Warn of, or refuse, what the user has left out of a job or mistaken."""

from __future__ import annotations

from ..errors import Feedback, InputError
from ..i18n import tr
from ..job import Job
from ..parameters.parsing import match_fields


def refuse_mistakes(job: Job, needs_level: bool) -> None:
    if {"station_id", "line_id", "verdict"} <= set(job.lines.fields):
        # QGIS may preselect it, and its fields would then override the dialog's level.
        message = tr("“{layer}” is an earlier result. Choose the centrelines themselves.")
        raise InputError(message.format(layer=job.lines.name))
    if needs_level and not (job.level_field or job.level_layer or _gives(job, "design_level")):
        raise InputError(tr("Give a design level (LEVEL): a number, a field, points or a raster."))


def warn_of_defaults(job: Job, feedback: Feedback) -> None:
    if not (
        job.water_side_field
        or job.water_layer
        or any(_gives(job, name) for name in ("water_side", "survey_bank"))
    ):
        message = tr(
            "No water side was given, so the left is taken and no station can pass. Check the "
            "arrows on the map, and give the side."
        )
        feedback.warn(message)
    if not any(_gives(job, name) for name in ("kh", "seismic_zone")):
        message = tr(
            "No earthquake was given, so that of Japan's strongest zone is taken. To change it, "
            "give kh or seismic_zone."
        )
        feedback.info(message)


def _gives(job: Job, name: str) -> bool:
    """Whether the dialog, the settings file or a field of the lines or zones gives a setting."""
    layers = [layer for layer in (job.lines, job.zones) if layer]
    in_field = any(name in match_fields(layer.fields, layer.name).values() for layer in layers)
    return in_field or name in job.settings.given
