"""Piping and uplift at a station, and the solved pore pressures in its slips."""

import json
import math
from dataclasses import replace

import made_logs
import numpy as np
import pytest
from plain_sections import plain_section

from levee_screen.engine.pore_pressure import water_pressure
from levee_screen.engine.seepage import levee_flow
from levee_screen.engine.seepage.network import NotConvergedError
from levee_screen.engine.seepage.piping import sellmeijer_head
from levee_screen.engine.slip.search import analyse
from levee_screen.engine.slope import level_at
from levee_screen.screening.checks.piping import piping_checks, piping_limits, uplift_checks
from levee_screen.screening.checks.slope_models import case_model, slip_cases
from levee_screen.screening.checks.water import solution
from levee_screen.screening.errors import InputError
from levee_screen.screening.ground.boreholes import LoggedLayer
from levee_screen.screening.parameters.parsing import parse_value
from levee_screen.screening.readers.slope_file import parse_slope, slope_text
from levee_screen.screening.section import Stratum
from levee_screen.screening.standards import assess, station_of
from levee_screen.screening.storage.rows import rows_of

FILL = {"fill_soil": "clay", "fill_cohesion": 15, "fill_friction": 28, "fill_unit_weight": 18}
SANDY = {"fill_soil": "sand", "fill_cohesion": 1, "fill_friction": 35}
SIZE = (4.0, 6.0, 3.0, 3.0)  # 30 m wide, with its land toe at 15 m
TOPSOIL = Stratum(0.3, None, None, 10, 28, 17, description="topsoil")


def clay(thickness, **more):
    return Stratum(thickness, "clay", None, 60, 0, 17, **more)


def sand(thickness=12.0, description="fine sand", **more):
    return Stratum(thickness, "sand", 45, 0, 38, 20, description=description, **more)


def section(level, *strata, land=None, **settings):
    """``land`` replaces the ground behind the toe."""
    found = plain_section(level, SIZE, strata, **{**FILL, **settings})
    if land is None:
        return found
    x, y = np.vstack([np.column_stack([found.offsets, found.levels])[:-1], land]).T
    return replace(found, offsets=x, levels=y)


def checks(*arguments, **more):
    station = station_of(section(*arguments, **more))
    return {check.name: check for check in (*uplift_checks(station), *piping_checks(station))}


def model(case, side, *arguments, level=None, **more):
    station = station_of(section(*arguments, **more))
    return case_model(station, slip_cases(station)[case], side, level)


@pytest.fixture
def fresh():
    yield solution._shared.cache_clear()
    solution._shared.cache_clear()


@pytest.mark.parametrize(
    ("level", "strata"),
    [
        (3.0, [clay(20)]),
        (3.0, [TOPSOIL, clay(20)]),
        (3.0, [replace(TOPSOIL, thickness=0.8), clay(20)]),
        (3.0, [clay(10), sand()]),
        (1.0, [sand()]),
        (1.0, [TOPSOIL, sand(2), sand()]),
    ],
)
def test_sound_levees_pass(level, strata):
    found = assess(section(level, *strata))
    assert (found.verdict, found.margin is None) == ("pass", False)
    assert "endless_flood" in found.flags


@pytest.mark.parametrize("on_top", [TOPSOIL, sand(0.3, "gravel")])
def test_a_cover_lifts_whatever_lies_on_top(on_top):
    """At the cautious end the whole head gets under it."""
    uplift = checks(3.0, on_top, clay(1), sand())["uplift"]
    assert uplift.value == pytest.approx((0.3 * on_top.unit_weight + 17) / (9.81 * 4.3), rel=0.01)


def test_a_thickness_given_for_the_whole_job_does_not_outrank_a_log():
    sandy = LoggedLayer(17.5, "細砂", cohesion=0, friction=38)
    log = made_logs.placed(made_logs.fill(), made_logs.clay(5.5), sandy)
    (uplift,) = uplift_checks(station_of(made_logs.logged_section(log, blanket_thickness=6.0)))
    assert uplift.value == pytest.approx(1.5 * 17 / (9.81 * 4.3), rel=0.01)


def test_a_log_of_unnamed_soil_is_not_excused_by_such_a_thickness():
    log = made_logs.placed(made_logs.fill(), LoggedLayer(24.0, "", cohesion=30, friction=35))
    assert assess(made_logs.logged_section(log, blanket_thickness=6.0)).verdict == "not_assessed"


def test_the_seepage_column():
    def column(found):
        return rows_of(assess(found))["stations"][0]["seepage_ratio"]

    assert column(section(3.0, clay(1), sand())) == pytest.approx(17 / (9.81 * 4), rel=0.01)
    assert column(section(3.0, clay(20))) == 99
    assert column(section(3.0)) is None


