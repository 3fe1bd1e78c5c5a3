"""A desktop QGIS that is worked from outside, as a person works it.

No code of ours but the plugin runs inside it, so nothing keeps alive what the plugin lets go.
Widgets are found by their words, through the accessibility bus that screen readers use, and
xdotool moves the mouse and types. ``installed.with_clicks`` provides the display and the bus.
"""

import os
import re
import struct
import subprocess
import time
from pathlib import Path

import numpy as np
import pyatspi
from gi.repository import GLib
from qgis.PyQt.QtGui import QImage

#: The longest wait for anything, in seconds. Only a failure uses it up.
PATIENCE = float(os.environ.get("LEVEE_PATIENCE", 400))

BUTTON = pyatspi.ROLE_PUSH_BUTTON
#: Their many children are slow to list, and hold nothing that is looked for.
CLOSED = (pyatspi.ROLE_TABLE, pyatspi.ROLE_LIST, pyatspi.ROLE_COMBO_BOX)


def xdotool(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True, timeout=PATIENCE)


def showing(widget):
    """All that is visible inside a widget."""
    for child in widget:
        if child is not None and child.getState().contains(pyatspi.STATE_SHOWING):
            yield child
            if child.getRole() not in CLOSED:
                yield from showing(child)


def box_of(widget):
    return tuple(widget.queryComponent().getExtents(pyatspi.DESKTOP_COORDS))


def text_of(widget):
    """The words of all the labels and text boxes inside a widget."""
    return "\n".join(
        each.queryText().getText(0, -1) if "Text" in each.get_interfaces() else each.name
        for each in showing(widget)
    )


def screen_pixels():
    """Rows of 0xRRGGBB, from the file in which Xvfb keeps its screen."""
    dump = Path("Xvfb_screen0").read_bytes()
    width, height = struct.unpack_from(">2I", dump, 16)
    return np.frombuffer(dump[-4 * width * height :], "<u4").reshape(height, width) & 0xFFFFFF


def screenshot(name):
    pixels = screen_pixels() | np.uint32(0xFF000000)
    content = pixels.tobytes()
    QImage(content, *pixels.shape[::-1], QImage.Format.Format_RGB32).save(f"{name}.png")


