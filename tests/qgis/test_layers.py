"""QGIS layers as a job's inputs."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from field_sites import SITES
from layer_files import PLANE, assert_mosaic_levee, write_line, write_mosaic, write_shapefile
from made_ground import Proj, job, sections
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)

from levee_screen.processing.layer_adapters import projections, raster, vector_layer
from levee_screen.screening.errors import InputError

pytestmark = pytest.mark.usefixtures("qgis_app")


def read_vector(path, crs=""):
    layer = QgsVectorLayer(str(path), "lines")
    if crs:
        layer.setCrs(QgsCoordinateReferenceSystem(crs))
    return vector_layer(layer, "lines", str(path))


def open_raster(path, crs=""):
    layer = QgsRasterLayer(str(path), "dem")
    if crs:
        layer.setCrs(QgsCoordinateReferenceSystem(crs))
    return raster(layer)


def job_of(lines, dem):
    work = job(read_vector(lines), dem=open_raster(dem))
    return replace(work, projections=projections(QgsProcessingContext()))


def memory_layer(kind, *shapes):
    layer = QgsVectorLayer(f"{kind}?crs={PLANE}&field=kh:double", "drawn", "memory")
    layer.dataProvider().addFeatures([feature(layer, shape) for shape in shapes])
    return layer


def feature(layer, shape):
    made = QgsFeature(layer.fields())
    made.setGeometry(QgsGeometry.fromWkt(shape))
    return made


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", PLANE])
def test_a_turned_mosaic_is_cut_in_a_worker_thread_as_pyproj_would(tmp_path, crs):
    work = job_of(write_line(tmp_path / "line.geojson", crs), write_mosaic(tmp_path))
    with ThreadPoolExecutor(2) as pool:
        found, again = pool.map(sections, [work, work])
    assert_mosaic_levee(found)
    for ours, same, theirs in zip(found, again, sections(replace(work, projections=Proj()))):
        assert np.array_equal(ours.levels, same.levels, equal_nan=True)
        assert ours.levels == pytest.approx(theirs.levels, abs=1e-6, nan_ok=True)


@pytest.mark.parametrize("options", [{"unit": "ft"}, {"crs": f"{PLANE}+6360"}])
def test_vertical_feet(tmp_path, options):
    dem = write_mosaic(tmp_path, metres=0.3048, **options)
    assert_mosaic_levee(sections(job_of(write_line(tmp_path / "line.geojson"), dem)))


def test_nodata_set_on_the_layer_counts(tmp_path):
    layer = QgsRasterLayer(str(write_mosaic(tmp_path)), "dem")
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(10, 10)])
    values = raster(layer).read(0, 0, 200, 1)
    assert np.isnan(values[0, 0])
    assert np.nanmax(values) == pytest.approx(14)


def test_a_layer_that_is_not_a_grid_of_heights_is_refused():
    with pytest.raises(InputError, match="grid of heights"):
        raster(QgsRasterLayer())


def test_a_mosaic_that_has_lost_a_tile_is_an_input_error(tmp_path):
    mosaic = write_mosaic(tmp_path)
    (tmp_path / "1.asc").unlink()
    with pytest.raises(InputError, match="cannot be read"):
        sections(job_of(write_line(tmp_path / "line.geojson"), mosaic))


def test_one_point_that_cannot_be_transformed_spoils_no_other():
    move = projections(QgsProcessingContext()).transform("EPSG:4326", "EPSG:3857")
    x, _ = move(np.array([180.0, 0]), np.array([0.0, 500]))
    assert x[0] == pytest.approx(np.pi * 6378137)
    assert not np.isfinite(x[1])


def test_curves_measures_and_broken_geometries():
    shapes = ["CircularString (0 0, 100 100, 200 0)", "LineStringZM (0 0 1 2, 30 40 9 9)"]
    layer = memory_layer("CompoundCurveZM", *shapes, "LineString (1 1)", "LineString EMPTY")
    curve, measured, *broken = vector_layer(layer, "drawn").features
    assert curve.geometry.length == pytest.approx(100 * np.pi, rel=1e-3)
    assert measured.geometry.wkt == "LINESTRING (0 0, 30 40)"
    assert [item.geometry for item in broken] == [None, None]
    assert curve.attributes == {"kh": None}


def test_unsaved_edits_are_read():
    layer = memory_layer("LineString", "LineString (0 0, 1 0)", "LineString (0 0, 2 0)")
    layer.startEditing()
    layer.deleteFeature(1)
    layer.changeAttributeValue(2, 0, 0.2)
    layer.addFeature(feature(layer, "LineString (0 0, 3 0)"))
    found = vector_layer(layer, "drawn").features
    assert [(f.geometry.length, f.attributes["kh"]) for f in found] == [(2, 0.2), (3, None)]
    layer.rollBack()


def test_a_selection_keeps_its_invalid_polygons(project):
    bow_tie = "Polygon ((0 0, 9 9, 9 0, 0 9, 0 0))"
    layer = project.addMapLayer(memory_layer("Polygon", bow_tie, bow_tie, bow_tie))
    layer.selectByIds([3, 1])
    context = QgsProcessingContext()
    context.setProject(project)
    context.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryAbortOnInvalid)
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    source = QgsProcessingUtils.variantToSource(selected, context)
    assert [item.id for item in vector_layer(source, "zones").features] == [1, 3]


@pytest.mark.parametrize("shown_in", ["UTF-8", "ISO-8859-1", "Shift_JIS"])
@pytest.mark.parametrize("encoding", ["cp932", "utf-8"])
def test_japanese_in_a_shapefile_without_cpg(tmp_path, encoding, shown_in):
    cells = {"路線名": "米代川堤防", "水側": "右", "note": "未記入"}
    path = write_shapefile(tmp_path / "堤防.shp", cells, encoding)
    layer = QgsVectorLayer(str(path), "lines")
    layer.setProviderEncoding(shown_in)
    layer.setCrs(QgsCoordinateReferenceSystem(PLANE))
    layer.startEditing()
    layer.changeAttributeValue(0, 2, "編集中")
    lines = vector_layer(layer, "lines", str(path))
    assert lines.features[0].attributes == {**cells, "note": "編集中"}
    # The dialog offers the field under the name that QGIS shows.
    section = sections(job(lines, line_id_field=layer.fields().names()[0]))[0]
    assert (section.line_id, section.water_side) == ("米代川堤防", "right")
    layer.rollBack()


@pytest.mark.parametrize("site", SITES)
def test_real_sites(field_data, site):
    site((read_vector, open_raster, projections(QgsProcessingContext())), field_data)
