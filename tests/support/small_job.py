"""A job held in memory, on a local grid, for tests of the pipeline and its workers."""

import os
import sqlite3
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from plain_sections import TESTED
from shapely.geometry import LineString

from levee_screen.screening.errors import Feedback
from levee_screen.screening.job import Feature, Job, VectorLayer
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.stationing import chunks

GRID = 'LOCAL_CS["Site grid",LOCAL_DATUM["Site",0],UNIT["metre",1]]'
LENGTH, REACH = 400, 80


@dataclass(eq=False)
class ArrayRaster:
    values: np.ndarray
    geotransform: tuple = (-20.0, 1.0, 0.0, float(REACH), 0.0, -1.0)
    name: str = "dem"
    path: str = ""
    crs: str = GRID
    unit: str = ""

    def __post_init__(self):
        self.height, self.width = self.values.shape

    def read(self, column, row, width, height):
        return self.values[row : row + height, column : column + width].copy()


@dataclass(eq=False)
class FatalRaster(ArrayRaster):
    """Kills another process that reads it: the first one, or all if ``grave`` is empty."""

    grave: str = ""
    parent: int = 0

    def read(self, *window):
        if os.getpid() != self.parent and not (self.grave and Path(self.grave).exists()):
            if self.grave:
                Path(self.grave).touch()
            os._exit(9)
        return super().read(*window)


def terrain():
    """A levee along y = 0 on ground at 10 m, with 1:3 slopes and the water to the north.

    Its crest falls from 14.2 m to 13.4 m. There is no data from x = 300 to 350.
    """
    x, y = np.meshgrid(np.arange(-20, LENGTH + 20) + 0.5, REACH - np.arange(2 * REACH) - 0.5)
    levee = 14.2 - 0.002 * x - np.maximum(abs(y) - 2.5, 0) / 3
    return np.where((x > 300) & (x < 350), np.nan, np.maximum(levee, 10.0))


def small_job(dem=None, **values):
    line = Feature(1, LineString([(0, 0), (LENGTH, 0)]), {})
    values = {"design_level": 13.15, "water_side": "left", "spacing": 50.0, **values}
    return Job(
        VectorLayer("lines", GRID, (line,)),
        projections=None,
        dem=dem or ArrayRaster(terrain()),
        settings=Settings().over({**TESTED, **values}),
    )


def dump(path):
    """Every row of every layer, as it is stored."""
    with closing(sqlite3.connect(path)) as database:
        names = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
        return {name: database.execute(f'SELECT * FROM "{name}"').fetchall() for name in names}


def cancelling_at(fraction):
    """Feedback from a user who presses Cancel once the bar has passed a fraction."""
    seen = [0.0]
    return Feedback(progress=seen.append, is_cancelled=lambda: seen[-1] >= fraction)


def use_small_chunks(monkeypatch):
    """Divide the small job's nine stations into five chunks."""
    monkeypatch.setattr(chunks, "FULL", 2)
    monkeypatch.setattr(chunks, "LARGEST", 2)


def workers_of(parent):
    """The ids of the live worker processes that a process has started."""
    found = set()
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            is_child = int((folder / "stat").read_text().rpartition(")")[2].split()[1]) == parent
            if is_child and b"serve.py" in (folder / "cmdline").read_bytes():
                found.add(int(folder.name))
    return found
