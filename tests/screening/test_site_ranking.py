"""Reaches, scores and ranges of rank."""

import re

import numpy as np
import pytest
from shapely.geometry import LineString

from levee_screen.screening.errors import InputError
from levee_screen.screening.sites.causes import Footing
from levee_screen.screening.sites.options import parse_options
from levee_screen.screening.sites.ranking import QUANTILES, rank_sites, severity
from levee_screen.screening.sites.reaches import find_reaches
from levee_screen.screening.works.prices import fund

STATES = {
    ".": {"verdict": "pass"},
    "m": {"verdict": "pass", "margin": 0.1},
    "u": {"verdict": "pass", "margin": None},
    "F": {"verdict": "fail"},
    "?": {"verdict": "not_assessed", "status": "no_data"},
    "w": {"verdict": "not_assessed", "reason": "water_side_missing"},
    "s": {"verdict": "not_assessed", "missing": "aquifer_thickness"},
    "l": {"verdict": "not_assessed", "status": "no_level"},
}


def line(text, name="A", x=0.0, part=0, direction=1):
    usual = {"status": "ok", "margin": 1.0, "reason": None, "missing": None, "length": 25.0}
    return [
        {
            **usual,
            **STATES[state],
            "line_id": name,
            "part": part,
            "start": 1000 + direction * 25 * index,
            "end": 1000 + direction * 25 * (index + 1),
            "geometry": LineString([(x + 25 * index, 0), (x + 25 * (index + 1), 0)]),
        }
        for index, state in enumerate(text)
    ]


def reaches(rows, **options):
    rows = [{**row, "station_id": index} for index, row in enumerate(rows)]
    return find_reaches(rows, parse_options(options))


def spans(rows, **options):
    found = reaches(rows, **options)
    return [(r.kind, r.place["first_station"], r.place["last_station"]) for r in found]


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("..m.", {}, []),
        ("F.F..F", {}, [("weak", 0, 2), ("weak", 5, 5)]),
        ("F.F..F", {"gap": 50}, [("weak", 0, 5)]),
        ("F.F", {"gap": 0}, [("weak", 0, 0), ("weak", 2, 2)]),
        ("...F...", {"min_length": 75}, [("weak", 2, 4)]),
        ("F....", {"min_length": 75}, [("weak", 0, 2)]),
        ("F", {"min_length": 500}, [("weak", 0, 0)]),
        (".F..F...", {"min_length": 100, "gap": 0}, [("weak", 0, 4)]),
        ("?F..", {"min_length": 75}, [("survey", 0, 0), ("weak", 1, 3)]),
        ("F?F", {}, [("weak", 0, 2), ("survey", 1, 1)]),
        ("?F?", {}, [("survey", 0, 0), ("weak", 1, 1), ("survey", 2, 2)]),
        ("?wsl", {}, [("survey", 0, 1), ("investigate", 2, 3)]),
        (".m.u", {"margin_target": 0.3}, [("weak", 1, 1), ("investigate", 3, 3)]),
    ],
)
def test_merging(text, options, expected):
    assert spans(line(text), **options) == expected


@pytest.mark.parametrize("other", [{"name": "B", "x": 50}, {"part": 1, "x": 50}, {"x": 900}])
def test_a_reach_never_crosses_lines_or_parts(other):
    assert spans(line(".F") + line("F.", **other), gap=5000) == [("weak", 1, 1), ("weak", 2, 2)]


def test_chainage_that_runs_against_the_line():
    (reach,) = reaches(line(".F.F", direction=-1))
    place = [reach.place[name] for name in ("start", "end", "length", "weak_length")]
    assert place == [900, 975, 75, 50]
    assert reach.geometry.bounds == (25, 0, 100, 0)


def test_every_unsound_station_is_in_one_reach_of_its_kind():
    random = np.random.default_rng(3)
    for _ in range(100):
        text = "".join(random.choice(list("....F?s"), 20))
        found = reaches(line(text), gap=random.integers(80), min_length=random.integers(200))
        members = sorted(row["station_id"] for reach in found for row in reach.members)
        assert members == [index for index, state in enumerate(text) if state != "."]
        weak = [row["station_id"] for r in found if r.kind == "weak" for row in r.stations]
        assert len(weak) == len(set(weak))


