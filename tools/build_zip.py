"""Build the zip that QGIS installs. Usage: python3 tools/build_zip.py [dist/levee_screen.zip]"""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FILES = ("__init__.py", "_moved.py", "metadata.txt", "LICENSE", "README.md", "README.ja.md")
PACKAGES = ("engine", "screening", "processing", "plugin")
#: The Help buttons open the manual from docs/.
DATA = ("resources", "docs")


def contents() -> list[Path]:
    code = [path for package in PACKAGES for path in (ROOT / package).rglob("*.py")]
    data = [path for name in DATA for path in (ROOT / name).rglob("[!.]*") if path.is_file()]
    return sorted([*(ROOT / name for name in FILES), *code, *data])


def build(target: Path) -> None:
    """The dates and permissions are fixed, so the same source gives the same zip."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w") as archive:
        for path in contents():
            entry = zipfile.ZipInfo(f"levee_screen/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    zip_path = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist" / "levee_screen.zip"
    build(zip_path)
    print(zip_path)
