"""The same job without QGIS: command line, file adapters and workers."""
