"""The templates, and the reference page that is generated from the same table."""

import csv
import re
import runpy
from pathlib import Path

import pytest

from levee_screen.screening.ground.boreholes import LoggedLayer
from levee_screen.screening.i18n import LANGUAGES, language
from levee_screen.screening.parameters import PARAMETERS, STANDARDS
from levee_screen.screening.parameters.parsing import field_warnings, match_fields
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.preparation import templates
from levee_screen.screening.preparation.usual_settings import USUAL
from levee_screen.screening.readers.log_table import log_columns, table_logs
from levee_screen.screening.readers.settings_file import read_settings
from levee_screen.screening.readers.strata import read_strata
from levee_screen.screening.readers.table_file import parse_table
from levee_screen.screening.section import Stratum
from levee_screen.screening.sites.site_schema import QUANTITIES
from levee_screen.screening.works.prices import is_in_yen, read_prices


@pytest.mark.parametrize("code", LANGUAGES)
@pytest.mark.parametrize("name", ["settings.csv", "settings.json"])
@pytest.mark.parametrize("standard", STANDARDS)
def test_an_untouched_settings_template_gives_nothing(tmp_path, standard, name, code):
    with language(code):
        templates.write_settings(tmp_path / name, standard)
    assert "fill_cohesion" in (tmp_path / name).read_text(encoding="utf-8")
    assert read_settings(tmp_path / name) == {}


def test_a_settings_template_takes_its_own_presets(tmp_path):
    path = tmp_path / "settings.csv"
    templates.write_settings(path, "coast", every=True)
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file))
    for row in rows:
        if row[0] in PARAMETERS:
            row[1] = row[4]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    settings = read_settings(path)
    assert settings["water_unit_weight"] == 10.3
    assert settings == {name: PARAMETERS[name].preset("coast") for name in settings}


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_layer_table_template(tmp_path, code):
    path = tmp_path / "layers.csv"
    with language(code):
        templates.write_strata(path)
    assert read_strata(path) == {}
    path.write_bytes(path.read_bytes() + b"B1,Ac,2,clay,3,20,1,16,17,1.5,0.2,soft")
    assert read_strata(path) == {"B1": (Stratum(2, "clay", 3, 20, 1, 16, 17, 1.5, 0.2, "Ac"),)}


@pytest.mark.parametrize(("code", "position"), [("en", "30,-70"), ("ja", "-70,30")])
def test_the_log_table_template(tmp_path, code, position):
    path = tmp_path / "logs.csv"
    with language(code):
        templates.write_logs(path)
    row = f"B1,{position},12,1.5,4,sand,S,As,9,0,31,18,19,1e-4,8,0,0.1,0.15,0.3,0.4"
    columns = log_columns(parse_table(path.read_bytes() + row.encode(), "logs.csv"))
    (hole,) = table_logs(columns, "", pytest.fail)
    assert (hole.x, hole.y, hole.elevation, hole.groundwater) == (30, -70, 12, 1.5)
    tests = (9, 0, 31, 18, 19, None, 1e-4, 8, 0, 0.1, 0.15, 0.3, 0.4)
    assert hole.layers == (LoggedLayer(4, "sand", "S", *tests, label="As"),)


@pytest.mark.parametrize("standard", STANDARDS)
def test_every_zone_field_is_read(standard):
    names = [p.name for group in templates.zone_groups(standard).values() for p in group]
    assert match_fields(["fid", "note", *names]) == dict(zip(names, names))
    assert field_warnings(["fid", "note", *names]) == []
    assert ("bore_factor" in names) == (standard == "coast")
    assert ("full_level" in names) == (standard == "pond")


def test_the_reference_page_has_a_row_for_each_parameter():
    page = runpy.run_path(str(Path(__file__).parents[2] / "tools" / "reference.py"))["page"]()
    rows = [line for line in page.splitlines() if line.startswith("| `")]
    assert [row.split("`")[1] for row in rows] == list(PARAMETERS)
    assert "| 9.5 to 12 kN/m³ | 9.81<br>coast: 10.3 |" in page


@pytest.mark.parametrize("standard", STANDARDS)
def test_a_template_has_few_settings_and_their_examples_are_valid(standard):
    usual, every = (templates.zone_groups(standard, every) for every in (False, True))
    assert sum(map(len, usual.values())) <= 20 < sum(map(len, every.values()))
    assert Settings().over(USUAL[standard]).given.keys() == USUAL[standard].keys()


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_price_template_is_read_once_it_has_a_price(tmp_path, code):
    path = tmp_path / "prices.csv"
    with language(code):
        templates.write_prices(path)
    path.write_bytes(path.read_bytes().replace(b",,", b",7,"))
    assert read_prices(path) == dict.fromkeys(QUANTITIES, 7)
    assert is_in_yen(path) == (code == "ja")


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_example_of_a_log_is_read_once_its_marks_are_removed(tmp_path, code):
    path = tmp_path / "logs.csv"
    with language(code):
        templates.write_logs(path)
    text = re.sub(r"# \w+ ?", "", path.read_text("utf-8-sig"))
    (hole,) = table_logs(log_columns(parse_table(text.encode(), "logs.csv")), "", pytest.fail)
    assert [(layer.bottom, layer.spt_n) for layer in hole.layers] == [(4.2, 6), (15, 18)]
