"""Result files of any size, made quickly by repeating a few assessed sections along lines."""

from collections import defaultdict
from dataclasses import replace
from functools import cache

import numpy as np
from plain_sections import plain_section

from levee_screen.screening.job import Job, VectorLayer
from levee_screen.screening.preparation.sample import CRS
from levee_screen.screening.result import put_result
from levee_screen.screening.standards import assess
from levee_screen.screening.storage.geopackage import editing
from levee_screen.screening.storage.provenance import run_row
from levee_screen.screening.storage.rows import rows_of

SPACING = 25.0


@cache
def assessed(kind):
    pond = {"standard": "pond", "full_level": 2.0, "wave_runup": 0.3}
    return assess(
        {
            "sound": plain_section(size=(4.0, 5.0, 3.0, 3.0)),
            "steep": plain_section(size=(4.0, 5.0, 2.5, 1.0)),
            "low": plain_section(3.8, (4.0, 5.0, 3.0, 3.0)),
            "pond": plain_section(2.5, (4.0, 3.0, 1.5, 1.5), **pond),
            "flat": replace(plain_section(), shape=None, status="no_levee"),
        }[kind]
    )


def straight(kinds, start=(0.0, 0.0), step=(SPACING, 0.0)):
    """A line: the kind of each station, and the ends of their segments on the map."""
    return kinds, np.add(start, np.outer(np.arange(len(kinds) + 1), step))


def winding(count):
    """A river's line, with a steep, a low and an unassessed reach in every 5 km."""
    steps = np.arange(count + 1)
    bearing = 0.5 + 0.9 * np.sin(steps / 45) + 0.7 * np.sin(steps / 410)
    ends = SPACING * np.cumsum(np.column_stack([np.cos(bearing), np.sin(bearing)]), axis=0)
    cycle = ["sound"] * 200
    cycle[30:34], cycle[110:113], cycle[160:170] = ["steep"] * 4, ["low"] * 3, ["flat"] * 10
    return [cycle[index % 200] for index in range(count)], ends


def write_result(path, lines, crs=CRS):
    """``lines`` are by name, and have their water on the left."""
    rows, count = defaultdict(list), 0
    for name, (kinds, ends) in lines.items():
        for index, kind in enumerate(kinds):
            count += 1
            segment = ends[index : index + 2]
            east, north = (segment[1] - segment[0]) / SPACING
            section = replace(
                assessed(kind).section,
                station_id=count,
                line_id=name,
                chainage=(index + 0.5) * SPACING,
                start=index * SPACING,
                end=(index + 1) * SPACING,
                length=SPACING,
                point=tuple(segment.mean(axis=0)),
                landward=(north, -east),
                segment=segment,
            )
            for table, more in rows_of(replace(assessed(kind), section=section)).items():
                rows[table] += more
    rows["shared_data"] = list({row["key"]: row for row in rows["shared_data"]}.values())
    rows["run"] = [run_row(Job(VectorLayer("lines", crs, ()), projections=None), count, False)]
    with editing(path) as package:
        put_result(package, crs, lambda table: iter(rows[table]))
    return str(path)


def write_one(path, assessment):
    """A result of one station, on 25 m of line."""
    segment = straight(["one"])[1]
    place = {"length": SPACING, "end": SPACING, "segment": segment, "point": tuple(segment.mean(0))}
    rows = rows_of(replace(assessment, section=replace(assessment.section, **place)))
    rows["run"] = [run_row(Job(VectorLayer("lines", CRS, ()), projections=None), 1, False)]
    with editing(path) as package:
        put_result(package, CRS, lambda table: iter(rows.get(table, ())))
    return str(path)
