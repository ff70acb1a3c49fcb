"""The terminal's end of a shell that runs elsewhere. `jvm/shells/Terminal.scala` is the other.

The JVM asks for a line (p) or a secret (s), or has pyspark started (z). It is sent a line (l, or m if more is waiting),
Ctrl-C (c), Ctrl-D (d), a line to complete (t), and Ctrl-C while it works (k).
"""

import contextlib
import os
import signal
import sys
import termios
from collections.abc import Callable

import lab_launcher

from sparring.prompts.lines import Lines, mark_pastes, stop_until_foreground, without_echo

Frame = tuple[bytes, bytes]

HAS_STOPPED = signal.SIGUSR1
STOP_SECONDS = 3


class Remote:
    def __init__(self, send: Callable[[bytes, bytes], None], receive: Callable[[], Frame]) -> None:
        self.send = send
        self.receive = receive
        self.lines: Lines | None = None
        self.is_reading = False

    def attend(self, frame: Frame) -> Frame:
        """Answers frames until one that is not about the terminal."""
        modes = termios.tcgetattr(0)
        # A shell that was started with & stops here.
        termios.tcsetattr(0, termios.TCSANOW, modes)
        mark_pastes(True)
        try:
            if frame[0] == b"z":
                self.send(b"x", bytes([pyspark(frame[1])]))
                return self.receive()
            signal.signal(signal.SIGINT, self.interrupt)
            signal.signal(signal.SIGTSTP, self.suspend)
            while frame[0] in (b"p", b"s"):
                frame = self.answer(frame)
            return frame
        finally:
            mark_pastes(False)
            with contextlib.suppress(termios.error):
                termios.tcsetattr(0, termios.TCSANOW, modes)

    def answer(self, frame: Frame) -> Frame:
        shell, _, prompt = frame[1].decode().partition("\n")
        self.lines = lines = self.lines or Lines(shell, self.completions)
        gap, newline, prompt = prompt.rpartition("\n")
        print(gap, end=newline, flush=True)
        try:
            try:
                self.is_reading = True
                line = lines.read(prompt) if frame[0] == b"p" else read_secret(prompt)
            finally:
                self.is_reading = False
            reply = (b"m" if lines.has_more else b"l", os.fsencode(line))
        except (KeyboardInterrupt, EOFError) as key:
            print(flush=True)
            reply = (b"d" if isinstance(key, EOFError) else b"c", b"")
        with lines.while_running():
            self.send(*reply)
            return self.receive()

    def completions(self, before: str) -> list[str]:
        self.is_reading = False
        try:
            self.send(b"t", os.fsencode(before))
            return self.receive()[1].decode().split()
        finally:
            self.is_reading = True

    def interrupt(self, *_: object) -> None:
        if self.is_reading:
            raise KeyboardInterrupt
        self.send(b"k", b"")

    def suspend(self, *_: object) -> None:
        stop_until_foreground()
        if self.lines:
            self.lines.redraw()


def read_secret(prompt: str) -> str:
    with without_echo():
        print(prompt, end="", file=sys.stderr, flush=True)
        while os.read(0, 1) not in (b"\n", b"\r", b""):
            pass
    print(file=sys.stderr)
    return ""


def pyspark(variables: bytes) -> int:
    """A fork of the zygote is no part of the terminal's job, so the signals that the keys bring are passed on."""
    for pair in os.fsdecode(variables).split("\0"):
        name, _, value = pair.partition("=")
        os.environ[name] = value
    fork = lab_launcher.connect()
    lab_launcher.hand_over(fork, "shell", [str(os.getpid())])

    def pass_on(number: int, *_: object) -> None:
        with contextlib.suppress(OSError):
            fork.send(bytes([number]))

    def suspend(*_: object) -> None:
        # Until the fork says that it has stopped, it could take keys that are meant for Bash.
        signal.sigtimedwait({HAS_STOPPED}, 0)
        pass_on(signal.SIGTSTP)
        signal.sigtimedwait({HAS_STOPPED}, STOP_SECONDS)
        stop_until_foreground()
        pass_on(signal.SIGCONT)

    signal.pthread_sigmask(signal.SIG_BLOCK, {HAS_STOPPED})
    signal.signal(signal.SIGINT, pass_on)
    signal.signal(signal.SIGWINCH, pass_on)
    signal.signal(signal.SIGTSTP, suspend)
    return lab_launcher.exit_code_from(fork)
