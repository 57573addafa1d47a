"""`python -m solarkit` is the `solarkit` command."""

import sys

from solarkit.cli import main

if __name__ == "__main__":
    sys.exit(main())
