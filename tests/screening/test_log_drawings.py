"""Logs in the section and the longitudinal profile, and the result's layer of holes."""

from dataclasses import replace

import numpy as np
import pytest
from drawing_checks import SIZES, check_tidy, paths, words
from made_logs import clay, fill, logged_section, placed, spts
from site_results import GRID, along, write_result

from levee_screen.screening.drawing.cross_section import draw_scene
from levee_screen.screening.drawing.ground_profile import read_subsoil
from levee_screen.screening.drawing.log_columns import KINDS
from levee_screen.screening.drawing.long_profile import PROFILE_COLUMNS, draw_profile
from levee_screen.screening.drawing.scene import section_scene
from levee_screen.screening.ground.boreholes import LoggedLayer
from levee_screen.screening.result import Result, put_holes
from levee_screen.screening.storage.database import opened
from levee_screen.screening.storage.geopackage import editing
from levee_screen.screening.storage.used_logs import used_log_rows

PEAT = LoggedLayer(7.0, "泥炭", cohesion=12, friction=0, unit_weight=11)
CREST = placed(fill(), clay(6), PEAT, clay(20), spts=spts(7, 8, 9, 11, 12, 1, 73), groundwater=5)
TOE = placed(replace(clay(16), spt_n=13), name="法尻" * 30, collar=0.0, offset=90.0)


def extent(drawing, colour):
    """The box around the first shape of a colour."""
    points = next(path.points for path in paths(drawing) if path.fill == colour)
    return (*points.min(axis=0), *points.max(axis=0))


def test_a_log_stands_on_its_true_levels_with_its_n_values():
    drawing = draw_scene(section_scene(logged_section(CREST, TOE)), 269, 130, on_paper=True)
    _, top, _, bottom = extent(drawing, KINDS["peat"].colour)
    assert extent(drawing, KINDS["peat"].tint)[1::2] == pytest.approx((top, bottom))
    _, crest, _, base = extent(drawing, KINDS["fill"].colour)
    assert (top - crest) / (base - crest) == pytest.approx(6 / 4)
    figures = {text.text: text.y for text in drawing.texts if text.size < 2}
    assert top < figures["1"] < bottom < figures["73"]
    assert "B-1 (governs), 0 m away" in words(drawing)
    assert "90 m away" in words(drawing)
    order = [getattr(item, "text", None) or getattr(item, "fill", None) for item in drawing.items]
    assert order.index(KINDS["peat"].colour) < order.index("1:3.0")


@pytest.mark.parametrize("size", SIZES)
def test_a_section_with_logs_is_tidy_at_every_size(size):
    check_tidy(draw_scene(section_scene(logged_section(CREST, TOE)), *size))


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    """Peat under the first 50 m, clay under the next 50 m, and then no log."""
    sound = placed(fill(), clay(20), name="B-2")
    logs = [(CREST, 5.0), (CREST, -20.0), (sound, 25.0), (sound, 0.0)]
    sections = [logged_section(replace(x, along=run, distance=abs(run))) for x, run in logs]
    path = tmp_path_factory.mktemp("logs") / "result.gpkg"
    write_result(path, along([*sections, logged_section()]))
    with opened(path) as database:
        database.execute("""UPDATE run SET inputs = '{"boreholes": 3}'""")
    holes = (CREST.borehole, sound.borehole, TOE.borehole)
    rows = list(used_log_rows(holes, Result(path).stream))
    with editing(path) as package:
        put_holes(package, GRID, iter(rows))
    return Result(path)


def test_holes_are_placed_along_the_line_and_survive_a_copy(result, tmp_path):
    with result.extending(tmp_path / "copy.gpkg"):
        pass
    holes = Result(tmp_path / "copy.gpkg").holes()
    assert [(hole["stations"], hole["station_id"], hole["chainage"]) for hole in holes] == [
        (2, 1, 17.5),
        (2, 4, 87.5),
        (0, None, None),
    ]


def test_the_profile_shows_each_layer_where_it_was_used(result):
    rows = result.rows("stations", PROFILE_COLUMNS)
    profile = draw_profile(rows, 260, 160, subsoil=read_subsoil(result, rows))
    left, top, right, bottom = extent(profile.drawing, KINDS["peat"].tint)
    assert [profile.chainage_at(x) for x in (left, right)] == pytest.approx([0, 50])
    column = [p.points for p in paths(profile.drawing) if p.fill == KINDS["peat"].colour][-1]
    assert profile.chainage_at(column[:, 0].mean()) == pytest.approx(17.5)
    assert np.unique(column[:, 1]) == pytest.approx([top, bottom])
    tinted = [p.points for p in paths(profile.drawing) if p.fill == KINDS["clay"].tint]
    assert profile.chainage_at(np.vstack(tinted)[:, 0].max()) == pytest.approx(100)
    assert all(text in words(profile.drawing) for text in ("B-1", "B-2", "Not known"))


@pytest.mark.parametrize("size", [*SIZES, (200, 50)])
def test_a_profile_with_logs_is_tidy_at_every_size(result, size):
    rows = result.rows("stations", PROFILE_COLUMNS)
    subsoil = read_subsoil(result, rows)
    for part in (rows, rows[1:3], rows[4:], []):
        check_tidy(draw_profile(part, *size, subsoil=subsoil).drawing)
