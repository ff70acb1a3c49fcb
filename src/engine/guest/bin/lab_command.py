#!/opt/bin/python3 -IS
"""Hands a command to the lab's JVM, which is warm, in place of starting one.

Each command in this folder is a file that names this one as its interpreter, so its name is our first argument.
A frame is one letter, a length and that many bytes; `jvm/habits/Caller.scala` is the other end.
"""

import contextlib
import os
import signal
import socket
import struct
import sys

HEADER = struct.Struct(">cI")


def frame(kind: bytes, payload: bytes) -> bytes:
    return HEADER.pack(kind, len(payload)) + payload


def read_input() -> bytes:
    try:
        return os.read(0, 65536)
    except OSError:
        return b""


def write_output(descriptor: int, payload: bytes) -> None:
    """Like any Java program, a command runs to its end after `| head` has gone, and the rest of its output is lost."""
    with contextlib.suppress(OSError):
        while payload:
            payload = payload[os.write(descriptor, payload) :]


def main() -> int:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    lab = socket.socket(socket.AF_UNIX)
    lab.connect("/var/lab/commands.sock")
    words = [os.getcwd(), os.path.basename(sys.argv[1]), *sys.argv[2:]]
    variables = [f"{name}={value}" for name, value in os.environ.items()]
    lab.sendall(frame(b"c", os.fsencode("\0".join(words))) + frame(b"v", os.fsencode("\0".join(variables))))

    answers = lab.makefile("rb")
    while header := answers.read(HEADER.size):
        kind, length = HEADER.unpack(header)
        payload = answers.read(length)
        if kind == b"x":
            return payload[0]
        if kind == b"i":
            # Input is read only when asked for, or a command inside `while read` would eat the loop's lines.
            lab.sendall(frame(b"i", read_input()))
        else:
            write_output(1 if kind == b"o" else 2, payload)
    return 1


if __name__ == "__main__":
    sys.exit(main())
