# status: ok
# It takes no room, and is listed without being read.
mkdir names
truncate --size 500G names/part-00000
