"""Slips of any convex shape, by Spencer's method.

Read ``search`` first, which has the entry points. ``starts`` and ``descent`` choose the surfaces,
``surfaces`` keeps them admissible, and ``loads`` and ``spencer`` find their factors.

Everything but ``search`` slides to the left. A batch of surfaces is a (2, vertices, surfaces)
array of x and y, from the exit to the entry.
"""
