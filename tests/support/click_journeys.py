"""What a user does with the mouse. Usage: click_journeys.py JOURNEY COLOURS

COLOURS are those of assessed stretches, such as #aa0000,#0000aa. It leaves screenshots, and what
it read in seen.json, in the working folder.
"""

import json
import sys
from pathlib import Path

import numpy as np
import pyatspi
from real_clicks import Desktop, screen_pixels, screenshot, text_of

COLOURS = [int(colour[1:], 16) for colour in sys.argv[2].split(",")]
seen = {}


def see_coloured_map(desktop):
    window = desktop.window
    canvas = desktop.find("", pyatspi.ROLE_LAYERED_PANE, window)

    def is_coloured():
        x, y, width, height = desktop.place(canvas)
        return np.isin(screen_pixels()[y : y + height, x : x + width], COLOURS).sum() > 200

    desktop.wait(is_coloured, "colours on the map")
    screenshot("map")
    seen["window"] = desktop.wait(lambda: text_of(window), "the window's text")


def sample():
    """The first steps of the README, and then each button of the toolbar."""
    with Desktop() as desktop:
        desktop.choose("Plugins", "Levee Screen", "Try the sample…")
        dialog = desktop.dialog("Screen levee")
        desktop.unfold(dialog)
        desktop.fill(dialog, "Station spacing", 200)
        seen["screen"] = desktop.run(dialog, "screen")
        see_coloured_map(desktop)

        desktop.press("Prioritise sites…")
        seen["prioritise"] = desktop.run(desktop.dialog("Prioritise sites"), "prioritise")

        desktop.press("View sections")
        viewer = desktop.find("Levee Screen viewer", pyatspi.ROLE_FRAME)
        desktop.press("Next fail.*", viewer)
        seen["viewer"] = desktop.text(viewer, "Fails")
        screenshot("viewer")

        desktop.press("Write report…")
        seen["report"] = desktop.run(desktop.dialog("Write report"), "report")
        seen["offer"] = desktop.text(desktop.window, "Open the report")


def own_levee():
    """Lines and a DEM are screened at a level, and the dialog is opened again for its Help."""
    with Desktop(*sorted(Path("levee").glob("*.tif")), *Path("levee").glob("*.shp")) as desktop:
        desktop.find("levee_alignment")
        desktop.press("Screen levee…")
        dialog = desktop.dialog("Screen levee")
        desktop.fill(dialog, "Design level", 95.1)
        desktop.select(dialog, "Water side", "Left")
        seen["screen"] = desktop.run(dialog, "screen")
        see_coloured_map(desktop)

        desktop.press("Screen levee…")
        dialog = desktop.dialog("Screen levee")
        desktop.find("Clear", inside=dialog)
        seen["again"] = desktop.text(dialog, "95.1")
        screenshot("again")
        desktop.press("Help", dialog)
        manual = desktop.find("Levee Screen manual", pyatspi.ROLE_DIALOG)
        seen["manual"] = desktop.text(manual, "Centrelines")


def read_message(desktop):
    """The whole of the message in QGIS's bar."""
    desktop.click(desktop.find("Show more"))
    viewer = desktop.find(".*", pyatspi.ROLE_DIALOG)
    text = desktop.text(viewer, ".")
    desktop.press("Close", viewer)
    desktop.gone(viewer)
    return text


def lacking():
    """QGIS starts with no scipy and with Processing off."""
    with Desktop() as desktop:
        seen["start"] = read_message(desktop)
        desktop.press("Try the sample…")
        seen["refusal"] = read_message(desktop)


def designer():
    """The model in the working folder is run from the model designer."""
    with Desktop() as desktop:
        desktop.choose("Processing", "(Graphical Modeler|Model Designer)…")
        window = desktop.find(".*Model Designer.*", pyatspi.ROLE_FRAME)
        desktop.press("Open Model…", window)
        chooser = desktop.dialog("Open Model")
        desktop.click(desktop.find("levee.model3", inside=chooser))
        desktop.press("Open", chooser)
        desktop.gone(chooser)
        desktop.press("Run Model…", window)
        dialog = desktop.dialog("Screen and report")
        desktop.press("Run", dialog)
        desktop.wait(Path("model.pdf").exists, "the report")
        desktop.click(desktop.find("Log", pyatspi.ROLE_PAGE_TAB, dialog))
        seen["log"] = desktop.text(dialog, "' finished", "Execution failed")


globals()[sys.argv[1]]()
Path("seen.json").write_text(json.dumps(seen, indent=1))
