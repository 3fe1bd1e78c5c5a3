"""The built zip in a scratch profile, and programs of QGIS started on it."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

SUPPORT = Path(__file__).resolve().parent
QUIET = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[fonts]
downloadMissingFonts=false
[app]
projections\promptWhenMultipleTransformsExist=false
"""


def build_zip(path):
    subprocess.run([sys.executable, SUPPORT.parents[1] / "tools/build_zip.py", path], check=True)
    return path


def offline():
    """A prefix that takes a command off the network, where the machine permits that."""
    prefix = ["unshare", "-n"]
    permitted = shutil.which("unshare") and not subprocess.run([*prefix, "true"]).returncode
    return prefix if permitted else []


def clean_environment(folder, **more):
    """Without the test environment, from which the checkout could be imported."""
    kept = {"PATH": os.defpath, "LANG": "C.UTF-8", "OPENBLAS_NUM_THREADS": "1"}
    for name in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE", "LEVEE_PATIENCE"):
        if name in os.environ:
            kept[name] = os.environ[name]
    return {**kept, "HOME": str(folder), "TMPDIR": str(folder), **more}


def write_profile(folder, text=""):
    path = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    path.parent.mkdir(parents=True)
    path.write_text(QUIET + text)


def install(folder, plugin_zip, settings=""):
    """Unpack and enable the plugin, as QGIS's installer does. Returns its parent folder."""
    plugins = folder / "profiles" / "default" / "python" / "plugins"
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(plugins)
    write_profile(folder, f"[PythonPlugins]\nlevee_screen=true\n{settings}")
    return plugins


def without(folder, module):
    """Variables under which importing a module fails."""
    (folder / "sitecustomize.py").write_text(f"import sys\nsys.modules['{module}'] = None\n")
    return {"PYTHONPATH": str(folder)}


def on_display(folder, *command, **variables):
    """Run a command on an X display of its own, whose screen is kept in a file in the folder."""
    server = f"-noreset -screen 0 1600x1000x24 -fbdir {folder}"
    # Two test runs that start together would both take the first free display.
    display = ["xvfb-run", "-n", str(100 + os.getpid() % 5000), "-a", "-s", server]
    # The time limit is inside xvfb-run, so that a hung QGIS still takes its X server with it.
    subprocess.run(
        [*offline(), *display, "timeout", "1500", *command],
        cwd=folder,
        env=clean_environment(folder, XDG_RUNTIME_DIR=str(folder), **variables),
        check=True,
    )


def with_clicks(folder, journey, colours, **variables):
    """Play one of ``click_journeys``, and return what it saw."""
    script = ["/usr/bin/python3", "-B", SUPPORT / "click_journeys.py", journey, ",".join(colours)]
    on_display(folder, "dbus-run-session", *script, **variables)
    return json.loads((folder / "seen.json").read_text())
