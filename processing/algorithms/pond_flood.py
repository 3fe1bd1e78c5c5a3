"""leveescreen:pondflood, which gives each pond in a layer its design flood and design level."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import (
    Qgis,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...screening.errors import Feedback, InputError
from ...screening.i18n import mark, tr
from ...screening.parameters.settings import Settings
from ...screening.preparation.pond_flood import CATCHMENT, INPUTS, RAINFALL, PondTable, pond_table
from ...screening.readers.settings_file import read_settings
from ..base import Algorithm
from ..job_inputs import job_input
from ..loading import file_of
from ..setting_inputs import given_settings, setting_input

BASIC = (*CATCHMENT, *RAINFALL, "spillway_width", "full_level")

#: Ponds beyond this many with a note are counted in the log, and not listed.
LISTED = 20


class PondFlood(Algorithm):
    NAME = "pondflood"
    TITLE = mark("Pond design flood")
    GROUP = "data"
    HELP = (
        mark(
            "Copies a layer of ponds and adds each one's design flood, overflow depth and design "
            "level. If the ponds are lines along their crests, give the result to <i>Screen "
            "levee</i> as its centrelines: the level and the standard are read from its fields."
        ),
        mark(
            "Each pond needs <b>catchment_area</b> (km²), <b>runoff_coefficient</b>, "
            "<b>arrival_coefficient</b>, the 200-year rainfall curve r = a / (tⁿ + b) as "
            "<b>rainfall_a</b>, <b>rainfall_b</b> and <b>rainfall_n</b>, <b>spillway_width</b> "
            "(m) and <b>full_level</b> (m). Give them as fields with those names or their "
            "Japanese labels. A value in this dialog serves every pond that has none of its own."
        ),
        mark(
            "The design flood is the largest of the rational formula's flood and the two recorded "
            "floods, times 1.2 unless the whole crest may overflow. It passes over the spillway, "
            "and over an overflow section if there is one, with no credit for storage in the pond."
        ),
        mark(
            "The new fields are <b>design_flood</b> (m³/s), <b>overflow_depth</b> (m above the "
            "full level), <b>design_level</b> (m), <b>standard</b> and the workings. A pond with "
            "missing or bad values gets no level, and <b>flood_note</b> says why. It also marks "
            "catchments over 40 km², for which the formula does not hold."
        ),
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        any_table = [QgsProcessing.SourceType.TypeVector]
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Ponds"), any_table),
            tr("One feature a pond, with fields named after the inputs below."),
        )
        for name in (*BASIC, *(name for name in INPUTS if name not in BASIC)):
            self.add(setting_input(name), advanced=name not in BASIC)
        self.add(job_input("SETTINGS"), advanced=True)
        self.add(QgsProcessingParameterFeatureSink("OUTPUT", tr("Ponds with design levels")))
        self.addOutput(QgsProcessingOutputNumber("WITH_LEVEL", tr("Ponds with a design level")))
        self.addOutput(QgsProcessingOutputNumber("WITHOUT_LEVEL", tr("Ponds without one")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        source = self.parameterAsSource(parameters, "INPUT", context)
        if source is None:
            raise InputError(self.invalidSourceError(parameters, "INPUT"))
        self._keep_input(parameters, context)
        path = self.parameterAsFile(parameters, "SETTINGS", context)
        settings = Settings().over(read_settings(path) if path else {}, "file")
        settings = settings.over(given_settings(INPUTS, parameters, context))
        table = pond_table(source.fields().names(), settings, source.sourceName())

        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        ponds, rows = list(source.getFeatures(QgsFeatureRequest(), unchecked)), []
        for done, pond in enumerate(ponds):
            feedback.step(done / len(ponds))
            rows.append(table.row({field: _plain(pond[field]) for field in table.matches}))

        fields = _fields(source.fields(), table, ponds)
        sink, destination = self.parameterAsSink(
            parameters, "OUTPUT", context, fields, source.wkbType(), source.sourceCrs()
        )
        for pond, row in zip(ponds, rows):
            feature = QgsFeature(fields)
            feature.setGeometry(pond.geometry())
            feature.setAttributes([*(pond[field] for field in table.kept), *row.values()])
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                message = tr("Pond {id} could not be written: {reason}")
                raise InputError(message.format(id=pond.id(), reason=sink.lastError()))

        done = _report(ponds, rows, feedback)
        return {"OUTPUT": destination, "WITH_LEVEL": done, "WITHOUT_LEVEL": len(rows) - done}

    def _keep_input(self, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
        """Writing a file replaces all of it, with any other layers that it holds."""
        value = parameters["INPUT"]
        if hasattr(value, "selectedFeaturesOnly"):
            value = value.source
        layer = self.parameterAsVectorLayer({"INPUT": value}, "INPUT", context)
        paths = [
            file_of(layer) if layer else "",
            self.parameterAsOutputLayer(parameters, "OUTPUT", context),
        ]
        if all(map(os.path.isfile, paths)) and os.path.samefile(*paths):
            message = tr("The output would replace the ponds' own file, {path}. Choose another.")
            raise InputError(message.format(path=paths[0]))


def _plain(value: Any) -> Any:
    return None if isinstance(value, QVariant) and value.isNull() else value


def _fields(inherited: QgsFields, table: PondTable, ponds: list[QgsFeature]) -> QgsFields:
    fields = QgsFields()
    for name in table.kept:
        field = QgsField(inherited.field(name))
        # A GeoPackage takes fid as its key, and a merged layer repeats its values.
        if name.lower() == "fid" and not _is_key([_plain(pond[name]) for pond in ponds]):
            while inherited.lookupField(field.name()) >= 0:
                field.setName(f"source_{field.name()}")
        fields.append(field)
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = {float: QMetaType.Type.Double, str: QMetaType.Type.QString}
    else:
        types = {float: QVariant.Double, str: QVariant.String}
    for name, kind in table.added.items():
        fields.append(QgsField(name, types[kind]))
    return fields


def _is_key(values: list[Any]) -> bool:
    whole = all(type(value) is int and value >= 0 for value in values)
    return whole and len(set(values)) == len(values)


def _report(ponds: list[QgsFeature], rows: list[dict[str, Any]], feedback: Feedback) -> int:
    """Log the notes, and return how many ponds have a level."""
    noted = [(pond.id(), row["flood_note"]) for pond, row in zip(ponds, rows) if row["flood_note"]]
    for number, note in noted[:LISTED]:
        feedback.warn(tr("Pond {id}: {note}").format(id=number, note=note))
    if len(noted) > LISTED:
        message = tr("{count} more ponds have a note: see the field flood_note.")
        feedback.warn(message.format(count=len(noted) - LISTED))
    done = sum(row["design_level"] is not None for row in rows)
    message = tr("{done} of {total} ponds have a design level.")
    feedback.info(message.format(done=done, total=len(rows)))
    return done
