"""Mechanics of one cross-section, in m, kN, kPa and degrees. No GIS and no files."""
