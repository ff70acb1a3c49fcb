"""Imports PySpark once, then forks into each driver and worker daemon, so that none of them pays for the imports.

No learner's code ever runs in this process, which is why every fork starts clean.
"""

import gc
import importlib
import marshal
import os
import signal
import socket
import sys
import traceback
import types
from typing import NoReturn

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
    for name in ("sparring.contexts", "sparring.notices", "sparring.habits", "sparring.notebook"):
        importlib.import_module(name).install()


def play(role: str, arguments: list[str]) -> int:
    if role == "driver":
        from sparring import driver

        return driver.run(arguments[0])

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
    load()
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
    with connection.makefile("rb") as request:
        role, arguments, folder, environment = marshal.loads(request.read())

    child = os.fork()
    if child != 0:
        for stream in streams:
            os.close(stream)
        exit_code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        try:
            connection.send(bytes([exit_code if exit_code >= 0 else 128 - exit_code]))
        finally:
            os._exit(0)

    connection.close()
    adopt(streams)
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    leave_after(lambda: play(role, arguments))


def adopt(streams: list[int]) -> None:
    for target, stream in enumerate(streams):
        os.dup2(stream, target)
        os.close(stream)
    sys.stdin = open(0, encoding="utf-8", closefd=False)
    sys.stdout = open(1, "w", buffering=1, encoding="utf-8", errors="backslashreplace", closefd=False)
    sys.stderr = open(2, "w", buffering=1, encoding="utf-8", errors="backslashreplace", closefd=False)


if __name__ == "__main__":
    serve()
