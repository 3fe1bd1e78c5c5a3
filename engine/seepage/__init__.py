"""Water in and under the levee."""
