"""Give a section the borehole logs that it is to be assessed with."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..ground.placed_logs import PlacedLog, choose_logs, on_section
from ..section import Section
from ..standards import levee_of
from ..stationing.station_settings import Conditions


def with_logs(
    section: Section, near: Sequence[PlacedLog], places: np.ndarray, conditions: Conditions
) -> Section:
    """``places`` are those of the segment's start, the station and the segment's end.

    Without a log, the section keeps whatever the table of layers and the settings give it.
    """
    if conditions.has_own_strata:
        return section
    levee = levee_of(section) if near else None
    if near and levee is None:
        return section
    logs: tuple[PlacedLog, ...] = ()
    if levee is not None:
        logs = tuple(on_section(log, levee, section.shape is not None) for log in near)
        if not conditions.log_name:
            logs = choose_logs(logs, levee, (places[0] - places[1], places[2] - places[1]))
    if not logs:
        return replace(section, flags=(*section.flags, "no_borehole_near"))
    flags = tuple(flag for flag in section.flags if flag != "no_strata")
    return replace(section, logs=logs, strata=(), flags=flags)
