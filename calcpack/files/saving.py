"""Saving a result in the format that a file's suffix names."""

from collections.abc import Callable
from pathlib import Path

from calcpack.core import InputError, Result
from calcpack.core.formatting import Style

from .input_file import InputFile
from .results import to_json
from .writing import write_file


def _word(result: Result, style: Style, figures: bool) -> bytes:
    from calcpack.report.word import to_docx  # python-docx is slow to import

    return to_docx(result, style, figures)


FORMATS: dict[str, Callable[[Result, Style, bool], str | bytes]] = {
    ".html": lambda result, style, figures: result.to_html(style.lang, figures, style.units),
    ".docx": _word,
    ".json": lambda result, style, figures: to_json(result, style) + "\n",
    ".toml": lambda result, style, figures: InputFile.of(result).to_toml(),
}


def save(result: Result, path: Path, style: Style, figures: bool) -> Path:
    if path.suffix.lower() not in FORMATS:
        raise InputError(str(path), "The file name must end in one of: {suffixes}.", suffixes=", ".join(FORMATS))
    return write_file(path, FORMATS[path.suffix.lower()](result, style, figures))
