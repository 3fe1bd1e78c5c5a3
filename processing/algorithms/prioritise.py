"""leveescreen:prioritise, from a result file to ranked sites and the work that each needs."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)

from ...screening.errors import Feedback, InputError
from ...screening.i18n import mark, tr
from ...screening.prioritise import prioritise
from ...screening.sites.consequence import Consequence
from ...screening.sites.options import OPTIONS, parse_options
from ...screening.sites.site_schema import SITE_TABLES
from ...screening.sites.site_styles import site_styles
from ..base import Algorithm
from ..job_inputs import source_file
from ..layer_adapters import projections, vector_layer
from ..loading import (
    LOAD,
    Entry,
    apply_style,
    layer_uri,
    load_input,
    load_named,
    project_to_load_into,
    result_name,
)
from ..setting_inputs import is_unset
from ..worker_input import given_workers, workers_input

#: The layers that are loaded, top first, and whether each is shown.
LAYERS = {
    "next_boreholes": True,
    "sites": True,
    "footprints": True,
    "reliability": False,
    "measures": False,
}


class Prioritise(Algorithm):
    NAME = "prioritise"
    TITLE = mark("Prioritise sites")
    HELP = (
        mark(
            "Merges the weak stations of a result into sites, ranks them, and finds the smallest "
            "work that makes each one pass. Only the <b>result</b> is needed. This is screening, "
            "not design."
        ),
        mark(
            "<b>Improve</b> means that a site falls short across the plausible range of its soils. "
            "<b>Investigate</b> means that a borehole or other data would decide it. <b>Survey</b> "
            "means that its shape is unknown."
        ),
        mark(
            "For <b>consequence</b>, choose buildings or population, or the centrelines with one "
            "of their fields. With a table of <b>unit prices</b> there are costs, the cheapest "
            "measure is chosen, and a <b>budget</b> can be given. Without one there are only "
            "quantities."
        ),
        mark(
            "The output is a copy of the result with more layers. <b>Measures</b> lists everything "
            "that works at each site, and <b>Reliability</b> has every station's probability of "
            "falling short."
        ),
    )

    _to_load = _source = ""

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            QgsProcessingParameterFile("INPUT", tr("Result"), fileFilter="GeoPackage (*.gpkg)"),
            tr("The file that Screen levee wrote."),
        )
        self._add_option("margin_target")
        self.add(
            QgsProcessingParameterFeatureSource(
                "CONSEQUENCE",
                tr("Consequence layer"),
                [QgsProcessing.SourceType.TypeVector],
                optional=True,
            ),
            tr("Buildings or population, or lines with a consequence field."),
        )
        self._add_field(
            "CONSEQUENCE_FIELD",
            tr("Consequence field"),
            tr("What each feature counts, such as its residents."),
        )
        files = f"{tr('Unit prices')} (*.csv *.xlsx *.json);;{tr('All files')} (*.*)"
        self.add(
            QgsProcessingParameterFile(
                "PRICES", tr("Unit prices"), optional=True, fileFilter=files
            ),
            tr("Unit prices: a table with the columns item and price, or JSON."),
        )
        self._add_option("budget")
        self.add(
            QgsProcessingParameterBoolean("UPDATE", tr("Update the result itself"), False),
            tr("Adds the sites to the result, and writes no copy."),
        )
        self._add_field(
            "CONSEQUENCE_LEVEL_FIELD",
            tr("Level field of the consequence layer"),
            tr("Each building's own level, in m."),
            advanced=True,
        )
        for name in OPTIONS:
            if not self.parameterDefinition(name.upper()):
                self._add_option(name, advanced=True)
        self.add(workers_input(), advanced=True)
        self.add(load_input(), advanced=True)
        self.add(
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("Result with sites"), "GeoPackage (*.gpkg)", optional=True
            ),
            tr("A copy of the result, with sites."),
        )
        self.add(
            QgsProcessingParameterFileDestination(
                "SPREADSHEET",
                tr("List of sites"),
                "Excel (*.xlsx);;CSV (*.csv)",
                optional=True,
                createByDefault=False,
            ),
            tr("Also write the list as .xlsx or .csv."),
        )
        for name in LAYERS:
            self.addOutput(
                QgsProcessingOutputVectorLayer(name.upper(), tr(SITE_TABLES[name].label))
            )

    def _add_option(self, name: str, advanced: bool = False) -> None:
        option = OPTIONS[name]
        definition = QgsProcessingParameterNumber(
            name.upper(),
            f"{option.label} ({option.unit})" if option.unit else option.label,
            QgsProcessingParameterNumber.Type.Double,
            option.default,
            optional=True,
            minValue=option.low,
            maxValue=option.high,
        )
        definition.setMetadata({"widget_wrapper": {"decimals": 0 if name == "budget" else 3}})
        self.add(definition, tr(option.help), advanced)

    def _add_field(self, name: str, label: str, help: str, advanced: bool = False) -> None:
        field = QgsProcessingParameterField(name, label, None, "CONSEQUENCE", optional=True)
        self.add(field, help, advanced)

    def validate(self, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
        parse_options(_given(parameters, context))
        given_workers(parameters, context)

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        def destination(name: str) -> str:
            given = parameters.get(name)
            return self.parameterAsFileOutput(parameters, name, context) if given else ""

        source = self.parameterAsFile(parameters, "INPUT", context).partition("|")[0]
        copy, spreadsheet = None, destination("SPREADSHEET")
        if not self.parameterAsBoolean(parameters, "UPDATE", context):
            copy = destination("OUTPUT") or QgsProcessingUtils.generateTempFilename("OUTPUT.gpkg")
        ranking = prioritise(
            source,
            copy,
            projections(context),
            _given(parameters, context),
            consequence=self._consequence(parameters, context),
            prices_path=self.parameterAsFile(parameters, "PRICES", context),
            spreadsheet=spreadsheet,
            feedback=feedback,
            workers=given_workers(parameters, context),
        )
        for line in ranking.lines():
            feedback.info(line)
        path = copy or source
        if self.parameterAsBoolean(parameters, LOAD, context):
            self._to_load, self._source = path, source
        layers = {name.upper(): layer_uri(path, name) for name in LAYERS}
        return {"OUTPUT": path, "SPREADSHEET": spreadsheet or None, **layers}

    def _consequence(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> Consequence | None:
        names = ("CONSEQUENCE_FIELD", "CONSEQUENCE_LEVEL_FIELD")
        fields = [self.parameterAsString(parameters, name, context) for name in names]
        value = parameters.get("CONSEQUENCE")
        if not value:
            if any(fields):
                raise InputError(tr("A consequence field needs its layer. Choose that too."))
            return None
        source = self.parameterAsSource(parameters, "CONSEQUENCE", context)
        if source is None:
            text = tr(
                "{name}: QGIS cannot open “{value}”. Check the path, or choose another layer."
            )
            raise InputError(text.format(name="CONSEQUENCE", value=value))
        path = source_file(self, parameters, "CONSEQUENCE", context)
        return Consequence(vector_layer(source, source.sourceName(), path), *fields)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        project, path = project_to_load_into(context), self._to_load
        if path and project is not None:
            entries = [
                Entry(n, path, partial(_layer, path, n), shown) for n, shown in LAYERS.items()
            ]
            # A temporary file is named after the parameter, which says nothing.
            name = Path(path).stem
            if name == "OUTPUT":
                name = result_name(project, self._source) or Path(self._source).stem
            load_named(project, tr("Levee Screen sites"), name, entries)
        return {}


def _given(parameters: dict[str, Any], context: QgsProcessingContext) -> dict[str, Any]:
    values = {name: parameters.get(name.upper()) for name in OPTIONS}
    for name, raw in values.items():
        if isinstance(raw, QgsProperty):
            values[name] = raw.value(context.expressionContext())[0]
    return {name: raw for name, raw in values.items() if not is_unset(raw)}


def _layer(path: str, name: str) -> QgsVectorLayer:
    style = site_styles(name)[0]
    layer = QgsVectorLayer(layer_uri(path, name), style.name, "ogr")
    apply_style(layer, style.qml)
    return layer
