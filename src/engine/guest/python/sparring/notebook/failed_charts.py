"""A chart has no effect on the files written, so in a run one that cannot be drawn is only a notice.

Courses were written for older versions of seaborn and matplotlib, whose calls often fail today.
"""

import contextlib
import dis
import linecache
import re
import traceback
from collections.abc import Iterator
from types import CodeType, ModuleType
from typing import Any

from py4j.protocol import Py4JError
from pyspark.errors import PySparkException

from sparring import errors
from sparring.contexts import lab
from sparring.notebook import outputs
from sparring.notebook.imports import CHART_PACKAGES

CHART_MODULE = re.compile(rf"({'|'.join(CHART_PACKAGES)}|pandas\.plotting)\b")


def execute(statement: CodeType, names: dict[str, Any]) -> None:
    """Runs a top-level statement. What a failed chart was to be assigned to accepts any call afterwards."""
    with _forgiven():
        exec(statement, names)
        return
    for instruction in dis.get_instructions(statement):
        if instruction.opname == "STORE_NAME":
            names.setdefault(instruction.argval, Nothing())


def show_figures() -> None:
    with _forgiven():
        outputs.show_figures()


@contextlib.contextmanager
def _forgiven() -> Iterator[None]:
    try:
        yield
    except Exception as failure:
        if not _is_about_charts(failure):
            raise
        error = errors.describe(failure)
        lab().Notices.add(error["file"], error["line"] or 0, f"A chart was not drawn. {error['message']}")


def _is_about_charts(failure: Exception) -> bool:
    if isinstance(failure, Py4JError | PySparkException | MemoryError):
        return False
    frames = list(traceback.walk_tb(failure.__traceback__))
    modules = [frame.f_globals.get("__name__") for frame, _ in frames]
    if isinstance(failure, ImportError):
        modules.append(failure.name)
    # A call with the wrong arguments, or of a function that is gone, fails before it reaches the library.
    if isinstance(failure, TypeError | AttributeError):
        frame, line = frames[-1]
        visible = {**frame.f_globals, **frame.f_locals}
        for name in re.findall(r"\w+", linecache.getline(frame.f_code.co_filename, line)):
            value = visible.get(name)
            modules.append(value.__name__ if isinstance(value, ModuleType) else type(value).__module__)
    return any(CHART_MODULE.match(module or "") for module in modules)


class Nothing:
    def __getattr__(self, name: str) -> "Nothing":
        if name.startswith("__"):
            raise AttributeError(name)
        return self

    def __call__(self, *args: object, **named: object) -> "Nothing":
        return self

    def __getitem__(self, key: object) -> "Nothing":
        return self

    def __iter__(self) -> Iterator["Nothing"]:
        return iter(())

    def __repr__(self) -> str:
        return ""
