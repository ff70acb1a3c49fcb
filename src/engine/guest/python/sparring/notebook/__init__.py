"""Cells, magics, tables and charts. IPython and matplotlib are imported only for a program that needs them."""

import builtins
import sys
from typing import Any

from sparring.notebook import imports, outputs


def install() -> None:
    sys.meta_path.insert(0, imports.OnDemand())
    vars(builtins).update(display=outputs.display, get_ipython=get_ipython)


def get_ipython() -> Any:
    from sparring.notebook.shell import Shell

    return Shell.current()
