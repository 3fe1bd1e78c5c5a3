"""A station as a seepage problem, and its solution."""
