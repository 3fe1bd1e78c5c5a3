"""The forces on the slices of a batch of surfaces. Arrays are (slices, surfaces)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..pore_pressure import water_pressure
from ..slip.reinforcement import LEAST_FACING_COSINE, pullout_capacity
from ..slope import Facing, Slope, level_at

#: A base this close to a boundary, in m, lies on it, and so in the soil above.
ON_BOUNDARY = 1e-6


@dataclass(eq=False)
class Loads:
    """Each slice's base, with its middle at ``x`` and ``y``, and what acts on the slice.

    ``horizontal`` is positive uphill, and ``turning`` is its moment about the bases' middles,
    summed for each surface. ``pore`` is u·b. ``holding`` is the strength along the base that does
    not come from friction. ``roughest`` is the greatest tan φ on a base that has several soils.
    """

    x: np.ndarray
    y: np.ndarray
    sin: np.ndarray
    cos: np.ndarray
    weight: np.ndarray
    vertical: np.ndarray
    horizontal: np.ndarray
    turning: np.ndarray
    pore: np.ndarray
    holding: np.ndarray
    friction: np.ndarray
    roughest: np.ndarray

    def take(self, surfaces: np.ndarray) -> Loads:
        return Loads(*(values[..., surfaces] for values in vars(self).values()))


def loads_on(slope: Slope, edges: np.ndarray, levels: np.ndarray) -> Loads:
    """Put a slope's soils, water, loads and reinforcement on the slices between some edges."""
    width, rise = edges[1:] - edges[:-1] + 1e-10, levels[1:] - levels[:-1]
    length = np.sqrt(width * width + rise * rise)
    x, y = edges[:-1] + 0.5 * width, levels[:-1] + 0.5 * rise
    ground = level_at(slope.ground, edges)
    cover = ground - levels
    height = np.maximum(0.5 * (cover[1:] + cover[:-1]), 0.0)
    head = np.zeros(x.shape)
    if slope.piezometric_line is not None:
        head = np.maximum(level_at(slope.piezometric_line, x) - y, 0.0)
    soils = _soils(slope, edges, levels, y, height, head)
    overburden, moment, cohesion, friction, excess, roughest = soils

    pressure = water_pressure(slope, x, y)
    if excess.any():
        effective = overburden - slope.gamma_w * np.minimum(head, height)
        # On a base of two soils, Δu counts as far as it takes away friction.
        ratio = excess / np.maximum(friction, 1e-9)
        pressure = pressure + ratio * np.maximum(effective, 0.0) * (head > 0)
    if slope.ru:
        pressure = np.maximum(pressure, slope.ru * overburden)
    weight = overburden * width
    loads = Loads(
        x,
        y,
        rise / length,
        width / length,
        weight,
        weight.copy(),
        -slope.kh * weight,
        -slope.kh * (moment * width).sum(axis=0),
        pressure * width,
        cohesion * length,
        friction,
        roughest,
    )
    for strip in slope.surcharges:
        if strip.q:
            loaded = np.minimum(np.maximum(edges, strip.x1), strip.x2)
            loads.vertical += strip.q * (loaded[1:] - loaded[:-1])
    still = np.full(x.shape[1], -1e9)
    if slope.piezometric_line is not None and slope.is_ponded:
        outside = level_at(slope.piezometric_line, edges[0])
        still = np.where(outside > levels[0] + 1e-6, outside, still)
        _add_outside_water(slope, loads, width, ground, height, head, still)
    if slope.has_crack:
        _add_crack_water(slope, loads, edges[-1], levels[-1], cover[-1], still)
    if slope.reinforcement:
        _add_sheets(slope, loads, edges, levels)
    if slope.facing is not None:
        _add_facing(slope, slope.facing, loads, edges, levels)
    return loads


def _soils(
    slope: Slope,
    edges: np.ndarray,
    levels: np.ndarray,
    y: np.ndarray,
    height: np.ndarray,
    head: np.ndarray,
) -> tuple[np.ndarray, ...]:
    """The overburden, its moment about the base, and the base's c, tan φ, Δu/σ'·tan φ and roughest.

    Each layer adds its difference from the one above, to all that lies under its top. A base that
    crosses a boundary is shared between the two soils.
    """
    sums = overburden, moment, cohesion, friction, excess, roughest = tuple(np.zeros((6, *y.shape)))
    shaken = bool(slope.kh) and slope.kh_at == "centroid"
    above, gain_above = np.zeros(5), np.zeros(())
    depth, share, cover = height, np.ones(()), None
    for number, layer in enumerate(slope.layers):
        if number:
            line = slope.tops[number - 1]
            is_level = len(line) == 2 and line[0, 1] == line[1, 1]
            gap = (line[0, 1] if is_level else level_at(line, edges)) - ON_BOUNDARY - levels
            cover = gap if cover is None else np.minimum(gap, cover)
            if cover.max() <= 0:
                break
            inside, size = np.maximum(cover, 0.0), np.abs(cover)
            inside = inside[1:] + inside[:-1]
            share, before = inside / (size[1:] + size[:-1] + 1e-300), share
            if above[3]:
                np.maximum(roughest, above[3] * (before > share + 1e-9), out=roughest)
            depth = np.minimum(0.5 * inside * share, height)
        tan = math.tan(math.radians(layer.phi))
        own = np.array(
            [layer.gamma, layer.gamma_sat - layer.gamma, layer.c, tan, layer.excess_ratio * tan]
        )
        dry, wet, *on_base = (own - above).tolist()
        above = own
        for gamma, column in ((dry, depth), (wet, np.minimum(depth, head) if wet else depth)):
            if gamma:
                overburden += gamma * column
                if shaken:
                    moment += 0.5 * gamma * column * column
        for change, mixed in zip(on_base, (cohesion, friction, excess)):
            if change:
                mixed += change * share
        if layer.c_increase or gain_above.ndim:
            gain = layer.c_increase * np.maximum(layer.increase_from - y, 0.0)
            cohesion += (gain - gain_above) * share
            gain_above = gain if layer.c_increase else np.zeros(())
    np.maximum(roughest, above[3] * (share > 0), out=roughest)
    return sums


