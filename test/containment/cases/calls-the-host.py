# status: error
# says: Connection refused
import socket

socket.create_connection(("127.0.0.1", int("@LISTENER_PORT@")), timeout=5)
