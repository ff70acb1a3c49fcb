"""What learners' Python expects of the exam cluster."""

import contextlib
import re
import subprocess
import sys

from sparring.habits import keyword_rows, newer_api, old_idioms, older_api, ready_session

PLACEHOLDER = re.compile(r"\$?\{(?P<expression>\w+([.[( ][^{}]*)?)\}|\$(?P<name>\w+)")


def install() -> None:
    for habit in (old_idioms, older_api, newer_api, keyword_rows, ready_session):
        habit.install()


def shell(script: str) -> None:
    """Runs a command that was typed amid the code. As in a notebook, `{expression}` and `$name` give their values."""
    caller = sys._getframe(1)
    variables = {**caller.f_globals, **caller.f_locals}

    def value(found: re.Match[str]) -> str:
        expression = found["expression"] or found["name"]
        # IPython would expand nothing in a command that also has braces of its own, as for awk.
        with contextlib.suppress(Exception):
            if re.split(r"\W", expression)[0] in variables:
                return str(eval(expression, variables))
        return found[0]

    sys.stdout.flush()
    subprocess.call(["bash", "-c", PLACEHOLDER.sub(value, script)])
