"""The slices of a batch of arcs, and the forces on them.

Arrays are (slices, arcs), and the slope slides to the left. Slices subtend equal angles, which
makes them narrow where the arc is steep. Moments are divided by the radius, so they are forces.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate

import numpy as np

from ..pore_pressure import aquifer_excess
from ..slope import Slope
from .arcs import TINY, Arcs
from .stack import Lookup, Values, View


@dataclass(frozen=True, eq=False)
class Slices:
    """Geometry alone, so that one cut serves every load case."""

    arcs: Arcs
    tops: list[Lookup]
    edges: np.ndarray
    edge_levels: np.ndarray
    x: np.ndarray
    y: np.ndarray
    width: np.ndarray
    length: np.ndarray
    sin: np.ndarray
    cos: np.ndarray
    height: np.ndarray

    @cached_property
    def shares(self) -> list[np.ndarray]:
        """For each layer after the first, the part of each base that lies below its top.

        A base that crosses a boundary is thus split there between the two soils.
        """
        sizes = (np.abs(cover) for cover, _ in self._covers)
        return [
            both / (size[1:] + size[:-1] + TINY) for (_, both), size in zip(self._covers, sizes)
        ]

    def depth(self, layer: int) -> np.ndarray:
        """The height of a layer's top above each base."""
        if not layer:
            return self.height
        return np.minimum(0.5 * self._covers[layer - 1][1] * self.shares[layer - 1], self.height)

    @cached_property
    def _covers(self) -> list[tuple[np.ndarray, np.ndarray]]:
        """Each top's height above the edges, and the sum at both edges where that is positive."""
        covers = accumulate((top(self.edges) - self.edge_levels for top in self.tops), np.minimum)
        pairs = ((cover, np.maximum(cover, 0.0)) for cover in covers)
        return [(cover, inside[1:] + inside[:-1]) for cover, inside in pairs]


@dataclass(eq=False)
class Forces:
    """Loads without the earthquake, which is ``kh`` times ``weight`` and ``seismic_moment``.

    ``vertical``, ``horizontal`` (positive uphill) and ``pore`` (u·b) may all leave out the same
    hydrostatic field. ``cohesion`` is c·l. ``holding`` is added to the resisting moment.
    ``point_loads`` are (slice index, horizontal force, resisting force along the arc), already
    counted in the moments.
    """

    slices: Slices
    weight: np.ndarray
    vertical: np.ndarray
    cohesion: Values
    friction: Values
    driving: np.ndarray
    seismic_moment: Values = 0.0
    pore: np.ndarray | None = None
    horizontal: np.ndarray | None = None
    holding: Values = 0.0
    point_loads: list[tuple[np.ndarray, Values, Values]] = field(default_factory=list)

    @property
    def effective(self) -> np.ndarray:
        return self.vertical if self.pore is None else self.vertical - self.pore


def total(first: np.ndarray, second: Values) -> np.ndarray:
    """The sum of a product over the slices of each arc."""
    if isinstance(second, float):
        return first.sum(axis=0) * second
    return np.einsum("ij,ij->j", first, second)


def cut(view: View, arcs: Arcs, count: int) -> Slices:
    xc, yc, radius = arcs.circles
    angle = 2 * arcs.beta / count
    # Turning the spokes found so far to double them is many times quicker than sines and cosines.
    spokes = np.empty((count + 1, len(angle)), complex)
    spokes.real[0], spokes.imag[0] = arcs.xa - xc, arcs.ya - yc
    turn, known = np.exp(1j * angle), 1
    while known <= count:
        np.multiply(spokes[: min(known, count + 1 - known)], turn, out=spokes[known : 2 * known])
        turn, known = turn * turn, 2 * known
    edges, edge_levels = spokes.real + xc, spokes.imag + yc
    width, rise = edges[1:] - edges[:-1], edge_levels[1:] - edge_levels[:-1]
    x, y = edges[:-1] + 0.5 * width, edge_levels[:-1] + 0.5 * rise
    height = np.maximum(view.ground(x) - y, 0.0)
    per_chord = 0.5 / (radius * np.sin(angle / 2))
    sin, cos = rise * per_chord, width * per_chord
    return Slices(
        arcs, view.tops, edges, edge_levels, x, y, width, radius * angle, sin, cos, height
    )


def load(view: View, slices: Slices, *, seismic: bool, buoyant: bool) -> Forces:
    """Put a slope's soils, water and surcharges on its slices.

    With ``buoyant``, the pressure of still water at the exit is taken out of all forces. That is
    exact for moments, and keeps deep water from swamping them in rounding and slicing errors.
    """
    slope, layers, width = view.slope, view.slope.layers, slices.width
    columns = _steps([layer.gamma for layer in layers], slices)
    head = None
    if view.water is not None:
        head = np.maximum(view.water(slices.x) - slices.y, 0.0)
        gains = [layer.gamma_sat - layer.gamma for layer in layers]
        wet = _steps(gains, slices)
        columns += [(gain, np.minimum(depth, head)) for gain, depth in wet]
    overburden = _add([gamma * depth for gamma, depth in columns])
    weight = vertical = overburden * width
    for x1, x2, q in view.strips:
        loaded = np.minimum(np.maximum(slices.edges, x1), x2)
        vertical = vertical + q * (loaded[1:] - loaded[:-1])

    forces = Forces(
        slices,
        weight,
        vertical,
        _cohesion(slope, slices) * slices.length,
        _on_base([math.tan(math.radians(layer.phi)) for layer in layers], slices),
        np.zeros(len(slices.length)),
    )
    if seismic:
        forces.seismic_moment = total(weight, slices.cos)
        if slope.kh_at == "centroid":
            above_base = sum(total(depth * depth, width) * gamma for gamma, depth in columns) / 2
            forces.seismic_moment -= above_base / slices.arcs.circles[2]

    pore_head = head
    if view.heads is not None:
        pore_head = np.maximum(view.heads(slices.x, slices.y) - slices.y, 0.0)
    pressure = _pore_pressure(slope, slices, pore_head, overburden)
    if pressure is not None:
        forces.pore = pressure * width
    still: Values = -1e9
    if head is not None:
        still = _add_outside_water(view, forces, head, buoyant)
    if slope.has_crack:
        _add_crack_water(view, forces, still)
    forces.driving += total(forces.vertical, slices.sin)
    return forces


