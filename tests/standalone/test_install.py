"""A folder, a wheel and a git URL each install a working command into a clean environment.

The three take turns in one environment, so that the dependencies are installed only once.
"""

import shutil
import subprocess
import sys
import venv
from pathlib import Path

import pytest
from job_files import EPSG, write_job

from levee_screen import __version__

ROOT = Path(__file__).resolve().parents[2]


def run(folder, *command):
    done = subprocess.run(
        [str(part) for part in command], cwd=folder, capture_output=True, text=True
    )
    if done.returncode and "NewConnectionError" in done.stderr:
        pytest.skip("pip cannot reach its package index")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(autouse=True)
def bytecode(monkeypatch):
    """Pip compiles nothing here. Let the first run compile just what it uses, for the others."""
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("install")
    unwanted = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "dist")
    shutil.copytree(ROOT, folder / "checkout", ignore=unwanted)
    venv.create(folder / "venv", symlinks=True)
    return folder


def from_folder(folder):
    return folder / "checkout"


def from_wheel(folder):
    run(folder, sys.executable, "-m", "pip", "wheel", "--no-deps", "-w", "dist", "./checkout")
    (wheel,) = (folder / "dist").glob("*.whl")
    return wheel


def from_git(folder):
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for command in (["init"], ["add", ":!build", ":!*.egg-info"], ["commit", "-m", "Copy"]):
        run(folder / "checkout", *git, *command)
    return "git+" + (folder / "checkout").as_uri()


@pytest.mark.parametrize("source", [from_folder, from_wheel, from_git])
def test_an_installed_command_screens_a_levee(folder, source, tmp_path):
    pip = [sys.executable, "-m", "pip", "--python", folder / "venv" / "bin" / "python"]
    command = folder / "venv" / "bin" / "levee-screen"
    if command.exists():
        run(folder, *pip, "uninstall", "--yes", "levee-screen")
    run(folder, *pip, "install", "--no-compile", source(folder))

    assert run(tmp_path, command, "--version").strip() == f"levee-screen {__version__}"
    lines, dem = write_job(tmp_path)
    flags = ["--lines", lines, "--dem", dem, "--crs", f"EPSG:{EPSG}", "--spacing", 400]
    flags += ["--water-side", "left", "--workers", 2]
    output = run(tmp_path, command, "run", *flags, "--level", 13, "--out", "result.gpkg")
    assert "Holds on assumed ground: 200 m" in output
    (package,) = (folder / "venv").glob("lib/*/site-packages/levee_screen")
    shipped = [path.relative_to(ROOT) for path in ROOT.glob("resources/**/*.*")]
    assert [path for path in shipped if not (package / path).exists()] == []
