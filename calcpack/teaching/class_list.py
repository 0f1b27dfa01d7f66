"""The names of a class, from a list of lines or a spreadsheet."""

import re
from pathlib import Path

from calcpack.core import InputError
from calcpack.files.decoding import decode, read_bytes
from calcpack.files.spreadsheets import read_table, text_of

_NAME_TITLE = re.compile(
    r"(?:(?:full|first|last|given|family|student'?s?)[ _]?)?names?|surname|students?"
    r"|ф\.? ?и\.? ?о\.?(?: студента)?|фамилия(?:,? имя(?:,? отчество)?)?|имя|отчество|студенты?|обучающийся",
    re.IGNORECASE,
)
_NUMBERING = re.compile(r"^[0-9]+[.)]?(?:\s+|$)")


def read_class_list(path: Path) -> list[str]:
    """A table's columns of names are known by their titles. Without titles, a row or a line is a name."""
    if path.suffix.lower() in (".csv", ".xlsx"):
        rows = _table_rows(path)
    else:
        rows = [line for line in decode(str(path), read_bytes(path, 1)).split("\n") if not _is_title(line)]
    names = [name for row in rows if (name := _NUMBERING.sub("", " ".join(row.split())))]
    if not names:
        raise InputError(str(path), "The class list has no names.")
    return names


def _is_title(text: str) -> bool:
    return bool(_NAME_TITLE.fullmatch(text.strip()))


def _table_rows(path: Path) -> list[str]:
    table = read_table(path, _is_title)
    rows = [[text_of(cell) for cell in row.cells] for row in table.rows]
    if columns := [place for place, title in enumerate(table.header) if _is_title(title)]:
        return [" ".join(row[place] for place in columns) for row in rows]
    return [" ".join(row) for row in (table.header, *rows)]
