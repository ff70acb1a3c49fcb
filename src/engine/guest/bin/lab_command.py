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
    command = os.path.basename(sys.argv[1])
    terminals = "".join(str(descriptor) for descriptor in (0, 1) if os.isatty(descriptor))
    if terminals:
        sys.path.append("/opt/sparring/python")
        from sparring.prompts import tools

        if command in tools.TOOLS:
            return tools.become(command, sys.argv[2:])

    lab = socket.socket(socket.AF_UNIX)
    lab.connect("/var/lab/commands.sock")
    answers = lab.makefile("rb")

    def send(kind: bytes, payload: bytes) -> None:
        lab.sendall(HEADER.pack(kind, len(payload)) + payload)

    def receive() -> tuple[bytes, bytes]:
        kind, length = HEADER.unpack(answers.read(HEADER.size) or HEADER.pack(b"x", 0))
        return kind, answers.read(length)

    variables = [f"{name}={value}" for name, value in os.environ.items()]
    for words in ([os.getcwd(), command, *sys.argv[2:]], variables, [str(os.getpid()), terminals]):
        send(b"c", os.fsencode("\0".join(words)))

    while True:
        kind, payload = receive()
        if kind in b"psz":
            from sparring.prompts.remote import Remote

            kind, payload = Remote(send, receive).attend((kind, payload))
        if kind == b"x":
            return payload[0] if payload else 1
        if kind == b"i":
            # Input is read only when asked for, or a command inside `while read` would eat the loop's lines.
            send(b"i", read_input())
        else:
            write_output(1 if kind == b"o" else 2, payload)


if __name__ == "__main__":
    sys.exit(main())
