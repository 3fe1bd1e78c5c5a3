"""Sections and longitudinal profiles as plain lines, areas and text, with no GUI library.

The report, the viewer and the command line's plot all show the same ``Drawing``::

    drawing = draw_scene(section_scene(section, checks, "flood"), width, height, measure)
    profile = draw_profile(rows, width, height, measure)

``svg.to_svg`` writes one out, and ``processing.painting`` paints one with Qt.
"""