def ranked(*sites, spreads=None, **options):
    rows = [dict(zip(("severity", "weak_length", "consequence"), site)) for site in sites]
    spreads = spreads or [np.full(len(QUANTILES), site[0]) for site in sites]
    rank_sites(rows, spreads, parse_options(options))
    return rows


def test_the_score_is_the_documented_formula():
    first, second, unknown = ranked((0.5, 100, 10), (0.5, 300, 40), (0.5, 100, None))
    assert first["score"] == pytest.approx(100 * 0.5 * 0.5**0.5 * (0.1 + 0.9 / 4) ** 0.5)
    assert second["score"] == pytest.approx(100 * 0.5 * 0.75**0.5)
    assert [site["rank"] for site in (second, unknown, first)] == [1, 2, 3]
    assert severity(0.5, np.inf) == pytest.approx(0.65)
    assert severity(2.0, 0.5) == pytest.approx(0.2)


def test_a_long_unknown_stretch_does_not_bury_the_slightest_failure():
    unknown, failure = ranked((0.1, 50_000, None), (0.3, 25, None))
    assert (failure["rank"], unknown["rank"]) == (1, 2)


def test_ranges_of_rank():
    sites = (0.9, 400, None), (0.4, 100, None), (0.6, 40, None)
    fixed = ranked(*sites)
    assert [(s["rank_best"], s["rank_worst"]) for s in fixed] == [(1, 1), (3, 3), (2, 2)]
    assert [(s["rank_best_weights"], s["rank_worst_weights"]) for s in fixed] == [
        (1, 1),
        (2, 3),
        (2, 3),
    ]
    spreads = [np.where(QUANTILES < 0.3, 0, 0.9), np.full(50, 0.4), np.full(50, 0.6)]
    unsure = ranked(*sites, spreads=spreads)
    assert (unsure[0]["rank_best"], unsure[0]["rank_worst"]) == (1, 3)
    assert unsure == ranked(*sites, spreads=spreads)


def test_a_budget_passes_over_what_does_not_fit():
    sites = [{"cost": cost} for cost in (60, 50, None, 40, 1)]
    fund(sites, 100)
    assert [site.get("funded") for site in sites] == [True, False, None, True, False]


@pytest.mark.parametrize("given", [{"gap": -1}, {"gap": "wide"}, {"gaps": 5}])
def test_a_bad_option_is_refused(given):
    with pytest.raises(InputError, match=r"[Gg]ap"):
        parse_options(given)


FAILS = {"c": "freeboard:flood", "L": "slip_land:flood", "W": "slip_water:drawdown"}
FAILS.update(B=FAILS["L"] + "," + FAILS["W"], P="uplift:flood", Q="slip_land:liquefaction")


@pytest.mark.parametrize(
    ("text", "ground", "expected"),
    [
        ("LLLLcccc", "", [(0, 3), (4, 7)]),
        ("LLLcLLLc", "", [(0, 7)]),
        ("LBBBLBBW", "", [(0, 7)]),
        ("LLLBLLL", "", [(0, 2), (3, 3), (4, 6)]),
        ("PPP.QQQ", "", [(0, 2), (4, 6)]),
        ("LLLLLL", "aaabbb", [(0, 2), (3, 5)]),
        ("LLLLLL", "aAaAaA", [(0, 5)]),
    ],
)
def test_a_site_ends_where_its_cause_or_its_ground_changes(text, ground, expected):
    strengths = {"a": 20, "A": 24, "b": 60}
    rows = [
        {**row, "station_id": index, "fails": FAILS.get(code)}
        for index, (code, row) in enumerate(zip(text, line(re.sub(r"\w", "F", text))))
    ]

    def footing(row):
        return Footing(frozenset(), (30, strengths[ground[row["station_id"]]])) if ground else None

    places = [reach.place for reach in find_reaches(rows, parse_options({}), footing)]
    assert [(place["first_station"], place["last_station"]) for place in places] == expected
