"""Surveyed sections in their three layouts."""

import numpy as np
import pytest

from levee_screen.screening.errors import InputError
from levee_screen.screening.readers.surveys import read_surveys

MLIT = """\
{post},200,5.1,5.3,1,1,8,2,2,2,2,0,20200101,8300000000,試験川水系,試験川
28,-10,2.0
19,-6,2.0
19,-6,3.2
2,0,5.0
1,0,5.1
16,20,0.5
18,50,5.3
2,50,5.2
"""


@pytest.fixture
def read(tmp_path):
    def read(content, encoding="utf-8", crs=""):
        (tmp_path / "survey.csv").write_bytes(content.encode(encoding))
        return read_surveys(tmp_path / "survey.csv", crs)

    return read


@pytest.mark.parametrize(
    "content",
    [
        "CODE;X;Y;Z;RFLNAAM\n9;100;200;1,5;A\n9;103;204;4;A\n9;109;212;0,5;A",
        "Survey 2024\nid,section,easting,northing,elevation (m)\n"
        "1,A,100,200,1.5\n2,A,109,212,0.5\n3,A,103,204,4\nTotal,,312,616,6",
        "断面名,測点,X座標,Y座標,標高\nA,L1,100,200,1.5\nA,CL,103,204,4\nA,R1,109,212,0.5",
        "LOCATIONID;X1;Y1;Z1;.....;Xn;Yn;Zn;(Profiel)\nA;100;200;1.5;103;204;4;109;212;0.5;;",
        "LOCATIONID;Geologischprofiel;X1;Y1;Z1\nA;clay;100;200;1,5;103;204;4;109;212;0,5",
    ],
)
def test_map_points(read, content):
    (profile,) = read(content, crs="EPSG:6677")
    assert (profile.name, profile.crs, profile.chainage) == ("A", "EPSG:6677", None)
    assert profile.offsets == pytest.approx([0, 5, 15])
    assert profile.levels.tolist() == [1.5, 4, 0.5]
    assert profile.points.tolist() == [[100, 200], [103, 204], [109, 212]]


def test_offsets_of_points_in_degrees_are_metres(read):
    north, east = read("name,lon,lat,z\nN,139,45,1\nN,139,45.001,2\nE,139,45,1\nE,139.001,45,2")
    # At 45° a degree is 111.132 km of latitude and 78.847 km of longitude.
    assert [north.offsets[1], east.offsets[1]] == pytest.approx([111.132, 78.847], abs=0.002)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("chainage", "1250"),
        ("chainage (km)", "1.25"),
        ("距離標", "1.25"),
        ("測点", "１ｋ２５０"),
        ("測点", "1.25k"),
        ("chainage", "1+250"),
    ],
)
def test_chainages(read, heading, cell):
    first, second = read(f"{heading},横断距離,標高\n{cell},-5,1\n,0,3\n0,0,1\n,4,2")
    assert (first.chainage, second.chainage, first.points) == (1250, 0, None)
    assert (first.offsets.tolist(), first.levels.tolist()) == ([-5, 0], [1, 3])


def test_walls_repeats_and_gaps_in_a_falling_survey(read):
    (profile,) = read("x,z\n9,999999\n8,\n5,1\n5,3\n0,3\n0,3\n-2,-9999")
    assert profile.name == "survey"
    assert profile.offsets == pytest.approx([-2, 0, 5, 5.001, 8, 9])
    np.testing.assert_array_equal(profile.levels, [np.nan, 3, 3, 1, np.nan, np.nan])


@pytest.mark.parametrize(
    "content",
    [
        "offset,level\nL12.0,1\nCL,3\nR3.5,2",
        "offset,level\n右３．５,2\n0,3\n12L,1",
        "左右,距離,標高(T.P.m)\n,0,3\nL,12,1\nR,3.5,2",
    ],
)
def test_offsets_to_the_left_and_right(read, content):
    (profile,) = read(content)
    assert (profile.offsets.tolist(), profile.levels.tolist()) == ([-12, 0, 3.5], [1, 3, 2])
    assert profile.runs == "left_to_right"


