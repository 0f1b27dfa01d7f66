"""A schedule: a table with a row for each member, all calculated by one case."""

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from calcpack.core import Case, InputError, Result, Text
from calcpack.core.errors import quoted
from calcpack.core.formatting import Style
from calcpack.core.inputs import unknown_name
from calcpack.files.cells import Row
from calcpack.files.input_file import InputFile, read_file
from calcpack.files.sheet_writing import write_table
from calcpack.files.spreadsheets import UserTable, read_table

from . import frames, outcomes
from .headers import Headers
from .members import Members
from .places import Place
from .progress import progress as with_bar
from .sizing import size
from .trials import Trial, changed, starting_point

if TYPE_CHECKING:
    import pandas as pd


class Sizing(NamedTuple):
    """An input to find the limit of in every row, as `calcpack.size` does."""

    input: str
    goal: str | None = None
    step: Any = None
    among: Any = None


class Line(NamedTuple):
    """What is kept of a row's calculation. The results themselves would fill the memory."""

    row: Row
    passed: bool
    utilization: float | None = None
    governing: Text | None = None
    error: InputError | None = None
    values: tuple[tuple[str, Any], ...] = ()
    warnings: tuple[Text, ...] = ()


@dataclass(frozen=True, repr=False)
class Schedule:
    """In a notebook it shows a summary, with a line for each member."""

    members: Members
    style: Style
    sizing: Sizing | None
    lines: tuple[Line, ...] = ()
    labels: tuple[tuple[str, Text, str], ...] = ()  # each result's name, meaning and symbol
    source: "pd.DataFrame | None" = None

    @property
    def case(self) -> Case:
        return self.members.base.case

    @property
    def remarks(self) -> list[str]:
        """Which columns were not taken for inputs."""
        return [remark.render(self.style) for remark in self.members.remarks]

    @property
    def frame(self) -> "pd.DataFrame":
        """The user's columns, then the verdict and the main results."""
        return frames.output_frame(self)

    @property
    def failed(self) -> "pd.DataFrame":
        """The rows that were calculated and fail, in the user's own columns: the start of another schedule."""
        return frames.given_frame(self)[[not (line.passed or line.error) for line in self.lines]]

    def result(self, member: str | int) -> Result:
        """The whole calculation of a member, by its mark or by its place counted from 0."""
        rows = self.members.rows
        if isinstance(member, str):
            marks = [self.members.mark(row) for row in rows]
            if member not in marks:
                raise unknown_name(member, marks)
            if marks.count(member) > 1:
                raise InputError(quoted(member), "Several rows have this mark: give the place of the row instead.")
            member = marks.index(member)
        return self.calculate(rows[member])[0]

    def calculate(self, row: Row) -> tuple[Result, Any]:
        """A row's result and, with sizing, the limit that was found."""
        inputs = self.members.inputs(row)
        if self.sizing is None:
            return inputs.run(), None
        limit = size(inputs, self.sizing.input, self.style, *self.sizing[1:])
        return limit.result, limit

    def save(self, path: str | os.PathLike) -> Path:
        """Write the table as .xlsx, with failing rows in red and refused ones in yellow, or as .csv."""
        return write_table(Path(path), *frames.output_table(self))

    def _repr_html_(self) -> str:
        from .summary import view

        return view(self)._repr_html_()

    def __repr__(self) -> str:
        return f"<Schedule of {self.case.id}: {self.tally()}>"

    def tally(self) -> Text:
        passed, refused = sum(line.passed for line in self.lines), sum(bool(line.error) for line in self.lines)
        return Text(
            "Rows: {rows}. Pass: {passed}. Fail: {failed}. Not calculated: {refused}.",
            rows=str(len(self.lines)),
            passed=str(passed),
            failed=str(len(self.lines) - passed - refused),
            refused=str(refused),
        )


