"""The example of the developer's guide works with no other change to the product."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from levee_screen.screening.checks.declaration import declared_checks
from levee_screen.screening.works.measures import MEASURES

ROOT = Path(__file__).resolve().parents[2]

USE = """
from plain_sections import TESTED, plain_section
from site_results import along, write_result
from levee_screen.screening.drawing.text import declared_words
from levee_screen.screening.prioritise import prioritise

path = write_result("r.gpkg", along([plain_section(**TESTED)]))
(site,) = prioritise(path, None, None).sites
print(site["fails"], site["outcome"], "base" in declared_words())
"""


def test_the_check_of_the_guide_fails_a_station_and_gets_a_measure(tmp_path):
    package = tmp_path / "levee_screen"
    for folder in ("engine", "screening", "resources"):
        shutil.copytree(ROOT / folder, package / folder)
    for path in ROOT.glob("_*.py"):
        shutil.copy(path, package)
    guide = (ROOT / "docs" / "architecture.md").read_text("utf-8").partition("## Add a check")[2]
    code = re.search(r"```python\n(.*?) *```", guide, re.DOTALL)[1]
    (package / "screening" / "checks" / "example.py").write_text(
        re.sub(r"(?m)^   ", "", code), "utf-8"
    )
    paths = (str(ROOT / "tests" / "support"), os.environ.get("PYTHONPATH", ""))
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(paths)}
    done = subprocess.run(
        [sys.executable, "-c", USE], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert done.stdout == "base_ratio:flood solved True\n", done.stderr


def test_only_these_checks_have_no_measure():
    mended = {group for measure in MEASURES.values() for group in measure.mends}
    unmended = {name for name, check in declared_checks().items() if check.group not in mended}
    assert unmended == {
        *("core", "phreatic_level", "seepage_face", "well_inputs", "densified_inputs"),
        *("fl", "pl", "fl_level_1", "fl_level_2_1", "fl_level_2_2"),
        *("filter_retention", "filter_drainage", "filter_fines"),
    }
