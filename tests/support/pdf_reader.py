"""Running the report, and reading its PDF back with Poppler."""

import re
import subprocess
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
from qgis import processing


def report(source, folder, feedback=None, **options):
    output = folder / "report.pdf"
    parameters = {"INPUT": str(source), "OUTPUT": str(output), **options}
    processing.run("leveescreen:report", parameters, feedback=feedback)
    return output


def _poppler(*arguments):
    done = subprocess.run([*map(str, arguments)], capture_output=True, check=True)
    assert not done.stderr
    return done.stdout


def page_texts(pdf):
    """Each page's words on one line."""
    text = _poppler("pdftotext", "-layout", pdf, "-").decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def page_words(pdf):
    """Each page's size, and its words with their boxes, all in mm."""
    for page in ElementTree.fromstring(_poppler("pdftotext", "-bbox", pdf, "-")).iterfind(
        ".//{*}page"
    ):
        size = np.array([page.get("width"), page.get("height")], dtype=float) * 25.4 / 72
        corners = ("xMin", "yMin", "xMax", "yMax")
        yield (
            size,
            [(w.text, np.array([w.get(c) for c in corners], float) * 25.4 / 72) for w in page],
        )


def check_tidy(pdf):
    """On every page: its number, something besides, and no word off the page or on another."""
    texts = page_texts(pdf)
    for number, (size, words) in enumerate(page_words(pdf), 1):
        assert texts[number - 1].replace(" ", "").endswith(f"{number}/{len(texts)}")
        assert any(25 < box[1] < size[1] - 16 for _, box in words), number
        for text, box in words:
            assert (box[:2] >= 12).all(), (number, text)
            assert (box[2:] <= size - (13.5, 7)).all(), (number, text)
        # A word's box includes the font's line spacing, of which the letters fill the middle.
        cores = [
            (t, x0, 0.7 * y0 + 0.3 * y1, x1, 0.2 * y0 + 0.8 * y1) for t, (x0, y0, x1, y1) in words
        ]
        for a, b in combinations(np.array(cores, dtype=object).tolist(), 2):
            apart = a[3] < b[1] + 0.1 or b[3] < a[1] + 0.1 or a[4] < b[2] or b[4] < a[2]
            assert apart, (number, a, b)


def page_pixels(pdf, number, dots_per_mm=4):
    """(rows, columns, 3) colours."""
    data = _poppler("pdftoppm", "-f", number, "-l", number, "-r", 25.4 * dots_per_mm, pdf)
    head = re.match(rb"P6\s(\d+) (\d+)\s255\s", data)
    return np.frombuffer(data[head.end() :], np.uint8).reshape(int(head[2]), int(head[1]), 3)


def page_with(pdf, heading):
    """The number of the first page that starts with a heading."""
    return next(n for n, text in enumerate(page_texts(pdf), 1) if text.startswith(heading))
