"""A shell has a session before its first line. Here it is built on first need, even before `spark` is named."""

import sys
from collections.abc import Callable
from functools import wraps
from typing import Any

from pyspark import RDD, SparkContext
from pyspark.sql import SparkSession, utils
from pyspark.sql.functions import builtin

from sparring import errors
from sparring.contexts import replace, session


def _with_session(function: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(function)
    def call(*args: Any, **named: Any) -> Any:
        # A worker has no program file, and must not get a session.
        if errors.program_file and SparkContext._active_spark_context is None:
            session()
        return function(*args, **named)

    return call


def install() -> None:
    # Columns and windows come through these two. Modules have imported them, some under other names.
    for original in (utils.get_active_spark_context, builtin._invoke_function):
        wrapped = _with_session(original)
        for module in [vars(module) for name, module in sys.modules.items() if name.startswith("pyspark.sql")]:
            module.update({name: wrapped for name, value in module.items() if value is original})

    replace(SparkSession, "getActiveSession", classmethod(_with_session(SparkSession.getActiveSession.__func__)))
    replace(RDD, "toDF", lambda rdd, schema=None, sampleRatio=None: session().createDataFrame(rdd, schema, sampleRatio))
