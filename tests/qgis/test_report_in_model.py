"""A model that holds the report, run as the designer's Run button runs it.

QGIS 3.22 runs such a model on the main thread. Later releases run it in the background, and pass
the report's step alone to the main thread.
"""

import pytest
from models import screen_and_report
from pdf_reader import page_texts
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtCore import QEventLoop, QThread

from levee_screen.processing.algorithms import report


def press_run(model, project, feedback):
    """Whether the model succeeded."""
    context = QgsProcessingContext()
    context.setProject(project)
    if model.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
        return model.run({}, context, feedback)[1]
    task, loop = QgsProcessingAlgRunnerTask(model, {}, context, feedback), QEventLoop()
    task.executed.connect(lambda ok, _: loop.exit(int(ok)))
    QgsApplication.taskManager().addTask(task)
    return bool(loop.exec())


def before_the_layout(monkeypatch, action):
    make = report.make_layout
    monkeypatch.setattr(report, "make_layout", lambda *given: (action(), make(*given))[1])


def test_the_layout_is_made_on_the_main_thread(project, small_levee, tmp_path, monkeypatch):
    on_main, main = [], QgsApplication.instance().thread()
    before_the_layout(monkeypatch, lambda: on_main.append(QThread.currentThread() == main))
    model = screen_and_report(small_levee, OUTPUT=str(tmp_path / "model.pdf"), KEEP=True)
    assert press_run(model, project, QgsProcessingFeedback())
    assert on_main == [True]
    assert "Length: 100 m" in page_texts(tmp_path / "model.pdf")[0]
    assert [layout.name() for layout in project.layoutManager().layouts()] == ["model"]


@pytest.mark.parametrize("fault", ["Cannot write", "Cancelled", "division by zero"])
def test_a_report_that_fails_stops_the_model(project, small_levee, tmp_path, monkeypatch, fault):
    feedback, pdf = QgsProcessingFeedback(), tmp_path / "model.pdf"
    if fault == "Cannot write":
        pdf = tmp_path / "dem.tif" / "model.pdf"
    before_the_layout(monkeypatch, feedback.cancel if fault == "Cancelled" else lambda: 1 / 0)
    assert not press_run(screen_and_report(small_levee, OUTPUT=str(pdf)), project, feedback)
    assert fault in feedback.textLog()
    assert not pdf.exists()
