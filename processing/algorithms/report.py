"""leveescreen:report, from a result file to a PDF."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsPrintLayout,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProject,
)
from qgis.PyQt import sip

from ...screening.drawing.text import plain
from ...screening.errors import Feedback, InputError
from ...screening.i18n import LANGUAGES, current_language, language, mark, tr
from ...screening.result import Result
from ...screening.storage.drafts import replacing
from ..base import MainThreadAlgorithm
from ..loading import project_to_load_into
from ..painting import japanese_family
from ..report.document import compose, part_of
from ..report.export import pdf_of, publish_pictures, stage_pictures, without_drawings
from ..report.first_page import Credits
from ..report.layout import make_layout
from ..report.map_layers import MapLayers, Terrain, terrain_of_run
from ..report.page_flow import PAPERS, Page
from ..report.project_layout import keep_layout
from ..report.projection import Planes
from ..report.report_data import read_findings

MOST_SHEETS = 100

#: In the order of the fields of ``Credits``.
CREDITS = {
    "ORGANISATION": mark("Organisation"),
    "AUTHOR": mark("Author"),
    "DATE": mark("Date, default: today"),
    "DATUM": mark("Height datum, such as T.P."),
}


class Report(MainThreadAlgorithm):
    """Layouts, and the project's layers in their maps, belong to the main thread."""

    NAME = "report"
    TITLE = mark("Write report")
    HELP = (
        mark(
            "Writes a PDF from a result file: a summary with the assumptions, overview maps, strip "
            "maps along the levee, longitudinal profiles, and a sheet for each top site with its "
            "section and checks."
        ),
        mark(
            "Prioritise the result first to get ranked sites and their measures. Otherwise the "
            "sheets show the worst stations."
        ),
        mark(
            "Maps are drawn over your <b>background layers</b> or a hillshade. With <b>Keep the "
            "layout</b>, the report also stays in the project, under Project > Layouts, to be "
            "edited and exported again."
        ),
    )

    _keep: Callable[[QgsProject], None] | None = None

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            QgsProcessingParameterFile("INPUT", tr("Result"), fileFilter="GeoPackage (*.gpkg)"),
            tr("The file of a screening, with or without ranked sites."),
        )
        self.add(QgsProcessingParameterString("TITLE", tr("Title"), optional=True))
        for name, label in CREDITS.items():
            self.add(QgsProcessingParameterString(name, tr(label), optional=True))
        papers = [tr(name) for name in PAPERS]
        self.add(QgsProcessingParameterEnum("PAPER", tr("Paper"), papers, defaultValue=0))
        languages = [tr("Same as QGIS"), "English", "日本語"]
        self.add(QgsProcessingParameterEnum("LANGUAGE", tr("Language"), languages, defaultValue=0))
        self.add(
            QgsProcessingParameterNumber(
                "SHEETS",
                tr("Number of site sheets"),
                defaultValue=10,
                minValue=0,
                maxValue=MOST_SHEETS,
            )
        )
        any_layer = QgsProcessing.SourceType.TypeMapLayer
        self.add(
            QgsProcessingParameterMultipleLayers(
                "BACKGROUND", tr("Background layers"), any_layer, optional=True
            ),
            tr("Drawn under the result in their own styles, the first on top."),
        )
        self.add(
            QgsProcessingParameterRasterLayer("DEM", tr("DEM for a hillshade"), optional=True),
            tr("Without this and background layers, the screening's DEM if it is still there."),
        )
        self.add(QgsProcessingParameterBoolean("KEEP", tr("Keep the layout in the project"), False))
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Report"), "PDF (*.pdf)"))
        self.add(
            QgsProcessingParameterFolderDestination(
                "PICTURES", tr("Pages as pictures"), optional=True, createByDefault=False
            ),
            tr("A folder for one PNG file of each page."),
        )
        self.addOutput(QgsProcessingOutputNumber("PAGES", tr("Number of pages")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        self._keep = None
        result = Result(self.parameterAsFile(parameters, "INPUT", context))
        output = Path(self.parameterAsFileOutput(parameters, "OUTPUT", context))
        if output.suffix.lower() != ".pdf" or output.is_dir():
            text = tr("The report {path} must be a file with a name that ends in .pdf.")
            raise InputError(text.format(path=output))
        folder = self.parameterAsFileOutput(parameters, "PICTURES", context)
        paper = list(PAPERS)[self.parameterAsEnum(parameters, "PAPER", context)]
        sheets = self.parameterAsInt(parameters, "SHEETS", context)
        code = (current_language(), *LANGUAGES)[
            self.parameterAsEnum(parameters, "LANGUAGE", context)
        ]
        if code == "ja" and japanese_family() is None:
            feedback.warn(tr("No Japanese font is installed. Install one, such as Noto Sans CJK."))
        background = self.parameterAsLayerList(parameters, "BACKGROUND", context)
        terrain = self._terrain(parameters, context, result, background)
        layers = MapLayers(result, terrain, background)
        if terrain is not None and "hillshade" not in layers.own:
            text = tr("{path} cannot be read or has no CRS, so the maps have no hillshade.")
            feedback.warn(text.format(path=terrain.source))

        with replacing(output) as partial:
            findings = read_findings(result, sheets)
            with language(code):
                title = plain(self.parameterAsString(parameters, "TITLE", context))
                title = title or tr("Levee screening report")
                planes = Planes(result.crs, context.transformContext())
                typed = (plain(self.parameterAsString(parameters, n, context)) for n in CREDITS)
                part = part_of(feedback, 0, 0.2)
                pages = compose(findings, planes, paper, sheets, title, part, Credits(*typed))
            scratch = QgsProject()
            scratch.setTransformContext(context.transformContext())
            try:
                layout = make_layout(
                    scratch, without_drawings(pages), paper, layers, part_of(feedback, 0.2, 0.3)
                )
                _write(
                    layout, pages, title, partial, output.stem, folder, part_of(feedback, 0.3, 1)
                )
            finally:
                # Windows cannot replace the result file while a layer has it open.
                for each in (scratch, *layers.own.values()):
                    sip.delete(each)

        if self.parameterAsBoolean(parameters, "KEEP", context):

            def keep(project: QgsProject) -> None:
                keep_layout(project, output.stem, pages, paper, result, terrain, background)

            self._keep = keep
        feedback.info(tr("Wrote {count} pages to {path}.").format(count=len(pages), path=output))
        return {"OUTPUT": str(output), "PICTURES": folder or None, "PAGES": len(pages)}

    def _terrain(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        result: Result,
        background: list[QgsMapLayer],
    ) -> Terrain | None:
        if dem := self.parameterAsRasterLayer(parameters, "DEM", context):
            return Terrain(dem.source(), dem.providerType(), dem.crs())
        return None if background else terrain_of_run(result)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        keep, self._keep = self._keep, None
        if keep is not None:
            if (project := project_to_load_into(context)) is None:
                feedback.pushWarning(tr("There is no project to keep the layout in."))
            else:
                keep(project)
        return {}


def _write(
    layout: QgsPrintLayout,
    pages: list[Page],
    title: str,
    pdf: Path,
    stem: str,
    folder: str,
    feedback: Feedback,
) -> None:
    """The PDF, and the pictures if they have a folder."""
    if not folder:
        pdf.write_bytes(pdf_of(layout, pages, title, feedback))
        return
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        text = tr("Cannot write pictures into {folder}. Choose another folder.")
        raise InputError(text.format(folder=folder)) from error
    pdf.write_bytes(pdf_of(layout, pages, title, part_of(feedback, 0, 0.4)))
    pictures = stage_pictures(layout, pages, Path(folder), stem, part_of(feedback, 0.4, 1))
    publish_pictures(pictures, Path(folder), stem)
