# status: ok|disk_limit
import os

for _ in range(3000):
    os.mkdir("names")
    os.chdir("names")
