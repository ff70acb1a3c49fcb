"""Ties this process to its `Application` in the JVM, when it is one of several that share a live cluster's context."""

import contextlib
import logging
import os
import signal
import socket
import struct
import threading
from typing import Any

from py4j.clientserver import JavaClient
from py4j.protocol import get_command_part
from pyspark import SparkConf, SparkContext
from pyspark.sql import SparkSession

from sparring.contexts import lab, replace

VARIABLE = "SPARRING_APPLICATION"

_lifelines: list[socket.socket] = []


def join(name: str) -> None:
    """Opens an application that lasts as long as this process."""
    connection = socket.socket(socket.AF_UNIX)
    connection.connect("/var/lab/commands.sock")
    for words in ([os.getcwd(), "join", name], [], [str(os.getpid()), ""]):
        payload = os.fsencode("\0".join(words))
        connection.sendall(struct.pack(">cI", b"c", len(payload)) + payload)
    _, length = struct.unpack(">cI", connection.recv(5, socket.MSG_WAITALL))
    os.environ[VARIABLE] = connection.recv(length, socket.MSG_WAITALL).decode()
    _lifelines.append(connection)


def record(shell: str, source: str) -> None:
    """For the history that a check or an exam's review shows."""
    with contextlib.suppress(OSError), open("/var/lab/typed", "ab", buffering=0) as typed:
        typed.write(os.fsencode(f"{shell}\t{source.rstrip()}").replace(b"\0", b"") + b"\0")


def before_input() -> None:
    if SparkContext._active_spark_context:
        _current().beforeInput()


def cancel_jobs() -> None:
    if SparkContext._gateway:
        _current().cancelJobs()


def _current() -> Any:
    return lab().Application.current().get()


def install() -> None:
    connect, make_conf = JavaClient._create_new_connection, SparkConf.__init__
    make_context, make_session = SparkContext._do_init, SparkSession.__init__

    def connect_and_enter(client: JavaClient) -> Any:
        connection = connect(client)
        if VARIABLE in os.environ:
            arguments = (os.environ[VARIABLE], threading.current_thread() is threading.main_thread())
            parts = "".join(get_command_part(argument) for argument in arguments)
            connection.send_command(f"c\nz:sparring.Application\nenterFromPython\n{parts}e\n")
        return connection

    def conf_with_launch_settings(
        conf: SparkConf, loadDefaults: bool = True, _jvm: Any = None, _jconf: Any = None
    ) -> None:
        make_conf(conf, loadDefaults, _jvm, _jconf)
        if VARIABLE in os.environ and loadDefaults and _jconf is None and conf._jconf is not None:
            _current().withLaunchSettings(conf._jconf)

    def context_with_own_workers(context: SparkContext, *args: Any, **named: Any) -> None:
        on_interrupt = signal.getsignal(signal.SIGINT)
        make_context(context, *args, **named)
        if VARIABLE in os.environ:
            context.environment[VARIABLE] = os.environ[VARIABLE]
            # PySpark's handler calls the JVM on the very connection that is waiting for the job.
            if threading.current_thread() is threading.main_thread():
                signal.signal(signal.SIGINT, on_interrupt)

    def own_session(
        session: SparkSession, sparkContext: SparkContext, jsparkSession: Any = None, options: Any = None
    ) -> None:
        options = options or {}
        if VARIABLE in os.environ and jsparkSession is None:
            jsparkSession = _current().session()
            # Spark would warn that the options which its context was just built from come too late.
            options = {key: value for key, value in options.items() if sparkContext._conf.get(key) != value}
        make_session(session, sparkContext, jsparkSession, options)

    replace(JavaClient, "_create_new_connection", connect_and_enter)
    replace(SparkConf, "__init__", conf_with_launch_settings)
    replace(SparkContext, "_do_init", context_with_own_workers)
    replace(SparkSession, "__init__", own_session)
    # Py4J logs the whole stack of a Ctrl-C.
    logging.root.addFilter(lambda entry: "KeyboardInterrupt while sending" not in str(entry.msg))
