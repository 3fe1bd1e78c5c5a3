"""``python -m levee_screen``, the same as ``levee-screen``."""

import sys

from .standalone.cli import main

if __name__ == "__main__":
    sys.exit(main())
