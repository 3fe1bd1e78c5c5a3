"""What the tests of drawings look at."""

from itertools import combinations

import numpy as np

from levee_screen.screening.drawing.canvas import Path, overlap

SIZES = [(269, 100), (120, 70), (60, 150), (300, 30), (31, 23), (10, 5)]


def words(drawing):
    return " ".join(text.text for text in drawing.texts)


def paths(drawing):
    return [item for item in drawing.items if isinstance(item, Path)]


def check_tidy(drawing):
    """Everything is on the drawing, and no text covers another."""
    boxes = [drawing.box_of(text) for text in drawing.texts]
    points = [np.zeros((1, 2)), np.reshape(boxes, (-1, 2)), *(p.points for p in paths(drawing))]
    assert np.vstack(points).min() >= -1e-6
    assert (np.vstack(points).max(axis=0) <= (drawing.width + 1e-6, drawing.height + 1e-6)).all()
    assert not [pair for pair in combinations(boxes, 2) if overlap(*pair)]
