"""`Row(b=1, a=2)`. Spark 2.4 sorted its fields, and matched them to a schema by name.

Here the order stays as written, which code for newer versions relies on, and the match by name is restored.
"""

import ast
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from pyspark.sql import session, types

from sparring.contexts import replace

NOTICE = (
    "Spark 2.4 sorts the fields of a Row made from keywords, so on the exam these come as {}. "
    "Here they keep the order written. A select by name gives the same order on both."
)


class Keywords(list[str]):
    """The field names of a Row made from keywords. Unlike a mark on the Row, their type outlasts a shuffle."""


def unsorted_rows(program: ast.AST) -> Iterator[tuple[int, str]]:
    """Each line that needs the notice. Most rows are made in workers, which cannot give one."""
    for node in ast.walk(program):
        if isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", "")) == "Row":
            names = [keyword.arg for keyword in node.keywords if keyword.arg]
            if names != sorted(names):
                yield node.lineno, NOTICE.format(", ".join(sorted(names)))


def _in_order(row: Any, names: Sequence[str] | None) -> Any:
    fields = row.__dict__.get("__fields__") if type(row) is types.Row else None
    if type(fields) is Keywords and names and fields != names and sorted(fields) == sorted(names):
        return types._create_row(Keywords(names), [row[name] for name in names])
    return row


def _matching_by_name(make: Callable[..., Callable[[Any], Any]]) -> Callable[..., Any]:
    def make_matching(data_type: Any, *args: Any, **named: Any) -> Callable[[Any], Any]:
        handle = make(data_type, *args, **named)
        if not isinstance(data_type, types.StructType):
            return handle
        names = data_type.fieldNames()
        return lambda row: handle(_in_order(row, names))

    return make_matching


def install() -> None:
    make_row, to_internal, infer_schema = types.Row.__new__, types.StructType.toInternal, types._infer_schema

    def make_marked_row(cls: type, *values: Any, **fields: Any) -> Any:
        if values or not fields:
            return make_row(cls, *values, **fields)
        row: Any = tuple.__new__(cls, fields.values())
        row.__dict__["__fields__"] = Keywords(fields)
        return row

    def infer_by_name(row: Any, names: Any = None, *args: Any, **named: Any) -> Any:
        return infer_schema(_in_order(row, names), names, *args, **named)

    replace(types.Row, "__new__", staticmethod(make_marked_row))
    replace(types.StructType, "toInternal", lambda schema, row: to_internal(schema, _in_order(row, schema.names)))
    for name, replacement in (
        ("_infer_schema", infer_by_name),
        ("_create_converter", _matching_by_name(types._create_converter)),
        ("_make_type_verifier", _matching_by_name(types._make_type_verifier)),
    ):
        for module in (types, session):
            replace(module, name, replacement)
