"""Seeded slopes for property tests."""

import numpy as np

from levee_screen.engine.slope import Layer, Slope, Surcharge


def random_slope(seed, water=True):
    """A slope with a berm on two sloping layers, sliding left."""
    rng = np.random.default_rng(seed)
    height = rng.uniform(3, 12)
    lower, berm, upper = rng.uniform([0.7, 0.1, 0.6], [1.5, 0.8, 1.5]) * height
    x = np.cumsum([-4 * height, 4 * height, lower, berm, upper, 4 * height])
    y = np.array([0, 0, 0.5, 0.52, 1, 1]) * height

    def layer(top):
        gamma = rng.uniform(16, 20)
        return Layer(top, rng.uniform(3, 20), rng.uniform(12, 35), gamma, gamma + rng.uniform(0, 2))

    def line(low, high):
        return np.column_stack([x[[0, -1]], rng.uniform(low, high, 2) * height])

    return Slope(
        np.column_stack([x, y]),
        (layer(None), layer(line(-0.1, 0.3)), layer(line(-0.6, -0.2))),
        "left",
        base_y=-height,
        piezometric_line=np.column_stack([x, y * rng.uniform(0.2, 0.7)]) if water else None,
        kh=rng.choice([0.0, 0.1]),
        surcharges=(Surcharge(x[4], x[4] + 4, rng.uniform(0, 20)),),
        min_slip_depth=1.0,
    )
