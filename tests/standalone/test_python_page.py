"""The examples of the public names, and of their page in the manual, run as they stand."""

import doctest
import re
from pathlib import Path

import pytest

import levee_screen
from levee_screen.standalone.cli import main

PAGE = (Path(__file__).resolve().parents[2] / "docs" / "python.md").read_text("utf-8")
WITH_EXAMPLES = ["read_job", "screen", "Result", "assess", "what_if"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("examples")
    assert main(["sample", str(folder)]) == 0
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        for block in re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL):
            exec(block, names := vars(patch).setdefault("names", {}))
    assert names["flooded"].verdict == "fail"
    return folder


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_the_examples_of_a_public_name(name, folder, monkeypatch):
    monkeypatch.chdir(folder)
    text = getattr(levee_screen, name).__doc__
    test = doctest.DocTestParser().get_doctest(text, {}, name, None, 0)
    outcome = doctest.DocTestRunner().run(test)
    assert (outcome.failed, outcome.attempted > 0) == (0, True)


def test_the_page_lists_every_public_name():
    for name in levee_screen.__all__:
        assert getattr(levee_screen, name).__doc__
        assert f"| `{name}" in PAGE
    with pytest.raises(AttributeError):
        levee_screen.asess  # noqa: B018
