"""Fill, geotextile and treated soil added to a levee."""
