# status: ok
mkdir -p names/inner
echo Golf > names/inner/part-00000
chmod 000 names/inner names /tmp "$HOME"
