"""Which side the water is on: given, guessed, and contradicted by the lines themselves."""

from made_ground import job, layer, sections
from shapely.geometry import box
from sound_levee import sound_job, verdicts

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
