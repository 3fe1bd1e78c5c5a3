"""A model that screens a levee and writes its report."""

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)


def screen_and_report(levee, **report):
    model = QgsProcessingModelAlgorithm("Screen and report", "Levees")
    given = QgsProcessingModelChildParameterSource
    steps = {"screen": {**levee, "SPACING": 100, "LOAD": False}, "report": {"SHEETS": 0, **report}}
    for name, values in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"leveescreen:{name}")
        child.setChildId(name)
        child.setDescription(name)
        inputs = child.algorithm().parameterDefinitions()
        defaults = {x.name(): x.defaultValue() for x in inputs if x.defaultValue() is not None}
        for key, value in {**defaults, **values}.items():
            child.addParameterSources(key, [given.fromStaticValue(value)])
        if name == "report":
            child.addParameterSources("INPUT", [given.fromChildOutput("screen", "OUTPUT")])
        model.addChildAlgorithm(child)
    return model
