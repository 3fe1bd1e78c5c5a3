"""Guards for what is placed by chainage alone: surveyed sections, and tables of levels."""

from __future__ import annotations

import numpy as np

from ..geodata.features import Log
from ..i18n import tr
from ..job import Job
from ..parameters.parsing import fault
from .alignment import Alignment
from .chainage import Chainage
from .stations import Stations

#: Items at most the first distance apart, in m, cannot be meant so. At most the second, or at least
#: the third, they may not be.
TOO_CLOSE, CLOSE, FAR_APART = 0.5, 2.0, 20_000.0


def unit_scale(
    values: np.ndarray, unit: str, name: str, alignment: Alignment, chainage: Chainage, log: Log
) -> float:
    """The factor for chainages that give no unit, and were turned into metres as if in ``unit``."""
    values = np.unique(values)
    if not values.any():
        return 1.0
    ends = np.sort([chainage.at(alignment.low), chainage.at(alignment.high)], axis=0)
    low, high = ends[0].min(), ends[1].max()

    def on_lines(scale: float) -> np.ndarray:
        return scale * values[np.abs(scale * values - (low + high) / 2) <= (high - low) / 2 + 0.5]

    def spans_lines(scale: float) -> bool:
        return len(on_lines(scale)) > 1 and np.ptp(on_lines(scale)) >= (high - low) / 2

    step = usual_step(values) if len(values) > 1 else abs(values[0])
    if unit == "km":
        is_unclear = len(values) > 1 and step >= FAR_APART and on_lines(0.001).any()
        is_unclear = is_unclear and len(on_lines(0.001)) > len(on_lines(1))
    elif on_lines(1000).any() and (step <= TOO_CLOSE + 1e-6 or not len(on_lines(1))):
        message = tr("The chainages of {name} fit the lines only as kilometres, and are read so.")
        log.warn("chainage_unit", message.format(name=name))
        return 1000.0
    else:
        is_unclear = step <= CLOSE + 1e-6 and not spans_lines(1)
        is_unclear = is_unclear and (len(values) > 1 or on_lines(1000).any())
    if is_unclear:
        message = tr(
            "Are the chainages in metres or in kilometres? Add (m) or (km) to their heading."
        )
        raise fault(name, message)
    return 1.0


def usual_step(values: np.ndarray) -> float:
    """The median distance between sorted values, or the smaller of the two in the middle."""
    steps = np.sort(np.diff(values))
    return float(steps[(len(steps) - 1) // 2])


def unsure_stations(
    job: Job,
    values: np.ndarray,
    alignment: Alignment,
    chainage: Chainage,
    stations: Stations,
    is_placed: np.ndarray,
    is_counted: np.ndarray,
    log: Log,
) -> np.ndarray:
    """The stations whose chainage cannot be trusted to find them the right ones of ``values``.

    ``is_placed`` marks those that take something by chainage, and ``is_counted`` those whose
    chainage merely counts from the start of their line. That will do for a single line, if the
    values were evidently measured along it too.
    """
    if not job.chainage_field and job.posts is None and len(alignment.features) == 1:
        values = np.unique(values)
        slack = np.diff(values).max(initial=0) + 1
        if values[0] >= -slack and values[-1] <= chainage.values.max() + slack:
            message = tr(
                "The line has no start chainage or posts, so chainage counts from its first "
                "point. Check that it is drawn the way the chainage rises."
            )
            log.warn("chainage_counted", message)
            return np.zeros(len(stations), dtype=bool)
    unsure = is_placed & (is_counted | stations.overlapping(chainage.unsure))
    if unsure.any():
        message = tr(
            "Sections or levels are placed by chainage, but that of {count} stations is uncertain, "
            "so they cannot pass. Give every line a start chainage, or kilometre posts in sequence."
        )
        log.warn("chainage", message.format(count=unsure.sum()))
    return unsure
