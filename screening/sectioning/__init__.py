"""From stations and terrain to Sections."""
