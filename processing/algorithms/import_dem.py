"""leveescreen:importdem, from GSI's downloads, lidar grids or tiles to one GeoTIFF."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterDestination,
)

from ...screening.errors import Feedback
from ...screening.i18n import mark, tr
from ...screening.terrain.finding import Reading
from ...screening.terrain.importing import NODATA, OPTIONS, Patch, import_tiles
from ...screening.terrain.tile_set import TileSet
from ..base import Algorithm
from ..layer_adapters import crs_wkt, tile_reading
from ..setting_inputs import given_settings, setting_input

AXES = {
    "": mark("Tell from the files"),
    "east_first": mark("Easting first"),
    "north_first": mark("Northing first"),
}


class GeoTiffDestination(QgsProcessingParameterRasterDestination):
    """Offers only the format that is written."""

    def clone(self) -> GeoTiffDestination:
        return GeoTiffDestination(self.name(), self.description())

    def defaultFileExtension(self) -> str:
        return "tif"

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]


class ImportDem(Algorithm):
    NAME = "importdem"
    TITLE = mark("Import DEM")
    GROUP = "data"
    HELP = (
        mark(
            "Turns terrain as it is downloaded into one GeoTIFF: GSI's national model "
            "(基盤地図情報 数値標高モデル), lidar grids as text or LEM, PNG elevation tiles, or "
            "raster tiles. "
            "Choose the <b>files</b> (zips need not be unpacked), a <b>folder</b> of them, or both."
        ),
        mark(
            "Nothing is resampled. Water surfaces are not ground, and become no data. Where GSI's "
            "tiles overlap, lidar (A) wins over photogrammetry (B, C), and newer over older. Their "
            "height datum is kept with the file, and printed in the report."
        ),
        mark(
            "Use the 1 m model (DEM1A) where there is one: 5 m cells flatten a small levee's "
            "slopes. If cell sizes are mixed, only the finest tiles are imported."
        ),
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        kind = QgsProcessing.SourceType.TypeFile
        self.add(
            QgsProcessingParameterMultipleLayers(
                "INPUT", tr("Tiles or zip files"), kind, optional=True
            ),
            tr("Such as FG-GML-5238-74-DEM5A.zip, 09ld351_1g.txt, 09ld351_1g.lem or GeoTIFFs."),
        )
        folder = QgsProcessingParameterFile.Behavior.Folder
        self.add(
            QgsProcessingParameterFile("FOLDER", tr("Folder of such files"), folder, optional=True),
            tr("Its subfolders are read too."),
        )
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS of files that declare none"), optional=True),
            tr("Grid text needs it, unless it is named after its map sheet."),
        )
        axes = [tr(label) for label in AXES.values()]
        self.add(
            QgsProcessingParameterEnum("AXES", tr("Order of the axes"), axes, defaultValue=0),
            tr("The order of the coordinates in grid text. Left empty, it is told from the files."),
            advanced=True,
        )
        self.add(setting_input("dem_colours"), advanced=True)
        self.add(GeoTiffDestination("OUTPUT", tr("DEM")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        files = self.parameterAsFileList(parameters, "INPUT", context)
        folder = self.parameterAsFile(parameters, "FOLDER", context)
        output = self.parameterAsOutputLayer(parameters, "OUTPUT", context)
        reading = tile_reading(
            crs_wkt(self.parameterAsCrs(parameters, "CRS", context)),
            given_settings(["dem_colours"], parameters, context).get("dem_colours"),
            list(AXES)[self.parameterAsEnum(parameters, "AXES", context)],
        )
        import_dem([path for path in (*files, folder) if path], Path(output), feedback, reading)
        return {"OUTPUT": output}


def import_dem(
    paths: list[str], output: Path, feedback: Feedback, reading: Reading | None = None
) -> None:
    """Few tiles are in memory at a time, and ``output`` changes only once the mosaic is whole."""
    import_tiles(paths, output, reading or tile_reading(), _write, feedback)


def _write(path: Path, tiles: TileSet, patches: Iterable[Patch]) -> None:
    with _watched():
        driver = gdal.GetDriverByName("GTiff")
        dataset = driver.Create(str(path), tiles.width, tiles.height, 1, gdal.GDT_Float32, OPTIONS)
    band = None
    try:
        with _watched():
            dataset.SetGeoTransform(tiles.geotransform)
            dataset.SetProjection(tiles.crs)
            dataset.SetMetadata({**dataset.GetMetadata(), **tiles.tags})
            band = dataset.GetRasterBand(1)
            band.SetNoDataValue(NODATA)
            band.SetUnitType(tiles.unit)
        for levels, column, row in patches:
            with _watched():
                band.WriteRaster(column, row, *levels.shape[::-1], levels.tobytes())
                # GDAL would keep a twentieth of the machine's memory in blocks.
                band.FlushCache()
        with _watched():
            dataset.FlushCache()
    finally:
        # This closes the file, which Windows needs before it can be moved or deleted.
        band = dataset = None


@contextmanager
def _watched() -> Iterator[None]:
    """GDAL raises or only reports a fault, as other plugins have set it, so both are watched."""
    faults: list[str] = []

    def note(severity: int, number: int, text: str) -> None:
        if severity >= gdal.CE_Failure:
            faults.append(text)

    gdal.PushErrorHandler(note)
    try:
        yield
    except RuntimeError as error:
        faults.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if faults:
        raise OSError(faults[0])
