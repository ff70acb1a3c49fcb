"""Editors and the manual at a terminal: the host's own, where it has them."""

import os
import sys

FOLDERS = ("/usr/bin", "/bin")
VI = ("vim", "vi", "vim.tiny")

# Each command, and the programs that can stand for it.
TOOLS = {
    "vi": VI,
    "vim": VI,
    "view": ("view",),
    "nano": ("nano",),
    "pico": ("nano",),
    "editor": ("nano", *VI),
    "emacs": ("emacs",),
    "gedit": (),
    "man": ("man",),
}
OPTIONS = {"man": ["-C", "/dev/null", "-M", "/usr/share/man"]}


def installed(command: str) -> str | None:
    paths = [f"{folder}/{name}" for name in TOOLS[command] for folder in FOLDERS]
    return next((path for path in paths if os.access(path, os.X_OK)), None)


def become(command: str, arguments: list[str]) -> int:
    if path := installed(command):
        os.execv(path, [path, *OPTIONS.get(command, []), *arguments])
    if command == "man":
        advice = "Try the command with --help, or hdfs dfs -help."
    else:
        editors = [name for name in ("nano", "vi") if installed(name)]
        advice = f"Use {' or '.join(editors)}." if editors else "Write a file with cat > FILE <<'EOF', or upload it."
    print(f"{command} is not installed on the machine that runs this cluster. {advice}", file=sys.stderr)
    return 127