@pytest.mark.parametrize(
    ("points", "gaps"),
    [
        ("0,7 0.5,0 1,0 1.5,6 9,3", [0.5, 1]),
        ("0,7 9,5 9.5,0 10,0", [9.5, 10]),
        ("-30,0 -5,0 -2,4 2,4 5,0 30,0", []),
        ("0,5 9,5 9,0 12,0 12,5 20,5", []),
        ("0,5 10,0 20,0 30,5", []),
    ],
    ids=["slot", "tail", "ground at 0", "walled drain", "bed at 0"],
)
def test_zeros_that_stand_for_no_level(read, points, gaps):
    (profile,) = read("x,z\n" + points.replace(" ", "\n"))
    assert profile.offsets[np.isnan(profile.levels)].tolist() == gaps
    assert ("exactly 0" in profile.remark) == bool(gaps)


def test_rows_without_a_name(read):
    def sizes(names):
        rows = "".join(f"{name.strip()},{x},1\n" for x, name in enumerate(names))
        return {profile.name: len(profile.offsets) for profile in read("profile,x,z\n" + rows)}

    assert sizes("A  B ") == {"A": 3, "B": 2}
    assert sizes("AA ABB") == {"A": 4, "B": 2}
    assert sizes("AA  BB") == {"A": 2, "row 4": 2, "B": 2}


def test_mlit_keeps_the_ground_and_drops_stakes_and_fences(read):
    first, second = read(MLIT.format(post=13.2) + MLIT.format(post="-2E-1"), "cp932")
    assert (first.name, first.chainage, second.chainage) == ("13.2k", 13200, -200)
    assert first.offsets.tolist() == [-10, -6, 0, 20, 50]
    assert first.levels.tolist() == [2, 2, 5, 0.5, 5.2]


def test_a_folder(tmp_path):
    with pytest.raises(InputError, match="0 tables"):
        read_surveys(tmp_path)
    for number in (1, 2):
        (tmp_path / f"WZAA400{number}.CSV").write_bytes(MLIT.format(post=number).encode("cp932"))
    (tmp_path / "~$open.xlsx").write_bytes(b"lock")
    assert [profile.chainage for profile in read_surveys(tmp_path)] == [1000, 2000]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a,b\n1,2", "No surveyed sections"),
        ("offset,level (ft)\n0,1\n1,2", "must be in m"),
        ("offset,level\n0,1\n,2", "row 3, offset: The cell is empty"),
        ("offset,level\nL5,1\n2,2", "row 3, offset: The other offsets say left or right"),
        ("offset,level\n0,1\n1,12500", "12500 m"),
        ("offset,level\n0,1\n50000,1", "stray point"),
        ("profile,offset,level\nA,0,1", "only one point"),
        ("測点,距離,標高\nNo.5,0,1\nNo.5,1,2", "not a chainage"),
        ("x,y,z\n0,0,1\n10,0,2\n10,10,1", "one line"),
        ("x,y,z\n0,0,1\n0,5,2\n0,9,1\n500,0,1\n500,5,2\n500,9,1", "one line"),
        ("x,z\n0,1\n2,1\n4,1\n1,5\n3,5\n5,5", "twice"),
        ("LOCATIONID;X1;Y1;Z1\nA;0;0;1;5;0", "every point"),
        (MLIT.format(post=1).removesuffix("2,50,5.2\n"), "announces 8 points, but 7"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_surveys(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("surveyed-sections/WZAA4019.CSV", 1),
        ("surveyed-sections/aaenmaas_voorbeeldinput_1.csv", 82),
        ("surveyed-sections/surfacelines_13-5.csv", 103),
        ("labelled-profiles/rijn_ijssel_points.csv", 106),
        ("labelled-profiles/rijnland_points.csv", 864),
    ],
)
def test_real_surveys(field_data, name, count):
    profiles = read_surveys(field_data / name)
    assert len(profiles) == count
    assert all((np.diff(profile.offsets) > 0).all() for profile in profiles)
    assert max(np.nanmax(profile.levels) for profile in profiles) < 50
