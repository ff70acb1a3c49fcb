"""Finds what notebooks import."""

import os
import shutil
import sys
from importlib.abc import MetaPathFinder

PACKAGES = "/opt/notebooks"
SPARK_PACKAGES = "/opt/python"
CHART_PACKAGES = ("matplotlib", "mpl_toolkits", "pylab", "seaborn")

# Anywhere in the home folder or /tmp, these would count among the files that the learner wrote.
SETTINGS = {"MPLCONFIGDIR": "/var/lab/tmp/matplotlib", "IPYTHONDIR": "/var/lab/tmp/ipython"}


class OnDemand(MetaPathFinder):
    """Keeps the packages off the path until one is asked for: PySpark would load psutil in every worker."""

    def find_spec(self, fullname: str, path: object = None, target: object = None) -> None:
        if fullname in ("IPython", "matplotlib_inline", *CHART_PACKAGES) and PACKAGES not in sys.path:
            # Beside Spark's packages, and so ahead of any that the host's Python has.
            sys.path.insert(sys.path.index(SPARK_PACKAGES) if SPARK_PACKAGES in sys.path else 0, PACKAGES)
            os.environ.update(SETTINGS, MPLBACKEND="module://sparring.notebook.backend", MPL_IGNORE_SYSTEM_FONTS="1")
            os.makedirs(SETTINGS["IPYTHONDIR"], exist_ok=True)
            shutil.copytree(f"{PACKAGES}/font-list", SETTINGS["MPLCONFIGDIR"], dirs_exist_ok=True)
