"""QGIS desktop: the plugin class, its menu and the section viewer."""
