"""Corrections and comparisons from the command line."""

from distributed import LocalCluster
from job_files import write_features, write_job
from small_job import dump

from levee_screen import Result
from levee_screen.standalone.cli import main


def test_a_run_with_corrections_is_compared_with_one_without(tmp_path, capsys):
    lines, dem = write_job(tmp_path)
    marks = write_features(
        tmp_path / "marks.geojson",
        "LineString",
        ({"kind": "exclude", "note": "坂路"}, [(20, 0), (40, 0)]),
        ({"kind": "land_toe", "note": "walked"}, [(90, -15.5), (110, -15.5)]),
    )
    a, b, c, d, out = (str(tmp_path / f"{name}.gpkg") for name in "abcde")
    run = ["run", "--lines", str(lines), "--dem", str(dem), "--water-side", "left"]
    run += ["--crs", "EPSG:6677", "--level", "13.9", "--spacing", "200"]
    assert main([*run, "--out", a]) == 0
    assert main([*run, "--out", b, "--corrections", str(marks)]) == 0
    assert main([*run, "--out", c, "--corrections", str(marks), "--workers", "2"]) == 0
    assert dump(b) == dump(c)
    local = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(
        n_workers=1, host="127.0.0.1", dashboard_address=None, scheduler_kwargs=local
    ) as cluster:
        address = cluster.scheduler_address
        assert main([*run, "--out", d, "--corrections", str(marks), "--scheduler", address]) == 0
    assert dump(b) == dump(d)
    assert {row["note"] for row in Result(b).rows("stations")} == {None, "坂路", "walked"}
    capsys.readouterr()
    assert main(["compare", a, b, "--out", out]) == 0
    assert "Now not assessed: 20 m\n  Fails → Not assessed: 20 m" in capsys.readouterr().out
    assert main(["compare", a, str(marks), "--out", out]) == 1
