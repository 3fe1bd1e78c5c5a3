"""Imports run down the layers, and each layer uses only the packages that its users have."""

import ast
import configparser
import re
import sys
from collections import defaultdict
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import levee_screen

ROOT = Path(__file__).resolve().parent.parent
CORE = {"numpy", "scipy", "shapely"}
QGIS = CORE | {"qgis", "processing", "osgeo", "matplotlib"}
ALONE = CORE | {"rasterio", "geopandas", "pyogrio", "pyproj", "tqdm", "distributed", "matplotlib"}

#: Each layer's packages, and the other layers that it may import.
ALLOWED = {
    "plugin": (QGIS, {"processing", "screening", "engine"}),
    "processing": (QGIS, {"screening", "engine"}),
    "standalone": (ALONE, {"screening", "engine"}),
    "screening": (CORE, {"engine"}),
    "engine": (CORE, set()),
}


def imports(path):
    """The (packages, layers) that a file imports, at any depth of its code."""
    packages, layers, folder = set(), set(), path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text("utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            packages |= {alias.name.partition(".")[0] for alias in node.names}
        elif isinstance(node, ast.ImportFrom) and not node.level:
            packages.add(node.module.partition(".")[0])
        elif isinstance(node, ast.ImportFrom):
            base = folder[: len(folder) + 1 - node.level]
            for name in [node.module] if node.module else [alias.name for alias in node.names]:
                layers.add((*base, *name.split("."))[0])
    return packages, layers & ALLOWED.keys()


@pytest.mark.parametrize("layer", ALLOWED)
def test_imports(layer):
    packages, layers = ALLOWED[layer]
    files = sorted((ROOT / layer).rglob("*.py"))
    assert files
    for path in files:
        used_packages, used_layers = imports(path)
        assert used_packages - sys.stdlib_module_names <= packages, path
        assert used_layers <= layers | {layer}, path


def parts_imported(layer):
    """For each folder or loose module of a layer, the others that it imports."""
    graph = defaultdict(set)
    for path in (ROOT / layer).rglob("*.py"):
        *folder, _ = where = path.relative_to(ROOT).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                base = (*folder[: len(folder) + 1 - node.level], *(node.module or "").split("."))
                for alias in node.names:
                    target = [*filter(None, base), alias.name]
                    if target[0] == layer and target[1] != where[1]:
                        graph[where[1]].add(target[1])
    return graph


def screening_order():
    """The rank of each part of ``screening/``, as the architecture page lists them."""
    page = (ROOT / "docs" / "architecture.md").read_text("utf-8")
    lines = re.search(r"from lines above it:\n\n((?:    .*\n)+)", page)[1].splitlines()
    return {name: rank for rank, line in enumerate(lines) for name in re.findall(r"\w+", line)}


def test_imports_in_screening_run_one_way():
    rank = screening_order()
    parts = {path.stem for path in (ROOT / "screening").glob("[!_]*")}
    assert parts == rank.keys()
    graph = parts_imported("screening")
    wrong = [(a, b) for a in parts for b in graph[a] & parts if rank[b] >= rank[a]]
    assert wrong == []


@pytest.mark.parametrize("layer", ["engine", "processing", "standalone"])
def test_the_parts_of_a_layer_import_no_circle(layer):
    assert list(TopologicalSorter(parts_imported(layer)).static_order())


@pytest.mark.parametrize("layer", ALLOWED)
def test_no_folder_is_a_heap(layer):
    for marker in (ROOT / layer).rglob("__init__.py"):
        assert len(list(marker.parent.glob("[!_]*.py"))) <= 22, marker.parent


@pytest.mark.parametrize("layer", ALLOWED)
def test_no_module_needs_scipy_to_load(layer):
    for path in (ROOT / layer).rglob("*.py"):
        assert not re.search(r"^(from|import) scipy", path.read_text("utf-8"), re.MULTILINE), path


def test_the_engine_touches_no_files():
    for path in (ROOT / "engine").rglob("*.py"):
        assert not imports(path)[0] & {"os", "pathlib", "io", "json", "sqlite3"}, path


def test_the_wheel_lists_every_package_that_needs_no_qgis():
    text = (ROOT / "pyproject.toml").read_text("utf-8")
    for layer in ("engine", "screening", "standalone"):
        for marker in (ROOT / layer).rglob("__init__.py"):
            assert f'"levee_screen.{".".join(marker.parent.relative_to(ROOT).parts)}"' in text


def test_the_plugin_and_the_package_have_one_version():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    assert metadata["general"]["version"] == levee_screen.__version__


def test_links_in_the_manual_lead_somewhere():
    def anchors(page):
        titles = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}

    for page in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]:
        for name, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text("utf-8")):
            target = page.parent / name if name else page
            assert target.exists(), (page.name, name)
            assert not anchor or anchor in anchors(target), (page.name, name, anchor)
