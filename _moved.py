"""Keeps every released import path working after its module has moved.

The finder is asked only when no file matches. It imports lazily and gives the same module object
under both names, so ``isinstance`` and patching hold. No new module may take an old name.
"""

from __future__ import annotations

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

#: Each released path, and where its module is now.
MOVED = {
    "engine.arcs": "engine.slip.arcs",
    "engine.armour": "engine.surface.linked_blocks",
    "engine.batch": "engine.slip.batch",
    "engine.bearing": "engine.rigid.bearing",
    "engine.blanket": "engine.seepage.blanket",
    "engine.body": "engine.rigid.body",
    "engine.bounds": "engine.slip.admissible_arcs",
    "engine.core": "engine.seepage.impervious_core",
    "engine.descent": "engine.slip.descent",
    "engine.earthworks": "engine.improvement.earthworks",
    "engine.envelope": "engine.polylines",
    "engine.face": "engine.surface.steepest_face",
    "engine.factors": "engine.slip.factors",
    "engine.flood": "engine.ponds.design_flood",
    "engine.geotextile": "engine.improvement.sheet_layout",
    "engine.grid": "engine.slip.grid",
    "engine.loose_facing": "engine.surface.loose_facing",
    "engine.mirror": "engine.slip.mirror",
    "engine.newmark": "engine.slip.newmark",
    "engine.nodes": "engine.slip.ground_nodes",
    "engine.overflow": "engine.surface.overflow",
    "engine.phreatic": "engine.seepage.phreatic",
    "engine.planes": "engine.slip.strength_planes",
    "engine.pond": "engine.ponds.dimensions",
    "engine.reinforced_zone": "engine.improvement.reinforced_zone",
    "engine.reinforcement": "engine.slip.reinforcement",
    "engine.rubble": "engine.rigid.rubble",
    "engine.search": "engine.slip.search",
    "engine.shape": "engine.shape_finder.finder",
    "engine.shape_ditch": "engine.shape_finder.ditch",
    "engine.shape_profile": "engine.shape_finder.profile",
    "engine.shape_side": "engine.shape_finder.side",
    "engine.slices": "engine.slip.slices",
    "engine.slope_design": "engine.improvement.reinforced_slope",
    "engine.space": "engine.slip.search_space",
    "engine.stack": "engine.slip.stack",
    "engine.toe_block": "engine.surface.toe_block",
    "engine.tsunami": "engine.rigid.tsunami",
    "engine.wall": "engine.rigid.wall",
    "engine.wedge": "engine.rigid.passive_wedge",
    "plugin.results": "plugin.open_results",
    "plugin.shown": "plugin.shown_station",
    "plugin.stations": "plugin.station_index",
    "processing.export_slope": "processing.algorithms.export_slope",
    "processing.import_dem": "processing.algorithms.import_dem",
    "processing.layers": "processing.layer_adapters",
    "processing.pond_flood": "processing.algorithms.pond_flood",
    "processing.prioritise": "processing.algorithms.prioritise",
    "processing.report.algorithm": "processing.algorithms.report",
    "processing.report.findings": "processing.report.report_data",
    "processing.report.flow": "processing.report.page_flow",
    "processing.report.keeping": "processing.report.project_layout",
    "processing.report.painting": "processing.painting",
    "processing.report.searchable": "processing.report.pdf_unicode",
    "processing.sample": "processing.algorithms.sample",
    "processing.screen": "processing.algorithms.screen",
    "processing.sections": "processing.algorithms.sections",
    "processing.templates": "processing.algorithms.templates",
    "screening.alignment": "screening.stationing.alignment",
    "screening.anomalies": "screening.sectioning.anomalies",
    "screening.audit": "screening.slope_export",
    "screening.chainage": "screening.stationing.chainage",
    "screening.checkpoint": "screening.storage.checkpoint",
    "screening.checks.analyses": "screening.checks.slip_searches",
    "screening.checks.block_sizing": "screening.works.block_sizing",
    "screening.checks.blocks": "screening.checks.overflow_blocks",
    "screening.checks.mechanism": "screening.checks.overflow_mechanism",
    "screening.checks.rigid": "screening.checks.rigid_body",
    "screening.chunks": "screening.stationing.chunks",
    "screening.conditions": "screening.stationing.station_settings",
    "screening.cutting": "screening.sectioning.cutting",
    "screening.database": "screening.storage.database",
    "screening.drawing.profile": "screening.drawing.long_profile",
    "screening.drawing.section": "screening.drawing.cross_section",
    "screening.drawing.section_parts": "screening.drawing.cross_section_parts",
    "screening.features": "screening.geodata.features",
    "screening.frames": "screening.geodata.local_frames",
    "screening.geopackage": "screening.storage.geopackage",
    "screening.geopackage_format": "screening.storage.geopackage_format",
    "screening.guards": "screening.stationing.job_guards",
    "screening.highest": "screening.sectioning.highest_section",
    "screening.levels": "screening.stationing.design_levels",
    "screening.line_points": "screening.stationing.line_points",
    "screening.low_crest": "screening.sectioning.low_crest",
    "screening.map_classes": "screening.styling.map_classes",
    "screening.map_tips": "screening.styling.map_tips",
    "screening.models": "screening.checks.slope_models",
    "screening.packing": "screening.storage.section_packing",
    "screening.planning": "screening.stationing.planning",
    "screening.pond_flood": "screening.preparation.pond_flood",
    "screening.profiles": "screening.geodata.ground_profiles",
    "screening.provenance": "screening.storage.provenance",
    "screening.qml": "screening.styling.qml",
    "screening.rasters": "screening.geodata.rasters",
    "screening.readers.mosaic": "screening.readers.gsi_mosaic",
    "screening.readers.profiles": "screening.readers.survey_points",
    "screening.readers.tables": "screening.readers.table_file",
    "screening.readers.text": "screening.readers.decoding",
    "screening.readers.values": "screening.parameters.parsing",
    "screening.readers.workbook": "screening.readers.xlsx",
    "screening.rows": "screening.storage.rows",
    "screening.sample": "screening.preparation.sample",
    "screening.sample_terrain": "screening.preparation.sample_terrain",
    "screening.settings": "screening.parameters.settings",
    "screening.shapefiles": "screening.readers.shapefile_encoding",
    "screening.sites.descriptions": "screening.works.descriptions",
    "screening.sites.footprints": "screening.works.footprints",
    "screening.sites.ladders": "screening.works.size_ladders",
    "screening.sites.measures": "screening.works.measures",
    "screening.sites.prices": "screening.works.prices",
    "screening.sites.prioritise": "screening.prioritise",
    "screening.sites.quantities": "screening.works.quantities",
    "screening.sites.reliability": "screening.reliability.probability",
    "screening.sites.responses": "screening.reliability.responses",
    "screening.sites.sizing": "screening.works.sizing",
    "screening.sites.strengths": "screening.reliability.strengths",
    "screening.sites.styles": "screening.sites.site_styles",
    "screening.sites.summary": "screening.sites.site_summary",
    "screening.sites.tables": "screening.sites.site_schema",
    "screening.sites.trials": "screening.works.trials",
    "screening.sites.works": "screening.works.design_rows",
    "screening.soils": "screening.checks.soils",
    "screening.sources": "screening.job",
    "screening.stations": "screening.stationing.stations",
    "screening.styles": "screening.styling.result_styles",
    "screening.summary": "screening.run_summary",
    "screening.surveyed": "screening.stationing.survey_placement",
    "screening.tables": "screening.schema",
    "screening.templates": "screening.preparation.templates",
    "screening.water_side": "screening.stationing.water_side",
    "screening.zones": "screening.stationing.zones",
    "standalone.export_slope": "standalone.commands.export_slope",
    "standalone.layers": "standalone.file_adapters",
    "standalone.prioritise": "standalone.commands.prioritise",
    "standalone.run": "standalone.commands.run",
    "standalone.sample": "standalone.commands.sample",
    "standalone.settings": "standalone.commands.settings",
    "standalone.slope": "standalone.commands.slope",
    "standalone.slope_plot": "standalone.commands.slope_plot",
}

_PREFIX = f"{__package__}."


class _Finder:
    package = __package__

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if name.startswith(_PREFIX) and name[len(_PREFIX) :] in MOVED:
            return ModuleSpec(name, self)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        # The import system hands out whatever stands in sys.modules once this returns.
        name = module.__name__
        sys.modules[name] = import_module(_PREFIX + MOVED[name[len(_PREFIX) :]])


def install() -> None:
    """Add the finder, in place of one left by an earlier load: QGIS reloads plugins."""
    others = [f for f in sys.meta_path if getattr(f, "package", None) != _Finder.package]
    sys.meta_path[:] = [*others, _Finder()]
