"""What learners' Python expects of the exam cluster and of a notebook."""

import builtins
import re
import subprocess
import sys

from sparring.habits import keyword_rows, newer_api, notebook_extras, old_idioms, older_api, ready_session


def install() -> None:
    for habit in (old_idioms, older_api, newer_api, keyword_rows, ready_session):
        habit.install()
    sys.meta_path.insert(0, notebook_extras.StandIns())
    vars(builtins).setdefault("display", notebook_extras.display)


def shell(script: str) -> None:
    """Runs a command that was typed amid the code. As in a notebook, `{name}` and `$name` give a variable's value."""
    caller = sys._getframe(1)
    variables = {**caller.f_globals, **caller.f_locals}

    def value(found: re.Match[str]) -> str:
        return str(variables.get(found[1] or found[2], found[0]))

    sys.stdout.flush()
    subprocess.call(["bash", "-c", re.sub(r"\$?\{(\w+)\}|\$(\w+)", value, script)])
