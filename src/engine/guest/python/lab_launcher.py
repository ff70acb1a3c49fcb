"""Stands in for a Python process: hands its streams to a fork of the zygote, and ends as that does.

With the path of a program it is a driver. Spark runs it as a module, in place of `pyspark.daemon`.
It imports only what is built in, because it starts for every program and every context.
"""

import _socket
import marshal
import os
import sys

SOCKET = "/var/lab/zygote.sock"


def main() -> int:
    role = "daemon" if __spec__ else "driver"
    connection = _socket.socket(_socket.AF_UNIX, _socket.SOCK_STREAM)
    try:
        connection.connect(SOCKET)
    except OSError:
        from sparring import zygote

        zygote.load()
        return zygote.play(role, sys.argv[1:])

    streams = b"".join(fd.to_bytes(4, sys.byteorder) for fd in range(3))
    connection.sendmsg([b"."], [(_socket.SOL_SOCKET, _socket.SCM_RIGHTS, streams)])
    connection.sendall(marshal.dumps((role, sys.argv[1:], os.getcwd(), dict(os.environ))))
    connection.shutdown(_socket.SHUT_WR)
    exit_code = connection.recv(1)
    return exit_code[0] if exit_code else 1


if __name__ == "__main__":
    sys.exit(main())
