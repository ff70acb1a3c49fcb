"""What PySpark has gained since 2.4. It works, with a notice, and gets in the way of no code written for 2.4."""

import builtins
import inspect
import re
import sys
from collections.abc import Callable
from functools import wraps
from typing import Any

from pyspark import sql
from pyspark.sql import Column, functions
from pyspark.sql.classic import column, dataframe

from sparring import errors
from sparring.contexts import lab

Remark = Callable[..., None]

ADDED = re.compile(r"versionadded:: (\d)")
MISDATED = ("listFunctions",)

# Each class that learners' objects have, with the one that holds its documentation.
CLASSES = {
    dataframe.DataFrame: sql.DataFrame,
    column.Column: sql.Column,
    **{
        owner: owner
        for owner in (sql.GroupedData, sql.DataFrameReader, sql.DataFrameWriter, sql.SparkSession, sql.Catalog)
    },
}

# Functions that took fewer kinds of argument: the argument's place, the kind that is new, and what to do instead.
NEWER_ARGUMENTS: dict[str, tuple[int, type, str]] = {
    **{
        name: (0, str, "Put col() around the name.")
        for name in ("abs", "ascii", "base64", "unbase64", "lower", "upper", "trim", "ltrim", "rtrim")
    },
    **{name: (1, Column, "Write the call in expr().") for name in ("date_add", "date_sub", "add_months")},
    **{name: (1, Column, "Write the call in expr().") for name in ("regexp_replace", "split", "instr", "round")},
    "substring": (2, Column, "Write the call in expr()."),
    "lit": (0, list, "Write array(lit(…), …)."),
}


def _is_newer(name: str, member: object) -> bool:
    added = ADDED.search(member.__doc__ or "") if inspect.isfunction(member) else None
    return added is not None and int(added[1]) >= 3 and name not in MISDATED


def _remarking(function: Callable[..., Any], remark: Remark) -> Callable[..., Any]:
    @wraps(function)
    def call(*args: Any, **named: Any) -> Any:
        # PySpark uses its newer parts itself, and a worker cannot give a notice.
        if errors.program_file and not sys._getframe(1).f_globals.get("__name__", "").startswith("pyspark"):
            remark(*args)
        return function(*args, **named)

    return call


def _missing(what: str) -> Remark:
    return lambda *_: lab().spark24.Newer.missing(what)


def _refusing(name: str, place: int, kind: type, instead: str) -> Remark:
    def remark(*args: Any) -> None:
        if len(args) > place and isinstance(args[place], kind):
            lab().spark24.Newer.refused(f"a {kind.__name__} as argument {place + 1} of {name}", instead)

    return remark


def _either_filter(spark_filter: Callable[..., Any]) -> Callable[..., Any]:
    """`import *` now brings a `filter`, which takes its function last. Python's takes it first."""

    @wraps(spark_filter)
    def either(*args: Any, **named: Any) -> Any:
        is_pythons = args and (args[0] is None or callable(args[0]))
        return (builtins.filter if is_pythons else spark_filter)(*args, **named)

    return either


def _spare_learners_names(newer: set[str]) -> None:
    """`import *` must not overwrite the learner's own `reduce`, `day` or `product`, which 2.4 left alone."""
    everything = vars(functions).pop("__all__")

    def exported(name: str) -> list[str]:
        if name != "__all__":
            raise AttributeError(f"module {functions.__name__!r} has no attribute {name!r}")
        taken = newer & sys._getframe(1).f_locals.keys()
        return [name for name in everything if name not in taken]

    vars(functions).update(__getattr__=exported)


def install() -> None:
    members = vars(functions)
    newer = {name for name in functions.__all__ if _is_newer(name, members[name])}
    members.update({name: _remarking(members[name], _missing(f"function {name}")) for name in newer})
    members.update({name: _remarking(members[name], _refusing(name, *new)) for name, new in NEWER_ARGUMENTS.items()})
    members.update(filter=_either_filter(members["filter"]))
    _spare_learners_names(newer)

    for owner, documented in CLASSES.items():
        for name, member in list(vars(documented).items()):
            if _is_newer(name, member) and not name.startswith("_"):
                setattr(owner, name, _remarking(getattr(owner, name), _missing(f"{documented.__name__}.{name}")))
