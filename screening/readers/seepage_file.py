"""Seepage files: one seepage problem as JSON. ``docs/seepage-files.md`` describes the keys."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.seepage.curves import van_genuchten
from ...engine.seepage.domain import MM_PER_HOUR, Cutoff, Domain, Drain, Event, Medium, Water
from ...engine.seepage.problem import Problem
from ...engine.slope import level_at
from ..errors import SILENT, Feedback
from ..i18n import tr
from ..parameters.seepage import PERMEABILITY
from .slope_file import MOST_POINTS, JsonObject, json_object

#: The thinnest and the narrowest model, in m.
LEAST_SIZE = 0.05


def parse_seepage(content: Any, name: str, feedback: Feedback = SILENT) -> Problem:
    """The problem that a file's content describes. Each unknown key gets a warning."""
    top = json_object(content, name)
    domain, hours = _domain(top), top.number("hours", None, 1e-6, 1e7)
    left, right = (_levels(top, key) for key in ("left_level", "right_level"))
    rain = _series(top, "rain")
    if rain is not None and (rain[:, 1] < 0).any():
        raise top.error("rain", tr("Rain cannot be negative."))
    event = Event(Water(), left, right, None if rain is None else rain * [1, MM_PER_HOUR])
    start = top.number("initial_level", None) if hours is None else top.number("initial_level")
    probes = tuple((x, y) for x, y in _pairs(top, "probes").tolist())
    problem = Problem(domain, event, start, hours, probes, top.number("fineness", 1.0, 0.25, 3))
    top.get("expected")
    for warning in top.unknown_keys():
        feedback.warn(warning)
    _check_water(problem, top, feedback)
    return problem


def _domain(top: JsonObject) -> Domain:
    ground = top.line("ground")
    (left, right), lowest = ground[[0, -1], 0], float(ground[:, 1].min())
    base = top.number("base_y", high=min(lowest, ground[:, 1].max() - LEAST_SIZE))
    if right - left < LEAST_SIZE or (ground[1:-1, 1] < base + 0.005).any():
        raise top.error("ground", tr("The soil must be in one piece above base_y. Lower the base."))
    layers = tuple(_medium(item, n == 0) for n, item in enumerate(top.children("layers")))
    if not layers:
        raise top.error("layers", tr("Give at least one soil layer."))
    cutoffs, drains = [], []
    for item in top.children("cutoffs"):
        x = item.number("x", low=left + 0.01, high=right - 0.01)
        bottom = item.number("bottom", high=float(level_at(ground, x)))
        cutoffs.append(Cutoff(x, max(bottom, base), item.number("leakage", 0.0, 0, 1)))
    for item in top.children("drains"):
        x1, x2 = sorted(item.number(key, low=left, high=right) for key in ("x1", "x2"))
        drains.append(Drain(x1, x2, item.number("y", low=base, high=ground[:, 1].max())))
    return Domain(ground, base, layers, tuple(cutoffs), tuple(drains))


def _medium(item: JsonObject, is_first: bool) -> Medium:
    curve, (low, high) = item.child("van_genuchten"), PERMEABILITY
    item.get("top")  # The first layer's top is the ground, whatever is written.
    return Medium(
        None if is_first else item.line("top"),
        item.number("k", low=low, high=high),
        item.number("k_vertical", None, low, high),
        item.number("storage", Medium.storage, 0, 1),
        van_genuchten(
            curve.number("alpha", low=0.01, high=2000),
            curve.number("n", low=1.05, high=15),
            curve.number("porosity", 0.2, 0.001, 1),
        )
        if curve
        else None,
    )


def _pairs(top: JsonObject, key: str) -> np.ndarray:
    raw = top.get(key, [])
    if not isinstance(raw, list) or len(raw) > MOST_POINTS:
        raise top.error(key, tr("Give a list of at most {most} items.").format(most=MOST_POINTS))
    return np.array([top.numbers(key, pair) for pair in raw]).reshape(-1, 2)


def _series(top: JsonObject, key: str) -> np.ndarray | None:
    """Hours and values. A lone number holds throughout."""
    if top.get(key) is not None and not isinstance(top.get(key), list):
        return np.array([[0.0, top.number(key)]])
    rows = _pairs(top, key)
    if (np.diff(rows[:, 0]) < 0).any():
        raise top.error(key, tr("List the rows in order of their hours."))
    return rows if len(rows) else None


def _levels(top: JsonObject, key: str) -> np.ndarray | None:
    """A level that jumps does so within a few seconds."""
    rows = _series(top, key)
    if rows is None:
        return None
    for index in range(1, len(rows)):
        rows[index, 0] = max(rows[index, 0], rows[index - 1, 0] + 1e-3)
    return rows


def _check_water(problem: Problem, top: JsonObject, feedback: Feedback) -> None:
    domain, event = problem.domain, problem.event
    levels = [series[:, 1] for series in (event.left, event.right) if series is not None]
    covering = [series for series in levels if series.max() > domain.ground[:, 1].max() + 0.001]
    if len(covering) == 2 and not domain.cutoffs:
        message = tr("The two waters meet over the ground. Lower one, or part them with a cut-off.")
        raise top.error("right_level", message)
    if problem.hours is not None:
        return
    is_raining = event.rain is not None and event.rain[-1, 1] > 0
    if not is_raining and all(series[-1] < domain.base_y for series in levels):
        raise top.error("left_level", tr("No water reaches the soil. Give a level, or rain."))
    if any(
        series is not None and len(series) > 1 for series in (event.left, event.right, event.rain)
    ):
        feedback.warn(tr("Without hours the flow is steady, under the last level and rain given."))
