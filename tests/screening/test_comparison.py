"""Two results are matched by position, however each was cut, named, drawn or projected."""

import shutil
from collections import defaultdict
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pyproj
import pytest
from made_ground import SITE, Proj, between
from plain_sections import TESTED, plain_section

from levee_screen import InputError, Result, assess
from levee_screen.screening.comparison import compare
from levee_screen.screening.job import Job, VectorLayer
from levee_screen.screening.prioritise import prioritise
from levee_screen.screening.result import put_result
from levee_screen.screening.storage.geopackage import editing
from levee_screen.screening.storage.provenance import run_row
from levee_screen.screening.storage.rows import rows_of

SIZE = (4.0, 5.0, 3.0, 3.0)
OLD = Path(__file__).parents[1] / "data" / "format-1" / "result.gpkg"


@cache
def assessed(kind):
    """P passes, F fails, H holds on assumed ground, and N is not assessed."""
    if kind == "N":
        return assess(replace(plain_section(), shape=None, status="no_levee"))
    return assess(
        plain_section(3.9 if kind == "F" else 2.0, SIZE, **({} if kind == "H" else TESTED))
    )


def line(kinds, start, end, y=0.0, side="left"):
    """Equal segments along the x axis."""
    x = np.linspace(start, end, len(kinds) + 1)
    return [(k, np.array([(a, y), (b, y)]), side) for k, a, b in zip(kinds, x, x[1:])]


def write(path, *lines, crs=SITE):
    rows, count = defaultdict(list), 0
    for number, stations in enumerate(lines):
        chainage = 0.0
        for kind, points, side in stations:
            count, length = count + 1, np.hypot(*np.diff(points, axis=0).T).sum()
            segment = np.column_stack(between(SITE, crs)(*points.T))
            section = replace(
                assessed(kind).section,
                station_id=count,
                line_id=f"{path.stem} {number}",
                chainage=chainage + length / 2,
                start=chainage,
                end=chainage + length,
                length=length,
                point=tuple(segment.mean(axis=0)),
                segment=segment,
                water_side=side,
            )
            chainage += length
            for table, more in rows_of(replace(assessed(kind), section=section)).items():
                rows[table] += more
    rows["shared_data"] = list({row["key"]: row for row in rows["shared_data"]}.values())
    wkt = pyproj.CRS(crs).to_wkt()
    rows["run"] = [run_row(Job(VectorLayer("lines", wkt, ()), None), count, False)]
    with editing(path) as package:
        put_result(package, wkt, lambda table: iter(rows[table]))
    return path


def lengths(folder, before, after, **options):
    paths = write(folder / "a.gpkg", *before, **options), write(folder / "b.gpkg", *after)
    found = compare(*paths, folder / "c.gpkg", Proj())
    return pytest.approx({kind: m for kind, m in found.lengths.items() if m}, abs=0.1)


def test_every_pair_of_classes_has_its_kind(tmp_path):
    before, after = line("PPPPFFFFHHHHNNNN", 0, 160), line("PFHN" * 4, 0, 160)
    changed = dict.fromkeys(("now_passes", "now_fails", "now_holds", "now_unassessed"), 30)
    assert lengths(tmp_path, [before], [after]) == {**changed, "still_fails": 10, "unchanged": 30}
    rows = Result(tmp_path / "c.gpkg").rows("changes")
    names = ("verdict_before", "class_before", "verdict_after", "change", "start", "end")
    assert [rows[8][name] for name in names] == [
        *("not_assessed", "holds_assumed", "pass", "now_passes", 80, 90)
    ]
    assert rows[8]["geometry"].bounds == pytest.approx((80, 0, 90, 0), abs=1e-3)


@pytest.mark.parametrize("crs", [SITE, "EPSG:4326", "EPSG:3857"])
@pytest.mark.parametrize("aside", [0.0, 3.0])
def test_spacing_extent_direction_names_and_crs_may_all_differ(tmp_path, crs, aside):
    # Before, x from 67 to 107 fails. After, x from 100 to 150 does.
    before = [line("PF", 147, 67, aside, "right"), line("PP", -13, 67, aside)]
    assert lengths(tmp_path, before, [line("PPPPFFPP", 0, 200)], crs=crs) == {
        "only_before": 13,
        "unchanged": 67,
        "now_passes": 33,
        "still_fails": 7,
        "now_fails": 40,
        "only_after": 53,
    }


