"""Earthquake records."""

import numpy as np
import pytest

from levee_screen.screening.errors import InputError
from levee_screen.screening.readers.accelerogram import read_accelerogram

TIMES = np.arange(50) * 0.01
WAVE = 0.3 * np.sin(20 * TIMES)


@pytest.fixture
def read(tmp_path):
    def read(header, columns=(TIMES, WAVE), row="{:.6f},{:.9g}"):
        lines = [header, *(row.format(*cells) for cells in zip(*columns))]
        (tmp_path / "quake.csv").write_text("\n".join(lines), encoding="utf-8")
        return read_accelerogram(tmp_path / "quake.csv")

    return read


@pytest.mark.parametrize(
    ("header", "columns", "row"),
    [
        ("# Kobe, Japan 1995\n# Time (s),Acceleration (g's)", (TIMES, WAVE), "{},{}"),
        ("時間(s)\t加速度(ｇａｌ)", (TIMES, WAVE * 980.665), "{}\t{}"),
        ("t;a\ns;cm/s2", (TIMES, WAVE * 980.665), "{};{}"),
        ("Peak 0.3 g\ntime [s]  acc [m/s²]", (TIMES, WAVE * 9.80665), "  {:.2f}   {:.9E}"),
        ("acc_g,time_ms", (WAVE, TIMES * 1000), "{},{}"),
        ("time,acc (g),status", (TIMES + 5, WAVE), "{},{},checked"),
    ],
)
def test_units_and_layouts(read, header, columns, row):
    record = read(header, columns, row)
    assert (record.name, record.time_step) == ("quake", pytest.approx(0.01))
    assert record.acceleration == pytest.approx(WAVE, abs=1e-8)


def test_uneven_steps_are_resampled_at_the_shortest(read):
    times = np.delete(TIMES, [5, 6, 20])
    record = read("time,acc (g)", (times, times))
    assert record.time_step == pytest.approx(0.01)
    assert record.acceleration == pytest.approx(TIMES)


def test_rounded_times_are_not_resampled(read):
    record = read("time,acc (g)", (np.arange(50) / 128, WAVE), "{:.3f},{}")
    assert record.time_step == pytest.approx(1 / 128, rel=1e-3)
    assert record.acceleration == pytest.approx(WAVE)


@pytest.mark.parametrize(
    ("header", "columns", "message"),
    [
        ("time,acc", (TIMES, WAVE), "one unit"),
        ("# peak 0.3 g\ntime,acc", (TIMES, WAVE), "one unit"),
        ("time,acc (mm/s2)", (TIMES, WAVE), "one unit"),
        ("time,acc (%g)", (TIMES, WAVE), "one unit"),
        ("time,acc (g)", (TIMES, WAVE * 981), "plausible"),
        ("time,acc (gal)", (TIMES, WAVE), "plausible"),
        ("time,acc (g)", (TIMES * 100, WAVE), "in seconds"),
        ("time,acc (g)", (TIMES[::-1], WAVE), "must rise"),
        ("time,acc (g)", (TIMES[:3], WAVE), "3 rows"),
        ("time,acc (g)\nNaN,0.1", (TIMES, WAVE), "row 2: “NaN”"),
        ("time,acc (g)\n-0.01,", (TIMES, WAVE), "row 2: The cell is empty"),
    ],
)
def test_bad_records(read, header, columns, message):
    with pytest.raises(InputError, match=message):
        read(header, columns)


def test_a_component_is_never_chosen_for_the_user(read):
    with pytest.raises(InputError, match="one horizontal component"):
        read("time,NS (g),EW (g)", (TIMES, WAVE, WAVE), "{},{},{}")


#: Four seconds of whole cycles, so that the mean is 0.
CYCLES = 0.3 * np.sin(2 * np.pi * np.arange(400) / 50)
KNET = """\
Origin Time       2020/01/01 00:00:00
Lat.              38.000
Long.             142.000
Depth. (km)       24
Mag.              7.0
Station Code      TST001
Station Lat.      38.1000
Station Long.     141.0000
Station Height(m) 27
Record Time       2020/01/01 00:00:20
Sampling Freq(Hz) 100Hz
Duration Time(s)  4
Dir.              N-S
Scale Factor      3920(gal)/6182761
Max. Acc. (gal)   293.619
Last Correction   2020/01/01 00:00:05
Memo.
"""
PEER = """\
PEER NGA STRONG MOTION DATABASE RECORD
Test, 1/1/2020, Upper Dam, 90
ACCELERATION TIME SERIES IN UNITS OF G
NPTS=    400, DT=   .0100 SEC,
"""


def in_rows(values, form, width):
    rows = (values[start : start + width] for start in range(0, len(values), width))
    return "".join("".join(map(form.format, row)) + "\n" for row in rows)


KNET += in_rows((CYCLES * 980.665 + 20) * 6182761 / 3920, "{:8.0f} ", 8)
PEER += in_rows(CYCLES, "{:15.7E}", 5)


@pytest.mark.parametrize(
    "text",
    [
        KNET,
        KNET.replace("N-S", "4").replace("\n", "\r\n"),
        PEER,
        PEER.replace("NPTS=    400, DT=   .0100 SEC,", "400    0.0100    NPTS, DT"),
        PEER.replace(" -", "-").replace(" -", "-") + " 0.0 0.0\n",
    ],
    ids=["K-NET", "KiK-net", "PEER", "older PEER", "tight and padded"],
)
def test_records_as_downloaded(read, text):
    record = read(text, ())
    assert record.time_step == 0.01
    assert record.acceleration == pytest.approx(CYCLES, abs=1e-6)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (KNET.replace("N-S", "U-D"), "vertical"),
        (KNET.replace("N-S", "6"), "vertical"),
        (KNET[:2000], "cut short"),
        (KNET.replace("(gal)/", " "), "altered"),
        (PEER.replace(", 90", ", UP"), "vertical"),
        (PEER[:-200], "cut short"),
        (PEER.replace("E-01", "E-0l"), "altered"),
        (PEER.replace("ACCELERATION", "VELOCITY").replace("OF G", "OF CM/S"), "Choose the AT2"),
    ],
    ids=lambda value: value[:9],
)
def test_bad_downloads(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text, ())


def test_a_constant_offset_is_removed_but_a_pulse_is_kept(read):
    times = np.arange(400) * 0.01
    shifted = read("time,acc (gal)", (times, CYCLES * 980.665 - 20))
    assert shifted.acceleration == pytest.approx(CYCLES, abs=1e-8)
    for length in (0.5, 3):
        pulse = 0.3 * (times < length)
        assert read("time,acc (g)", (times, pulse)).acceleration == pytest.approx(pulse)


def test_real_records(field_data):
    paths = sorted((field_data / "accelerograms").glob("*_19*.csv"))
    assert len(paths) == 4
    for path in paths:
        times, expected = np.loadtxt(path, delimiter=",").T
        record = read_accelerogram(path)
        assert record.time_step == pytest.approx(times[1] - times[0])
        assert np.array_equal(record.acceleration, expected)
