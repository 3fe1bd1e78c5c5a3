"""The seepage solver on surveyed levees, with five kinds of ground under each.

    python benchmarks/seepage_sections.py FIELD_DATA [--every N]

It counts the solves that converge, times them in CPU time, and compares the exit gradients with
those of a mesh that has ten times the nodes.
"""

import argparse
import csv
import time
from dataclasses import replace
from itertools import groupby
from pathlib import Path

import numpy as np

from levee_screen.engine.levee import make_levee
from levee_screen.engine.seepage import exits
from levee_screen.engine.seepage.levee_flow import LeveeFlow
from levee_screen.engine.seepage.network import NotConvergedError, banded_solver
from levee_screen.engine.shape_finder.finder import find_shape
from levee_screen.screening.checks.station import Station
from levee_screen.screening.checks.water.aquifers import units_of
from levee_screen.screening.checks.water.solution import can_solve, flow_of
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.section import Stratum

#: The fill, and then the thickness and kind of each bed.
GROUNDS = {
    "Clay on clay": ("clay", [(15, "clay")]),
    "Clay on a blanket on sand": ("clay", [(2, "clay"), (10, "sand")]),
    "Clay on sand": ("clay", [(12, "sand")]),
    "Sand on clay": ("sand", [(15, "clay")]),
    "Gravel on sand, clay and gravel": ("gravel", [(2, "sand"), (1.5, "clay"), (8, "gravel")]),
}

#: Of the sections, one in so many is also solved in time, and one on the finer mesh.
TRANSIENT, FINER = 24, 40


def surveyed_levees(folder):
    for path in sorted((folder / "labelled-profiles").glob("*_points.csv")):
        with path.open(encoding="utf-8") as file:
            for _, rows in groupby(csv.DictReader(file), key=lambda row: row["profile"]):
                points = np.array([(row["x"], row["z"]) for row in rows], dtype=float)
                x, first = np.unique(points[:, 0], return_index=True)
                z = points[first, 1]
                x -= x[z.argmax()]
                if (shape := find_shape(x, z)) is not None:
                    yield make_levee(x, z, shape)


def station_on(levee, ground, **load):
    fill, beds = GROUNDS[ground]
    level = levee.crest_level - min(0.6, levee.height / 4)
    strata = tuple(Stratum(*bed) for bed in beds)
    return Station(levee, level, Settings().over({"fill_soil": fill, **load}), strata)


def timed(station):
    """Milliseconds for each set of permeabilities, with meshing, and the nodes. NaN if it fails."""
    start, flow = time.process_time(), flow_of(station)
    try:
        _ = flow.design
    except NotConvergedError:
        return np.nan, len(flow.mesh.y)
    return 1000 * (time.process_time() - start) / len(flow.soils), len(flow.mesh.y)


def gradient_errors(station):
    """Of the greatest vertical and horizontal gradient, and of the flow as a share."""
    flow, found = flow_of(station), []
    sizes = ("widest", "tallest", "finest", "growth")
    finer = replace(flow.spacing, **{name: getattr(flow.spacing, name) / 4 for name in sizes})
    fine = LeveeFlow(flow.levee, flow.domain, finer, flow.soils, flow.flood, flow.level)
    for each in (flow, fine):
        bare, _ = exits.find_places(station.levee, units_of(station), each.mesh.columns)
        bare, heads = bare[bare.ground < flow.level], each.mesh.grid(each.design.highest)
        up = exits.vertical_gradients(bare, heads, bare.top - 1)
        out = exits.horizontal_gradients(bare, heads, station.levee.ground)
        found.append([up.max(initial=0), out.max(initial=0), each.standing(flow.level)[0].flow])
    errors = np.subtract(*found) / [1, 1, found[1][2]]
    return [*errors, len(fine.mesh.y) / len(flow.mesh.y)]


def row(name, results):
    times, nodes = np.array(results).T
    middle, slow = np.nanpercentile(times, [50, 95])
    counts = f"{np.isfinite(times).sum()} of {len(times)}"
    print(
        f"| {name} | {counts} | {np.median(nodes):,.0f} | {middle:.0f} | {slow:.0f} |", flush=True
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--every", type=int, default=1)
    given = parser.parse_args()
    levees = list(surveyed_levees(given.folder))[:: given.every]
    levees = [each for each in levees if can_solve(station_on(each, "Clay on clay"))]
    banded_solver()
    print("| Ground | Converged | Nodes | Median, ms | 95 % within, ms |\n" + "| --- " * 5 + "|")
    everything = []
    for ground in GROUNDS:
        results = [timed(station_on(levee, ground)) for levee in levees]
        row(ground, results)
        everything += results
    row("All, steady", everything)
    some = [(levee, ground) for levee in levees[::TRANSIENT] for ground in GROUNDS]
    row("All, a flood of 40 h", [timed(station_on(*each, flood_duration=40.0)) for each in some])
    errors = np.array(
        [gradient_errors(station_on(each, "Clay on sand")) for each in levees[::FINER]]
    )
    print(f"\n{len(errors)} sections with {np.median(errors[:, 3]):.0f} times the nodes:")
    for name, column in zip(("vertical gradient", "horizontal gradient", "flow"), errors.T):
        sizes = np.percentile(np.abs(column), [50, 90, 100]).round(3)
        print(f"{name}: median, 90 % and largest difference {sizes}; lowest {column.min():.3f}")


if __name__ == "__main__":
    main()