class Desktop:
    """QGIS, with the working folder as its home and these files open."""

    def __init__(self, *files):
        self.manager = subprocess.Popen(["openbox"])
        pyatspi.Registry.getDesktop(
            0
        ).get_child_count()  # This starts the bus before QGIS seeks it.
        self.qgis = subprocess.Popen(
            ["qgis", "--nologo", "--noversioncheck", "--profiles-path", Path.cwd(), *files],
            env={**os.environ, "QT_LINUX_ACCESSIBILITY_ALWAYS_ON": "1"},
        )

    def __enter__(self):
        """Once the plugin has loaded, and the main window fills the screen."""
        try:
            self.find("Levee Screen", pyatspi.ROLE_TOOL_BAR)
            self.window = self.find(".*QGIS.*", pyatspi.ROLE_FRAME)
            self.wait(lambda: self.resized(self.window, 0, 1600), "the main window to grow")
        except BaseException:
            self.__exit__()
            raise
        return self

    def resized(self, window, left, width):
        """Ask for a window to be as tall as the screen. Returns whether it is yet."""
        title = re.sub(r"[^A-Za-z ]+", ".*", window.name)
        search = ["xdotool", "search", "--onlyvisible", "--name", f"^{title}$"]
        for number in subprocess.run(search, capture_output=True, text=True).stdout.split():
            xdotool("windowmove", number, left, 25, "windowsize", number, width, 960)
            xdotool("windowactivate", number)
        return box_of(window)[2:] == (width, 960)

    def __exit__(self, *error):
        screenshot("end")
        # Killed, because a QGIS that quits deletes its temporary results.
        for process in (self.qgis, self.manager):
            process.kill()
            process.wait()

    def wait(self, condition, what):
        """The first true value of ``condition``."""
        deadline, trouble = time.monotonic() + PATIENCE, None
        while time.monotonic() < deadline:
            assert self.qgis.poll() is None, f"QGIS ended while we waited for {what}"
            # A busy QGIS does not answer, and a widget may go while it is being read.
            try:
                if found := condition():
                    return found
            except (GLib.Error, LookupError, NotImplementedError) as error:
                trouble = error
            time.sleep(0.3)
        raise AssertionError(f"Waited in vain for {what}") from trouble

    def named(self, words, role=None, inside=None):
        """The visible widgets whose names match a pattern."""
        for parent in [inside] if inside else filter(None, pyatspi.Registry.getDesktop(0)):
            for each in showing(parent):
                if re.fullmatch(words, each.name) and role in (None, each.getRole()):
                    yield each

    def find(self, words, role=None, inside=None):
        return self.wait(lambda: next(self.named(words, role, inside), None), f"“{words}”")

    def text(self, widget, *awaited):
        """Its text, once that holds one of the awaited phrases."""

        def read():
            text = text_of(widget)
            return any(words in text for words in awaited) and text

        return self.wait(read, " or ".join(awaited))

    def place(self, widget):
        """Its box on the screen, once it is enabled and has stopped moving."""
        seen = [None]

        def at_rest():
            enabled = widget.getState().contains(pyatspi.STATE_ENABLED)
            seen.append(enabled and box_of(widget))
            return seen[-3:] == seen[-1:] * 3 and seen[-1]

        return self.wait(at_rest, "a widget to come to rest")

    def click(self, widget):
        x, y, width, height = self.place(widget)
        xdotool("mousemove", x + width // 2, y + height // 2, "click", 1)

    def press(self, words, inside=None):
        self.click(self.find(words, BUTTON, inside))

    def choose(self, *items):
        """Follow a path through the menus."""
        for words in items:
            self.click(self.find(words, pyatspi.ROLE_MENU_ITEM))

    def dialog(self, title):
        """Wait for a dialog, and make it as tall as the screen so that its inputs show."""
        dialog = self.find(f".*{title}", pyatspi.ROLE_DIALOG)
        self.wait(lambda: self.resized(dialog, 300, 1000), "the dialog to grow")
        return dialog

    def unfold(self, dialog):
        """Open the advanced parameters, by the arrow at the top left of their group."""
        left, top, _, _ = self.place(self.find("Advanced Parameters", inside=dialog))
        xdotool("mousemove", left + 12, top + 10, "click", 1)

    def input(self, dialog, label):
        """The box under a label."""
        _, top, _, _ = self.place(self.find(f"{label}.*", pyatspi.ROLE_LABEL, dialog))
        roles = (pyatspi.ROLE_SPIN_BUTTON, pyatspi.ROLE_COMBO_BOX, pyatspi.ROLE_TEXT)

        def below():
            return [x for x in showing(dialog) if x.getRole() in roles and box_of(x)[1] > top]

        return self.wait(lambda: min(below(), key=lambda x: box_of(x)[1], default=None), label)

    def fill(self, dialog, label, text):
        box = self.input(dialog, label)
        self.click(box)
        self.wait(lambda: box.getState().contains(pyatspi.STATE_FOCUSED), "the keyboard")
        xdotool("key", "ctrl+a", "type", f"{text}\t")

    def select(self, dialog, label, choice):
        box = self.input(dialog, label)
        self.click(box)
        self.click(self.find(choice, inside=self.find(".*", pyatspi.ROLE_LIST, box)))
        self.wait(lambda: box.name == choice, f"“{choice}” to be chosen")

    def run(self, dialog, name):
        """Press Run, wait for the end and close the dialog. Returns its log."""
        self.place(dialog)
        screenshot(f"{name}_dialog")
        self.press("Run", dialog)
        log = self.text(dialog, "' finished", "Execution failed")
        screenshot(f"{name}_log")
        assert "Execution failed" not in log, log
        self.press("Close", dialog)
        self.gone(dialog)
        return log

    def gone(self, dialog):
        self.wait(lambda: dialog not in list(self.named(".*", pyatspi.ROLE_DIALOG)), "it to close")
