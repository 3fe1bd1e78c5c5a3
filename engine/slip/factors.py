"""Safety factors and critical seismic coefficients of a batch of loaded arcs.

An arc that nothing drives, or whose solution does not converge, gets infinity.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from .arcs import TINY
from .slices import Forces, total
from .stack import Values

#: Whitman and Bailey's bound on m_α, below which the normal force at the exit is unreal.
LEAST_M_ALPHA = 0.2

#: Newton's method converges quadratically, so a last step this small leaves about its square.
LAST_STEP = 1e-3
MOST_STEPS = 25


def safety_factor(forces: Forces, method: str, kh: Values) -> np.ndarray:
    driving = forces.driving + kh * forces.seismic_moment
    driven = driving > 1e-6 * forces.slices.length
    driving = np.where(driven, driving, 1.0)
    if method in ("ordinary", "ordinary_modified"):
        factor = np.maximum(fellenius_resistance(forces, method, kh), 0.0) / driving
    else:
        factor = _bishop(forces, driving, driven)
        if method == "spencer":
            factor = _spencer(forces, kh, factor, driven)
    return np.where(driven & (factor >= 0), factor, np.inf)


def yield_coefficient(forces: Forces, method: str) -> np.ndarray:
    """The kh at which each arc has a factor of 1. It is negative for one that fails without."""
    if method in ("ordinary", "ordinary_modified"):
        at_rest, unloading = _fellenius(forces, method)
        effect = unloading + forces.seismic_moment
        kh = np.where(effect > 0, (at_rest - forces.driving) / effect, np.nan)
    else:
        m_alpha = forces.slices.cos + forces.slices.sin * forces.friction
        resisting = (_bishop_strength(forces) / m_alpha).sum(axis=0) + forces.holding
        kh = (resisting - forces.driving) / forces.seismic_moment
        kh[~_is_admissible(forces, m_alpha)] = np.nan
        if method == "spencer":
            kh = _spencer_yield(forces, kh)
    return np.where(np.isfinite(kh) & (forces.seismic_moment > 0), kh, np.inf)


def fellenius_resistance(forces: Forces, method: str, kh: Values) -> np.ndarray:
    at_rest, unloading = _fellenius(forces, method)
    return at_rest - kh * unloading


@lru_cache(maxsize=2)
def _fellenius(forces: Forces, method: str) -> tuple[np.ndarray, Values]:
    """The resistance without an earthquake, and what each unit of kh takes off it.

    Water never makes a normal force negative. The earthquake may, as in the manuals.
    """
    slices = forces.slices
    if method == "ordinary_modified":
        normal = forces.effective * slices.cos
    else:
        normal = forces.vertical * slices.cos
        if forces.horizontal is not None:
            normal += forces.horizontal * slices.sin
        if forces.pore is not None:
            normal -= forces.pore / slices.cos
    cohesion = np.asarray(forces.cohesion)
    along = cohesion.sum(axis=0) if cohesion.ndim == 2 else cohesion * len(normal)
    at_rest = total(np.maximum(normal, 0.0, out=normal), forces.friction) + along + forces.holding
    if isinstance(forces.seismic_moment, float):
        return at_rest, 0.0
    return at_rest, total(forces.weight * slices.sin, forces.friction)


def _bishop_strength(forces: Forces) -> np.ndarray:
    return forces.cohesion * forces.slices.cos + np.maximum(forces.effective, 0.0) * forces.friction


def _is_admissible(forces: Forces, m_alpha: np.ndarray) -> np.ndarray:
    """The bound applies where the base rises to the exit: a steep entry has a small m_α anyway."""
    return (m_alpha + (forces.slices.sin >= 0)).min(axis=0) >= LEAST_M_ALPHA


def _bishop(forces: Forces, driving: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Newton's method on 1/F, in which the moment equation is nearly straight."""
    cos, lift = forces.slices.cos, forces.slices.sin * forces.friction
    strength = _bishop_strength(forces)
    available = strength.sum(axis=0) + forces.holding
    # Beyond this, m_α turns negative somewhere and the equation has false roots.
    ceiling = 0.95 / np.maximum((-lift / cos).max(axis=0), 1e-7)
    used = np.minimum(driving / (available + TINY), ceiling)
    wanted, settled = wanted & (available > 0), np.zeros(len(used), bool)
    for _ in range(MOST_STEPS):
        m_alpha = cos + used * lift
        shear = strength / m_alpha
        residual = used * (shear.sum(axis=0) + forces.holding) - driving
        step = residual / (total(shear, cos / m_alpha) + forces.holding + TINY)
        step[settled] = 0.0  # so that no arc's answer depends on how long the others take
        settled = np.abs(step) <= LAST_STEP * used
        previous, used = used, np.minimum(np.maximum(used - step, used / 4), ceiling)
        if (settled | (used == previous) | ~wanted).all():
            break
    factor = np.where(settled & _is_admissible(forces, m_alpha), 1 / used, np.nan)
    # With next to no strength the equation has no root above zero: the slope simply fails.
    return np.where((available <= 0) | (used >= 1e6), 0.0, factor)


