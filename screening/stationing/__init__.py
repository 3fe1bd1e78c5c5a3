"""From vector layers to stations, each with its level and settings."""
