"""With the language Japanese, nothing that a user reads in QGIS is left in English."""

import re
import sqlite3
from xml.etree import ElementTree

import pytest
from made_results import straight, write_result
from pdf_reader import check_tidy, page_texts, report
from qgis import processing
from qgis.core import QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtWidgets import QAbstractButton, QComboBox, QLabel, QTabWidget, QWidget

from levee_screen.processing.layer_adapters import projections
from levee_screen.screening.i18n import language, set_language
from levee_screen.screening.parameters import PARAMETERS
from levee_screen.screening.prioritise import prioritise
from levee_screen.screening.result import Result
from levee_screen.screening.vocabulary import choice_label

#: Names, formats, units and symbols, which Japanese writes in Latin letters too.
LATIN = re.compile(
    r"Levee Screen|levee-screen slope|GeoPackage|GeoTIFF|Meyerhof|Excel|English|left・right"
    r"|itemとprice|Sellmeijer|left bank・right bank|Terrain-RGB|Terrarium"
    r"|Python|scipy|khgL|zip|\b(?:standard|borehole|kPa|tan|cos|min)\b|<[/a-z][^>]*>|\w+_\w+|\w*\.[a-z]+",
    re.ASCII,
)


def english(*texts):
    """Words of three letters or more, other than acronyms."""
    words = re.findall("[A-Za-z]{3,}", LATIN.sub(" ", "\n".join(texts)))
    return {word for word in words if not word.isupper()}


@pytest.fixture(scope="module")
def japanese(provider):
    set_language("ja_JP")
    provider.refreshAlgorithms()
    yield provider
    set_language("en")
    provider.refreshAlgorithms()


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines = []

    def pushInfo(self, info):
        self.lines.append(info)

    pushWarning = pushInfo


@pytest.fixture(scope="module")
def sample(japanese, tmp_path_factory):
    """The ranked sample, and the log of screening and ranking it."""
    folder, log = tmp_path_factory.mktemp("japanese"), Log()
    inputs = processing.run("leveescreen:sample", {"OUTPUT": str(folder), "LOAD": False})
    result = str(folder / "result.gpkg")
    options = {"SPACING": 200, "LOAD": False, "OUTPUT": result}
    processing.run("leveescreen:screen", {**inputs, **options}, feedback=log)
    ranking = {"INPUT": result, "UPDATE": True, "LOAD": False}
    processing.run("leveescreen:prioritise", ranking, feedback=log)
    return result, log.lines


@pytest.fixture(scope="module")
def ranked_in_english(japanese, tmp_path_factory):
    with language("en"):
        path = tmp_path_factory.mktemp("english") / "result.gpkg"
        write_result(path, {"左岸": straight(["low"])})
        prioritise(path, None, projections(QgsProcessingContext()))
    return path


def test_the_search_for_english_finds_it():
    assert english("安全率Fails、DEM、c 5 kPa、fill_cohesion、a.gpkg") == {"Fails"}


def test_every_dialog(japanese):
    assert len(japanese.algorithms()) >= 9
    for algorithm in japanese.algorithms():
        texts = [algorithm.displayName(), algorithm.group(), algorithm.shortHelpString()]
        texts += [output.description() for output in algorithm.outputDefinitions()]
        for parameter in algorithm.parameterDefinitions():
            texts += [parameter.description(), parameter.help()]
            texts += parameter.options() if parameter.type() == "enum" else []
            texts += [parameter.fileFilter()] if hasattr(parameter, "fileFilter") else []
        # QGIS's own default filter, which its own translations cover.
        assert english(*set(texts) - {"All files (*.*)"}) == set(), algorithm.name()


def test_every_setting_and_choice(japanese):
    for name, parameter in PARAMETERS.items():
        choices = [choice_label(name, code) for code in parameter.choices]
        assert english(parameter.label, *choices) == set(), name


def test_the_log(sample):
    lines = [line for line in sample[1] if not line.startswith("Results: ")]
    assert any(line.startswith("不適合：") for line in lines)
    assert any("要対策" in line for line in lines)
    assert english(*lines) - set(PARAMETERS) == set()


def test_legends_aliases_and_value_maps(sample):
    with sqlite3.connect(sample[0]) as database:
        styles = database.execute("SELECT styleName, styleQML FROM layer_styles").fetchall()
    texts = []
    for name, qml in styles:
        root = ElementTree.fromstring(qml)
        texts += [name, *(element.get("label", "") for element in root.iter())]
        texts += [alias.get("name") for alias in root.iter("alias")]
        values = root.iterfind(".//editWidget[@type='ValueMap']//Option[@value]")
        texts += [value.get("name") for value in values]
    assert {"不適合：所要値の0.8倍未満", "未評価", "要対策", "荷重ケース", "洪水時"} <= set(texts)
    assert english(*texts) == set()


def viewer_texts(user):
    panel = user.panel
    panel.save_menu.aboutToShow.emit()
    texts = [user.viewer.windowTitle(), user.details, user.drawn]
    texts += [action.text() for action in panel.save_menu.actions()]
    for widget in panel.findChildren(QWidget):
        if isinstance(widget, (QLabel, QAbstractButton)):
            is_qts_own = widget.objectName().startswith("qt_")
            texts += [] if is_qts_own else [widget.text(), widget.toolTip()]
        elif isinstance(widget, QTabWidget):
            texts += map(widget.tabText, range(widget.count()))
        elif isinstance(widget, QComboBox) and widget is not panel.results:
            texts += map(widget.itemText, range(widget.count()))
    return texts


def test_the_viewer_at_every_station_and_load_case(sample, user):
    user.load(sample[0])
    texts = []
    for row in Result(sample[0]).rows("stations"):
        point = row["geometry"]
        user.look_at(point.x - 50, point.y - 50, point.x + 50, point.y + 50)
        user.click(point.x, point.y)
        assert user.station == row["station_id"]
        cases = user.panel.cases
        for case in [cases.itemData(index) for index in range(cases.count())]:
            user.choose_case(case)
            texts += viewer_texts(user)
    user.type("kh", "0.45")
    assert "試算" in user.panel.trial_verdict.text()
    assert english(*texts, *viewer_texts(user)) == set()


def test_the_report(sample, tmp_path):
    pdf = report(sample[0], tmp_path)
    pages = page_texts(pdf)
    assert "堤防スクリーニング報告書" in pages[0]
    assert re.search(r"\d{4} ?年 ?\d+ ?月 ?\d+ ?日", pages[0])
    assert not re.search("(です|ます|ません)。|路線|測点", "".join(pages).replace(" ", ""))
    for word in (
        "天端",
        "裏法尻",
        "表法すべり",
        "粘り強さ",
        "浸潤線",
        "対策案",
        "川表",
        "計画高水位",
    ):
        assert word in "".join(pages)
    assert english(*pages) == set()
    check_tidy(pdf)


def test_measures_that_were_sized_in_english_are_shown_in_japanese(ranked_in_english, user):
    user.load(ranked_in_english)
    assert "嵩上げ" in user.details
    assert english(*viewer_texts(user)) == set()
    pages = page_texts(report(ranked_in_english, ranked_in_english.parent))
    assert "まで嵩上げ" in "".join(pages)
    assert english(*pages) == {"lines"}  # The name of the layer that was screened.
