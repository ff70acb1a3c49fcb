"""The ready-made `spark`, `sc` and `sqlContext`, and how a Python context meets the lab's JVM."""

import builtins
from collections.abc import Callable
from typing import Any

from pyspark import SparkContext, accumulators
from pyspark.errors.exceptions.base import PySparkException
from pyspark.sql import SparkSession, SQLContext


def session() -> SparkSession:
    current = SparkSession._instantiatedSession
    return current if current and current._sc._jsc else SparkSession.builder.getOrCreate()


READY_MADE: dict[str, Callable[[], object]] = {
    "spark": session,
    # Only a session gives RDDs their toDF, and a shell always has one.
    "sc": lambda: session().sparkContext,
    "sqlContext": lambda: SQLContext._get_or_create(session().sparkContext),
    "sqlCtx": lambda: SQLContext._get_or_create(session().sparkContext),
    "sql": lambda: session().sql,
    "SparkContext": lambda: SparkContext,
    "SparkSession": lambda: SparkSession,
    "SQLContext": lambda: SQLContext,
}


class ShellBuiltins(dict[str, Any]):
    """Builds a ready-made name when it is first used, so that a script's own builder still decides the settings."""

    def __init__(self) -> None:
        super().__init__(vars(builtins))

    def __missing__(self, name: str) -> object:
        return READY_MADE[name]() if name in READY_MADE else vars(builtins)[name]


def lab() -> Any:
    """The JVM's `sparring` package."""
    SparkContext._ensure_initialized()
    return SparkContext._jvm.sparring


def install() -> None:
    ensure_initialized = SparkContext._ensure_initialized

    def replace_running(instance: SparkContext | None = None, gateway: Any = None, conf: Any = None) -> None:
        running = SparkContext._active_spark_context
        if instance and running and running is not instance:
            running.stop()
        ensure_initialized(instance, gateway, conf)

    def stop_without_waiting(server: accumulators.AccumulatorTCPServer) -> None:
        """PySpark would wait up to a second for a daemon thread to notice."""
        server.server_shutdown = True

    replace(SparkContext, "_ensure_initialized", staticmethod(replace_running))
    replace(SparkContext, "_initialize_context", lambda _, conf: lab().Contexts.forPython(conf))
    replace(accumulators.AccumulatorTCPServer, "shutdown", stop_without_waiting)
    # It logs each failed query as JSON with the JVM's whole stack, even when the learner catches the error.
    replace(PySparkException, "_log_exception", lambda _: None)


def replace(owner: object, name: str, value: object) -> None:
    """Fails if a new PySpark no longer has the name, where plain assignment would do nothing."""
    getattr(owner, name)
    setattr(owner, name, value)