def _steps(values: Sequence[float], slices: Slices) -> list[tuple[float, np.ndarray]]:
    """Each layer's change from the one above, with the depth of soil that it applies to."""
    changes = (new - old for old, new in zip([0.0, *values], values))
    return [(change, slices.depth(layer)) for layer, change in enumerate(changes) if change]


def _add(terms: list[np.ndarray]) -> np.ndarray:
    return sum(terms[1:], terms[0])


def _on_base(values: Sequence[float], slices: Slices) -> Values:
    """A property of the layers, averaged along each slice's base."""
    mixed: Values = float(values[0])
    for index, (old, new) in enumerate(zip(values, values[1:])):
        if new != old:
            mixed = mixed + (new - old) * slices.shares[index]
    return mixed


def _cohesion(slope: Slope, slices: Slices) -> Values:
    cohesion = _on_base([layer.c for layer in slope.layers], slices)
    for layer in slope.layers:
        if layer.c_increase:
            share = _on_base([float(other is layer) for other in slope.layers], slices)
            gain = layer.c_increase * np.maximum(layer.increase_from - slices.y, 0.0)
            cohesion = cohesion + share * gain
    return cohesion


def _pore_pressure(
    slope: Slope, slices: Slices, head: np.ndarray | None, overburden: np.ndarray
) -> np.ndarray | None:
    pressure = None
    if head is not None:
        pressure = slope.gamma_w * head
        if any(layer.excess_ratio for layer in slope.layers):
            # On a base that crosses two soils, each one's Δu takes away its own friction.
            grips = [math.tan(math.radians(layer.phi)) + 1e-6 for layer in slope.layers]
            losses = [grip * layer.excess_ratio for grip, layer in zip(grips, slope.layers)]
            ratio = _on_base(losses, slices) / _on_base(grips, slices)
            effective = overburden - slope.gamma_w * np.minimum(head, slices.height)
            pressure += ratio * np.maximum(effective, 0.0) * (head > 0)
    if slope.aquifer is not None:
        excess = aquifer_excess(slope.aquifer, slices.x, slices.y, 0.0 if head is None else head)
        uplift = slope.gamma_w * excess
        pressure = uplift if pressure is None else pressure + uplift
    if slope.ru:
        by_ratio = slope.ru * overburden
        pressure = by_ratio if pressure is None else np.maximum(pressure, by_ratio)
    return pressure


def _add_outside_water(view: View, forces: Forces, head: np.ndarray, buoyant: bool) -> np.ndarray:
    """Let ponded water press normal to the ground. Return the level of the field left out."""
    slices, arcs, gamma_w = forces.slices, forces.slices.arcs, view.slope.gamma_w
    still, ponded = np.full(len(arcs.xa), -1e9), head - slices.height
    wet = np.flatnonzero(ponded.max(axis=0) > 1e-6)
    if not len(wet) or view.water is None or forces.pore is None:
        return still
    ponded = column = np.maximum(ponded.take(wet, 1), 0.0)
    y, height, width = (each.take(wet, 1) for each in (slices.y, slices.height, slices.width))
    outside = view.water(arcs.xa)
    if buoyant and (submerged := (outside > arcs.ya + 1e-6)[wet]).any():
        still[wet[submerged]] = np.broadcast_to(outside, still.shape)[wet[submerged]]
        depth = np.maximum(still[wet] - y, 0.0)
        forces.pore[:, wet] -= gamma_w * depth * width
        column, ponded = ponded - depth, ponded - np.maximum(depth - height, 0.0)
    forces.vertical = forces.vertical.copy()
    forces.vertical[:, wet] += gamma_w * column * width

    edges = slices.edges.take(wet, 1)
    surface = np.broadcast_to(view.part(wet).ground(edges), edges.shape)
    push = gamma_w * ponded * (surface[1:] - surface[:-1])
    forces.horizontal = np.zeros(head.shape)
    forces.horizontal[:, wet] = push
    _, yc, radius = arcs.circles
    forces.driving[wet] -= total(push, yc[wet] - y - height) / radius[wet]
    return still


def _add_crack_water(view: View, forces: Forces, still: Values) -> None:
    slope, arcs = view.slope, forces.slices.arcs
    deepest = np.inf if slope.cracked_layers else slope.crack_depth
    depth = np.clip(view.ground(arcs.xb) - arcs.yb, 0.0, deepest)
    level = arcs.yb + np.minimum(slope.crack_water_depth, depth)
    if view.water is not None:
        level = np.maximum(level, view.water(arcs.xb))
    _, yc, radius = arcs.circles
    last = np.full(len(radius), len(forces.weight) - 1)
    for sign, surface in ((1.0, level), (-1.0, still)):
        head = np.maximum(surface - arcs.yb, 0.0)
        wet = np.minimum(head, depth)
        thrust = sign * slope.gamma_w * (head * wet - wet**2 / 2)
        about_tip = sign * slope.gamma_w * (head * wet**2 / 2 - wet**3 / 3)
        forces.driving += (thrust * (yc - arcs.yb) - about_tip) / radius
        forces.point_loads.append((last, -thrust, 0.0))
