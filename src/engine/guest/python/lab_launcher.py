"""Stands in for a Python process: hands its streams to a fork of the zygote, and ends as that does.

With the path of a program it is a driver, and with `--kernel` a notebook's.
Spark runs it as a module, in place of `pyspark.daemon`.
It imports only what is built in, because it starts for every program and every context.
"""

import _socket
import marshal
import os
import sys

SOCKET = "/var/lab/zygote.sock"


def connect() -> _socket.socket:
    connection = _socket.socket(_socket.AF_UNIX, _socket.SOCK_STREAM)
    connection.connect(SOCKET)
    return connection


def hand_over(connection: _socket.socket, role: str, arguments: list[str]) -> None:
    """Any byte that is sent after this is the number of a signal for the fork."""
    streams = b"".join(fd.to_bytes(4, sys.byteorder) for fd in range(3))
    connection.sendmsg([b"."], [(_socket.SOL_SOCKET, _socket.SCM_RIGHTS, streams)])
    connection.sendall(marshal.dumps((role, arguments, os.getcwd(), dict(os.environ))))


def exit_code_from(connection: _socket.socket) -> int:
    exit_code = connection.recv(1)
    return exit_code[0] if exit_code else 1


def main() -> int:
    role = "daemon" if __spec__ else "kernel" if sys.argv[1:] == ["--kernel"] else "driver"
    try:
        connection = connect()
    except OSError:
        from sparring import zygote

        zygote.load()
        return zygote.play(role, sys.argv[1:])

    hand_over(connection, role, sys.argv[1:])
    return exit_code_from(connection)


if __name__ == "__main__":
    sys.exit(main())
