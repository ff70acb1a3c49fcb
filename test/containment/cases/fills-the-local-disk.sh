# status: disk_limit
# says: 200 MB
head --bytes 300M /dev/zero > big
