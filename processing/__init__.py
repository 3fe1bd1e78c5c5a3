"""QGIS Processing: the provider, its algorithms, layer adapters and print layouts."""