def sizing_of(name: str | None, goal: str | None, step: Any, among: Any) -> Sizing | None:
    if name is None and not (goal is None and step is None and among is None):
        raise InputError("size", "Name the input to size.")
    return None if name is None else Sizing(name, goal, step, among)


def shared_inputs(case: Case, base: Any) -> InputFile:
    """What the rows share, from a file, a result or a dictionary. Its faults are refused once, not in every row."""
    if base is None or isinstance(base, Mapping):
        shared = changed(InputFile(case, {}), base or {})
    else:
        shared = starting_point(base) if isinstance(base, Result) else read_file(Path(base))
    if shared.case is not case:
        raise InputError("base", "These inputs are for {other}, not for {case}.", other=shared.case.id, case=case.id)
    for name in shared.inputs:
        if name not in case.inputs.fields:
            raise unknown_name(name, case.inputs.fields)
    return shared


def prepare(
    case: Case, table: Any, base: Any, style: Style, sheet: str | None = None, sizing: Sizing | None = None
) -> Schedule:
    """Read a DataFrame or a file, and refuse what is wrong with it as a whole. No row is calculated yet."""
    shared = shared_inputs(case, base)
    if sizing:
        Place.find(case, sizing.input)
    if isinstance(table, str | os.PathLike):
        return from_file(str(table), read_table(Path(table), Headers(case).is_title, sheet), shared, style, sizing)
    members = Members("table", frames.without_old_results(frames.read_frame(table), case), shared)
    return Schedule(members, style, sizing, source=table)


def from_file(name: str, table: UserTable, shared: InputFile, style: Style, sizing: Sizing | None = None) -> Schedule:
    members = Members(name, frames.without_old_results(table, shared.case), shared)
    if not members.rows:
        raise InputError(name, "The table has no rows under its header.")
    return Schedule(members, style, sizing)


def run(schedule: Schedule, progress: bool = True, keep: Callable[[Row, Result], None] | None = None) -> Schedule:
    """Calculate every row. `keep` is handed each result before it is let go."""
    lines = []
    labels: dict[str, tuple[bool, tuple[Text, str]]] = {}
    rows = schedule.members.rows
    for row in with_bar(rows, len(rows)) if progress else rows:
        trial, limit = _attempt(schedule, row)
        if (result := trial.result) is None:
            lines.append(Line(row, False, error=trial.error))
            continue
        line = _line(row, result, limit)
        lines.append(line)
        for name, _ in line.values:
            if name not in labels or (line.passed and not labels[name][0]):  # a failure may word a step otherwise
                sized = limit and name == limit.input
                label = (limit.place.meaning, limit.place.symbol) if sized else outcomes.label_of([result], name)
                labels[name] = line.passed, label
        if keep:
            keep(row, result)
    order = dict.fromkeys([*(schedule.sizing or ())[:1], *schedule.case.results])
    return replace(schedule, lines=tuple(lines), labels=tuple((n, *labels[n][1]) for n in order if n in labels))


def _attempt(schedule: Schedule, row: Row) -> tuple[Trial, Any]:
    try:
        result, limit = schedule.calculate(row)
    except InputError as error:
        return Trial(None, InputError(error.input, error.reason)), None
    except Exception as error:  # a fault in a case must not cost the user the other rows
        reason = Text("The calculation broke down on this row: {fault}", fault=quoted(repr(error)))
        return Trial(None, InputError(schedule.case.id, reason)), None
    return Trial(result), limit


def _line(row: Row, result: Result, limit: Any) -> Line:
    values = [(name, result.outcomes[name]) for name in result.definition.results if name in result.outcomes]
    warnings = result.warning_texts
    if limit is not None:
        values = [(name, value) for name, value in values if name != limit.input]
        if limit.value is None:
            warnings = (*limit.sentences(), *warnings)
        else:
            values.insert(0, (limit.input, limit.place.read(limit.value)))
    governing = result.governing.text if result.governing else None
    return Line(row, result.passed, result.utilization, governing, None, tuple(values), warnings)
