"""Measure solarkit beside its peers, and print a table. Name parts to run only those."""

import argparse
import os
import platform
import sys
from importlib import import_module
from pathlib import Path

PARTS = ("sliders", "orientations", "startup", "memory", "weather", "classes")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parts = parser.parse_args().parts or PARTS
    if unknown := set(parts) - set(PARTS):
        parser.error(f"there is no part {unknown.pop()!r}; choose from {', '.join(PARTS)}")
    sys.path.append(str(Path(__file__).parents[1]))
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| work | ours | peer | ratio | bound |\n|---|--:|--:|--:|---|")
    for part in parts:
        print(*import_module(part).measure(), sep="\n", flush=True)


if __name__ == "__main__":
    main()
