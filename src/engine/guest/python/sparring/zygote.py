"""Imports PySpark once, then forks into each driver and worker daemon, so that none of them pays for the imports.

No learner's code ever runs in this process, which is why every fork starts clean.
"""

import contextlib
import gc
import importlib
import marshal
import os
import signal
import socket
import sys
import threading
import traceback
import types
from typing import BinaryIO, NoReturn

from lab_launcher import SOCKET

from sparring.leaving import leave_after

PRELOADED = (
    "pyspark.sql.functions",
    "pyspark.sql.classic.column",
    "pyspark.sql.classic.dataframe",
    "pyspark.sql.classic.window",
    "pyspark.daemon",
    "pyspark.worker",
    "encodings.idna",
    # PySpark imports this, and with it NumPy, pandas and pyarrow, on its first call to the JVM.
    "pyspark.testing.utils",
    "sparring.driver",
)


def load() -> None:
    for name in PRELOADED:
        importlib.import_module(name)
    for name in ("contexts", "notices", "habits", "notebook", "applications"):
        importlib.import_module(f"sparring.{name}").install()


def play(role: str, arguments: list[str]) -> int:
    if role == "driver":
        from sparring import driver

        return driver.run(arguments[0])

    if role == "shell":
        from sparring.prompts import pyspark_shell

        return pyspark_shell.run(launcher=int(arguments[0]))

    if role == "kernel":
        from sparring.notebook.kernel import Kernel

        return Kernel().serve()

    from pyspark import daemon

    sys.argv = ["pyspark.daemon", *arguments]
    sys.path.insert(0, os.getcwd())
    # Workers make millions of tuples and almost no cycles, and would look for cycles after every 700.
    gc.set_threshold(100_000)
    # With this setting a worker that cannot send its last rows raises the error, where it would print it.
    os.environ["PYTHON_DAEMON_KILL_WORKER_ON_FLUSH_FAILURE"] = "1"
    vars(daemon).update(traceback=types.SimpleNamespace(print_exc=print_unless_hung_up))
    daemon.manager()
    return 0


def print_unless_hung_up() -> None:
    """The JVM hangs up on a worker once it has enough rows, as for `take`. That is no error of the learner's."""
    if not isinstance(sys.exception(), ConnectionError | EOFError):
        traceback.print_exc()


def serve() -> NoReturn:
    listener = socket.socket(socket.AF_UNIX)
    listener.bind(SOCKET)
    listener.listen()
    # Readline looks at the terminal when it is imported, so that is left to the fork that has one.
    sys.modules["readline"] = None  # type: ignore[assignment]
    load()
    del sys.modules["readline"]
    os.register_at_fork(after_in_child=importlib.import_module("numpy.random").seed)
    # The collector would write to every object it visits, and so copy the pages that forks share.
    gc.freeze()
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    while True:
        connection, _ = listener.accept()
        if os.fork() == 0:
            listener.close()
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            attend(connection)
        connection.close()


def attend(connection: socket.socket) -> NoReturn:
    """Forks again and waits, so that the launcher gets an exit code however the program ends."""
    _, streams, _, _ = socket.recv_fds(connection, 1, 3)
    request = connection.makefile("rb")
    role, arguments, folder, environment = marshal.load(request)
    is_live = "SPARRING_APPLICATION" in environment

    child = os.fork()
    if child != 0:
        for stream in streams:
            os.close(stream)
        if is_live:
            with contextlib.suppress(OSError):
                os.setpgid(child, child)
            threading.Thread(target=pass_on_signals, args=(request, child)).start()
        exit_code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        try:
            connection.send(bytes([exit_code if exit_code >= 0 else 128 - exit_code]))
        finally:
            os._exit(0)

    request.close()
    connection.close()
    adopt(streams)
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    leave_after(lambda: play(role, arguments))


def pass_on_signals(request: BinaryIO, group: int) -> None:
    """In a live cluster nothing sweeps up afterwards, so a fork also goes when its launcher is killed."""
    with contextlib.suppress(OSError):
        while number := request.read(1):
            os.killpg(group, number[0])
        os.killpg(group, signal.SIGKILL)


def adopt(streams: list[int]) -> None:
    for target, stream in enumerate(streams):
        os.dup2(stream, target)
        os.close(stream)
    sys.stdin = open(0, encoding="utf-8", closefd=False)
    sys.stdout = open(1, "w", buffering=1, encoding="utf-8", errors="backslashreplace", closefd=False)
    sys.stderr = open(2, "w", buffering=1, encoding="utf-8", errors="backslashreplace", closefd=False)


if __name__ == "__main__":
    serve()
