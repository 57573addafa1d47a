"""Running a notebook's cells without a kernel."""

from __future__ import annotations

import builtins
import re
import sys
from types import CodeType, ModuleType
from typing import Any, NoReturn

RUN_THEIR_CODE = ("time", "timeit", "capture", "prun")


class Shell:
    """What IPython turns `%magics` and `!commands` into. Those that wrap code run it once."""

    def __init__(self) -> None:
        main = sys.modules["__main__"] = ModuleType("__main__")  # dataclasses look there
        self.variables = vars(main)
        self.variables.update(get_ipython=lambda: self, display=_nothing)
        builtins.input = _no_keyboard

    def run(self, text: str) -> None:
        exec(_compile(text), self.variables)

    def run_line_magic(self, name: str, line: str) -> Any:
        if name not in RUN_THEIR_CODE:
            return None
        line = re.sub(r"^(\s*-[nr] ?\d+|\s*-[oq]\b)*\s*", "", line)
        try:
            code = compile(line, "<cell>", "eval")
        except SyntaxError:
            code = _compile(line)
        return eval(code, self.variables)

    def run_cell_magic(self, name: str, line: str, text: str) -> None:
        if name in RUN_THEIR_CODE:
            self.run(text)

    def __getattr__(self, name: str) -> Any:
        return _nothing


def _compile(text: str) -> CodeType:
    try:
        return compile(text, "<cell>", "exec", dont_inherit=True)
    except SyntaxError:
        from IPython.core.inputtransformer2 import TransformerManager

        text = TransformerManager().transform_cell(text)
    return compile(text, "<cell>", "exec", dont_inherit=True)


def _nothing(*_: object, **__: object) -> None:
    pass


def _no_keyboard(prompt: object = "", /) -> NoReturn:
    raise EOFError("nobody is there to answer input() when a notebook is graded")
