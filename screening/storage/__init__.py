"""From Assessments to the GeoPackage, and the file to resume from."""
