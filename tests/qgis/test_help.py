"""The manual's window, and the advice on packages."""

import pytest
from qgis.PyQt.QtCore import QPoint, QUrl

from levee_screen.plugin.manual import Manual
from levee_screen.processing import packages


@pytest.fixture
def manual(provider):
    window = Manual()
    yield window
    window.close()


def top_line(manual):
    return manual.text.cursorForPosition(QPoint(30, 12)).block().text()


def test_every_help_button_leads_to_its_place(provider, manual):
    for algorithm in provider.algorithms():
        url = QUrl(algorithm.helpUrl())
        manual.open_url(url)
        assert manual.contents.currentData().endswith(url.path())
        assert url.fragment() in ("", top_line(manual).lower().replace(" ", "-"))


def test_links_back_and_find(manual):
    manual.open_url(QUrl("docs/qgis.md"))
    manual.text.anchorClicked.emit(QUrl("../README.md"))
    assert manual.contents.currentData().endswith("README.md")
    manual.text.anchorClicked.emit(QUrl("no-such-page.md"))
    manual.back.click()
    assert manual.text.toPlainText().startswith("Levee Screen in QGIS")
    assert not manual.back.isEnabled()
    manual.sought.setText("qgis_PROCESS")
    manual.sought.returnPressed.emit()
    assert manual.text.textCursor().selectedText() == "qgis_process"


@pytest.mark.parametrize(
    ("system", "remedy"),
    [("darwin", "newest QGIS"), ("win32", "python3-scipy with OSGeo4W"), ("linux", "apt install")],
)
def test_advice_suits_the_system(provider, monkeypatch, system, remedy):
    assert provider.warningMessage() == ""
    monkeypatch.setattr(packages, "loads", lambda name: name != "scipy")
    monkeypatch.setattr("sys.platform", system)
    assert remedy in provider.warningMessage()
    assert packages.installation_advice() == ""
