"""What PySpark 2.4 had, and later versions have renamed or dropped."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from pyspark import SparkContext
from pyspark.errors.exceptions.captured import CapturedException
from pyspark.sql import DataFrame, functions, types

from sparring.contexts import replace

# Still there, but no longer given by `import *`.
CAMEL_CASE_FUNCTIONS = (
    "approxCountDistinct bitwiseNOT countDistinct shiftLeft shiftRight shiftRightUnsigned "
    "sumDistinct toDegrees toRadians"
).split()

RENAMED_PARAMETERS = {"lag": {"count": "offset"}, "lead": {"count": "offset"}, "regexp_replace": {"str": "string"}}

# Code tells one type from another by comparing these texts.
TYPE_TEXTS: dict[type, Callable[[Any], str]] = {
    types.DataType: lambda simple: type(simple).__name__,
    types.StringType: lambda _: "StringType",
    types.ArrayType: lambda array: f"ArrayType({array.elementType},{_flag(array.containsNull)})",
    types.MapType: lambda pairs: f"MapType({pairs.keyType},{pairs.valueType},{_flag(pairs.valueContainsNull)})",
    types.StructField: lambda field: f"StructField({field.name},{field.dataType},{_flag(field.nullable)})",
    types.StructType: lambda struct: f"StructType(List({','.join(map(str, struct))}))",
}


def _flag(value: bool) -> str:
    return str(value).lower()


def _taking(renamed: dict[str, str], function: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(function)
    def call(*args: Any, **named: Any) -> Any:
        return function(*args, **{renamed.get(name, name): value for name, value in named.items()})

    return call


def install() -> None:
    functions.__all__.extend(CAMEL_CASE_FUNCTIONS)
    members = vars(functions)
    members.update({name: _taking(renamed, members[name]) for name, renamed in RENAMED_PARAMETERS.items()})
    # The module imported these for itself, and editors offered them from there.
    members.update(DataFrame=DataFrame, SparkContext=SparkContext)
    for owner, text in TYPE_TEXTS.items():
        replace(owner, "__repr__", text)
    CapturedException.desc = property(lambda failure: failure._desc)
