"""The manual, which comes with the plugin, in a window that needs no network and no browser."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextCursor, QTextDocument, QTextTable
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QDialog,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ..screening.i18n import RESOURCES, tr

ROOT = RESOURCES.parent.resolve()
#: The widest that a picture is shown, in pixels.
PICTURE_WIDTH = 800


def pages() -> list[Path]:
    return [*sorted(ROOT.glob("README*.md"), reverse=True), *sorted(ROOT.glob("docs/**/*.md"))]


def _title(page: Path) -> str:
    heading = re.search(r"^# (.*)", page.read_text("utf-8"), re.MULTILINE)
    return f"{heading[1]} ({page.name})" if heading else page.name


class _Page(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl) -> Any:
        picture = QImage(name.toLocalFile())
        if picture.width() <= PICTURE_WIDTH:
            return picture
        return picture.scaledToWidth(PICTURE_WIDTH, Qt.TransformationMode.SmoothTransformation)


class Manual(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Levee Screen manual"))
        self.resize(PICTURE_WIDTH + 100, 720)
        self.visited: list[tuple[Path, str]] = []
        self.back = QPushButton(tr("Back"))
        self.back.setAutoDefault(False)
        self.back.clicked.connect(self._go_back)
        self.contents = QComboBox()
        for page in pages():
            self.contents.addItem(_title(page), str(page))
        self.contents.activated.connect(self._on_chosen)
        self.sought = QLineEdit()
        self.sought.setPlaceholderText(tr("Find on this page"))
        self.sought.returnPressed.connect(self._find)
        self.text = _Page()
        self.text.setOpenLinks(False)
        self.text.anchorClicked.connect(self._follow)
        bar, layout = QHBoxLayout(), QVBoxLayout(self)
        for widget in (self.back, self.contents, self.sought):
            bar.addWidget(widget)
        layout.addLayout(bar)
        layout.addWidget(self.text)

    @pyqtSlot(QUrl)
    def open_url(self, url: QUrl) -> None:
        """What the Help buttons call. The URL's path starts from the plugin's folder."""
        # A modal dialog, as the model designer's are, would block any window that is not.
        is_blocked = QApplication.activeModalWidget() is not None
        if is_blocked != self.isModal():
            self.hide()
            self.setModal(is_blocked)
        self.show()
        self.raise_()
        self.activateWindow()
        self.turn_to(ROOT / url.path(), url.fragment())

    def turn_to(self, page: Path, anchor: str = "") -> None:
        index = self.contents.findData(str(page.resolve()))
        if index < 0:
            return
        self.contents.setCurrentIndex(index)
        self.visited.append((page, anchor))
        self.back.setEnabled(len(self.visited) > 1)
        document = self.text.document()
        document.setBaseUrl(QUrl.fromLocalFile(str(page)))
        # Qt reads Markdown from 5.14.
        getattr(document, "setMarkdown", document.setPlainText)(page.read_text("utf-8"))
        _dress(document)
        self.text.moveCursor(QTextCursor.MoveOperation.Start)
        self.text.scrollToAnchor(anchor)

    def _on_chosen(self, *_: Any) -> None:
        self.turn_to(Path(self.contents.currentData()))

    def _follow(self, link: QUrl) -> None:
        page = self.visited[-1][0]
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
        elif link.isLocalFile():
            self.turn_to(Path(link.toLocalFile()), link.fragment())
        else:
            self.turn_to(page.parent / link.path() if link.path() else page, link.fragment())

    def _go_back(self) -> None:
        self.visited.pop()
        self.turn_to(*self.visited.pop())

    def _find(self) -> None:
        if not self.text.find(self.sought.text()):
            self.text.moveCursor(QTextCursor.MoveOperation.Start)
            self.text.find(self.sought.text())


def _dress(document: QTextDocument) -> None:
    """Give headings their anchors and some room, and tables plain rules."""
    document.setDocumentMargin(16)
    block = document.begin()
    while block.isValid():
        shape = block.blockFormat()
        if shape.headingLevel():
            cursor = QTextCursor(block)
            shape.setTopMargin(18)
            shape.setBottomMargin(6)
            cursor.setBlockFormat(shape)
            move = QTextCursor.MoveOperation.NextCharacter
            cursor.movePosition(move, QTextCursor.MoveMode.KeepAnchor)
            anchor = cursor.charFormat()
            anchor.setAnchor(True)
            anchor.setAnchorNames([re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")])
            cursor.setCharFormat(anchor)
        block = block.next()
    for table in document.rootFrame().childFrames():
        if isinstance(table, QTextTable):
            rules = table.format()
            rules.setCellSpacing(0)
            rules.setCellPadding(4)
            rules.setBorderCollapse(True)
            table.setFormat(rules)
