"""QGIS styles and map classes, made without QGIS."""
