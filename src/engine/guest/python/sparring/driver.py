"""Runs a learner's program as `__main__`."""

import __future__

import ast
import json
import linecache
import os
import sys
import types
from collections.abc import Iterator
from typing import Any

from sparring import errors, notices
from sparring.contexts import ShellBuiltins, lab
from sparring.habits import keyword_rows
from sparring.notebook import cells, failed_charts, get_ipython

FUTURE_FLAGS = __future__.annotations.compiler_flag


def run(description_path: str) -> int:
    with open(description_path, encoding="utf-8") as description:
        program = json.load(description)
    file, code = program["file"], program["code"]

    path = os.path.join(errors.HOME, file)
    namespace = new_main(file, [file, *program["args"]], os.path.dirname(path))
    namespace["__file__"] = path
    linecache.cache[file] = (len(code), None, code.splitlines(keepends=True), file)

    try:
        if program["cells"]:
            cells.run_all(program["cells"], file)
        else:
            run_script(code, file, program["interactive"], namespace)
    except SystemExit:
        raise
    except BaseException as failure:
        with open(program["error_file"], "w", encoding="utf-8") as report:
            json.dump(errors.describe(failure), report)
        return 1
    return 0


def run_script(code: str, file: str, interactive: bool, names: dict[str, Any]) -> None:
    statements = list(compiled(code, file, interactive))
    for line, message in keyword_rows.unsorted_rows(ast.parse(code)):
        lab().Notices.add(file, line, message)
    if "IPython.display" in code:
        # With no shell, IPython's `display` only prints.
        get_ipython()
    for statement in statements:
        failed_charts.execute(statement, names)
    failed_charts.show_figures()


def new_main(file: str, arguments: list[str], folder: str) -> dict[str, Any]:
    """Gives the variables of a new `__main__`, which finds its modules in `folder`."""
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    vars(main).update(__builtins__=ShellBuiltins())
    sys.argv = arguments
    added = [entry for entry in os.environ.get("PYTHONPATH", "").split(":") if entry and entry not in sys.path]
    sys.path[:0] = [folder, *added]
    sys.dont_write_bytecode = True
    errors.program_file = file
    notices.report_deprecations()
    return vars(main)


def compiled(code: str, file: str, interactive: bool) -> Iterator[types.CodeType]:
    if not interactive:
        yield compile(code, file, "exec", dont_inherit=True)
        return

    # Compiled whole first, for the errors and the `__future__` imports that span statements.
    flags = compile(code, file, "exec", dont_inherit=True).co_flags & FUTURE_FLAGS
    for statement in ast.parse(code, file).body:
        if isinstance(statement, ast.Expr) and not is_comment(statement):
            yield compile(ast.Interactive([statement]), file, "single", flags, dont_inherit=True)
        else:
            yield compile(ast.Module([statement], []), file, "exec", flags, dont_inherit=True)


def is_comment(statement: ast.Expr) -> bool:
    return isinstance(statement.value, ast.Constant) and isinstance(statement.value.value, str)
