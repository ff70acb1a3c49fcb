"""Runs cells. A kernel and a notebook that is run whole both come through here, so they cannot differ."""

import ast
from typing import TypedDict

from sparring import errors
from sparring.contexts import lab
from sparring.habits import keyword_rows
from sparring.notebook import failed_charts, get_ipython, languages


class Cell(TypedDict):
    language: str
    code: str


def run(cell: Cell, name: str, file: str, lines_before: int = 0) -> None:
    """Raises what the cell raises. Its errors and notices are placed in `file`, after so many lines."""
    code = cell["code"]
    if cell["language"] != "python":
        return languages.run(cell["language"], file, "\n" * lines_before + code)

    # IPython knows a cell's magic only on its first line.
    trimmed = code.lstrip() if code.lstrip().startswith("%%") else code
    lines_before += code.count("\n") - trimmed.count("\n")
    errors.cells[name] = (file, lines_before)
    for line, message in _unsorted_rows(trimmed):
        lab().Notices.add(file, lines_before + line, message)
    shell = get_ipython()
    shell.compile.cell_name = name
    shell.run_cell(trimmed, store_history=True)


def run_all(cells: list[Cell], file: str) -> None:
    if any(cell["language"] == "scala" for cell in cells):
        languages.in_jvm().expectScala()
    shell = get_ipython()
    shell.ast_node_interactivity = "all"
    shell.run_statement = failed_charts.execute
    lines_before = 0
    for number, cell in enumerate(cells, start=1):
        run(cell, f"<cell {number}>", file, lines_before)
        failed_charts.show_figures()
        lines_before += cell["code"].count("\n") + 1


def _unsorted_rows(code: str) -> list[tuple[int, str]]:
    try:
        return list(keyword_rows.unsorted_rows(ast.parse(code)))
    except (SyntaxError, ValueError):
        return []
