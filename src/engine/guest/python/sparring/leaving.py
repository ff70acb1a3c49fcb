"""Ends a fork as Python ends a program, but without taking apart the zygote's thousand modules."""

import atexit
import contextlib
import gc
import io
import os
import sys
import threading
from collections.abc import Callable
from typing import NoReturn


def leave_after(work: Callable[[], int]) -> NoReturn:
    own_main = sys.modules["__main__"]
    exit_code = exit_code_of(work)

    threading._shutdown()  # type: ignore[attr-defined]
    atexit._run_exitfuncs()
    # Learners often leave a file open, and its last lines are written only when it is flushed or let go.
    flush_files()
    for name, module in list(sys.modules.items()):
        is_learners = name == "__main__" or str(getattr(module, "__dict__", {}).get("__file__")).startswith("/home/")
        if is_learners and module is not own_main:
            vars(module).clear()
    gc.collect()
    flush_files()
    os._exit(exit_code & 0xFF)


def exit_code_of(work: Callable[[], int]) -> int:
    try:
        return work()
    except SystemExit as request:
        if request.code is None or isinstance(request.code, int):
            return request.code or 0
        print(request.code, file=sys.stderr)
        return 1


def flush_files() -> None:
    """The collector lists only what was made since the fork, because the rest is frozen."""
    for file in gc.get_objects():
        if type(file) in (io.TextIOWrapper, io.BufferedWriter, io.BufferedRandom):
            with contextlib.suppress(OSError, ValueError):
                file.flush()
