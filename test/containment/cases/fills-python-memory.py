# status: memory_limit
# says: memory
import time

held = [b"x" * (100 << 20) for _ in range(35)]
time.sleep(10)
