"""The ground that logs give a station, and the verdict on it."""

from dataclasses import replace

import pytest
from made_logs import clay, fill, logged_section, placed, spts

from levee_screen.engine import analyse
from levee_screen.engine.slope import level_at
from levee_screen.screening.checks.assumed_ground import ground_flags
from levee_screen.screening.checks.slope_models import slope_models
from levee_screen.screening.ground.boreholes import LoggedLayer as Layer
from levee_screen.screening.ground.placed_logs import choose_logs
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.section import Stratum
from levee_screen.screening.standards import assess, levee_of, station_of, stations_of
from levee_screen.screening.storage.section_packing import pack_section, unpack_section

SOUND = placed(fill(), clay(24), along=-40)
SOFT = placed(fill(), clay(5), clay(8, 7), clay(24), name="B-2", along=90)


def station(*logs, **settings):
    return station_of(logged_section(*logs, **settings))


def tops(found, x=0.0):
    return [round(float(level_at(bed.top, x)), 3) for bed in found.beds[1:]]


def test_a_log_from_the_crest_gives_the_fill_and_the_foundation_on_true_elevations():
    layers = Layer(0.2, "アスファルト"), fill(2), Layer(4.5, "盛土(砂)", spt_n=15), clay(5.5)
    found = station(placed(*layers, Layer(20, "砂", spt_n=30), collar=4.5, groundwater=5.7))
    assert [bed.is_fill for bed in found.beds] == [True, True, False, False]
    assert tops(found) == [2.5, 0, -1]
    assert (found.foundation[0].soil_class, found.foundation[0].thickness) == ("clay", 1)
    assert found.fill.name == "盛土(砂)"
    assert found.groundwater == pytest.approx(-1.2)


def test_fill_that_has_sunk_is_no_blanket_beyond_the_toes():
    found = station(placed(fill(5), Layer(20, "砂", spt_n=30)))
    assert (tops(found), tops(found, 15), tops(found, -30)) == ([-1], [0], [0])
    assert found.foundation[0].soil_class == "sand"


def test_reclaimed_sand_runs_on_beyond_the_toes():
    found = station(placed(fill(4.5), Layer(10, "埋土(砂)", spt_n=5), clay(24)))
    assert [bed.is_fill for bed in found.beds] == [True, False, False]
    assert (tops(found), tops(found, 30)) == ([-0.5, -6], [0, -6])


def test_a_hole_far_uphill_does_not_give_its_natural_ground_as_the_fill():
    found = station(placed(fill(), Layer(30, "砂礫", spt_n=50), collar=9, along=200))
    assert (found.fill.basis, found.foundation[0].name, tops(found)) == ("assumed", "砂礫", [0])


def test_a_weak_seam_within_a_layer_is_not_averaged_away():
    found = station(placed(Layer(9, "粘土"), collar=0, offset=16, spts=spts(10, 12, 1, 10, 10, 10)))
    assert [soil.cohesion for soil in found.foundation] == pytest.approx([65.625, 6.25, 62.5])
    assert tops(found) == [0, -2.8, -3.8]


def test_n_values_keep_the_stress_at_their_own_hole():
    layers = Layer(4, "盛土", unit_weight=18), Layer(20, "砂", unit_weight=19)
    found = station(placed(*layers, spts=spts(8, 8, 8, 20, 20), groundwater=4))
    last = found.soundings[4]
    assert (last.level, last.n) == (pytest.approx(-1.3), 20)
    assert last.effective_stress == pytest.approx(4 * 18 + 1.3 * (19 - 9.81))
    assert found.beds[last.bed].soil.name == "砂"


def test_a_log_of_names_and_n_values_alone_can_pass():
    layers = [
        Layer(0.3, "表土"),
        Layer(4, "盛土(シルト)"),
        Layer(7.4, "粘土"),
        Layer(7.9, "シルト"),
    ]
    log = placed(*layers, Layer(20, "粘土"), spts=spts(*[9] * 18))
    result = assess(logged_section(log))
    assert result.verdict == "pass"
    assert {"correlated_soils", "typical_soils"} <= set(result.flags)


def test_a_hole_at_the_toe_borrows_the_fill_of_another():
    toe = placed(clay(20), name="B-3", collar=0, offset=17)
    assert "assumed_ground" in ground_flags(station(toe))
    found = station(toe, replace(SOFT, for_fill=True))
    assert [bed.borehole for bed in found.beds] == ["B-2", "B-3"]
    assert not ground_flags(found)
    assert found.readings() == [found]


