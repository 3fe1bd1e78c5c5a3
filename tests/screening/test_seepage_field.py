"""The piezometric line on surveyed profiles."""

import csv
from itertools import groupby, islice

import numpy as np

from levee_screen.engine.levee import make_levee
from levee_screen.engine.shape_finder.finder import find_shape
from levee_screen.engine.slope import level_at
from levee_screen.screening.checks.seepage import piezometric_line
from levee_screen.screening.checks.station import Station
from levee_screen.screening.parameters.settings import Settings


def surveyed_levees(folder, step):
    for path in sorted((folder / "labelled-profiles").glob("*_points.csv")):
        with path.open(encoding="utf-8") as file:
            profiles = groupby(csv.DictReader(file), key=lambda row: row["profile"])
            for _, rows in islice(profiles, 0, None, step):
                points = np.array([(row["x"], row["z"]) for row in rows], dtype=float)
                x, first = np.unique(points[:, 0], return_index=True)
                z = points[first, 1]
                x -= x[z.argmax()]
                shape = find_shape(x, z)
                if shape is not None:
                    yield make_levee(x, z, shape)


def test_no_water_stands_on_real_ground_and_the_line_never_falls(field_data):
    levees = list(surveyed_levees(field_data, step=10))
    assert len(levees) > 50
    for levee in levees:
        station, (x, ground) = Station(levee, levee.crest_level, Settings()), levee.ground.T
        outside, before = x < levee.shape.water_shoulder, -np.inf
        for level in np.linspace(ground.min() - 0.5, levee.crest_level + 0.5, 20):
            line = level_at(piezometric_line(station, level), x)
            assert (line <= np.where(outside, np.maximum(ground, level), ground) + 1e-6).all()
            assert (line >= before - 1e-6).all()
            before = line
