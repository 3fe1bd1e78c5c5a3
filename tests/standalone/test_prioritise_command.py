"""``levee-screen prioritise``, on the sample."""

from pathlib import Path

import geopandas
import pytest
from plain_sections import plain_section
from site_results import along, check_sample_sites, write_result

from levee_screen.screening.preparation.sample import sample_in
from levee_screen.screening.result import Result
from levee_screen.standalone.cli import main


@pytest.fixture(scope="module")
def screened(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sample")
    sample, result = sample_in(folder), folder / "result.gpkg"
    files = {
        "--lines": sample.centrelines,
        "--dem": sample.dem,
        "--level-points": sample.levels,
        "--zones": sample.zones,
        "--settings": sample.settings,
        "--out": result,
    }
    assert main(["sample", str(folder)]) == 0
    flags = [str(part) for pair in files.items() for part in pair]
    assert main(["run", "--spacing", "50", "--line-id-field", "name", *flags]) == 0
    return sample, result


def test_the_planted_defects_come_out_on_top(screened, tmp_path, capsys):
    (sample, result), out = screened, tmp_path / "sites.gpkg"
    # In another CRS than the result's, and with no weight, so that the order is the plain one.
    houses = geopandas.read_file(sample.buildings)
    houses.to_crs(4326).to_file(tmp_path / "houses.geojson")
    flags = {
        "--out": out,
        "--spreadsheet": tmp_path / "sites.xlsx",
        "--consequence": tmp_path / "houses.geojson",
        "--consequence-field": "residents",
        "--consequence-weight": 0,
        "--distance": 120,
    }
    assert main(["prioritise", str(result), *(str(x) for pair in flags.items() for x in pair)]) == 0
    steep = check_sample_sites(out)["steep"]
    near = houses.centroid.distance(steep["geometry"]) <= 120
    assert steep["consequence"] == houses.residents[near].sum() > 0
    assert "sites" not in Result(result).layers()
    assert len(geopandas.read_file(out, layer="footprints")) == 3
    assert (tmp_path / "sites.xlsx").exists()
    assert "1. River levee" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--gap", "-5"], "Gap tolerance"),
        (["--spreadsheet", "list.xls"], ".xlsx or .csv"),
        (["--consequence-field", "people"], "needs its layer"),
        (["--prices", "absent.csv"], "absent.csv"),
    ],
)
def test_bad_input_gives_one_line(tmp_path, capsys, flags, message):
    result = write_result(tmp_path / "result.gpkg", along([plain_section()]))
    assert main(["prioritise", str(result), "--update", *flags]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line


def test_the_output_may_not_be_the_consequence_file(tmp_path, capsys):
    result = write_result(tmp_path / "result.gpkg", along([plain_section()]))
    houses = tmp_path / "houses.gpkg"
    geopandas.GeoSeries.from_xy([0], [0], crs=6677).to_file(houses)
    before = houses.read_bytes()
    assert (
        main(["prioritise", str(result), "--consequence", str(houses), "--out", str(houses)]) == 1
    )
    assert "is an input" in capsys.readouterr().err
    assert houses.read_bytes() == before


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="No device that is always full")
def test_a_full_disk_says_so_and_leaves_no_spreadsheet(tmp_path, capsys):
    result = write_result(tmp_path / "result.gpkg", along([plain_section()]))
    (tmp_path / "sites.csv.partial").symlink_to("/dev/full")
    flags = ["--update", "--spreadsheet", str(tmp_path / "sites.csv")]
    assert main(["prioritise", str(result), *flags]) == 1
    assert "disk is too full" in capsys.readouterr().err
    assert not list(tmp_path.glob("sites*"))
