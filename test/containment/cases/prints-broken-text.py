# status: ok
# prints: ^a.{3}z$
import os

written = os.write(1, b"a\x00\xff\xfez\n")
