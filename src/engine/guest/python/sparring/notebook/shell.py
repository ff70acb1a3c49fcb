"""IPython, fitted to a lab: it leaves errors to its caller, and a magic that cannot work here stops nothing."""

import base64
import contextlib
import subprocess
import sys
from collections.abc import Iterator
from types import CodeType
from typing import Any

from IPython.core.compilerop import CachingCompiler
from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.formatters import DisplayFormatter
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from sparring.contexts import session
from sparring.notebook import outputs
from sparring.notices import notice

# A write would fail the second time, and `%timeit` keeps no variables.
TIMERS = ("time", "timeit", "prun")

# These run the learner's code or write their files, so their errors count.
ESSENTIAL = (*TIMERS, "run", "sql", "capture", "writefile", "file", "cd")


def _as_json(bundle: outputs.Bundle) -> outputs.Bundle:
    return {kind: base64.b64encode(data).decode() if isinstance(data, bytes) else data for kind, data in bundle.items()}


class Formatter(DisplayFormatter):
    def format(self, obj: object, include: Any = None, exclude: Any = None) -> Any:
        bundle = outputs.own_bundle(obj)
        return (bundle, {}) if bundle else super().format(obj, include, exclude)


class Publisher(DisplayPublisher):
    def publish(self, data: outputs.Bundle, *args: Any, **named: Any) -> None:
        outputs.screen.show(_as_json(data))

    def clear_output(self, wait: bool = False) -> None:
        outputs.screen.clear(wait)


class ResultHook(DisplayHook):
    def write_output_prompt(self) -> None:
        pass

    def write_format_data(self, format_dict: outputs.Bundle, md_dict: Any = None) -> None:
        outputs.screen.show(_as_json(format_dict), is_result=True)


class Compiler(CachingCompiler):
    cell_name = "<cell>"

    def get_code_name(self, raw_code: str, transformed_code: str, number: int) -> str:
        return self.cell_name


class Shell(InteractiveShell):
    failure: BaseException | None = None
    run_statement = staticmethod(exec)

    @classmethod
    def current(cls) -> Any:
        """The one shell, which shares the names of the program that is running."""
        if cls.initialized():
            return cls.instance()
        main = sys.modules["__main__"]
        own = dict(vars(main))
        shell = cls.instance(
            user_module=main,
            config=Config(HistoryManager={"enabled": False}),
            compiler_class=Compiler,
            displayhook_class=ResultHook,
            display_pub_class=Publisher,
            display_page=True,
            autoawait=False,
            colors="nocolor",
        )
        for name in ("exit", "quit", "open"):
            del vars(main)[name]
        vars(main).update(own)
        shell.builtins = own["__builtins__"]
        # Prompts and margins are gone already, and dropping blank lines would move the line of an error.
        shell.input_transformer_manager.cleanup_transforms.clear()
        shell.register_magic_function(lambda query: session().sql(query), "line", "sql")
        shell.register_magic_function(shell.system, "line", "sh")
        shell.alias_manager.define_alias("ls", "ls")
        return shell

    def bundle_of(self, value: object) -> outputs.Bundle:
        return _as_json(self.display_formatter.format(value)[0])

    def run_cell(self, raw_cell: str, *args: Any, **named: Any) -> Any:
        with self._raising():
            return super().run_cell(raw_cell, *args, **named)

    def run_body(self, body: str) -> None:
        """Runs what follows a cell's magic, with its lines where they were."""
        self.run_cell(f"\n{body}")

    async def run_code(self, code_obj: CodeType, result: Any = None, *, async_: bool = False) -> bool:
        try:
            self.run_statement(code_obj, self.user_ns)
        except BaseException as failure:
            self.failure = failure
        return self.failure is not None

    def run_line_magic(self, magic_name: str, line: str, _stack_depth: int = 1) -> Any:
        with self._magic(magic_name):
            if magic_name in TIMERS:
                # As a cell, the statement is not split into words and joined again.
                return self._find_with_lazy_load("cell", "time")("", line or "pass", self.get_local_scope(_stack_depth))
            # With -i a script sees `spark` and the notebook's variables.
            return super().run_line_magic(magic_name, f"-i {line}" if magic_name == "run" else line, _stack_depth + 1)

    def run_cell_magic(self, magic_name: str, line: str, cell: str) -> Any:
        if not self._find_with_lazy_load("cell", magic_name):
            notice(f"%%{magic_name} does nothing here, and the cell ran as Python.")
            return self.run_body(cell)
        with self._magic(magic_name):
            if magic_name in TIMERS:
                return super().run_cell_magic("time", "", f"get_ipython().run_body({cell!r})")
            return super().run_cell_magic(magic_name, line, f"\n{cell}" if magic_name == "capture" else cell or "\n")

    def system(self, cmd: str) -> None:
        sys.stdout.flush()
        self.user_ns["_exit_code"] = subprocess.call(["bash", "-c", self.var_expand(cmd, 1)])

    def showtraceback(self, exc_tuple: Any = None, *args: Any, **named: Any) -> None:
        if exc_tuple and not isinstance(exc_tuple[1], SyntaxError):
            print(f"The value could not be shown: {exc_tuple[1]!r}", file=sys.stderr)
        else:
            self.failure = exc_tuple[1] if exc_tuple else sys.exception()

    def showsyntaxerror(self, *args: Any, **named: Any) -> None:
        self.failure = sys.exception()

    def enable_matplotlib(self, gui: str | None = None) -> tuple[None, str]:
        return None, "inline"

    def init_display_formatter(self) -> None:
        self.display_formatter = Formatter(parent=self)
        self.configurables.append(self.display_formatter)

    def _tee(self, channel: str) -> contextlib.nullcontext[None]:
        """IPython would keep all that is printed."""
        return contextlib.nullcontext()

    @contextlib.contextmanager
    def _raising(self) -> Iterator[None]:
        """IPython catches what the learner's code raises, and hands it to `showtraceback`."""
        yield
        failure, self.failure = self.failure, None
        if failure:
            raise failure

    @contextlib.contextmanager
    def _magic(self, name: str) -> Iterator[None]:
        try:
            with self._raising():
                yield
        except Exception as failure:
            if name in ESSENTIAL:
                raise
            # As at a terminal, the code goes on whatever a script's exit code.
            if not isinstance(failure, subprocess.CalledProcessError):
                notice(f"%{name} did nothing. {failure}")
        finally:
            # `%run` and `%reset` put back Python's own, which lack `spark`.
            self.user_ns["__builtins__"] = self.builtins
