"""``python -m htlib`` is the ``htlib`` command."""

import sys

from htcourse.cli import main

if __name__ == "__main__":
    sys.exit(main())
