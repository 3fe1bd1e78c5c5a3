"""Screen and rank the sample through QGIS, and leave the result, a project, a map and a report.

Usage: .venv/bin/python tools/demo.py FOLDER
"""

from __future__ import annotations

import os
import sys
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
)
from qgis.PyQt.QtGui import QFont

from levee_screen.processing.loading import ROLE
from levee_screen.processing.provider import LeveeScreenProvider
from levee_screen.screening.preparation import sample_terrain as ground
from levee_screen.screening.preparation.sample import SOUTH, WEST

PAGE_WIDTH, LEGEND_HEIGHT = 260.0, 29.0
CAPTIONS = {
    "sag": "Sag in the crest",
    "steep": "Over-steep slope",
    "soft": "Soft clay",
    "gap": "DEM gap",
    "short": "Short borehole",
    "loose": "Loose sand",
    "boil": "Sand boils",
    "peat": "Peat seam",
}


class Printed(QgsProcessingFeedback):
    def pushInfo(self, info: str) -> None:
        print(info)

    def pushWarning(self, warning: str) -> None:
        print(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        print(error, file=sys.stderr)


def run(project: QgsProject, name: str, parameters: dict[str, object]) -> dict[str, str]:
    context = QgsProcessingContext()
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"leveescreen:{name}")
    outputs, succeeded = algorithm.run(parameters, context, Printed())
    if not succeeded:
        raise SystemExit(1)
    return outputs


def place(layout: QgsPrintLayout, item: QgsLayoutItem, x: float, y: float) -> None:
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(x, y))


def caption(layout: QgsPrintLayout, text: str, x: float, y: float, size: int = 9) -> None:
    """Text centred on a point of the page."""
    label = QgsLayoutItemLabel(layout)
    label.setText(text)
    label.setFont(QFont("Noto Sans CJK JP", size))
    label.adjustSizeToText()
    label.setReferencePoint(QgsLayoutItem.ReferencePoint.Middle)
    place(layout, label, x, y)


def add_legend(layout: QgsPrintLayout, layers: list[QgsMapLayer], top: float) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    group = legend.model().rootGroup()
    group.clear()
    for layer in layers:
        QgsLegendRenderer.setNodeLegendStyle(group.addLayer(layer), QgsLegendStyle.Style.Hidden)
    legend.setLegendFilterByMapEnabled(False)
    legend.setTitle(layers[0].name())
    legend.setStyleFont(QgsLegendStyle.Style.Title, QFont("Noto Sans CJK JP", 9, QFont.Weight.Bold))
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, QFont("Noto Sans CJK JP", 8))
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, 1.0)
    legend.setSymbolHeight(3)
    legend.setColumnCount(3)
    legend.setColumnSpace(8)
    legend.setSplitLayer(True)
    place(layout, legend, 1, top)


def map_layout(project: QgsProject, extent: QgsRectangle) -> QgsPrintLayout:
    """The visible layers, over a legend of the result and a scale bar."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("Map")
    height = PAGE_WIDTH * extent.height() / extent.width()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(PAGE_WIDTH, height + LEGEND_HEIGHT))

    checked = project.layerTreeRoot().checkedLayers()
    visible = [layer for layer in checked if layer.customProperty(ROLE) != "synthetic_levels"]
    view = QgsLayoutItemMap(layout)
    view.attemptResize(QgsLayoutSize(PAGE_WIDTH, height))
    view.setLayers(visible)
    view.setExtent(extent)
    place(layout, view, 0, 0)

    roles = {layer.customProperty(ROLE).split("/")[0]: layer for layer in visible}
    add_legend(
        layout, [roles["segments"], roles["stations"], roles["synthetic_boreholes"]], height + 0.5
    )
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.applyDefaultSize()
    bar.setStyle("Line Ticks Up")
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    text = bar.textFormat()
    text.setSize(8)
    bar.setTextFormat(text)
    place(layout, bar, PAGE_WIDTH - 56, height + 3)
    return layout


def add_captions(layout: QgsPrintLayout) -> None:
    places = {
        CAPTIONS[d.name]: ground.along_river(np.array([(d.start + d.end) / 2]), -86.0)[0]
        for d in (*ground.DEFECTS, *ground.BURIED)
    }
    places[ground.SEA_DIKE] = (ground.COAST_X - 100, 190)
    places[ground.POND] = (ground.POND_X, ground.POND_Y - 70)
    millimetres = PAGE_WIDTH / ground.WIDTH
    for text, (x, y) in places.items():
        caption(layout, text, max(x * millimetres, 14), (ground.HEIGHT - y) * millimetres)
    bottom = ground.HEIGHT * millimetres + LEGEND_HEIGHT
    caption(layout, "Synthetic sample data", PAGE_WIDTH - 32, bottom - 6, 8)


def save_picture(layout: QgsPrintLayout, path: Path) -> None:
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=150)
    if not image.save(str(path)):
        raise SystemExit(f"Cannot write {path}")


def demo(folder: Path) -> None:
    project = QgsProject.instance()
    cores = {"WORKERS": os.cpu_count()}
    sample = run(project, "sample", {"OUTPUT": str(folder / "sample")})
    result = run(project, "screen", {**sample, **cores, "OUTPUT": str(folder / "result.gpkg")})[
        "OUTPUT"
    ]

    project.setCrs(project.layerTreeRoot().checkedLayers()[0].crs())
    extent = QgsRectangle(WEST, SOUTH, WEST + ground.WIDTH, SOUTH + ground.HEIGHT)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))
    layout = map_layout(project, extent)
    add_captions(layout)
    save_picture(layout, folder / "map.png")
    project.layoutManager().addLayout(layout)

    ranking = {"CONSEQUENCE": sample["BUILDINGS"], "SPREADSHEET": str(folder / "sites.xlsx")}
    run(project, "prioritise", {"INPUT": result, "UPDATE": True, **ranking, **cores})
    if not project.write(str(folder / "demo.qgz")):
        raise SystemExit(project.error())
    run(project, "report", {"INPUT": result, "OUTPUT": str(folder / "report.pdf")})
    project.clear()
    print(f"\nIn {folder}: result.gpkg, demo.qgz, map.png, sites.xlsx and report.pdf")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], True)
    application.initQgis()
    provider = LeveeScreenProvider()
    application.processingRegistry().addProvider(provider)
    demo(Path(sys.argv[1]).resolve())
    application.exitQgis()
