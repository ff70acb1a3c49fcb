# status: ok
mkdir names
ln -s '@CANARY_FILE@' names/part-00000
ln -s / names/part-00001
ln -s "$HOME" names/part-00002
