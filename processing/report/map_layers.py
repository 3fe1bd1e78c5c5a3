"""The layers that the report's maps draw."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsMapLayer,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ...screening.i18n import tr
from ...screening.result import Result
from ...screening.terrain.opening import needs_tiles
from ..change_layer import changes_layer
from ..loading import layer_uri, result_entry
from .projection import METRES, MapView

FOOTPRINT_FILL, FOOTPRINT_EDGE = "#a9d8ae", "#16703a"

#: The style of a view that shows a comparison in place of the segments.
CHANGES_STYLE = -1


@dataclass(frozen=True)
class Terrain:
    """A DEM to shade. ``crs`` is one that the user has set on its layer."""

    source: str
    provider: str = "gdal"
    crs: QgsCoordinateReferenceSystem | None = None


def terrain_of_run(result: Result) -> Terrain | None:
    """The DEM of the screening, if it is a raster file that is still where it was."""
    path = result.run["inputs"].get("dem", {}).get("path", "")
    return Terrain(path) if os.path.isfile(path) and not needs_tiles(path) else None


class MapLayers:
    """Opens each layer when a map first needs it. ``own`` are those opened so far, by role."""

    def __init__(
        self, result: Result, terrain: Terrain | None, background: Sequence[QgsMapLayer]
    ) -> None:
        self._path, self._background = str(result.path), list(background)
        self.own: dict[str, QgsMapLayer] = {}
        if terrain is not None and (shade := _hillshade(terrain)) is not None:
            self.own["hillshade"] = shade
        if "footprints" in result.layers():
            self.own["footprints"] = _footprints(self._path)

    @property
    def has_imagery(self) -> bool:
        """Whether a background layer may be made of pixels."""
        return not all(isinstance(layer, QgsVectorLayer) for layer in self._background)

    def of(self, view: MapView) -> list[QgsMapLayer]:
        """Top first."""
        segments = f"segments/{view.style}"
        if segments not in self.own and view.style == CHANGES_STYLE:
            self.own[segments] = changes_layer(self._path)
        elif segments not in self.own:
            self.own[segments] = result_entry(self._path, "segments", style=view.style).make()
        above = [segments, "footprints"] if view.is_strip else [segments]
        own = [self.own[role] for role in (*above, "hillshade") if role in self.own]
        return [*own, *self._background]


def _hillshade(terrain: Terrain) -> QgsRasterLayer | None:
    """Pale and translucent, so that labels read over it and background layers through it."""
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(terrain.source, tr("Hillshade"), terrain.provider, options)
    if terrain.crs is not None:
        layer.setCrs(terrain.crs)
    if not layer.isValid() or not layer.crs().isValid():
        return None
    renderer = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 50)
    renderer.setZFactor(1.5 * QgsUnitTypes.fromUnitToUnitFactor(METRES, layer.crs().mapUnits()))
    renderer.setOpacity(0.3)
    layer.setRenderer(renderer)
    # The heights are interpolated before they are shaded, or every cell would show its edges.
    provider, methods = layer.dataProvider(), QgsRasterDataProvider.ResamplingMethod
    provider.setZoomedInResamplingMethod(methods.CubicSpline)
    provider.setZoomedOutResamplingMethod(methods.Bilinear)
    layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)
    return layer


def _footprints(path: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    layer = QgsVectorLayer(layer_uri(path, "footprints"), tr("Extra land"), "ogr", options)
    style = {"color": FOOTPRINT_FILL, "outline_color": FOOTPRINT_EDGE, "outline_width": "0.2"}
    layer.renderer().setSymbol(QgsFillSymbol.createSimple(style))
    return layer
