import csv

import numpy as np
import pytest

from levee_screen.engine.slip.newmark import GRAVITY, sliding_displacement


def test_rectangular_pulse_matches_newmarks_closed_form():
    peak, yield_kh, duration, step = 0.5, 0.2, 0.4, 0.0005
    record = np.where(np.arange(0, 3, step) < duration, peak, 0.0)
    expected = GRAVITY * duration**2 * peak * (peak - yield_kh) / (2 * yield_kh)
    assert sliding_displacement(record, step, yield_kh) == pytest.approx(expected, rel=0.003)
    cut_short = record[: int(duration / step) + 1]
    assert sliding_displacement(cut_short, step, yield_kh) == pytest.approx(expected, rel=0.003)
    assert sliding_displacement(-record, step, yield_kh) == 0


def test_slammer_displacements_over_2_cm(field_data):
    folder, compared = field_data / "accelerograms", 0
    with open(folder / "rigid_expected.csv") as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        time, record = np.loadtxt(folder / row["file"], delimiter=",", encoding="utf-8-sig").T
        record *= float(row["scaled_pga_g"]) / np.abs(record).max()
        for sign, column in ((1, "slammer_normal_cm"), (-1, "slammer_inverse_cm")):
            if float(row[column]) > 2:
                metres = sliding_displacement(sign * record, time[1], float(row["ky_g"]))
                assert 100 * metres == pytest.approx(float(row[column]), rel=0.02)
                compared += 1
    assert compared >= 20
