"""Files read through geopandas and rasterio."""

import pickle
from dataclasses import replace

import geopandas
import numpy as np
import pytest
import rasterio
from field_sites import SITES
from layer_files import PLANE, assert_mosaic_levee, write_line, write_mosaic, write_shapefile
from made_ground import job, sections
from shapely.geometry import LineString

from levee_screen.screening.errors import InputError
from levee_screen.standalone.file_adapters import open_raster, projections, read_vector

LINE = LineString([(0, 0), (100, 0)])


def job_of(lines, dem):
    return replace(job(read_vector(lines), dem=open_raster(dem)), projections=projections())


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", PLANE])
def test_a_turned_mosaic_of_scaled_integers_under_lines_in_any_crs(tmp_path, crs):
    work = job_of(write_line(tmp_path / "line.geojson", crs), write_mosaic(tmp_path))
    assert_mosaic_levee(sections(work))
    assert_mosaic_levee(sections(pickle.loads(pickle.dumps(work))))


@pytest.mark.parametrize("options", [{"unit": "ft"}, {"crs": f"{PLANE}+6360"}])
def test_vertical_feet(tmp_path, options):
    dem = write_mosaic(tmp_path, metres=0.3048, **options)
    assert_mosaic_levee(sections(job_of(write_line(tmp_path / "line.geojson"), dem)))


@pytest.mark.parametrize("encoding", ["cp932", "utf-8"])
def test_japanese_in_a_shapefile_without_cpg(tmp_path, encoding):
    cells = {"路線名": "米代川①堤防", "水側": "右"}
    layer = read_vector(write_shapefile(tmp_path / "堤防.shp", cells, encoding))
    assert layer.features[0].attributes == cells


def test_one_kanji_is_enough_to_tell_shift_jis(tmp_path):
    layer = read_vector(write_shapefile(tmp_path / "dike.shp", {"side": "右"}, "cp932"))
    assert layer.features[0].attributes == {"side": "右"}


def test_western_text_is_not_taken_for_japanese(tmp_path):
    cells = {"name": "Mühlendeich Süd Straße"}
    layer = read_vector(write_shapefile(tmp_path / "dike.shp", cells, "latin-1"))
    assert layer.features[0].attributes == cells


def test_a_crs_is_given_only_to_a_file_without_one(tmp_path):
    bare = write_shapefile(tmp_path / "bare.shp", {"a": "1"}, "ascii")
    assert read_vector(bare).crs == ""
    assert "CS X" in read_vector(bare, PLANE).crs
    assert "CS X" not in read_vector(write_line(tmp_path / "line.geojson"), PLANE).crs
    with pytest.raises(InputError, match="not a known CRS"):
        read_vector(bare, "Tokyo-ish")


def test_nulls_empty_geometries_and_layers_of_a_geopackage(tmp_path):
    path = tmp_path / "both.gpkg"
    table = geopandas.GeoDataFrame({"kh": [0.1, None]}, geometry=[LINE, None], crs=PLANE)
    table.to_file(path, layer="levees")
    table.to_file(path, layer="roads")
    with pytest.raises(InputError, match="levees, roads"):
        read_vector(path)
    first, second = read_vector(f"{path}|layername=levees").features
    assert (first.id, first.attributes) == (1, {"fid": 1, "kh": 0.1})
    assert (second.geometry, second.attributes["kh"]) == (None, None)


def test_curves_and_measures(tmp_path):
    path = tmp_path / "drawn.csv"
    path.write_text(
        'WKT,id\n"CIRCULARSTRING (0 0, 100 100, 200 0)",1\n"LINESTRING ZM (0 0 1 2, 30 40 9 9)",2\n'
    )
    lengths = [feature.geometry.length for feature in read_vector(path).features]
    assert lengths == pytest.approx([100 * np.pi, 50], rel=1e-3)


@pytest.mark.parametrize("read", [read_vector, open_raster])
def test_missing_and_broken_files_are_input_errors(tmp_path, read):
    with pytest.raises(InputError, match="does not exist"):
        read(tmp_path / "none.gpkg")
    (tmp_path / "broken.gpkg").write_text("not a GeoPackage")
    with pytest.raises(InputError, match="cannot be read"):
        read(tmp_path / "broken.gpkg")


def test_a_mosaic_that_has_lost_a_tile_is_an_input_error(tmp_path):
    work = job_of(write_line(tmp_path / "line.geojson"), write_mosaic(tmp_path))
    (tmp_path / "1.asc").unlink()
    with pytest.raises(InputError, match="cannot be read"):
        sections(work)


def test_a_picture_is_not_a_dem(tmp_path):
    options = {"width": 4, "height": 4, "count": 3, "dtype": "uint8", "photometric": "RGB"}
    with rasterio.open(tmp_path / "photo.tif", "w", transform=rasterio.Affine.scale(2), **options):
        pass
    with pytest.raises(InputError, match="grid of heights"):
        open_raster(tmp_path / "photo.tif")


@pytest.mark.parametrize("site", SITES)
def test_real_sites(field_data, site):
    site((read_vector, open_raster, projections()), field_data)
