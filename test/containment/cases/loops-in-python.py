# status: timeout
# says: 20 s
import time

deadline = time.time() + 90
while time.time() < deadline:
    time.sleep(0.1)
