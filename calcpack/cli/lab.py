"""Copy the notebooks into a folder, never over your own, and open JupyterLab. Other flags go to JupyterLab."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

from calcpack.files.writing import make_folder, write_file
from calcpack.resources import NOTEBOOKS

from .options import add_style, style_of

DEFAULT_FOLDER = "calcpack-notebooks"
_SWITCHES = ("--no-browser", "--allow-root", "--debug", "-y")  # JupyterLab's flags that take no value


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", nargs="?", metavar="FOLDER", help=f"where the notebooks are kept (default: {DEFAULT_FOLDER})"
    )
    add_style(parser, units=False)


def copy_notebooks(folder: Path) -> None:
    for source in sorted(NOTEBOOKS.glob("*/*")):
        target = folder / source.relative_to(NOTEBOOKS)
        if source.is_file() and not (target.exists() or target.is_symlink()):
            make_folder(target.parent)
            write_file(target, source.read_bytes(), overwrite=False)


def split_words(words: list[str]) -> tuple[Path, list[str]]:
    """The folder and JupyterLab's flags. argparse alone would take the 8890 of `--port 8890` for the folder."""
    own = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    own.add_argument("--lang")
    rest = own.parse_known_args(words)[1]
    for place, word in enumerate(rest):
        before = rest[place - 1] if place else ""
        is_value = before.startswith("-") and "=" not in before and before not in _SWITCHES
        if not (word.startswith("-") or is_value):
            return Path(word), rest[:place] + rest[place + 1 :]
    return Path(DEFAULT_FOLDER), rest


def execute(arguments: argparse.Namespace) -> int:
    folder, flags = split_words(arguments.words)
    copy_notebooks(folder)
    start = f"/lab/tree/{style_of(arguments).lang}/start.ipynb"
    command = [sys.executable, "-m", "jupyterlab", f"--ServerApp.root_dir={folder.resolve()}"]
    command += [f"--LabApp.default_url={start}", *flags]
    if os.name == "posix":  # JupyterLab takes this process's place, and so gets its signals
        os.execv(sys.executable, command)
    return subprocess.call(command)
