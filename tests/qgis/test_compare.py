"""leveescreen:compare, its layer in the project, and its page in the report."""

from made_results import straight, write_result
from pdf_reader import check_tidy, page_texts, page_with, report
from qgis import processing
from qgis.core import QgsExpression, QgsProcessingContext, QgsRenderContext


def compared(folder, project):
    before = write_result(folder / "a.gpkg", {"old": straight(["sound", "sound", "steep", "low"])})
    after = write_result(folder / "b.gpkg", {"<b>": straight(["sound", "low", "sound", "low"])})
    context = QgsProcessingContext()
    context.setProject(project)
    inputs = {"BEFORE": before, "AFTER": after, "OUTPUT": str(folder / "c.gpkg")}
    return processing.run("leveescreen:compare", inputs, context=context)["OUTPUT"]


def test_each_stretch_is_drawn_in_its_own_kind(project, tmp_path):
    compared(tmp_path, project)
    (layer,) = project.mapLayers().values()
    assert layer.name() == "Changes (a → b)"
    rules, context, drawn = layer.renderer(), QgsRenderContext(), []
    rules.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        drawn += [rule.label() for rule in rules.rootRule().rulesForFeature(feature, context)]
    rules.stopRender(context)
    assert drawn == [
        *("Otherwise unchanged", "Now fails"),
        *("Now holds on assumed ground (hollow)", "Still fails"),
    ]
    scope = layer.createExpressionContext()
    scope.setFeature(layer.getFeature(2))
    tip = QgsExpression.replaceExpressionText(layer.mapTipTemplate(), scope)
    assert tip.startswith("<b>&lt;b&gt;, 25 to 50 m</b>")
    assert "Freeboard" in tip


def test_the_report_on_a_comparison_has_its_page(project, tmp_path):
    pdf = report(compared(tmp_path, project), tmp_path, SHEETS=0)
    page = page_texts(pdf)[page_with(pdf, "Changes from the earlier result") - 1]
    assert "The results share 100 m of levee, and the class changed along 50 m." in page
    assert "Result a.gpkg b.gpkg" in page
    assert "1 <b> 25 to 50 m 25 m Holds on assumed ground Fails: Freeboard" in " ".join(
        page_texts(pdf)
    )
    check_tidy(pdf)
