"""Says where a statement ends. More lenient than Python's own prompt, so that code pasted from a file runs."""

import ast
import codeop
import re
import textwrap
import warnings

GOES_ON = re.compile(r"\s|#|$|(else|elif|except|finally)\b")


def without_margin(source: str) -> str:
    return textwrap.dedent(source) if source[:1].isspace() else source


def is_unfinished(source: str) -> bool:
    with warnings.catch_warnings(action="ignore"):
        try:
            return codeop.compile_command(without_margin(source), symbol="exec") is None
        except (SyntaxError, ValueError, OverflowError):
            return False


def ends_in_block(source: str) -> bool:
    with warnings.catch_warnings(action="ignore"):
        try:
            body = ast.parse(without_margin(source)).body
        except (SyntaxError, ValueError):
            return False
    return bool(body) and (hasattr(body[-1], "body") or isinstance(body[-1], ast.Match))


def is_ended_by(source: str, line: str) -> bool:
    """A line at the margin ends a block, with no blank line between."""
    return not GOES_ON.match(line) and ends_in_block(source)


def is_ready(source: str, line: str, has_more: bool) -> bool:
    """`line` is the end of `source`. A blank one ends a block, unless it is in the midst of a paste."""
    if is_unfinished(source):
        return False
    ends_input = "\n" in line or not line.strip()
    return (ends_input and not has_more) or not ends_in_block(source)