def _add_outside_water(
    slope: Slope,
    loads: Loads,
    width: np.ndarray,
    ground: np.ndarray,
    height: np.ndarray,
    head: np.ndarray,
    still: np.ndarray,
) -> None:
    """Let standing water press normal to the ground.

    As for circles, the pressure of water at the level ``still`` is taken out of all forces. It is
    in balance by itself, and would swamp the rest under deep water.
    """
    ponded, depth = np.maximum(head - height, 0.0), np.maximum(still - loads.y, 0.0)
    loads.pore -= slope.gamma_w * depth * width
    loads.vertical += slope.gamma_w * (ponded - depth) * width
    push = slope.gamma_w * (ponded - np.maximum(depth - height, 0.0)) * (ground[1:] - ground[:-1])
    loads.horizontal += push
    loads.turning += (push * height).sum(axis=0)


def _add_crack_water(
    slope: Slope, loads: Loads, x: np.ndarray, tip: np.ndarray, depth: np.ndarray, still: np.ndarray
) -> None:
    depth = np.maximum(depth, 0.0)
    level = tip + np.minimum(slope.crack_water_depth, depth)
    if slope.piezometric_line is not None:
        level = np.maximum(level, level_at(slope.piezometric_line, x))
    for gamma, surface in ((slope.gamma_w, level), (-slope.gamma_w, still)):
        head = np.maximum(surface - tip, 0.0)
        wet = np.minimum(head, depth)
        thrust = gamma * wet * (head - wet / 2)
        loads.horizontal[-1] -= thrust
        loads.turning -= gamma * wet**2 * (head / 2 - wet / 3) + thrust * (tip - loads.y[-1])


def _add_sheets(slope: Slope, loads: Loads, edges: np.ndarray, levels: np.ndarray) -> None:
    """Add each sheet that a surface cuts on its way up to the entry."""
    each = np.arange(edges.shape[1])
    for sheet in slope.reinforcement:
        rising = (levels[:-1] < sheet.y) & (levels[1:] >= sheet.y)
        at = rising.argmax(axis=0), each
        sin, cos = loads.sin[at], loads.cos[at]
        x = edges[at] + (sheet.y - levels[at]) * cos / np.maximum(sin, 1e-12)
        pull = sheet.force * (rising[at] & (x >= sheet.x1) & (x <= sheet.x2))
        if sheet.pullout_factor:
            pull = np.minimum(pull, np.interp(x, *pullout_capacity(slope, sheet)))
        if sheet.mode == "active":
            loads.horizontal[at] += pull
            loads.turning += pull * (sheet.y - loads.y[at])
        elif sheet.mode == "tangential":
            loads.holding[at] += pull
        else:
            loads.holding[at] += pull * (cos + (sheet.mode == "steep") * sin * loads.friction[at])


def _add_facing(
    slope: Slope, facing: Facing, loads: Loads, edges: np.ndarray, levels: np.ndarray
) -> None:
    """Add P of Facing eq. 4.1 to the surfaces that cut the facing, not those that dive under it."""
    toe, shoulder = level_at(slope.ground, np.array([facing.x_toe, facing.x_shoulder]))
    at = (edges[1:] > facing.x_toe).argmax(axis=0), np.arange(edges.shape[1])
    under_toe = levels[at] + np.maximum(facing.x_toe - edges[at], 0) * loads.sin[at] / loads.cos[at]
    cuts = (edges[0] < facing.x_shoulder) & (edges[-1] > facing.x_toe)
    cuts &= under_toe >= toe - facing.depth - 1e-9
    angle = math.atan2(shoulder - toe, facing.x_shoulder - facing.x_toe) - np.arcsin(loads.sin[at])
    loads.holding[0] += cuts * facing.force / np.maximum(np.cos(angle), LEAST_FACING_COSINE)
