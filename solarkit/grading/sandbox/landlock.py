"""Which files a process may touch, by Linux's Landlock. It needs no privileges."""

from __future__ import annotations

import ctypes
import os
import site
import struct
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

CREATE_RULESET, ADD_RULE, RESTRICT_SELF = 444, 445, 446  # the same on every architecture
WRITE_FILE, READ_FILE, READ_DIR, TRUNCATE = 1 << 1, 1 << 2, 1 << 3, 1 << 14
SYSTEM = (
    "/usr", "/lib", "/lib64", "/nix/store", "/etc/ld.so.cache", "/etc/localtime", "/etc/fonts",
    "/dev/urandom", "/sys/devices/system/cpu",
)  # fmt: skip


def libc(function: str, *arguments: int | bytes | None) -> int:
    """Call the C library. A failure is an `OSError`."""
    words = (ctypes.c_long(word) if isinstance(word, int) else word for word in arguments)
    result = getattr(ctypes.CDLL(None, use_errno=True), function)(*words)
    if result < 0:
        raise OSError(ctypes.get_errno(), f"{function}: {os.strerror(ctypes.get_errno())}")
    return result


def forgo_privileges() -> None:
    libc("prctl", 38, 1, 0, 0, 0)  # PR_SET_NO_NEW_PRIVS


def version() -> int:
    """The kernel's version of Landlock, or 0 if it has none."""
    try:
        return libc("syscall", CREATE_RULESET, None, 0, 1) if sys.platform == "linux" else 0
    except OSError:
        return 0


def readable(secrets: Iterable[Path]) -> list[str]:
    """Python, its libraries and the kit, without any of the `secrets` that lie among them.

    The folder above the kit is on `sys.path`, but is left out: in a clone it holds solutions/.
    """
    libraries = [path for path in sys.path if Path(path).name in ("site-packages", "dist-packages")]
    pythons = (sys.prefix, sys.base_prefix, sys.exec_prefix, site.getusersitepackages())
    roots = {Path(root).resolve() for root in (*SYSTEM, *pythons, *libraries)}
    roots.add(Path(__file__).resolve().parents[2])
    hidden = [secret.resolve() for secret in secrets]
    return [str(path) for root in sorted(roots) for path in _without(root, hidden)]


def _without(path: Path, hidden: list[Path]) -> Iterator[Path]:
    if path in hidden or path.is_symlink() or not path.exists():
        return
    if any(secret.is_relative_to(path) for secret in hidden):
        for child in path.iterdir():
            yield from _without(child, hidden)
    else:
        yield path


def restrict(read: Iterable[str], scratch: str) -> None:
    """From now on this process reads only below `read`, and writes only below `scratch`."""
    abi = version()
    every = (1 << {1: 13, 2: 14, 3: 15, 4: 15}.get(abi, 16)) - 1
    tcp, signals_and_sockets = 3 * (abi >= 4), 3 * (abi >= 6)
    handled = struct.pack("QQQ", every, tcp, signals_and_sockets)
    ruleset = libc("syscall", CREATE_RULESET, handled, len(handled), 0)
    rules = [(path, READ_FILE | READ_DIR * Path(path).is_dir()) for path in read]
    rules += [(os.devnull, (READ_FILE | WRITE_FILE | TRUNCATE) & every), (scratch, every)]
    for path, rights in rules:
        place = os.open(path, os.O_PATH)
        libc("syscall", ADD_RULE, ruleset, 1, struct.pack("=Qi", rights, place), 0)
        os.close(place)
    forgo_privileges()
    libc("syscall", RESTRICT_SELF, ruleset, 0)
    os.close(ruleset)
