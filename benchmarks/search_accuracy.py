"""How far the slip search stays above an exhaustive one, on real sections in every load case.

    LEVEE_FIELD_DATA=folder python benchmarks/search_accuracy.py

The exhaustive search tries about 80,000 circles, with an end at every vertex of the ground and at
even steps between, then closes in on the best eight with 14,000 random circles more.
"""

from __future__ import annotations

import argparse
import csv
import os
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import numpy as np

from levee_screen.engine import find_shape
from levee_screen.engine.slip.admissible_arcs import Bounds, segments_of
from levee_screen.engine.slip.arcs import Arcs
from levee_screen.engine.slip.batch import Batch, Problem
from levee_screen.engine.slip.descent import SLICES
from levee_screen.engine.slip.factors import safety_factor
from levee_screen.engine.slip.mirror import facing_left
from levee_screen.engine.slip.search import analyse
from levee_screen.engine.slope import METHODS, level_at
from levee_screen.screening.checks.slope_models import slope_models
from levee_screen.screening.errors import SILENT
from levee_screen.screening.job import Job
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.section import Section, Stratum
from levee_screen.screening.sectioning.cutting import cut as cut_chunk
from levee_screen.screening.sectioning.cutting import plan
from levee_screen.screening.standards import station_of
from levee_screen.standalone.file_adapters import open_raster, projections, read_vector

SITES = (
    ("odra", "levee_alignment.shp", "dtm_2m.tif", 95.1),
    ("elbe", "centreline.geojson", "dem.tif", 58.7),
)

#: Each section takes the next of these in turn: settings, and layers of the foundation.
GROUNDS = (
    ({}, ()),
    ({"fill_cohesion": 0.5, "fill_friction": 35, "surcharge": 10}, ()),
    ({"foundation_cohesion": 15, "foundation_friction": 0, "standard": "coast"}, ()),
    ({"foundation_cohesion": 30, "foundation_friction": 38, "standard": "pond"}, ()),
    (
        {"fill_cohesion": 10, "excess_pore_ratio": 0.5},
        (Stratum(1.5, "sand", 12), Stratum(1.0, "clay", 2), Stratum(6.0, "gravel", 30)),
    ),
)


def exhaustive(slope, method, steps=64, depths=12):
    model, _ = facing_left(slope)
    problem = Problem(model, lambda forces, kh: safety_factor(forces, method, kh), model.kh)
    batch = Batch([problem], buoyant=method != "ordinary")
    ground, rng = model.ground, np.random.default_rng(0)
    segments, counts = segments_of(model)
    bounds = Bounds([segments], counts, model.min_slip_depth)
    low, high = np.array([model.exit_range, model.entry_range, (0, 1)]).T

    def factors(places, slices):
        """Of (x of exit, x of entry, depth) rows. A depth of -n grazes layer n."""
        values, forward = np.full(len(places), np.inf), places[:, 1] > places[:, 0] + 1e-6
        xa, xb, depth = places[forward].T
        ends = np.array([xa, level_at(ground, xa), xb, level_at(model.crack_tips, xb)])
        angles = bounds(ends, np.zeros(len(xa), int))
        grazing = angles[np.maximum(1 - depth, 0).astype(int), np.arange(len(xa))]
        beta = np.where(depth < 0, grazing, angles[0] + depth * (angles[1] - angles[0]))
        kept = np.flatnonzero((beta >= angles[0]) & (beta <= angles[1]))
        arcs = Arcs(*ends, beta)[kept]
        values[np.flatnonzero(forward)[kept]] = batch.values(arcs, 0 * kept, slices)
        return values

    x = ground[:, 0]
    ends = [np.union1d(np.linspace(a, b, steps), x[(x > a) & (x < b)]) for a, b in zip(low, high)]
    kinds = [*np.linspace(0, 1, depths), *(-1.0 - np.arange(len(model.tops)))]
    places = np.array(np.meshgrid(ends[0], ends[1], kinds)).reshape(3, -1).T
    values, best = factors(places, 20), np.inf
    for _ in range(8):
        place, spread = places[values.argmin()], (high - low) / [steps, steps, depths]
        values[(np.abs(places - place) <= 3 * spread).all(axis=1)] = np.inf
        for _ in range(9):
            trials = np.clip(place + rng.normal(size=(200, 3)) * spread, low, high)
            trials[:, 2] = np.where(place[2] < 0, place[2], trials[:, 2])
            for axis in range(3):  # kinks run along the axes, so some trials keep to them
                trials[50 * axis : 50 * axis + 30, axis] = place[axis]
            trials[-1] = place
            found = factors(trials, SLICES)
            place, spread, best = trials[found.argmin()], spread * 0.6, min(best, found.min())
    return best


def site_sections(folder):
    for name, lines, dem, level in SITES:
        job = Job(
            read_vector(folder / name / lines),
            projections(),
            open_raster(folder / name / dem),
            settings=Settings().over({"design_level": level}),
        )
        sections = (section for chunk in plan(job, SILENT) for section in cut_chunk(job, chunk))
        yield from ((name, section) for section in sections if section.status == "ok")


def profile_sections(folder, count, shift):
    """Every so many labelled profiles, cut at their highest point, with 0.6 m of freeboard."""
    profiles = defaultdict(list)
    for path in sorted((folder / "labelled-profiles").glob("*_points.csv")):
        with open(path, encoding="utf-8") as file:
            for name, *_, x, z in list(csv.reader(file))[1:]:
                profiles[path.name, name].append((float(x), float(z)))
    for points in list(profiles.values())[shift :: max(len(profiles) // count, 1)]:
        x, z = np.array(sorted(dict(points).items())).T
        x -= x[z.argmax()]
        if shape := find_shape(x, z):
            level = shape.crest_level - 0.6
            yield "profiles", Section(offsets=x, levels=z, shape=shape, design_level=level)


def models(folder, profiles, shift, every=1):
    sections = [*site_sections(folder), *profile_sections(folder, profiles, shift)]
    for number, (name, section) in enumerate(sections[::every], shift):
        values, strata = GROUNDS[number % len(GROUNDS)]
        section = replace(section, settings=section.settings.over(values), strata=strata)
        yield from ((name, slope) for slope in slope_models(station_of(section)).values())


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--profiles", type=int, default=60)
    parser.add_argument("--shift", type=int, default=0, help="other profiles, with other soils")
    parser.add_argument("--every", type=int, default=1, help="take only every so many sections")
    parser.add_argument("--method", choices=METHODS, default=METHODS[0])
    arguments = parser.parse_args()
    excess = defaultdict(list)
    for name, slope in models(
        Path(os.environ["LEVEE_FIELD_DATA"]), arguments.profiles, arguments.shift, arguments.every
    ):
        with np.errstate(all="ignore"):
            least = exhaustive(slope, arguments.method)
        if 0 < least < np.inf:
            slip = analyse(slope, arguments.method)
            excess[name].append((slip.fs if slip else np.inf) / least - 1)
    excess["all"] = [value for values in excess.values() for value in values]
    print(f"| {arguments.method} | Models | Within 1 % | Worst |\n| --- | --- | --- | --- |")
    for name, values in excess.items():
        share = np.mean(np.array(values) <= 0.01)
        print(f"| {name} | {len(values)} | {share:.1%} | {max(values):+.2%} |")


if __name__ == "__main__":
    main()
