"""A schedule from a DataFrame, and its outcome as a DataFrame or a file."""

import re
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from calcpack.core import Case, InputError
from calcpack.files import sheet_writing
from calcpack.files.cells import Doubtful, Row, is_blank
from calcpack.files.spreadsheets import UserTable, check_row_count

from . import outcomes
from .headers import RESULT_PREFIX, number_field
from .outcomes import VERDICT_COLUMNS

if TYPE_CHECKING:
    import pandas as pd

    from .schedules import Schedule

WARNINGS = "warnings"
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})([.,][0-9]+)?")


def read_frame(frame: Any) -> UserTable:
    import numpy as np
    import pandas as pd

    def cell(value: Any) -> Any:
        if isinstance(value, np.floating):
            value = float(str(value))  # a 32-bit 3.6 would otherwise become 3.5999999
        value = value.item() if isinstance(value, np.integer | np.bool_) else value
        missing = value is pd.NA or value is pd.NaT or (isinstance(value, float) and value != value)
        return None if missing or is_blank(value) else value

    if not isinstance(frame, pd.DataFrame):
        raise InputError("table", "Give a DataFrame, or the name of a .csv or .xlsx file.")
    check_row_count("table", len(frame))
    columns = [list(map(cell, frame.iloc[:, index].array)) for index in range(frame.shape[1])]
    rows = [Row(number, list(cells)) for number, cells in enumerate(zip(*columns, strict=True), 1)]
    return UserTable([str(title) for title in frame.columns], rows)


def old_results(titles: list[str], case: Case) -> set[int]:
    """The columns that an earlier run added, where its output is given again."""
    starts = [n for n in range(len(titles)) if tuple(titles[n : n + len(VERDICT_COLUMNS)]) == VERDICT_COLUMNS]
    ours = {*VERDICT_COLUMNS, WARNINGS, *(name for name in case.results if name not in case.inputs.fields)}
    return {
        index
        for index in range(starts[0] if starts else len(titles), len(titles))
        if titles[index].partition(" [")[0] in ours or titles[index].startswith(RESULT_PREFIX)
    }


def without_old_results(table: UserTable, case: Case) -> UserTable:
    if not (old := old_results(table.header, case)):
        return table
    kept = [index for index in range(len(table.header)) if index not in old]
    rows = [Row(number, [cells[index] for index in kept]) for number, cells in table.rows]
    return replace(table, header=[table.header[index] for index in kept], rows=rows)


def _own_titles(schedule: "Schedule") -> list[str]:
    """The verdict's columns have fixed names, so a column of the user's with such a name gives way."""
    return [f"{title} (own)" if title in VERDICT_COLUMNS else title for title in schedule.members.table.header]


def added_columns(schedule: "Schedule") -> dict[str, list[Any]]:
    style, lines = schedule.style, schedule.lines
    verdicts: list[list[Any]] = [
        [line.passed for line in lines],
        [line.utilization for line in lines],
        [line.governing.render(style) if line.governing else "" for line in lines],
        [line.error.message(style.lang) if line.error else "" for line in lines],
    ]
    added = dict(zip(VERDICT_COLUMNS, verdicts, strict=True))
    own = {re.split(r" ?[\[(,]", title)[0] for title in _own_titles(schedule)}

    def titled(name: str) -> str:
        # Under an input's name, a result would be read as that input when the output is calculated again.
        return RESULT_PREFIX + name if name in own or name.partition(".")[0] in schedule.case.inputs.fields else name

    for name, _, _ in schedule.labels:
        for index, line in enumerate(lines):
            if (stored := dict(line.values).get(name)) is not None:
                title = outcomes.column_of(titled(name), stored, style)
                if title not in added:
                    added[title] = [None] * len(lines)
                added[title][index] = outcomes.cell_of(stored, style)
    added[titled(WARNINGS)] = [" ".join(dict.fromkeys(w.render(style) for w in line.warnings)) for line in lines]
    return added


def _own_rows(schedule: "Schedule") -> list[list[Any]]:
    """The user's cells. In the inputs' columns a number that came as text becomes a number, for Excel to sort."""
    members = schedule.members
    numeric = [column.index for column in members.columns if number_field(column.place.field)]
    rows = []
    for line in schedule.lines:
        cells: list[Any] = list(line.row.cells)
        for index in () if line.error else numeric:
            if isinstance(cells[index], str) and _PLAIN_NUMBER.fullmatch(text := cells[index].strip()):
                cells[index] = int(text) if text.lstrip("-").isdigit() else float(text.replace(",", "."))
        rows.append(cells)
    return rows


def given_frame(schedule: "Schedule") -> "pd.DataFrame":
    import pandas as pd

    if (source := schedule.source) is None:
        rows = [[c.content if isinstance(c, Doubtful) else c for c in row] for row in _own_rows(schedule)]
        return pd.DataFrame(rows, columns=_own_titles(schedule))
    old = old_results(list(map(str, source.columns)), schedule.case)
    kept = [index for index in range(source.shape[1]) if index not in old]
    frame = source.iloc[len(source) - len(schedule.lines) :, kept].copy()
    frame.columns = [
        title if title != str(was) else was for title, was in zip(_own_titles(schedule), frame.columns, strict=True)
    ]
    return frame


def output_frame(schedule: "Schedule") -> "pd.DataFrame":
    frame = given_frame(schedule)
    for title, cells in added_columns(schedule).items():
        frame[title] = cells
    frame["passed"], frame["utilization"] = frame["passed"].astype(bool), frame["utilization"].astype(float)
    return frame


def output_table(schedule: "Schedule") -> tuple[list[str], list[list[Any]], dict[int, str]]:
    """The header, the rows, and the colours of those that do not pass."""
    added = added_columns(schedule)
    rows = [[*own, *ours] for own, *ours in zip(_own_rows(schedule), *added.values(), strict=True)]
    fills = {
        index: sheet_writing.REFUSED if line.error else sheet_writing.FAILED
        for index, line in enumerate(schedule.lines)
        if not line.passed
    }
    return [*_own_titles(schedule), *added], rows, fills