def test_a_deeper_aquifer_counts_too():
    found = checks(3.3, sand(0.5), clay(1), sand(0.5, permeability=1e-5), clay(0.5), sand())
    assert found["uplift"].passes is False


def test_uplift_is_found_where_the_land_falls_away():
    assert checks(3.0, clay(5), sand())["uplift"].passes
    uplift = checks(3.0, clay(5), sand(), land=[[45, -1.5], [60, -1.5]])["uplift"]
    assert uplift.workings["offset [m]"] >= 44
    assert uplift.value == pytest.approx(3.5 * 17 / (9.81 * 8), rel=0.01)


def test_a_pass_that_needs_a_kind_permeability_is_not_assessed():
    silt = clay(3, description="sandy silt")
    ground = (silt, sand(2, "silty sand"), clay(10))
    doubtful = checks(3.0, *ground)["uplift"]
    assert (doubtful.value, doubtful.missing) == (None, ("tested_permeability",))
    assert assess(section(3.0, *ground)).verdict == "not_assessed"
    tested = (replace(silt, permeability=5e-7), replace(ground[1], permeability=5e-6), clay(10))
    assert checks(3.0, *tested)["uplift"].passes


def test_bare_sand_by_creep_ratio_and_its_limit():
    found = checks(3.0, sand())["backward_erosion"]
    assert (found.value, found.passes) == (pytest.approx(30 / 15 / 3, rel=0.01), False)
    limits = {limit.name: limit for limit in piping_limits(station_of(section(3.0, sand())))}
    assert limits["backward_erosion"].level == pytest.approx(2.0, abs=0.02)
    walled = checks(3.0, sand(), cutoff_depth=8.0)
    assert walled["backward_erosion"].value == pytest.approx(46 / 15 / 3, rel=0.01)
    assert walled["gradient_vertical"].value < checks(3.0, sand())["gradient_vertical"].value


def test_sellmeijer_only_for_a_measured_grain_size_in_its_range():
    found = checks(2.0, sand(8, d70=0.25, permeability=1e-4), clay(10))["backward_erosion"]
    assert found.value == pytest.approx(sellmeijer_head(30, 8, 0.25, 1e-4) / 2, rel=0.01)
    assert found.required == 1.5
    for d70, ratio in ((0.1, 18), (0.9, 15)):
        assert checks(2.0, sand(d70=d70))["backward_erosion"].workings["C"] == ratio


def test_gradients_at_the_toe_of_a_tight_base_follow_the_exact_solution():
    """On a deep layer that is open at the water toe, h = (2H/π)·arccos(x/L)."""
    deep = sand(100, permeability=1e-4)
    found = checks(3.0, deep, land=[[400, 0]], fill_permeability=1e-9, rain_intensity=0)
    for name, place in (("horizontal", 29.5 + 0j), ("vertical", 30 + 0.5j)):
        exact = 6 / math.pi * np.arccos(place / 30).real / 0.5
        assert found[f"gradient_{name}"].value == pytest.approx(exact, rel=0.1)


def test_a_ditch_is_an_exit_and_a_bump_is_no_cover():
    ditch = [[20, 0], [21, -1], [22, -1], [23, 0], [40, 0]]
    found = checks(1.5, sand(), land=ditch)["backward_erosion"]
    assert found.value == pytest.approx(36 / 15 / 2.5, rel=0.01)
    assert "uplift" not in checks(1.0, sand(), land=[[18, 0.3], [22, 0], [40, 0.2]])


def test_ground_that_may_be_sand_neither_passes_nor_fails():
    found = checks(3.0, Stratum(12, None, 30, 0, 38, 20, description="崖錐"))["backward_erosion"]
    assert (found.passes, found.missing) == (None, ("soil_at_exit",))


def test_a_toe_drain_dries_a_sandy_toe():
    wet, dry = (checks(3.0, clay(20), **SANDY, drain_length=size) for size in (0.0, 4.0))
    # On a tight base the flow leaves the toe level, under the gradient of the slope.
    assert wet["gradient_horizontal"].value == pytest.approx(1 / 3, abs=0.03)
    assert dry["gradient_horizontal"].value < 0.05


def test_an_exported_slope_gives_the_number_on_the_map():
    ground = (3.0, clay(1.5), sand())
    found = assess(section(*ground))
    for case, side in (("flood", "land"), ("drawdown", "water")):
        slope = parse_slope(json.loads(slope_text(model(case, side, *ground))), "a")
        assert slope.heads is not None
        assert analyse(slope).fs == pytest.approx(found.find(f"slip_{side}", case).value, 1e-9)
    assert water_pressure(model("flood", "land", *ground), 20.0, -3.0) == pytest.approx(58.9, 0.01)


