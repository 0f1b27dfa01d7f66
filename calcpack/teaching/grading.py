"""Marks a table of answers that is shaped like the key."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from calcpack.core import InputError, Text, typed
from calcpack.core.errors import quoted
from calcpack.core.formatting import Style, shown_unit
from calcpack.core.values import Operand
from calcpack.files.spreadsheets import Cell, Doubtful, Row, UserTable, read_table, text_of

from .key import STUDENT, VARIANT, Key
from .marking import Mark, mark, read_tolerance

_HEADER = re.compile(r"(\w+) ?(?:\[(.*)\]|\((.*)\)|, ?(.*))?")
_VARIANT_TITLE = re.compile(r"(?:№ ?|номер )?(?:variant|варианта?)(?: ?(?:№|no\.?|number))?", re.IGNORECASE)
_VARIANT_NUMBER = re.compile(r"\D*([0-9]{1,6})(?:[.,]0+)?\D*")


class Grade(NamedTuple):
    variant: int | str
    score: float | None  # None for a row that could not be marked; the hint says why
    first_wrong: str
    hint: str
    student: str


class _Column(NamedTuple):
    place: int
    unit: str  # as the header writes it, if it does


class Grades(NamedTuple):
    rows: list[Grade]
    tolerance: float
    absent: list[int]  # the variants that have no row
    style: Style

    def table(self) -> list[list[Any]]:
        """The header and the rows, with the students' names only if the class was named."""
        width = len(Grade._fields) - (not any(row.student for row in self.rows))
        return [list(row[:width]) for row in (Grade._fields, *self.rows)]


def grade(folder: Path, answers: Path, tolerance: Any = None, lang: str | None = None) -> Grades:
    """The tolerance and the language are those of the assignment, unless others are given."""
    key = Key.read(folder)
    within = key.tolerance if tolerance is None else read_tolerance(tolerance)
    table = read_table(answers, lambda title: _name_in(title, key) is not None)
    columns = _columns(table, key, str(answers))
    style = Style(lang or key.style.lang)
    rows = [_graded(table, row, columns, key, within, style) for row in table.rows]
    return Grades(rows, within, sorted(set(key.answers) - {row.variant for row in rows}), style)


def _name_in(title: str, key: Key) -> str | None:
    """The column that a title means. Its case and its alphabet may be wrong, as long as only one name fits."""
    if _VARIANT_TITLE.fullmatch(typed.tidy(title)):
        return VARIANT
    found = _HEADER.fullmatch(typed.tidy(title))
    if not found or found[1] in (*key.asked, STUDENT):
        return found[1] if found else None
    alike = [name for name in key.asked if typed.designation(name) == typed.designation(found[1])]
    return alike[0] if len(alike) == 1 else None


def _columns(table: UserTable, key: Key, file: str) -> dict[str, _Column]:
    columns: dict[str, _Column] = {}
    for place, title in enumerate(table.header):
        if (name := _name_in(title, key)) in columns:
            raise InputError(file, "Two columns hold the answers for {name}.", name=name)
        if name is not None:
            found = _HEADER.fullmatch(typed.tidy(title))
            columns[name] = _Column(place, "".join(filter(None, found.groups()[1:])).strip(" -–—") if found else "")
    if missing := [name for name in (VARIANT, *key.asked) if name not in columns]:
        raise InputError(file, "The table of answers has no column headed {names}.", names=", ".join(missing))
    return columns


def _graded(table: UserTable, row: Row, columns: dict[str, _Column], key: Key, tolerance: float, style: Style) -> Grade:
    written = text_of(row.cells[columns[VARIANT].place]).strip()
    found = _VARIANT_NUMBER.fullmatch(written)
    if not found or (variant := int(found[1])) not in key.answers:
        hint = Text("Row {row}: the key has no variant “{typed}”.", row=row.number, typed=quoted(written))
        return Grade(quoted(written), None, "", hint.render(style), "")
    student = key.students.get(variant, "")
    try:
        table.require_aligned(row)
    except InputError as error:
        return Grade(variant, None, "", error.reason.render(style), student)
    marks = {
        name: _marked(row.cells[columns[name].place], columns[name].unit, name, key, variant, tolerance)
        for name in key.asked
    }
    wrong = [name for name, outcome in marks.items() if not outcome.right]
    return Grade(
        variant, round(1 - len(wrong) / len(marks), 4), wrong[0] if wrong else "", _hints(marks, style), student
    )


def _hints(marks: dict[str, Mark], style: Style) -> str:
    names: dict[str, list[str]] = {}
    for name, outcome in marks.items():
        if outcome.hint:
            names.setdefault(outcome.hint.render(style), []).append(name)
    return " ".join(f"{', '.join(alike)}: {hint}" for hint, alike in names.items())


def _marked(cell: Cell, header_unit: str, name: str, key: Key, variant: int, tolerance: float) -> Mark:
    """A number without a unit is in that of its column, or else in the one that the sheet asked for."""
    answer = key.answers[variant][name]
    if isinstance(cell, Doubtful):
        return Mark(False, cell.reason)
    if not isinstance(answer, Operand):
        return mark(cell, answer, None, tolerance)
    return mark(cell, answer, header_unit or shown_unit(answer.unit, key.style.units), tolerance)
