"""A run as a row of a table: its verdict and its main results."""

from collections.abc import Iterable, Sequence
from typing import Any

from calcpack.core import InputError, Result, Text
from calcpack.core.formatting import Style, shown, shown_unit, unit_text
from calcpack.core.inputs import unknown_name
from calcpack.core.units import Unit
from calcpack.core.values import Choice, Operand
from calcpack.report.equations import worded

from .places import labelled
from .trials import Trial

VERDICT_COLUMNS = ("passed", "utilization", "governing", "error")


def verdict_cells(trial: Trial, style: Style) -> dict[str, Any]:
    """A refused run has not passed."""
    governing = trial.result.governing if trial.result else None
    cells = (
        trial.passed,
        trial.utilization,
        governing.text.render(style) if governing else "",
        trial.error.message(style.lang) if trial.error else "",
    )
    return dict(zip(VERDICT_COLUMNS, cells, strict=True))


def header(name: str, unit: Unit | None, style: Style) -> str:
    symbol = unit_text(shown_unit(unit, style.units), style.lang) if unit else ""
    return f"{name} [{symbol}]" if symbol else name


def column_of(name: str, stored: Any, style: Style) -> str:
    return header(name, stored.unit if isinstance(stored, Operand) else None, style)


def cell_of(stored: Any, style: Style) -> Any:
    if isinstance(stored, Operand):
        return shown(stored, style)[0]
    if isinstance(stored, Choice):
        return str(stored) if style.lang == "en" else worded(stored).render(style)
    return stored


def value_in(result: Result | None, name: str) -> Any:
    """A single recorded value, or None where this run has none of that name."""
    stored = None if result is None else result.stored.get(name)
    return None if type(stored) is tuple else stored


def result_names(results: Sequence[Result], asked: Iterable[str]) -> list[str]:
    """The names asked for, or else the main results that any of the runs has."""
    known = dict.fromkeys(name for result in results for name in result.stored if value_in(result, name) is not None)
    for name in (asked := list(asked)):
        if name not in known:
            raise unknown_name(name, known)
    main = (name for result in results for name in result.definition.results if name in result.outcomes)
    return list(dict.fromkeys(asked or main))


def meaning_of(result: Result, name: str) -> Text:
    if name not in result.outcomes:
        return Text(result.inputs.fields[name].meaning)
    outcome = result.outcomes[name]
    source = getattr(outcome, "name", None) or name  # a published value keeps the name of the step that found it
    steps = [step for step in result.steps if step.name == source]
    steps = [step for step in steps if step.outcome == outcome] or steps
    return steps[-1].text if steps else worded(name)


def label_of(results: Sequence[Result], name: str) -> tuple[Text, str]:
    """The meaning and the symbol of a name, from a run that passes if there is one: a failure may word it otherwise."""
    result = max((result for result in results if name in result), key=lambda result: result.passed)
    return meaning_of(result, name), getattr(result.stored[name], "symbol", None) or ""


def full_label(results: Sequence[Result], name: str) -> Text:
    return labelled(*label_of(results, name))


def refusal(error: InputError) -> Text:
    return Text("Refused: {reason}", reason=error.reason)
