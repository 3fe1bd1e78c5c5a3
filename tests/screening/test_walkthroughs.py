import json
import re
from pathlib import Path

import pytest
from plain_sections import plain_section

from levee_screen.screening.parameters.parsing import parse_settings
from levee_screen.screening.standards import assess

PAGE = (Path(__file__).parents[2] / "docs" / "walkthroughs.md").read_text("utf-8")
EXAMPLES = re.findall(r"```json(.*?)```", PAGE, re.DOTALL)
PROMISED = [
    *("crest_width", "uplift"),
    *("detail_treated_toe_width", "sliding_without_berm", "facing_gain_water"),
]


@pytest.mark.parametrize(("example", "check"), list(zip(EXAMPLES, PROMISED)), ids=PROMISED)
def test_each_example_gives_a_verdict_and_the_check_it_promises(example, check):
    found = assess(plain_section(**parse_settings(json.loads(example), "walk-through")))
    assert found.verdict in ("pass", "fail") or found.holds_on_assumed_ground
    assert check in {each.name for each in found.checks if each.value is not None}
