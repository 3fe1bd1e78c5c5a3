"""The FL method against the test values of the open library w-geo, and a separate calculation."""

import pytest

from levee_screen.engine import liquefaction as lq

# z, N, FC, σv, σv', kh, N1, L, and then Na and FL by the editions of 2012 and 2017.
ROWS = [
    (5.775, 23, 12, 109.938, 53.2853, 0.32, 31.715, 0.6030, 33.095, 2.1867, 33.994, 2.5500),
    (7.275, 16, 15, 138.228, 66.8603, 0.32, 19.874, 0.5894, 22.139, 0.5740, 23.598, 0.6289),
    (8.775, 15, 13, 166.743, 80.6603, 0.32, 16.925, 0.5744, 18.108, 0.5027, 18.865, 0.5149),
    (10.275, 7, 52, 194.6655, 93.8678, 0.32, 7.262, 0.5613, 15.695, 0.4775, 26.726, 0.8897),
    (13.275, 9, 57, 250.7655, 120.5378, 0.32, 8.030, 0.5332, 18.189, 0.5430, 33.405, 2.6076),
    (14.775, 8, 45, 278.718, 133.7752, 0.32, 6.674, 0.5190, 13.290, 0.4752, 19.628, 0.5848),
    (14.0, 8.3333, 56.4, 266.0235, 128.6835, 0.612, 7.130, 0.9995, 16.325, 0.2735, 29.851, 0.7721),
]


@pytest.mark.parametrize("row", ROWS)
def test_each_step_matches_w_geo(row):
    depth, n, fines, stress, effective, kh, *expected = row
    n1, load = lq.normalised_n(n, effective), lq.stress_ratio(kh, depth, stress, effective)
    found = [n1, load]
    for edition in ("2012", "2017"):
        na = lq.corrected_n(n1, fines, 0.2, edition)
        found += [na, lq.resistance_factor(lq.cyclic_strength(na, edition), load, "level_1")]
    assert found == pytest.approx(expected, rel=3e-4)


@pytest.mark.parametrize(("fl", "index"), [(0.2735, 5.666), (0.7721, 1.777), (1.3, 0)])
def test_pl_of_one_layer_matches_w_geo(fl, index):
    assert lq.potential_index([(fl, 14.0, 2.6), (0.1, 21.0, 2.0)]) == pytest.approx(index, abs=1e-3)


@pytest.mark.parametrize(
    ("motion", "edition", "at_5_m", "index"),
    [
        ("level_1", "2012", 0.9412, 5.36),
        ("level_1", "2017", 0.9841, 3.67),
        ("level_2_1", "2012", 0.4235, 31.70),
        ("level_2_1", "2017", 0.4428, 30.54),
        ("level_2_2", "2012", 0.4027, 32.89),
        ("level_2_2", "2017", 0.4312, 31.20),
    ],
)
def test_ten_metres_of_sand_with_n_8_and_water_at_2_m(motion, edition, at_5_m, index):
    def fl(depth):
        stress = 36 + 19 * (depth - 2)
        effective = stress - 9.8 * (depth - 2)
        na = lq.corrected_n(lq.normalised_n(8, effective), 15, 0.2, edition)
        load = lq.stress_ratio(lq.SHAKING[motion]["iii"], depth, stress, effective)
        return lq.resistance_factor(lq.cyclic_strength(na, edition), load, motion)

    assert fl(5) == pytest.approx(at_5_m, abs=1e-4)
    slices = [(fl(top + 0.5), top + 0.5, 1.0) for top in range(2, 10)]
    assert lq.potential_index(slices) == pytest.approx(index, abs=0.01)


def test_fines_over_60_per_cent_and_gravel():
    assert lq.corrected_n(10, 80, 0.02, "2012") == pytest.approx(3 * 10 + 70 / 18)
    assert lq.corrected_n(10, 30, 20, "2017") == pytest.approx(6.4)


def test_excess_pore_pressure():
    found = [lq.excess_ratio(fl) for fl in (0.4, 1, 1.05, 1.1, 1.2, 1.5, 2)]
    assert found == pytest.approx([1, 1, 0.7107, 0.5132, 0.2791, 0.0585, 0.0078], abs=1e-4)


@pytest.mark.parametrize(
    ("soil", "judged"),
    [
        ((35, 40, 0.01, 0.1), True),
        ((90, 15, 0.001, 0.01), True),
        ((36, 16, 0.001, 0.01), False),
        ((0, 0, 0.5, 11), False),
        ((0, 0, 1.1, 5), False),
    ],
)
def test_which_soils_are_judged(soil, judged):
    assert lq.can_liquefy(*soil) is judged


def test_ground_type_by_period():
    sand = lq.wave_speed(8, False)
    assert (sand, lq.wave_speed(8, True), lq.wave_speed(0, True)) == pytest.approx((160, 200, 50))
    assert [lq.ground_type([(size, sand)]) for size in (7.9, 8.1, 23.9, 24.1)] == [
        *("i", "ii", "ii", "iii")
    ]


@pytest.mark.parametrize(
    ("with_kh", "with_excess", "share"),
    [(1.01, 1.01, 0), (1, 2, 0.25), (2, 0.81, 0.25), (0.3, 2, 0.5), (1, 0.8, 0.5), (2, 0.6, 0.75)],
)
def test_settlement(with_kh, with_excess, share):
    assert lq.settlement_share(with_kh, with_excess) == share
