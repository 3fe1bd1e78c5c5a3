"""Rules that put a station's settings into the engine, one module a subject."""
