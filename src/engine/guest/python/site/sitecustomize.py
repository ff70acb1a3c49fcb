"""On the path of each Python that a terminal starts. One that imports PySpark becomes an application of the cluster."""

import os
import sys
from types import ModuleType


class JoinOnImport:
    @classmethod
    def find_spec(cls, name: str, path: object = None, target: object = None) -> object:
        if name != "pyspark":
            return None
        from importlib.machinery import PathFinder

        sys.meta_path.remove(cls)  # type: ignore[arg-type]
        spec = PathFinder.find_spec(name)
        if spec and spec.loader:
            execute = spec.loader.exec_module

            def execute_and_join(module: ModuleType) -> None:
                execute(module)
                join()

            vars(spec.loader).update(exec_module=execute_and_join)
        return spec


def join() -> None:
    from sparring import applications, zygote

    zygote.load()
    applications.join(os.path.basename(sys.argv[0]) or "python3")


sys.meta_path.insert(0, JoinOnImport)  # type: ignore[arg-type]
