"""The command works where it has nowhere to print, as under pythonw or a scheduler."""

import os
import subprocess
import sys

import pytest
from job_files import EPSG, write_job

from levee_screen.screening.result import Result

pytestmark = pytest.mark.skipif(os.name != "posix", reason="a POSIX shell closes the streams")


def run(folder, closed, *arguments):
    command = [sys.executable, "-m", "levee_screen", *map(str, arguments)]
    return subprocess.run(
        ["sh", "-c", f'exec "$@" {closed}', "sh", *command], cwd=folder
    ).returncode


@pytest.mark.parametrize("closed", [">&-", "<&- >&- 2>&-"])
def test_a_run_writes_its_result(tmp_path, closed):
    lines, dem = write_job(tmp_path)
    flags = ["--lines", lines, "--dem", dem, "--crs", f"EPSG:{EPSG}", "--spacing", 100]
    assert run(tmp_path, closed, "run", *flags, "--level", 13, "--out", "out.gpkg") == 0
    assert len(Result(tmp_path / "out.gpkg").rows("stations")) == 5


def test_the_exit_code_still_tells_of_a_fault(tmp_path):
    assert run(tmp_path, ">&- 2>&-", "slope", "no-such-file.json") == 1
    assert run(tmp_path, ">&- 2>&-", "--help") == 0
