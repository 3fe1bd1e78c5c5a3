"""Which side the water is on: given, guessed, and contradicted by the lines themselves."""

import pytest
from made_ground import dem, flagged, job, layer, points, said, sections
from shapely.geometry import box
from sound_levee import sound, sound_job, verdicts

SHORT = "LINESTRING (0 0, 20 0)"
NO_SIDE = {"water_side": None}


def test_a_guessed_side_forbids_a_pass():
    assert verdicts(sound_job(layer(SHORT))) == ["pass"]
    assert verdicts(sound_job(layer(SHORT), NO_SIDE)) == ["not_assessed"]


def test_a_side_is_guessed_only_where_no_source_gives_it():
    lines = layer((SHORT, {"side": "L"}), ("LINESTRING (500 0, 520 0)", {"side": None}))
    found = sections(job(lines, NO_SIDE, water_side_field="side"))
    assert ["side_guessed" in s.flags for s in found] == [False, True]
    found = sections(job(lines, NO_SIDE, water_layer=layer(box(-50, 30, 600, 90))))
    assert not any(s.flags for s in found)


def north(found):
    """Whether each station has its water to the north."""
    return [section.landward[1] < 0 for section in found]


@pytest.mark.parametrize(
    ("heading", "is_north"), [("左右岸", False), ("Bank", False), ("embankment_side", True)]
)
def test_under_a_heading_of_banks_left_is_the_left_bank(heading, is_north):
    lines, values = layer((SHORT, {heading: "左"})), {"line_direction": "downstream"}
    assert north(sections(job(lines, values, water_side_field=heading))) == [is_north]


def pieces(*spans, **fields):
    rows = [f"LINESTRING ({start} 0, {end} 0)" for start, end in spans]
    return layer(*((row, {k: v[i] for k, v in fields.items()}) for i, row in enumerate(rows)))


@pytest.mark.parametrize("gap", [0, 1, 8, -3])
def test_a_piece_drawn_backwards_takes_its_neighbours_side(gap):
    log, work = [], sound_job(pieces((0, 30 - gap), (70, 30), (70 + gap, 100)), {"spacing": 100})
    found = sections(work, log)
    assert north(found) == [True] * 3
    assert [s.flags for s in found] == [(), ("side_turned",), ()]
    assert said(log, "feature 2", "takes their water side")
    assert verdicts(work) == ["pass"] * 3


@pytest.mark.parametrize(
    ("lines", "doubted"),
    [
        (pieces((0, 50), (100, 50)), [True, True]),
        (pieces((0, 20), (80, 20), (80, 100)), [True] * 3),
        (pieces((0, 30), (70, 30), (70, 100), water_side="LLL"), [False, True, False]),
        (pieces((0, 50), (100, 50), water_side="LR"), [False, False]),
        (pieces((0, 20), (100, 20), water_side=["L", None]), [False, False]),
        (layer("MULTILINESTRING ((20 0, 0 0), (20 0, 90 0))"), [True]),
    ],
    ids=["head on", "no majority", "field", "field agrees", "field decides", "first part"],
)
def test_pieces_that_leave_the_side_unclear(lines, doubted):
    found = sections(job(lines, {"spacing": 100}))
    assert ["side_conflict" in s.flags for s in found] == doubted
    assert any(doubted) or all(north(found))


def test_a_branch_does_not_turn_the_levee_that_it_leaves():
    lines = layer("LINESTRING (0 0, 90 0)", "LINESTRING (90 0, 180 0)", "LINESTRING (90 -40, 90 0)")
    assert not any({"side_turned", "side_conflict"} & set(s.flags) for s in sections(job(lines)))


