"""Vector layers and rasters in true metres."""
