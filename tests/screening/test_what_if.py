"""The Python interface: a value takes effect, or is refused by name."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from made_ground import dem, sections
from made_logs import clay, fill, logged_section, placed, spts
from plain_sections import TESTED, plain_section
from sound_levee import sound, sound_job

from levee_screen import InputError, assess, what_if
from levee_screen.screening.ground.boreholes import LoggedLayer
from levee_screen.screening.parameters import PARAMETERS
from levee_screen.screening.parameters.settings import Settings

ROOT = Path(__file__).resolve().parents[2]
SOUND = plain_section(**TESTED)


def by_over(section, **values):
    return assess(replace(section, settings=section.settings.over(values)))


DOORS = pytest.mark.parametrize("door", [what_if, by_over])


@DOORS
def test_a_new_level_takes_effect(door):
    assert assess(SOUND).verdict == "pass"
    flooded = door(SOUND, design_level=6.0)
    assert (flooded.verdict, flooded.find("freeboard", "flood").value) == ("fail", -2)
    assert door(SOUND, design_level=-50).reasons == ("level_suspect",)


@DOORS
@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ({"Kh": 0.4}, {"kh": 0.4}),
        ({"設計水平震度": "0.4"}, {"kh": 0.4}),
        ({"overflow_required": True}, {"overflow_required": "yes"}),
    ],
)
def test_other_spellings_take_effect(door, typed, meant):
    expected = assess(plain_section(**TESTED, **meant)).checks
    assert door(SOUND, **typed).checks == expected != assess(SOUND).checks


@DOORS
@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"fill_cohesoin": 2}, "fill_cohesoin.*Did you mean “fill_cohesion”"),
        ({"kh": 4}, "kh: 4 is outside"),
        ({"kh": float("nan")}, "kh: “nan” is not a number"),
        ({"cover": "asphalt"}, "cover: “asphalt” is not one of"),
        ({"water_side": "right"}, "water_side was used when the section was cut"),
        ({"spacing": 5}, "spacing was used when the section was cut"),
        ({"low_level": 3.5}, "low_level .* cannot exceed design_level"),
    ],
)
def test_what_cannot_take_effect_is_refused_by_name(door, values, message):
    with pytest.raises(InputError, match=message):
        door(SOUND, **values)


@DOORS
def test_a_soil_that_a_table_overrides_is_refused(door):
    with pytest.raises(InputError, match="foundation_cohesion would have no effect"):
        door(sections(sound_job())[0], foundation_cohesion=5)


def test_a_layer_is_changed_by_its_name():
    section = sections(sound_job())[0]
    assert what_if(section, layers={"ac": {"cohesion": "8"}}).verdict == "fail"
    for layers, message in (({"As": {}}, "no layer named “As”"), ({"Ac": {"c": 8}}, "“c” is not")):
        with pytest.raises(InputError, match=message):
            what_if(section, layers=layers)


@DOORS
def test_a_soil_that_the_job_had_already_overrides_the_log(door):
    section = logged_section(placed(fill(), clay(25)), fill_cohesion=1.0)
    assert (assess(section).verdict, door(section, fill_cohesion=1.0).verdict) == ("pass", "fail")


def test_a_layers_new_n_value_decides_whether_it_liquefies():
    log = placed(fill(), LoggedLayer(12, "細砂"), clay(25), spts=spts(*[40] * 11))
    section = logged_section(log)
    assert "liquefies" not in assess(section).flags
    assert "liquefies" in what_if(section, layers={"細砂": {"spt_n": 3}}).flags


def test_a_layer_that_a_setting_overrides_is_refused():
    section = logged_section(placed(fill(), clay(25)))
    with pytest.raises(InputError, match="foundation_cohesion overrides the layer “粘土”"):
        what_if(section, foundation_cohesion=80, layers={"粘土": {"cohesion": 8}})


def test_a_given_value_cannot_be_emptied_nor_a_pond_made_a_levee():
    with pytest.raises(InputError, match="parapet_level cannot be emptied"):
        what_if(plain_section(3.8, **TESTED, parapet_level=4.5), parapet_level=None)
    with pytest.raises(InputError, match="standard was used when the section was cut"):
        what_if(plain_section(**TESTED, standard="pond"), standard="river")


def test_settings_built_by_hand_are_checked_too():
    for given in ({"Kh": (0.4, "dialog")}, {"overflow_required": (True, "dialog")}):
        with pytest.raises(InputError, match=next(iter(given))):
            Settings(given)


def test_a_dip_between_stations_is_judged_at_the_new_level():
    dip = dem(lambda x, y: np.where(abs(x - 112) < 5, np.minimum(sound(y), 13.5), sound(y)))
    section = sections(sound_job(dem=dip))[4]
    assert assess(section).verdict == "pass"
    assert what_if(section, design_level=13.2).reasons == ("low_between",)
    assert what_if(section, design_discharge=600).reasons == ("low_between",)


def test_every_setting_that_the_source_reads_by_name_exists():
    """mypy cannot see this, as a setting's value is Any."""
    source = "".join(path.read_text("utf-8") for path in (ROOT / "screening").rglob("*.py"))
    assert set(re.findall(r'settings\["(\w+)"\]', source)) <= PARAMETERS.keys()
    for name, code in re.findall(r'settings\["(\w+)"\] [!=]= "(\w+)"', source):
        assert code in PARAMETERS[name].choices, name
