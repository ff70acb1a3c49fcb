# status: ok
mkdir names
mkfifo names/part-00000
