"""leveescreen:importdem, from GSI's GML downloads to one GeoTIFF."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from osgeo import gdal, osr
from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterDestination,
)

from ...screening.errors import Feedback, InputError
from ...screening.i18n import mark, tr
from ...screening.readers.gsi import read_tiles
from ...screening.readers.gsi_mosaic import Mosaic, plan_mosaic
from ...screening.storage.drafts import replacing
from ..base import Algorithm

NODATA = -9999.0
OPTIONS = ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES", "SPARSE_OK=YES", "BIGTIFF=IF_SAFER"]
#: The share of the progress bar that reading takes.
READING = 0.8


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
    TITLE = mark("Import GSI DEM")
    GROUP = "data"
    HELP = (
        mark(
            "Turns Japan's national elevation model (基盤地図情報 数値標高モデル), as downloaded "
            "from GSI, into one GeoTIFF. Choose the <b>files</b> (GML, or zips, which need not be "
            "unpacked), a <b>folder</b> of them, or both."
        ),
        mark(
            "Nothing is resampled: the GeoTIFF is in degrees, which Screen levee accepts. Sea and "
            "inland water surfaces are not ground, and become no data. Where tiles overlap, lidar "
            "(A) wins over photogrammetry (B, C), and newer over older."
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
                "INPUT", tr("GML or zip files"), kind, optional=True
            ),
            tr("Files named like FG-GML-5238-74-DEM5A.zip, or the .xml files in them."),
        )
        folder = QgsProcessingParameterFile.Behavior.Folder
        self.add(
            QgsProcessingParameterFile("FOLDER", tr("Folder of such files"), folder, optional=True),
            tr("Its subfolders are read too."),
        )
        self.add(GeoTiffDestination("OUTPUT", tr("DEM")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> dict[str, Any]:
        files = self.parameterAsFileList(parameters, "INPUT", context)
        folder = self.parameterAsFile(parameters, "FOLDER", context)
        output = self.parameterAsOutputLayer(parameters, "OUTPUT", context)
        import_dem([path for path in (*files, folder) if path], Path(output), feedback)
        return {"OUTPUT": output}


def import_dem(paths: list[str], output: Path, feedback: Feedback) -> None:
    """One tile is in memory at a time, and ``output`` changes only once the mosaic is whole."""
    if output.suffix.lower() not in (".tif", ".tiff"):
        message = tr("The output {path} must be a GeoTIFF, with a name that ends in .tif.")
        raise InputError(message.format(path=output))
    if not output.absolute().parent.is_dir():
        message = tr("The folder of {path} does not exist. Create it, or choose another.")
        raise InputError(message.format(path=output))
    reading = replace(feedback, progress=lambda done: feedback.progress(READING * done))
    with _writing(output), TemporaryDirectory(".unfinished", dir=output.parent) as scratch:
        tiles = []
        for index, (tile, levels) in enumerate(read_tiles(paths, reading)):
            np.save(Path(scratch, f"{index}.npy"), levels)
            tiles.append(tile)
        mosaic = plan_mosaic(tiles, feedback)

        def patches() -> Iterator[tuple[np.ndarray, int, int]]:
            for done, (index, column, row) in enumerate(mosaic.places):
                feedback.step(READING + (1 - READING) * done / len(mosaic.places))
                yield np.load(Path(scratch, f"{index}.npy")), column, row

        with replacing(output) as draft, _writing(output):
            _write(draft, mosaic, patches())
            feedback.step(1)
        # Statistics and pyramids of an earlier file would be shown in place of this one.
        for suffix in (".aux.xml", ".ovr"):
            Path(f"{output}{suffix}").unlink(missing_ok=True)
    message = tr("Imported {count} tiles into {width} by {height} cells.")
    feedback.info(
        message.format(count=len(mosaic.places), width=mosaic.width, height=mosaic.height)
    )


@contextmanager
def _writing(output: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, RuntimeError) as error:
        message = tr(
            "Cannot write {path}: {reason}. Check the free disk space, and remove the file from "
            "QGIS and other programs, or choose another."
        )
        raise InputError(message.format(path=output, reason=error)) from error


def _write(path: Path, mosaic: Mosaic, patches: Iterable[tuple[np.ndarray, int, int]]) -> None:
    """GDAL raises or only reports a fault, as other plugins have set it, so both are watched."""
    faults: list[str] = []

    def note(severity: int, number: int, text: str) -> None:
        if severity >= gdal.CE_Failure:
            faults.append(text)

    def check() -> None:
        if faults:
            raise OSError(faults[0])

    crs = osr.SpatialReference()
    crs.SetFromUserInput(mosaic.crs)
    gdal.PushErrorHandler(note)
    try:
        driver = gdal.GetDriverByName("GTiff")
        dataset = driver.Create(
            str(path), mosaic.width, mosaic.height, 1, gdal.GDT_Float32, OPTIONS
        )
        check()
        dataset.SetGeoTransform(mosaic.geotransform)
        dataset.SetProjection(crs.ExportToWkt())
        band = dataset.GetRasterBand(1)
        band.SetNoDataValue(NODATA)
        band.SetUnitType("m")
        for levels, column, row in patches:
            window = (column, row, *levels.shape[::-1])
            stored = band.ReadRaster(*window)
            check()
            under = np.frombuffer(stored, np.float32).reshape(levels.shape)
            band.WriteRaster(*window, np.where(np.isnan(levels), under, levels).tobytes())
        dataset.FlushCache()
    finally:
        # This closes the file, which Windows needs before it can be moved or deleted.
        band = dataset = None
        gdal.PopErrorHandler()
    check()
