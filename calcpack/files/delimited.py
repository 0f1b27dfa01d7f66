"""Rows from text separated by commas, semicolons or tabs."""

import csv
import io
import re
from collections.abc import Iterator

from calcpack.core import InputError

from .cells import Row

# The comma is last, because it also stands inside headers ("N, кН") and numbers.
DELIMITERS = ("\t", ";", "|", ",")
_DECLARED = re.compile(r'"?sep=([;,|\t])"?[;,\t]*\n', re.IGNORECASE)


def declared_delimiter(text: str) -> tuple[str, str]:
    """The delimiter of Excel's "sep=;" line, if there is one, and the text with that line blanked."""
    found = _DECLARED.match(text)
    return (found[1], "\n" + text[found.end() :]) if found else ("", text)


def rows(name: str, text: str, delimiter: str, strict: bool = True) -> Iterator[Row]:
    """With `strict`, a quotation mark that is never closed is refused: it would swallow the rows after it."""
    lines = io.StringIO(text).readlines()
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    start = 0
    try:
        for cells in reader:
            if strict and reader.line_num > start + 1:
                list(
                    csv.reader(lines[start : reader.line_num], delimiter=delimiter, skipinitialspace=True, strict=True)
                )
            yield Row(start + 1, list(cells))
            start = reader.line_num
    except csv.Error:
        if strict:
            raise InputError(
                name, "Line {line}: a quotation mark is not closed, or a cell is too long.", line=start + 1
            ) from None
