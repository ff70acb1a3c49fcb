# status: disk_limit
# says: files
import os

os.mkdir("names")
for number in range(110_000):
    os.close(os.open(f"names/part-{number}", os.O_CREAT))
