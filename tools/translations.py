"""Bring the Qt Linguist files up to date with the ``tr`` and ``mark`` literals of the source.

Translations are kept, obsolete entries are dropped and new ones are left unfinished. Finish them
in Qt Linguist or a text editor.

Usage: python tools/translations.py
"""

from __future__ import annotations

import ast
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "resources" / "i18n"
PACKAGES = ("screening", "processing", "plugin", "standalone")
HEAD = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'


def modules(root: Path = ROOT) -> Iterator[tuple[str, ast.Module]]:
    """Each source file's path and syntax tree, in an order that is the same on every system."""
    for package in PACKAGES:
        for name in sorted(p.relative_to(root).as_posix() for p in (root / package).rglob("*.py")):
            yield name, ast.parse((root / name).read_text(encoding="utf-8"))


def arguments(tree: ast.AST) -> list[ast.expr]:
    """What is passed to ``tr`` and ``mark``, in the order of the source."""
    found = [
        node.args[0]
        for node in ast.walk(tree)
        if isinstance(node, ast.Call)
        and isinstance(node.func, ast.Name)
        and node.func.id in ("tr", "mark")
    ]
    return sorted(found, key=lambda node: (node.lineno, node.col_offset))


def source_texts(root: Path = ROOT) -> dict[str, str]:
    """Every literal, with the first file that has it. One text has one translation everywhere."""
    texts: dict[str, str] = {}
    for name, tree in modules(root):
        for node in arguments(tree):
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                texts.setdefault(node.value, name)
    return texts


def update(path: Path, texts: Mapping[str, str]) -> list[str]:
    """Rewrite a file with a context for each source file, and return its unfinished texts."""
    old = ElementTree.parse(path).getroot()
    messages = {message.findtext("source"): message for message in old.iter("message")}
    new = ElementTree.Element("TS", old.attrib)
    contexts: dict[str, ElementTree.Element] = {}
    for text, name in texts.items():
        if name not in contexts:
            contexts[name] = ElementTree.SubElement(new, "context")
            ElementTree.SubElement(contexts[name], "name").text = name
        contexts[name].append(messages[text] if text in messages else _new_message(text))
    ElementTree.indent(new)
    path.write_bytes(f"{HEAD}{ElementTree.tostring(new, encoding='unicode')}\n".encode())
    return [
        message.findtext("source", "")
        for message in new.iterfind(".//translation[@type='unfinished']/..")
    ]


def _new_message(text: str) -> ElementTree.Element:
    message = ElementTree.Element("message")
    ElementTree.SubElement(message, "source").text = text
    ElementTree.SubElement(message, "translation", type="unfinished")
    return message


if __name__ == "__main__":
    literals = source_texts()
    for file in sorted(FOLDER.glob("*.ts")):
        unfinished = update(file, literals)
        print(f"{file.name}: {len(literals)} texts, {len(unfinished)} unfinished")
        for literal in unfinished:
            print(f"  {literals[literal]}: {literal}")
