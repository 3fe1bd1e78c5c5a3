"""From lines and terrain to stations, checks, result files and sites. No QGIS."""
