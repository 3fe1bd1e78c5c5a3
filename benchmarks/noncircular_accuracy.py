"""How far the non-circular search stays above a far longer one, on real sections with seams.

    LEVEE_FIELD_DATA=folder python benchmarks/noncircular_accuracy.py

Each section gets seeded layers with one or two seams, level or tilted, and one of its load cases.
The longer search follows 30 starts to 21 vertices. It also starts from the results of four runs of
differential evolution, which know nothing of circles or layers.
"""

from __future__ import annotations

import argparse
import os
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from search_accuracy import profile_sections, site_sections

from levee_screen.engine.noncircular.descent import tried
from levee_screen.engine.noncircular.search import Stage, refine, search, survey
from levee_screen.engine.noncircular.surfaces import ranges
from levee_screen.engine.slip.mirror import facing_left
from levee_screen.engine.slip.search import analyse
from levee_screen.engine.slope import Layer, level_at
from levee_screen.screening.checks.slope_models import slope_models
from levee_screen.screening.standards import station_of

LONG = (
    Stage(5, 30, 3.0, 20, 10, 0.1),
    Stage(8, 12, 1.3, 24, 12, 0.05),
    Stage(13, 4, 1.1, 40, 12, 0.03),
    Stage(13, 2, 1.1, 40, 12, 0.05),
    Stage(21, 1, 1.0, 60, 12, 0.02),
)


def with_seams(slope, toe, rng):
    """The slope on a crust, seams of peat, soft clay or a polished shear zone, and firm soil."""
    x, tilt = slope.ground[[0, -1], 0], rng.choice([0, 1]) * rng.uniform(-0.04, 0.04)
    soils = [(rng.uniform(2, 15), rng.uniform(26, 35), 18.5)]
    depths = [0.0]
    for _ in range(rng.integers(1, 3)):
        firm = [(rng.uniform(25, 60), 0, 17), (0, rng.uniform(30, 38), 19)]
        weak = [
            (rng.uniform(5, 12), 0, 12),
            (rng.uniform(8, 20), 0, 15),
            (0, rng.uniform(8, 15), 17),
        ]
        soils += [firm[rng.integers(2)], weak[rng.integers(3)]]
        depths += list(depths[-1] + np.cumsum([rng.uniform(0.5, 2.5), rng.uniform(0.1, 1.0)]))
    soils.append((100, 0, 19))
    tops = [None, *(np.column_stack([x, toe - depth + tilt * x]) for depth in depths)]
    layers = (Layer(top, c, phi, gamma, gamma) for top, (c, phi, gamma) in zip(tops, soils))
    return replace(slope, layers=tuple(layers))


def models(folder, count, seed):
    rng = np.random.default_rng(seed)
    sites = list(site_sections(folder))
    sections = [*sites[seed :: 3 * len(sites) // count], *profile_sections(folder, count, seed)]
    for _, section in sections[:count]:
        station = station_of(section)
        if own := list(slope_models(station).values()):
            yield with_seams(own[rng.integers(len(own))], station.levee.land_toe_level, rng)


def evolved(slope, seed, vertices=7, size=70, generations=70):
    """A surface found by differential evolution from random ones."""
    model, frame = facing_left(slope)
    rng, (exits, entries) = np.random.default_rng(seed), ranges(model)
    ends = np.sort([rng.uniform(*exits, 6 * size), rng.uniform(*entries, 6 * size)], axis=0)
    along = np.linspace(0, 1, vertices)[:, None]
    x, (low, high) = ends[0] + along * (ends[1] - ends[0]), level_at(model.ground, ends)
    sag = 4 * along * (1 - along) * rng.uniform(0, 0.25, 6 * size) * (ends[1] - ends[0])
    found = tried(model, np.array([x, low + along * (high - low) - sag]), 20)
    surfaces, (factors, _) = found.take(found.solutions[0].argsort()[:size])
    for _ in range(generations):
        good = factors.argsort()[rng.integers(size // 5, size=size)]
        one, other = rng.integers(size, size=(2, size))
        moves = surfaces[..., good] - surfaces + surfaces[..., one] - surfaces[..., other]
        new, (values, _) = tried(model, surfaces + rng.uniform(0.4, 0.9, size) * moves, 20)
        better = values < factors
        surfaces, factors = np.where(better, new, surfaces), np.minimum(values, factors)
    return frame.line(surfaces[..., factors.argmin()].T)


def longer(slope):
    with np.errstate(all="ignore"):
        hints = [evolved(slope, seed) for seed in range(4)]
    slip = analyse(slope, "bishop")
    circle = slip and slip.circle
    return refine(slope, [*survey(slope, circle).surfaces, *hints], circle, LONG)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--sections", type=int, default=100)
    parser.add_argument("--seed", type=int, default=1, help="other sections, with other soils")
    arguments = parser.parse_args()
    excess, seconds = [], []
    for slope in models(Path(os.environ["LEVEE_FIELD_DATA"]), arguments.sections, arguments.seed):
        start = time.process_time()
        slide = search(slope)
        seconds.append(time.process_time() - start)
        if least := longer(slope):
            excess.append(max((slide.fs if slide else np.inf) / least.fs - 1, 0.0))
    print(
        "| Models | Within 1 % | Within 2 % | Worst | Median ms | Slowest ms |\n"
        + "| --- " * 6
        + "|"
    )
    shares = " | ".join(f"{np.mean(np.array(excess) <= most):.0%}" for most in (0.01, 0.02))
    times = f"{1000 * np.median(seconds):.0f} | {1000 * max(seconds):.0f}"
    print(f"| {len(excess)} | {shares} | {max(excess):+.1%} | {times} |")


if __name__ == "__main__":
    main()
