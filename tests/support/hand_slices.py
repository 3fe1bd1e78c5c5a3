"""A slow, plain method of slices that shares no code with the engine.

It takes thin vertical slices of equal width and total forces, and solves with scipy.
"""

import numpy as np
from scipy.optimize import brentq, fsolve


def at(line, x):
    return np.interp(x, line[:, 0], line[:, 1])


def hand_factor(slope, circle, method, count=4000):
    """For a circle with known ends, on a slope without cracks or reinforcement."""
    sign = 1.0 if slope.slides_towards == "left" else -1.0
    edges = np.linspace(*sorted([circle.x_exit, circle.x_entry]), count + 1)
    x, b = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    alpha = np.arcsin(sign * (x - circle.xc) / circle.r)
    sin, cos = np.sin(alpha), np.cos(alpha)
    base, ground = circle.yc - circle.r * cos, at(slope.ground, x)
    length = np.diff(np.arcsin(np.clip((edges - circle.xc) / circle.r, -1, 1))) * circle.r
    water = base if slope.piezometric_line is None else at(slope.piezometric_line, x)

    weight, first_moment, c, tan, excess = (np.zeros(count) for _ in range(5))
    top = ground
    for layer, below in zip(slope.layers, [*slope.layers[1:], None]):
        bottom = base if below is None else np.clip(at(below.top, x), base, top)
        split = np.clip(water, bottom, top)
        for gamma, low, high in ((layer.gamma_sat, bottom, split), (layer.gamma, split, top)):
            weight += gamma * (high - low) * b
            first_moment += gamma * (high - low) * b * (circle.yc - (high + low) / 2)
        here = top > base
        c[here] = (layer.c + layer.c_increase * np.maximum(layer.increase_from - base, 0))[here]
        tan[here] = np.tan(np.radians(layer.phi))
        excess[here] = layer.excess_ratio
        top = bottom
    if slope.kh_at == "base":
        first_moment = weight * (circle.yc - base)

    u = np.maximum(slope.gamma_w * np.maximum(water - base, 0), slope.ru * weight / b)
    effective = weight / b - slope.gamma_w * (np.clip(water, base, ground) - base)
    u += excess * effective * (water > base)
    ponded = slope.gamma_w * np.maximum(water - ground, 0)
    vertical = weight + ponded * b
    for strip in slope.surcharges:
        vertical += strip.q * b * ((x > strip.x1) & (x < strip.x2))
    push = ponded * sign * np.diff(at(slope.ground, edges))
    turning = (slope.kh * first_moment - push * (circle.yc - ground)).sum() / circle.r
    driving = (vertical * sin).sum() + turning
    quake = slope.kh * weight

    if method == "ordinary_modified":
        normal = (vertical - u * b) * cos
    else:
        normal = vertical * cos + push * sin - u * length
    if method.startswith("ordinary"):
        return (c * length + (np.maximum(normal, 0) - quake * sin) * tan).sum() / driving
    normal -= quake * sin

    def bishop(f):
        return ((c * b + (vertical - u * b) * tan) / (cos + sin * tan / f)).sum() / driving - f

    start = brentq(bishop, max((-sin * tan / cos).max() * 1.05, 0.02), 100)
    if method == "bishop":
        return start

    def spencer(unknowns):
        f, theta = unknowns
        shear = vertical * sin - (push - quake) * cos
        q = (shear - (c * length + normal * tan) / f) / (
            np.cos(alpha - theta) + np.sin(alpha - theta) * tan / f
        )
        return [q.sum(), (shear - q * np.cos(alpha - theta)).sum() - driving]

    return fsolve(spencer, [start, 0.2])[0]