def test_a_bend_that_was_drawn_again_is_matched_whole(tmp_path):
    def arc(kinds, radius, points):
        turns = np.linspace(0, np.pi, len(kinds) + 1)
        angles = (np.linspace(a, b, points) for a, b in zip(turns, turns[1:]))
        return [
            (kind, radius * np.column_stack([np.cos(each), np.sin(each)]), "left")
            for kind, each in zip(kinds, angles)
        ]

    paths = [tmp_path / name for name in ("a.gpkg", "b.gpkg", "c.gpkg")]
    write(paths[0], arc("PFP", 100, 9)), write(paths[1], arc("PPPP", 104, 30))
    found = compare(*paths, Proj()).lengths
    assert found["now_passes"] == pytest.approx(104 * np.pi / 3, abs=0.5)
    assert found["only_after"] + found["only_before"] < 0.5


def test_a_line_beside_or_across_another_is_not_taken_for_it(tmp_path):
    across = [("F", np.array([(50.0, -20.0), (50.0, 20.0)]), "left")]
    after = [line("PP", 0, 100), line("FF", 0, 100, 7.0), across]
    assert lengths(tmp_path, [line("PP", 0, 100)], after) == {"unchanged": 100, "only_after": 140}


def test_one_line_screened_for_each_side_keeps_its_sides_apart(tmp_path):
    both = [line("PP", 0, 100), line("FF", 0, 100, side="right")]
    assert lengths(tmp_path, both, both[::-1]) == {"unchanged": 100, "still_fails": 100}


def test_a_result_of_format_1_is_compared_and_left_alone(tmp_path):
    old = shutil.copy(OLD, tmp_path / "old.gpkg")
    found = compare(old, old, tmp_path / "c.gpkg", Proj())
    whole = sum(row["length"] for row in Result(old).rows("segments"))
    assert found.lengths["unchanged"] + found.lengths["still_fails"] == pytest.approx(whole)
    assert Path(old).read_bytes() == OLD.read_bytes()


def test_sites_and_changes_each_outlast_the_other_step(tmp_path):
    before, after = (write(tmp_path / f"{k}.gpkg", line(k, 0, 50)) for k in ("PP", "PN"))
    compare(before, after, tmp_path / "c.gpkg", Proj())
    prioritise(tmp_path / "c.gpkg", tmp_path / "d.gpkg", Proj())
    assert len(Result(tmp_path / "d.gpkg").rows("changes")) == 2
    found = compare(after, tmp_path / "d.gpkg", tmp_path / "e.gpkg", Proj())
    assert len(Result(tmp_path / "e.gpkg").rows("sites")) == 1
    assert found.lengths["unchanged"] == pytest.approx(50)


def test_the_log_gives_lengths_by_kind_and_the_later_result_can_take_the_layer(tmp_path):
    before, after = (write(tmp_path / f"{k}.gpkg", line(k, 0, 75)) for k in ("HHF", "PFF"))
    lines = compare(before, after, after, Proj()).lines()
    assert lines[:6] == [
        "The results share 75 m of levee, and the class changed along 50 m.",
        "Now fails: 25 m",
        "  Holds on assumed ground → Fails: 25 m",
        "Now passes: 25 m",
        "  Holds on assumed ground → Passes: 25 m",
        "Still fails: 25 m",
    ]
    assert Result(after).has_changes


def test_mistakes_are_refused_and_write_nothing(tmp_path):
    here = write(tmp_path / "a.gpkg", line("P", 0, 50))
    there = write(tmp_path / "b.gpkg", line("P", 0, 50, 11.0))
    with pytest.raises(InputError, match="within 10 m"):
        compare(here, there, tmp_path / "c.gpkg", Proj())
    with pytest.raises(InputError, match="is an input"):
        compare(here, there, here, Proj())
    assert {path.name for path in tmp_path.iterdir()} == {"a.gpkg", "b.gpkg"}
