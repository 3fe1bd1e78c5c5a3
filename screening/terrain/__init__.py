"""Terrain as it is delivered: lidar grids, GSI's GML, and folders or zips of tiles."""
