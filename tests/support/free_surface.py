"""Two-dimensional unconfined seepage by finite differences, sharing nothing with the engine.

It solves div(k(∇p + χ·e_y)) = 0 for the pressure head p ≥ 0 and the saturation χ ≤ 1 (Alt's
formulation), so that the free surface and the seepage face are found and not assumed.
"""

import numpy as np
from scipy.sparse import coo_matrix, diags
from scipy.sparse.linalg import spsolve


def solve(ground, level, dx, dy, drain_from=np.inf, permeability=None):
    """Return offsets, phreatic levels and q/k of a body on a tight base at y = 0.

    ``ground`` runs from the water toe to the land toe.
    """
    xs = np.arange(ground[0, 0], ground[-1, 0] + dx / 2, dx)
    ys = np.arange(0, ground[:, 1].max() + 1.5 * dy, dy)
    x, y = (a.ravel() for a in np.meshgrid(xs, ys, indexing="ij"))
    node = np.arange(x.size).reshape(len(xs), len(ys))
    fixed = (y > np.interp(x, *ground.T) - 1e-6) | ((y == 0) & (x > drain_from - 1e-6))
    wet = fixed & (x <= ground[np.argmax(ground[:, 1]), 0]) & (y <= level + 1e-9)
    k = np.ones(x.size) if permeability is None else permeability(x, y)

    def outflow(a, b, conductance):
        c = conductance * 2 * k[a] * k[b] / (k[a] + k[b])
        return coo_matrix((np.r_[c, -c], (np.r_[a, b], np.r_[a, a])), (x.size, x.size)).tocsr()

    west, east = node[:-1].ravel(), node[1:].ravel()
    low, high = node[:, :-1].ravel(), node[:, 1:].ravel()
    across = np.where(y[west] == 0, 0.5, 1.0) * dy / dx
    by_pressure = outflow(west, east, across) + outflow(east, west, across)
    by_pressure += outflow(low, high, dx / dy) + outflow(high, low, dx / dy)
    by_gravity = outflow(high, low, dx)

    free = np.flatnonzero(~fixed)
    full = wet | (~fixed & (y < level))
    for _ in range(500):
        p, chi = np.where(wet, level - y, 0.0), full * 1.0
        matrix = by_pressure @ diags(full * 1.0) + by_gravity @ diags(~full * 1.0)
        load = -(by_pressure @ p + by_gravity @ chi)
        found = spsolve(matrix.tocsr()[free][:, free].tocsc(), load[free])
        p[free] = np.where(full[free], found, 0.0)
        chi[free] = np.where(full[free], 1.0, found)
        change = ~fixed & ((p < -1e-9) | (chi > 1 + 1e-9))
        if not change.any():
            break
        full = (full ^ change) | (~fixed & (y == 0))
    else:
        raise RuntimeError("The free surface did not settle")

    flow = (by_pressure @ p + by_gravity @ chi)[wet].sum()
    top = np.where(p > 0, np.arange(x.size), -1).reshape(node.shape).max(axis=1)
    return xs, np.where(top >= 0, (y + p)[top], 0.0), flow