def test_logs_across_the_levee_give_sloping_layers():
    sand = Layer(24, "砂", spt_n=30)
    crest, toe = placed(fill(), clay(7), sand), placed(clay(1), sand, collar=0, offset=16)
    found = station(crest, toe)
    assert [tops(found, x)[-1] for x in (-10, 0, 8, 16, 30)] == [-3, -3, -2, -1, -1]
    unlike = station(crest, placed(sand, collar=0, offset=16))
    assert tops(unlike, 16) == [0, -3]
    assert [each.foundation[0].soil_class for each in unlike.readings()] == ["clay", "sand"]


@pytest.mark.parametrize(
    ("log", "flag"),
    [
        (placed(fill(), clay(7)), "log_too_short"),
        (placed(fill(3)), "log_too_short"),
        (placed(clay(20), collar=-3, offset=30), "log_starts_low"),
        (placed(fill(), Layer(6, "沖積層", spt_n=20), clay(24)), "unclassed_soil"),
        (placed(fill(), Layer(4.5, "腐植土", spt_n=3), clay(24)), "assumed_soils"),
        (replace(SOUND, flags=("collar_suspect",)), "collar_suspect"),
    ],
)
def test_what_a_log_does_not_show_is_assumed(log, flag):
    assert {flag, "assumed_ground"} <= set(ground_flags(station(log)))


def test_a_short_hole_is_enough_where_it_ends_in_rock_or_a_deeper_one_stands_beside_it():
    assert "assumed_ground" not in ground_flags(station(placed(fill(), clay(6), Layer(7, "軟岩"))))
    beside = placed(clay(20), collar=0, offset=16)
    assert not ground_flags(station(placed(fill(), clay(6)), beside))


def test_the_worse_log_is_kept_stored_and_audited():
    alone = [assess(logged_section(log)) for log in (SOUND, SOFT)]
    assert [each.verdict for each in alone] == ["pass", "fail"]
    both = assess(logged_section(SOUND, SOFT))
    assert (both.verdict, both.ground.log) == ("fail", SOFT)
    assert both.margin == min(each.margin for each in alone)

    shared = {}
    stored = unpack_section(pack_section(both.section, shared), shared.get)
    assert stored.logs == (SOUND, SOFT)
    worst = alone[1].find("slip_land", "flood").value
    model = slope_models(station_of(stored))["slip_land", "flood"]
    assert analyse(model, "ordinary_modified").fs == pytest.approx(worst, rel=1e-6)


def test_a_second_log_that_cannot_differ_is_skipped():
    twin = placed(*SOUND.borehole.layers, name="B-2", along=90)
    assert len(stations_of(logged_section(SOUND, twin))) == 1


def test_tested_friction_does_not_hide_a_low_n():
    rows = (Stratum(12, "clay", 1, 15, 28),)
    section = logged_section(fill_soil="clay", fill_cohesion=15, fill_friction=28)
    result = assess(replace(section, strata=rows))
    assert result.verdict == "fail"
    assert "undrained_by_n" in result.flags
    assert station_of(result.section).foundation[0].cohesion == 6.25


def test_a_zone_overrides_a_log_and_the_settings_of_the_job_do_not():
    values = {"foundation_cohesion": 20, "fill_friction": 20, "groundwater_depth": 2}
    section = logged_section(placed(fill(), clay(24), groundwater=5))
    for source, expected in (("file", (60, 28, -1)), ("zone", (20, 20, -2))):
        found = station_of(replace(section, settings=Settings().over(values, source)))
        assert (found.foundation[0].cohesion, found.fill.friction, found.groundwater) == expected


def chosen(*places):
    """Each place is a hole's distance along the line, its offset and its collar."""
    logs = [placed(clay(20), along=a, offset=x, collar=z) for a, x, z in places]
    picked = choose_logs(logs, levee_of(logged_section()), (-10, 10))
    return [(log.along, log.offset) for log in picked if not log.for_fill]


def test_the_nearest_hole_on_each_side_is_chosen_with_those_abreast_of_it():
    places = [(-200, 0, 4), (-60, 0, 4), (-55, 17, 0), (90, 0, 4), (150, 0, 4)]
    assert chosen(*places) == [(-55, 17), (-60, 0), (90, 0)]
    assert chosen(*places, (5, 0, 4)) == [(5, 0)]


def test_a_hole_inland_does_not_hide_the_next_on_the_levee():
    assert chosen((5, 80, 0), (100, 0, 4)) == [(5, 80), (100, 0)]


def test_holes_on_the_other_bank_or_on_a_hill_are_left_out():
    assert chosen((0, -70, 0), (0, -40, 4), (0, 60, 9), (0, 200, 0)) == []
