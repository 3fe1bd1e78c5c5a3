"""Readers of users' files: tables, settings, surveys, accelerograms and slope cases."""
