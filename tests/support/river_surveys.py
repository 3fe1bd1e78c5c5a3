"""Made-up sections across a whole river, in MLIT's layout, whose levees are known."""

import numpy as np

#: Code, offset and level. The crests are at 9.0 m on the left bank and 8.5 m on the right.
PLAIN = [
    *((0, -80, 5), (28, -50, 5), (24, -20, 5), (3, -8, 9), (3, -2, 9), (24, 10, 5), (13, 40, 5)),
    *((16, 48, 2), (0, 60, 1), (0, 120, 1), (16, 132, 2), (13, 140, 5), (25, 200, 5)),
    *((3, 210.5, 8.5), (3, 216.5, 8.5), (25, 227, 5), (28, 280, 5)),
]


def mlit(points=PLAIN, post=1.0, structure=0, after=""):
    header = f"{post},200,9,8.5,2,2,{len(points)},5,5,5,5,{structure},20200101,0,例川水系,例川\n"
    return header + "".join(f"{code},{x:.2f},{z:.2f}\n" for code, x, z in points) + after


def random_bank(generator, post_code, toe_code):
    """Points from the middle of the channel to the land, and the crest's middle and level."""
    draw, chance = generator.uniform, lambda share: generator.random() < share
    points = [(0, 0.0, 0.0)]

    def step(run, level, code=0):
        points.append((code, points[-1][1] + run, level))

    def rise(height, slope, width, base, toe=0, shoulder=0):
        """A bank from the last point on. Returns the offsets of its shoulders."""
        points[-1] = (toe or points[-1][0], *points[-1][1:])
        top = points[-1][2] + height
        step(height * slope, top, shoulder)
        step(width, top + draw(-0.05, 0.05), shoulder)
        shoulders = points[-2][1], points[-1][1]
        step((top - base) * slope, base, toe)
        return shoulders

    foreland, height = draw(2, 6), draw(2, 7)
    step(draw(8, 80), draw(0, 0.5))
    step(draw(1, 4), 1.0, 16)
    step(draw(2, 10), foreland, 13)
    step(draw(3, 60), foreland + draw(-0.3, 0.3))
    if chance(0.4):  # A terrace or bar, with a side channel behind it.
        rise(draw(0.5, height - 1.3), draw(2, 8), draw(5, 50), draw(0.5, foreland))
        step(draw(3, 15), points[-1][2])
        step(draw(5, 15), foreland)
    if chance(0.15):  # A summer dike.
        rise(draw(0.5, height - 1.3), 2, 3, foreland, toe=26, shoulder=3)
    step(draw(3, 60), foreland)
    land = foreland + draw(-4, height - 1.5)
    water_shoulder, land_shoulder = rise(height, draw(1.8, 4), draw(3, 12), land, toe_code, 3)
    post = water_shoulder + 0.5 if chance(0.8) else points[-1][1] + draw(1, 4)
    step(draw(5, 12), land)
    if chance(0.4):  # A drain, which may be deeper than the river.
        depth = draw(1, 7)
        step(0.5, land, 5)
        rise(-depth, -0.2, draw(1, 5), land)
        points[-1] = (5, *points[-1][1:])
    step(draw(5, 40), land, 28)
    if chance(0.2):  # A road or railway, which may be higher than the levee.
        rise(draw(2, 9), 1.8, draw(6, 20), land)
    step(draw(10, 40), land + (draw(5, 20) if chance(0.15) else 0))
    _, offsets, levels = np.array(points).T
    points.append((post_code, post, np.interp(post, offsets, levels) + 0.1))
    crest = (water_shoulder + land_shoulder) / 2, foreland + height
    return sorted(points, key=lambda point: point[1]), post, crest


def random_river(generator, omitted, has_posts=True):
    """MLIT points with a share of their codes omitted, and each bank's crest offset and level."""
    left, origin, (left_at, left_level) = random_bank(generator, 1, 24)
    right, _, (right_at, right_level) = random_bank(generator, 18, 25)
    points = [(c, origin - x, z) for c, x, z in left[:0:-1]] + [
        (c, origin + x, z) for c, x, z in right
    ]
    points = [
        (code if code in (1, 18) or generator.random() >= omitted else 0, x, z)
        for code, x, z in points
        if has_posts or code not in (1, 18)
    ]
    return points, {
        "left": (origin - left_at, left_level),
        "right": (origin + right_at, right_level),
    }