def test_after_a_sudden_fall_the_water_slope_is_full_to_its_surface_and_no_more():
    slope = model("drawdown", "water", 3.0, clay(20))
    x, y = np.array([-20.0, -12.0]), np.array([-2.0, 0.0])
    assert water_pressure(slope, x, y) / 9.81 == pytest.approx([2, 1], abs=0.01)
    assert not slope.is_ponded


def test_heads_rise_with_the_water_and_interpolation_does_not_lose_them():
    ground, settings = (clay(20),), {**SANDY, "fill_permeability": 1e-4}
    x, y = np.linspace(-5, 14, 20), np.zeros(20)
    before = 0.0
    for level in (1.0, 2.0, 3.0, 3.5, 3.98, 5.0):
        between = water_pressure(
            model("flood", "land", 3.0, *ground, level=level, **settings), x, y
        )
        solved = water_pressure(model("flood", "land", level, *ground, **settings), x, y)
        assert (between >= before - 0.1).all()
        assert (between >= solved - 1.0).all()
        before = between


def test_no_flood_of_finite_length_is_worse_than_the_endless_one():
    def under_crest(**load):
        slope = model("flood", "land", 3.0, clay(20), **SANDY, fill_permeability=2e-5, **load)
        return water_pressure(slope, np.linspace(-3, 14, 18), np.zeros(18))

    short, long = under_crest(flood_duration=1.0), under_crest(flood_duration=500.0)
    # Within 5 cm of head, as steady and transient flow weigh an edge's ends differently.
    assert (short <= long + 0.5).all()
    assert (long <= under_crest() + 0.5).all()
    assert under_crest(flood_duration=1.0, rain_total=0)[6] < under_crest(rain_total=0)[6] - 5
    table = under_crest(flood_hydrograph="0 100; 24 103; 25 103; 28 100")
    assert table == pytest.approx(short, abs=0.01)


def test_a_slow_fall_lets_sand_drain():
    def factor(**load):
        given = {**SANDY, "fill_permeability": 1e-4, **load}
        return analyse(model("drawdown", "water", 3.0, clay(20), **given)).fs

    assert (
        factor() < factor(flood_duration=50.0) < factor(flood_duration=50.0, flood_fall_rate=0.01)
    )


def test_a_core_and_anisotropy_move_the_line():
    def behind(**given):
        given = {**SANDY, "fill_permeability": 1e-4, "rain_intensity": 0, **given}
        return level_at(model("flood", "land", 3.0, clay(20), **given).piezometric_line, 10.0)

    core = {"core_top_width": 1.5, "core_bottom_width": 4.0, "core_permeability": 1e-8}
    assert behind(**core) < 0.4 * behind()
    assert behind(drain_length=4.0, fill_anisotropy=25.0) > behind(drain_length=4.0) + 0.2


def test_assumed_ground_and_a_measured_level_keep_the_quick_line():
    assert model("flood", "land", 3.0).heads is None
    measured = model("flood", "land", 3.0, TOPSOIL, clay(1), sand(), phreatic_level=1.0)
    assert measured.heads is None
    assert water_pressure(measured, 20.0, -1.3) / 9.81 == pytest.approx(4.3, abs=0.02)


def test_a_solve_that_does_not_converge_never_passes(fresh, monkeypatch):
    def stuck(*_):
        raise NotConvergedError

    monkeypatch.setattr(levee_flow, "steady", stuck)
    found = assess(section(3.0, clay(20)))
    assert (found.status, found.verdict, found.margin_at_most) == ("ok", "not_assessed", True)
    assert found.find("seepage_face", "flood").missing == ("seepage_unsettled",)


def test_without_scipy_nothing_passes(fresh, monkeypatch):
    monkeypatch.setattr(solution, "banded_solver", lambda: None)
    found = assess(section(3.0, clay(10), sand()))
    assert (found.status, found.verdict) == ("ok", "not_assessed")
    assert found.find("uplift", "flood").missing == ("no_scipy",)
    assert found.find("slip_land", "flood").value > 1


@pytest.mark.parametrize("text", ["0 1", "0 1; 5", "5 1; 2 3", "0 1; x 2", "0 nan; 1 2"])
def test_a_bad_hydrograph_is_refused(text):
    with pytest.raises(InputError, match="hour"):
        parse_value("flood_hydrograph", text, "settings")
