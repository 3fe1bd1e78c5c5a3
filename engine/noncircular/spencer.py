"""Spencer's method: forces and moments balance, with parallel forces between the slices."""

from __future__ import annotations

import numpy as np

from ..slip.factors import LEAST_M_ALPHA
from .loads import Loads

#: Newton's method converges quadratically, so a last step this small leaves about its square.
LAST_STEP = 2e-3
MOST_STEPS = 12

#: In a batch of this many surfaces, the last share of them to settle goes on by itself.
LARGE_BATCH, STRAGGLERS = 150, 0.3

#: Under a steep face the one root is of the second kind, but leans the right way by over this.
STEEP = 0.2

#: Stands for a factor of zero: that of a surface with no strength, which has no solution.
NO_STRENGTH = 1e-3


def solve(
    loads: Loads,
    start: np.ndarray | None = None,
    wanted: np.ndarray | bool = True,
    *,
    once: bool = False,
    caution: float = 0.0,
    fallback: bool = False,
    steps: int = MOST_STEPS,
) -> np.ndarray:
    """Rows of each surface's factor, and of tan θ of its interslice forces.

    The factor is infinite where there is no sound solution, or none is ``wanted``. ``start`` is
    such a pair of rows from like surfaces, or NaN. From close by, ``once`` trusts the first step.
    A ``caution`` keeps clear of the edges of soundness, which move with the number of slices.
    With ``fallback``, a surface that has no solution with θ over 0 balances its forces alone at
    θ = 0, which is Janbu's simplified method.
    """
    sin, cos, friction = loads.sin, loads.cos, loads.friction
    shear, strength = _along_bases(loads)
    x, y = loads.x - loads.x[0], loads.y - loads.y[0]
    lift, grip = sin * friction, cos * friction
    if start is None or np.isnan(start).any():
        guess = _guess(loads, shear, lift)
        start = guess if start is None else np.where(np.isnan(start), guess, start)
    used, gradient = 1 / start[0], np.maximum(start[1], 0.0) if fallback else start[1]

    for _ in range(1 if once else steps):
        steps -= 1
        across, lean = lift - gradient * grip, sin - used * grip
        m_alpha = cos + used * lift + gradient * lean
        inverse, arm = 1 / m_alpha, gradient * x - y
        thrust = (shear - used * strength) * inverse
        by_used, by_gradient = (strength + thrust * across) * inverse, thrust * lean * inverse
        force, moment = thrust.sum(axis=0), _total(thrust, arm) + loads.turning
        a, b = by_used.sum(axis=0), by_gradient.sum(axis=0)
        c, d = _total(by_used, arm), _total(by_gradient, arm) - _total(thrust, x)
        determinant = a * d - b * c
        turn = (a * moment - c * force) / determinant
        if fallback:
            is_proper = (determinant < 0) | (gradient > STEEP)
            turn = np.where(is_proper, np.maximum(turn, -gradient), -gradient)
        # Far from the root, turn no further than is safe, and balance the forces at that angle.
        safe = np.minimum(np.maximum(turn, -0.15), 0.15)
        step = (force - safe * b) / a
        unsettled = (np.abs(step) > LAST_STEP * used) | (np.abs(turn) > LAST_STEP)
        used = np.minimum(np.maximum(used + step, used / 1.5), used * 1.5)
        gradient = gradient + safe
        late = np.flatnonzero(unsettled & wanted & (m_alpha.min(axis=0) > 0))
        if len(late) <= STRAGGLERS * len(used) * (len(used) >= LARGE_BATCH):
            break
    # The equations often have a second root, at which the forces lean the wrong way. There the
    # factors from forces and from moments cross in the opposite sense.
    sound = determinant / a < -0.04 * caution * loads.vertical.sum(axis=0) * x[-1]
    sound |= (gradient > STEEP) | fallback
    sound &= wanted & (safe == turn if once else ~unsettled)
    m_alpha = (
        cos + gradient * sin + np.minimum(across, (sin - gradient * cos) * loads.roughest) * used
    )
    sound &= m_alpha.min(axis=0) > LEAST_M_ALPHA * (1 + caution) * np.sqrt(1 + gradient * gradient)
    factor = np.where(sound, 1 / used, np.inf)
    if len(late) and not once and steps:
        start = np.array([1 / used[late], gradient[late]])
        rest = solve(loads.take(late), start, caution=caution, fallback=fallback, steps=steps)
        factor[late], gradient[late] = rest
    limp = strength.sum(axis=0) <= NO_STRENGTH * shear.sum(axis=0)
    if limp.any():
        limp &= wanted & (shear.sum(axis=0) > 0)
        limp &= _available(loads).sum(axis=0) <= NO_STRENGTH * shear.sum(axis=0)
        factor[limp], gradient = NO_STRENGTH, np.where(limp, 0.0, gradient)
    return np.array([factor, gradient])


def on_plane(loads: Loads) -> tuple[float, float]:
    """The factor and tan θ of one straight surface, on which the moments may tell nothing."""
    shear, strength = (each.sum() for each in _along_bases(loads))
    return (strength / shear if shear > 0 else np.nan), loads.sin[0, 0] / loads.cos[0, 0]


def _along_bases(loads: Loads) -> tuple[np.ndarray, np.ndarray]:
    """Each slice's shear force and strength, if there were no forces between the slices."""
    sin, cos = loads.sin, loads.cos
    normal = loads.vertical * cos + loads.horizontal * sin
    normal -= np.minimum(loads.pore, loads.vertical) / cos
    return loads.vertical * sin - loads.horizontal * cos, loads.holding + normal * loads.friction


def _total(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.einsum("ij,ij->j", first, second)


def _available(loads: Loads) -> np.ndarray:
    effective = np.maximum(loads.vertical - loads.pore, 0.0)
    return loads.holding * loads.cos + effective * loads.friction


def _guess(loads: Loads, shear: np.ndarray, lift: np.ndarray) -> np.ndarray:
    """About the factor by Janbu's simplified method, and forces that lean less than the chord."""
    available, driving = _available(loads) / loads.cos, (shear / loads.cos).sum(axis=0)
    used = np.maximum(driving / available.sum(axis=0), 0.01)
    for _ in range(2):
        m_alpha = np.maximum(loads.cos + used * lift, LEAST_M_ALPHA)
        used = np.maximum(driving / (available / m_alpha).sum(axis=0), 0.01)
    return np.array([1.07 / used, 0.7 * (loads.y[-1] - loads.y[0]) / (loads.x[-1] - loads.x[0])])
