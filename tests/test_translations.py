"""The Japanese translation file, against the source."""

import ast
import re
import runpy
from collections import Counter, defaultdict
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages
from string import Formatter
from xml.etree import ElementTree

import pytest

from levee_screen import screening
from levee_screen.engine.check import Check
from levee_screen.screening import i18n
from levee_screen.screening.drawing.text import GLUE, workings

ROOT = Path(__file__).resolve().parent.parent
TOOL = runpy.run_path(str(ROOT / "tools" / "translations.py"))
FILE = ROOT / "resources" / "i18n" / "levee_screen_ja.ts"
JAPANESE = i18n.catalogue("ja")


@pytest.fixture(scope="module")
def texts():
    return TOOL["source_texts"]()


def test_every_text_has_a_finished_translation(texts):
    assert len(texts) > 1000
    assert [text for text in texts if text not in JAPANESE] == [], "Run tools/translations.py"


def test_no_entry_is_obsolete_or_repeated(texts):
    entries = Counter(source.text for source in ElementTree.parse(FILE).iter("source"))
    assert list(entries - Counter(list(texts))) == [], "Run tools/translations.py"


def fixed_parts(text):
    """Placeholders with their formats, tags, and the names of flags and settings."""
    fields = [part[1:] for part in Formatter().parse(text) if part[1] is not None]
    literal = " ".join(part[0] for part in Formatter().parse(text))
    others = re.findall(r"</?\w+>|%\(\w+\)[sr]|%s|--[a-z]+|[a-z]+_[a-z_]+|\n", literal, re.ASCII)
    return Counter([*fields, *others])


def test_translations_keep_placeholders_tags_and_names():
    assert [en for en, ja in JAPANESE.items() if fixed_parts(en) != fixed_parts(ja)] == []


def test_translations_are_not_copies_of_the_english():
    assert [en for en, ja in JAPANESE.items() if en == ja] == ["DEM"]


def test_what_was_not_assessed_is_always_called_so():
    about = [en for en in JAPANESE if re.search("not assessed|unassessed", en, re.IGNORECASE)]
    assert about
    assert [en for en in about if "未評価" not in JAPANESE[en]] == []


def test_no_text_is_put_together_before_it_is_translated():
    def is_built(node):
        is_format = isinstance(node, ast.Attribute) and node.attr in ("format", "join")
        return is_format or isinstance(node, (ast.JoinedStr, ast.BinOp))

    built = [
        f"{name}:{argument.lineno}"
        for name, tree in TOOL["modules"]()
        for argument in TOOL["arguments"](tree)
        if any(map(is_built, ast.walk(argument)))
    ]
    assert built == []


def test_a_code_has_one_label():
    labels = defaultdict(set)
    for module in walk_packages(screening.__path__, f"{screening.__name__}."):
        for code, label in getattr(import_module(module.name), "TERMS", {}).items():
            labels[code].add(label)
    assert {code: found for code, found in labels.items() if len(found) > 1} == {}
    assert {code for code, (label,) in labels.items() if label not in JAPANESE} == set()


def test_words_in_workings_are_translated_and_symbols_are_not():
    figures = {"crest [m]": 5.0, "level 2 [m]": 1.5, "δ land [m]": 0.1, "M_R [kN·m/m]": 9.0}
    with i18n.language("ja"):
        shown = workings(Check("freeboard", "flood", 1.0, 0.6, workings=figures))
    assert [part.replace(GLUE, " ") for part in shown] == [
        "天端高 = 5 m",
        "敷設高2 = 1.5 m",
        "δ（裏法） = 0.1 m",
        "M_R = 9 kN·m/m",
    ]


def test_an_update_keeps_drops_and_adds(tmp_path):
    (tmp_path / "plugin").mkdir()
    (tmp_path / "plugin" / "a.py").write_text('tr("New " "<b>text</b>"); mark("Crest"); tr(name)')
    path = tmp_path / FILE.name
    path.write_bytes(FILE.read_bytes())
    texts = TOOL["source_texts"](tmp_path)
    assert TOOL["update"](path, texts) == ["New <b>text</b>"]
    messages = ElementTree.parse(path).iter("message")
    pairs = [(m.findtext("source"), m.findtext("translation")) for m in messages]
    assert pairs == [("New <b>text</b>", ""), ("Crest", "天端")]
    once = path.read_bytes()
    TOOL["update"](path, texts)
    assert path.read_bytes() == once


def test_an_unfinished_translation_is_not_used(tmp_path, monkeypatch):
    (tmp_path / "i18n").mkdir()
    (tmp_path / "i18n" / "levee_screen_xx.ts").write_text(
        "<TS><message><source>a</source><translation type='unfinished'>b</translation></message>"
        "<message><source>c</source><translation>d</translation></message></TS>"
    )
    monkeypatch.setattr(i18n, "RESOURCES", tmp_path)
    assert i18n.catalogue("xx") == {"c": "d"}
