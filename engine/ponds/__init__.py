"""The pond manual's dimensions and design flood."""
