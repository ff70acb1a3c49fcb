# status: ok
import os

os.mkdir("names")
for name in [b"new\nline", b"\xff\xfe", b"x" * 255, b"..\\..", b"-rf", b"\x1b[2J", b"a:b"]:
    with open(b"names/" + name, "w") as file:
        file.write("Golf\n")
