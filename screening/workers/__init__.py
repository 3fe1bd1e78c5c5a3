"""Worker processes, which QGIS and the command line share."""
