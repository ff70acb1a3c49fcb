"""Runs Bash on a pseudo-terminal, as a channel of a cluster.

Stdin brings frames of one letter, a length and that many bytes: `i` for input and `r` for a new size.
Stdout is what the terminal shows. `cluster/terminal.ts` is the other end.
"""

import contextlib
import fcntl
import os
import select
import signal
import struct
import sys
import termios
import threading

HEADER = struct.Struct(">cI")
SIZE = struct.Struct(">HH")
BASH = ["bash", "--rcfile", "/opt/sparring/conf/bashrc", "-i"]
INTERRUPT = b"\x03"
MOST_WAITING_BYTES = 1 << 22
SMALLEST_PIPE = 4096


def resize(terminal: int, columns: int, rows: int) -> None:
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))


def start_bash(columns: int, rows: int) -> tuple[int, int]:
    terminal, inside = os.openpty()
    resize(terminal, columns, rows)
    pid = os.fork()
    if pid == 0:
        os.login_tty(inside)
        for number in (signal.SIGINT, signal.SIGQUIT, signal.SIGHUP, signal.SIGPIPE, signal.SIGXFSZ):
            signal.signal(number, signal.SIG_DFL)
        signal.pthread_sigmask(signal.SIG_SETMASK, [])
        kept = {name: value for name, value in os.environ.items() if name != "VIMINIT"}
        os.execvpe(BASH[0], BASH, {**kept, "TERM": "xterm-256color"})
    os.close(inside)
    os.set_blocking(terminal, False)
    return pid, terminal


def show_output(terminal: int) -> None:
    with contextlib.suppress(OSError):
        while select.select([terminal], [], []):
            with contextlib.suppress(BlockingIOError):
                sys.stdout.buffer.write(os.read(terminal, 16384))
                sys.stdout.buffer.flush()


def read_exactly(length: int) -> bytes:
    received = b""
    while len(received) < length:
        part = os.read(0, length - len(received))
        if not part:
            raise EOFError
        received += part
    return received


def pass_input(terminal: int) -> None:
    """A terminal holds 4 KB of input, so the rest of a paste waits here until the program reads on."""
    waiting = b""
    while True:
        readable, writable, _ = select.select([0], [terminal] if waiting else [], [])
        if writable:
            with contextlib.suppress(BlockingIOError):
                waiting = waiting[os.write(terminal, waiting) :]
        if not readable:
            continue
        kind, length = HEADER.unpack(read_exactly(HEADER.size))
        payload = read_exactly(length)
        if kind == b"r":
            resize(terminal, *SIZE.unpack(payload))
        elif payload == INTERRUPT and waiting:
            # It would never get past the paste that it is meant to stop.
            termios.tcflush(terminal, termios.TCOFLUSH)
            waiting = payload
        elif len(waiting) < MOST_WAITING_BYTES:
            waiting += payload


def hang_up_after_input(terminal: int) -> None:
    with contextlib.suppress(EOFError, OSError):
        pass_input(terminal)
    os._exit(0)


def main() -> None:
    bash, terminal = start_bash(int(sys.argv[1]), int(sys.argv[2]))
    # The less output waits on the way, the sooner Ctrl-C shows.
    fcntl.fcntl(1, fcntl.F_SETPIPE_SZ, SMALLEST_PIPE)
    output = threading.Thread(target=show_output, args=(terminal,), daemon=True)
    output.start()
    threading.Thread(target=hang_up_after_input, args=(terminal,), daemon=True).start()
    os.waitpid(bash, 0)
    # A background job can hold the terminal open for ever.
    output.join(2)
    os._exit(0)


if __name__ == "__main__":
    main()
