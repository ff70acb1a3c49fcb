# status: disk_limit
mkdir names
truncate --size 500G names/part-00000
