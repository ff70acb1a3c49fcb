"""PySpark as it was written for Spark 1.6. Each idiom still runs, and the report gives today's spelling."""

from collections.abc import Callable
from functools import partial
from typing import Any

from pyspark.sql import SQLContext
from pyspark.sql.classic.dataframe import DataFrame

from sparring.notices import notice

Idioms = dict[str, tuple[str, Callable[..., Any]]]


def _load(context: Any, path: Any = None, source: Any = None, schema: Any = None, **options: Any) -> Any:
    return context.read.load(path, source, schema, **options)


def _save(df: Any, path: Any = None, source: Any = None, mode: Any = None, **options: Any) -> None:
    df.write.save(path, source, mode, **options)


def _save_as_table(df: Any, tableName: str, source: Any = None, mode: Any = None, **options: Any) -> None:
    df.write.saveAsTable(tableName, source, mode, **options)


def _on_rdd(name: str) -> tuple[str, Callable[..., Any]]:
    return f"df.rdd.{name}(…)", lambda df, *args, **named: getattr(df.rdd, name)(*args, **named)


CONTEXT_IDIOMS: Idioms = {
    "load": ("spark.read.format(…).load(path)", _load),
    "jsonFile": ("spark.read.json(path)", lambda context, *args: context.read.json(*args)),
    "jsonRDD": ("spark.read.json(rdd)", lambda context, *args: context.read.json(*args)),
    "parquetFile": ("spark.read.parquet(path)", lambda context, *paths: context.read.parquet(*paths)),
}

DATAFRAME_IDIOMS: Idioms = {
    "save": ("df.write.format(…).save(path)", _save),
    "saveAsTable": ("df.write.saveAsTable(name)", _save_as_table),
    "saveAsParquetFile": ("df.write.parquet(path)", lambda df, path: df.write.parquet(path)),
    "insertInto": ("df.write.insertInto(name)", lambda df, *args, **named: df.write.insertInto(*args, **named)),
    **{name: _on_rdd(name) for name in ("map", "flatMap", "mapPartitions")},
}


def _revive(owner: object, called: str, name: str, idioms: Idioms) -> Callable[..., Any]:
    today, method = idioms[name]
    notice(f"{called}.{name} went with Spark 2.0 and works only in this lab. Write {today}.")
    return partial(method, owner)


def install() -> None:
    column = DataFrame.__getattr__

    def column_or_idiom(df: DataFrame, name: str) -> Any:
        # A column that happens to be called `map` or `save` comes first.
        if name in DATAFRAME_IDIOMS and name not in df.columns:
            return _revive(df, "df", name, DATAFRAME_IDIOMS)
        return column(df, name)

    def context_idiom(context: SQLContext, name: str) -> Any:
        if name in CONTEXT_IDIOMS:
            return _revive(context, "sqlContext", name, CONTEXT_IDIOMS)
        return object.__getattribute__(context, name)

    for owner, fallback in ((DataFrame, column_or_idiom), (SQLContext, context_idiom)):
        setattr(owner, "__getattr__", fallback)  # noqa: B010
