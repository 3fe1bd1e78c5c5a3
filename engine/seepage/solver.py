"""Steady and transient seepage through saturated and unsaturated soil."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..slope import level_at
from .domain import Event, Water
from .network import Boundary, Network, NotConvergedError, Solution, boundary_of

#: The continuation gives up when its step in the power of kr falls below this.
LEAST_POWER_STEP = 0.002

#: Each period between two corners of an event takes at least this many steps.
STEPS = 6

#: A transient gives up after this many steps have failed.
MOST_FAILURES = 200


@dataclass(frozen=True, eq=False)
class Moment:
    """The state at ``hours``, with the water that has ``entered`` and ``left`` in m³ a metre."""

    hours: float
    solution: Solution
    entered: float
    left: float


def steady(network: Network, water: Water | Boundary, near: np.ndarray | None = None) -> Solution:
    """The steady state. It is found sooner from the heads of one that is ``near``.

    Otherwise the soil starts saturated. Where Newton's method cannot get from there to the answer
    at once, the relative permeability is brought in by stages, as a power that rises from 0 to 1.
    """
    boundary = water if isinstance(water, Boundary) else boundary_of(network.mesh, water)
    if near is not None and (found := network.solve(boundary, near, most=15)):
        return found
    full = np.full(network.size, boundary.head.max())
    found = network.solve(boundary, full, power=0.0, tolerance=1.0, most=60)
    power, stride = 0.0, 1.0
    while found is not None and stride > LEAST_POWER_STEP:
        trial = min(power + stride, 1.0)
        closer = network.solve(
            boundary, found.heads, power=trial, tolerance=1e-4 if trial == 1 else 0.01
        )
        if closer is None:
            stride = (trial - power) / 3
        elif trial == 1:
            return closer
        else:
            found, power, stride = closer, trial, 2 * stride
    raise NotConvergedError


def transient(
    network: Network,
    event: Event,
    start: np.ndarray,
    hours: Sequence[float],
    fineness: float = 1.0,
) -> Iterator[Moment]:
    """Every step from the heads ``start`` at hour 0. Steps land on each of ``hours``."""
    tables = [table for table in (event.left, event.right, event.rain) if table is not None]
    corners = {float(t) for table in tables for t in table[:, 0] if 0 < t < max(hours)}

    def boundary(before: float, after: float) -> Boundary:
        return boundary_of(network.mesh, water_at(event, after, (before + after) / 2))

    return march(network, boundary, start, sorted({*corners, *hours}), fineness)


def water_at(event: Event, hours: float, rain_hours: float) -> Water:
    water = event.water
    if event.left is not None:
        water = replace(water, left=float(level_at(event.left, hours)))
    if event.right is not None:
        water = replace(water, right=float(level_at(event.right, hours)))
    if event.rain is not None:
        begun = event.rain[event.rain[:, 0] <= rain_hours]
        water = replace(water, rain=float(begun[-1, 1]) if len(begun) else 0.0)
    return water


def march(
    network: Network,
    boundary: Callable[[float, float], Boundary],
    start: np.ndarray,
    stops: Sequence[float],
    fineness: float = 1.0,
) -> Iterator[Moment]:
    """Variable-step BDF2 in the mass-conserving form, begun afresh at each of ``stops``.

    ``boundary`` gives the conditions of a step from one hour to another. An edge takes the mean
    permeability of its ends, since that of its upper end lets a falling water table fall too fast.
    Only a step that fails leans upstream, which is more stable.
    """
    now, heads, stored = 0.0, start, network.stored(start)
    totals, failures, shortest = np.zeros(2), 0, max(stops) / (8 * STEPS * fineness)
    step = shortest
    for stop in stops:
        # A table with many rows needs no more than a step or two for each.
        longest = max((stop - now) / (STEPS * fineness), shortest / 2)
        step, last, upstream = min(step, longest / 2), np.inf, 0.5
        gain, passed, trend = 0 * stored, 0 * totals, 0 * heads
        while now < stop:
            count = np.ceil((stop - now) / step - 1e-6)
            then = stop if count <= 1 else now + (stop - now) / count
            ratio = (then - now) / last
            weight, carried = (1 + 2 * ratio) / (1 + ratio), ratio**2 / (1 + 2 * ratio)
            rate = weight / (3600 * (then - now))
            found = network.solve(
                boundary(now, then),
                heads + ratio * trend,
                upstream=upstream,
                storing=(rate, rate * (stored + carried * gain)),
                tolerance=2e-3,
                most=14,
            )
            if found is None:
                if (failures := failures + 1) > MOST_FAILURES:
                    raise NotConvergedError
                step = (then - now) / (1 if upstream < 1 else 3)
                upstream, trend = 1.0, 0 * trend
                continue
            flows = np.array([found.inflow.clip(min=0).sum(), -found.inflow.clip(max=0).sum()])
            passed = flows / rate + carried * passed
            water = network.stored(found.heads)
            gain, stored, totals = water - stored, water, totals + passed
            trend = np.where(heads > network.mesh.y, found.heads - heads, 0.0)
            heads, last, now, upstream = found.heads, then - now, then, 0.5
            step = min(last * (1.6 if found.iterations < 9 else 1.0), longest)
            yield Moment(now, found, *totals)
