"""The errors that a user's mistake raises, and the phrases in their messages."""

from __future__ import annotations

import inspect
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """A mistake that the user can mend. It is a `ValueError` that names the cause and the fix.

    Examples
    --------
    >>> import solarkit as sk
    >>> try:
    ...     sk.declination(400)
    ... except sk.InputError as error:
    ...     print(error)
    day is 400, but must be between 1 and 366 (1 is 1 January).
    """

    def _render_traceback_(self) -> list[str]:
        """IPython's hook: a notebook shows the message alone, without our call stack."""
        return [str(self)]


class CallError(InputError, TypeError):
    """A missing, misspelt or surplus argument."""


class UnknownName(InputError, AttributeError):
    """A misspelt name after a dot."""


@contextmanager
def trying_to(task: str, advice: str = "Check its name.") -> Iterator[None]:
    """Meanwhile an `OSError` becomes a message: "Cannot {task}: {why}. {advice}"."""
    try:
        yield
    except OSError as error:
        which = f" ({error.filename2})" if error.filename2 else ""  # it could not be replaced
        raise InputError(f"Cannot {task}{which}: {error.strerror}. {advice}") from None


def warn(message: str) -> None:
    """Warn that a result is in doubt, at the user's own line."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith("solarkit."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def one_of(name: str, value: object, options: Iterable[str]) -> str:
    """The option that `value` spells, whatever its letter case.

    >>> one_of("model", "Flat", ["flat", "curved"])
    'flat'
    """
    options = list(options)
    for option in options:
        if option.casefold() == str(value).strip().casefold():
            return option
    raise InputError(f"{name} is {value!r}, but must be {listed(options)}.{guess(value, options)}")


def listed(options: Iterable[str]) -> str:
    """Options as a phrase.

    >>> listed("abc")
    "'a', 'b' or 'c'"
    """
    *first, last = map(repr, options)
    return f"{', '.join(first)} or {last}" if first else last


def guess(value: object, options: Iterable[str]) -> str:
    """A sentence that offers the nearest option, or nothing if none is near."""
    from difflib import get_close_matches

    near = get_close_matches(str(value), list(options), n=1)
    return f" Did you mean {near[0]!r}?" if near else ""