@pytest.mark.parametrize(
    ("far", "sides", "inputs", "expected"),
    [
        ("0 120, 20 120", (None, None), {}, "not_assessed"),
        ("0 120, 20 120", "LL", {}, "not_assessed"),
        ("20 120, 0 120", "LR", {}, "not_assessed"),
        ("0 120, 20 120", "LR", {}, "pass"),
        ("20 120, 0 120", (None, None), {}, "pass"),
        ("0 120, 20 120", ("右岸", "右岸"), {}, "pass"),
        ("0 120, 20 120", "LL", {"water_layer": layer(box(-50, 200, 90, 300))}, "pass"),
    ],
    ids=["setting", "field", "mirrored", "own sides", "opposed", "second line", "by the layer"],
)
def test_opposite_banks_given_the_same_side(far, sides, inputs, expected):
    lines = layer(*zip((SHORT, f"LINESTRING ({far})"), ({"water_side": side} for side in sides)))
    both = dem(lambda x, y: sound(abs(y - 60) - 60))
    values = {"line_direction": "downstream"} if "右岸" in sides else {}
    assert verdicts(sound_job(lines, values, dem=both, **inputs)) == [expected] * 2


def test_the_doubt_covers_the_whole_of_both_banks():
    lines = layer(
        "LINESTRING (0 0, 400 0)", "LINESTRING (400 0, 800 0)", "LINESTRING (0 99, 90 99)"
    )
    assert all("side_conflict" in s.flags for s in sections(job(lines, {"spacing": 200})))


@pytest.mark.parametrize(
    ("drawn", "doubted"),
    [
        ("0 0, 200 0, 110 0", [150, 250]),
        ("0 0, 198 0, 198 4, 110 4", [150, 250]),
        ("0 0, 160 0, 160 80, 0 80", []),
    ],
)
def test_a_hairpin_on_one_levee(drawn, doubted):
    found = sections(job(layer(f"LINESTRING ({drawn})"), {"spacing": 50}))
    assert [at for at in flagged(found, "side_conflict") if at != 200] == doubted


@pytest.mark.parametrize(
    ("values", "inputs"),
    [
        ({"line_direction": "upstream"}, {}),
        ({}, {"posts": points("km", (0, 5, "3.0"), (200, 5, "3.2"))}),
        ({}, {"level_layer": points("level", (0, 40, 12.7), (200, 40, 12.8))}),
        ({}, {"water_layer": layer(box(-50, 30, 600, 90))}),
    ],
    ids=["setting", "posts", "levels", "river"],
)
def test_a_bank_and_the_flow_give_the_side(values, inputs):
    work = sound_job(layer((SHORT, {"water_side": "左岸"})), {**NO_SIDE, **values}, **inputs)
    (section,) = sections(work)
    assert (section.water_side, section.bank) == ("left", "left_bank")
    assert verdicts(work) == ["pass"]


def test_levels_that_step_from_line_to_line_show_the_flow():
    lines = pieces((0, 20), (40, 20), (40, 60), design_level=(12.8, 12.7, 12.6))
    found = sections(job(lines, {"water_side": "right_bank"}))
    assert north(found) == [True] * 3
    assert not any(s.flags for s in found)


def test_a_bank_with_no_clear_flow_is_not_guessed():
    posts = points("km", (0, 5, "3.0"), (200, 5, "3.2"))
    falling = points("level", (0, 40, 12.8), (200, 40, 12.7))
    for inputs in ({}, {"posts": posts, "level_layer": falling}):
        log = []
        (section,) = sections(job(layer(SHORT), {"water_side": "left_bank"}, **inputs), log)
        assert section.status == "bad_value"
        assert said(log, "which way the river flows")


@pytest.mark.parametrize(
    ("values", "bank"),
    [
        ({}, None),
        ({"line_direction": "downstream"}, "right_bank"),
        ({"line_direction": "downstream", "standard": "coast"}, None),
        ({"line_direction": "downstream", **NO_SIDE}, None),
    ],
)
def test_the_bank_is_kept_where_it_is_known(values, bank):
    assert sections(job(layer(SHORT), values))[0].bank == bank
