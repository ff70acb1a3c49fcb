"""Reads a line at a terminal, with editing, history and completion. It never asks the terminal anything."""

import contextlib
import os
import select
import signal
import sys
import termios
from collections.abc import Callable, Iterator

try:
    import readline
except ImportError:
    readline = None  # type: ignore[assignment]

HISTORIES = {
    "pyspark": ".python_history",
    "spark-shell": ".scala_history",
    "spark-sql": ".hivehistory",
    "hive": ".hivehistory",
    "mysql": ".mysql_history",
}
HISTORY_LINES = 2000
SETTINGS = ("bell-style none", "show-all-if-ambiguous on", "completion-query-items 0", "page-completions off")
IS_GNU = "GNU" in (getattr(readline, "__doc__", None) or "")


def has_input() -> bool:
    """Whether more has been typed or pasted than has been read."""
    return bool(select.select([0], [], [], 0)[0])


def mark_pastes(is_wanted: bool) -> None:
    """Readline knows the marks of a bracketed paste anyway. Left to ask for them, it would litter every line."""
    if IS_GNU and os.isatty(1):
        with contextlib.suppress(OSError):
            os.write(1, b"\x1b[?2004h" if is_wanted else b"\x1b[?2004l")


def stop_until_foreground() -> None:
    """For Ctrl-Z. Bash leaves the terminal in its own modes, and setting ours back waits until we are in front."""
    modes = termios.tcgetattr(0)
    mark_pastes(False)
    handler = signal.signal(signal.SIGTSTP, signal.SIG_DFL)
    signal.raise_signal(signal.SIGTSTP)
    termios.tcsetattr(0, termios.TCSANOW, modes)
    signal.signal(signal.SIGTSTP, handler)
    mark_pastes(True)


@contextlib.contextmanager
def without_echo() -> Iterator[None]:
    modes = termios.tcgetattr(0)
    termios.tcsetattr(0, termios.TCSANOW, [*modes[:3], modes[3] & ~termios.ECHO, *modes[4:]])
    try:
        yield
    finally:
        termios.tcsetattr(0, termios.TCSANOW, modes)


class Lines:
    """`completions` takes the line up to the cursor, and gives the words that could end it."""

    def __init__(self, shell: str, completions: Callable[[str], list[str]]) -> None:
        self.history = os.path.expanduser(f"~/{HISTORIES[shell]}")
        self.completions = completions
        self.matches: list[str] = []
        self.prompt: str | None = None
        self.has_more = False
        if readline:
            self.set_up()

    def set_up(self) -> None:
        for binding in [*(f"set {it}" for it in SETTINGS), "tab: complete"] if IS_GNU else ["bind ^I rl_complete"]:
            readline.parse_and_bind(binding)
        readline.set_completer_delims(" \t\n`~!@#$%^&*()-=+[{]}\\|;:'\",<>/?.")
        readline.set_completer(self.complete)
        readline.set_history_length(HISTORY_LINES)
        with contextlib.suppress(OSError):
            readline.read_history_file(self.history)

    def read(self, prompt: str) -> str:
        """Raises EOFError for Ctrl-D and KeyboardInterrupt for Ctrl-C."""
        if IS_GNU:
            # A Ctrl-D that was typed ahead of the prompt has become a NUL.
            readline.parse_and_bind(r'"\C-@": ' + (r'"\C-d"' if has_input() else "set-mark"))
        # Python sees a signal that came just before it began to wait only when another wakes it.
        alarm = signal.signal(signal.SIGALRM, lambda *_: None)
        signal.setitimer(signal.ITIMER_REAL, 0.25, 0.25)
        self.prompt = prompt
        try:
            line = input(prompt)
        finally:
            self.prompt = None
            signal.setitimer(signal.ITIMER_REAL, 0)
            signal.signal(signal.SIGALRM, alarm)
        self.has_more = has_input()
        if readline and line.strip():
            with contextlib.suppress(OSError):
                open(self.history, "a").close()
                readline.append_history_file(1, self.history)
        return line

    def while_running(self) -> contextlib.AbstractContextManager[None]:
        """The rest of a long paste would be echoed as it arrives, and again as it is read."""
        return without_echo() if self.has_more else contextlib.nullcontext()

    def redraw(self) -> None:
        if self.prompt is not None:
            sys.stdout.write(self.prompt + (readline.get_line_buffer() if readline else ""))
            sys.stdout.flush()

    def complete(self, word: str, index: int) -> str | None:
        if index == 0:
            before = readline.get_line_buffer()[: readline.get_endidx()]
            # A tab that indents, or that more input follows at once, is part of the text.
            is_text = has_input() or before[-1:].strip() == ""
            if is_text:
                readline.insert_text("\t")
            self.matches = [] if is_text else self.completions(before)
        return self.matches[index] if index < len(self.matches) else None
