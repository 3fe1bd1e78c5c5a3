"""Slip of a slope: the search, the slices and the factors.

Read ``search`` first, which has the entry points. ``descent``, ``grid``, ``search_space`` and
``admissible_arcs`` choose the circles. ``batch``, ``stack``, ``slices`` and ``factors`` find their
forces. The speed comes from putting many slopes into each numpy call.
"""