def _spencer(forces: Forces, kh: Values, start: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Newton's method on 1/F and the gradient of the parallel interslice forces."""
    slices, friction = forces.slices, forces.friction
    sin, cos, arcs = slices.sin, slices.cos, np.arange(len(start))
    horizontal = -kh * forces.weight + (0.0 if forces.horizontal is None else forces.horizontal)
    extra = np.zeros_like(sin)
    for index, push, hold in forces.point_loads:
        horizontal[index, arcs] += push
        extra[index, arcs] += hold
    pore = 0.0 if forces.pore is None else np.minimum(forces.pore, forces.vertical) / cos
    shear = forces.vertical * sin - horizontal * cos
    strength = (
        forces.cohesion + (forces.vertical * cos + horizontal * sin - pore) * friction + extra
    )
    off_base = shear.sum(axis=0) - forces.driving - kh * forces.seismic_moment

    wanted = wanted & (start > 0) & np.isfinite(start)
    used = 1 / np.where(wanted, start, 1.0)
    gradient = 0.5 * total(forces.weight, sin) / total(forces.weight, cos)
    settled = np.zeros(len(used), bool)
    for _ in range(MOST_STEPS):
        along, across = cos + gradient * sin, (sin - gradient * cos) * friction
        m_alpha = along + used * across
        thrust = (shear - used * strength) / m_alpha
        by_used = -(strength + thrust * across) / m_alpha
        by_gradient = thrust * (used * friction * cos - sin) / m_alpha
        force, moment = thrust.sum(axis=0), total(thrust, along) - off_base
        a, b = by_used.sum(axis=0), by_gradient.sum(axis=0)
        c, d = total(by_used, along), total(by_gradient, along) + total(thrust, sin)
        step, turn = (d * force - b * moment, a * moment - c * force) / (a * d - b * c)
        step[settled] = turn[settled] = 0.0
        settled = (np.abs(step) <= LAST_STEP * used) & (np.abs(turn) <= LAST_STEP)
        used = np.clip(used - step, used / 1.5, used * 1.5)
        gradient = gradient - np.clip(turn, -0.2, 0.2)
        if (settled | ~wanted | ~np.isfinite(step)).all():
            break
    sound = (m_alpha.min(axis=0) > 0) & _is_admissible(forces, m_alpha / np.hypot(1, gradient))
    return np.where(start == 0, 0.0, np.where(wanted & settled & sound, 1 / used, np.nan))


def _spencer_yield(forces: Forces, start: np.ndarray) -> np.ndarray:
    """The secant method on 1/F, from Bishop's coefficient."""
    ones, wanted = np.ones(len(start)), np.isfinite(start)
    kh, slope = start, forces.seismic_moment / (forces.driving + start * forces.seismic_moment)
    excess = 1 / _spencer(forces, kh, ones, wanted) - 1
    for _ in range(3):
        step = excess / slope
        kh, before = kh - step, excess
        excess = 1 / _spencer(forces, kh, ones, wanted) - 1
        slope = np.where(np.abs(step) > 1e-6, (before - excess) / step, slope)
    return np.where(np.abs(excess) <= LAST_STEP, kh, np.nan)
